import test from 'ava';
import { check, folderOf, run } from './run.js';

/** Each case is a source, its translation, and the codes that the translation should get. */
async function expectCodes(t, file, cases, args = '', others = {}) {
  const side = (column) => Object.fromEntries(cases.map((each, i) => [`m${i}`, each[column]]));
  const source = `en.${file.split('.').at(-1)}`;
  const files = { [source]: side(0), [file]: side(1), ...others };
  const { findings, failures } = await check(
    t,
    files,
    `${file} --source ${source} --ignore missing-rare-plural ${args}`,
  );
  const codesOf = (i) => findings.filter((each) => each.file === file && each.key === `m${i}`).map(({ code }) => code);
  t.deepEqual(failures, []);
  t.deepEqual(
    cases.map(([original, translation], i) => [original, translation, ...codesOf(i)]),
    cases,
  );
}

const FILES = '{n, plural, one {# file} other {# files}}';
const GENDER = '{g, select, male {he} female {she} other {they}}';

test('select keys that were translated', (t) =>
  expectCodes(t, 'de.json', [
    [GENDER, '{g, select, mann {er} frau {sie} other {es}}', 'select-key'],
    [GENDER, '{g, select, Male {er} female {sie} other {es}}', 'select-key'],
    [GENDER, '{g, select, other {{g, select, mann {er} other {es}}}}', 'select-key'],
    [GENDER, '{g, select, female {sie} other {er}}'],
    [GENDER, '{g, select, male {er} female {sie} group {alle} other {es}}'],
    ['{on, select, true {a} other {b}}', '{on, select, false {b} other {a}}'],
    ['{g} came', '{g, select, female {sie} other {er}} kam'],
  ]));

test("a plural that lost the source's number", async (t) => {
  const lost = 'missing-number';
  await expectCodes(t, 'de.json', [
    [FILES, '{n, plural, one {Datei} other {Dateien}}', lost],
    [FILES, '{n, plural, one {# Datei} other {Dateien}}', lost],
    [FILES, '{n, plural, one {№ Datei} other {＃ Dateien}}', lost],
    ['{n} {n, plural, one {file} other {files}}', '{n, plural, one {Datei} other {Dateien}}', lost],
    ['{n, number} files', '{n, plural, one {Datei} other {Dateien}}', lost],
    [`{g, select, other {${FILES}}}`, '{g, select, male {{n, plural, one {a} other {b}}} other {{n}}}', lost],
    [FILES, 'Dateien', 'missing-argument'],
    [FILES, '{n, plural, =0 {keine} one {eine Datei} other {# Dateien}}'],
    [FILES, '{n, number} {n, plural, one {Datei} other {Dateien}}'],
    [FILES, '{n, plural, one {#} other {#}} {n, plural, one {ist} other {sind}}'],
    [FILES, 'Dateien: {n}'],
    ['{n, plural, one {file} other {files}}', '{n, plural, one {Datei} other {Dateien}}'],
  ]);
  await expectCodes(t, 'pl.json', [
    [FILES, '{n, plural, one {plik} few {pliki} many {# plików} other {# pliku}}', lost],
    [FILES, '{n, plural, one {plik} few {# pliki} many {# plików} other {# pliku}}'],
  ]);
});

test('a case for several numbers that shows none', async (t) => {
  const rest = 'few {#} many {#} other {#}';
  const messages = {
    bare: `{n, plural, one {один} ${rest}}`,
    beside: `{n, plural, =1 {один} one {1} ${rest}}`,
    standIn: '{n, plural, one {один} few {{shown}} many {{shown}} other {{shown}}}',
    shown: `{n, plural, =1 {один} one {#} ${rest}}`,
    outside: '{n} {n, plural, one {a} few {b} many {c} other {d}}',
    none: '{n, plural, one {a} few {b} many {c} other {d}}',
  };
  const one = { a: '{n, plural, one {x} other {#}}' };
  const ordinal = { ordinal: '{n, selectordinal, one {first} two {#nd} few {#rd} other {#th}}' };
  const files = { 'ru.json': messages, 'is.json': one, 'de.json': one, 'fr.json': one, 'en.json': ordinal };
  const { findings } = await check(t, files, '. --ignore missing-rare-plural');
  t.deepEqual(
    findings.map(({ file, key, code }) => `${file.slice(0, 2)} ${key} ${code}`),
    ['en ordinal', 'is a', 'ru bare', 'ru beside', 'ru standIn'].map((each) => `${each} missing-number`),
  );
  t.regex(findings[2].message, /"one" lacks the number, but ru chooses it for 1, 21, 31/);
});

test('tags are checked when the source has them', (t) =>
  expectCodes(t, 'de.json', [
    ['<b>a</b>', '<b>a', 'unclosed-tag'],
    ['<b>a</b>', '<b>a<b>', 'unclosed-tag'],
    ['<b>a</b>', 'a</b>', 'unclosed-tag'],
    ['<b>a</b>', '<fett>a</b>', 'unclosed-tag'],
    ['<0>a</0> <1/>', '<0>a <1/>', 'unclosed-tag'],
    ['<a href="/x">a</a>', '<a href="/x">a', 'unclosed-tag'],
    ['<b><i>a</i></b>', '<b><i>a</b></i>', 'unclosed-tag'],
    ['<b>{g}</b>', '{g, select, male {<b>a} other {b</b>}}', 'unclosed-tag'],
    ['a', '<b>a', 'unclosed-tag'],
    ['<link>a</link>', 'a', 'missing-argument'],
    ['<link>a</link>', '<verweis>a</verweis>', 'missing-argument', 'extra-argument'],
    ['<b>a</b>', 'a<br>b <3, 1 < 2 > 0, <ana@example.com>'],
    ['<b>a</b>', "'<b>a</b>"],
    ['Run it with <file>', 'Starte es mit <Datei>'],
  ]));

test('what only chose a case, or was in a case that is gone, is not missing', (t) =>
  expectCodes(t, 'ja.json', [
    ['{n, plural, one {file} other {files}}', 'x'],
    ['{shown} {n, plural, one {file} other {files}}', '{shown} x'],
    ['{n, selectordinal, one {first} other {later}}', 'x'],
    [GENDER, 'x'],
    ['{n, plural, =1 {{name}} other {# people}}', '{n}'],
    ['{n, plural, one {<0>{0}</0>} other {<1>{1}</1>}}', '{n, plural, other {<1>{1}</1>}}'],
    ['{n, plural, one {<0>{0}</0>} other {<1>{1}</1>}}', '{n, plural, other {<0>{0}</0>}}'],
    ['{g, select, a {<0>{0}</0>} other {<1>{1}</1>}}', '{g, select, a {<0>{0}</0>} other {<0>{0}</0>}}'],
    ['{g, select, a {{0}} other {{1} {2}}}', '{g, select, a {{0}} other {{1}}}', 'missing-argument'],
    ["Type '{word}'", '「{word}」'],
    ['{n, plural, =1 {{name}} other {# people}}', '{n, plural, =1 {x} other {#}}', 'missing-argument'],
    ['{g, select, male {{name}} other {{name}}}', 'x', 'missing-argument'],
    ['{g} {g, select, other {x}}', 'x', 'missing-argument'],
    ['{name}', ''],
  ]));

test('named formats', (t) =>
  expectCodes(t, 'de.json', [
    ...['monthYear', 'weekday', 'short-date', 'full24', 'SHORT_DATE', 'medDay'].map((name) => [
      `{d, date, ${name}}`,
      `{d, time, ${name}}`,
    ]),
    ['{n, number, EUR} {n, number, oneDecimal}', '{n, number, EUR} {n, number, oneDecimal}'],
    ['{d, date, long}', '{d, date, monthYear}'],
    ['{d, date, short}', '{d, date, kurz}', 'unknown-format'],
    ['{n, number, percent}', '{n, number, prozent}', 'unknown-format'],
    ['{d, date, short}', '{d, date, shrot}', 'syntax'],
    ['{d, date, yyyy-MM-dd}', '{d, date, JJJJ-MM-TT}', 'syntax'],
    ['{d, date, yyyyMMdd}', '{d, date, YYYYMMdd}', 'week-year-without-week'],
  ]));

test('ARB is read as Flutter reads it', async (t) => {
  const files = '{n, plural, =1{{n} file} other{{n} files}}';
  await expectCodes(t, 'ru.arb', [
    [files, '{n, plural, =1{{n} a} few{{n} b} many{{n} c} other{{n} d}}'],
    [files, '{n, plural, =1{один} few{{n} b} many{{n} c} other{{n} d}}', 'missing-number'],
    ["'{a}'", "l'{a}"],
    ["'{a}'", 'x', 'missing-argument'],
  ]);
  await expectCodes(t, 'ar.arb', [[files, '{n, plural, =0{a} =1{b} =2{c} few{{n}} many{{n}} other{{n}}}']]);
  const quoting = [
    ['{a}', "l''{a}"],
    ['{a}', "l'{a}", 'swallowed-placeholder'],
    ['{a}', "c'est {a}", 'swallowed-placeholder'],
  ];
  await expectCodes(t, 'fr.arb', quoting, '', { 'l10n.yaml': 'use-escaping: true\n' });
  await expectCodes(t, 'fr.json', quoting, '--apostrophes java');
  await expectCodes(t, 'fr.json', [['{a}', "l'{a}"]], '--apostrophes text');
  const en = { a: 'x', '@a': { placeholders: { g: {} } } };
  t.like(await check(t, { 'en.arb': en, 'de.arb': { a: GENDER } }, '. --source en.arb'), { code: 0, findings: [] });
});

test('a description beside a messageformat is no message', async (t) => {
  const entry = { messageformat: '{', description: '{', ignoreUnused: true };
  const { findings, leftOut } = await check(t, { 'en.json': { a: entry, b: { c: entry }, d: 'x' } });
  t.deepEqual([findings.map(({ key }) => key), leftOut], [['a', 'b.c'], []]);
});

test('a language in a script that CLDR lacks keeps its plural rules', async (t) => {
  const files = { 'ru-Latn.json': { a: FILES }, 'no-data.json': {} };
  const report = await check(t, files);
  t.deepEqual(
    report.files.map(({ locale }) => locale),
    [null, 'ru-Latn'],
  );
  t.regex(report.findings[0].message, /lacks "few", which ru-Latn needs/);
  const { stdout } = await run('check - -l ru-Latn', { input: JSON.stringify({ a: FILES }), cwd: folderOf(t, files) });
  t.regex(stdout, /lacks "few"/);
});
