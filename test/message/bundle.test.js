import test from 'ava';
import { bundle } from '../support/bundle.js';

const program = (...imports) =>
  bundle(`${imports.map((path) => `import '${path}';`).join('')} export { MessageFormat } from 'icu4ts';`);

test('plurals and numbers need no date, zone, spellout, pattern or parsing code', (t) => {
  const { files, run } = program('icu4ts/locale/de/numbers');
  t.deepEqual(
    Object.keys(files).filter((file) =>
      /\/(date|zone|calendar|pattern)\/|rbnf\/rule|\/read-|plan-writer|skeleton/.test(file),
    ),
    [],
  );
  const { MessageFormat } = run();
  const message = (pattern) => new MessageFormat(pattern, 'de').withTimeZone('Europe/Berlin');
  t.is(
    message('{n, plural, one {# Datei} other {# Dateien}}, {share, number, percent}').format({ n: 1200, share: 0.25 }),
    '1.200 Dateien, 25\u00a0%',
  );
  for (const [use, entry] of [
    [() => message('{n, date}').format({ n: 0 }), 'locale/de/dates'],
    [() => message('{n, spellout}').format({ n: 0 }), 'locale/de/spellout'],
    [() => message('{0}').parse('a'), 'feature/message-formats'],
    [() => message('{n, number, ::+!}'), 'feature/number-styles'],
    [() => message('{n, number, 0.00}'), 'feature/number-styles'],
    [() => message('{n}').withLocale('de-u-nu-roman').format({ n: 4 }), 'feature/number-styles'],
    [() => message('{n, number, currency}').format({ n: 0 }), 'locale/de/currencies'],
    [() => message('').withPattern('{n}', 'double-required'), 'feature/java-apostrophes'],
  ]) {
    t.throws(use, { any: true, code: 'MISSING_RESOURCE', message: new RegExp(`import 'icu4ts/${entry}'`) });
  }
});

test('each import brings its code', (t) => {
  const parts = ['numbers', 'dates', 'spellout'].map((part) => `icu4ts/locale/de/${part}`);
  const { MessageFormat } = program(...parts, 'icu4ts/feature/message-formats').run();
  const message = (pattern) => new MessageFormat(pattern, 'de').withTimeZone('UTC');
  t.is(message('{n, spellout}, {n, date, long}').format({ n: 2 }), 'zwei, 1. Januar 1970');
  t.is(message('{0, number} kB').parse('1.200 kB')[0], 1200);
});

test('currencies and units bring the number styles that show them', (t) => {
  const inBundle = (part, pattern) =>
    new (program(`icu4ts/locale/de/${part}`).run().MessageFormat)(pattern, 'de-DE').format({ n: 2 });
  t.is(inBundle('currencies', '{n, number, currency} {n, number, ::currency/USD}'), '2,00\u00a0€ 2,00\u00a0$');
  t.is(inBundle('units', '{n, number, ::unit/meter}'), '2 m');
});
