import { illegal } from '../core/arguments.js';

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

export const HOUR_MILLIS = 3_600_000;

/** The fields of the time of day, each with the milliseconds in one of its units and its number of values. */
export const CLOCK_FIELDS = {
  'am-pm': [43_200_000, 2],
  hour: [3_600_000, 12],
  'hour-of-day': [3_600_000, 24],
  minute: [60_000, 60],
  second: [1000, 60],
  millisecond: [1, 1000],
  'milliseconds-in-day': [1, 86_400_000],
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
