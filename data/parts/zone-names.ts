// The part `zones`, and the table of metazones that it needs.
import type { MetazonePeriod, MetazoneTable, ZoneNameData } from '../../src/zone/pack-types.js';
import { ancestry, hasLocaleFile, localeFile, supplemental, type Table } from '../lib/cldr.js';
import { localePacks, type Pack } from '../lib/pack.js';
import { DAY, type Period } from '../lib/tzdb.js';
import {
  byZoneId,
  CLDR_ZONES,
  cldrTimeline,
  cldrZone,
  METAZONE_REFERENCES,
  METAZONE_USES,
  periodAt,
  RULE_OWNERS,
  type MetazoneUse,
} from '../lib/zones.js';

/** The pinned CLDR knows the changes of standard time before this; the tz database is newer. */
const CLDR_HORIZON = Date.UTC(2026, 0) / 1000;

/** Where a host supplies the offsets, daylight time that outlasts a year would pass for standard time. */
function skipsStandardTime(periods: readonly Period[]): boolean {
  return periods.some(
    ({ start, saving }, index) =>
      start > CLDR_HORIZON && saving && (periods[index + 1]?.start ?? 0) - start > 366 * DAY,
  );
}

/**
 * Keeps a zone's names true after a change of standard time that CLDR has not heard of. A zone that stays on its former
 * daylight offset keeps that name, as CLDR decided for Vancouver. Any other leaves its metazone.
 */
function withLaterChange(id: string, use: MetazoneUse): MetazoneUse {
  if (use.end < Infinity || use.standard !== undefined) return use;
  const { periods } = cldrTimeline(RULE_OWNERS.get(id)!);
  const { raw } = periodAt(periods, CLDR_HORIZON);
  const change = periods.find((period) => period.start > CLDR_HORIZON && period.raw !== raw);
  if (!change) return skipsStandardTime(periods) ? { ...use, standard: raw } : use;
  const { saving } = periodAt(periods, change.start - 1);
  return change.raw === raw + saving ? { ...use, standard: raw } : { ...use, end: change.start };
}

function metazonePeriods(id: string, uses: readonly MetazoneUse[]): MetazonePeriod[] {
  return uses.flatMap((use, index): MetazonePeriod[] => {
    const { metazone, start, end, standard } = withLaterChange(id, use);
    const until = end < Infinity ? end / 60 : 0;
    const gap: MetazonePeriod[] = start > (uses[index - 1]?.end ?? 0) ? [['', start / 60]] : [];
    if (standard !== undefined) return [...gap, [metazone, until, standard / 60]];
    return [...gap, until ? [metazone, until] : [metazone]];
  });
}

function metazoneTable(): MetazoneTable {
  const references: Table<Table> = {};
  for (const { _other, _territory, _type } of METAZONE_REFERENCES) {
    (references[_other] ??= {})[_territory] = cldrZone(_type).shortId;
  }
  const { primaryZones } = supplemental<{ primaryZones: Table }>('primaryZones');
  const isAlone = (region: string): boolean => CLDR_ZONES.filter((zone) => zone.region === region).length === 1;
  return {
    periods: Object.fromEntries(
      [...METAZONE_USES].map(([id, uses]) => [cldrZone(id).shortId, metazonePeriods(id, uses)]),
    ),
    references,
    primary: CLDR_ZONES.filter(
      ({ region, canonicalId }) => primaryZones[region] === canonicalId || isAlone(region),
    ).map(({ shortId }) => shortId),
  };
}

interface Names {
  long?: Table;
  short?: Table;
  exemplarCity?: string;
}

interface Source {
  zone?: object;
  metazone?: Table<Names>;
  regionFormat: string;
  fallbackFormat: string;
}

function joinNames({ long, short }: Names): string | undefined {
  const names = [long, short].flatMap((width) => [width?.generic, width?.standard, width?.daylight]);
  if (names.some((name) => name?.includes('|'))) throw new Error(`A zone name holds the separator: ${names.join()}`);
  return names.join('|').replace(/\|+$/, '') || undefined;
}

const REGIONS = [...new Set(CLDR_ZONES.map(({ region }) => region))].filter((region) => region !== '001');

function regionNames(locale: string): Table {
  const holder = ancestry(locale).find((id) => hasLocaleFile('cldr-localenames-full', id, 'territories'));
  if (!holder) return {};
  const file = localeFile<{ localeDisplayNames: { territories: Table } }>(
    'cldr-localenames-full',
    holder,
    'territories',
  );
  const names = file.localeDisplayNames.territories;
  return Object.fromEntries(
    REGIONS.flatMap((code) => (names[code] && names[code] !== code ? [[code, names[code]]] : [])),
  );
}

function zoneNames(locale: string): ZoneNameData {
  const file = localeFile<{ dates: { timeZoneNames: Source } }>('cldr-dates-full', locale, 'timeZoneNames');
  const { zone = {}, metazone = {}, regionFormat, fallbackFormat } = file.dates.timeZoneNames;
  const [names, cities]: [Table, Table] = [{}, {}];
  const addNames = (key: string, entry: Names): void => {
    const joined = joinNames(entry);
    if (joined) names[key] = joined;
  };
  for (const [key, entry] of Object.entries(metazone)) addNames(key, entry);
  for (const [id, entry] of byZoneId<Names>(zone, (node) => '_type' in node)) {
    const { shortId, canonicalId, region } = cldrZone(id);
    if (id !== canonicalId) continue;
    addNames(shortId, entry);
    const fromId = region === '001' ? undefined : id.split('/').at(-1)!.replaceAll('_', ' ');
    if (entry.exemplarCity && entry.exemplarCity !== fromId) cities[shortId] = entry.exemplarCity;
  }
  return { names, cities, regions: regionNames(locale), regionFormat, fallbackFormat };
}

export default function compile(): Pack[] {
  return [{ key: 'metazones', data: metazoneTable() }, ...localePacks({ name: 'zones', compile: zoneNames })];
}
