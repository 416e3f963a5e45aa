import { hasMethod, illegal } from '../core/arguments.js';
import { IllegalArgumentError } from '../core/errors.js';
import { isFieldObject, readFieldObject } from './input/field-object.js';
import { readIsoText } from './input/iso-text.js';
import { checkTime, WallTime } from './input/wall-fields.js';
import { wallTimeToInstant, type OffsetSource } from './wall-time.js';

/**
 * A `Date`, epoch milliseconds, a `Calendar`, an ISO 8601 string, or an object of Temporal, Luxon, Day.js or moment. A
 * value without an offset, such as `'2023-10-15'` or a `PlainDate`, is wall time in the zone of whatever receives it. A
 * format shows only the fields that a partial value has, such as `'2023-10'`, `'14:30'` or a `PlainMonthDay`.
 *
 * @example
 * ```ts
 * TimeZone.getTimeZone('Europe/Berlin').inDaylightTime('2023-10-15'); // true
 * DateFormat.getDateInstance(DateFormat.LONG, 'en').format('2023-10'); // "October 2023"
 * ```
 */
export type DateInput =
  | Date
  | number
  | string
  | { getTimeInMillis(): number }
  | { readonly epochMilliseconds: number }
  | { toDate(): Date }
  | { toJSDate(): Date }
  | { readonly year: number; readonly month: number; readonly day?: number }
  | { readonly monthCode: string; readonly day: number }
  | { readonly hour: number; readonly minute: number };

/** Also knows a Date of another realm. */
const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

/** Checks a date, and gives its instant, or its wall time if it has no offset. */
export function readDate(input: DateInput | WallTime): number | WallTime {
  if (typeof input === 'number') return checkTime(input);
  if (input instanceof Date) return checkTime(input.getTime());
  return typeof input === 'string' ? readIsoText(input) : readObject(input);
}

function readObject(input: unknown): number | WallTime {
  if (input instanceof WallTime) return input;
  if (typeof input === 'object' && input) {
    const value = input as Record<string, unknown>;
    if (typeof value.getTimeInMillis === 'function') return checkTime(value.getTimeInMillis());
    if (value.getTime && isDate(input)) return checkTime(input.getTime());
    if ('epochMilliseconds' in value) return checkTime(value.epochMilliseconds);
    if (isFieldObject(value)) return readFieldObject(value);
    // Luxon has the first method; Day.js and moment have the second.
    const method = hasMethod(value, 'toJSDate') ? value.toJSDate : value.toDate;
    const date: unknown = typeof method === 'function' && method.call(value);
    if (isDate(date)) return checkTime(date.getTime());
  }
  throw illegal('date', input, 'a Date, epoch milliseconds, a Calendar, a Temporal object or an ISO 8601 string');
}

/** As `readDate`, where a point in time is needed. A year, a month or a day stands for its start. */
export function readPointInTime(input: DateInput | WallTime): number | WallTime {
  const date = readDate(input);
  if (typeof date === 'object' && (date.kind === 'time' || date.kind === 'month-day')) {
    throw new IllegalArgumentError(`A ${date.kind} alone is no point in time. Give a date with a year.`);
  }
  return date;
}

/** Checks a date, and gives its epoch milliseconds. `zone` places a value that has no offset. */
export function toInstant(input: DateInput | WallTime, zone: OffsetSource): number {
  if (typeof input === 'number') return checkTime(input);
  const date = readPointInTime(input);
  return typeof date === 'number' ? date : checkTime(wallTimeToInstant(zone, date.wallMillis));
}

/** As `toInstant`, but it also keeps the wall time of a value that has no offset. */
export function placeDate(input: DateInput, zone: OffsetSource): { time: number; wall?: WallTime } {
  const date = readDate(input);
  return typeof date === 'number' ? { time: date } : { time: toInstant(date, zone), wall: date };
}
