import { illegal } from '../../core/arguments.js';
import { BoundedCache } from '../../core/cache.js';
import { gregorianEpochDay } from '../../core/gregorian.js';
import { DAY_MILLIS, MAX_TIME } from '../../core/time.js';
import type { CalendarSystem, DayFields } from '../calendar-system.js';
import { calendarSystem } from '../systems.js';

const JULIAN_MARCH_OF_YEAR_0 = -719_470;

/** The calendars that have the Gregorian months, and so can have the Julian ones before a change. */
export const GREGORIAN_FAMILY: readonly string[] = ['gregory', 'iso8601', 'buddhist', 'japanese', 'roc'];

function julianEpochDay(year: number, month: number, day: number): number {
  const marchYear = year + Math.floor((month - 2) / 12);
  const sinceMarch = gregorianEpochDay(year, month, day) - gregorianEpochDay(marchYear, 2, 1);
  return JULIAN_MARCH_OF_YEAR_0 + Math.floor(365.25 * marchYear) + sinceMarch;
}

function fillJulian(proleptic: CalendarSystem, epochDay: number, out: DayFields): void {
  const marchYear = Math.floor((4 * (epochDay - JULIAN_MARCH_OF_YEAR_0) + 3) / 1461);
  const sinceMarch = epochDay - julianEpochDay(marchYear, 2, 1);
  // The Gregorian day with the same month and number has the same fields. For a 29 February that only the Julian
  // calendar has, take the 28th and add a day.
  const missing = sinceMarch === 365 && !proleptic.isLeapYear(marchYear + 1) ? 1 : 0;
  proleptic.fill(gregorianEpochDay(marchYear, 2, 1) + sinceMarch - missing, out);
  out.day += missing;
}

function changingSystem(proleptic: CalendarSystem, gregorianChange: number): CalendarSystem {
  const changeDay = Math.floor(gregorianChange / DAY_MILLIS);
  const epochDay = (year: number, month: number, day: number): number => {
    const gregorian = gregorianEpochDay(year, month, day);
    if (gregorian >= changeDay) return gregorian;
    // A date that the change skipped is read as Julian. A month whose first day was skipped begins on the day of the change.
    const julian = julianEpochDay(year, month, day);
    return day === 1 ? Math.min(julian, changeDay) : julian;
  };
  return {
    ...proleptic,
    gregorianChange,
    fill(day, out) {
      if (day >= changeDay) proleptic.fill(day, out);
      else fillJulian(proleptic, day, out);
      out.dayOfYear = day - epochDay(out.extendedYear, 0, 1) + 1;
    },
    epochDay,
    isLeapYear: (year) => (julianEpochDay(year, 1, 29) < changeDay ? year % 4 === 0 : proleptic.isLeapYear(year)),
  };
}

const systems = /* @__PURE__ */ new BoundedCache<string, CalendarSystem>(16);

/** The system of that type, made Julian before the UTC day of `gregorianChange`. */
export function withJulianBefore(type: string, gregorianChange: number): CalendarSystem {
  if (!GREGORIAN_FAMILY.includes(type)) {
    throw illegal('calendar for a Gregorian change', type, `one of ${GREGORIAN_FAMILY.join(', ')}`);
  }
  if (gregorianChange === -MAX_TIME) return calendarSystem(type);
  const key = `${type} ${gregorianChange}`;
  return systems.get(key) ?? systems.set(key, changingSystem(calendarSystem(type), gregorianChange));
}
