import test from 'ava';
import * as intl from 'icu4ts/intl';
import { spoiled } from '../fuzz/wrong-values.js';

const DIGITS = { minimumIntegerDigits: 1, maximumFractionDigits: 2, roundingMode: 'ceil', notation: 'standard' };
const MONEY = { style: 'currency', currency: 'EUR', unit: 'meter', useGrouping: true, numberingSystem: 'latn' };
const CALLS = [
  ['NumberFormat', { ...DIGITS, ...MONEY }, 'format', 1],
  ['NumberFormat', { notation: 'compact' }, 'formatToParts', 1],
  ['NumberFormat', { style: 'unit', unit: 'meter' }, 'formatRange', 1, 2],
  ['NumberFormat', { style: 'percent' }, 'formatRangeToParts', 1, 2],
  ['PluralRules', { ...DIGITS, type: 'ordinal' }, 'select', 1],
  ['PluralRules', { notation: 'compact' }, 'selectRange', 1, 2],
  ['RelativeTimeFormat', { numeric: 'auto', style: 'short' }, 'format', 1, 'day'],
  ['RelativeTimeFormat', { numberingSystem: 'thai' }, 'formatToParts', 1, 'day'],
  ['ListFormat', { type: 'unit', style: 'short' }, 'format', ['a', 'b']],
  ['DisplayNames', { type: 'language', fallback: 'none' }, 'of', 'de'],
  ...['region', 'script', 'currency', 'calendar', 'dateTimeField'].map((type) => ['DisplayNames', { type }, 'of', '']),
];

for (const [name, options, method, ...values] of CALLS) {
  test(`${name} ${JSON.stringify(options)}: ${method} throws only the errors of ECMA-402`, (t) => {
    const good = ['de', options, ...values];
    const faults = [];
    good.forEach((argument, index) => {
      for (const [label, wrong] of spoiled(argument)) {
        const [locales, given, ...rest] = good.with(index, wrong);
        try {
          new intl[name](locales, given)[method](...rest);
        } catch (error) {
          if (!(error instanceof TypeError || error instanceof RangeError)) faults.push(`${index} ${label}: ${error}`);
        }
      }
    });
    t.deepEqual(faults, []);
  });
}
