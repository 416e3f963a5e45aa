import { checkBoolean, checkOneOf, own } from '../core/arguments.js';
import { CALENDAR_TYPES } from '../locale/calendar-types.js';
import { LEGACY_TYPES } from '../locale/ids/locale-id.js';
import { requirePack } from '../locale/data/require-pack.js';

/** ICU's name for a calendar, where that differs from its BCP 47 type. */
export function icuTypeName(type: string): string {
  return ['gregorian', 'ethiopic-amete-alem'].find((name) => LEGACY_TYPES[name] === type) ?? type;
}

/** The calendars that a region uses, the preferred one first, and then if asked all the others. */
export function calendarsOfRegion(key: string, region: string, commonlyUsed: boolean): string[] {
  checkOneOf(key, ['calendar', 'ca'], 'keyword');
  const table = requirePack<Readonly<Record<string, string[]>>>(
    'table/calendars',
    "The list of each region's calendars",
  );
  const others = checkBoolean(commonlyUsed, 'commonlyUsed') ? [] : CALENDAR_TYPES.map(icuTypeName);
  return [...new Set([...(own(table, region) ?? table['001']!), ...others])];
}
