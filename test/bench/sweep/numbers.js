import MessageFormatCore from '@messageformat/core';
import {
  CurrencyAmount,
  DecimalFormat,
  MessageFormat,
  NumberFormat,
  NumberFormatter,
  NumberRangeFormatter,
  PluralRules,
  RuleBasedNumberFormat,
} from 'icu4ts';
import * as germanWords from 'n2words/de-DE';
import * as englishWords from 'n2words/en-US';
import { counts, decimals, draw, fractions } from '../inputs.js';
import { job, parts, text, using } from '../job.js';

const EUROS = { style: 'currency', currency: 'EUR' };
const LONG_UNIT = { style: 'unit', unit: 'hour', unitDisplay: 'long' };
const CENTS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const HALF_EVEN = { roundingMode: 'halfEven' };
const WAIT = 'It took {seconds, duration}.';

const ratios = draw('ratios', (random) => random.integer(0, 1e4) / random.integer(5e3, 2e4));
const signed = decimals.map((number, i) => (i % 2 ? number : -number));
const bigints = draw('bigints', (random) => BigInt(random.integer(1, 1e9)) ** BigInt(random.integer(1, 2)));
const strings = decimals.map(String);
const longStrings = draw('long', (random) => `${random.integer(1e9, 9e9)}.${random.integer(1e9, 9e9)}`);
const quotients = draw('quotients', (random) => random.integer(1, 1e9) / 7777.7);
const measurements = draw('measurements', (random, i) => quotients[i] * 10 ** random.pick([-30, -20, 20, 30]));
const huge = quotients.map((number) => number * 1e20);
const tiny = quotients.map((number) => number * 1e-20);
const trillions = draw('trillions', (random) => random.integer(1, 1e9) * random.integer(1e3, 1e6));
const sums = draw('sums', (random) => random.integer(1, 1e6));
const billions = draw('billions', (random) => random.integer(1, 1e6) * 1e6 + random.integer(1, 1e6));
const waits = draw('waits', (random) => ({ seconds: random.integer(1, random.pick([600, 3600, 36_000])) }));
const amounts = decimals.map((number, i) => [number, ['EUR', 'USD', 'JPY'][i % 3]]);

/** The same call on both sides, of formatters with the same options. */
function both(name, call, options, { inputs = decimals, ...more } = {}) {
  const ours = (locale) => call(NumberFormatter.fromOptions(options).locale(locale));
  return job(name, inputs, ours, (locale) => call(new Intl.NumberFormat(locale, options)), more);
}

/** `NumberFormatter` gives an object, from which a program takes the text. */
const string = (format) => (number) => format.format(number).toString();

function standard(name, inputs, make, options, call = text) {
  const theirs = (locale) => call(new Intl.NumberFormat(locale, { ...HALF_EVEN, ...options }));
  return job(name, inputs, (locale) => call(make(locale)), theirs);
}

function range(name, call, options, inputs = fractions) {
  const ours = (locale) => call(NumberRangeFormatter.fromOptions(options).locale(locale));
  return job(name, inputs, ours, (locale) => call(new Intl.NumberFormat(locale, options)));
}

const rangeText = (format) => (number) => format.formatRange(number, number + 5).toString();
const rangeParts = (format) => (number) => format.formatRangeToParts(number, number + 5);

function plural(name, inputs, call, type = 'cardinal', more = {}) {
  const ours = (locale) => using(PluralRules.forLocale(locale, type), call);
  return job(name, inputs, ours, (locale) => using(new Intl.PluralRules(locale, { type }), call), more);
}

const select = (rules, number) => rules.select(number);

/** What a program does for "21st" with `Intl`. */
function intlOrdinals(locale) {
  const [numbers, rules] = [new Intl.NumberFormat(locale), new Intl.PluralRules(locale, { type: 'ordinal' })];
  const endings = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
  return (number) => numbers.format(number) + endings[rules.select(number)];
}

function intlAmounts(locale) {
  const formats = new Map(
    amounts
      .slice(0, 3)
      .map(([, currency]) => [currency, new Intl.NumberFormat(locale, { ...EUROS, ...HALF_EVEN, currency })]),
  );
  return ([number, currency]) => formats.get(currency).format(number);
}

/** n2words has code of its own for each language, and some wording of its own. Other locales are timed in English. */
function inWords(name, inputs, ruleSet, method) {
  const language = (locale) => (locale === 'de' ? 'de' : 'en');
  const ours = (l) =>
    using(new RuleBasedNumberFormat(language(l), 'spellout'), (format, n) => format.format(n, ruleSet));
  const theirs = (l) => using((language(l) === 'de' ? germanWords : englishWords)[method], (write, n) => write(n));
  return job(name, inputs, ours, theirs, { peer: 'n2words', alike: false });
}

export const JOBS = [
  both('Number', string, {}),
  both('Count', string, {}, { inputs: counts }),
  both('Currency', string, EUROS, { target: 3 }),
  both('Currency, accounting', string, { ...EUROS, currencySign: 'accounting' }, { inputs: signed }),
  both('Currency name', string, { ...EUROS, currencyDisplay: 'name' }),
  both('Compact number', string, { notation: 'compact' }, { target: 3 }),
  both('Compact number, long', string, { notation: 'compact', compactDisplay: 'long' }),
  both('Compact currency', string, { ...EUROS, notation: 'compact', maximumFractionDigits: 1 }),
  both('Compact unit', string, { ...LONG_UNIT, notation: 'compact' }),
  both('Compact zero or carry', string, { notation: 'compact' }, { inputs: [0, 999_999, 0, 9960] }),
  both('Compact number from a long string', string, { notation: 'compact' }, { inputs: longStrings }),
  both('Double of 17 digits', string, { maximumFractionDigits: 20 }, { inputs: quotients }),
  both('Scientific notation, huge or tiny', string, { notation: 'scientific' }, { inputs: measurements }),
  both('Number of 15 digits', string, {}, { inputs: trillions }),
  both('Huge double', string, {}, { inputs: huge }),
  both('Huge double, compact', string, { notation: 'compact' }, { inputs: huge }),
  both('Huge double, significant digits', string, { maximumSignificantDigits: 3 }, { inputs: huge }),
  both('Tiny double, significant digits', string, { maximumSignificantDigits: 3 }, { inputs: tiny }),
  both('Scientific notation, beyond 1e100', string, { notation: 'scientific' }, { inputs: huge.map((n) => n * 1e99) }),
  both('Percent', string, { style: 'percent', maximumFractionDigits: 1 }, { inputs: ratios }),
  both('Unit', string, { style: 'unit', unit: 'kilometer-per-hour' }, { inputs: fractions }),
  both('Unit, long', string, LONG_UNIT, { inputs: fractions }),
  both('Unit, long, of a count', string, LONG_UNIT, { inputs: counts }),
  both('Scientific notation', string, { notation: 'scientific' }),
  both('Engineering notation', string, { notation: 'engineering' }),
  both('Significant digits', string, { maximumSignificantDigits: 3 }),
  both('All significant digits', string, { minimumSignificantDigits: 3 }, { inputs: ratios }),
  both('Rounding mode', string, { ...CENTS, roundingMode: 'floor' }),
  both('Rounding increment', string, { ...CENTS, roundingIncrement: 5 }),
  both('Rounding increment, of a long string', string, { ...CENTS, roundingIncrement: 5 }, { inputs: longStrings }),
  both('Whole numbers without zeros', string, { ...CENTS, trailingZeroDisplay: 'stripIfInteger' }),
  both('Sign display', string, { signDisplay: 'exceptZero' }, { inputs: signed }),
  both('Padded number', string, { minimumIntegerDigits: 2, useGrouping: false }, { inputs: counts }),
  both('Other digits', string, { numberingSystem: 'arab' }),
  both('Digits that are not in a row', string, { numberingSystem: 'hanidec' }),
  both('Digits of two code units', string, { numberingSystem: 'adlm' }),
  both('Number from a bigint', string, {}, { inputs: bigints }),
  both('Currency from a bigint', string, EUROS, { inputs: bigints }),
  both('Number from a string with an exponent', string, {}, { inputs: decimals.map((n) => n.toExponential()) }),
  both('Currency from a decimal string', string, EUROS, { inputs: strings }),
  both('Currency from a string of 20 digits', string, EUROS, { inputs: longStrings }),
  both('Parts of a number', parts, {}),
  both('Parts of a currency', parts, EUROS),
  both('Parts of a unit', parts, LONG_UNIT, { inputs: fractions }),
  both('Parts of a compact number', parts, { notation: 'compact' }),
  job(
    'Parts of a FormattedNumber',
    decimals,
    (l) => using(NumberFormatter.fromOptions(EUROS).locale(l), (format, number) => format.format(number).parts),
    (l) => parts(new Intl.NumberFormat(l, EUROS)),
    { alike: (parts) => parts.map(({ value }) => value) },
  ),
  job(
    'fromOptions and one number, repeated',
    decimals,
    (l) => (number) =>
      NumberFormatter.fromOptions({ style: 'currency', currency: 'EUR' }).locale(l).format(number).text,
    (l) => (number) => number.toLocaleString(l, { style: 'currency', currency: 'EUR' }),
  ),
  job(
    'getInstance and one number, repeated',
    counts,
    (l) => (number) => NumberFormat.getInstance(l).format(number),
    (l) => (number) => number.toLocaleString(l),
  ),
  job(
    'withCurrency and one number, repeated',
    counts,
    (l) => (number) => NumberFormat.getCurrencyInstance(l).withCurrency('EUR').format(number),
    (l) => (number) => number.toLocaleString(l, { style: 'currency', currency: 'EUR' }),
  ),
  standard('NumberFormat', decimals, (l) => NumberFormat.getInstance(l), { useGrouping: 'always' }),
  standard('NumberFormat, percent', ratios, (l) => NumberFormat.getPercentInstance(l), { style: 'percent' }),
  standard('NumberFormat, currency', decimals, (l) => NumberFormat.getCurrencyInstance(l).withCurrency('EUR'), EUROS),
  standard('DecimalFormat', signed, (l) => new DecimalFormat('#,##0.00', l), CENTS),
  standard('DecimalFormat, parts', signed, (l) => new DecimalFormat('#,##0.00', l), CENTS, parts),
  job(
    'DecimalFormat, padded',
    fractions,
    (l) => text(new DecimalFormat('¤* #,###,##0.00', l).withCurrency('EUR')),
    (l) => text(new Intl.NumberFormat(l, EUROS)),
    { alike: false },
  ),
  job(
    'Amounts in their own currencies',
    amounts,
    (l) =>
      using(NumberFormat.getCurrencyInstance(l), (format, [n, code]) => format.format(new CurrencyAmount(n, code))),
    intlAmounts,
  ),
  range('Range', rangeText, {}),
  range('Range of prices', rangeText, EUROS),
  range('Range of units', rangeText, LONG_UNIT),
  range('Range, compact', rangeText, { notation: 'compact' }, decimals),
  range('Range, scientific', rangeText, { notation: 'scientific' }),
  range('Parts of a range of prices', rangeParts, EUROS),
  range('Parts of a range of units', rangeParts, LONG_UNIT),
  plural('Plural category of a count', counts, select),
  plural('Plural category of a fraction', fractions, select, 'cardinal', { target: 2 }),
  plural('Plural category of a decimal string', fractions.map(String), select),
  plural('Plural category of a double of 17 digits', quotients, select, 'cardinal', { alike: false }),
  plural('Plural category of a position', counts, select, 'ordinal'),
  plural('Plural category of a range', counts, (rules, count) => rules.selectRange(count, count + 2)),
  job('Ordinal', counts, (l) => text(new RuleBasedNumberFormat(l, 'ordinal')), intlOrdinals, { alike: false }),
  inWords('Count in words', counts, undefined, 'toCardinal'),
  inWords('Six digits in words', sums, undefined, 'toCardinal'),
  inWords('Fraction in words', fractions, undefined, 'toCardinal'),
  inWords('Twelve digits in words', billions, undefined, 'toCardinal'),
  inWords('Ordinal in words', counts, '%spellout-ordinal', 'toOrdinal'),
  // German has no rules for durations, and the peer knows only one way to write them.
  job(
    'Duration in a message',
    waits,
    () => {
      const message = new MessageFormat(WAIT, 'en');
      return (values) => message.format(values);
    },
    () => new MessageFormatCore('en').compile(WAIT),
    { peer: '@messageformat/core', alike: false },
  ),
];
