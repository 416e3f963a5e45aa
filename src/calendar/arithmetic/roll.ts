import { DAY_MILLIS, HOUR_MILLIS } from '../../core/time.js';
import { addToField, checkCountsTime, inMonth, inYear, inYearOfWeeks } from './add.js';
import { mod } from '../calendar-system.js';
import { CLOCK_FIELDS, isClockField, type CalendarField } from '../fields.js';
import { GREGORIAN_FAMILY } from '../systems/julian-change.js';
import { actualMaximum, actualMinimum, monthBounds } from './limits.js';
import { checkResult, fieldValue, instantOn, ordinalMonthOf, type CalendarState } from './calendar-state.js';
import { weekOfMonth } from '../week.js';

/** As in ICU, an era with more years than this counts as endless, so its years do not wrap. */
const LONGEST_BOUNDED_ERA = 32_767;

/** The change that adding `amount` makes to `index` among `count` values from 0 that wrap around. */
function wrappedStep(index: number, amount: number, count: number): number {
  return mod(index + (amount % count), count) - index;
}

function rollYear(state: CalendarState, amount: number): number {
  const { system, date } = state;
  const countsBackward = system.extendedYear(date.era, 2) < system.extendedYear(date.era, 1);
  const step = countsBackward ? -amount : amount;
  const last = actualMaximum(state, 'year');
  let year = date.year + step;
  if (year >= 1 || date.era > 0 || countsBackward) {
    year = last > LONGEST_BOUNDED_ERA ? Math.max(year, 1) : mod(year - 1, last) + 1;
  }
  return inYear(state, system.extendedYear(date.era, year));
}

// Keeps the weekday. Where the first or last week has that day outside the month or year, it takes the nearest inside.
function rollWeeks(state: CalendarState, amount: number, start: number, end: number): number {
  const weekOf = (day: number): number => weekOfMonth(state.weekRules, day, day - start + 1);
  const step = wrappedStep(weekOf(state.epochDay) - 1, amount, Math.max(weekOf(end - 1), 1));
  return instantOn(state, Math.max(start, Math.min(state.epochDay + 7 * step, end - 1)));
}

// As in ICU, the Gregorian family stays within the year of the weeks, and the others within the year of the day.
function rollWeekOfYear(state: CalendarState, amount: number): number {
  const { system, epochDay, date } = state;
  if (!GREGORIAN_FAMILY.includes(system.type)) {
    return rollWeeks(state, amount, epochDay - date.dayOfYear + 1, system.epochDay(date.extendedYear + 1, 0, 1));
  }
  const step = wrappedStep(fieldValue(state, 'week-of-year') - 1, amount, actualMaximum(state, 'week-of-year'));
  return instantOn(state, epochDay + 7 * step);
}

/** The instant at which a field is `amount` further, wrapping within its range so that larger fields stay. */
export function rollField(state: CalendarState, field: CalendarField, amount: number): number {
  checkCountsTime(field);
  if (amount === 0) return state.time;
  const { system, time, epochDay, date } = state;
  const value = fieldValue(state, field);
  if (isClockField(field)) {
    const { unit, count } = CLOCK_FIELDS[field];
    const change = wrappedStep(value, amount, count) * unit;
    // Hours move by elapsed time. By wall time, rolling back into a skipped hour would land where it started.
    return unit === HOUR_MILLIS ? checkResult(time + change) : instantOn(state, epochDay, state.millisInDay + change);
  }
  const afterDays = (days: number): number => checkResult(time + days * DAY_MILLIS);
  switch (field) {
    case 'era': {
      const first = actualMinimum(state, field);
      return addToField(state, field, wrappedStep(value - first, amount, actualMaximum(state, field) - first + 1));
    }
    case 'year':
      return rollYear(state, amount);
    case 'year-woy':
      return inYearOfWeeks(state, value + amount);
    case 'extended-year':
      return inYear(state, value + amount);
    case 'month':
    case 'ordinal-month': {
      const ordinal = ordinalMonthOf(state);
      const step = wrappedStep(ordinal, amount, system.monthsInYear(date.extendedYear));
      return inMonth(state, date.extendedYear, ordinal + step);
    }
    case 'week-of-year':
      return rollWeekOfYear(state, amount);
    case 'week-of-month':
      return rollWeeks(state, amount, ...monthBounds(state));
    case 'day-of-month': {
      const [start, end] = monthBounds(state);
      return instantOn(state, epochDay + wrappedStep(epochDay - start, amount, end - start));
    }
    case 'day-of-year':
      return afterDays(wrappedStep(value - 1, amount, actualMaximum(state, field)));
    case 'day-of-week':
    case 'dow-local':
      return afterDays(wrappedStep(fieldValue(state, 'dow-local') - 1, amount, 7));
    case 'day-of-week-in-month': {
      const [start, end] = monthBounds(state);
      const earlier = Math.floor((epochDay - start) / 7);
      return afterDays(7 * wrappedStep(earlier, amount, earlier + Math.ceil((end - epochDay) / 7)));
    }
    default:
      return instantOn(state, epochDay + amount);
  }
}
