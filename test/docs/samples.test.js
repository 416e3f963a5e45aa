import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import test from 'ava';
import * as library from 'icu4ts';
import { examplePrograms, guidePrograms, quotedExamples, read } from './samples.js';

process.env.TZ = 'UTC';

/** The manual types every kind of space as a plain one. */
function plain(value) {
  if (typeof value === 'string') return value.replace(/[\u00a0\u2009\u202f]/g, ' ');
  if (Array.isArray(value)) return value.map(plain);
  const isRecord = value && Object.getPrototypeOf(value) === Object.prototype;
  return isRecord ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)])) : value;
}

for (const [file, code] of [...guidePrograms(), ...examplePrograms()]) {
  test(`the samples in ${file} give what they show`, async (t) => {
    const scope = {
      ...library,
      ...(await import('icu4ts/lazy')),
      exports: {},
      require: createRequire(import.meta.url),
      $import: (specifier) => import(specifier),
      $check: {
        shows: (actual, shown, label) => t.deepEqual(plain(actual), plain(shown), label),
        throws: (run, name, label) => t.throwsAsync(run, { instanceOf: library[name] }, label),
      },
    };
    await t.notThrowsAsync(
      compileFunction(`return (async () => {${code}})()`, Object.keys(scope))(...Object.values(scope)),
    );
  });
}

test('the manual quotes the examples as they are', (t) => {
  t.true(quotedExamples().length > 0);
  for (const [file, code] of quotedExamples()) t.is(code, read(file), file);
});

test('the table of pattern letters shows what each writes', (t) => {
  const rows = read('docs/dates.md')
    .split('## Pattern letters')[1]
    .split('\n')
    .filter((line) => line.startsWith('| `'));
  for (const [, , , type, examples] of rows.map((row) => row.split('|').map((cell) => cell.trim()))) {
    for (const [, pattern, value] of examples.matchAll(/`(\w+)` ([^,]+)/g)) {
      const format = new library.SimpleDateFormat(pattern, 'en').withTimeZone('America/New_York');
      t.deepEqual(format.formatToParts('2024-07-14T22:05:09.042'), [{ type: type.slice(1, -1), value }]);
    }
  }
});
