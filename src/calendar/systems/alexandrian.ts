import type { CalendarSystem } from '../calendar-system.js';
import { regularSystem } from './regular.js';

/** Twelve months of 30 days and one of 5 or 6, as the Coptic and Ethiopic calendars have. */
export function alexandrianSystem(type: string, firstDay: number, relatedOffset: number): CalendarSystem {
  return regularSystem({
    type,
    months: 13,
    meanYear: 365.25,
    monthStart: (year, month) => firstDay + 365 * (year - 1) + Math.floor(year / 4) + 30 * month,
    relatedYear: (year) => year + relatedOffset,
  });
}

/** Calls the years from 1 era 1. `renumber` maps the earlier extended years to years of era 0; `restore` undoes it. */
export function withEarlierEra(
  system: CalendarSystem,
  renumber: (extendedYear: number) => number,
  restore: (year: number) => number,
): CalendarSystem {
  return {
    ...system,
    fill(epochDay, out) {
      system.fill(epochDay, out);
      if (out.year > 0) out.era = 1;
      else out.year = renumber(out.year);
    },
    extendedYear: (era, year) => (era > 0 ? year : restore(year)),
  };
}
