// Walks a text through the steps of a pattern.
import { gapEnd } from '../../zone/parse/fold.js';
import type { ZonedInstant } from '../../zone/parse/zone-reading.js';
import type { DateReader, PlacedStep } from './date-reader.js';
import { takeDigits, takeName, takeUnits } from './plain-spelling.js';
import { NO_SLOT, PERIOD, SLOTS, WEEK_YEAR, YEAR, type DateReading, type Failure, type Way } from './reading.js';

/** How often a reading may go back to try another way. The bound keeps the time linear in the text. */
const MOST_RETRIES = 64;

export const DISAGREES = 'This disagrees with an earlier field';

/** A failure with how far the reading had come, since the one that came furthest explains the text best. */
export interface Setback extends Failure {
  readonly reach: number;
  /** How many steps had been taken; all of them if it is not set. */
  readonly taken?: number;
}

/** Called once all steps are taken. It gives a result, or a setback to go on searching. */
export type Finish = (reading: DateReading) => ZonedInstant | Setback;

/** Whether a field that the pattern has twice says the same both times. */
function confirm(reading: DateReading, slot: number): boolean {
  const { values, value, settings } = reading;
  const earlier = values[slot]!;
  let agrees = slot === PERIOD ? (earlier & value) !== 0 : earlier === value;
  if (slot === YEAR || slot === WEEK_YEAR) {
    // One of two years may lack its century, which the other then gives.
    const longer = Math.max(earlier, value);
    agrees ||= Math.min(earlier, value) === longer % 100;
    if (agrees) values[slot] = longer;
    if (values[slot]! >= 100) reading.shortYears &= ~(1 << slot);
  }
  return agrees || settings.options.rollsOver;
}

/** Keeps what a step has read from `start` on, unless an earlier step disagrees. */
export function record(
  reading: DateReading,
  { slot, repeats }: Pick<PlacedStep, 'slot' | 'repeats'>,
  start: number,
): boolean {
  if (repeats) return confirm(reading, slot);
  if (slot !== NO_SLOT) {
    reading.values[slot] = reading.value;
    reading.notes.starts[slot] = start;
    reading.filled |= 1 << slot;
  }
  return true;
}

/** Lets a step read in its best way. */
function takeStep(reading: DateReading, placed: PlacedStep, at: number): Setback | undefined {
  const { text, tolerance } = reading;
  // A literal deals with the spaces before it itself, since it may begin with some.
  const index = tolerance['parse-allow-whitespace'] && !placed.units ? gapEnd(text, reading.index) : reading.index;
  reading.notes.starts[placed.place] = reading.index = index;
  reading.problem = undefined;
  if (placed.step.read(reading))
    return record(reading, placed, index)
      ? undefined
      : { problem: DISAGREES, index, reach: reading.index, taken: at + 1 };
  return { problem: reading.problem ?? `Expected ${placed.step.expected(tolerance)}`, index, reach: index, taken: at };
}

/** Takes the steps from `first` on. A step itself is asked only where the text does not have its plain spelling. */
function advance(reader: DateReader, reading: DateReading, first: number): Setback | undefined {
  const { tolerance, values } = reading;
  const { starts } = reading.notes;
  let { index } = reading;
  for (let at = first; at < reader.length; at++) {
    const placed = reader[at]!;
    const { slot, units, digits, names } = placed;
    let end = -1;
    if (digits && tolerance.spelling) end = takeDigits(reading, index, digits, placed.follower);
    else if (units) end = takeUnits(reading, index, units);
    else if (names && tolerance['parse-multiple-patterns-for-match']) end = takeName(reading, index, names);
    if (end < 0) {
      reading.index = index;
      const setback = takeStep(reading, placed, at);
      if (setback) return setback;
      index = reading.index;
      continue;
    }
    starts[placed.place] = index;
    index = end;
    if (slot === NO_SLOT) continue;
    values[slot] = reading.value;
    reading.filled |= 1 << slot;
    // The field has seen the start of the literal after it, which is usually all of that.
    if (reading.stop === placed.follower && (end = takeUnits(reading, index + 1, placed.afterFollower!)) >= 0) {
      starts[SLOTS + ++at] = index;
      index = end;
    }
  }
  reading.index = index;
  return undefined;
}

/** The ways of a step that has been gone back to. */
interface Choice {
  readonly ways: readonly Way[];
  tried: number;
}

function choiceAt({ step, digits }: PlacedStep, reading: DateReading): Choice {
  const ways = step.ways(reading);
  // Plain digits may have been taken where the best way is an ordinal.
  return { ways, tried: digits && ways.length > 1 ? 0 : 1 };
}

/** After each setback, goes back to the last step that has another way. */
function retry(reader: DateReader, reading: DateReading, finish: Finish, setback: Setback): ZonedInstant | Setback {
  const choices = new Array<Choice | undefined>(reader.length);
  let furthest = setback;
  let at = (setback.taken ?? reader.length) - 1;
  for (let retries = MOST_RETRIES; at >= 0 && retries;) {
    const placed = reader[at]!;
    const index = (reading.index = reading.notes.starts[placed.place]!);
    const choice = placed.step.hasChoices ? (choices[at] ??= choiceAt(placed, reading)) : undefined;
    if (!choice || choice.tried >= choice.ways.length) {
      choices[at--] = undefined;
      continue;
    }
    retries--;
    reading.take(choice.ways[choice.tried++]);
    const result = record(reading, placed, index)
      ? (advance(reader, reading, at + 1) ?? finish(reading))
      : { problem: DISAGREES, index, reach: reading.index, taken: at + 1 };
    if ('time' in result) return result;
    if (result.reach > furthest.reach) furthest = result;
    at = (result.taken ?? reader.length) - 1;
  }
  return furthest;
}

export function search(reader: DateReader, reading: DateReading, finish: Finish): ZonedInstant | Setback {
  const result = advance(reader, reading, 0) ?? finish(reading);
  return 'time' in result ? result : retry(reader, reading, finish, result);
}
