// Compares the built package with ICU, in every locale that both have.
// Usage: run.js [suite…] [--seed TEXT] [--cases PER_LOCALE] [--locale TAG] [--show N] [--min PERCENT]
//               [--expected | --record]
import { parseArgs } from 'node:util';
import { drawCases, sharedLocales } from './cases.js';
import { knownDifference, TARGETS } from './known-differences.js';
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
    min: option(),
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
  let [passed, failed, unexplained] = [0, 0, 0];
  const reasons = new Map();
  for (const { input, expected } of cases(name)) {
    let actual;
    try {
      actual = SUITES[name].actual(lib, input);
    } catch (error) {
      actual = { threw: String(error) };
    }
    if (actual === expected) {
      passed++;
      continue;
    }
    failed++;
    const reason = knownDifference(input, expected);
    if (reason) reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
    else if (unexplained++ < Number(flags.show)) {
      console.log(`  ${visible(input)}\n    ICU    ${visible(expected)}\n    icu4ts ${visible(actual)}`);
    }
  }
  for (const [reason, count] of reasons) console.log(`  ${count} where ${reason}`);
  const percent = (100 * passed) / (passed + failed);
  console.log(`${name}: ${passed} of ${passed + failed} (${(Math.floor(percent * 100) / 100).toFixed(2)}%)`);
  return percent;
}

if (flags.record) {
  for (const name of names)
    writeRecording(
      name,
      [...cases(name)].filter(({ input, expected }) => !knownDifference(input, expected)),
    );
} else if (flags.expected) {
  for (const name of names) for (const row of cases(name)) console.log(JSON.stringify({ suite: name, ...row }));
} else {
  const lib = await import('icu4ts');
  const short = names.filter((name) => !(score(lib, name) >= Number(flags.min ?? TARGETS[name] ?? 99.9)));
  console.log(
    short.length ? `under their targets: ${short.join(', ')}` : `all ${names.length} suites meet their targets`,
  );
  process.exitCode = short.length ? 1 : 0;
}
