import test from 'ava';
import { ULocale } from 'icu4ts';

const choose = (header, available) => ULocale.acceptLanguage(header, available?.split(' '))?.toLanguageTag() ?? null;

const chooses = test.macro((t, rows) => {
  for (const [header, available, expected] of rows)
    t.is(choose(header, available), expected, `${header}: ${available}`);
});

test('q=0 refuses a locale, also where it is the closest to a wanted one', chooses, [
  ['de-CH, de;q=0, fr;q=0.5', 'de fr', 'fr'],
  ['de-CH, de;q=0, fr;q=0.5', 'de de-AT fr', 'fr'],
  ['de-CH, de;q=0, fr;q=0.5', 'de de-CH fr', 'de-CH'],
  ['de, de-DE;q=0', 'de-DE de-AT', 'de-AT'],
  ['da, no;q=0.000', 'no', null],
  ['gsw, DE;Q=0', 'de', null],
  ['he-IL, iw;q=0, en;q=0.1', 'he en', 'en'],
  ['de;q=0', 'de', null],
]);

test('* takes the first available locale that is not refused', chooses, [
  ['*', 'fr de', 'fr'],
  ['ja, *;q=0.1', 'fr de', 'fr'],
  ['fr;q=0, *', 'fr-CA de', 'de'],
  ['fr-CA;q=0, *', 'fr-CA fr', 'fr'],
  ['fr;q=0, *', 'fr', null],
  ['zh-TW, *;q=0.5', 'ja', 'ja'],
]);

test('* ranks by its weight among the languages that are named', chooses, [
  ['de, *;q=0.5', 'fr de', 'de'],
  ['*, de', 'fr de', 'de'],
  ['*, fr;q=0.5', 'fr de', 'de'],
  ['*, fr;q=0.5, de;q=0.7', 'fr de', 'de'],
]);

test('*;q=0 refuses the languages that are not named', chooses, [
  ['da, *;q=0', 'no', null],
  ['de-CH, *;q=0', 'fr de', 'de'],
  ['*;q=0', 'fr de', null],
]);

test('among all locales, * takes the default one', (t) => {
  t.is(choose('*'), choose(ULocale.getDefault().toLanguageTag()));
});
