// The day that the fields that were read mean in a given year.
import { mod, monthLength } from '../../../calendar/calendar-system.js';
import { daysToDecidingDay, localDayOfWeek, type WeekRules } from '../../../calendar/week.js';
import { dayOfWeek } from '../../../core/gregorian.js';
import {
  DAY,
  DAY_OF_YEAR,
  LEAP,
  MONTH,
  ORDINAL_MONTH,
  QUARTER,
  WEEK,
  WEEK_OF_MONTH,
  WEEKDAY,
  WEEKDAY_IN_MONTH,
  type DateReading,
} from '../reading.js';

const PLACING_SLOTS = [DAY_OF_YEAR, WEEK, DAY, WEEKDAY_IN_MONTH, WEEK_OF_MONTH];

/** The field that places the day within its year. */
export function placingSlot({ values }: DateReading): number {
  if (values[DAY] !== undefined && (values[MONTH] ?? values[ORDINAL_MONTH]) !== undefined) return DAY;
  for (const slot of PLACING_SLOTS) if (values[slot] !== undefined) return slot;
  return MONTH;
}

export function ordinalMonthIn({ values, settings, reference }: DateReading, year: number): number {
  const { system } = settings.layout;
  if (reference && (values[MONTH] ?? values[ORDINAL_MONTH] ?? values[QUARTER]) === undefined)
    return system.ordinalMonth(year, reference.month, reference.isLeapMonth);
  const month = values[MONTH] ?? ((values[QUARTER] ?? 1) - 1) * 3;
  const isLeap = month > LEAP / 2;
  return (
    values[ORDINAL_MONTH] ??
    system.ordinalMonth(year, isLeap ? month - LEAP : month, isLeap && system.type !== 'hebrew')
  );
}

/** A weekday, or else the first day, of a week counted in the year or month that begins on `first`. */
function dayOfNumberedWeek(rules: WeekRules, first: number, week: number, weekday = rules.firstDay): number {
  const firstWeek = first + 1 - localDayOfWeek(rules, first) + (daysToDecidingDay(rules, first) < 0 ? 7 : 0);
  return firstWeek + 7 * (week - 1) + mod(weekday - rules.firstDay, 7);
}

/** A weekday in the week that holds `epochDay`. */
export function dayInSameWeek(rules: WeekRules, epochDay: number, weekday: number): number {
  return epochDay + 1 - localDayOfWeek(rules, epochDay) + mod(weekday - rules.firstDay, 7);
}

/** Values beyond their range carry over. */
export function dayIn(reading: DateReading, placing: number, year: number): number {
  const { values, settings, reference } = reading;
  const { system, weekRules } = settings.layout;
  const value = values[placing]!;
  const weekday = values[WEEKDAY] ?? (reference && placing !== MONTH ? dayOfWeek(reference.epochDay) : undefined);
  if (placing === DAY_OF_YEAR) return system.epochDay(year, 0, value);
  if (placing === WEEK) return dayOfNumberedWeek(weekRules, system.epochDay(year, 0, 1), value, weekday);
  if (placing === DAY) return system.epochDay(year, ordinalMonthIn(reading, year), value);
  const first = system.epochDay(year, ordinalMonthIn(reading, year), 1);
  if (placing === WEEK_OF_MONTH) {
    const day = dayOfNumberedWeek(weekRules, first, value, weekday);
    return weekday ? day : Math.max(day, first);
  }
  if (placing === MONTH && reference && !weekday && values[QUARTER] === undefined)
    return first + Math.min(reference.day, monthLength(system, year, ordinalMonthIn(reading, year))) - 1;
  const firstSuch = weekday ? first + mod(weekday - dayOfWeek(first), 7) : first;
  return placing === MONTH ? firstSuch : firstSuch + 7 * (value - 1);
}
