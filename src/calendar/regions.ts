import { missingPart } from '../locale/negotiation/negotiation.js';
import { findPack } from '../locale/data/registry.js';

/** Each value, with the regions that have it, separated by spaces. Regions with the world's value are left out. */
export type RegionsByValue = Readonly<Record<string, string>>;

/** The pack `calendar-regions`. Days count from 1 for Sunday. */
export interface CalendarRegions {
  readonly calendar: RegionsByValue;
  readonly firstDay: RegionsByValue;
  readonly minimalDays: RegionsByValue;
  readonly weekendStart: RegionsByValue;
  readonly weekendEnd: RegionsByValue;
}

/** The value of a preference for a region's code, or `undefined` if it has the world's. */
export function regionPreference(name: keyof CalendarRegions, region: string): string | undefined {
  const pack = findPack<CalendarRegions>('calendar-regions');
  if (!pack) throw missingPart(undefined, 'dates');
  const table = pack[name];
  for (const value in table) if (table[value]!.includes(region)) return value;
  return undefined;
}
