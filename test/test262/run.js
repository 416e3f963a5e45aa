// Runs test262's formatting tests on the source of `icu4ts/intl`, each file in a fresh realm.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parseArgs } from 'node:util';
import vm from 'node:vm';
import { expectedFailure } from './expected-failures.js';
import { createRealm } from './realm.js';

const FOLDERS =
  'DateTimeFormat,DisplayNames,DurationFormat,ListFormat,Locale,NumberFormat,PluralRules,RelativeTimeFormat';
const USAGE = `Usage: npm run test262 -- PATH [--only ${FOLDERS}] [--match TEXT]
PATH is a copy of tc39/test262, with its folders harness and test/intl402.`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: FOLDERS }, match: { type: 'string', default: '' } },
});
if (positionals.length !== 1) {
  console.error(USAGE);
  process.exit(2);
}
const [root] = positionals;

/** A list in a test's front matter, in either of YAML's spellings. */
function listed(source, key) {
  const [, inline, lines] =
    source.match(new RegExp(`^\\s*${key}:\\s*(?:\\[([^\\]]*)\\]|((?:\\s*- .*\\n)+))`, 'm')) ?? [];
  return (inline?.split(',') ?? lines?.split('- ') ?? []).map((item) => item.trim()).filter(Boolean);
}

/** The message of the test's error, if it throws one. */
function failureOf(file) {
  const source = readFileSync(join(root, 'test/intl402', file), 'utf8');
  const realm = createRealm(listed(source, 'features').includes('Temporal'));
  try {
    for (const name of ['assert.js', 'sta.js', ...listed(source, 'includes')]) {
      vm.runInContext(readFileSync(join(root, 'harness', name), 'utf8'), realm);
    }
    vm.runInContext((listed(source, 'flags').includes('onlyStrict') ? '"use strict";' : '') + source, realm);
  } catch (error) {
    return String(error?.message ?? error).slice(0, 300);
  }
}

let [passed, total] = [0, 0];
for (const folder of flags.only.split(',')) {
  const files = readdirSync(join(root, 'test/intl402', folder), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll(sep, '/')}`)
    .filter((file) => file.endsWith('.js') && !file.includes('_FIXTURE') && file.includes(flags.match));
  let passes = 0;
  for (const file of files) {
    const failure = failureOf(file);
    if (failure === undefined) passes++;
    if ((failure !== undefined) === !!expectedFailure(file)) continue;
    console.log(`  ${file}: ${failure ?? 'passes, but is listed as an expected failure'}`);
    process.exitCode = 1;
  }
  console.log(`${folder}: ${passes} of ${files.length}`);
  passed += passes;
  total += files.length;
}
console.log(`test262: ${passed} of ${total}${process.exitCode ? '' : ', and the others are expected failures'}`);
