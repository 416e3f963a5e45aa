import { NumberFormatter, PluralRules } from 'icu4ts';
import { decimals, fractions } from '../inputs.js';
import { job, using } from '../job.js';

const select = (rules) => using(rules, (rules, number) => rules.select(number));

/** The same call on both sides, of formatters with the same options. */
function both(name, call, options, { inputs = decimals, ...more } = {}) {
  const ours = (locale) => call(NumberFormatter.fromOptions(options).locale(locale));
  return job(name, inputs, ours, (locale) => call(new Intl.NumberFormat(locale, options)), more);
}

/** `NumberFormatter` gives an object, from which a program takes the text. */
const string = (format) => (number) => format.format(number).toString();

export const JOBS = [
  both('Currency', string, { style: 'currency', currency: 'EUR' }, { target: 3 }),
  both('Compact number', string, { notation: 'compact' }, { target: 3 }),
  job(
    'Plural category of a fraction',
    fractions,
    (l) => select(PluralRules.forLocale(l)),
    (l) => select(new Intl.PluralRules(l)),
    { target: 2 },
  ),
];
