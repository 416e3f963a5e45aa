import { execFileSync } from 'node:child_process';
import test from 'ava';
import {
  DateFormat,
  IllegalArgumentError,
  ListFormatter,
  MessageFormat,
  PluralFormat,
  PluralRules,
  RelativeDateTimeFormatter,
  ULocale,
} from 'icu4ts';
import { createIntl } from 'icu4ts/react';
import { lineageOf } from '../../src/locale/negotiation/ancestors.js';
import { parseLocaleId } from '../../src/locale/ids/locale-id.js';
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

test('a language in a script that CLDR lacks keeps its plural rules', (t) => {
  for (const locale of ['ru-Latn', 'ar-Latn', 'pt-Cyrl-PT', 'zh-Latn', 'ky-TR', 'uk-Latn-UA']) {
    for (const type of ['cardinal', 'ordinal']) {
      const [ours, host] = [
        PluralRules.forLocale(locale, type),
        new Intl.PluralRules(locale.replace(/-[A-Z][a-z]{3}/, ''), { type }),
      ];
      const counts = [0, 1, 2, 3, 5, 11, 21, 1e6];
      t.deepEqual(
        counts.map((n) => ours.select(n)),
        counts.map((n) => host.select(n)),
        `${locale} ${type}`,
      );
    }
  }
  const pattern = 'one{# den} few{# dnya} other{# dney}';
  t.is(new MessageFormat(`{0, plural, ${pattern}}`, 'ru-Latn').format([22]), '22 dnya');
  t.is(new PluralFormat('ru-Latn', 'cardinal', pattern).format(21), '21 den');
  const intl = createIntl({ locale: 'ru-Latn', messages: { days: `{n, plural, ${pattern}}` }, onError: () => {} });
  t.is(intl.formatMessage({ id: 'days' }, { n: 22 }), '22 dnya');
  t.is(intl.formatPlural(21), 'one');
  t.is(
    intl.formatMessage({ id: 'other', defaultMessage: '{n, plural, one{# day} other{# days}}' }, { n: 21 }),
    '21 days',
  );
});

test("the stand-in's own texts keep the stand-in's plural rules", (t) => {
  const inDays = (locale) => RelativeDateTimeFormatter.getInstance(locale).format(21, 'next', 'days');
  t.is(inDays('ru-Latn'), inDays(undefined));
});

test('Najdi Arabic has the data of Saudi Arabia, as in ICU', (t) => {
  t.is(DateFormat.getDateInstance('long', 'ars').withTimeZone('UTC').format(1e12), '٩ سبتمبر ٢٠٠١');
  t.is(PluralRules.forLocale('ars-SA').select(2), 'two');
});

test('a host without a readable locale is in English', (t) => {
  const program = `import { DateFormat } from 'icu4ts'; console.log(DateFormat.getDateInstance().format('1970-01-01'))`;
  for (const LC_ALL of ['', 'nonsense!']) {
    const options = { cwd: new URL('../..', import.meta.url), env: { LC_ALL }, encoding: 'utf8' };
    t.is(
      execFileSync(
        process.execPath,
        ['--import=./test/support/source.js', '--input-type=module', '-e', program],
        options,
      ),
      'Jan 1, 1970\n',
    );
  }
});
