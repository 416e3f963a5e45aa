// Checks that a day agrees with every date field that was read.
import { quarterOf, isChinese, dayFields, type DayFields } from '../../../calendar/calendar-system.js';
import { dayOfWeek } from '../../../core/gregorian.js';
import { dayOfWeekInMonth, weekOfMonth, weekOfYear, yearOfWeek } from '../../../calendar/week.js';
import { ADAR } from '../../symbols/field-names.js';
import * as slots from '../reading.js';
import { LEAP, type Failure, type DateReading } from '../reading.js';
import { eraOf } from './years.js';

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

const YEAR_SLOTS = [slots.YEAR, slots.WEEK_YEAR, slots.EXTENDED_YEAR, slots.RELATED_YEAR, slots.JULIAN_DAY];

export function hasYear({ values }: DateReading): boolean {
  return YEAR_SLOTS.some((slot) => values[slot] !== undefined);
}

function sameYear(reading: DateReading, slot: number, actual: number): boolean {
  const year = reading.values[slot] ?? actual;
  return year === actual || ((reading.shortYears & (1 << slot)) !== 0 && year === actual % 100);
}

function sameMonth({ values, settings }: DateReading, fields: DayFields): boolean {
  const { system } = settings.layout;
  const { [slots.MONTH]: month, [slots.ORDINAL_MONTH]: ordinal } = values;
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

/** `isByWeek` says that the day was found by its week, whose first or last days may lie in another year. */
export function checkDay(reading: DateReading, epochDay: number, isByWeek: boolean): Failure | undefined {
  const { values, settings } = reading;
  const { system, weekRules } = settings.layout;
  const fields = dayFields(system, epochDay);
  const has = (slot: number): boolean => values[slot] !== undefined;
  const check = (slot: number, actual: number, name: string): Failure | undefined =>
    (values[slot] ?? actual) === actual ? undefined : reading.failure(slot, `The ${name} of that date is ${actual}`);

  if (!sameMonth(reading, fields)) {
    const problem = has(slots.DAY) ? 'That year has no such month' : 'That day is not in this month';
    return reading.failure(has(slots.MONTH) ? slots.MONTH : slots.ORDINAL_MONTH, problem);
  }
  const failure =
    (isByWeek && !has(slots.WEEK_YEAR) ? undefined : checkYear(reading, fields)) ??
    check(slots.DAY, fields.day, 'day') ??
    check(slots.DAY_OF_YEAR, fields.dayOfYear, 'day of the year') ??
    check(slots.QUARTER, quarterOf(fields) + 1, 'quarter') ??
    check(slots.WEEKDAY_IN_MONTH, dayOfWeekInMonth(fields.day), 'count of the weekday');
  // Without a year, a weekday or a week cannot contradict the day of a month.
  if (failure || (has(slots.DAY) && !hasYear(reading) && !reading.reference)) return failure;

  const weekday = dayOfWeek(epochDay);
  if (has(slots.WEEKDAY) && values[slots.WEEKDAY] !== weekday) {
    return reading.failure(slots.WEEKDAY, `That day is a ${WEEKDAYS[weekday - 1]!}`);
  }
  if (!has(slots.WEEK) && !has(slots.WEEK_OF_MONTH) && !has(slots.WEEK_YEAR)) return undefined;
  const weekYear = yearOfWeek(system, weekRules, epochDay, fields);
  return (
    check(slots.WEEK, weekOfYear(system, weekRules, epochDay, fields), 'week') ??
    check(slots.WEEK_OF_MONTH, weekOfMonth(weekRules, epochDay, fields.day), 'week of the month') ??
    (sameYear(reading, slots.WEEK_YEAR, weekYear) ? undefined : check(slots.WEEK_YEAR, weekYear, 'year of the week'))
  );
}
