import * as intl from 'icu4ts/intl';
import { counts, decimals, draw, fractions } from '../inputs.js';
import { job, using } from '../job.js';
import { POLYFILLED } from '../polyfilled.js';

const FORMAT = { target: 3 };
const ONCE = { target: 10 };
const EUROS = { style: 'currency', currency: 'EUR' };

/** The same call of an instance of each side's class. */
function kept(name, className, options, inputs, call, settings) {
  const side = (classes) => (locale) => using(new classes[className](locale, options), call);
  return job(`${className}, ${name}`, inputs, side(intl), side(Intl), settings);
}

/** A new instance for every call. */
function once(className, options, inputs, call) {
  const side = (classes) => {
    const Class = classes[className];
    return (locale) => (input) => call(new Class(locale, options), input);
  };
  return job(`${className}, constructed for one call`, inputs, side(intl), side(Intl), ONCE);
}

function everyClass(className, options) {
  const supported = (classes) => (locale) => () => classes[className].supportedLocalesOf([locale, 'en-GB']);
  return [
    kept('resolvedOptions', className, options, counts, (instance) => instance.resolvedOptions(), { alike: false }),
    job(`${className}, supportedLocalesOf`, counts, supported(intl), supported(Intl)),
  ];
}

function localeString(name, owner, inputs, options, settings) {
  const ours = (locale) => (value) => POLYFILLED[owner].toLocaleString.call(value, locale, options);
  const theirs = (locale) => (value) => value.toLocaleString(locale, options);
  return job(`${owner}'s toLocaleString, ${name}`, inputs, ours, theirs, settings);
}

const format = (instance, input) => instance.format(input);
const toParts = (instance, input) => instance.formatToParts(input);
const numbers = (name, options, inputs = decimals) => kept(name, 'NumberFormat', options, inputs, format, FORMAT);

const offsets = draw('offsets', (random) => random.integer(-40, 40));
const inDays = (instance, offset) => instance.format(offset, 'day');
const lists = draw('lists', (random) => ['Ana', 'Björn', 'Chloé', 'Dai', 'Emeka'].slice(random.integer(0, 3)));
const select = (rules, count) => rules.select(count);
const nameOf = (names, code) => names.of(code);
const codes = (words) => draw(words, (random) => random.pick(words));
const regions = codes('US DE JP BR 419 GB');
const names = (type, inputs) => kept(type, 'DisplayNames', { type }, inputs, nameOf);

export const JOBS = [
  numbers('decimal', undefined),
  numbers('whole number', undefined, counts),
  numbers('decimal string', undefined, decimals.map(String)),
  numbers('bigint', undefined, counts.map(BigInt)),
  numbers('currency', EUROS),
  numbers('percent', { style: 'percent' }, fractions),
  numbers('unit', { style: 'unit', unit: 'kilometer', unitDisplay: 'long' }, fractions),
  numbers('compact', { notation: 'compact' }),
  numbers('scientific', { notation: 'scientific' }),
  numbers('significant digits', { maximumSignificantDigits: 3 }),
  kept('parts', 'NumberFormat', EUROS, decimals, toParts),
  kept('range', 'NumberFormat', EUROS, decimals, (instance, n) => instance.formatRange(n, 2 * n)),
  kept('parts of a range', 'NumberFormat', EUROS, decimals, (instance, n) => instance.formatRangeToParts(n, 2 * n)),
  once('NumberFormat', EUROS, decimals, format),
  ...everyClass('NumberFormat', EUROS),
  localeString('without options', 'Number', decimals),
  localeString('without options', 'BigInt', counts.map(BigInt)),
  localeString('currency', 'Number', decimals, EUROS, ONCE),

  kept('count', 'PluralRules', undefined, counts, select),
  kept('fraction', 'PluralRules', undefined, fractions, select),
  kept('ordinal', 'PluralRules', { type: 'ordinal' }, counts, select),
  kept('range', 'PluralRules', undefined, counts, (rules, count) => rules.selectRange(count, count + 1)),
  once('PluralRules', undefined, counts, select),
  ...everyClass('PluralRules'),

  kept('numeric', 'RelativeTimeFormat', undefined, offsets, inDays, FORMAT),
  kept('in words', 'RelativeTimeFormat', { numeric: 'auto' }, offsets, inDays, FORMAT),
  kept('fraction', 'RelativeTimeFormat', undefined, fractions, inDays, FORMAT),
  kept('parts', 'RelativeTimeFormat', undefined, offsets, (instance, n) => instance.formatToParts(n, 'day')),
  once('RelativeTimeFormat', { numeric: 'auto' }, offsets, inDays),
  ...everyClass('RelativeTimeFormat'),

  kept('text', 'ListFormat', undefined, lists, format, FORMAT),
  kept('parts', 'ListFormat', undefined, lists, toParts),
  once('ListFormat', { type: 'disjunction' }, lists, format),
  ...everyClass('ListFormat'),

  names('language', codes('en fr de ja pt-BR zh-Hant en-US')),
  names('region', regions),
  names('script', codes('Latn Cyrl Arab')),
  names('currency', codes('USD EUR JPY')),
  names('calendar', codes('gregory hebrew roc')),
  names('dateTimeField', codes('year weekOfYear dayPeriod')),
  once('DisplayNames', { type: 'region' }, regions, nameOf),
  ...everyClass('DisplayNames', { type: 'region' }),
];
