// What TimeZone's static methods tell about ids.
import { checkInteger, checkOneOf, checkString, illegal, own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { DAY_MILLIS } from '../../core/time.js';
import { requirePack } from '../../locale/data/require-pack.js';
import { fixedZone, UNKNOWN_ID } from './find-zone.js';
import type { WindowsZoneTable } from '../pack-types.js';
import { TimeZone, toTimeZone } from '../time-zone.js';
import { recordOf, WORLD, zoneRecords, zoneTable, type ZoneRecord } from './zone-table.js';
import { ZONE_CATALOG, type IdFilter } from '../features.js';

const checkId = (id: string): string => checkString(id, 'time zone id');
const windowsZones = (): WindowsZoneTable => requirePack('table/windows-zones', 'The table of Windows time zones');

function checkRegion(region: string): string {
  if (/^([a-z]{2}|\d{3})$/i.test(checkString(region, 'region'))) return region.toUpperCase();
  throw illegal('region', region, 'a code such as "US" or "001"');
}

const sortedIds = /* @__PURE__ */ memoize((records: ReadonlyMap<string, ZoneRecord>) =>
  [...records.values()]
    .flatMap((zone) => zone.ids.map((id) => ({ id, zone })))
    .filter(({ id }) => id !== UNKNOWN_ID)
    .sort((a, b) => (a.id < b.id ? -1 : 1)),
);

function availableIds(first: IdFilter, region: IdFilter, rawOffset: IdFilter): string[] {
  const types: readonly IdFilter[] = Object.values(TimeZone.SystemTimeZoneType);
  if (!types.includes(first) && region === undefined && rawOffset === undefined) {
    return typeof first === 'number' ? availableIds('any', null, first) : availableIds('any', first, null);
  }
  const type = checkOneOf(first, TimeZone.SystemTimeZoneType, 'type of time zone');
  const code = region == null ? undefined : checkRegion(region as string);
  if (rawOffset != null) checkInteger(rawOffset, 'raw offset', -DAY_MILLIS, DAY_MILLIS);
  const ids: string[] = [];
  for (const { id, zone } of sortedIds(zoneRecords())) {
    if (code && zone.region !== code) continue;
    if ((type !== 'any' && id !== zone.canonicalId) || (type === 'canonical-location' && zone.region === WORLD))
      continue;
    if (rawOffset == null || toTimeZone(id).getRawOffset() === rawOffset) ids.push(id);
  }
  return ids;
}

function spelledId(id: string): string | undefined {
  return recordOf(id)?.ids.find((each) => each.toLowerCase() === id.toLowerCase());
}

function canonicalId(id: string): string | null {
  return recordOf(checkId(id))?.canonicalId ?? fixedZone(id)?.id ?? null;
}

function ianaId(id: string): string | null {
  const iana = recordOf(checkId(id))?.ianaId;
  return iana && iana !== UNKNOWN_ID ? iana : null;
}

function regionOf(id: string): string {
  const record = recordOf(checkId(id));
  if (!record || id.toLowerCase() === UNKNOWN_ID.toLowerCase()) {
    throw illegal('time zone id', id, 'an IANA id such as "Europe/Berlin"');
  }
  return record.region;
}

/** The ids that the tz database links to the same rules, this one among them. */
function equivalentIds(id: string): readonly string[] {
  const spelled = spelledId(checkId(id));
  if (!spelled) return [];
  return (
    zoneTable()
      .links.map((group) => group.split(' '))
      .find((group) => group.includes(spelled)) ?? [spelled]
  );
}

function windowsId(id: string): string | null {
  const canonical = recordOf(checkId(id))?.canonicalId ?? '';
  const holdsId = (ids: string): boolean => ids.split(' ').includes(canonical);
  return Object.entries(windowsZones()).find(([, regions]) => Object.values(regions).some(holdsId))?.[0] ?? null;
}

function idForWindowsId(id: string, region: string | null | undefined): string | null {
  const regions = own(windowsZones(), checkString(id, 'Windows time zone id'));
  const ids = own(regions, region == null ? WORLD : checkRegion(region)) ?? regions?.[WORLD];
  return ids?.split(' ')[0] ?? null;
}

function idForShortId(shortId: string): string | undefined {
  return zoneRecords().get(own(zoneTable().renamed, shortId) ?? shortId)?.canonicalId;
}

function dataVersion(): string {
  return zoneTable().version;
}

export function installZoneCatalog(): void {
  ZONE_CATALOG.install({
    availableIds,
    spelledId,
    canonicalId,
    ianaId,
    regionOf,
    equivalentIds,
    windowsId,
    idForWindowsId,
    idForShortId,
    dataVersion,
  });
}
