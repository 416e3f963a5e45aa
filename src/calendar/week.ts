// Days of the week count from 1 for Sunday to 7 for Saturday, as in ICU.
import { dayOfWeek } from '../core/gregorian.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { mod, yearLength, type CalendarSystem, type DayFields } from './calendar-system.js';
import { regionPreference } from './regions.js';

export interface WeekRules {
  readonly firstDay: number;
  /** How many of its days a week needs in a year or month to be the first week there. */
  readonly minimalDays: number;
}

export const WEEKDAY_KEYS: readonly string[] = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const MONDAY = 2;
const ISO_MINIMAL_DAYS = 4;

export function regionWeekRules(region: string): WeekRules {
  return {
    firstDay: Number(regionPreference('firstDay', region) ?? MONDAY),
    minimalDays: Number(regionPreference('minimalDays', region) ?? 1),
  };
}

/** In the iso8601 calendar, only `-u-fw-` and `-u-rg-` move the first day from Monday. */
export function weekRulesFor(locale: ResolvedLocale, type: string): WeekRules {
  const { firstDay, minimalDays } = regionWeekRules(locale.preferenceRegion);
  const isIso = type === 'iso8601';
  const asked = WEEKDAY_KEYS.indexOf(locale.keywords.get('fw') ?? '') + 1;
  return {
    firstDay: asked || (isIso && !locale.keywords.has('rg') ? MONDAY : firstDay),
    minimalDays: isIso ? ISO_MINIMAL_DAYS : minimalDays,
  };
}

/** From 1 for the first day of the week. */
export function localDayOfWeek(rules: WeekRules, epochDay: number): number {
  return mod(dayOfWeek(epochDay) - rules.firstDay, 7) + 1;
}

/** The days from `epochDay` to the day of its week that decides which year or month the week belongs to. */
export function daysToDecidingDay(rules: WeekRules, epochDay: number): number {
  return 8 - rules.minimalDays - localDayOfWeek(rules, epochDay);
}

/** `fields` are those of `epochDay`, here and below. */
export function weekOfYear(system: CalendarSystem, rules: WeekRules, epochDay: number, fields: DayFields): number {
  const year = yearOfWeek(system, rules, epochDay, fields);
  if (year > fields.extendedYear) return 1;
  const day = fields.dayOfYear + daysToDecidingDay(rules, epochDay);
  return Math.ceil((day < 1 ? day + yearLength(system, year) : day) / 7);
}

/** The extended year to which the week of the year belongs. */
export function yearOfWeek(system: CalendarSystem, rules: WeekRules, epochDay: number, fields: DayFields): number {
  const year = fields.extendedYear;
  const day = fields.dayOfYear + daysToDecidingDay(rules, epochDay);
  if (day < 1) return year - 1;
  return day > fields.dayOfYear && day > yearLength(system, year) ? year + 1 : year;
}

/** 0 for the days before the month's first week. */
export function weekOfMonth(rules: WeekRules, epochDay: number, dayOfMonth: number): number {
  return Math.floor((dayOfMonth + daysToDecidingDay(rules, epochDay) + 6) / 7);
}

/** 2 for the second Tuesday of a month. */
export function dayOfWeekInMonth(dayOfMonth: number): number {
  return Math.ceil(dayOfMonth / 7);
}
