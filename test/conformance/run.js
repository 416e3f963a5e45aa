// Compares the built package with ICU, in every locale that both have.
// Usage: run.js [suite…] [--seed TEXT] [--cases PER_LOCALE] [--locale TAG] [--show N] [--min PERCENT]
//               [--expected | --record]
import { parseArgs } from 'node:util';
import { drawCases, sharedLocales } from './cases.js';
import { writeRecording } from './recording.js';
import { answer } from './replay.js';
import { SUITES } from './suites.js';

process.env.TZ = 'UTC';
const option = (fallback) => ({ type: 'string', default: fallback });
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: option('1'),
    cases: option('12'),
    show: option('5'),
    min: option('99.9'),
    locale: { type: 'string', multiple: true },
    expected: { type: 'boolean' },
    record: { type: 'boolean' },
  },
});
const names = positionals.length ? positionals : Object.keys(SUITES);
const unknown = names.filter((name) => !(name in SUITES));
if (unknown.length) throw new RangeError(`No suite ${unknown}; there are: ${Object.keys(SUITES).join(' ')}`);

const locales = flags.locale ?? sharedLocales();
const casesOf = (name) => [...drawCases(name, locales, flags.seed, Number(flags.cases))];
const countedCasesOf = (name) => casesOf(name).filter(({ dropped }) => !dropped);
const visible = (value) =>
  JSON.stringify(value)?.replace(/[\p{Cf}\u00a0\u2009\u202f]/gu, (char) => `\\u{${char.codePointAt(0).toString(16)}}`);
const agrees = ({ expected, actual }) => actual === expected;

/** Many cases that agree all the same are the sign of a reason that is wider than its fault. */
function printDropped(results) {
  for (const reason of new Set(results.flatMap(({ dropped }) => dropped ?? []))) {
    const ofReason = results.filter(({ dropped }) => dropped === reason);
    const agreeing = ofReason.filter(agrees).length;
    console.log(`  dropped ${ofReason.length}${agreeing ? ` (${agreeing} agree)` : ''}: ${reason}`);
  }
}

/** Runs a suite and prints its report. */
function passes(lib, name) {
  const results = casesOf(name).map((each) => ({ ...each, actual: answer(lib, SUITES[name], each.input) }));
  const counted = results.filter(({ dropped }) => !dropped);
  const failures = counted.filter((result) => !agrees(result));
  const agreeing = counted.length - failures.length;
  const percent = (100 * agreeing) / counted.length;
  console.log(`${name}: ${agreeing} of ${counted.length} (${(Math.floor(percent * 100) / 100).toFixed(2)}%)`);
  printDropped(results);
  for (const { input, expected, actual } of failures.slice(0, Number(flags.show))) {
    console.log(`  ${visible(input)}\n    ICU    ${visible(expected)}\n    icu4ts ${visible(actual)}`);
  }
  return percent >= Number(flags.min);
}

if (flags.record) {
  for (const name of names) writeRecording(name, countedCasesOf(name));
} else if (flags.expected) {
  for (const name of names) for (const row of casesOf(name)) console.log(JSON.stringify({ suite: name, ...row }));
} else {
  const lib = await import('./library.js');
  const failed = names.filter((name) => !passes(lib, name));
  console.log(
    failed.length ? `under ${flags.min}%: ${failed.join(', ')}` : `all ${names.length} suites at ${flags.min}% or more`,
  );
  process.exitCode = failed.length ? 1 : 0;
}
