// Compares the built package with ICU, in every locale that both have.
// Usage: run.js [suite…] [--seed TEXT] [--cases PER_LOCALE] [--locale TAG] [--show N] [--min PERCENT]
//               [--expected | --record]
import { parseArgs } from 'node:util';
import { drawCases, sharedLocales } from './cases.js';
import { writeRecording } from './recording.js';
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
const cases = (name) => drawCases(name, locales, flags.seed, Number(flags.cases));
const visible = (value) =>
  JSON.stringify(value)?.replace(/[\p{Cf}\u00a0\u2009\u202f]/gu, (char) => `\\u{${char.codePointAt(0).toString(16)}}`);

function score(lib, name) {
  let [passed, failed] = [0, 0];
  for (const { input, expected } of cases(name)) {
    let actual;
    try {
      actual = SUITES[name].actual(lib, input);
    } catch (error) {
      actual = { threw: String(error) };
    }
    if (actual === expected) passed++;
    else if (failed++ < Number(flags.show))
      console.log(`  ${visible(input)}\n    ICU    ${visible(expected)}\n    icu4ts ${visible(actual)}`);
  }
  const percent = (100 * passed) / (passed + failed);
  console.log(`${name}: ${passed} of ${passed + failed} (${(Math.floor(percent * 100) / 100).toFixed(2)}%)`);
  return percent;
}

if (flags.record) {
  for (const name of names) writeRecording(name, [...cases(name)]);
} else if (flags.expected) {
  for (const name of names) for (const row of cases(name)) console.log(JSON.stringify({ suite: name, ...row }));
} else {
  const lib = await import('icu4ts');
  const short = names.map((name) => [name, score(lib, name)]).filter(([, percent]) => !(percent >= Number(flags.min)));
  const listed = short.map(([name, percent]) => `${name} ${percent.toFixed(2)}%`).join(', ');
  console.log(short.length ? `under ${flags.min}%: ${listed}` : `all ${names.length} suites at ${flags.min}% or more`);
  process.exitCode = short.length ? 1 : 0;
}
