import type { Calendar } from '../../calendar/calendar.js';
import { calendarSettings } from '../../calendar/features.js';
import { calendarSystem } from '../../calendar/systems.js';
import { memoize } from '../../core/cache.js';
import { Feature } from '../../locale/feature.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { LocalePart } from '../../locale/data/part.js';
import type { CalendarData, DatesPack } from './pack-types.js';

export const DATES = /* @__PURE__ */ new LocalePart<DatesPack>('dates');

/** Puts together the names and patterns of any calendar but the Gregorian. Each calendar's data brings it. */
export const OTHER_CALENDARS = /* @__PURE__ */ new Feature<(locale: ResolvedLocale, type: string) => CalendarData>(
  'calendar/iso8601',
);

function assemble(locale: ResolvedLocale, type: string): CalendarData {
  if (calendarSystem(type).type === 'gregory') return DATES.data(locale).gregorian;
  return OTHER_CALENDARS.require()(locale, type);
}

const assembled = /* @__PURE__ */ memoize(() => new Map<string, CalendarData>());

/** A calendar's names and patterns in a locale. `type` is a BCP 47 type. */
export function calendarData(locale: ResolvedLocale, type: string): CalendarData {
  const byType = assembled(locale);
  if (!byType.has(type)) byType.set(type, assemble(locale, type));
  return byType.get(type)!;
}

/** The BCP 47 type of a calendar that a user gave as an object or by name. */
export function calendarTypeOf(calendar: Calendar | string): string {
  return (typeof calendar === 'string' ? calendarSystem(calendar) : calendarSettings(calendar).system).type;
}
