import type { CalendarSystem } from '../calendar-system.js';
import { MonthTable, type MonthData } from './month-table.js';
import { regularSystem, type RegularRules } from './regular.js';
import { calendarFamily, familyTable } from '../systems.js';

/** The pack `calendar-system/islamic`. */
export interface IslamicTables {
  readonly astronomical: MonthData;
  readonly umalqura: MonthData;
}

const CIVIL_FIRST_DAY = -492_148;

// Eleven leap years in thirty, and months of 30 and 29 days by turns.
function civilMonthStart(year: number, month: number): number {
  return CIVIL_FIRST_DAY + 354 * (year - 1) + Math.floor((11 * year + 3) / 30) + Math.ceil(29.5 * month);
}

// An estimate of the Gregorian year in which the year begins, as in ICU: the lunar count gains two years in 67.
function relatedYear(year: number): number {
  return year + 579 - Math.floor((2 * (year - 1397) + 1) / 67);
}

function lunarSystem(type: string, monthStart: RegularRules['monthStart']): CalendarSystem {
  return regularSystem({ type, months: 12, meanYear: 354 + 11 / 30, monthStart, relatedYear });
}

export function civilSystem(): CalendarSystem {
  return lunarSystem('islamic-civil', civilMonthStart);
}

/** The civil calendar, begun on the Thursday before its Friday. */
export function tabularSystem(): CalendarSystem {
  return lunarSystem('islamic-tbla', (year, month) => civilMonthStart(year, month) - 1);
}

/** Saudi Arabia's calendar. As in ICU, it is the civil one outside the years 1300 to 1600. */
export function umalquraSystem(data: MonthData): CalendarSystem {
  const type = 'islamic-umalqura';
  const table = new MonthTable(type, data);
  return lunarSystem(type, (year, month) =>
    year >= table.firstYear && year < table.endYear ? table.monthStart(year, month) : civilMonthStart(year, month),
  );
}

/** Each month begins on the day after the true new moon. */
export function astronomicalSystem(type: string, data: MonthData): CalendarSystem {
  const table = new MonthTable(type, data);
  return {
    ...civilSystem(),
    type,
    fill(epochDay, out) {
      const year = table.yearOf(epochDay);
      out.era = 0;
      out.year = out.extendedYear = year;
      out.month = table.ordinalOf(epochDay, year);
      out.isLeapMonth = false;
      out.day = epochDay - table.monthStart(year, out.month) + 1;
      out.dayOfYear = epochDay - table.monthStart(year, 0) + 1;
    },
    epochDay: (year, month, day) => table.monthStart(year, month) + day - 1,
    isLeapYear: (year) => table.monthStart(year, 12) - table.monthStart(year, 0) > 354,
  };
}

export function installIslamicCalendar(): void {
  calendarFamily('islamic').install((type) => {
    if (type === 'islamic-civil') return civilSystem();
    if (type === 'islamic-tbla') return tabularSystem();
    const { umalqura, astronomical } = familyTable<IslamicTables>('islamic');
    return type === 'islamic-umalqura' ? umalquraSystem(umalqura) : astronomicalSystem(type, astronomical);
  });
}
