// Counts a number of milliseconds in larger units.
import { illegal } from '../../core/arguments.js';
import { toDecimal, type NumberInput } from '../../number/decimal/decimal.js';
import {
  DAY,
  LENGTHS,
  MICROSECOND,
  MILLISECOND,
  MONTH,
  NANOSECOND,
  noCounts,
  SECOND,
  WEEK,
  type Duration,
} from '../duration.js';
import { fit, noFixedLength } from './fit.js';
import type { Precision } from './precision.js';

export function millisIn(unit: number): number {
  return LENGTHS[unit]! / 1e6;
}

/** Sets the counts from `largest` to milliseconds. `millis` is whole and not negative. */
export function spreadMillis(counts: number[], millis: number, largest: number): void {
  for (let unit = largest; unit <= MILLISECOND; unit++) {
    const length = millisIn(unit);
    const rest = millis % length;
    counts[unit] = (millis - rest) / length;
    millis = rest;
  }
}

export function checkMillis(input: NumberInput): number {
  // It refuses what `Number` would take for zero, such as null and an empty string.
  if (typeof input !== 'number') toDecimal(input);
  const millis = Number(input);
  if (Math.abs(millis) <= Number.MAX_SAFE_INTEGER) return millis;
  throw illegal('milliseconds', input, 'a finite number below 2 ** 53');
}

export function countMillis(millis: number, precision: Precision): Duration {
  const { first, last, hasWeeks } = precision;
  if (last <= MONTH) throw noFixedLength('milliseconds', last);
  const counts = noCounts();
  const size = Math.abs(millis);
  // To the nearest nanosecond first, since binary fractions are not exact: 0.3 is a little less than 300 microseconds.
  const nanos = Math.round((size % 1) * 1e6);
  spreadMillis(counts, Math.floor(size) + Math.floor(nanos / 1e6), hasWeeks ? WEEK : DAY);
  counts[MICROSECOND] = Math.floor(nanos / 1000) % 1000;
  counts[NANOSECOND] = nanos % 1000;
  return fit({ counts, isNegative: millis < 0, zeroUnit: SECOND, first, last }, precision);
}
