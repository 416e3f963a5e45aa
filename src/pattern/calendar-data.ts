import type { Calendar } from '../calendar/calendar.js';
import { calendarSettings } from '../calendar/settings.js';
import { calendarSystem } from '../calendar/systems.js';
import { memoize } from '../core/cache.js';
import { EngineSlot } from '../locale/engine.js';
import { missingPart, type ResolvedLocale } from '../locale/negotiation.js';
import { LocalePart } from '../locale/part.js';
import type { assembleCalendar } from './other-calendars.js';
import type { CalendarData, DatesPack } from './pack-types.js';

export const DATES = /* @__PURE__ */ new LocalePart<DatesPack>('dates');
export const otherCalendarsSlot = /* @__PURE__ */ new EngineSlot<typeof assembleCalendar>();

/** The variants of the Islamic calendar share their names. */
export function partOfCalendar(type: string): string {
  return type.split('-')[0]!;
}

function assemble(locale: ResolvedLocale, type: string): CalendarData {
  if (calendarSystem(type).type === 'gregory') return DATES.data(locale).gregorian;
  if (!otherCalendarsSlot.engine) throw missingPart(locale, partOfCalendar(type));
  return otherCalendarsSlot.engine(locale, type);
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
