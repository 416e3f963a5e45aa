import type { CalendarSystem } from '../calendar-system.js';
import { fillGregorian, GREGORIAN } from './gregorian.js';
import { calendarFamily, familyTable } from '../systems.js';

/** The pack `calendar-system/japanese`: each era's first day as a `dateKey`, less that of the era before. */
export type JapaneseEras = readonly number[];

const KEYS_PER_YEAR = 12 * 32;

/** A number that sorts as dates do. Old eras begin on lunar dates, such as 30 February, that no epoch day has. */
export function dateKey(year: number, month: number, day: number): number {
  return year * KEYS_PER_YEAR + month * 32 + day;
}

/** Years before the first era count down from it, through 0. The extended year is the Gregorian one. */
export function japaneseSystem(steps: JapaneseEras): CalendarSystem {
  let key = 0;
  const starts = steps.map((step) => (key += step));
  const firstYears = starts.map((start) => Math.floor(start / KEYS_PER_YEAR));
  const latest = starts.length - 1;
  return {
    ...GREGORIAN,
    type: 'japanese',
    fill(epochDay, out) {
      fillGregorian(epochDay, out);
      const date = dateKey(out.extendedYear, out.month, out.day);
      let era = latest;
      while (era > 0 && starts[era]! > date) era--;
      out.era = era;
      out.year = out.extendedYear - firstYears[era]! + 1;
    },
    extendedYear: (era, year) => firstYears[Math.max(0, Math.min(era, latest))]! + year - 1,
  };
}

export function installJapaneseCalendar(): void {
  calendarFamily('japanese').install((type) => japaneseSystem(familyTable(type)));
}
