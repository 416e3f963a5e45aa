import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { check, folderOf, MAIN, run } from './run.js';

/** `§` marks where each finding should be. Every way of saving the file has to give the same. */
async function expectMarked(t, name, marked, expected) {
  const text = marked.replaceAll('§', '');
  const places = marked
    .split('\n')
    .flatMap((line, row) =>
      Array.from(line.matchAll(/§/g), ({ index }, earlier) => `${row + 1}:${index - earlier + 1}`),
    );
  const saved = [text, `\ufeff${text.replaceAll('\n', '\r\n')}`, Buffer.from(`\ufeff${text}`, 'utf16le')];
  const report = await check(t, Object.fromEntries(saved.map((content, i) => [`${i}/${name}`, content])));
  t.deepEqual(report.failures, []);
  t.deepEqual(
    report.findings.map(({ key, code, line, column }) => `${key} ${code} ${line}:${column}`),
    saved.flatMap(() => expected.map((finding, i) => `${finding} ${places[i]}`)),
  );
  return report;
}

test('PO', async (t) => {
  const { files, leftOut } = await expectMarked(
    t,
    'messages.po',
    String.raw`msgid ""
msgstr ""
"Language: de\n"

#: src/cart.tsx:4
msgid "Hello {name}"
msgstr ""
"Hallo \"😀\"\n{name} "
"und §{nome}"

#~ msgid "Gone"
#~ msgstr "{"

msgctxt "menu"
msgid "Open <0>it</0>"
msgstr "§<0>Öffnen"

#. js-lingui-explicit-id
msgid "cart title"
msgstr "{count} Stück"

msgid "cart.total"
msgstr "{total}"

msgid "The {thing}"
msgstr "L'{thing}"

msgid "{a} or {b}"
msgstr "L§'{a} ou l'{b}"

msgid "{kind, select, a {A} b {B}} now"
msgstr "{kind, select, a {A} §be {B}} jetzt"

msgid "{kind, select, a {A} other {B}}"
msgstr "§{kind, select, a {A} andere {B}}"

msgid "Later"
msgstr ""

msgid "A file"
msgid_plural "{n} files"
msgstr[0] "Eine Datei"
msgstr[1] "§{n"

msgid "cart.total"
msgstr "§x"
`,
    [
      'Hello {name} extra-argument',
      'menu|Open <0>it</0> unclosed-tag',
      '{a} or {b} swallowed-placeholder',
      '{kind, select, a {A} b {B}} now select-key',
      '{kind, select, a {A} other {B}} syntax',
      'A file[1] syntax',
      'cart.total duplicate-key',
    ],
  );
  t.is(files[0].locale, 'de');
  t.like(leftOut, [
    { kind: 'untranslated', keys: ['Later'] },
    { kind: 'obsolete', keys: ['Gone'] },
  ]);
});

test('a PO file with ids is compared with the source, and a template needs no locale', async (t) => {
  const po = (text) => `#. js-lingui-explicit-id\nmsgid "hello"\nmsgstr "${text}"\n`;
  const template = 'msgid "{n, plural, other {#}}"\nmsgstr ""\n\nmsgid "{"\nmsgstr ""\n';
  const compared = await check(t, { 'en.po': po('Hi {name}'), 'de.po': po('Hallo') }, '. --source en.po');
  t.like(compared, { code: 1, findings: [{ file: 'de.po', key: 'hello', code: 'missing-argument' }] });
  t.like(await check(t, { 'messages.pot': template }), { code: 1, findings: [{ key: '{', line: 4, column: 8 }] });
});

test('YAML', (t) =>
  expectMarked(
    t,
    'messages.yml',
    String.raw`de:
  # A comment with a {
  plain: Hallo
    😀 §{name
  single: 'it''''s §{name'
  double: "\"\u00e9\U0001F600\n \
    §{name"
  folded: >- # {
    Du hast
    §{n, plural,
      other {# Dateien}}
  literal: |
    eins

      zwei §{name
  bare: §{name}
  404: Nicht da
  no: Nein
  base: &base
    a: x
  derived:
    <<: *base
    a: y
  twice: x
  §twice: y
`,
    [
      ...['plain', 'single', 'double'].map((key) => `${key} syntax`),
      'folded missing-plural',
      'literal syntax',
      'bare not-a-message',
      'twice duplicate-key',
    ],
  ));

test('properties', async (t) => {
  const { files } = await expectMarked(
    t,
    'messages_pt_BR.properties',
    String.raw`# A comment with a {
! Another {
a = Ol\u00e1\t😀 §{name
b\ c: um \
      dois §{name
d L§'{0}
e=x
§e=y
`,
    ['a syntax', 'b c syntax', 'd swallowed-placeholder', 'e duplicate-key'],
  );
  t.is(files[0].locale, 'pt-BR');
});

const xliff1 = (body, file = 'original="app" target-language="de"') => `<?xml version="1.0"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
<file source-language="en" ${file}><body>
${body}
</body></file></xliff>`;
const unit = (id, source, target) =>
  `<trans-unit id="${id}"><source>${source}</source>\n${target ? `<target>${target}</target>` : ''}</trans-unit>`;

test('XLIFF 1.2', (t) =>
  expectMarked(
    t,
    'messages.xlf',
    xliff1(`<group>${unit('a', 'Hi {name}', '&#x1F600;😀 &amp; <!-- { --> §{name')}</group>
${unit('b', '&lt;b>Hi&lt;/b>', '<![CDATA[& §<b>Hallo]]>')}
${unit('c', 'Hi <x id="NAME"/>', '§Hallo')}
${unit('d', 'Hi <ph id="1">{name}</ph>', '<mrk mtype="seg">Hallo {name}</mrk>')}
${unit('e', '<g id="1">Hi</g>', '<g id="1">Hallo §<x id="2"/></g>')}
<trans-unit id="f"><source>{</source><alt-trans><target>{</target></alt-trans></trans-unit>
§${unit('d', 'x', 'y')}`),
    ['a syntax', 'b unclosed-tag', 'c missing-argument', 'e extra-argument', 'd duplicate-key'],
  ));

test('XLIFF 2.0', (t) =>
  expectMarked(
    t,
    'messages.xliff',
    `<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="pl"><file id="f">
<unit id="a"><notes><note>{</note></notes>
  <segment><source>Hi {name}.</source><target>Hej.</target></segment><ignorable><source> </source></ignorable>
  <segment><source>{n} files</source><target>{name} §{n, plural, one {#} other {#}}</target></segment>
</unit>
<unit id="b"><originalData><data id="d">{name}</data></originalData>
  <segment><source>Hi <ph id="1" dataRef="d"/></source><target>Hej {name}</target></segment>
</unit>
<unit id="c"><segment><source><pc id="1">Hi</pc> all</source><target>§Hej</target></segment></unit>
</file></xliff>`,
    ['a missing-plural', 'c missing-argument'],
  ));

test("Angular's XLIFF has plain apostrophes and selects without other", (t) =>
  expectMarked(
    t,
    'messages.fr.xlf',
    xliff1(
      `${unit('a', 'The <x id="INTERPOLATION"/>', `L'<x id="INTERPOLATION"/> d'ici`)}
${unit('b', '{VAR_SELECT, select, male {he} female {she}}', '{VAR_SELECT, select, male {il} §femme {elle}}')}`,
      'original="ng2.template"',
    ),
    ['b select-key'],
  ));

test('a code page is read where the format provides for it', async (t) => {
  const files = {
    'de.properties': 'größe = {',
    'de.po': 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "größe"\nmsgstr "{"',
    'de.xlf': xliff1(unit('größe', 'x', '{')).replace('?>', ' encoding="ISO-8859-1"?>'),
  };
  const saved = Object.entries(files).map(([name, text]) => [name, Buffer.from(text, 'latin1')]);
  const { findings } = await check(t, Object.fromEntries(saved));
  t.deepEqual(
    findings.map(({ key }) => key),
    ['größe', 'größe', 'größe'],
  );
});

test('a malformed file has its cause and its place named', async (t) => {
  const aliases = Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`);
  const malformed = [
    ['po', 'msgid "a"\nmsgstr "b', 2, /not closed/],
    ['po', 'msgid "a"\nmsgstr "b "c" d"', 2, /closing quote/],
    ['po', 'msgid "a"\nmsgstr “b”', 2, /straight double quotes/],
    ['po', 'msgid "a"\n\nmsgid "b"\nmsgstr ""', 3, /cannot follow msgid/],
    ['po', 'msgid "a"', 1, /no msgstr/],
    ['yml', 'a: x\nb: {n} files', 2, /in quotes/],
    ['po', '', undefined, /empty/],
    ['yml', '\n', undefined, /empty/],
    ['yml', '```yaml\na: x\n```', 1, /Markdown fence/],
    ['yml', 'a:\u00a0x\nb: y', 1, /U\+00A0/],
    ['yml', 'a: x\n---\nb: y', 2, /several documents/],
    ['yml', 'a: &a\n  b: *a', 2, /nesting/],
    ['yml', ['a0: &a0 x', ...aliases].join('\n'), undefined, /aliases/],
    ['properties', 'a=x\n<<<<<<< HEAD\n', 2, /merge conflict/],
    ['properties', 'a=x\nb=C:\\users', 2, /four hexadecimal/],
    ['xlf', xliff1(unit('a', 'x', 'a & b')), 5, /Invalid XML/],
    ['xlf', '<resources/>', 1, /Expected <xliff>/],
  ];
  const nameOf = ([extension], i) => `${i}.${extension}`;
  const { code, failures } = await check(t, Object.fromEntries(malformed.map((each, i) => [nameOf(each, i), each[1]])));
  t.is(code, 2);
  malformed.forEach((each, i) => {
    const failure = failures.find(({ file }) => file === nameOf(each, i));
    t.regex(failure?.message ?? '', each[3]);
    if (each[2]) t.is(failure.line, each[2], each[1]);
  });
});

test('standard input may be in any format', async (t) => {
  t.regex((await run('check - --format yaml', { input: 'a: "{"' })).stdout, /^-:1:5: error: a: /);
  t.like(await run('check - --format csv'), { code: 2 });
});

test('links are followed, and the summary says what was left out', async (t) => {
  const cwd = folderOf(t, {
    'shared/de.json': { toast: { message: 'x', description: '{' } },
    'app/en.json': { a: '{' },
    'app/fr.strings': '',
    'app/crowdin.yml': 'preserve_hierarchy: true',
    'app/it.properties': '',
    'app/.old/de.json': {},
  });
  symlinkSync(join(cwd, 'shared'), join(cwd, 'app/linked'), 'junction');
  symlinkSync(join(cwd, 'app'), join(cwd, 'app/circle'), 'junction');
  const { stdout } = await run('check app', { cwd });
  t.deepEqual(stdout.replaceAll('\\', '/').split('\n').slice(1, -1), [
    'Left out 1 file in another format: app/fr.strings',
    'Left out 1 file of settings: app/crowdin.yml',
    'Left out 1 empty file: app/it.properties',
    'Left out 1 hidden or installed file or folder: app/.old',
    'Left out 1 link that is broken or leads in a circle: app/circle',
    'Left out 1 field taken for a note, which --nested checks: toast.description',
    '1 error and 0 warnings in 2 messages of 3 files.',
  ]);
  t.regex((await run('check app --nested', { cwd })).stdout, /linked.de\.json:4:21: error: toast\.description: /);
});

test("the parsers are in the command's file with their licences, and not in the library", (t) => {
  const [command, library] = [MAIN, join(MAIN, '../library.cjs')].map((file) => readFileSync(file, 'utf8'));
  for (const name of ['@rgrove/parse-xml', 'dot-properties', 'pofile-ts', 'yaml']) {
    const licence = readFileSync(new URL(`../../node_modules/${name}/LICENSE`, import.meta.url), 'utf8');
    t.true(command.includes(licence.trim()), name);
    t.false(command.includes(`require("${name}")`) || library.includes(`"${name}"`), name);
  }
});
