import { illegal, own } from '../core/arguments.js';
import { missingImport } from '../core/errors.js';
import { LEGACY_TYPES } from '../locale/locale-id.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import { findPack } from '../locale/registry.js';
import type { CalendarSystem } from './calendar-system.js';
import { regionPreference } from './regions.js';
import { GREGORIAN } from './systems/gregorian.js';

/** The BCP 47 type of every calendar. */
export const CALENDAR_TYPES: readonly string[] = [
  'gregory',
  'iso8601',
  'buddhist',
  'japanese',
  'roc',
  'persian',
  'hebrew',
  'indian',
  'coptic',
  'ethiopic',
  'ethioaa',
  'islamic',
  'islamic-civil',
  'islamic-rgsa',
  'islamic-tbla',
  'islamic-umalqura',
  'chinese',
  'dangi',
];

/** Gives `undefined` while the system's data is not loaded. */
type SystemMaker = () => CalendarSystem | undefined;

const makers = new Map<string, SystemMaker>();
const systems = new Map<string, CalendarSystem>();

/** What the modules in src/engines call, so that a bundle has the arithmetic only of the calendars that it imports. */
export function installSystem(type: string, make: SystemMaker): void {
  makers.set(type, make);
}

/** As `installSystem`, for a system that is made from the pack `calendar-system/<family>`. */
export function installTableSystem<Data>(type: string, family: string, make: (data: Data) => CalendarSystem): void {
  installSystem(type, () => {
    const data = findPack<Data>(`calendar-system/${family}`);
    return data === undefined ? undefined : make(data);
  });
}

/** The locale's `-u-ca-` if that names a calendar, or else the calendar of its region. */
export function calendarTypeFor(locale: ResolvedLocale): string {
  const asked = locale.keywords.get('ca');
  if (asked && CALENDAR_TYPES.includes(asked)) return asked;
  return regionPreference('calendar', locale.preferenceRegion) ?? 'gregory';
}

/** Takes a BCP 47 type or ICU's name for it, and gives the same object each time. */
export function calendarSystem(name: string): CalendarSystem {
  const type = typeof name === 'string' ? (own(LEGACY_TYPES, name) ?? name) : name;
  if (type === 'gregory') return GREGORIAN;
  if (!CALENDAR_TYPES.includes(type)) throw illegal('calendar', name, `one of ${CALENDAR_TYPES.join(', ')}`);
  const system = systems.get(type) ?? (type === 'iso8601' ? { ...GREGORIAN, type } : makers.get(type)?.());
  if (!system) throw missingImport(`The ${type} calendar`, `calendar/${type}`);
  systems.set(type, system);
  return system;
}
