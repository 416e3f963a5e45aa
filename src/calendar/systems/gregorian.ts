// The proleptic Gregorian calendar.
import { DAYS_IN_400_YEARS, gregorianEpochDay, isGregorianLeapYear, MARCH_OF_YEAR_0 } from '../../core/gregorian.js';
import type { CalendarSystem, DayFields } from '../calendar-system.js';

// So many cycles of 400 years make every date's count of days positive, where the quick `| 0` rounds down.
const SHIFTED_CYCLES = 700;

/** It counts in quarters of a day, so that a century's and a year's mean length are whole numbers. */
export function fillGregorian(epochDay: number, out: DayFields): void {
  const quarterDays = (4 * (epochDay - MARCH_OF_YEAR_0 + SHIFTED_CYCLES * DAYS_IN_400_YEARS) + 3) | 0;
  const century = (quarterDays / DAYS_IN_400_YEARS) | 0;
  const quarterDaysOfCentury = (quarterDays - century * DAYS_IN_400_YEARS) | 3;
  const yearOfCentury = (quarterDaysOfCentury / 1461) | 0;
  const sinceMarch = (quarterDaysOfCentury - yearOfCentury * 1461) >> 2;
  const monthSinceMarch = ((5 * sinceMarch + 2) / 153) | 0;
  let year = 100 * century + yearOfCentury - 400 * SHIFTED_CYCLES;
  if (monthSinceMarch < 10) {
    out.month = monthSinceMarch + 2;
    // The first year of a century is a leap year in every fourth century.
    const isLeapYear = ((yearOfCentury || century) & 3) === 0;
    out.dayOfYear = sinceMarch + (isLeapYear ? 61 : 60);
  } else {
    year++;
    out.month = monthSinceMarch - 10;
    out.dayOfYear = sinceMarch - 305;
  }
  out.day = sinceMarch - (((153 * monthSinceMarch + 2) / 5) | 0) + 1;
  out.extendedYear = year;
  out.era = year > 0 ? 1 : 0;
  out.year = year > 0 ? year : 1 - year;
  out.isLeapMonth = false;
}

export const GREGORIAN: CalendarSystem = {
  type: 'gregory',
  fill: fillGregorian,
  epochDay: gregorianEpochDay,
  ordinalMonth: (_, month) => month,
  monthsInYear: () => 12,
  extendedYear: (era, year) => (era > 0 ? year : 1 - year),
  isLeapYear: isGregorianLeapYear,
  relatedYear: (fields) => fields.extendedYear,
};
