// What the tarball holds, and what checkers of packages and types say of it.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { publint } from 'publint';
import { documentedImports } from './documented-imports.js';
import { packReport, Project, ROOT, tarball } from './project.js';
import { IMPORT_DATA, TOUR } from './tour.js';

const packed = packReport();
const project = new Project();
project.install(tarball());
mkdirSync(project.path('node_modules/@types'));
for (const peer of ['react', '@types/react'])
  symlinkSync(join(ROOT, 'node_modules', peer), project.path('node_modules', peer));
test.after.always(() => project.remove());

test('the package is under 12,000 files and 12 MB packed, and holds only what users need', (t) => {
  t.log(`${packed.size} bytes packed, ${packed.unpackedSize} unpacked, in ${packed.entryCount} files`);
  t.true(packed.entryCount < 12_000);
  t.true(packed.size < 12e6);
  t.true(packed.unpackedSize < 40e6);
  const top = new Set(packed.files.map(({ path }) => path.split('/')[0]));
  t.deepEqual([...top].sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);
});

test('every documented import resolves, for a bundle and for a server', (t) => {
  const entries = documentedImports();
  project.write({
    'entries.json': JSON.stringify(entries),
    'resolve.cjs': `const files = require('./entries.json').map((entry) => require.resolve('icu4ts/' + entry));
      console.log(files.length, new Set(files.map((file) => /dist.(data|packs)/.exec(file)[1])));`,
  });
  t.true(entries.length > 27_000);
  t.is(project.node('--conditions=icu4ts-imports', 'resolve.cjs'), `${entries.length} Set(1) { 'data' }`);
  t.is(project.node('resolve.cjs'), `${entries.length} Set(1) { 'packs' }`);
});

test('the command is installed', (t) => {
  t.is(project.bin('icu4ts', 'pattern', 'yMMMd', '--locale', 'de'), 'd. MMM y');
  t.is(project.bin('icu4ts', '--version'), packed.version);
});

test('stack traces keep the names of classes', (t) => {
  t.is(project.node('-p', `require('icu4ts').DateFormat.getInstance().constructor.name`), 'SimpleDateFormat');
});

test('the types hold under nodenext and bundler resolution', (t) => {
  const source = `${IMPORT_DATA} import * as lib from 'icu4ts';
    import { loadLocale } from 'icu4ts/lazy'; import { FormattedDate } from 'icu4ts/react';
    import 'icu4ts/intl/polyfill'; import { DurationFormat, NumberFormat } from 'icu4ts/intl';
    export const standard: [typeof Intl.NumberFormat, string] = [NumberFormat, new DurationFormat().format({ days: 1 })];
    export const text: string = ${TOUR.replace('(caught)', '(caught: (call: () => unknown) => unknown)').replace('(call) =>', '(call: () => unknown) =>')};
    export const others = [loadLocale('de'), FormattedDate];
    const locales = new lib.LocaleSet({ en: () => import('icu4ts/locale/en'), de: () => import('icu4ts/locale/de/lists') }, 'en');
    export const key: 'en' | 'de' = locales.getBestMatch(null).key;
    // @ts-expect-error The fallback is one of the keys.
    new lib.LocaleSet({ en: () => {} }, 'de');
    // @ts-expect-error The style is checked.
    lib.DateFormat.getDateInstance('huge');`;
  project.write({ 'typed.mts': source, 'typed.cts': source });
  const check = (...args) => project.tool('tsc', '--noEmit', '--strict', '--target', 'es2022', ...args);
  t.is(check('--module', 'nodenext', 'typed.mts', 'typed.cts'), '');
  t.is(check('--module', 'preserve', '--moduleResolution', 'bundler', 'typed.mts'), '');
});

test('publint and attw find nothing', async (t) => {
  // publint's time grows with the square of the count of files, so one language's modules stand for all the others'.
  const files = packed.files
    .filter(({ path }) => !/^dist\/data\/locale\/(?!de\b|und\b)/.test(path))
    .map(({ path }) => ({ name: `package/${path}`, data: readFileSync(project.path('node_modules/icu4ts', path)) }));
  t.deepEqual((await publint({ pkgDir: 'package', pack: { files }, strict: true })).messages, []);
  t.regex(project.tool('attw', tarball()), /No problems found/);
});
