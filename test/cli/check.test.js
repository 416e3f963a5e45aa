import test from 'ava';
import { check, folderOf, run } from './run.js';

const brief = ({ findings }) => findings.map(({ key, code }) => `${key} ${code}`);

/** Checks messages, each given with the codes that it should get. */
async function expectCodes(t, locale, cases, args = '') {
  const messages = Object.fromEntries(cases.map(([message], i) => [i, message]));
  const { findings } = await check(t, { [`${locale}.json`]: messages }, `. ${args}`);
  const codesOf = (i) => findings.filter(({ key }) => key === `${i}`).map(({ code }) => code);
  t.deepEqual(
    cases.map(([message], i) => [message, ...codesOf(i)]),
    cases,
  );
}

test('syntax, styles and spaces', (t) =>
  expectCodes(t, 'ja', [
    ['{a} {n, number, ::percent} {d, date, long} {d, time, ::jm} {d, time, ::hm} <b>'],
    ['{n, plural, other {#\u00a0km}} {d, date, d\u00a0MMM}\u3000x'],
    ['{a', 'syntax'],
    ['{n, plural, one {x}}', 'syntax'],
    ['{n, number, ::nonsense}', 'syntax'],
    ['{d, date, lang}', 'syntax'],
    ['{n,\u00a0plural, other {x}}', 'syntax'],
    ['{\u3000name}', 'syntax'],
    ['{d, date, yyyy-mm-dd}', 'minutes-in-date'],
    ['{d, date, ::YYYYMMMdj}', 'week-year-without-week'],
    ['{n, plural, other {{d, time, hh:mm}}}', 'hour-without-period'],
    ['{a, select, other {'.repeat(200), 'syntax'],
  ]));

test('apostrophes', (t) => {
  const swallowed = 'swallowed-placeholder';
  return expectCodes(
    t,
    'ja',
    [
      ["l''{a} l’{a} {a}'s it's '{a}' '{'a'}' {n, plural, other {no'#'#}}"],
      ["l'{a}", swallowed],
      ["'{a}", swallowed],
      ["l'{a} et d'{b}", swallowed, swallowed],
      ["l'{a} aujourd'hui", swallowed],
      ["{n, plural, other {l'{a}}}", swallowed],
      ["{n, plural, other {d'# ans}}", swallowed],
      ["{n, plural, =1 {l'{a}} other {d'{a}}}", swallowed, swallowed],
      ["l'<b>x</b>", swallowed],
    ],
    '--tags',
  );
});

test('plural categories in English', (t) =>
  expectCodes(t, 'en', [
    ['{n, plural, =1 {a} other {b}}'],
    ['{n, plural, =0 {No} other {<b>#</b>}}'],
    ['{n, plural, =0 {No files} other {# files}}', 'missing-plural'],
    ['{n, plural, offset:1 =2 {a} other {b}}'],
    ['{n, plural, offset:1 =1 {a} other {b}}', 'missing-plural'],
    ['{n, selectordinal, one {a} two {b} other {c}}', 'missing-plural'],
    ['{g, select, other {{n, plural, other {b}}}}', 'missing-plural'],
    ['{n, plural, zero {a} one {b} other {c}}', 'unreachable-case'],
    ['{n, plural, 1 {a} one {b} one {b} other {c}}', 'unreachable-case', 'unreachable-case'],
  ]));

test('plural categories in other languages', async (t) => {
  const a = '{n, plural, =1 {a} other {b}}';
  const files = { 'ar.json': { a }, 'cs.json': { a }, 'fr.json': { a }, 'ru.json': { a }, 'zh.json': { a } };
  const { findings } = await check(t, files);
  const lacking = ({ file, message }) => `${file.slice(0, 2)} ${message.match(/(?<=")\w+(?=",)/g).join(' ')}`;
  t.deepEqual(findings.map(lacking), ['ar zero two few many', 'cs few many', 'fr one many', 'ru one few many']);
  t.regex(findings.at(-1).message, /21, 31, 41/);
  t.like(await check(t, files, 'cs.json --ignore missing-plural,missing-rare-plural'), { code: 0, findings: [] });
});

test('arguments are compared with the source', async (t) => {
  const en = { a: '{x}', b: '{x}', c: '{x, date}', d: 'See {x}', e: '<b>x</b>', f: '{x}', g: 'untranslated' };
  const ja = { a: '{x, plural, other {#}}', b: '{y}', c: '{x, number}', d: "'{x}'", e: 'x', f: "l'{x}" };
  t.deepEqual(brief(await check(t, { 'en.json': en, 'ja.json': ja }, 'ja.json --source en.json --tags')), [
    'b missing-argument',
    'b extra-argument',
    'c argument-type',
    'd swallowed-placeholder',
    'e missing-argument',
    'f swallowed-placeholder',
  ]);
});

test('a source folder pairs files, and a comparison with nothing is no pass', async (t) => {
  const files = {
    'en/cart.json': { a: '{x}' },
    'en/shop.json': { a: '{y}' },
    'de/cart.json': { b: '{x}' },
    'de/shop.json': { a: 'y' },
    'de/stray.json': { a: 'y' },
  };
  const report = await check(t, files, '. --source en');
  t.deepEqual([report.code, ...brief(report)], [2, 'a missing-argument']);
  t.regex(report.failures[0].message, /no key of the source/);
  t.regex(report.failures[1].message, /no en.stray\.json/);
});

test('every layout gives its messages, and not its notes', async (t) => {
  const report = await check(t, {
    'a.arb': { '@@locale': 'de', arb: '{', '@arb': { description: '{' } },
    'b.json': { formatjs: { defaultMessage: '<b>', description: '{' } },
    'c.json': [{ id: 'listed', defaultMessage: '{', start: 3 }],
    'd.json': { crowdin: { message: '{', description: '{' } },
    'e.json': { title: '', error: { message: '', description: '{' }, list: ['{'], ['__proto__']: '{', n: null },
    'f.json': { locale: 'de', translations: { wrapped: '{' } },
  });
  const keys = ['arb', 'formatjs', 'listed', 'crowdin', 'error.description', 'list.0', '__proto__'];
  t.deepEqual(brief(report), [...keys.map((key) => `${key} syntax`), 'n not-a-message', 'wrapped syntax']);
});

test('duplicate keys, however they are spelled', async (t) => {
  const report = await check(t, {
    'en.json': '{"a": "",\n"\\u0061": "",\n"b.c": "", "b": {"c": "", "d": "", "d": ""}}',
  });
  t.deepEqual(brief(report), ['a duplicate-key', 'b.c duplicate-key', 'b.d duplicate-key']);
  t.like(report.findings[0], { line: 2, column: 1 });
});

test('the locale comes from the file, its name or its folder', async (t) => {
  const locales = {
    'pt_BR.json': 'pt-BR',
    'app_pt_BR.arb': 'pt-BR',
    'shop.zh-Hant.json': 'zh-Hant',
    'shop-es-419.json': 'es-419',
    'de/nav.json': 'de',
    'de/sign-in.json': 'de',
    'de/admin/users.json': 'de',
    'src/messages.json': null,
    'de/id.json': null,
  };
  const files = Object.fromEntries(Object.keys(locales).map((name) => [name, {}]));
  const report = await check(t, { ...files, 'fr.arb': { '@@locale': 'fr_CA' }, 'all.json': { pl: {} } });
  t.deepEqual(Object.fromEntries(report.files.map(({ file, locale }) => [file.replaceAll('\\', '/'), locale])), {
    ...locales,
    'fr.arb': 'fr-CA',
    'all.json': 'pl',
  });
  t.is(report.code, 0);
});

test('plurals without a locale are no pass', async (t) => {
  const input = '{"a": "{n, plural, other {x}}"}';
  const { code, stderr } = await run('check -', { input, cwd: folderOf(t, { 'a.json': {} }) });
  t.is(code, 2);
  t.regex(stderr, /Pass --locale/);
  t.like(await run('check - -l ja', { input }), { code: 0, stdout: 'No findings in 1 message of 1 file.\n' });
});

test('positions are the same however the file is saved', async (t) => {
  const text = '{\n  "é": "\\"\\u00e9\\n😀 {x"\n}\n';
  const utf16 = (source) => Buffer.from(source, 'utf16le');
  const saved = [
    text,
    `\ufeff${text}`,
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
    ...[text, `\ufeff${text}`].flatMap((source) => [utf16(source), utf16(source).swap16()]),
  ];
  const { findings } = await check(t, Object.fromEntries(saved.map((content, i) => [`${i}.json`, content])));
  t.deepEqual(
    findings.map(({ key, line, column }) => [key, line, column]),
    saved.map(() => ['é', 2, 22]),
  );
});

test('an unreadable file has its cause named, and the others are checked', async (t) => {
  const unreadable = [
    [Buffer.from('{\n"a": "é"}', 'latin1'), /:2:7: The text is not UTF-8/],
    [Buffer.from('\ufeff{}', 'utf16le').subarray(0, 5), /UTF-16/],
    [Buffer.from('fffe00007b000000', 'hex'), /UTF-32/],
    ['', /empty/],
    ['{"a": "",}', /:1:9: .*comma/],
    ['{// note\n}', /no comments/],
    ['{\n<<<<<<< HEAD', /merge conflict/],
    ['{“a”: ""}', /straight double quotes/],
    ['{"a": "x\n"}', /not closed/],
    ['{"a": "l\\\'x"}', /escape/],
    ['{"a": ""', /ends too early/],
    ['{\u00a0}', /U\+00A0/],
    ['['.repeat(100_000), /nesting/],
    ['"text"', /object of messages/],
    ['{"a": [{"type": 0, "value": "x"}]}', /compiled/],
  ];
  const names = unreadable.map((_, i) => `${i}.json`);
  const cwd = folderOf(t, {
    ...Object.fromEntries(names.map((name, i) => [name, unreadable[i][0]])),
    'en.json': ['{'],
  });
  const { code, stdout, stderr } = await run(['check', ...names, 'absent.json', 'en.json'], { cwd });
  t.is(code, 2);
  t.regex(stdout, /^en\.json:2:4: error: 0: /);
  const lineOf = (name) => stderr.split('\n').find((line) => line.startsWith(`icu4ts: ${name}:`));
  unreadable.forEach(([, cause], i) => t.regex(lineOf(names[i]), cause));
  t.regex(lineOf('absent.json'), /no such file/);
});

test('control characters never reach the terminal', async (t) => {
  const key = 'a\u001b[2J\u009b\u202e\r\n';
  const cwd = folderOf(t, { 'en.json': { [key]: '{a, \u0007\u009b}' } });
  const [text, json] = await Promise.all([run('check .', { cwd }), run('check . --json', { cwd })]);
  t.true(text.stdout.includes(String.raw`a\u001b[2J\u009b\u202e\r\n`));
  t.notRegex((text.stdout + json.stdout).replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
  t.is(JSON.parse(json.stdout).findings[0].key, key);
});
