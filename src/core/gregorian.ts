// Days of the proleptic Gregorian calendar. An epoch day counts days from 1970-01-01, and months count from 0.

/** After these days the calendar repeats, weekdays and all. */
export const DAYS_IN_400_YEARS = 146_097;
/** The epoch day of 1 March of the year 0. Counting years from March puts the leap day last. */
export const MARCH_OF_YEAR_0 = -719_468;

export function isGregorianLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Months beyond the year and days beyond the month carry over, in either direction. */
export function gregorianEpochDay(year: number, month: number, day: number): number {
  const carry = Math.floor((month - 2) / 12);
  const marchYear = year + carry;
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  const daysBeforeMonth = Math.floor((153 * (month - 2 - 12 * carry) + 2) / 5);
  return MARCH_OF_YEAR_0 + 365 * marchYear + leapDays + daysBeforeMonth + day - 1;
}

/** From 1 for Sunday to 7 for Saturday, as in ICU. */
export function dayOfWeek(epochDay: number): number {
  // 1970-01-01 was a Thursday.
  const sinceSunday = epochDay + 4;
  return sinceSunday - Math.floor(sinceSunday / 7) * 7 + 1;
}
