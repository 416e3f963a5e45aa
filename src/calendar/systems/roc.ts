import type { CalendarSystem } from '../calendar-system.js';
import { fillGregorian, GREGORIAN } from './gregorian.js';
import { calendarFamily } from '../systems.js';

const YEARS_BEHIND = 1911;

/** Taiwan's Minguo calendar. As in ICU, the extended year is the Gregorian one. */
export function rocSystem(): CalendarSystem {
  return {
    ...GREGORIAN,
    type: 'roc',
    fill(epochDay, out) {
      fillGregorian(epochDay, out);
      const year = out.extendedYear - YEARS_BEHIND;
      out.era = year > 0 ? 1 : 0;
      out.year = year > 0 ? year : 1 - year;
    },
    extendedYear: (era, year) => GREGORIAN.extendedYear(era, year) + YEARS_BEHIND,
  };
}

export function installRocCalendar(): void {
  calendarFamily('roc').install(rocSystem);
}
