// The fields of a duration as a caller gave them, and the rules that they must keep.
// https://tc39.es/ecma402/#sec-isvalidduration
import { illegal } from '../../core/arguments.js';
import { IllegalArgumentError } from '../../core/errors.js';
import { DAY, NANOSECOND, nanosFrom, NO_UNIT, noCounts, SECOND, UNITS, YEAR, type Duration } from '../duration.js';

/** By unit, with their signs; `undefined` for one that was left out. */
export type GivenFields = readonly (number | undefined)[];

/** Turns the value of a field that is present into a whole number, or throws. */
export type FieldReader = (value: unknown, name: string) => number;

/** Counts below this are within every limit, in any unit. */
const SURELY_VALID = 2 ** 32;
const TOO_MANY_NANOS = 2 ** 53 * 1e9;

/** Gives `undefined` for an object without any field. They are read in alphabetical order, as ECMA-402 demands. */
export function objectFields(object: object, read: FieldReader): GivenFields | undefined {
  const given = object as Readonly<Record<string, unknown>>;
  const field = (value: unknown, name: string): number | undefined => (value === undefined ? value : read(value, name));
  const days = field(given.days, 'days');
  const hours = field(given.hours, 'hours');
  const microseconds = field(given.microseconds, 'microseconds');
  const milliseconds = field(given.milliseconds, 'milliseconds');
  const minutes = field(given.minutes, 'minutes');
  const months = field(given.months, 'months');
  const nanoseconds = field(given.nanoseconds, 'nanoseconds');
  const seconds = field(given.seconds, 'seconds');
  const weeks = field(given.weeks, 'weeks');
  const years = field(given.years, 'years');
  const fields = [years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds];
  return fields.some((value) => value !== undefined) ? fields : undefined;
}

function checkSize(counts: readonly number[]): void {
  for (let unit = YEAR; unit < DAY; unit++) {
    if (counts[unit]! >= SURELY_VALID) throw illegal(`${UNITS[unit]}s`, counts[unit], 'fewer than 2 ** 32');
  }
  if (counts.includes(Infinity) || nanosFrom(counts, DAY) >= TOO_MANY_NANOS) {
    throw new IllegalArgumentError('The duration is too long. Its days and time must stay under 2 ** 53 seconds.');
  }
}

/** With `hidesZero`, a duration of zero has no text unless a unit is always shown. */
export function toDuration(fields: GivenFields, hidesZero: boolean): Duration {
  const counts = noCounts();
  let sign = 0;
  let isLarge = false;
  let zeroUnit = NO_UNIT;
  for (let unit = YEAR; unit < NO_UNIT; unit++) {
    const value = fields[unit];
    if (value === undefined) continue;
    // Of the units that were named, the nearest to seconds.
    if (unit <= SECOND || zeroUnit === NO_UNIT) zeroUnit = unit;
    if (!value) continue;
    if (value * sign < 0) throw illegal(`${UNITS[unit]}s`, value, 'the same sign in all fields of a duration');
    sign = Math.sign(value);
    counts[unit] = Math.abs(value);
    isLarge ||= counts[unit]! >= SURELY_VALID;
  }
  if (isLarge) checkSize(counts);
  return { counts, isNegative: sign < 0, zeroUnit: hidesZero ? NO_UNIT : zeroUnit, first: YEAR, last: NANOSECOND };
}
