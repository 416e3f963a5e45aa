import { illegal } from '../core/arguments.js';
import { gregorianEpochDay } from '../core/gregorian.js';
import { DAY_MILLIS, HOUR_MILLIS, MAX_TIME, MINUTE_MILLIS, SECOND_MILLIS } from '../core/time.js';
import { parseOffset } from './offset-text.js';
import { wallTimeToInstant, type OffsetSource } from './wall-time.js';

/**
 * A `Date`, epoch milliseconds, a `Calendar`, a Temporal object or an ISO 8601 string. A value without an offset, such
 * as `'2023-10-15'` or a `PlainDate`, is wall time in the zone of whatever receives it.
 *
 * @example
 * ```ts
 * TimeZone.getTimeZone('Europe/Berlin').inDaylightTime('2023-10-15'); // true
 * ```
 */
export type DateInput =
  | Date
  | number
  | string
  | { getTimeInMillis(): number }
  | { readonly epochMilliseconds: number }
  | { readonly year: number; readonly month: number; readonly day?: number }
  | { readonly monthCode: string; readonly day: number }
  | { readonly hour: number; readonly minute: number };

/** A reading of a clock whose zone is not known yet, counted from 1970-01-01T00:00 on that clock. */
export interface WallTime {
  readonly wallMillis: number;
}

// The date, the time and the offset, each with all of its separators or none, then Temporal's annotations.
const ISO_8601 =
  /^(\d{4}|(?!-0{6})[+-]\d{6})(?:-(\d\d)|(-?)(\d\d)\3(\d\d)(?:[T ](\d\d)(?:(:?)(\d\d)(?:\7(\d\d)(?:[.,](\d{1,9}))?)?)?(Z|[-+−]\d\d(?::?\d\d){0,2})?)?)?(\[!?[\w/:+-]{1,64}\])?(?:\[!?u-ca=[\w-]{1,32}\])?$/i;
/** Where Temporal puts a month and day that have no year. */
const LEAP_YEAR = 1972;

export function checkTime(time: unknown): number {
  if (typeof time === 'number' && Math.abs(time) <= MAX_TIME) return Math.floor(time) + 0;
  throw illegal('date', time, 'a valid date, within 8.64e15 milliseconds of 1970');
}

/** Takes the year, month, day, hour, minute, second and millisecond; gives NaN if there is no such time. */
function wallMillisOf(fields: readonly unknown[]): number {
  if (!fields.every(Number.isInteger)) return NaN;
  const [year = 0, ...others] = fields as number[];
  const [month = 0, day = 0, hour = 0, minute = 0, second = 0, millisecond = 0] = others;
  const epochDay = gregorianEpochDay(year, month - 1, day);
  const clock = hour * HOUR_MILLIS + minute * MINUTE_MILLIS + second * SECOND_MILLIS + millisecond;
  const dayExists = month >= 1 && month <= 12 && day >= 1 && epochDay < gregorianEpochDay(year, month, 1);
  const timeExists =
    Math.min(...others) >= 0 && clock <= DAY_MILLIS && minute < 60 && second < 60 && millisecond < 1000;
  return dayExists && timeExists ? epochDay * DAY_MILLIS + clock : NaN;
}

function wallTime(wallMillis: number): WallTime {
  // Within a day of either end of the range, only the zone can tell.
  if (!(Math.abs(wallMillis) < MAX_TIME + DAY_MILLIS)) checkTime(wallMillis);
  return { wallMillis };
}

function readText(text: string): number | WallTime {
  const [
    ,
    year,
    loneMonth = 1,
    ,
    month = loneMonth,
    day = 1,
    hour = 0,
    ,
    minute = 0,
    second = 0,
    fraction = '',
    ...rest
  ] = ISO_8601.exec(text) ?? [];
  const [offsetText, zoneName] = rest;
  const offset = /^z?$/i.test(offsetText ?? '') ? 0 : parseOffset(offsetText!);
  if (!year || offset === undefined || (zoneName && !offsetText)) {
    throw illegal('date', text, 'ISO 8601, such as "2023-10-15", "2023-10-15T14:30" or "2023-10-15T14:30:00+02:00"');
  }
  const wallMillis = wallMillisOf([year, month, day, hour, minute, second, `${fraction}000`.slice(0, 3)].map(Number));
  if (Number.isNaN(wallMillis)) throw illegal('date', text, 'a day and a time of day that exist');
  return offsetText ? checkTime(wallMillis - offset) : wallTime(wallMillis);
}

function readPlainTemporal(value: Record<string, unknown>): number | WallTime {
  // In another calendar the fields are that calendar's, but the text is still ISO 8601.
  const calendar = value.calendarId ?? value.calendar ?? 'iso8601';
  if (calendar !== 'iso8601' && typeof value.toString === 'function') return readText(String(value));
  const { year, month, monthCode, day, hour = 0, minute = 0, second = 0, millisecond = 0 } = value;
  let date = [year, month, day ?? 1];
  if (year === undefined && typeof monthCode === 'string') date = [LEAP_YEAR, Number(monthCode.slice(1)), day];
  else if ((year ?? month ?? day) === undefined) date = [1970, 1, 1];
  const wallMillis = wallMillisOf([...date, hour, minute, second, millisecond]);
  if (Number.isNaN(wallMillis)) throw illegal('date', value, 'whole-number fields of a day and a time that exist');
  return wallTime(wallMillis);
}

/** Checks a date, and gives its instant, or its wall time if it has no offset. */
export function readDate(input: DateInput | WallTime): number | WallTime {
  if (typeof input === 'number') return checkTime(input);
  if (typeof input === 'string') return readText(input);
  if (typeof input === 'object' && input) {
    const value = input as Record<string, unknown>;
    if (typeof value.getTimeInMillis === 'function') return checkTime(value.getTimeInMillis());
    if (Object.prototype.toString.call(input) === '[object Date]') return checkTime((input as Date).getTime());
    if ('epochMilliseconds' in value) return checkTime(value.epochMilliseconds);
    if (typeof value.wallMillis === 'number') return wallTime(value.wallMillis);
    // Other libraries' zoned dates have the same fields as a PlainDateTime, but are not wall times.
    const isPlain = !('offset' in value || 'timeZone' in value);
    if (isPlain && typeof (value.year ?? value.day ?? value.hour) === 'number') return readPlainTemporal(value);
  }
  throw illegal('date', input, 'a Date, epoch milliseconds, a Calendar, a Temporal object or an ISO 8601 string');
}

/** Checks a date, and gives its epoch milliseconds. `zone` places a value that has no offset. */
export function toInstant(input: DateInput | WallTime, zone: OffsetSource): number {
  if (typeof input === 'number') return checkTime(input);
  if (input instanceof Date) return checkTime(input.getTime());
  const date = readDate(input);
  return typeof date === 'number' ? date : checkTime(wallTimeToInstant(zone, date.wallMillis));
}
