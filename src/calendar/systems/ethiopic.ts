import type { CalendarSystem } from '../calendar-system.js';
import { alexandrianSystem, withEarlierEra } from './alexandrian.js';
import { calendarFamily } from '../systems.js';

const FIRST_DAY = -716_367;
const RELATED_OFFSET = 8;
const AMETE_ALEM_YEARS = 5500;

/** Counts in the era Amete Mihret, and before that in Amete Alem. */
export function ethiopicSystem(): CalendarSystem {
  return withEarlierEra(
    alexandrianSystem('ethiopic', FIRST_DAY, RELATED_OFFSET),
    (extendedYear) => extendedYear + AMETE_ALEM_YEARS,
    (year) => year - AMETE_ALEM_YEARS,
  );
}

/** Counts in Amete Alem throughout. ICU's related year is 5500 too large here; this one is that of `ethiopic`. */
export function ameteAlemSystem(): CalendarSystem {
  return alexandrianSystem('ethioaa', FIRST_DAY - AMETE_ALEM_YEARS * 365.25, RELATED_OFFSET - AMETE_ALEM_YEARS);
}

export function installEthiopicCalendar(): void {
  calendarFamily('ethiopic').install(ethiopicSystem);
  calendarFamily('ethioaa').install(ameteAlemSystem);
}
