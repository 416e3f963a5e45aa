import { mod, type CalendarSystem } from '../calendar-system.js';
import { MEAN_MONTH, MonthTable, type MonthData } from './month-table.js';
import { calendarFamily, familyTable } from '../systems.js';

const CYCLE = 60;
const FIRST_YEAR = -2636;

/**
 * The Chinese calendar, or the Korean one, which observes from another meridian. An era is a cycle of 60 years, and the
 * extended year is the Gregorian year in which the year begins.
 */
export function chineseSystem(type: string, data: MonthData): CalendarSystem {
  const table = new MonthTable(type, data);
  return {
    type,
    fill(epochDay, out) {
      const year = table.yearOf(epochDay);
      const ordinal = table.ordinalOf(epochDay, year);
      const leap = table.leapMonth(year);
      out.era = Math.floor((year - FIRST_YEAR) / CYCLE) + 1;
      out.year = mod(year - FIRST_YEAR, CYCLE) + 1;
      out.extendedYear = year;
      out.month = leap && ordinal >= leap ? ordinal - 1 : ordinal;
      out.isLeapMonth = leap > 0 && ordinal === leap;
      out.day = epochDay - table.monthStart(year, ordinal) + 1;
      out.dayOfYear = epochDay - table.monthStart(year, 0) + 1;
    },
    epochDay: (year, ordinal, day) => table.monthStart(year, ordinal) + day - 1,
    ordinalMonth(year, month, isLeapMonth) {
      // Month numbers beyond the year carry over in twelves, whatever leap months lie between.
      const carry = Math.floor(month / 12);
      const number = month - 12 * carry;
      const leap = table.leapMonth(year + carry);
      const between = Math.round((table.monthStart(year + carry, 0) - table.monthStart(year, 0)) / MEAN_MONTH);
      return between + number + (isLeapMonth || (leap && number >= leap) ? 1 : 0);
    },
    monthsInYear: (year) => (table.leapMonth(year) ? 13 : 12),
    extendedYear: (era, year) => FIRST_YEAR + (era - 1) * CYCLE + year - 1,
    isLeapYear: (year) => table.leapMonth(year) > 0,
    relatedYear: (fields) => fields.extendedYear,
  };
}

export function installChineseCalendar(): void {
  const make = (type: string): CalendarSystem => chineseSystem(type, familyTable(type));
  calendarFamily('chinese').install(make);
  calendarFamily('dangi').install(make);
}
