// The expected texts are those of ICU 78, but where a test says that ICU is at fault.
import { inspect } from 'node:util';
import test from 'ava';
import { IllegalArgumentError, NumberFormatter, NumberRangeFormatter, PluralRules } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const ranges = (skeleton, locale = 'en') => NumberRangeFormatter.forSkeleton(skeleton).locale(locale);
const sources = (parts) => parts.map(({ source, value }) => `${source.replace('Range', '')}(${value})`).join('');

test('each choice of collapse', (t) => {
  for (const [skeleton, first, second, ...texts] of [
    ['currency/USD .', 3, 5, '$3 – $5', '$3 – $5', '$3–5', '$3–5'],
    ['K unit/meter', 3e3, 5e3, '3K – 5K m', '3K m – 5K m', '3K – 5K m', '3–5K m'],
    ['KK', 3e3, 5e3, '3–5 thousand', '3 thousand – 5 thousand', '3 thousand – 5 thousand', '3–5 thousand'],
    ['K', 3e3, 5e6, '3K – 5M', '3K – 5M', '3K – 5M', '3K – 5M'],
    ['E0', 3e3, 5e3, '3E3 – 5E3', '3E3 – 5E3', '3E3 – 5E3', '3–5E3'],
    ['%', 3, 5, '3% – 5%', '3% – 5%', '3–5%', '3–5%'],
  ]) {
    const choices = Object.values(NumberRangeFormatter.RangeCollapse);
    const actual = choices.map((choice) => ranges(skeleton).collapse(choice).formatRange(first, second).text);
    t.deepEqual(actual, texts, skeleton);
  }
});

test('each identity fallback', (t) => {
  const texts = (first, second) =>
    Object.values(NumberRangeFormatter.RangeIdentityFallback).map(
      (fallback) => ranges('.').identityFallback(fallback).formatRange(first, second).text,
    );
  t.deepEqual(texts(5, 5), ['5', '5', '~5', '5–5']);
  t.deepEqual(texts(4.9, 5.1), ['5', '~5', '~5', '5–5']);
  t.deepEqual(texts(-5, -5), ['-5', '-5', '~-5', '-5 – -5']);
});

test('the identity result compares values, whatever their types', (t) => {
  const result = (first, second) => ranges('.').formatRange(first, second).getIdentityResult();
  t.is(result(5n, '5.00'), 'equal-before-rounding');
  t.is(result(Infinity, Infinity), 'equal-before-rounding');
  t.is(result('5.0000000000000000001', 5), 'equal-after-rounding');
  t.is(result(10n ** 20n, 10n ** 20n + 1n), 'not-equal');
  t.is(result(-0, 0), 'not-equal');
  t.is(result('5', Infinity), 'not-equal');
});

test('the rounded ends', (t) => {
  const range = ranges('K').formatRange(-1234, 5.04);
  t.deepEqual([range.getFirstBigDecimal(), range.getSecondBigDecimal()], ['-1200', '5']);
  t.throws(() => ranges('').formatRange(0, Infinity).getSecondBigDecimal(), { instanceOf: IllegalArgumentError });
});

test('a formatter for each end', (t) => {
  const [meters, whole] = ['unit/meter', 'unit/meter .'].map(NumberFormatter.forSkeleton);
  const mixed = ranges('unit/kilometer').numberFormatterFirst(meters);
  t.is(mixed.formatRange(750, 1.2).text, '750 m – 1.2 km');
  t.is(mixed.formatRange(5, 5).getIdentityResult(), 'not-equal');
  t.is(mixed.numberFormatterSecond(whole).formatRange(5, 5).text, '5–5 m');
  t.is(mixed.numberFormatterBoth(whole).formatRange(5, 5).text, '~5 m');
});

test('the plural of a range', (t) => {
  t.is(ranges('unit/day unit-width-full-name', 'de').formatRange(0, 1).text, '0–1 Tag');
  t.is(ranges('unit/day unit-width-full-name', 'en').formatRange(0, 1).text, '0–1 days');
  t.is(PluralRules.forLocale('de').select(ranges('', 'de').formatRange(0, 1)), 'one');
  t.is(PluralRules.forLocale('de').select(ranges('.0', 'de').formatRange(0, 1)), 'other');
  t.throws(() => PluralRules.DEFAULT.select(ranges('').formatRange(0, 1)), { instanceOf: IllegalArgumentError });
});

test('what misleads in ICU is not copied', (t) => {
  t.is(ranges('currency/EUR .', 'de').formatRange(-5, -3).text, '-5\u00a0€ – -3\u00a0€');
  t.is(ranges('').collapse('all').formatRange(-5, -3).text, '-5 – -3');
  t.is(ranges('', 'wo').formatRange(5, 5).text, '~5');
  t.is(ranges('unit/kilometer unit-width-full-name +!', 'sw').collapse('all').formatRange(3, 5).text, 'kilomita +3–5');
  t.is(sources(ranges('currency/CHF .').formatRangeToParts(3, 5)), 'shared(CHF)shared(\u00a0)start(3)shared(–)end(5)');
});

test('a hyphen in a compact word is no minus sign', (t) => {
  t.is(ranges('KK .0', 'yrl').formatRange(88296000, 176592000).text, '88,3–176,6 miliãu-ita');
});

test('a word for the whole number stands for one end only', (t) => {
  t.is(ranges('KK', 'fr').identityFallback('range').formatRange(1000, 1000).text, 'mille – mille');
  t.is(ranges('KK', 'fr').formatRange(1000, 2000).text, 'mille – 2 mille');
});

test('in every locale a range of units shows both ends, and its parts join to its text', (t) => {
  const faults = CLDR_LOCALES.flatMap((locale) => {
    const hours = ranges('unit/hour unit-width-full-name latin', locale);
    return [0, 1, 3].flatMap((first) => {
      const { text, parts } = hours.formatRange(first, 2);
      const isRight = new RegExp(`${first}.+2`).test(text) && parts.map(({ value }) => value).join('') === text;
      return isRight ? [] : `${locale} ${text}`;
    });
  });
  t.deepEqual(faults, []);
});

test('bad input is refused', (t) => {
  for (const call of [
    () => ranges('').formatRange(3),
    () => ranges('').formatRange('three', 5),
    () => ranges('').collapse('some'),
    () => ranges('').identityFallback('APPROXIMATELY'),
    () => ranges('').numberFormatterBoth(NumberFormatter.withLocale('en')),
    () => ranges('').numberFormatterSecond(NumberFormatter.forSkeleton('numbering-system/arab')),
  ]) {
    t.throws(call, { instanceOf: IllegalArgumentError });
  }
});

test('settings make new formatters, which compare by value', (t) => {
  const plain = ranges('.00', 'fr');
  t.false(plain.equals(plain.collapse('none')));
  t.true(
    plain.collapse('none').equals(NumberRangeFormatter.forSkeleton('.00 sign-auto').collapse('none').locale('fr')),
  );
  t.false(plain.equals(plain.numberFormatterSecond(NumberFormatter.forSkeleton('.00'))));
  t.false(plain.equals(ranges('.00', 'de')));
  t.is(
    inspect(plain, { breakLength: Infinity }),
    "LocalizedNumberRangeFormatter { locale: 'fr', skeleton: '.00', collapse: 'auto', identityFallback: 'approximately' }",
  );
});
