// From the date fields that were read to a day.
import { JULIAN_DAY_OF_EPOCH, dayFields, mod, monthLength, yearLength } from '../../../calendar/calendar-system.js';
import { DAY_MILLIS } from '../../../core/time.js';
import { dayOfWeek } from '../../../core/gregorian.js';
import { daysToDecidingDay, localDayOfWeek, type WeekRules } from '../../../calendar/week.js';
import { checkDay, hasYear } from './day-check.js';
import {
  DAY,
  DAY_OF_YEAR,
  DAYS_FROM_TODAY,
  ERA,
  JULIAN_DAY,
  LEAP,
  MONTH,
  ORDINAL_MONTH,
  QUARTER,
  WEEK,
  WEEK_OF_MONTH,
  WEEKDAY,
  WEEKDAY_IN_MONTH,
  type Failure,
  type DateReading,
} from '../reading.js';
import { candidateYears, fieldsNow } from './years.js';

const LAST_DAY = 100_000_001;
export const OUT_OF_RANGE = 'That date is beyond the range of a Date';

/** The field that places the day within its year. */
function placingSlot({ values }: DateReading): number {
  if (values[DAY] !== undefined && (values[MONTH] ?? values[ORDINAL_MONTH]) !== undefined) return DAY;
  return [DAY_OF_YEAR, WEEK, DAY, WEEKDAY_IN_MONTH, WEEK_OF_MONTH].find((slot) => values[slot] !== undefined) ?? MONTH;
}

function ordinalMonthIn({ values, settings, reference }: DateReading, year: number): number {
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
function dayIn(reading: DateReading, placing: number, year: number): number {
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

/** A year or a month without a day means its first day in the era that was named, which may begin within it. */
function enterEra({ values, settings }: DateReading, first: number): number {
  const { system } = settings.layout;
  const last = first + yearLength(system, dayFields(system, first).extendedYear);
  let day = first;
  while (day < last && dayFields(system, day).era < values[ERA]!) day++;
  return day < last ? day : first;
}

function checkLength(reading: DateReading, placing: number, year: number): Failure | undefined {
  const { system } = reading.settings.layout;
  if (placing !== DAY && placing !== DAY_OF_YEAR) return undefined;
  const days = placing === DAY ? monthLength(system, year, ordinalMonthIn(reading, year)) : yearLength(system, year);
  return reading.values[placing]! <= days
    ? undefined
    : reading.failure(placing, `That ${placing === DAY ? 'month' : 'year'} has ${days} days`);
}

export function epochDayOf(reading: DateReading, millisInDay: number): number | Failure {
  const { values, settings } = reading;
  const { rollsOver } = settings.options;
  const { [DAYS_FROM_TODAY]: fromToday, [JULIAN_DAY]: julian } = values;
  if (fromToday !== undefined) return fieldsNow(settings).epochDay + fromToday;
  const checked = (day: number, isByWeek: boolean): number | Failure => {
    if (!(Math.abs(day) <= LAST_DAY)) return reading.failure(ERA, OUT_OF_RANGE);
    return (rollsOver ? undefined : checkDay(reading, day, isByWeek)) ?? day;
  };
  if (julian !== undefined) return checked(julian - JULIAN_DAY_OF_EPOCH, false);

  const placing = placingSlot(reading);
  const hasMonthOrEra = (values[MONTH] ?? values[ORDINAL_MONTH] ?? values[QUARTER] ?? values[ERA]) !== undefined;
  if (placing === MONTH && !hasMonthOrEra && !hasYear(reading)) {
    const day = reading.reference?.epochDay;
    if (day !== undefined) return dayInSameWeek(settings.layout.weekRules, day, values[WEEKDAY] ?? dayOfWeek(day));
    // A time alone is on 1970-01-01, and a weekday alone is the first such day from then.
    return mod((values[WEEKDAY] ?? dayOfWeek(0)) - dayOfWeek(0), 7);
  }
  const wallTimeIn = (year: number): number => dayIn(reading, placing, year) * DAY_MILLIS + millisInDay;
  let first: Failure | undefined;
  for (const year of candidateYears(reading, placing === WEEK, wallTimeIn)) {
    let day = dayIn(reading, placing, year);
    if (placing === MONTH && values[ERA] && Math.abs(day) < LAST_DAY) day = enterEra(reading, day);
    const result = checked(day, placing === WEEK);
    if (typeof result === 'number') return result;
    first ??= checkLength(reading, placing, year) ?? result;
  }
  return first!;
}
