import { zoneRecords } from '../../zone/ids/zone-table.js';

/** The tz database's ids of the zones in a region, or of all zones. Every other id is another name for one of them. */
export function primaryZoneIds(region?: string): string[] {
  return [...zoneRecords().values()]
    .filter((zone) => region === undefined || (zone.region === region && !/^\d/.test(region)))
    .map(({ ianaId }) => (ianaId === 'Etc/UTC' ? 'UTC' : ianaId))
    .filter((id) => id === 'UTC' || (id.includes('/') && !/^Etc\/(GMT|Unknown)$/.test(id)))
    .sort();
}
