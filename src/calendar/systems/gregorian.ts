// The proleptic Gregorian calendar. Both conversions count years from March, which puts the leap day last.
import type { CalendarSystem, DayFields } from '../calendar-system.js';

const DAYS_IN_400_YEARS = 146_097;
const MARCH_OF_YEAR_0 = -719_468;
// Moves all of JavaScript's dates above 0, where `| 0` rounds down and the engine keeps to 32-bit integers.
const SHIFTED_CYCLES = 700;

function isGregorianLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function gregorianEpochDay(year: number, month: number, day: number): number {
  const carry = Math.floor((month - 2) / 12);
  const marchYear = year + carry;
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  const daysBeforeMonth = Math.floor((153 * (month - 2 - 12 * carry) + 2) / 5);
  return MARCH_OF_YEAR_0 + 365 * marchYear + leapDays + daysBeforeMonth + day - 1;
}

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
    out.dayOfYear = sinceMarch + ((yearOfCentury || century) & 3 ? 60 : 61);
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
