import { illegal } from '../../core/arguments.js';
import { DAY_MILLIS } from '../../core/time.js';
import { CLOCK_FIELDS, DAYS_IN_UNIT, isClockField, type CalendarField } from '../fields.js';
import { fieldLimits, firstWeekStart, lastDayOfMonth } from './limits.js';
import { checkResult, fieldValue, instantOn, ordinalMonthOf, type CalendarState } from './calendar-state.js';

export function checkCountsTime(field: CalendarField): void {
  if (field === 'zone-offset' || field === 'dst-offset' || field === 'is-leap-month') {
    throw illegal('calendar field', field, 'a field that counts time, such as "month" or "hour-of-day"');
  }
}

/** The same day of the month and time of day in another month, or the last day of that month if it is too short. */
export function inMonth(state: CalendarState, extendedYear: number, ordinal: number): number {
  const { system, date } = state;
  const day = Math.min(date.day, lastDayOfMonth(system, extendedYear, ordinal));
  return instantOn(state, system.epochDay(extendedYear, ordinal, day));
}

export function inYear(state: CalendarState, extendedYear: number): number {
  const { system, date } = state;
  return inMonth(state, extendedYear, system.ordinalMonth(extendedYear, date.month, date.isLeapMonth));
}

/** The same week and day of the week in another year of weeks. */
export function inYearOfWeeks(state: CalendarState, extendedYear: number): number {
  const shift = firstWeekStart(state, extendedYear) - firstWeekStart(state, fieldValue(state, 'year-woy'));
  return instantOn(state, state.epochDay + shift);
}

// Adds to the wall time: it adds elapsed time, and then takes back any change of offset on the way. A zone that jumped
// by a whole day kept its time of day, so whole days of the change are not taken back.
function addWallTime(state: CalendarState, millis: number): number {
  const { zone } = state;
  const elapsed = checkResult(state.time + millis);
  const offset = zone.getOffset(elapsed);
  const time = checkResult(elapsed + ((state.offset - offset) % DAY_MILLIS));
  return zone.getOffset(time) === offset ? time : instantOn(state, 0, time + offset);
}

export function addToField(state: CalendarState, field: CalendarField, amount: number): number {
  checkCountsTime(field);
  if (amount === 0) return state.time;
  const { system, date } = state;
  if (field === 'am-pm') return addWallTime(state, amount * CLOCK_FIELDS[field].unit);
  if (isClockField(field)) return checkResult(state.time + amount * CLOCK_FIELDS[field].unit);
  switch (field) {
    case 'era': {
      const { minimum, maximum } = fieldLimits(state, field);
      const era = Math.max(minimum, Math.min(date.era + amount, maximum));
      return inYear(state, system.extendedYear(era, date.year));
    }
    case 'year':
    case 'extended-year':
      return inYear(state, date.extendedYear + amount);
    case 'year-woy':
      return inYearOfWeeks(state, fieldValue(state, field) + amount);
    case 'month':
    case 'ordinal-month':
      return inMonth(state, date.extendedYear, ordinalMonthOf(state) + amount);
    default:
      return addWallTime(state, amount * DAYS_IN_UNIT[field]! * DAY_MILLIS);
  }
}
