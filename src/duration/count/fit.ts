// Fits a duration into a precision without a calendar, so that a day is 24 hours and a month has no length.
import { IllegalArgumentError } from '../../core/errors.js';
import { DAY, LENGTHS, MONTH, nanosFrom, NO_UNIT, UNITS, WEEK, YEAR, type Duration } from '../duration.js';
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

/** Turns a count that has just reached the next unit, such as 60 minutes, into that unit. */
function carry(counts: number[], from: number, { first, hasWeeks }: Precision): void {
  for (let unit = from; unit > first && unit !== WEEK; unit--) {
    if (unit === DAY && !hasWeeks && !counts[WEEK]) return;
    if (counts[unit] !== LENGTHS[unit - 1]! / LENGTHS[unit]!) return;
    counts[unit] = 0;
    counts[unit - 1]!++;
  }
}

function roundTo(unit: number, counts: number[], precision: Precision): void {
  const increment = unit === precision.finest ? precision.increment : 1;
  if (increment === 1 && !counts.some((count, other) => count && other > unit)) return;
  // Fewer days than a month or a year can have only decide which way it rounds. More would have to be converted.
  if (unit <= MONTH && nanosFrom(counts, WEEK) >= (unit === YEAR ? LONGEST_YEAR : LENGTHS[MONTH]!)) {
    throw noFixedLength('so many days', unit);
  }
  const before = counts[unit];
  const nanos = nanosFrom(counts, unit);
  const step = BigInt(LENGTHS[unit]! * increment);
  counts[unit] = (Number(nanos / step) + Number(roundsUp(precision.rounding, nanos % step, step))) * increment;
  for (let smaller = unit + 1; smaller < NO_UNIT; smaller++) counts[smaller] = 0;
  if (counts[unit] !== before) carry(counts, unit, precision);
}

/** Changes the counts in place. Those within the precision stay as they are, however large. */
export function fit({ counts, isNegative, zeroUnit }: Duration, precision: Precision): Duration {
  const { first, last, finest, maximumUnits } = precision;
  moveDownTo(first, counts);
  const allowed = lastAllowedUnit(counts, maximumUnits);
  roundTo(Math.min(allowed, finest), counts, precision);
  return { counts, isNegative: isNegative && counts.some(Boolean), zeroUnit, first, last: Math.min(allowed, last) };
}
