import type { CalendarSystem } from '../calendar-system.js';
import { regularSystem } from './regular.js';
import { calendarFamily } from '../systems.js';

const FIRST_DAY = -492_268;
const CYCLE = 33;

// The cycle of 8 leap years in 33 drifts from the equinox. ICU follows the equinox until the year 3000, where these
// years begin a day early: two single ones, and every 33rd from three others, except 2815.
function beginsEarly(year: number): boolean {
  if (year < 1503 || year >= 3000 || year === 2815) return false;
  return (
    year === 1503 || year === 2060 || [1602, 2159, 2749].some((first) => year >= first && (year - first) % CYCLE === 0)
  );
}

function monthStart(year: number, month: number): number {
  const newYear = FIRST_DAY + 365 * (year - 1) + Math.floor((8 * year + 21) / CYCLE) - (beginsEarly(year) ? 1 : 0);
  return newYear + 30 * month + Math.min(month, 6);
}

/** The Solar Hijri calendar of Iran and Afghanistan. */
export function persianSystem(): CalendarSystem {
  const relatedYear = (year: number): number => year + 622;
  return regularSystem({ type: 'persian', months: 12, meanYear: 365 + 8 / CYCLE, monthStart, relatedYear });
}

export function installPersianCalendar(): void {
  calendarFamily('persian').install(persianSystem);
}
