import { illegal } from '../core/arguments.js';
import { DAY_MILLIS, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../core/time.js';

/** The name of a field of a {@link Calendar}. The class has a constant for each, such as `Calendar.DAY_OF_MONTH`. */
export type CalendarField =
  | 'era'
  | 'year'
  | 'month'
  | 'week-of-year'
  | 'week-of-month'
  | 'day-of-month'
  | 'day-of-year'
  | 'day-of-week'
  | 'day-of-week-in-month'
  | 'am-pm'
  | 'hour'
  | 'hour-of-day'
  | 'minute'
  | 'second'
  | 'millisecond'
  | 'zone-offset'
  | 'dst-offset'
  | 'year-woy'
  | 'dow-local'
  | 'extended-year'
  | 'julian-day'
  | 'milliseconds-in-day'
  | 'is-leap-month'
  | 'ordinal-month';

/** Accepts a value for a field, or an amount to move it by. */
export function checkAmount(value: unknown, what: string): number {
  if (!Number.isSafeInteger(value)) throw illegal(what, value, 'an integer');
  return value as number;
}

/** The fields of the time of day, each with the milliseconds in one of its units and its number of values. */
export const CLOCK_FIELDS = {
  'am-pm': { unit: 12 * HOUR_MILLIS, count: 2 },
  hour: { unit: HOUR_MILLIS, count: 12 },
  'hour-of-day': { unit: HOUR_MILLIS, count: 24 },
  minute: { unit: MINUTE_MILLIS, count: 60 },
  second: { unit: SECOND_MILLIS, count: 60 },
  millisecond: { unit: 1, count: 1000 },
  'milliseconds-in-day': { unit: 1, count: DAY_MILLIS },
} as const;

export type ClockField = keyof typeof CLOCK_FIELDS;

export function isClockField(field: CalendarField): field is ClockField {
  return Object.hasOwn(CLOCK_FIELDS, field);
}

/** The days in one unit of the fields that count days or weeks. */
export const DAYS_IN_UNIT: Readonly<Partial<Record<CalendarField, number>>> = {
  'week-of-year': 7,
  'week-of-month': 7,
  'day-of-week-in-month': 7,
  'day-of-month': 1,
  'day-of-year': 1,
  'day-of-week': 1,
  'dow-local': 1,
  'julian-day': 1,
};
