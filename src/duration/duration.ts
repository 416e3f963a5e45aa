// A duration as the stages hand it on. A unit is its place in UNITS, so a larger unit is a smaller number.
import type { DurationUnit } from './types.js';

export const UNITS: readonly DurationUnit[] = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
];

export const YEAR = 0;
export const MONTH = 1;
export const WEEK = 2;
export const DAY = 3;
export const HOUR = 4;
export const MINUTE = 5;
export const SECOND = 6;
export const MILLISECOND = 7;
export const MICROSECOND = 8;
export const NANOSECOND = 9;
export const NO_UNIT = 10;

/** Each unit in nanoseconds. A month has no one length: it stands here at its longest, and a year as twelve of those. */
export const LENGTHS: readonly number[] = [321_408e11, 26_784e11, 6048e11, 864e11, 36e11, 6e10, 1e9, 1e6, 1e3, 1];

export interface Duration {
  /** By unit, without the sign. */
  readonly counts: number[];
  readonly isNegative: boolean;
  /** The unit in which to write it if it is zero, or NO_UNIT to write nothing. */
  readonly zeroUnit: number;
  /** The largest and the smallest unit that may be shown. The counts outside them are zero. */
  readonly first: number;
  readonly last: number;
}

export function noCounts(): number[] {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/** The exact sum of the counts from `unit` down, in nanoseconds. */
export function nanosFrom(counts: readonly number[], unit: number): bigint {
  let sum = 0n;
  for (; unit < NO_UNIT; unit++) if (counts[unit]) sum += BigInt(counts[unit]!) * BigInt(LENGTHS[unit]!);
  return sum;
}
