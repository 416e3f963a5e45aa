import test from 'ava';
import { DisplayContext, IllegalArgumentError, LocaleDisplayNames } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const english = LocaleDisplayNames.getInstance('en');

test('names whole locales', (t) => {
  const cases = {
    en_US_POSIX: 'English (United States, Computer)',
    'en_CC@x=abc;t=de': 'English (Cocos [Keeling] Islands, Transform: de, Private-Use: abc)',
    'en@calendar=foo;foo=bar;timezone=Europe/Paris': 'English (Calendar: foo, foo=bar, Time Zone: Europe/Paris)',
    'en-u-cu-qqq': 'English (QQQ)',
    'en-u-cu-usd': 'English (US Dollar)',
    'de-u-co-phonebk': 'German (Phonebook Sort Order)',
    xx_Yyyy_QQ_FOOBAR: 'xx (Yyyy, QQ, FOOBAR)',
    _US: 'Unknown language (United States)',
    iw_UK: 'Hebrew (United Kingdom)',
  };
  for (const [id, name] of Object.entries(cases)) t.is(english.localeDisplayName(id), name);
});

test('names single codes in any letter case', (t) => {
  t.deepEqual(
    [
      english.languageDisplayName('DE'),
      english.scriptDisplayName('hant'),
      english.regionDisplayName('ch'),
      english.variantDisplayName('posix'),
    ],
    ['German', 'Traditional Han', 'Switzerland', 'Computer'],
  );
  t.deepEqual(
    [english.keyDisplayName('ca'), english.keyValueDisplayName('ca', 'gregory'), english.keyDisplayName('hours')],
    ['Calendar', 'Gregorian Calendar', 'Hour Cycle (12 vs 24)'],
  );
});

test('dialect and short names', (t) => {
  const dialects = LocaleDisplayNames.getInstance('en', LocaleDisplayNames.DialectHandling.DIALECT_NAMES);
  t.deepEqual(
    ['en-GB', 'zh-Hans-AF', 'de-FR'].map((id) => dialects.localeDisplayName(id)),
    ['British English', 'Simplified Chinese (Afghanistan)', 'German (France)'],
  );
  const short = LocaleDisplayNames.getInstance('en', DisplayContext.LENGTH_SHORT);
  t.is(short.localeDisplayName('en-GB'), 'English (UK)');
  t.deepEqual([dialects.getDialectHandling(), short.getContext('display-length')], ['dialect-names', 'length-short']);
});

test('a missing name is the code, or null on request', (t) => {
  const strict = LocaleDisplayNames.getInstance('en', DisplayContext.NO_SUBSTITUTE);
  for (const code of ['QQ', 'constructor', '__proto__', 'gb/short']) {
    t.deepEqual([english.regionDisplayName(code), strict.regionDisplayName(code)], [code, null]);
    t.deepEqual([english.keyValueDisplayName(code, code), strict.keyValueDisplayName(code, code)], [code, null]);
  }
  t.deepEqual(
    ['xx', 'en-QQ', 'en@calendar=foo'].map((id) => strict.localeDisplayName(id)),
    [null, null, null],
  );
});

test('capitalization follows the locale and the context', (t) => {
  const name = (locale, context) => LocaleDisplayNames.getInstance(locale, context).languageDisplayName('br');
  t.is(name('es', DisplayContext.CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE), 'bretón');
  t.is(name('es', DisplayContext.CAPITALIZATION_FOR_UI_LIST_OR_MENU), 'Bretón');
  t.is(name('pt-PT', DisplayContext.CAPITALIZATION_FOR_UI_LIST_OR_MENU), 'Bretão');
});

test('a menu tells apart the locales of one language, as ICU4J does', (t) => {
  const locales = ['en', 'en_GB', 'de_CH', 'sr', 'sr_Latn', 'zh_TW', 'zh'];
  const items = LocaleDisplayNames.getInstance('fr').getUiList(locales, false, new Intl.Collator('fr').compare);
  t.deepEqual(
    items.map(({ minimized, modified }) => `${minimized} ${modified}`),
    ['de_CH de_CH', 'en en_US', 'en_GB en_GB', 'zh zh_Hans_CN', 'zh_Hant zh_Hant_TW', 'sr sr_Cyrl', 'sr_Latn sr_Latn'],
  );
  t.like(items[0], { nameInDisplayLocale: 'allemand (Suisse)', nameInSelf: 'Deutsch (Schweiz)' });
});

test('every locale names itself', (t) => {
  const names = CLDR_LOCALES.map((id) => LocaleDisplayNames.getInstance(id).localeDisplayName(id));
  t.deepEqual(
    names.filter((name) => !name || /undefined|[{}]/.test(name)),
    [],
  );
});

test('bad input is refused', (t) => {
  for (const call of [
    () => LocaleDisplayNames.getInstance('en', 'dialect'),
    () => english.localeDisplayName('en_'),
    () => english.localeDisplayName(),
    () => english.regionDisplayName(419),
    () => english.keyValueDisplayName('calendar'),
    () => english.getContext('length'),
    () => english.getUiList('en', false, () => 0),
    () => english.getUiList(['en'], false),
  ]) {
    t.throws(call, { instanceOf: IllegalArgumentError });
  }
});
