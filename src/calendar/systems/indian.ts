import { gregorianEpochDay } from '../../core/gregorian.js';
import type { CalendarSystem } from '../calendar-system.js';
import { regularSystem } from './regular.js';
import { calendarFamily } from '../systems.js';

const YEARS_BEHIND = 78;

// The year begins on the 81st day of the Gregorian one, and its second month always on 21 April.
function monthStart(year: number, month: number): number {
  if (month === 0) return gregorianEpochDay(year + YEARS_BEHIND, 0, 81);
  return gregorianEpochDay(year + YEARS_BEHIND, 3, 21) + 30 * (month - 1) + Math.min(month - 1, 5);
}

/** India's national (Saka) calendar. */
export function indianSystem(): CalendarSystem {
  const relatedYear = (year: number): number => year + 79;
  return regularSystem({ type: 'indian', months: 12, meanYear: 365.2425, monthStart, relatedYear });
}

export function installIndianCalendar(): void {
  calendarFamily('indian').install(indianSystem);
}
