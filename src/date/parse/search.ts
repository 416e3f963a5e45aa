// Walks a text through the steps of a pattern.
import { gapEnd } from '../../zone/parse/fold.js';
import type { DateReader } from './date-reader.js';
import { NO_SLOT, PERIOD, WEEK_YEAR, YEAR, type DateReading, type Failure } from './reading.js';

/** How often a reading may go back to try another way. The bound keeps the time linear in the text. */
const MOST_RETRIES = 64;

/** A failure with how far the reading had come, since the one that came furthest explains the text best. */
export interface Setback extends Failure {
  readonly reach: number;
}

/** Whether a field that the pattern has twice says the same both times. */
function agrees({ values, value, settings }: DateReading, slot: number): boolean {
  const earlier = values[slot]!;
  if (earlier === value || settings.options.rollsOver) return true;
  if (slot === PERIOD) return (earlier & value) !== 0;
  // One of two years may lack its century.
  return (slot === YEAR || slot === WEEK_YEAR) && Math.min(earlier, value) === Math.max(earlier, value) % 100;
}

/**
 * Takes the best way through each step, and on failure goes back to the last step that has another. `finish` is called
 * at the end of each way, and gives a result, or a setback to go on searching.
 */
export function search<Result extends object>(
  { steps, repeats }: DateReader,
  reading: DateReading,
  finish: () => Result | Setback,
): Result | Setback {
  const { text, values } = reading;
  const skipsGaps = reading.settings.options.tolerance['parse-allow-whitespace'];
  // For each step that has been taken: where in the text it began, and which of its ways it took.
  const entries: number[] = [];
  const choices: number[] = [];
  let furthest: Setback | undefined;
  let at = 0;
  let choice = 0;

  for (let retries = MOST_RETRIES; ; retries--) {
    let setback: Setback | undefined;
    for (; at < steps.length; at++, choice = 0) {
      const step = steps[at]!;
      entries[at] = reading.index;
      choices[at] = choice;
      // A literal deals with the spaces before it itself, since it may begin with some.
      if (skipsGaps && !step.isLiteral) reading.index = gapEnd(text, reading.index);
      const { index } = reading;
      reading.problem = undefined;
      if (!step.read(reading, choice)) {
        setback = { problem: reading.problem ?? `Expected ${step.expected}`, index, reach: choice ? -1 : index };
        break;
      }
      if (step.slot === NO_SLOT) continue;
      if (repeats[at] && !agrees(reading, step.slot)) {
        setback = { problem: 'This disagrees with an earlier field', index, reach: reading.index };
        at++;
        break;
      }
      if (repeats[at]) continue;
      values[step.slot] = reading.value;
      reading.starts[step.slot] = index;
    }
    if (!setback) {
      const result = finish();
      if (!('reach' in result)) return result;
      setback = result;
    }
    if (!furthest || setback.reach > furthest.reach) furthest = setback;

    at--;
    while (at >= 0 && !steps[at]!.hasChoices) at--;
    if (at < 0 || !retries) return furthest;
    reading.index = entries[at]!;
    choice = choices[at]! + 1;
  }
}
