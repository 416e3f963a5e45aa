import test from 'ava';
import { bundle } from '../support/bundle.js';

const program = (...imports) =>
  bundle(`${imports.map((path) => `import '${path}';`).join('')} export { MessageFormat } from 'icu4ts';`);

test('plurals and numbers need no date, zone, spellout or parsing code', (t) => {
  const { files, run } = program('icu4ts/locale/de/numbers');
  t.deepEqual(
    Object.keys(files).filter((file) => /\/(date|zone|calendar|pattern)\/|rbnf\/rule|\/read-/.test(file)),
    [],
  );
  const { MessageFormat } = run();
  const message = (pattern) => new MessageFormat(pattern, 'de').withTimeZone('Europe/Berlin');
  t.is(
    message('{n, plural, one {# Datei} other {# Dateien}}, {n, number, ::+!}').format({ n: 1200 }),
    '1.200 Dateien, +1.200',
  );
  for (const [use, entry] of [
    [() => message('{n, date}').format({ n: 0 }), 'locale/de/dates'],
    [() => message('{n, spellout}').format({ n: 0 }), 'locale/de/spellout'],
    [() => message('{0}').parse('a'), 'table/message-formats'],
  ]) {
    t.throws(use, { any: true, code: 'MISSING_RESOURCE', message: new RegExp(`import 'icu4ts/${entry}'`) });
  }
});

test('each import brings its code', (t) => {
  const parts = ['numbers', 'dates', 'spellout'].map((part) => `icu4ts/locale/de/${part}`);
  const { MessageFormat } = program(...parts, 'icu4ts/table/message-formats').run();
  const message = (pattern) => new MessageFormat(pattern, 'de').withTimeZone('UTC');
  t.is(message('{n, spellout}, {n, date, long}').format({ n: 2 }), 'zwei, 1. Januar 1970');
  t.is(message('{0, number} kB').parse('1.200 kB')[0], 1200);
});
