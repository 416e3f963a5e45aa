import { illegal } from '../core/arguments.js';
import { Feature } from '../locale/feature.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import type { CalendarSettings } from './calendar-settings.js';
import type { Calendar } from './calendar.js';

/** How a formatter takes and gives a Calendar without bringing the class into a bundle. */
export interface CalendarAccess {
  /** `undefined` for anything but a Calendar. */
  settingsOf(calendar: unknown): CalendarSettings | undefined;
  /** `time` must be a valid one. */
  make(settings: CalendarSettings, locale: ResolvedLocale, time: number): Calendar;
}

export const CALENDAR = /* @__PURE__ */ new Feature<CalendarAccess>('feature/calendar');

/** Checks that the value is a Calendar. */
export function calendarSettings(calendar: unknown): CalendarSettings {
  const settings = CALENDAR.code?.settingsOf(calendar);
  if (!settings) throw illegal('calendar', calendar, 'a Calendar, from Calendar.getInstance');
  return settings;
}
