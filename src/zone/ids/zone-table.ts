// CLDR's record of each zone, by any of its ids.
import { memoize } from '../../core/cache.js';
import { requirePack } from '../../locale/data/require-pack.js';
import type { ZoneTable } from '../pack-types.js';

export const WORLD = '001';

export interface ZoneRecord {
  readonly shortId: string;
  readonly canonicalId: string;
  readonly ianaId: string;
  readonly ids: readonly string[];
  /** `WORLD` for a zone that is not a place. */
  readonly region: string;
}

export function zoneTable(): ZoneTable {
  return requirePack<ZoneTable>('table/zones', 'The table of time zones');
}

const indexOf = /* @__PURE__ */ memoize(({ ids, regions }: ZoneTable) => {
  const byShortId = new Map<string, ZoneRecord>();
  const byId = new Map<string, ZoneRecord>();
  for (const [shortId, listed] of Object.entries(ids)) {
    const all = listed.replace('*', '').split(' ');
    const ianaId = /\*(\S+)/.exec(listed)?.[1] ?? all[0]!;
    const region = regions[shortId] ?? shortId.slice(0, 2).toUpperCase();
    const record = { shortId, canonicalId: all[0]!, ianaId, ids: all, region };
    byShortId.set(shortId, record);
    for (const id of all) byId.set(id.toLowerCase(), record);
  }
  return { byShortId, byId };
});

/** Every record, by its short id. */
export function zoneRecords(): ReadonlyMap<string, ZoneRecord> {
  return indexOf(zoneTable()).byShortId;
}

export function recordOf(id: string): ZoneRecord | undefined {
  return indexOf(zoneTable()).byId.get(id.toLowerCase());
}
