// From the date fields that were read to a day.
import { JULIAN_DAY_OF_EPOCH, dayFields, mod, monthLength, yearLength } from '../../../calendar/calendar-system.js';
import { GREGORIAN } from '../../../calendar/systems/gregorian.js';
import { dayOfWeek, gregorianEpochDay } from '../../../core/gregorian.js';
import {
  DATE_SLOTS,
  DAY,
  DAY_OF_YEAR,
  DAYS_FROM_TODAY,
  ERA,
  JULIAN_DAY,
  MONTH,
  ORDINAL_MONTH,
  QUARTER,
  WEEK,
  WEEKDAY,
  YEAR,
  type Failure,
  type DateReading,
} from '../reading.js';
import { checkDay, hasYear } from './day-check.js';
import { dayIn, dayInSameWeek, ordinalMonthIn, placingSlot } from './day-in-year.js';
import { candidateYear, fullYear } from './years.js';

const MONTH_AND_DAY = (1 << MONTH) | (1 << DAY);
/** The slots of a date that a plain one may have or lack. */
const OPTIONAL = (1 << ERA) | (1 << YEAR) | (1 << WEEKDAY);
const LAST_DAY = 100_000_001;
export const OUT_OF_RANGE = 'That date is beyond the range of a Date';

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

function checked(reading: DateReading, day: number, isByWeek: boolean): number | Failure {
  if (!(Math.abs(day) <= LAST_DAY)) return reading.failure(ERA, OUT_OF_RANGE);
  return (reading.settings.options.rollsOver ? undefined : checkDay(reading, day, isByWeek)) ?? day;
}

/** For a text with no date, or with only a weekday. */
function dayWithoutDate({ values, settings, reference }: DateReading): number {
  const day = reference?.epochDay;
  if (day !== undefined) return dayInSameWeek(settings.layout.weekRules, day, values[WEEKDAY] ?? dayOfWeek(day));
  // A time alone is on 1970-01-01, and a weekday alone is the first such day from then.
  return mod((values[WEEKDAY] ?? dayOfWeek(0)) - dayOfWeek(0), 7);
}

function searchDay(reading: DateReading, millisInDay: number): number | Failure {
  const { values } = reading;
  const fromToday = values[DAYS_FROM_TODAY];
  const julian = values[JULIAN_DAY];
  if (fromToday !== undefined) return reading.now().epochDay + fromToday;
  if (julian !== undefined) return checked(reading, julian - JULIAN_DAY_OF_EPOCH, false);

  const placing = placingSlot(reading);
  const hasMonthOrEra = (values[MONTH] ?? values[ORDINAL_MONTH] ?? values[QUARTER] ?? values[ERA]) !== undefined;
  if (placing === MONTH && !hasMonthOrEra && !hasYear(reading)) return dayWithoutDate(reading);
  let first: Failure | undefined;
  for (let rank = 0; ; rank++) {
    const year = candidateYear(reading, placing, millisInDay, rank);
    if (year === undefined) return first!;
    let day = dayIn(reading, placing, year);
    if (placing === MONTH && values[ERA] && Math.abs(day) < LAST_DAY) day = enterEra(reading, day);
    const result = checked(reading, day, placing === WEEK);
    if (typeof result === 'number') return result;
    first ??= checkLength(reading, placing, year) ?? result;
  }
}

/** A Gregorian day that its month has can contradict nothing but its weekday, so it needs no search. */
function plainDay(reading: DateReading, millisInDay: number): number | undefined {
  const { values, settings, reference } = reading;
  if ((reading.filled & DATE_SLOTS & ~OPTIONAL) !== MONTH_AND_DAY) return undefined;
  if (settings.layout.system !== GREGORIAN || (values[ERA] ?? reference?.era) === 0) return undefined;
  const month = values[MONTH]!;
  const day = values[DAY]!;
  const weekday = values[WEEKDAY];
  const year = reading.shortYears
    ? fullYear(reading, YEAR, DAY, millisInDay)
    : (values[YEAR] ?? reference?.year ?? 1970);
  if (year < 1 || year > 9999 || month > 11 || day > 31) return undefined;
  const epochDay = gregorianEpochDay(year, month, day);
  if (day > 28 && epochDay >= gregorianEpochDay(year, month + 1, 1)) return undefined;
  return weekday === undefined || weekday === dayOfWeek(epochDay) ? epochDay : undefined;
}

export function epochDayOf(reading: DateReading, millisInDay: number): number | Failure {
  return plainDay(reading, millisInDay) ?? searchDay(reading, millisInDay);
}
