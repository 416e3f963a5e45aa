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
  t.deepEqual(evaluate(['intl/polyfill-force', 'locale/de', 'locale/zh'], expression), [
    ['de-CH', 'zh'],
    'de',
    'zh-SG',
  ]);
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
