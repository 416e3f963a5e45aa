// The offsets of every zone, and the tables of ids.
import type { CompiledZone, YearlyChange, ZonePack, ZoneTable } from '../../src/zone/pack-types.js';
import { supplemental, type Table } from '../lib/cldr.js';
import type { Pack } from '../lib/pack.js';
import { DAY, dayStart, TZDB, yearOf, type Period } from '../lib/tzdb.js';
import { CLDR_ZONES, cldrTimeline, RENAMED_SHORT_IDS, RULE_OWNERS, rulesKey } from '../lib/zones.js';

// At run time the year of an instant is only estimated, and leap days are counted from 1 March.
const LAST_YEARLY_DAY = 290;

function yearlyChange({ start, schedule }: Period, state: number): YearlyChange {
  const { earliest, weekday } = schedule!;
  const days = (earliest - dayStart(yearOf(start), 2, 1)) / DAY;
  if (weekday < 0 || days < 0 || days > LAST_YEARLY_DAY) throw new Error(`Cannot repeat the change at ${start} yearly`);
  const wait = (weekday - new Date(earliest * 1000).getUTCDay() + 7) % 7;
  return [days, weekday, start - earliest - wait * DAY, state];
}

function compileZone(id: string): CompiledZone {
  const { periods, steadyYear } = cldrTimeline(id);
  const keyOf = ({ raw, saving }: Period): string => JSON.stringify([raw, saving]);
  const keys = [...new Set(periods.map(keyOf))];
  const stateOf = (period: Period): number => keys.indexOf(keyOf(period));
  const listed = periods.slice(1).filter(({ start }) => yearOf(start) < (steadyYear ?? Infinity));
  const [first, second, ...more] = periods
    .filter(({ start }) => yearOf(start) === steadyYear)
    .map((period) => yearlyChange(period, stateOf(period)));
  if (keys.length > 36 || more.length || (steadyYear && !second)) throw new Error(`The rules of ${id} do not fit`);
  return {
    states: keys.map((key) => JSON.parse(key) as [number, number]),
    gaps: listed.map(({ start }, index) => {
      const gap = start - (listed[index - 1]?.start ?? 0);
      return gap % 60 ? String(gap) : gap / 60;
    }),
    targets: listed.map((period) => stateOf(period).toString(36)).join(''),
    yearly: steadyYear ? [steadyYear, first!, second!] : undefined,
  };
}

function zonePack([id, owner]: [string, string]): Pack {
  const data: ZonePack = [id, id === owner ? compileZone(id) : owner.toLowerCase()];
  return { key: rulesKey(id), data, needs: id === owner ? [] : [rulesKey(owner)] };
}

function zoneTable(): ZoneTable {
  const groups: Table<string[]> = {};
  for (const [id, owner] of RULE_OWNERS) (groups[owner] ??= []).push(id);
  return {
    version: TZDB.version,
    ids: Object.fromEntries(
      CLDR_ZONES.map(({ shortId, ids, ianaId }) => [
        shortId,
        ids.map((id, index) => (index && id === ianaId ? `*${id}` : id)).join(' '),
      ]),
    ),
    regions: Object.fromEntries(
      CLDR_ZONES.filter(({ shortId, region }) => !shortId.startsWith(region.toLowerCase())).map((zone) => [
        zone.shortId,
        zone.region,
      ]),
    ),
    renamed: RENAMED_SHORT_IDS,
    links: Object.values(groups).flatMap((ids) => (ids.length > 1 ? [ids.join(' ')] : [])),
  };
}

function windowsTable(): Table<Table> {
  const { mapTimezones } = supplemental<{ windowsZones: { mapTimezones: { mapZone: Table }[] } }>(
    'windowsZones',
  ).windowsZones;
  const table: Table<Table> = {};
  for (const { mapZone } of mapTimezones) (table[mapZone._other!] ??= {})[mapZone._territory!] = mapZone._type!.trim();
  return table;
}

export default function compile(): Pack[] {
  const ids = [...RULE_OWNERS.keys()];
  return [
    ...[...RULE_OWNERS].map(zonePack),
    { key: 'zone-ids', data: ` ${ids.join(' ').toLowerCase()} ` },
    { key: 'table/zones', data: zoneTable() },
    { key: 'table/windows-zones', data: windowsTable() },
  ];
}
