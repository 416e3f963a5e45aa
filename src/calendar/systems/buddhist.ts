import type { CalendarSystem } from '../calendar-system.js';
import { fillGregorian, GREGORIAN } from './gregorian.js';
import { calendarFamily } from '../systems.js';

const YEARS_AHEAD = 543;

/** The Thai solar calendar. As in ICU, the extended year is the Gregorian one. */
export function buddhistSystem(): CalendarSystem {
  return {
    ...GREGORIAN,
    type: 'buddhist',
    fill(epochDay, out) {
      fillGregorian(epochDay, out);
      out.era = 0;
      out.year = out.extendedYear + YEARS_AHEAD;
    },
    extendedYear: (_, year) => year - YEARS_AHEAD,
  };
}

export function installBuddhistCalendar(): void {
  calendarFamily('buddhist').install(buddhistSystem);
}
