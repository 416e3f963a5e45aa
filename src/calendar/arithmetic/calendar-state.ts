import { checkOneOf } from '../../core/arguments.js';
import { IllegalArgumentError } from '../../core/errors.js';
import { dayOfWeek } from '../../core/gregorian.js';
import { DAY_MILLIS, MAX_TIME } from '../../core/time.js';
import { wallTimeToInstant } from '../../zone/wall-time.js';
import { dayFields, JULIAN_DAY_OF_EPOCH, type DayFields } from '../calendar-system.js';
import { CLOCK_FIELDS, type CalendarField, type ClockField } from '../fields.js';
import type { CalendarSettings } from '../calendar-settings.js';
import { dayOfWeekInMonth, localDayOfWeek, weekOfMonth, weekOfYear, yearOfWeek } from '../week.js';

/** A calendar's settings and instant, with the fields that follow from them. The arithmetic takes one of these and gives a new instant. */
export interface CalendarState extends CalendarSettings {
  readonly time: number;
  readonly offset: number;
  readonly epochDay: number;
  readonly millisInDay: number;
  readonly date: Readonly<DayFields>;
}

export function checkResult(time: number): number {
  if (Math.abs(time) <= MAX_TIME) return time;
  throw new IllegalArgumentError(
    `The result, ${time} milliseconds from 1970, is beyond the 8.64e15 that a Date can hold. Use a smaller value.`,
  );
}

export function stateAt(settings: CalendarSettings, time: number): CalendarState {
  const { system, weekRules, zone, repeated, skipped, lenient } = settings;
  const offset = zone.getOffset(checkResult(time));
  const epochDay = Math.floor((time + offset) / DAY_MILLIS);
  const millisInDay = time + offset - epochDay * DAY_MILLIS;
  const date = dayFields(system, epochDay);
  return { system, weekRules, zone, repeated, skipped, lenient, time, offset, epochDay, millisInDay, date };
}

/** The instant of a wall time, by default the state's own time of day on another day. */
export function instantOn(state: CalendarState, epochDay: number, millisInDay = state.millisInDay): number {
  const { zone, repeated, skipped } = state;
  return checkResult(wallTimeToInstant(zone, epochDay * DAY_MILLIS + millisInDay, repeated, skipped));
}

export function ordinalMonthOf({ system, date }: CalendarState): number {
  return system.ordinalMonth(date.extendedYear, date.month, date.isLeapMonth);
}

function clockValue({ millisInDay }: CalendarState, field: ClockField): number {
  const { unit, count } = CLOCK_FIELDS[field];
  return Math.floor(millisInDay / unit) % count;
}

const READERS: Readonly<Record<CalendarField, (state: CalendarState) => number>> = {
  era: ({ date }) => date.era,
  year: ({ date }) => date.year,
  month: ({ date }) => date.month,
  'week-of-year': ({ system, weekRules, epochDay, date }) => weekOfYear(system, weekRules, epochDay, date),
  'week-of-month': ({ weekRules, epochDay, date }) => weekOfMonth(weekRules, epochDay, date.day),
  'day-of-month': ({ date }) => date.day,
  'day-of-year': ({ date }) => date.dayOfYear,
  'day-of-week': ({ epochDay }) => dayOfWeek(epochDay),
  'day-of-week-in-month': ({ date }) => dayOfWeekInMonth(date.day),
  'am-pm': (state) => clockValue(state, 'am-pm'),
  hour: (state) => clockValue(state, 'hour'),
  'hour-of-day': (state) => clockValue(state, 'hour-of-day'),
  minute: (state) => clockValue(state, 'minute'),
  second: (state) => clockValue(state, 'second'),
  millisecond: (state) => clockValue(state, 'millisecond'),
  'zone-offset': ({ zone, time }) => zone.getOffsets(time).rawOffset,
  'dst-offset': ({ zone, time }) => zone.getOffsets(time).dstOffset,
  'year-woy': ({ system, weekRules, epochDay, date }) => yearOfWeek(system, weekRules, epochDay, date),
  'dow-local': ({ weekRules, epochDay }) => localDayOfWeek(weekRules, epochDay),
  'extended-year': ({ date }) => date.extendedYear,
  'julian-day': ({ epochDay }) => epochDay + JULIAN_DAY_OF_EPOCH,
  'milliseconds-in-day': ({ millisInDay }) => millisInDay,
  'is-leap-month': ({ date }) => Number(date.isLeapMonth),
  'ordinal-month': ordinalMonthOf,
};

export function checkField(field: unknown): CalendarField {
  if (typeof field === 'string' && Object.hasOwn(READERS, field)) return field as CalendarField;
  return checkOneOf(field, Object.keys(READERS) as CalendarField[], 'calendar field');
}

export function fieldValue(state: CalendarState, field: CalendarField): number {
  // Adding 0 turns the -0 of some calculations into 0.
  return READERS[field](state) + 0;
}
