// What a date is read into: an instant, or the fields of a clock and calendar in no particular zone.
import { illegal } from '../../core/arguments.js';
import { gregorianEpochDay } from '../../core/gregorian.js';
import { DAY_MILLIS, HOUR_MILLIS, MAX_TIME, MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';

/** A value that does not name a day. A format must not show the fields that it lacks. */
export type PartialKind = 'year' | 'year-month' | 'month-day' | 'time';
export type WallTimeKind = PartialKind | 'date' | 'date-time';

export function checkTime(time: unknown): number {
  if (typeof time === 'number' && Math.abs(time) <= MAX_TIME) return Math.floor(time) + 0;
  throw illegal('date', time, 'a valid date, within 8.64e15 milliseconds of 1970');
}

/** A reading of a clock whose zone is not known yet. */
export class WallTime {
  /** Counted from 1970-01-01T00:00 on that clock. The fields that the value lacks hold stand-ins. */
  readonly wallMillis: number;
  readonly kind: WallTimeKind;
  /** The type of the calendar whose year or month a partial value names. */
  readonly calendar: string;

  constructor(wallMillis: number, kind: WallTimeKind, calendar = 'iso8601') {
    // Within a day of either end of the range, only the zone can tell.
    if (!(Math.abs(wallMillis) < MAX_TIME + DAY_MILLIS)) checkTime(wallMillis);
    // 24:00 has no next day to move to.
    this.wallMillis = kind === 'time' ? wallMillis % DAY_MILLIS : wallMillis;
    this.kind = kind;
    this.calendar = calendar;
  }
}

/** An instant has one too, and is passed as `undefined`. */
export function hasTimeOfDay(wall: WallTime | undefined): boolean {
  return !wall || wall.kind === 'date-time';
}

/** Takes integers: the year, month, day, hour, minute, second and millisecond, or the first of them; gives NaN if there is no such time. */
export function wallMillisOf(fields: readonly (number | undefined)[]): number {
  const {
    0: year = 0,
    1: month = 1,
    2: day = 1,
    3: hour = 0,
    4: minute = 0,
    5: second = 0,
    6: millisecond = 0,
  } = fields;
  const epochDay = gregorianEpochDay(year, month - 1, day);
  // As in Temporal, a leap second is read as the second before it.
  const clock = hour * HOUR_MILLIS + minute * MINUTE_MILLIS + Math.min(second, 59) * SECOND_MILLIS + millisecond;
  const dayExists =
    month >= 1 && month <= 12 && day >= 1 && (day <= 28 || epochDay < gregorianEpochDay(year, month, 1));
  const timeExists =
    Math.min(hour, minute, second, millisecond) >= 0 &&
    clock <= DAY_MILLIS &&
    minute < 60 &&
    second <= 60 &&
    millisecond < 1000;
  return dayExists && timeExists ? epochDay * DAY_MILLIS + clock : NaN;
}
