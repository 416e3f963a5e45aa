import { illegal } from '../core/arguments.js';
import { IllegalArgumentError } from '../core/errors.js';
import { isChinese, DAY_MILLIS, dayFields, mod, type DayFields } from './calendar-system.js';
import { checkAmount, CLOCK_FIELDS, DAYS_IN_UNIT, isClockField, type CalendarField } from './fields.js';
import { actualMaximum, fieldLimits, firstWeekStart, lastDayOfMonth, monthBounds } from './limits.js';
import { checkResult, fieldValue, instantOn, type Moment } from './moment.js';

type DateChange = Partial<Pick<DayFields, 'extendedYear' | 'month' | 'isLeapMonth' | 'day'>> & { ordinal?: number };

function checkRange(moment: Moment, field: CalendarField, value: number): void {
  const [minimum, , , maximum] = fieldLimits(moment, field);
  const last = field === 'day-of-year' || field === 'ordinal-month' ? actualMaximum(moment, field) : maximum;
  if (value < minimum || value > last || (field === 'day-of-week-in-month' && value === 0)) {
    const zero = field === 'day-of-week-in-month' ? ' other than 0' : '';
    throw illegal(field, value, `an integer from ${minimum} to ${last}${zero}, or a lenient calendar`);
  }
}

/** The instant of a wall time. A calendar that is not lenient refuses one that the zone's clocks skip. */
function resolve(moment: Moment, epochDay: number, millisInDay = moment.millisInDay): number {
  const time = instantOn(moment, epochDay, millisInDay);
  const wall = epochDay * DAY_MILLIS + millisInDay;
  if (!moment.lenient && time + moment.zone.getOffset(time) !== wall) {
    const text = new Date(wall).toISOString().slice(0, -1);
    throw new IllegalArgumentError(
      `The clocks of ${moment.zone.getID()} skip ${text}. Choose another time, or a lenient calendar.`,
    );
  }
  return time;
}

function changedDay(moment: Moment, change: DateChange): number {
  const { system, lenient } = moment;
  const { extendedYear, month, isLeapMonth, day } = { ...moment.date, ...change };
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

function dayWithField(moment: Moment, field: CalendarField, value: number): number {
  const { system, weekRules, epochDay, date } = moment;
  switch (field) {
    case 'era':
      return changedDay(moment, { extendedYear: system.extendedYear(value, date.year) });
    case 'year':
      return changedDay(moment, { extendedYear: system.extendedYear(date.era, value) });
    case 'extended-year':
      return changedDay(moment, { extendedYear: value });
    case 'month':
      return changedDay(moment, { month: value });
    case 'ordinal-month':
      return changedDay(moment, { ordinal: value });
    case 'is-leap-month':
      return changedDay(moment, { isLeapMonth: value !== 0 && isChinese(system.type) });
    case 'day-of-month':
      return changedDay(moment, { day: value });
    case 'year-woy':
      return epochDay + firstWeekStart(moment, value) - firstWeekStart(moment, fieldValue(moment, field));
    case 'day-of-week':
      return dayWithField(moment, 'dow-local', value - weekRules.firstDay + 1);
    case 'dow-local':
      return epochDay + mod(value - 1, 7) + 1 - fieldValue(moment, field);
    default: {
      const countsFromEnd = field === 'day-of-week-in-month' && value < 0;
      const current = countsFromEnd ? Math.floor((epochDay - monthBounds(moment)[1]) / 7) : fieldValue(moment, field);
      return epochDay + (value - current) * DAYS_IN_UNIT[field]!;
    }
  }
}

/** The instant at which one field has another value. The smaller fields stay, and carry over if they no longer fit. */
export function setField(moment: Moment, field: CalendarField, value: number): number {
  if (!moment.lenient) checkRange(moment, field, value);
  if (field === 'zone-offset' || field === 'dst-offset') {
    return checkResult(moment.time + fieldValue(moment, field) - value);
  }
  if (!isClockField(field)) return resolve(moment, dayWithField(moment, field, value));
  const change = ((field === 'am-pm' ? mod(value, 2) : value) - fieldValue(moment, field)) * CLOCK_FIELDS[field][0];
  return resolve(moment, moment.epochDay, moment.millisInDay + change);
}

const DATE_TIME_FIELDS = ['year', 'month', 'day-of-month', 'hour-of-day', 'minute', 'second'] as const;

/** Checks and sets `DATE_TIME_FIELDS` at once, so that nothing carries over in between. The time of day is optional. */
export function setDateTime(moment: Moment, values: readonly unknown[]): number {
  let { millisInDay } = moment;
  DATE_TIME_FIELDS.forEach((field, index) => {
    if (isClockField(field) && values[index] === undefined) return;
    const value = checkAmount(values[index], field);
    if (!moment.lenient) checkRange(moment, field, value);
    if (isClockField(field)) millisInDay += (value - fieldValue(moment, field)) * CLOCK_FIELDS[field][0];
  });
  const [year, month, day] = values as [number, number, number];
  const extendedYear = moment.system.extendedYear(moment.date.era, year);
  return resolve(moment, changedDay(moment, { extendedYear, month, isLeapMonth: false, day }), millisInDay);
}

export function setMonth(moment: Moment, month: number, isLeapMonth: boolean): number {
  return resolve(moment, changedDay(moment, { month, isLeapMonth }));
}
