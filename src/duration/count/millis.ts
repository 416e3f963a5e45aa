// Counts a number of milliseconds in larger units.
import { illegal } from '../../core/arguments.js';
import { fractionDigits, toDecimal, type NumberInput } from '../../number/decimal/decimal.js';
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
  const { first, last, finest, hasWeeks } = precision;
  if (last <= MONTH) throw noFixedLength('milliseconds', last);
  const counts = noCounts();
  const size = Math.abs(millis);
  // Binary fractions are not exact, so one that is shown is taken from the decimal digits, to the nearest nanosecond.
  const fraction = finest > MILLISECOND ? Number(`0.${fractionDigits(toDecimal(size))}`) : size % 1;
  const nanos = Math.round(fraction * 1e6);
  spreadMillis(counts, Math.floor(size) + Math.floor(nanos / 1e6), hasWeeks ? WEEK : DAY);
  counts[MICROSECOND] = Math.floor(nanos / 1000) % 1000;
  counts[NANOSECOND] = nanos % 1000;
  return fit({ counts, isNegative: millis < 0, zeroUnit: SECOND, first, last }, precision);
}
