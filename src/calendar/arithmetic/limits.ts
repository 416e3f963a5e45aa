// The ranges of fields in any year, with ICU's values, and around one date.
import { DAY_MILLIS, HOUR_MILLIS } from '../../core/time.js';
import { dayFields, isChinese, yearLength, type CalendarSystem } from '../calendar-system.js';
import { CLOCK_FIELDS, isClockField, type CalendarField } from '../fields.js';
import { fieldValue, ordinalMonthOf, type CalendarState } from './calendar-state.js';
import type { CalendarSettings } from '../calendar-settings.js';
import { GREGORIAN_FAMILY } from '../systems/julian-change.js';
import { daysToDecidingDay, weekOfMonth } from '../week.js';

/** The lowest and the highest value of a field at any date, and the bounds of the range that it has at every date. */
export interface FieldLimits {
  readonly minimum: number;
  readonly greatestMinimum: number;
  readonly leastMaximum: number;
  readonly maximum: number;
}

/** The maxima of a kind of calendar, each as the least and the greatest. */
interface Shape {
  readonly months: readonly [number, number];
  readonly daysInMonth: readonly [number, number];
  readonly daysInYear: readonly [number, number];
  readonly weeks: readonly [number, number];
}

const SOLAR: Shape = { months: [12, 12], daysInMonth: [28, 31], daysInYear: [365, 366], weeks: [52, 53] };
const LUNISOLAR: Shape = { months: [12, 13], daysInMonth: [29, 30], daysInYear: [353, 385], weeks: [50, 55] };
const MANY_YEARS = 5_000_000;
const GREGORIAN_YEARS = [140_742, 144_683] as const;
const DAY_IN_LATEST_ERA = 100_000;
const JULIAN_DAYS = 0x7f000000;

function shapeOf(type: string): Shape {
  if (GREGORIAN_FAMILY.includes(type)) return SOLAR;
  if (type === 'persian') return { ...SOLAR, daysInMonth: [29, 31] };
  if (type === 'indian') return { ...SOLAR, daysInMonth: [30, 31] };
  if (type === 'hebrew') return { ...LUNISOLAR, weeks: [51, 56] };
  if (isChinese(type)) return LUNISOLAR;
  if (isIslamic(type)) return { ...SOLAR, daysInMonth: [29, 31], daysInYear: [354, 355], weeks: [50, 51] };
  return { ...SOLAR, months: [13, 13], daysInMonth: [5, 30] };
}

function isIslamic(type: string): boolean {
  return type.startsWith('islamic');
}

function range(minimum: number, leastMaximum: number, maximum = leastMaximum): FieldLimits {
  return { minimum, greatestMinimum: minimum, leastMaximum, maximum };
}

function latestEra(system: CalendarSystem): number {
  return isChinese(system.type) ? 83_333 : dayFields(system, DAY_IN_LATEST_ERA).era;
}

function yearLimits(system: CalendarSystem): FieldLimits {
  const { type } = system;
  if (isChinese(type)) return range(1, 60);
  if (type === 'japanese') return range(1, 1, GREGORIAN_YEARS[1] - system.extendedYear(latestEra(system), 1));
  if (GREGORIAN_FAMILY.includes(type)) return range(1, ...GREGORIAN_YEARS);
  return range(['persian', 'hebrew', 'indian'].includes(type) ? -MANY_YEARS : 1, MANY_YEARS);
}

export function fieldLimits({ system, weekRules }: CalendarSettings, field: CalendarField): FieldLimits {
  if (isClockField(field)) return range(0, CLOCK_FIELDS[field].count - 1);
  const { type } = system;
  const { months, daysInMonth, daysInYear, weeks } = shapeOf(type);
  const [shortestMonth, longestMonth] = daysInMonth;
  switch (field) {
    case 'era':
      return range(isChinese(type) ? 1 : 0, latestEra(system));
    case 'year':
      return yearLimits(system);
    case 'year-woy':
    case 'extended-year':
      if (GREGORIAN_FAMILY.includes(type)) return range(-GREGORIAN_YEARS[0], ...GREGORIAN_YEARS);
      return range(isIslamic(type) ? 1 : -MANY_YEARS, MANY_YEARS);
    case 'month':
      return range(0, isChinese(type) ? 11 : months[1] - 1);
    case 'ordinal-month':
      return range(0, months[0] - 1, months[1] - 1);
    case 'is-leap-month':
      return range(0, 1);
    case 'week-of-year':
      return range(1, ...weeks);
    case 'week-of-month': {
      const lastWeek = (days: number): number => Math.floor((days + 7 - weekRules.minimalDays) / 7);
      const minimum = weekRules.minimalDays > 1 ? 0 : 1;
      return { ...range(1, lastWeek(shortestMonth), lastWeek(longestMonth + 6)), minimum };
    }
    case 'day-of-month':
      return range(1, ...daysInMonth);
    case 'day-of-year':
      return range(1, ...daysInYear);
    case 'day-of-week':
    case 'dow-local':
      return range(1, 7);
    case 'day-of-week-in-month':
      return range(type === 'persian' ? 1 : -1, Math.ceil(shortestMonth / 7), 5);
    case 'julian-day':
      return range(-JULIAN_DAYS, JULIAN_DAYS);
    case 'zone-offset':
      return { ...range(-16 * HOUR_MILLIS, 12 * HOUR_MILLIS, 30 * HOUR_MILLIS), minimum: -DAY_MILLIS };
    case 'dst-offset':
      return range(-HOUR_MILLIS, 2 * HOUR_MILLIS);
  }
}

/** The epoch days on which the state's month begins and on which the next does. */
export function monthBounds(state: CalendarState): [start: number, end: number] {
  const { system, date } = state;
  const ordinal = ordinalMonthOf(state);
  return [system.epochDay(date.extendedYear, ordinal, 1), system.epochDay(date.extendedYear, ordinal + 1, 1)];
}

/** The number of a month's last day, which exceeds its length where the Gregorian change left days out. */
export function lastDayOfMonth(system: CalendarSystem, extendedYear: number, ordinalMonth: number): number {
  const end = system.epochDay(extendedYear, ordinalMonth + 1, 1);
  if (system.gregorianChange === undefined) return end - system.epochDay(extendedYear, ordinalMonth, 1);
  return dayFields(system, end - 1).day;
}

/** The first day of week 1 of a year. */
export function firstWeekStart({ system, weekRules }: CalendarSettings, extendedYear: number): number {
  const surelyInWeek = system.epochDay(extendedYear, 0, 1) + weekRules.minimalDays - 1;
  return surelyInWeek + daysToDecidingDay(weekRules, surelyInWeek) - (7 - weekRules.minimalDays);
}

function weeksInYear(settings: CalendarSettings, extendedYear: number): number {
  return (firstWeekStart(settings, extendedYear + 1) - firstWeekStart(settings, extendedYear)) / 7;
}

function lastYearOfEra({ system, date: { era } }: CalendarState): number | undefined {
  if (system.type !== 'japanese' || era === latestEra(system)) return undefined;
  const nextBegins = system.extendedYear(era + 1, 1);
  const sharesYear = dayFields(system, system.epochDay(nextBegins, 0, 1)).era <= era;
  return nextBegins - system.extendedYear(era, 1) + (sharesYear ? 1 : 0);
}

export function actualMinimum(state: CalendarState, field: CalendarField): number {
  if (GREGORIAN_FAMILY.includes(state.system.type)) return fieldLimits(state, field).minimum;
  if (field === 'week-of-month') return weekOfMonth(state.weekRules, monthBounds(state)[0], 1);
  return fieldLimits(state, field).greatestMinimum;
}

export function actualMaximum(state: CalendarState, field: CalendarField): number {
  const { system, weekRules, date } = state;
  const lastDay = (): number => lastDayOfMonth(system, date.extendedYear, ordinalMonthOf(state));
  switch (field) {
    case 'year':
      return lastYearOfEra(state) ?? fieldLimits(state, field)[system.type === 'japanese' ? 'maximum' : 'leastMaximum'];
    case 'ordinal-month':
      return system.monthsInYear(date.extendedYear) - 1;
    case 'week-of-year':
      return weeksInYear(state, fieldValue(state, 'year-woy'));
    case 'week-of-month':
      return weekOfMonth(weekRules, monthBounds(state)[1] - 1, lastDay());
    case 'day-of-month':
      return lastDay();
    case 'day-of-year':
      return yearLength(system, date.extendedYear);
    case 'day-of-week-in-month':
      return Math.ceil(lastDay() / 7);
    default:
      return fieldLimits(state, field).maximum;
  }
}
