import { illegal } from '../core/arguments.js';
import { DAY_MILLIS } from './calendar-system.js';
import { CLOCK_FIELDS, DAYS_IN_UNIT, isClockField, type CalendarField } from './fields.js';
import { fieldLimits, firstWeekStart, lastDayOfMonth } from './limits.js';
import { checkResult, fieldValue, instantOn, ordinalMonthOf, type Moment } from './moment.js';

export function checkCountsTime(field: CalendarField): void {
  if (field === 'zone-offset' || field === 'dst-offset' || field === 'is-leap-month') {
    throw illegal('calendar field', field, 'a field that counts time, such as "month" or "hour-of-day"');
  }
}

/** The moment's day of the month and time of day in another month, or the last day of that month if it is too short. */
export function inMonth(moment: Moment, extendedYear: number, ordinal: number): number {
  const { system, date } = moment;
  const day = Math.min(date.day, lastDayOfMonth(system, extendedYear, ordinal));
  return instantOn(moment, system.epochDay(extendedYear, ordinal, day));
}

export function inYear(moment: Moment, extendedYear: number): number {
  const { system, date } = moment;
  return inMonth(moment, extendedYear, system.ordinalMonth(extendedYear, date.month, date.isLeapMonth));
}

/** The same week and day of the week in another year of weeks. */
export function inYearOfWeeks(moment: Moment, extendedYear: number): number {
  const shift = firstWeekStart(moment, extendedYear) - firstWeekStart(moment, fieldValue(moment, 'year-woy'));
  return instantOn(moment, moment.epochDay + shift);
}

// Moves the wall time, and stays as near to the elapsed time as a repeated hour allows. A zone that jumps by a whole
// day has kept its time of day, so that part of a change of offset is left alone.
function addWallTime(moment: Moment, millis: number): number {
  const { zone } = moment;
  const elapsed = checkResult(moment.time + millis);
  const offset = zone.getOffset(elapsed);
  const time = checkResult(elapsed + ((moment.offset - offset) % DAY_MILLIS));
  return zone.getOffset(time) === offset ? time : instantOn(moment, 0, time + offset);
}

export function addToField(moment: Moment, field: CalendarField, amount: number): number {
  checkCountsTime(field);
  if (amount === 0) return moment.time;
  const { system, date } = moment;
  if (field === 'am-pm') return addWallTime(moment, amount * CLOCK_FIELDS[field][0]);
  if (isClockField(field)) return checkResult(moment.time + amount * CLOCK_FIELDS[field][0]);
  switch (field) {
    case 'era': {
      const [first, , , last] = fieldLimits(moment, field);
      const era = Math.max(first, Math.min(date.era + amount, last));
      return inYear(moment, system.extendedYear(era, date.year));
    }
    case 'year':
    case 'extended-year':
      return inYear(moment, date.extendedYear + amount);
    case 'year-woy':
      return inYearOfWeeks(moment, fieldValue(moment, field) + amount);
    case 'month':
    case 'ordinal-month':
      return inMonth(moment, date.extendedYear, ordinalMonthOf(moment) + amount);
    default:
      return addWallTime(moment, amount * DAYS_IN_UNIT[field]! * DAY_MILLIS);
  }
}
