import type { Calendar } from '../calendar/calendar.js';
import { calendarSettings } from '../calendar/settings.js';
import { calendarSystem } from '../calendar/systems.js';
import { memoize } from '../core/cache.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import { LocalePart } from '../locale/part.js';
import type { CalendarData, CalendarPack, CalendarPatterns, DatesPack } from './pack-types.js';

export const DATES = /* @__PURE__ */ new LocalePart<DatesPack>('dates');
const GENERIC = /* @__PURE__ */ new LocalePart<CalendarPatterns>('generic');
const calendarParts = new Map<string, LocalePart<CalendarPack>>();

/** Numbers a calendar's own layers of formats after those of the generic calendar. */
const OWN_LAYERS = 100;

function ownPack(locale: ResolvedLocale, type: string): CalendarPack {
  // The variants of the Islamic calendar share their names.
  const name = type.split('-')[0]!;
  if (!calendarParts.has(name)) calendarParts.set(name, new LocalePart(name));
  const pack = calendarParts.get(name)!.data(locale);
  if (name === type) return pack;
  // In ICU, one calendar never lends another its templates for a date at a time.
  return { ...pack, atTimeFormats: DATES.data(locale).gregorian.atTimeFormats };
}

/** Whether the calendar has every pattern itself, and so takes none from the generic calendar. */
export function hasAllPatterns(pack: CalendarPack): pack is CalendarPack & CalendarPatterns {
  return pack.availableFormats?.[0] !== undefined && pack.intervalFallback !== undefined && 'appendItems' in pack;
}

function overGeneric(generic: CalendarPatterns, own: CalendarPack): CalendarPatterns {
  const intervalFormats = { ...generic.intervalFormats };
  for (const [skeleton, patterns] of Object.entries(own.intervalFormats ?? {})) {
    intervalFormats[skeleton] = { ...intervalFormats[skeleton], ...patterns };
  }
  const availableFormats = { ...generic.availableFormats };
  for (const [depth, layer] of Object.entries(own.availableFormats ?? {})) {
    availableFormats[OWN_LAYERS + Number(depth)] = layer;
  }
  return {
    ...generic,
    ...own,
    appendItems: { ...generic.appendItems, ...own.appendItems },
    intervalFormats,
    availableFormats,
  };
}

function assemble(locale: ResolvedLocale, type: string): CalendarData {
  const { gregorian } = DATES.data(locale);
  if (calendarSystem(type).type === 'gregory') return gregorian;
  const own = ownPack(locale, type);
  const patterns = hasAllPatterns(own) ? own : overGeneric(GENERIC.data(locale), own);
  // The lunar calendars number their eras.
  return {
    eras: own.yearNames ? {} : gregorian.eras,
    months: gregorian.months,
    atTimeFormats: gregorian.atTimeFormats,
    ...patterns,
  };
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
