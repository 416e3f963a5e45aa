// Time is reckoned in parts, 1,080 to the hour, from the evening before the first day of the year 1.
import { mod, type CalendarSystem } from '../calendar-system.js';
import { calendarFamily } from '../systems.js';

const FIRST_DAY = -2_092_590;
const HOUR_PARTS = 1080;
const DAY_PARTS = 24 * HOUR_PARTS;
const LUNATION = 29 * DAY_PARTS + 12 * HOUR_PARTS + 793;
const FIRST_NEW_MOON = 5 * HOUR_PARTS + 204;
const ADAR_I = 5;
/** Adar, which is the second Adar in a leap year, then takes the name at the end of the list. */
const ADAR_II_NAME = 13;

function monthsBefore(year: number): number {
  return Math.floor((235 * year - 234) / 19);
}

function yearOfMonth(monthCount: number): number {
  return Math.floor((19 * monthCount + 252) / 235);
}

function isLeapYear(year: number): boolean {
  return mod(7 * year + 1, 19) < 7;
}

// The day of the mean new moon of Tishri, put off by the four rules of postponement. Day 0 is a Monday.
function newYear(year: number): number {
  const moon = FIRST_NEW_MOON + monthsBefore(year) * LUNATION;
  const day = Math.floor(moon / DAY_PARTS);
  const time = moon - day * DAY_PARTS;
  const weekday = mod(day, 7);
  const isLate =
    time >= 18 * HOUR_PARTS ||
    (weekday === 1 && time >= 9 * HOUR_PARTS + 204 && !isLeapYear(year)) ||
    (weekday === 0 && time >= 15 * HOUR_PARTS + 589 && isLeapYear(year - 1));
  const candidate = isLate ? day + 1 : day;
  const isSundayWednesdayOrFriday = mod(candidate, 7) % 2 === 0 && mod(candidate, 7) !== 0;
  return FIRST_DAY + (isSundayWednesdayOrFriday ? candidate + 1 : candidate);
}

// Months have 30 and 29 days by turns, but for a long Heshvan (1) or a short Kislev (2) and the 30 days of Adar I.
function daysBeforeMonth(ordinal: number, yearLength: number): number {
  const leapMonths = yearLength > 355 && ordinal > ADAR_I ? 1 : 0;
  // -1, 0 or 1: how far the year is from the regular 354 or 384 days.
  const excess = (yearLength % 10) - 4;
  const changedMonth = excess > 0 ? 1 : 2;
  return Math.ceil(29.5 * (ordinal - leapMonths)) + 30 * leapMonths + (ordinal > changedMonth ? excess : 0);
}

export function hebrewSystem(): CalendarSystem {
  return {
    type: 'hebrew',
    fill(epochDay, out) {
      let year = yearOfMonth(Math.floor(((epochDay - FIRST_DAY + 1) * DAY_PARTS) / LUNATION));
      let start = newYear(year);
      if (start > epochDay) {
        year--;
        start = newYear(year);
      }
      const length = newYear(year + 1) - start;
      const elapsed = epochDay - start;
      let ordinal = Math.floor(elapsed / 29);
      if (daysBeforeMonth(ordinal, length) > elapsed) ordinal--;
      out.era = 0;
      out.year = out.extendedYear = year;
      out.month = ordinal >= ADAR_I && !isLeapYear(year) ? ordinal + 1 : ordinal;
      out.isLeapMonth = false;
      out.day = elapsed - daysBeforeMonth(ordinal, length) + 1;
      out.dayOfYear = elapsed + 1;
    },
    epochDay(fromYear, ordinal, day) {
      const monthCount = monthsBefore(fromYear) + ordinal;
      const year = yearOfMonth(monthCount);
      const start = newYear(year);
      return start + daysBeforeMonth(monthCount - monthsBefore(year), newYear(year + 1) - start) + day - 1;
    },
    ordinalMonth: (year, month) => (month > ADAR_I && !isLeapYear(year) ? month - 1 : month),
    monthsInYear: (year) => (isLeapYear(year) ? 13 : 12),
    extendedYear: (_, year) => year,
    isLeapYear,
    relatedYear: (fields) => fields.extendedYear - 3760,
    shownMonth({ month, extendedYear }, asName) {
      if (isLeapYear(extendedYear)) return asName && month === ADAR_I + 1 ? ADAR_II_NAME : month;
      return !asName && month > ADAR_I ? month - 1 : month;
    },
  };
}

export function installHebrewCalendar(): void {
  calendarFamily('hebrew').install(hebrewSystem);
}
