import type { CalendarSystem } from '../calendar-system.js';
import { alexandrianSystem, withEarlierEra } from './alexandrian.js';
import { calendarFamily } from '../systems.js';

const FIRST_DAY = -615_558;

export function copticSystem(): CalendarSystem {
  const mirror = (year: number): number => 1 - year;
  return withEarlierEra(alexandrianSystem('coptic', FIRST_DAY, 284), mirror, mirror);
}

export function installCopticCalendar(): void {
  calendarFamily('coptic').install(copticSystem);
}
