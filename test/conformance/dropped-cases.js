// The cases in which ICU is no guide, and which a run therefore does not count. A kind of case has a `reason`, the `suites`
// in which it arises, and a test, `holds(input, expected, askIcu)`, where `askIcu(changes)` gives ICU's answer to a
// changed input. The test never looks at what icu4ts gives: docs/coming-from-icu4j.md says what that is.
import { DROPPED_DATES } from './dropped/dates.js';
import { DROPPED_DURATIONS } from './dropped/durations.js';
import { DROPPED_INTL_DATES } from './dropped/intl-dates.js';
import { DROPPED_INTL } from './dropped/intl.js';
import { DROPPED_NUMBERS } from './dropped/numbers.js';
import { DROPPED_TEXT } from './dropped/text.js';
import { SUITES } from './suites.js';

const KINDS = [
  ...DROPPED_DATES,
  ...DROPPED_DURATIONS,
  ...DROPPED_INTL_DATES,
  ...DROPPED_INTL,
  ...DROPPED_NUMBERS,
  ...DROPPED_TEXT,
];

const unknown = KINDS.flatMap(({ suites }) => suites).filter((name) => !(name in SUITES));
if (unknown.length) throw new RangeError(`A kind of dropped case names a suite that does not exist: ${unknown}`);

export function reasonToDrop(suite, input, expected) {
  const askIcu = (changes) => SUITES[suite].expected({ ...input, ...changes });
  return KINDS.find(({ suites, holds }) => suites.includes(suite) && holds(input, expected, askIcu))?.reason;
}
