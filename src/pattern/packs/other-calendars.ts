// Puts together the names and patterns of a calendar other than the Gregorian. This code travels with their parts.
import { familyOf } from '../../calendar/systems.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { LocalePart } from '../../locale/data/part.js';
import { DATES, OTHER_CALENDARS } from './calendar-data.js';
import type { CalendarData, CalendarPack, CalendarPatterns } from './pack-types.js';

const GENERIC = /* @__PURE__ */ new LocalePart<CalendarPatterns>('generic');
const calendarParts = new Map<string, LocalePart<CalendarPack>>();

/** Numbers a calendar's own layers of formats after those of the generic calendar. */
const OWN_LAYERS = 100;

function ownPack(locale: ResolvedLocale, type: string): CalendarPack {
  const name = familyOf(type);
  if (!calendarParts.has(name)) calendarParts.set(name, new LocalePart(name));
  const pack = calendarParts.get(name)!.data(locale);
  if (name === type) return pack;
  // As in ICU, a variant such as `islamic-civil` joins a date and a time with the Gregorian "at", not its family's.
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

function assembleCalendar(locale: ResolvedLocale, type: string): CalendarData {
  const { gregorian } = DATES.data(locale);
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

export function installOtherCalendars(): void {
  OTHER_CALENDARS.install(assembleCalendar);
}
