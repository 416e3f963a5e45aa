// The package needs no set-up on a server, whatever runs, bundles or copies it.
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import test from 'ava';
import { buildSync } from 'esbuild';
import { Project, tarball } from './project.js';
import {
  IMPORT_DATA,
  IMPORT_TOUR,
  INTL_TOUR,
  INTL_TOUR_RESULT,
  REQUIRE_DATA,
  REQUIRE_TOUR,
  TOUR,
  TOUR_RESULT,
} from './tour.js';

const TOOLS = ['bun@1.5.0', 'deno@2.9.6', '@yarnpkg/cli-dist@4.18.1', '@vercel/nft@1.11.23', 'react@19'];
/** The oldest of each range in `engines`, and the newest. */
const NODE_VERSIONS = ['20.19.0', '22.12.0', '26.10.0'];

/** Prints `true` if all entry points, by `import` and by `require`, are one library. */
const SHARING = `import { createRequire } from 'node:module';
  import 'icu4ts/locale/de';
  import * as lib from 'icu4ts';
  import { loadLocale } from 'icu4ts/lazy';
  import { createIntl, useIntl } from 'icu4ts/react';
  const require = createRequire(import.meta.url);
  require('icu4ts/locale/de/hebrew');
  lib.TimeZone.setDefault('Asia/Tokyo');
  console.log([
    require('icu4ts').DateFormat === lib.DateFormat,
    require('icu4ts/react').useIntl === useIntl,
    createIntl({ locale: 'fr' }).formatTime(0) === '09:00',
    (await loadLocale('zh-TW')) === 'zh-Hant',
    (await loadLocale('en--US').catch((error) => error)) instanceof lib.IllegalArgumentError,
  ].join());`;
const SHARED = 'true,true,true,true,true';
const POLYFILLED = `import 'icu4ts/intl/polyfill-force';
  import { NumberFormat } from 'icu4ts/intl';
  console.log(Intl.NumberFormat === NumberFormat && ${INTL_TOUR});`;
const PROGRAMS = {
  'tour.js': IMPORT_TOUR,
  'tour.ts': IMPORT_TOUR,
  'tour.cjs': REQUIRE_TOUR,
  'sharing.js': SHARING,
  'intl.js': POLYFILLED,
};

const project = new Project({ type: 'module' });
project.install(tarball(), ...TOOLS);
project.write(PROGRAMS);
test.after.always(() => project.remove());

function checkHost(t, run) {
  t.deepEqual(
    ['tour.js', 'tour.cjs', 'sharing.js', 'intl.js'].map((file) => run(file)),
    [TOUR_RESULT, TOUR_RESULT, SHARED, INTL_TOUR_RESULT],
  );
}

function elsewhere(t, manifest) {
  const other = new Project(manifest);
  t.teardown(() => other.remove());
  return other;
}

test('Node', (t) => checkHost(t, (file) => project.node(file)));

for (const version of NODE_VERSIONS) {
  test(`Node ${version}`, (t) => {
    const holder = elsewhere(t);
    const name = `node-${process.platform}-${process.arch}`;
    holder.install(`${name}@${version}`);
    checkHost(t, (file) => project.run(holder.path('node_modules', name, 'bin/node'), file));
  });
}

test('tsx', (t) => {
  checkHost(t, (file) => project.tool('tsx', file));
  t.is(project.tool('tsx', 'tour.ts'), TOUR_RESULT);
});

test('Bun', (t) => checkHost(t, (file) => project.bin('bun', '--no-install', file)));

test('Deno', (t) => checkHost(t, (file) => project.bin('deno', 'run', '--allow-read', '--allow-env=NODE_ENV', file)));

test("Yarn's Plug'n'Play", (t) => {
  const other = elsewhere(t, { type: 'module', dependencies: { icu4ts: `file:${tarball()}`, react: '19' } });
  const settings = {
    nodeLinker: 'pnp',
    enableImmutableInstalls: false,
    globalFolder: other.path('.yarn/global'),
    npmRegistryServer: other.run('npm', 'config', 'get', 'registry'),
  };
  other.write({ ...PROGRAMS, 'yarn.lock': '', '.yarnrc.yml': JSON.stringify(settings) });
  const yarn = (...args) => other.run(project.path('node_modules/.bin/yarn'), ...args);
  yarn('install');
  checkHost(t, (file) => yarn('node', file));
});

test('Jest, with the conditions of Node and of jsdom', (t) => {
  project.write({
    'jest/tour.test.cjs': `require('icu4ts/locale/de'); const lib = require('icu4ts');
      test('tour', async () => {
        expect(${TOUR}).toBe(${JSON.stringify(TOUR_RESULT)});
        require('icu4ts/intl/polyfill-force');
        expect(${INTL_TOUR}).toBe(${JSON.stringify(INTL_TOUR_RESULT)});
        expect(await require('icu4ts/lazy').loadLocale('zh-TW')).toBe('zh-Hant');
        expect(require('icu4ts/react').createIntl({ locale: 'de' }).formatNumber(1234)).toBe('1.234');
      });`,
  });
  for (const options of [{}, { customExportConditions: ['browser'] }]) {
    const config = JSON.stringify({ roots: ['jest'], testEnvironmentOptions: options });
    t.like(JSON.parse(project.tool('jest', '--json', '--config', config)), { success: true, numPassedTests: 1 });
  }
});

function vitest(folder, body, config = {}) {
  project.write({
    [`${folder}/tour.test.js`]: `import * as lib from 'icu4ts'; ${body}`,
    [`${folder}.config.js`]: `export default ${JSON.stringify(config)};`,
  });
  const report = ['--reporter', 'json', '--outputFile', 'vitest.json'];
  project.tool('vitest', 'run', '--globals', '--config', `${folder}.config.js`, '--dir', folder, ...report);
  return JSON.parse(readFileSync(project.path('vitest.json')));
}

const EXPECT_TOUR = `test('tour', () => expect(${TOUR}).toBe(${JSON.stringify(TOUR_RESULT)}));`;

test('Vitest', (t) => {
  const body = `import 'icu4ts/intl/polyfill-force'; ${EXPECT_TOUR}
    test('Intl', () => expect(${INTL_TOUR}).toBe(${JSON.stringify(INTL_TOUR_RESULT)}));`;
  t.like(vitest('vitest', body), { success: true, numPassedTests: 2 });
});

/** Bundles a program, and runs it far from node_modules. */
function runBundled(t, contents, format, conditions) {
  const other = elsewhere(t);
  const outfile = other.path(format === 'esm' ? 'server.mjs' : 'server.cjs');
  const stdin = { contents, resolveDir: project.folder };
  const { warnings } = buildSync({
    stdin,
    bundle: true,
    platform: 'node',
    format,
    conditions,
    outfile,
    logLevel: 'silent',
  });
  t.deepEqual(warnings, []);
  return { output: other.node(outfile), bytes: readFileSync(outfile).length };
}

test("esbuild's bundle for a server", (t) => {
  for (const program of [IMPORT_TOUR, REQUIRE_TOUR, IMPORT_DATA + IMPORT_TOUR]) {
    for (const format of ['esm', 'cjs']) t.is(runBundled(t, program, format).output, TOUR_RESULT);
  }
  t.is(runBundled(t, POLYFILLED, 'esm').output, INTL_TOUR_RESULT);
  // Any conditions of the user's take the place of `module`.
  t.is(runBundled(t, IMPORT_TOUR, 'esm', ['production']).output, TOUR_RESULT);
});

test("esbuild's bundle for a server, with React left external", (t) => {
  const contents = `import { createIntl } from 'icu4ts/react'; console.log(createIntl({ locale: 'de' }).formatNumber(1e3));`;
  const options = {
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['react'],
    outfile: project.path('out.js'),
  };
  buildSync({ ...options, stdin: { contents, resolveDir: project.folder } });
  t.is(project.node('out.js'), '1.000');
});

test('a copy traced by @vercel/nft', async (t) => {
  const { nodeFileTrace } = createRequire(project.path('tour.js'))('@vercel/nft');
  for (const file of ['tour.js', 'tour.cjs']) {
    const { fileList } = await nodeFileTrace([project.path(file)], { base: project.folder });
    const copy = elsewhere(t, { type: 'module' });
    for (const path of fileList) cpSync(project.path(path), copy.path(path));
    t.log(`${file}: ${fileList.size} files`);
    t.true(fileList.size < 1000);
    t.is(copy.node(file), TOUR_RESULT);
  }
});

test('with the condition icu4ts-imports, a server has only what it imports', (t) => {
  const french = `try { lib.DateFormat.getInstance('fr'); } catch (error) { console.log(error.code); }`;
  const expected = `${TOUR_RESULT}\nMISSING_RESOURCE`;
  const programs = {
    'imports.js': IMPORT_DATA + IMPORT_TOUR + french,
    'imports.cjs': REQUIRE_DATA + REQUIRE_TOUR + french,
  };
  project.write(programs);
  for (const [file, program] of Object.entries(programs)) {
    t.is(project.node('--conditions=icu4ts-imports', file), expected);
    const { output, bytes } = runBundled(t, program, 'esm', ['icu4ts-imports']);
    t.is(output, expected);
    t.true(bytes < 2e6);
  }
  const body = `${IMPORT_DATA} ${EXPECT_TOUR} test('French', () => expect(() => lib.DateFormat.getInstance('fr')).toThrow());`;
  const config = { ssr: { resolve: { conditions: ['icu4ts-imports', 'import', 'default'] } } };
  t.like(vitest('strict', body, config), { success: true, numPassedTests: 2 });
});
