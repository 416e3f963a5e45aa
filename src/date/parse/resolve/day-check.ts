// Checks that a day agrees with every date field that was read.
import { quarterOf, isChinese, dayFields, type DayFields } from '../../../calendar/calendar-system.js';
import { dayOfWeek } from '../../../core/gregorian.js';
import { dayOfWeekInMonth, weekOfMonth, weekOfYear, yearOfWeek } from '../../../calendar/week.js';
import { ADAR } from '../../symbols/field-names.js';
import * as slots from '../reading.js';
import { LEAP, type Failure, type DateReading } from '../reading.js';
import { eraOf } from './years.js';

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

const YEAR_SLOTS =
  (1 << slots.YEAR) |
  (1 << slots.WEEK_YEAR) |
  (1 << slots.EXTENDED_YEAR) |
  (1 << slots.RELATED_YEAR) |
  (1 << slots.JULIAN_DAY);

export const hasYear = ({ filled }: DateReading): boolean => (filled & YEAR_SLOTS) !== 0;

function check(reading: DateReading, slot: number, actual: number, name: string): Failure | undefined {
  return (reading.values[slot] ?? actual) === actual
    ? undefined
    : reading.failure(slot, `The ${name} of that date is ${actual}`);
}

function sameYear(reading: DateReading, slot: number, actual: number): boolean {
  const year = reading.values[slot] ?? actual;
  return year === actual || ((reading.shortYears & (1 << slot)) !== 0 && year === actual % 100);
}

function sameMonth({ values, settings }: DateReading, fields: DayFields): boolean {
  const { system } = settings.layout;
  const month = values[slots.MONTH];
  const ordinal = values[slots.ORDINAL_MONTH];
  if (ordinal !== undefined && ordinal !== system.ordinalMonth(fields.extendedYear, fields.month, false)) return false;
  if (month === ADAR + LEAP && system.type === 'hebrew')
    return fields.month === ADAR && system.isLeapYear(fields.extendedYear);
  return month === undefined || month === fields.month + (fields.isLeapMonth ? LEAP : 0);
}

function checkYear(reading: DateReading, fields: DayFields): Failure | undefined {
  const { values, settings } = reading;
  const { system } = settings.layout;
  const checksEra = values[slots.ERA] !== undefined || (values[slots.YEAR] !== undefined && !isChinese(system.type));
  if ((checksEra && fields.era !== eraOf(reading)) || !sameYear(reading, slots.YEAR, fields.year)) {
    return reading.failure(
      values[slots.YEAR] === undefined ? slots.ERA : slots.YEAR,
      'That day is not in this year and era',
    );
  }
  const related = values[slots.RELATED_YEAR];
  if (related !== undefined && related !== system.relatedYear(fields)) {
    return reading.failure(slots.RELATED_YEAR, `That day is in ${system.relatedYear(fields)}`);
  }
  return sameYear(reading, slots.EXTENDED_YEAR, fields.extendedYear)
    ? undefined
    : reading.failure(slots.EXTENDED_YEAR, `That day is in ${fields.extendedYear}`);
}

function checkWeeks(reading: DateReading, epochDay: number, fields: DayFields): Failure | undefined {
  const { system, weekRules } = reading.settings.layout;
  const weekYear = yearOfWeek(system, weekRules, epochDay, fields);
  return (
    check(reading, slots.WEEK, weekOfYear(system, weekRules, epochDay, fields), 'week') ??
    check(reading, slots.WEEK_OF_MONTH, weekOfMonth(weekRules, epochDay, fields.day), 'week of the month') ??
    (sameYear(reading, slots.WEEK_YEAR, weekYear)
      ? undefined
      : check(reading, slots.WEEK_YEAR, weekYear, 'year of the week'))
  );
}

/** `isByWeek` says that the day was found by its week, whose first or last days may lie in another year. */
export function checkDay(reading: DateReading, epochDay: number, isByWeek: boolean): Failure | undefined {
  const fields = dayFields(reading.settings.layout.system, epochDay);
  if (!sameMonth(reading, fields)) {
    const problem = reading.has(slots.DAY) ? 'That year has no such month' : 'That day is not in this month';
    return reading.failure(reading.has(slots.MONTH) ? slots.MONTH : slots.ORDINAL_MONTH, problem);
  }
  const failure =
    (isByWeek && !reading.has(slots.WEEK_YEAR) ? undefined : checkYear(reading, fields)) ??
    check(reading, slots.DAY, fields.day, 'day') ??
    check(reading, slots.DAY_OF_YEAR, fields.dayOfYear, 'day of the year') ??
    check(reading, slots.QUARTER, quarterOf(fields) + 1, 'quarter') ??
    check(reading, slots.WEEKDAY_IN_MONTH, dayOfWeekInMonth(fields.day), 'count of the weekday');
  // Without a year, a weekday or a week cannot contradict the day of a month.
  if (failure || (reading.has(slots.DAY) && !hasYear(reading) && !reading.reference)) return failure;

  if (reading.has(slots.WEEKDAY) && reading.values[slots.WEEKDAY] !== dayOfWeek(epochDay))
    return reading.failure(slots.WEEKDAY, `That day is a ${WEEKDAYS[dayOfWeek(epochDay) - 1]!}`);
  const hasWeek = reading.has(slots.WEEK) || reading.has(slots.WEEK_OF_MONTH) || reading.has(slots.WEEK_YEAR);
  return hasWeek ? checkWeeks(reading, epochDay, fields) : undefined;
}
