// Fits a duration into a precision without a calendar, so that a day is 24 hours and a month has no length.
import { IllegalArgumentError } from '../../core/errors.js';
import { DAY, LENGTHS, MONTH, nanosFrom, UNITS, WEEK, YEAR, type Duration } from '../duration.js';
import { lastAllowedUnit, roundsUp, type Precision } from './precision.js';

const LONGEST_YEAR = 366 * 864e11;

export function noFixedLength(from: string, to: number): IllegalArgumentError {
  return new IllegalArgumentError(
    `Cannot count ${from} in ${UNITS[to]}s, as months and years vary in length. Use formatBetween, or other units.`,
  );
}

function moveDownTo(first: number, counts: number[]): void {
  for (let unit = YEAR; unit < first; unit++) {
    if (!counts[unit]) continue;
    if (unit <= MONTH && first > MONTH) throw noFixedLength(`${UNITS[unit]}s`, first);
    counts[first]! += counts[unit]! * (LENGTHS[unit]! / LENGTHS[first]!);
    counts[unit] = 0;
  }
}

/** Turns a count that has grown to the next unit, such as 60 minutes, into that unit. One given so large stays. */
function carry(counts: number[], given: readonly number[], from: number, { first, hasWeeks }: Precision): void {
  for (let unit = from; unit > first && unit !== WEEK; unit--) {
    if (unit === DAY && !hasWeeks && !counts[WEEK]) return;
    const full = LENGTHS[unit - 1]! / LENGTHS[unit]!;
    if (given[unit]! >= full || counts[unit]! < full) return;
    counts[unit - 1]! += Math.floor(counts[unit]! / full);
    counts[unit]! %= full;
  }
}

const hasCountsAfter = (unit: number, counts: readonly number[]): boolean =>
  counts.some((count, other) => count && other > unit);

function roundedTo(unit: number, given: number[], precision: Precision): number[] {
  const increment = unit === precision.finest ? precision.increment : 1;
  if (increment === 1 && !hasCountsAfter(unit, given)) return given;
  // Fewer days than a month or a year can have only decide which way it rounds. More would have to be converted.
  if (unit <= MONTH && nanosFrom(given, WEEK) >= (unit === YEAR ? LONGEST_YEAR : LENGTHS[MONTH]!)) {
    throw noFixedLength('so many days', unit);
  }
  const nanos = nanosFrom(given, unit);
  const step = BigInt(LENGTHS[unit]! * increment);
  const counts = given.map((count, other) => (other < unit ? count : 0));
  counts[unit] = (Number(nanos / step) + Number(roundsUp(precision.rounding, nanos % step, step))) * increment;
  carry(counts, given, unit, precision);
  // What is carried can fill one unit too many.
  const allowed = lastAllowedUnit(counts, precision.maximumUnits);
  return hasCountsAfter(allowed, counts) ? roundedTo(allowed, given, precision) : counts;
}

/** It may change the given counts. Those within the precision stay as they are, however large. */
export function fit({ counts: given, isNegative, zeroUnit }: Duration, precision: Precision): Duration {
  const { first, last, finest, maximumUnits } = precision;
  moveDownTo(first, given);
  const allowed = lastAllowedUnit(given, maximumUnits);
  const counts = roundedTo(Math.min(allowed, finest), given, precision);
  return { counts, isNegative: isNegative && counts.some(Boolean), zeroUnit, first, last: Math.min(allowed, last) };
}
