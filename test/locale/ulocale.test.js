import test from 'ava';
import { IllegalArgumentError, ULocale } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';
import { createRandom } from '../support/random.js';

const illegal = { instanceOf: IllegalArgumentError };

// The names and tags are ICU4J's.
for (const [text, name, tag] of [
  ['', '', 'und'],
  ['root', '', 'und'],
  ['und_US', '_US', 'und-US'],
  ['_Latn', '_Latn', 'und-Latn'],
  ['PT-br', 'pt_BR', 'pt-BR'],
  ['en_US.UTF-8', 'en_US', 'en-US'],
  ['de_1996', 'de__1996', 'de-1996'],
  ['sl-rozaj-biske-1994', 'sl__ROZAJ_BISKE_1994', 'sl-1994-biske-rozaj'],
  ['iw_IL', 'iw_IL', 'he-IL'],
  ['en_US_POSIX', 'en_US_POSIX', 'en-US-u-va-posix'],
  ['en-US-u-va-posix', 'en_US_POSIX', 'en-US-u-va-posix'],
  ['x-foo', '@x=foo', 'und-x-foo'],
  [
    'en-u-ca-gregory-kn-co-phonebk',
    'en@calendar=gregorian;collation=phonebook;colnumeric=yes',
    'en-u-ca-gregory-co-phonebk-kn',
  ],
  ['en-u-ca-islamicc', 'en@calendar=islamic-civil', 'en-u-ca-islamic-civil'],
  ['en-u-foo-bar-nu-thai-t-de-x-a', 'en@attribute=bar-foo;numbers=thai;t=de;x=a', 'en-t-de-u-bar-foo-nu-thai-x-a'],
  ['zh_TW@currency=twd;Calendar=roc', 'zh_TW@calendar=roc;currency=twd', 'zh-TW-u-ca-roc-cu-twd'],
  ['en@timezone=America/New_York', 'en@timezone=America/New_York', 'en-u-tz-usnyc'],
  ['en-u-tz-usnyc', 'en@timezone=America/New_York', 'en-u-tz-usnyc'],
  ['en@foo=bar;colnumeric=yes', 'en@colnumeric=yes;foo=bar', 'en-u-kn'],
]) {
  test(`reads ${JSON.stringify(text)}`, (t) => {
    const locale = new ULocale(text);
    t.deepEqual([locale.getName(), String(locale), locale.toLanguageTag()], [name, name, tag]);
    t.true(new ULocale(name).equals(locale));
  });
}

test('reads POSIX modifiers, extended languages, separate fields and Intl.Locale', (t) => {
  const read = (...args) => new ULocale(...args).getName();
  t.deepEqual(
    [read('sr_RS@latin'), read('de_DE@euro'), read('ca_ES@valencia'), read('C.UTF-8')],
    ['sr_Latn_RS', 'de_DE', 'ca_ES_VALENCIA', 'en_US_POSIX'],
  );
  t.deepEqual(
    [read('zh-yue-HK'), read('de', 'CH'), read('de', '', '1996'), read('', 'US')],
    ['yue_HK', 'de_CH', 'de__1996', '_US'],
  );
  t.is(read(new Intl.Locale('th', { calendar: 'buddhist' })), 'th@calendar=buddhist');
  t.is(ULocale.forLanguageTag('i-klingon').getName(), 'tlh');
});

test('refuses malformed ids', (t) => {
  const tooLong = `en-x${'-a'.repeat(127)}`;
  for (const id of [
    'e',
    'en-',
    'en--US',
    'en US',
    'en-USA',
    'en-US-GB',
    'en-u',
    'en@',
    'en@a=',
    '../../x',
    'en\n',
    'de,en',
    tooLong,
    null,
    1,
    {},
    ['en'],
  ]) {
    t.throws(() => new ULocale(id), illegal, String(id));
  }
  t.is(new ULocale(tooLong.slice(0, 256)).getLanguage(), 'en');
});

test('any text is read or refused, and what is read survives its name and its tag', (t) => {
  const { pick, integer } = createRandom('locale ids');
  const piece = () =>
    pick('en zh yue Latn US 419 1996 posix u x t ca tz kn true gregory constructor __proto__ @ = ; . / _ -');
  for (let i = 0; i < 5000; i++) {
    const text = Array.from({ length: integer(1, 7) }, piece).join(pick(['-x-', '_', '_', '_', '']));
    let locale;
    try {
      locale = new ULocale(text);
    } catch (error) {
      t.true(error instanceof IllegalArgumentError, text);
      continue;
    }
    t.is(new ULocale(locale.getName()).getName(), locale.getName(), text);
    t.is(new ULocale(locale.toLanguageTag()).toLanguageTag(), locale.toLanguageTag(), text);
  }
});

test('gives fields, keywords and extensions', (t) => {
  const locale = new ULocale('sr-Cyrl-RS-ekavsk-u-abc-co-phonebk-nu-thai-x-a');
  t.deepEqual(
    [locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant()],
    ['sr', 'Cyrl', 'RS', 'EKAVSK'],
  );
  t.deepEqual(locale.getKeywords(), ['attribute', 'collation', 'numbers', 'x']);
  t.deepEqual(
    ['collation', 'CO', 'calendar', 'constructor'].map((key) => locale.getKeywordValue(key)),
    ['phonebook', 'phonebook', null, null],
  );
  t.deepEqual(
    [...locale.getExtensionKeys(), ...locale.getUnicodeLocaleKeys(), ...locale.getUnicodeLocaleAttributes()],
    ['u', 'x', 'co', 'nu', 'abc'],
  );
  t.deepEqual(
    [locale.getExtension('u'), locale.getExtension('t'), locale.getUnicodeLocaleType('co')],
    ['abc-co-phonebk-nu-thai', null, 'phonebk'],
  );
  t.deepEqual([locale.getISO3Language(), locale.getISO3Country()], ['srp', 'SRB']);
});

test('withKeywordValue sets, replaces and removes', (t) => {
  const locale = new ULocale('th-u-ca-buddhist');
  t.is(locale.withKeywordValue('numbers', 'thai').getName(), 'th@calendar=buddhist;numbers=thai');
  t.is(locale.withKeywordValue('ca', 'gregory').getName(), 'th@calendar=gregorian');
  t.is(locale.withKeywordValue('calendar', null).getName(), 'th');
  t.is(locale.withKeywordValue(null, null).getName(), 'th');
  t.throws(() => locale.withKeywordValue('calendar', 'roc;numbers=thai'), illegal);
  t.throws(() => locale.withKeywordValue('a=b;c', 'd'), illegal);
});

test('converts keywords between the two spellings', (t) => {
  t.deepEqual(
    [
      ULocale.toLegacyKey('kn'),
      ULocale.toLegacyKey('zz'),
      ULocale.toUnicodeLocaleKey('collation'),
      ULocale.toUnicodeLocaleKey('foo'),
    ],
    ['colnumeric', 'zz', 'co', null],
  );
  t.deepEqual(
    [
      ULocale.toUnicodeLocaleType('timezone', 'Asia/Kolkata'),
      ULocale.toLegacyType('tz', 'inccu'),
      ULocale.toLegacyType('kn', 'true'),
    ],
    ['inccu', 'Asia/Calcutta', 'yes'],
  );
});

test('canonical forms are those of UTS #35', (t) => {
  const cases = {
    iw: 'he',
    'sh-YU': 'sr-Latn-RS',
    'hy-SU': 'hy-AM',
    'und-SU': 'und-RU',
    deu: 'de',
    'art-lojban': 'jbo',
    'sgn-DE': 'gsg',
    'sv-aaland': 'sv-AX',
    'en-840': 'en-US',
    'ja-Latn-fonipa-hepburn-heploc': 'ja-Latn-alalc97-fonipa',
    'no-bok': 'nb',
  };
  for (const [tag, expected] of Object.entries(cases)) t.is(ULocale.createCanonical(tag).toLanguageTag(), expected);
  t.is(ULocale.canonicalize('iw_IL@calendar=hebrew'), 'he_IL@calendar=hebrew');
});

test('adds and removes likely subtags', (t) => {
  for (const [id, full, least] of [
    ['', 'en_Latn_US', 'en'],
    ['zh_Hant', 'zh_Hant_TW', 'zh_TW'],
    ['und_Cyrl_DE', 'ru_Cyrl_DE', 'ru_DE'],
    ['en_Zzzz_ZZ', 'en_Latn_US', 'en'],
    ['iw', 'he_Hebr_IL', 'iw'],
    ['xx_Cyrl', 'xx_Cyrl', 'xx_Cyrl'],
    ['de_1996@numbers=thai', 'de_Latn_DE_1996@numbers=thai', 'de__1996@numbers=thai'],
  ]) {
    t.deepEqual([ULocale.addLikelySubtags(id).getName(), ULocale.minimizeSubtags(id).getName()], [full, least]);
  }
});

test("fallback drops subtags, and parents are CLDR's", (t) => {
  const chain = (locale, step) => (locale ? [locale.getName(), ...chain(locale[step](), step)] : []);
  t.deepEqual(chain(new ULocale('de_1996@numbers=thai'), 'getFallback'), [
    'de__1996@numbers=thai',
    'de@numbers=thai',
    '@numbers=thai',
  ]);
  t.deepEqual(chain(new ULocale('es-MX'), 'getParent'), ['es_MX', 'es_419', 'es', '']);
  t.deepEqual(chain(new ULocale('zh-TW'), 'getParent'), ['zh_TW', 'zh_Hant', '']);
  t.deepEqual(chain(new ULocale('sr-Cyrl-RS'), 'getParent'), ['sr_Cyrl_RS', 'sr_Cyrl', 'sr', '']);
  t.deepEqual(chain(new ULocale('ru-Latn'), 'getParent'), ['ru_Latn', '']);
});

test('acceptLanguage chooses as ICU does', (t) => {
  const available = ['en', 'en_GB', 'de_DE', 'zh_Hant', 'zh', 'es_419', 'es', 'no', 'sr'];
  const cases = {
    'en-AU': 'en_GB',
    'en-US': 'en',
    'zh-TW': 'zh_Hant',
    'es-MX': 'es_419',
    'fr, de;q=0.5': 'de_DE',
    da: 'no',
    'sr-Latn': 'sr',
    gsw: 'de_DE',
    'en;q=0, de': 'de_DE',
    'de-CH, en': 'de_DE',
    'es;q=0.2, zh;q=0.9': 'zh',
  };
  for (const [header, expected] of Object.entries(cases))
    t.is(ULocale.acceptLanguage(header, available).getName(), expected, header);
  for (const header of ['ja', '', 'en;q=2', ';;,=']) t.is(ULocale.acceptLanguage(header, available), null);
  t.is(ULocale.acceptLanguage('../x, de', available).getName(), 'de_DE');
  t.is(ULocale.acceptLanguage([ULocale.CANADA_FRENCH]).getName(), 'fr_CA');
  t.throws(() => ULocale.acceptLanguage('en', 'en'), illegal);
});

test('orientation follows the likely script', (t) => {
  const rightToLeft = (tags) => tags.split(' ').map((tag) => new ULocale(tag).isRightToLeft());
  t.false(rightToLeft('ar iw pa-PK uz-AF ff-Adlm und-EG ckb').includes(false));
  t.false(rightToLeft('en ar-Latn pa sd-IN und xx').includes(true));
  const mongolian = new ULocale('mn-Mong');
  t.deepEqual(
    [mongolian.getCharacterOrientation(), mongolian.getLineOrientation()],
    ['top-to-bottom', 'left-to-right'],
  );
});

test('lists the available locales and the ISO codes', (t) => {
  const tags = new Set(ULocale.getAvailableLocales().map((locale) => locale.toLanguageTag()));
  t.deepEqual(
    [...CLDR_LOCALES, 'en-US'].filter((tag) => !tags.has(tag)),
    ['und'],
  );
  t.true(ULocale.getISOLanguages().includes('ro') && ULocale.getISOCountries().includes('AQ'));
  t.deepEqual(
    [new ULocale('ro').getISO3Language(), new ULocale('iw').getISO3Language(), ULocale.ROOT.getISO3Country()],
    ['ron', 'heb', ''],
  );
});

test('compares by fields', (t) => {
  const sorted = ['en_US', 'eng', 'en_Latn', 'de', 'en', 'en@calendar=roc']
    .map((id) => new ULocale(id))
    .sort((a, b) => a.compareTo(b));
  t.deepEqual(sorted.map(String), ['de', 'en', 'en@calendar=roc', 'en_US', 'en_Latn', 'eng']);
  t.true(new ULocale('de-u-co-phonebk').equals(new ULocale('de@collation=phonebook')));
  t.false(ULocale.US.equals('en_US'));
});

test('the builder checks each field and never changes', (t) => {
  const serbian = new ULocale.Builder().withLanguage('SR').withScript('latn').withRegion('rs');
  const extended = serbian
    .withVariant('ekavsk')
    .withUnicodeLocaleKeyword('kn', '')
    .withAddedUnicodeLocaleAttribute('abc')
    .withExtension('x', 'a-b');
  t.is(extended.build().toLanguageTag(), 'sr-Latn-RS-ekavsk-u-abc-kn-x-a-b');
  t.is(extended.withExtension('u', 'ca-roc').withScript(null).build().toLanguageTag(), 'sr-RS-ekavsk-u-ca-roc-x-a-b');
  t.is(
    extended.withoutUnicodeLocaleAttribute('abc').withUnicodeLocaleKeyword('kn', null).build().getExtension('u'),
    null,
  );
  t.deepEqual(
    [serbian, extended.clearExtensions(), extended.clear(), serbian.withLanguageTag('fr')].map((builder) =>
      String(builder.build()),
    ),
    ['sr_Latn_RS', 'sr_Latn_RS_EKAVSK', '', 'fr'],
  );
  for (const [method, value] of Object.entries({
    withLanguage: 'en-US',
    withScript: 'US',
    withRegion: 'USA',
    withVariant: 'abc',
  })) {
    t.throws(() => serbian[method](value), illegal);
  }
});

test('gives display names', (t) => {
  const locale = new ULocale('zh_Hans_SG@calendar=chinese');
  t.deepEqual(
    ['Name', 'NameWithDialect', 'Language', 'LanguageWithDialect', 'Script', 'Country', 'Variant'].map((kind) =>
      locale[`getDisplay${kind}`]('en'),
    ),
    [
      'Chinese (Simplified, Singapore, Chinese Calendar)',
      'Simplified Chinese (Singapore, Chinese Calendar)',
      'Chinese',
      'Simplified Chinese',
      'Simplified Han',
      'Singapore',
      '',
    ],
  );
  t.deepEqual(
    [ULocale.getDisplayKeyword('calendar', 'de'), locale.getDisplayKeywordValue('calendar', 'de')],
    ['Kalender', 'Chinesischer Kalender'],
  );
});
