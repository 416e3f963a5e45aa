import { checkInteger, illegal } from '../core/arguments.js';
import { dayOfWeek } from '../core/gregorian.js';
import { DAY_MILLIS } from '../core/time.js';
import { mod } from './calendar-system.js';
import { regionPreference } from './regions.js';
import { regionWeekRules, type WeekRules } from './week.js';

/**
 * A region's conventions for the week. Days count from `Calendar.SUNDAY` (1) to `Calendar.SATURDAY` (7).
 *
 * @example
 * ```ts
 * Calendar.getWeekDataForRegion('EG').weekendOnset; // 6
 * ```
 */
export interface WeekData {
  readonly firstDayOfWeek: number;
  /** How many of its days a week needs in a year or month to be the first week there. */
  readonly minimalDaysInFirstWeek: number;
  /** The first day of the weekend. */
  readonly weekendOnset: number;
  /** The time on that day at which the weekend begins. */
  readonly weekendOnsetMillis: number;
  /** The last day of the weekend. */
  readonly weekendCease: number;
  /** The time on that day at which the weekend is over; 86,400,000 for the end of the day. */
  readonly weekendCeaseMillis: number;
}

export type Weekend = Omit<WeekData, 'firstDayOfWeek' | 'minimalDaysInFirstWeek'>;

export function regionWeekend(region: string): Weekend {
  return {
    weekendOnset: Number(regionPreference('weekendStart', region) ?? 7),
    weekendOnsetMillis: 0,
    weekendCease: Number(regionPreference('weekendEnd', region) ?? 1),
    weekendCeaseMillis: DAY_MILLIS,
  };
}

export function joinWeekData({ firstDay, minimalDays }: WeekRules, weekend: Weekend): WeekData {
  return { firstDayOfWeek: firstDay, minimalDaysInFirstWeek: minimalDays, ...weekend };
}

export function regionWeekData(region: string): WeekData {
  if (typeof region !== 'string' || !/^([a-z]{2}|\d{3})$/i.test(region)) {
    throw illegal('region', region, 'a code such as "US" or "419"');
  }
  const code = region.toUpperCase();
  return joinWeekData(regionWeekRules(code), regionWeekend(code));
}

/** Checks a user's week data, and takes it apart. */
export function splitWeekData(data: WeekData): { weekRules: WeekRules; weekend: Weekend } {
  if (typeof data !== 'object' || !data) throw illegal('week data', data, 'an object such as getWeekData() returns');
  const day = (name: keyof WeekData): number => checkInteger(data[name], name, 1, 7);
  const millis = (name: keyof WeekData): number => checkInteger(data[name], name, 0, DAY_MILLIS);
  return {
    weekRules: { firstDay: day('firstDayOfWeek'), minimalDays: day('minimalDaysInFirstWeek') },
    weekend: {
      weekendOnset: day('weekendOnset'),
      weekendOnsetMillis: millis('weekendOnsetMillis'),
      weekendCease: day('weekendCease'),
      weekendCeaseMillis: millis('weekendCeaseMillis'),
    },
  };
}

export function isInWeekend(weekend: Weekend, wallMillis: number): boolean {
  const { weekendOnset, weekendOnsetMillis, weekendCease, weekendCeaseMillis } = weekend;
  const sinceOnsetDay = (day: number, millis: number): number => mod(day - weekendOnset, 7) * DAY_MILLIS + millis;
  const time = sinceOnsetDay(dayOfWeek(Math.floor(wallMillis / DAY_MILLIS)), mod(wallMillis, DAY_MILLIS));
  return time >= weekendOnsetMillis && time < sinceOnsetDay(weekendCease, weekendCeaseMillis);
}
