import { illegal } from '../../core/arguments.js';
import { IllegalArgumentError } from '../../core/errors.js';
import { DAY_MILLIS } from '../../core/time.js';
import { dayFields, isChinese, mod, type DayFields } from '../calendar-system.js';
import { checkAmount, CLOCK_FIELDS, DAYS_IN_UNIT, isClockField, type CalendarField } from '../fields.js';
import { actualMaximum, fieldLimits, firstWeekStart, lastDayOfMonth, monthBounds } from './limits.js';
import { checkResult, fieldValue, instantOn, type CalendarState } from './calendar-state.js';

type DateChange = Partial<Pick<DayFields, 'extendedYear' | 'month' | 'isLeapMonth' | 'day'>> & { ordinal?: number };

function checkRange(state: CalendarState, field: CalendarField, value: number): void {
  const { minimum, maximum } = fieldLimits(state, field);
  const last = field === 'day-of-year' || field === 'ordinal-month' ? actualMaximum(state, field) : maximum;
  if (value < minimum || value > last || (field === 'day-of-week-in-month' && value === 0)) {
    const zero = field === 'day-of-week-in-month' ? ' other than 0' : '';
    throw illegal(field, value, `an integer from ${minimum} to ${last}${zero}, or a lenient calendar`);
  }
}

/** The instant of a wall time. A calendar that is not lenient refuses one that the zone's clocks skip. */
function checkedInstantOn(state: CalendarState, epochDay: number, millisInDay = state.millisInDay): number {
  const time = instantOn(state, epochDay, millisInDay);
  const wall = epochDay * DAY_MILLIS + millisInDay;
  if (!state.lenient && time + state.zone.getOffset(time) !== wall) {
    const text = new Date(wall).toISOString().slice(0, -1);
    throw new IllegalArgumentError(
      `The clocks of ${state.zone.getID()} skip ${text}. Choose another time, or a lenient calendar.`,
    );
  }
  return time;
}

function changedDay(state: CalendarState, change: DateChange): number {
  const { system, lenient } = state;
  const { extendedYear, month, isLeapMonth, day } = { ...state.date, ...change };
  const ordinal = change.ordinal ?? system.ordinalMonth(extendedYear, month, isLeapMonth);
  if (!lenient) {
    checkResult(system.epochDay(extendedYear, ordinal, day) * DAY_MILLIS);
    const first = dayFields(system, system.epochDay(extendedYear, ordinal, 1));
    if (change.ordinal === undefined && (first.month !== month || first.isLeapMonth !== isLeapMonth)) {
      const what = isLeapMonth ? 'leap month' : 'month';
      throw illegal(what, month, `one that the year ${extendedYear} has, or a lenient calendar`);
    }
    const last = lastDayOfMonth(system, extendedYear, ordinal);
    if (day > last) throw illegal('day-of-month', day, `at most ${last} in that month, or a lenient calendar`);
  }
  return system.epochDay(extendedYear, ordinal, day);
}

function dayWithField(state: CalendarState, field: CalendarField, value: number): number {
  const { system, weekRules, epochDay, date } = state;
  switch (field) {
    case 'era':
      return changedDay(state, { extendedYear: system.extendedYear(value, date.year) });
    case 'year':
      return changedDay(state, { extendedYear: system.extendedYear(date.era, value) });
    case 'extended-year':
      return changedDay(state, { extendedYear: value });
    case 'month':
      return changedDay(state, { month: value });
    case 'ordinal-month':
      return changedDay(state, { ordinal: value });
    case 'is-leap-month':
      return changedDay(state, { isLeapMonth: value !== 0 && isChinese(system.type) });
    case 'day-of-month':
      return changedDay(state, { day: value });
    case 'year-woy':
      return epochDay + firstWeekStart(state, value) - firstWeekStart(state, fieldValue(state, field));
    case 'day-of-week':
      return dayWithField(state, 'dow-local', value - weekRules.firstDay + 1);
    case 'dow-local':
      return epochDay + mod(value - 1, 7) + 1 - fieldValue(state, field);
    default: {
      const countsFromEnd = field === 'day-of-week-in-month' && value < 0;
      const current = countsFromEnd ? Math.floor((epochDay - monthBounds(state)[1]) / 7) : fieldValue(state, field);
      return epochDay + (value - current) * DAYS_IN_UNIT[field]!;
    }
  }
}

/** The instant at which one field has another value. The smaller fields stay, and carry over if they no longer fit. */
export function setField(state: CalendarState, field: CalendarField, value: number): number {
  if (!state.lenient) checkRange(state, field, value);
  if (field === 'zone-offset' || field === 'dst-offset') {
    return checkResult(state.time + fieldValue(state, field) - value);
  }
  if (!isClockField(field)) return checkedInstantOn(state, dayWithField(state, field, value));
  const wanted = field === 'am-pm' ? mod(value, 2) : value;
  const change = (wanted - fieldValue(state, field)) * CLOCK_FIELDS[field].unit;
  return checkedInstantOn(state, state.epochDay, state.millisInDay + change);
}

const DATE_TIME_FIELDS = ['year', 'month', 'day-of-month', 'hour-of-day', 'minute', 'second'] as const;

/** Checks and sets `DATE_TIME_FIELDS` at once, so that nothing carries over in between. The time of day is optional. */
export function setDateTime(state: CalendarState, values: readonly unknown[]): number {
  let { millisInDay } = state;
  DATE_TIME_FIELDS.forEach((field, index) => {
    if (isClockField(field) && values[index] === undefined) return;
    const value = checkAmount(values[index], field);
    if (!state.lenient) checkRange(state, field, value);
    if (isClockField(field)) millisInDay += (value - fieldValue(state, field)) * CLOCK_FIELDS[field].unit;
  });
  const [year, month, day] = values as [number, number, number];
  const extendedYear = state.system.extendedYear(state.date.era, year);
  return checkedInstantOn(state, changedDay(state, { extendedYear, month, isLeapMonth: false, day }), millisInDay);
}

export function setMonth(state: CalendarState, month: number, isLeapMonth: boolean): number {
  return checkedInstantOn(state, changedDay(state, { month, isLeapMonth }));
}
