import { mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import test from 'ava';
import { buildSync } from 'esbuild';
import { publint } from 'publint';
import { build as viteBuild } from 'vite';
import { JOB, Project, RESULT, ROOT } from './project.js';

const project = new Project();
const [packed] = JSON.parse(project.run('npm', 'pack', ROOT, '--json', '--ignore-scripts'));
project.install(`./${packed.filename}`);
for (const peer of ['react', '@types/react']) {
  mkdirSync(join(project.folder, 'node_modules/@types'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules', peer), join(project.folder, 'node_modules', peer));
}
test.after.always(() => project.remove());

const WITH_DATA = `import 'icu4ts/locale/de'; import * as lib from 'icu4ts';`;
const inBrowser = (code) =>
  runInNewContext(`${code}; globalThis.result`, {}, { contextCodeGeneration: { strings: false } });

test('the package is under 8 MB packed and 40 MB unpacked, and holds only what users need', (t) => {
  t.log(`${packed.size} bytes packed, ${packed.unpackedSize} unpacked, in ${packed.entryCount} files`);
  t.true(packed.size < 8e6);
  t.true(packed.unpackedSize < 40e6);
  t.deepEqual([...new Set(packed.files.map(({ path }) => path.split('/')[0]))].sort(), [
    'LICENSE',
    'README.md',
    'dist',
    'package.json',
  ]);
});

test('import and require run it, and give the same classes', (t) => {
  t.deepEqual(project.importAndRequire(), [RESULT, RESULT]);
  const same = `import('icu4ts').then((lib) => console.log(lib.DateFormat === require('icu4ts').DateFormat))`;
  t.is(project.run(process.execPath, '-e', same), 'true');
  t.is(
    project.run(process.execPath, '-p', `require('icu4ts').DateFormat.getInstance().constructor.name`),
    'SimpleDateFormat',
  );
});

test('in Node, imports of data are harmless, and the other entry points share the library', (t) => {
  project.write({
    'entries.mjs': `${WITH_DATA} import { loadLocale } from 'icu4ts/lazy'; import { createIntl } from 'icu4ts/react';
      let error; await loadLocale('en--US').catch((thrown) => (error = thrown));
      const date = createIntl({ locale: 'fr' }).formatDate(lib.Calendar.getInstance('UTC', 'fr').withTime(0), { timeZone: 'UTC' });
      console.log(${JOB}, await loadLocale('zh-TW'), error instanceof lib.IllegalArgumentError, date);`,
  });
  t.is(project.run(process.execPath, 'entries.mjs'), `${RESULT} zh-Hant true 01/01/1970`);
});

test('the command is installed', (t) => {
  t.is(project.run(join('node_modules', '.bin', 'icu4ts'), 'pattern', 'yMMMd', '--locale', 'de'), 'd. MMM y');
});

test('the types hold under nodenext and bundler resolution', (t) => {
  const source = `${WITH_DATA} import { loadLocale } from 'icu4ts/lazy'; import { FormattedDate } from 'icu4ts/react';
    export const text: string = ${JOB};
    export const others = [loadLocale('de'), FormattedDate];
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
    .map(({ path }) => ({
      name: `package/${path}`,
      data: readFileSync(join(project.folder, 'node_modules/icu4ts', path)),
    }));
  t.deepEqual((await publint({ pkgDir: 'package', pack: { files }, strict: true })).messages, []);
  t.regex(project.tool('attw', packed.filename), /No problems found/);
});

test('it runs under Jest, with the conditions of Node and of jsdom', (t) => {
  project.write({
    'jest/job.test.js': `require('icu4ts/locale/de'); const lib = require('icu4ts');
      test('job', async () => {
        expect(${JOB}).toBe('${RESULT}');
        expect(await require('icu4ts/lazy').loadLocale('zh-TW')).toBe('zh-Hant');
        expect(require('icu4ts/react').createIntl({ locale: 'de' }).formatNumber(1234)).toBe('1.234');
      });`,
  });
  for (const options of [{}, { customExportConditions: ['browser'] }]) {
    const config = JSON.stringify({ roots: ['jest'], testEnvironmentOptions: options });
    t.like(JSON.parse(project.tool('jest', '--json', '--config', config)), { success: true, numPassedTests: 1 });
  }
});

test('it runs under Vitest', (t) => {
  project.write({ 'vitest/job.test.mjs': `${WITH_DATA} test('job', () => expect(${JOB}).toBe('${RESULT}'));` });
  project.tool('vitest', 'run', '--globals', '--dir', 'vitest', '--reporter', 'json', '--outputFile', 'vitest.json');
  t.like(JSON.parse(readFileSync(join(project.folder, 'vitest.json'))), { success: true, numPassedTests: 1 });
});

test('esbuild bundles it for a browser', (t) => {
  for (const contents of [WITH_DATA, `require('icu4ts/locale/de'); const lib = require('icu4ts');`]) {
    const stdin = { contents: `${contents} globalThis.result = ${JOB};`, resolveDir: project.folder };
    const { outputFiles } = buildSync({ stdin, bundle: true, platform: 'browser', write: false });
    t.is(inBrowser(outputFiles[0].text), RESULT);
  }
});

test('esbuild bundles it into a server that runs without node_modules', (t) => {
  const elsewhere = new Project();
  t.teardown(() => elsewhere.remove());
  project.write({
    'server.mjs': `${WITH_DATA} console.log(${JOB}, new lib.MessageFormat('{0}', 'de').format([1e3]));`,
  });
  for (const [format, name, conditions] of [
    ['esm', 'server.mjs'],
    ['cjs', 'server.cjs'],
    // Any conditions of the user's take the place of `module`.
    ['esm', 'custom.mjs', ['production']],
  ]) {
    const outfile = join(project.folder, 'out', name);
    const { warnings } = buildSync({
      entryPoints: [join(project.folder, 'server.mjs')],
      bundle: true,
      platform: 'node',
      format,
      conditions,
      outfile,
      logLevel: 'silent',
    });
    renameSync(outfile, join(elsewhere.folder, name));
    t.deepEqual(warnings, []);
    t.is(elsewhere.run(process.execPath, name), `${RESULT} 1.000`);
  }
});

const vite = (input, options) =>
  viteBuild({
    root: project.folder,
    configFile: false,
    logLevel: 'silent',
    build: { modulePreload: false, rollupOptions: { input: join(project.folder, input) }, ...options },
  });

test('Vite bundles it for a browser', async (t) => {
  project.write({ 'page.js': `${WITH_DATA} globalThis.result = ${JOB};` });
  const { output } = await vite('page.js', { write: false });
  t.is(inBrowser(output[0].code), RESULT);
});

test('with icu4ts/lazy, a Vite build fetches only the chosen locale', async (t) => {
  project.write({
    'lazy.js': `import * as lib from 'icu4ts'; import { loadLocale } from 'icu4ts/lazy';
      loadLocale(['tlh', 'de-AT']).then((id) => console.log(id, ${JOB}));`,
    'log-loads.mjs': `export function load(url, context, next) { process._rawDebug(url); return next(url, context); }`,
    'register.mjs': `import { register } from 'node:module'; register('./log-loads.mjs', import.meta.url);`,
    'lazy/package.json': '{ "type": "module" }',
  });
  const { output } = await vite('lazy.js', { outDir: 'lazy', emptyOutDir: false });
  const entry = output.find(({ isEntry }) => isEntry).fileName;
  const lines = project.run('sh', '-c', `"${process.execPath}" --import ./register.mjs lazy/${entry} 2>&1`).split('\n');
  const fetched = output.filter(({ fileName }) => lines.some((line) => line.endsWith(fileName)));
  const locales = fetched.flatMap(({ moduleIds }) =>
    moduleIds.map((id) => /dist\/data\/locale\/([\w-]+)/.exec(id)?.[1] ?? []).flat(),
  );
  t.true(lines.includes(`de-AT ${RESULT}`));
  t.deepEqual([...new Set(locales)].sort(), ['de', 'de-AT', 'und']);
  t.true(output.length > 766);
});
