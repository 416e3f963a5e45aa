import { illegal, own } from '../core/arguments.js';
import { nearestLoaded } from '../locale/negotiation/ancestors.js';
import { CALENDAR_TYPES } from '../locale/calendar-types.js';
import { Feature } from '../locale/feature.js';
import { LEGACY_TYPES } from '../locale/ids/locale-id.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { requirePack } from '../locale/data/require-pack.js';
import type { CalendarSystem } from './calendar-system.js';
import { regionPreference } from './regions.js';
import { GREGORIAN } from './systems/gregorian.js';

/** The arithmetic of the calendars that one import brings. */
type CalendarFamily = (type: string) => CalendarSystem;

const families = new Map<string, Feature<CalendarFamily>>();

/** A bundle has the arithmetic only of the calendars that it imports. */
export function calendarFamily(name: string): Feature<CalendarFamily> {
  if (!families.has(name)) families.set(name, new Feature(`calendar/${name}`));
  return families.get(name)!;
}

const systems = new Map<string, CalendarSystem>();

/** The variants of the Islamic calendar share their names, and come with one import. */
export function familyOf(type: string): string {
  return type.split('-')[0]!;
}

/** The table that comes with the arithmetic of some families. */
export function familyTable<Table>(name: string): Table {
  return requirePack<Table>(`calendar-system/${name}`, `The ${name} calendar`, `calendar/${name}`);
}

/**
 * The locale's `-u-ca-` if that names a calendar, or else the calendar of its region. A visitor may be in any region,
 * as with `en-TH`, so there the Gregorian calendar stands in for one that the bundle lacks.
 */
export function calendarTypeFor(locale: ResolvedLocale): string {
  const asked = locale.keywords.get('ca');
  if (asked && CALENDAR_TYPES.includes(asked)) return asked;
  const preferred = regionPreference('calendar', locale.preferenceRegion);
  return preferred && nearestLoaded(locale, familyOf(preferred)) ? preferred : 'gregory';
}

/** Takes a BCP 47 type or ICU's name for it, and gives the same object each time. */
export function calendarSystem(name: string): CalendarSystem {
  const type = typeof name === 'string' ? (own(LEGACY_TYPES, name) ?? name) : name;
  if (type === 'gregory') return GREGORIAN;
  if (!CALENDAR_TYPES.includes(type)) throw illegal('calendar', name, `one of ${CALENDAR_TYPES.join(', ')}`);
  const system =
    systems.get(type) ?? (type === 'iso8601' ? { ...GREGORIAN, type } : calendarFamily(familyOf(type)).require()(type));
  systems.set(type, system);
  return system;
}
