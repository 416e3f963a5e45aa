import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'ava';
import { buildSync } from 'esbuild';

const ROOT = join(import.meta.dirname, '../..');

/** The files of deferred code that a program has loaded by its end. */
function loadedBy(body, entry = 'icu4ts') {
  const program = `import * as lib from '${entry}'; import { groups } from './dist/node/library.js';
    console.log(JSON.stringify([${body}, Object.keys(groups)]));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: ROOT }));
}

test('a first date loads no deferred code', (t) => {
  const dates = `[lib.DateFormat.getDateInstance('long', 'fr').withTimeZone('Europe/Paris').format('2024-07-14'),
    lib.DateFormat.getInstanceForSkeleton('yMMM', 'fr').format('2024-07-14')]`;
  t.deepEqual(loadedBy(dates), [['14 juillet 2024', 'juil. 2024'], []]);
});

test('other code is loaded at its first call', (t) => {
  const [time, groups] = loadedBy(`new lib.SimpleDateFormat('y', 'en').withTimeZone('UTC').parse('1970').getTime()`);
  t.is(time, 0);
  t.deepEqual(groups, ['date_parse']);
});

test('the entry point for bundlers has it all from the start', (t) => {
  const [, groups] = loadedBy('0', './dist/node/whole.js');
  t.true(['date_parse', 'message', 'number'].every((group) => groups.includes(group)));
});

test('in Node the other entry points import no deferred code, which a call meanwhile could not require', (t) => {
  t.deepEqual(loadedBy(`(await import('icu4ts/react'), await import('icu4ts/lazy'), 0)`), [0, []]);
});

function runBundledServer(contents, options) {
  const stdin = { contents: `import 'icu4ts/locale/de'; ${contents}`, resolveDir: ROOT };
  const { outputFiles } = buildSync({ stdin, bundle: true, platform: 'node', format: 'esm', write: false, ...options });
  return String(
    execFileSync(process.execPath, ['--input-type=module'], { input: outputFiles[0].text, cwd: ROOT }),
  ).trim();
}

test('a React module that a bundler takes for an entry has all the code', (t) => {
  const program = `import { createIntl } from './dist/node/react/create-intl.js';
    console.log(createIntl({ locale: 'de', messages: { a: '{n, number}' } }).formatMessage({ id: 'a' }, { n: 1e3 }));`;
  t.is(runBundledServer(program, { external: ['react'] }), '1.000');
});

test('a bundler that takes the entry point for Node is told its mistake', (t) => {
  const program = `import { MessageFormat } from 'icu4ts';
    try { new MessageFormat('a', 'de'); } catch (error) { console.log(error.code, error.message); }`;
  t.regex(
    runBundledServer(program, { conditions: ['module-sync'], logLevel: 'error' }),
    /^MISSING_RESOURCE .*condition "module"/,
  );
});
