import test from 'ava';
import { IllegalArgumentError, ListFormatter, ULocale } from 'icu4ts';
import { lineageOf } from '../../src/locale/ancestors.js';
import { parseLocaleId } from '../../src/locale/locale-id.js';
import { CLDR_LOCALES } from '../support/locales.js';

const served = (locale) => ListFormatter.getInstance(locale).getLocale().toLanguageTag();

test('every CLDR locale is served by itself', (t) => {
  t.deepEqual(CLDR_LOCALES.map(served), CLDR_LOCALES);
});

test('no other code of two or three letters counts as a language with data', (t) => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((a) => letters.flatMap((b) => ['', ...letters].map((c) => a + b + c)));
  const found = codes.filter((code) => lineageOf(parseLocaleId(code)).ancestors[0] === code);
  t.deepEqual(found, CLDR_LOCALES.filter((id) => !id.includes('-')).sort());
});

test('a locale takes its nearest ancestor in its own script', (t) => {
  const cases = {
    'en-US': 'en',
    'de-JP': 'de',
    'es-JP': 'es-419',
    'zh-TW': 'zh-Hant',
    zh_MO: 'zh-Hant-MO',
    'zh-SG': 'zh-Hans-SG',
    'sr-ME': 'sr-Latn-ME',
    'sr_RS@latin': 'sr-Latn',
    'pa-PK': 'pa-Arab',
    'en-Latn-GB': 'en-GB',
    'ca-valencia': 'ca-ES-valencia',
    'no-NO': 'no',
    'de-AT-u-hc-h12': 'de-AT',
  };
  for (const [tag, expected] of Object.entries(cases)) t.is(served(tag), expected, tag);
});

test('old and three-letter codes find their language', (t) => {
  t.deepEqual(['iw', 'IN_id', 'tl', 'sh', 'deu', 'zh-cmn-Hant', 'en-UK'].map(served), [
    'he',
    'id',
    'fil',
    'sr-Latn',
    'de',
    'zh-Hant',
    'en-GB',
  ]);
});

test('a list, or what CLDR lacks, ends at the default locale', (t) => {
  t.is(served(['tlh', 'ru-Latn', new Intl.Locale('fr-CA'), ULocale.US]), 'fr-CA');
  for (const locale of ['tlh', 'ru-Latn', [], ['tlh']]) t.is(served(locale), served(undefined));
});

test('a bad id is refused wherever it stands', (t) => {
  for (const locale of ['../../x', 'en_', 'a'.repeat(257), null, 7, {}, ['en', 'e'], [['en']], [null]]) {
    t.throws(() => served(locale), { instanceOf: IllegalArgumentError });
  }
});
