// CLDR's view of time zones. Times are in seconds.
import { readJson, supplemental, type Table } from './cldr.js';
import { DAY, timelineOf, type Period, type Timeline } from './tzdb.js';
import { linkTarget, TZDB_IDS } from './zone-links.js';

interface KeywordType {
  _alias?: string;
  _iana?: string;
  _region?: string;
  _preferred?: string;
}

const TYPES = Object.entries(
  readJson<{ keyword: { u: { tz: Table<KeywordType> } } }>('cldr-bcp47', 'bcp47', 'timezone.json').keyword.u.tz,
).filter(([key]) => !key.startsWith('_'));

export interface CldrZone {
  readonly shortId: string;
  readonly canonicalId: string;
  readonly ianaId: string;
  /** The canonical id first. */
  readonly ids: readonly string[];
  /** `001` for a zone that is not a place. */
  readonly region: string;
}

export const CLDR_ZONES: readonly CldrZone[] = TYPES.filter(([, type]) => type._alias).map(([shortId, type]) => {
  const ids = type._alias!.split(' ');
  const region = ids[0]!.startsWith('Etc/') ? '001' : (type._region ?? shortId.slice(0, 2).toUpperCase());
  return { shortId, canonicalId: ids[0]!, ianaId: type._iana ?? ids[0]!, ids, region };
});

export const RENAMED_SHORT_IDS: Table = Object.fromEntries(
  TYPES.flatMap(([shortId, { _preferred }]) => (_preferred ? [[shortId, _preferred]] : [])),
);

const ZONES_BY_ID = new Map(CLDR_ZONES.flatMap((zone) => zone.ids.map((id) => [id, zone])));

export function cldrZone(id: string): CldrZone {
  const zone = ZONES_BY_ID.get(id);
  if (!zone) throw new Error(`CLDR does not know the zone ${id}`);
  return zone;
}

/** Every id, with the zone of the tz database whose rules it has. CLDR keeps a few ids that the database has dropped. */
export const RULE_OWNERS: ReadonlyMap<string, string> = new Map(
  [...new Set([...TZDB_IDS, ...ZONES_BY_ID.keys()])]
    .filter((id) => id !== 'Etc/Unknown')
    .sort()
    .map((id) => [id, linkTarget(TZDB_IDS.has(id) ? id : cldrZone(id).canonicalId)]),
);

/** CLDR's JSON nests a table by the parts of its zone ids; this gives the values by whole ids. */
export function byZoneId<T>(tree: object, isValue: (node: object) => boolean, path = ''): [string, T][] {
  return Object.entries(tree as Table<object>).flatMap(([key, node]): [string, T][] =>
    isValue(node) ? [[path + key, node as T]] : byZoneId(node, isValue, `${path}${key}/`),
  );
}

interface MetazoneSource {
  metazoneInfo: { timezone: object };
  metazones: { mapZone: { _other: string; _type: string; _territory: string } }[];
}

export interface MetazoneUse {
  readonly metazone: string;
  readonly start: number;
  readonly end: number;
  /** Where CLDR says which offset it calls standard. */
  readonly standard?: number;
}

const { metazoneInfo, metazones } = supplemental<{ metaZones: MetazoneSource }>('metaZones').metaZones;
const seconds = (time: string): number => Date.parse(`${time.replace(' ', 'T')}Z`) / 1000;
const offsetSeconds = (offset: string): number => 0 - Date.parse(`1970-01-01T00:00${offset.padEnd(6, ':00')}`) / 1000;

export const METAZONE_REFERENCES = metazones.map(({ mapZone }) => mapZone);

/** By canonical id. */
export const METAZONE_USES: ReadonlyMap<string, readonly MetazoneUse[]> = new Map(
  byZoneId<{ usesMetazone: Partial<Table> }[]>(metazoneInfo.timezone, Array.isArray).map(([id, uses]) => [
    id,
    uses.map(({ usesMetazone: { _mzone, _from, _to, _stdOffset } }) => ({
      metazone: _mzone!,
      start: _from ? seconds(_from) : 0,
      end: _to ? seconds(_to) : Infinity,
      standard: _stdOffset ? offsetSeconds(_stdOffset) : undefined,
    })),
  ]),
);

export function periodAt(periods: readonly Period[], time: number): Period {
  return periods.findLast(({ start }) => start <= time)!;
}

/**
 * A zone's periods, without negative savings. The tz database gives Ireland a standard summer and takes an hour off in
 * winter; CLDR calls the lower offset standard, and the stretches of less than a year between them daylight time.
 */
export function cldrTimeline(id: string): Timeline {
  const { periods: source, steadyYear } = timelineOf(id);
  const negativeSavings = new Map(source.filter(({ saving }) => saving < 0).map(({ line, saving }) => [line, saving]));
  const cuts = (METAZONE_USES.get(id) ?? []).filter((use) => use.standard !== undefined && use.end < Infinity);
  const periods = [...source, ...cuts.map(({ end }) => ({ ...periodAt(source, end), start: end }))]
    .sort((a, b) => Number(a.start > b.start) - Number(a.start < b.start))
    .map((period, index, all): Period => {
      const { start, raw, saving, line } = period;
      const isBrief = (all[index + 1]?.start ?? Infinity) - start < 366 * DAY;
      const shift = saving < 0 || isBrief ? (negativeSavings.get(line) ?? 0) : 0;
      return { ...period, raw: raw + shift, saving: saving - shift };
    })
    .filter(({ raw, saving }, index, all) => raw !== all[index - 1]?.raw || saving !== all[index - 1]?.saving);
  return { periods, steadyYear };
}

export const rulesKey = (id: string): string => `zone-rules/${id.toLowerCase()}`;
