import test from 'ava';
import { bundle } from '../support/bundle.js';

const CLASSES =
  'DateTimeFormat DisplayNames DurationFormat ListFormat Locale NumberFormat PluralRules RelativeTimeFormat'.split(' ');
const SNAPSHOT = `globalThis.host = Object.defineProperties({}, Object.getOwnPropertyDescriptors(Intl));
  host.dateMethod = Date.prototype.toLocaleString;
  host.numberMethod = Number.prototype.toLocaleString;`;

/** Runs an expression in a fresh realm, after the prelude and then the imports. */
function evaluate(entries, expression, prelude = '') {
  const imports = entries.map((entry) => `import 'icu4ts/${entry}';`).join('');
  const source = `${imports} import * as ours from 'icu4ts/intl'; export const json = JSON.stringify(${expression});`;
  return JSON.parse(bundle(source).run(`${SNAPSHOT};${prelude}`).json);
}

const CHANGED = `[
  ...Object.getOwnPropertyNames(Intl).filter((name) => Intl[name] !== host[name]).sort(),
  ...(Date.prototype.toLocaleString === host.dateMethod ? [] : ['Date']),
  ...(Number.prototype.toLocaleString === host.numberMethod ? [] : ['Number']),
]`;

test('the classes by themselves change no global', (t) => {
  t.deepEqual(evaluate(['locale/de'], `(new ours.NumberFormat('de'), Object.keys(ours), ${CHANGED})`), []);
});

test('the polyfill installs only what the host lacks', (t) => {
  const prelude = 'delete Intl.RelativeTimeFormat; delete Intl.DurationFormat; delete Intl.NumberFormat';
  t.deepEqual(evaluate(['intl/polyfill'], CHANGED, prelude), [
    'DurationFormat',
    'NumberFormat',
    'RelativeTimeFormat',
    'Number',
  ]);
});

test('the forced polyfill replaces all but Collator and Segmenter', (t) => {
  const functions = ['getCanonicalLocales', 'supportedValuesOf'];
  t.deepEqual(evaluate(['intl/polyfill-force'], CHANGED), [...CLASSES, ...functions, 'Date', 'Number']);
});

test('Intl is made where there is none', (t) => {
  const expression = `[
    String(Intl),
    Object.keys(Intl),
    Intl.NumberFormat.name,
    (1234.5).toLocaleString(),
    (12345n).toLocaleString('de'),
    new Date(0).toLocaleDateString('de', { timeZone: 'UTC' }),
    new Date(0).toLocaleTimeString('de', { timeZone: 'Europe/Berlin' }),
    [1.5, new Date(0)].toLocaleString('de', { timeZone: 'UTC' }),
  ]`;
  t.deepEqual(evaluate(['intl/polyfill', 'locale/de', 'zone/Europe/Berlin'], expression, 'delete globalThis.Intl'), [
    '[object Intl]',
    [],
    'NumberFormat',
    '1.234,5',
    '12.345',
    '1.1.1970',
    '01:00:00',
    '1,5,1.1.1970, 00:00:00',
  ]);
});

test("the host's own classes still supply the defaults, and the offsets of a zone without rules", (t) => {
  const prelude = `
    const { resolvedOptions } = Intl.DateTimeFormat.prototype;
    Intl.DateTimeFormat.prototype.resolvedOptions = function () { return { ...resolvedOptions.call(this), timeZone: 'Asia/Tokyo' }; };
    Intl.NumberFormat.prototype.resolvedOptions = () => ({ locale: 'de-AT' });`;
  const expression = `[new Intl.DateTimeFormat().resolvedOptions(), new Date(0).toLocaleString()]`;
  const [options, text] = evaluate(['intl/polyfill-force', 'locale/en', 'locale/de'], expression, prelude);
  t.like(options, { locale: 'de-AT', timeZone: 'Asia/Tokyo' });
  t.is(text, '1.1.1970, 09:00:00');
});

test('a locale that is not loaded is unsupported, and never an error', (t) => {
  const expression = `[
    Intl.DateTimeFormat.supportedLocalesOf(['fr', 'de-CH', 'zh-TW', 'zh']),
    new Intl.NumberFormat('fr').resolvedOptions().locale,
    new Intl.PluralRules(['fr', 'zh-TW', 'zh-SG']).resolvedOptions().locale,
  ]`;
  t.deepEqual(evaluate(['intl/polyfill-force', 'locale/de', 'locale/zh'], expression), [['de-CH', 'zh'], 'de', 'zh']);
});

test('a bundle without English still writes the English dates from which libraries read offsets', (t) => {
  const expression = `['en-US', 'en', 'en-US-u-hc-h23', 'en-US-u-ca-hebrew'].flatMap((locale) =>
    [0, 1720130700000, -7e13].flatMap((time) => [
      new Date(time).toLocaleString(locale, { timeZone: 'Asia/Tokyo' }),
      new Intl.DateTimeFormat(locale, { timeZone: 'America/New_York', timeZoneName: 'longOffset' }).format(time),
    ]),
  ).concat(new Date(-7e13).toLocaleDateString('en-US', { timeZone: 'UTC', era: 'short' }))`;
  const expected = evaluate([], expression);
  for (const locale of ['de', 'th', 'ar-EG']) {
    const entries = ['intl/polyfill', `locale/${locale}`, 'zones', 'calendar/hebrew'];
    t.deepEqual(evaluate(entries, expression, 'delete globalThis.Intl'), expected);
  }
});

test('those dates make English neither a supported locale nor the default', (t) => {
  const expression = `[
    Intl.DateTimeFormat.supportedLocalesOf(['en-US', 'en']),
    ...[undefined, 'en-GB', ['en-US', 'de']].map((locales) => new Intl.DateTimeFormat(locales).resolvedOptions().locale),
  ]`;
  t.deepEqual(evaluate(['intl/polyfill-force', 'locale/de'], expression), [[], 'de', 'de', 'de']);
});

test("a Locale describes a visitor's language that is not loaded, as React Aria asks while it loads", (t) => {
  const expression = `['fr', 'he-IL', 'zh-TW', 'sr-ME', 'fa', 'th', 'qqq'].map((tag) => {
    const locale = new Intl.Locale(tag).maximize();
    const { direction } = locale.getTextInfo?.() ?? locale.textInfo;
    return [String(locale), String(locale.minimize()), direction ?? 'ltr', (locale.getCalendars?.() ?? locale.calendars)[0]];
  })`;
  t.deepEqual(evaluate(['intl/polyfill-force', 'locale/de'], expression), evaluate([], expression));
});

test("the host's Collator, Segmenter and string methods understand our Locale", (t) => {
  const expression = `[
    new Intl.Collator(new Intl.Locale('de', { collation: 'phonebk' })).resolvedOptions().locale,
    new Intl.Segmenter(new Intl.Locale('th')).resolvedOptions().locale,
    'ä'.localeCompare('z', new Intl.Locale('sv')),
    'I'.toLocaleLowerCase(new Intl.Locale('tr')),
  ]`;
  t.deepEqual(evaluate(['intl/polyfill-force'], expression), evaluate([], expression));
});

test('the default zone has the id that supportedValuesOf lists', (t) => {
  const ids = { 'Asia/Calcutta': 'Asia/Kolkata', 'Europe/Kiev': 'Europe/Kyiv', 'Etc/UTC': 'UTC', GMT: 'UTC' };
  const { run } = bundle(`import 'icu4ts/intl/polyfill-force'; import 'icu4ts/locale/de'; import 'icu4ts/zones';
    export const id = new Intl.DateTimeFormat().resolvedOptions().timeZone;
    export const isListed = Intl.supportedValuesOf('timeZone').includes(id);`);
  for (const [given, id] of Object.entries(ids)) {
    t.like(run(`Intl.DateTimeFormat.prototype.resolvedOptions = () => ({ timeZone: '${given}' })`), {
      id,
      isListed: true,
    });
  }
});

test("a Date's methods pass over a tag's calendar that is not loaded, but not the option", (t) => {
  const entries = ['intl/polyfill-force', 'locale/de'];
  t.is(evaluate(entries, `new Date(0).toLocaleDateString('en-US-u-ca-indian', { timeZone: 'UTC' })`), '1/1/1970');
  t.throws(() => evaluate(entries, `new Date(0).toLocaleDateString('de', { calendar: 'indian' })`), {
    any: true,
    message: /import 'icu4ts\/calendar\/indian'/,
  });
});

test("Jest's fake timers, which put back a copy of the host's Intl, do not undo the polyfill", (t) => {
  const expression = `[Intl, host, Intl, { DateTimeFormat: 'a mock' }].map((next) => {
    globalThis.Intl = next;
    return Intl === next && Intl.DateTimeFormat === ours.DateTimeFormat;
  })`;
  const prelude = "globalThis.process = { env: { JEST_WORKER_ID: '1' } }";
  t.deepEqual(evaluate(['intl/polyfill-force'], expression, prelude), [true, true, true, false]);
});

test('a bundle carries only the classes that it names', (t) => {
  for (const name of CLASSES) {
    const { code } = bundle(`export { ${name} } from 'icu4ts/intl';`);
    t.deepEqual(
      CLASSES.filter((other) => code.includes(`("${other}",`)),
      [name],
    );
  }
});

test('a locale that is loaded after a first use serves from then on', (t) => {
  const { json } = bundle(`import 'icu4ts/intl/polyfill-force'; import 'icu4ts/locale/de';
    const texts = () => [
      new Date(0).toLocaleDateString('fr', { dateStyle: 'long', timeZone: 'UTC' }),
      new Date(864e5 * 40.5).toLocaleDateString('fr').length,
      (0.5).toLocaleString('fr', { style: 'unit', unit: 'day', unitDisplay: 'long' }).replace(/\\s/, ' '),
      new Intl.RelativeTimeFormat('fr', { numeric: 'auto' }).format(-1, 'day'),
    ];
    const before = texts();
    require('icu4ts/locale/fr');
    export const json = JSON.stringify([before, texts()]);`).run();
  t.deepEqual(JSON.parse(json), [
    ['1. Januar 1970', '10.2.1970'.length, '0,5 Tage', 'gestern'],
    ['1 janvier 1970', '10/02/1970'.length, '0,5 jour', 'hier'],
  ]);
});
