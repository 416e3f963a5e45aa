import test from 'ava';
import { IllegalArgumentError, ListFormatter, LocaleSet, ULocale } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const setOf = (keys, fallback = keys[0]) =>
  new LocaleSet(Object.fromEntries(keys.map((key) => [key, () => {}])), fallback);
const match = (keys, preferences) => Object.values(setOf(keys.split(' ')).getBestMatch(preferences)).join(' ');

test('it takes a tag, a list or a header, and keeps the region', (t) => {
  t.deepEqual(setOf(['en', 'de']).getBestMatch('fr, de-AT;q=0.8'), { key: 'de', locale: 'de-AT' });
  t.is(match('en de', 'de_ch'), 'de de-CH');
  t.is(match('en de', ['fr-FR', 'en-GB', 'de']), 'en en-GB');
  t.is(match('en de', 'en;q=0.2, de;q=0.9'), 'de de');
  t.is(match('en de', [new Intl.Locale('de-LU')]), 'de de-LU');
  t.is(match('en de', ULocale.GERMANY), 'de de-DE');
});

test('junk gives the fallback', (t) => {
  const junk = [
    undefined,
    null,
    '',
    [],
    'fr',
    '../..',
    'de;q=x',
    ';;,',
    '__proto__',
    'x'.repeat(1e5),
    7,
    {},
    [null, [], 1],
  ];
  for (const preferences of junk) t.is(match('en de', preferences), 'en en');
  t.is(match('en de', ['not a tag', 'de']), 'de de');
});

test('a weight of 0 refuses a language, and * takes any other', (t) => {
  t.is(match('en de fr', 'de-CH, de;q=0, fr;q=0.5'), 'fr fr');
  t.is(match('en de', 'en;q=0, *'), 'de de');
  t.is(match('en de', 'fr, *;q=0.9, de;q=0.1'), 'en en');
});

test('a key with a region is also the locale, since only its data is imported', (t) => {
  t.is(match('en pt-BR', 'pt-PT'), 'pt-BR pt-BR');
  t.is(match('de en_US', 'en-GB'), 'en_US en-US');
});

test('keywords are dropped, since they may need data that is not imported', (t) => {
  t.is(match('en de', 'de-AT-u-ca-hebrew-nu-roman'), 'de de-AT');
});

test('it never crosses scripts, and knows old codes', (t) => {
  t.is(match('en zh', 'zh-TW'), 'en en');
  t.is(match('en zh zh-Hant', 'zh-HK'), 'zh-Hant zh-HK');
  t.is(match('en sr', 'sr-ME'), 'en en');
  t.is(match('en ru', 'ru-Latn'), 'en en');
  t.is(match('en he', 'iw-IL'), 'he he-IL');
  t.is(match('en no', 'nb-NO'), 'no no');
  t.is(match('en no nb', 'nb-NO'), 'nb nb-NO');
});

test("among regions it chooses as ICU's matcher does", (t) => {
  const cases = {
    'en en-GB': 'en-AU en-IN en-CA en-US en-PH en en-DE',
    'en-GB en-US': 'en en-NZ en-PR',
    'es es-419': 'es-MX es-AR es-ES es-GQ es',
    'es-ES es-MX': 'es-CO es',
    'pt-BR pt-PT': 'pt-AO pt',
    'de-CH de-DE': 'de-AT de de-CH',
    'zh-CN zh-TW zh-HK': 'zh-MO zh-SG zh-Hant zh',
  };
  for (const [keys, visitors] of Object.entries(cases)) {
    for (const visitor of visitors.split(' ')) {
      const expected = ULocale.acceptLanguage(visitor, keys.split(' ')).toLanguageTag();
      t.is(setOf(keys.split(' ')).getBestMatch(visitor).key, expected, `${visitor} among ${keys}`);
    }
  }
});

test("the locale is always served by data that the key's import brings", (t) => {
  const keys = CLDR_LOCALES.filter((id) => /^[a-z]+(-[A-Z][a-z]{3})?$/.test(id) && id !== 'und');
  const formOf = (tag) => {
    const full = ULocale.addLikelySubtags(tag);
    return `${full.getLanguage()}-${full.getScript()}`;
  };
  const regions = ['', '-US', '-CN', '-IR', '-ME', '-PK', '-IN', '-RU', '-AF'];
  const faults = keys.flatMap((key) => {
    const set = setOf([key]);
    return regions
      .map((region) => set.getBestMatch(key.split('-')[0] + region).locale)
      .filter((locale) => formOf(ListFormatter.getInstance(locale).getLocale()) !== formOf(key));
  });
  t.deepEqual(faults, []);
});

test('load calls the loaders of the match and the fallback, once each', async (t) => {
  const calls = [];
  const loader = (key) => async () => calls.push(key);
  const set = new LocaleSet({ de: loader('de'), en: loader('en'), fr: loader('fr') }, 'en');
  const results = await Promise.all([set.load(['de-AT']), set.load('de')]);
  t.deepEqual(results[0], { key: 'de', locale: 'de-AT' });
  await set.load('junk!');
  t.deepEqual(calls.sort(), ['de', 'en']);
});

test('a failed load can be tried again', async (t) => {
  const outcomes = [
    () => {
      throw new Error('offline');
    },
    () => Promise.reject(new Error('still offline')),
    () => Promise.resolve(),
  ];
  const flaky = () => outcomes.shift()();
  const set = new LocaleSet({ en: () => {}, de: flaky }, 'en');
  await t.throwsAsync(set.load('de'), { message: 'offline' });
  await t.throwsAsync(set.load('de'), { message: 'still offline' });
  t.deepEqual(await set.load('de'), { key: 'de', locale: 'de' });
});

test("the programmer's mistakes are refused", (t) => {
  const load = () => {};
  for (const args of [
    [null, 'en'],
    [{}, 'en'],
    [{ en: load }],
    [{ en: load }, 'de'],
    [{ en: 'x' }, 'en'],
    [{ 'e!': load }, 'e!'],
  ]) {
    t.throws(() => new LocaleSet(...args), { instanceOf: IllegalArgumentError });
  }
});
