// What a browser does for a visitor whose locale the application did not foresee.
import test from 'ava';
import * as library from 'icu4ts';
import { bundle } from '../support/bundle.js';
import { CLDR_LOCALES } from '../support/locales.js';

const hostIn = (locale) =>
  `Intl.NumberFormat = function () { return { resolvedOptions: () => ({ locale: '${locale}' }) }; }`;

function libraryWith(entries, host = 'en-US') {
  const imports = entries.map((entry) => `import 'icu4ts/${entry}';`).join('');
  return bundle(`${imports} export * from 'icu4ts';`).run(hostIn(host));
}

function sample({ DateFormat, DateIntervalFormat, ListFormatter, NumberFormatter, TimeAgoFormat }, locale) {
  const time = Date.UTC(2024, 6, 4, 15, 30);
  return [
    DateFormat.getDateTimeInstance('short', 'full', locale).withTimeZone('UTC').format(time),
    DateFormat.getInstanceForSkeleton('yMMMEdjm', locale).withTimeZone('UTC').format(time),
    DateIntervalFormat.getInstance('yMMMd', locale)
      .withTimeZone('UTC')
      .format(time, time + 1e9),
    NumberFormatter.forSkeleton('currency/USD').locale(locale).format(-1234567.5).text,
    NumberFormatter.forSkeleton('unit/liter unit-width-full-name').locale(locale).format(2).text,
    ListFormatter.getInstance(locale).format('a', 'b', 'c'),
    TimeAgoFormat.getInstance(locale).format(0, { now: 3e6 }),
    String(DateFormat.getInstance(locale).getLocale()),
  ].join('|');
}

for (const [tag, pattern] of Object.entries({
  en: /^en(-(?!Dsrt|Shaw)|$)/,
  es: /^es(-|$)/,
  ar: /^ar(-|$)/,
  fa: /^fa(-|$)/,
  nb: /^nb(-|$)/,
  'hi-Latn': /^hi-Latn/,
  'zh-Hant': /^zh-Hant/,
  'sr-Cyrl': /^sr-Cyrl/,
})) {
  test(`icu4ts/locale/${tag} writes what a server does, in every region`, (t) => {
    const bundled = libraryWith([`locale/${tag}`]);
    const elsewhere = /^(zh|sr|hi)/.test(tag) ? [] : ['TH', 'IR', 'JP', 'SA'].map((region) => `${tag}-${region}`);
    const locales = [...CLDR_LOCALES.filter((id) => pattern.test(id)), ...elsewhere];
    const samples = (from) => locales.map((locale) => sample(from, locale));
    t.deepEqual(samples(bundled), samples(library));
  });
}

const july4 = ({ DateFormat }, locale) => DateFormat.getDateInstance('short', locale).format('2024-07-04');

test('a single part of a language has every region too, and a tag with a region has just that', (t) => {
  t.is(july4(libraryWith(['locale/en/dates']), 'en-GB'), '04/07/2024');
  const american = libraryWith(['locale/en-US/dates']);
  t.is(String(american.DateFormat.getInstance('en-GB').getLocale()), 'en');
});

test("without the calendar of a visitor's region, a date is Gregorian", (t) => {
  t.is(july4(libraryWith(['locale/en-US'], 'en-TH')), '7/4/24');
});

test("the default locale is the host's if loaded, or else English, or else the first imported", (t) => {
  for (const [entries, host, expected] of [
    ['de en', 'de-AT', 'de-AT'],
    ['de en', 'fr-FR', 'en'],
    ['de en-GB', 'fr-FR', 'en-GB'],
    ['de it', 'fr-FR', 'de'],
    ['de-CH de', 'fr-FR', 'de-CH'],
    ['de-DE de-CH', 'fr-FR', 'de-DE'],
    ['de-AT/dates it/dates', 'fr-FR', 'de-AT'],
    ['nb/dates it/dates', 'fr-FR', 'nb'],
    ['hi-Latn it', 'fr-FR', 'hi-Latn'],
    ['zh', 'zh-TW', 'zh'],
    ['de', 'tlh', 'de'],
  ]) {
    const paths = entries.split(' ').map((entry) => `locale/${entry}`);
    const bundled = libraryWith(paths, host);
    t.is(bundled.ULocale.getDefault().toLanguageTag(), expected, `${entries} on ${host}`);
    for (const asked of [undefined, ['ja', 'ko'], 'tlh']) t.is(july4(bundled, asked), july4(library, expected));
  }
});

test('a default that lacks a part gives way to a locale that has it', (t) => {
  t.is(july4(libraryWith(['locale/fr/relative', 'locale/de'], 'fr')), '04.07.24');
});

test('a locale that the programmer names and forgot to import throws', (t) => {
  const bundled = libraryWith(['locale/en']);
  const missing = { any: true, code: 'MISSING_RESOURCE', message: /icu4ts\/locale\/fr\/dates/ };
  t.throws(() => july4(bundled, 'fr'), missing);
  bundled.ULocale.setDefault('fr');
  t.throws(() => july4(bundled), missing);
  t.is(july4(bundled, ['it']), '7/4/24');
});

test('an error names only an import that exists', (t) => {
  const calls = [
    (lib, locale) => lib.DateFormat.getInstance(locale).format(0),
    (lib, locale) => lib.DateFormat.getTimeInstance('full', locale).format(0),
    (lib, locale) => lib.DateFormat.getInstance(locale).withCalendar('islamic-civil'),
    (lib, locale) => lib.DateFormat.getInstance(locale).withCalendar('iso8601'),
    (lib, locale) => lib.Calendar.getInstance('UTC', locale),
    (lib, locale) => lib.PluralRules.forLocale(locale).select(1),
    (lib, locale) => lib.NumberFormat.getCurrencyInstance(locale).format(1),
    (lib, locale) => new lib.MessageFormat('{0, spellout} {0, date}', locale).format([1]),
    (lib, locale) => lib.ULocale.US.getDisplayName(locale),
    (lib) => lib.Currency.getInstance('EUR').getDefaultFractionDigits(),
    (lib) => lib.TimeZone.getTimeZone('asia/kolkata').getNextTransition(0),
    (lib) => lib.TimeZone.getTimeZone('Europe/Berlin').getNextTransition(0),
  ];
  const named = new Set();
  for (const entries of [[], ['locale/de/relative'], ['locale/en-GB/dates', 'calendar/hebrew']]) {
    const bundled = libraryWith(entries, 'tlh');
    for (const locale of [undefined, 'tlh', 'iw', 'zh-US', 'ru-Latn', 'en-JP', 'de-AT', 'sr-ME', 'und', ['xx', 'yy']]) {
      for (const call of calls) {
        try {
          call(bundled, locale);
        } catch (error) {
          t.is(error.code, 'MISSING_RESOURCE', error.message);
          named.add(/import '(.*)'/.exec(error.message)[1]);
        }
      }
    }
  }
  t.true(named.size > 20);
  t.notThrows(() => bundle([...named].map((entry) => `import '${entry}';`).join('')));
});

test('feature/all brings every feature and table', (t) => {
  const { DateFormat, MessageFormat, TimeZone, ULocale } = libraryWith([
    'locale/de/dates',
    'locale/de/numbers',
    'feature/all',
  ]);
  t.is(DateFormat.getDateInstance('medium', 'de').withTimeZone('UTC').parse('02.01.1970').getTime(), 864e5);
  t.is(new MessageFormat('{0, number, 0.0}', 'de').parse('1,5')[0], 1.5);
  t.is(ULocale.acceptLanguage('es-MX', ['es', 'es-419']).getName(), 'es_419');
  t.true(new ULocale('ar').isRightToLeft());
  t.is(TimeZone.getWindowsID('Europe/Berlin'), 'W. Europe Standard Time');
});
