import { execFileSync } from 'node:child_process';
import test from 'ava';

/** The files of deferred code that a program has loaded by its end. */
function loadedBy(body, entry = 'icu4ts') {
  const program = `import * as lib from '${entry}'; import { groups } from './dist/node/library.js';
    console.log(JSON.stringify([${body}, Object.keys(groups)]));`;
  const cwd = new URL('../..', import.meta.url);
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd }));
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
