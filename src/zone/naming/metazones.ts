// A metazone is a group of zones that share their names for a time, such as Central European Time.
import { own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { MINUTE_MILLIS } from '../../core/time.js';
import { findPack } from '../../locale/data/registry.js';
import type { NamedZone } from '../features.js';
import type { MetazonePeriod, MetazoneTable } from '../pack-types.js';
import { rulesOf } from '../time-zone.js';
import { recordOf, WORLD, zoneRecords, type ZoneRecord } from '../ids/zone-table.js';

/** As in ICU, metazones apply from 1970 until the last minute of 9999. */
export const METAZONES_END = 253_402_300_740_000;

export function metazoneTable(): MetazoneTable {
  return findPack<MetazoneTable>('metazones')!;
}

export function periodsOf(record: ZoneRecord | undefined): readonly MetazonePeriod[] {
  return (record && metazoneTable().periods[record.shortId]) ?? [];
}

/** CLDR's record of a zone, if it has one, and the metazones that the zone has been in. */
export const factsOf = /* @__PURE__ */ memoize((zone: NamedZone) => {
  const record = recordOf(zone.getID());
  return { record, periods: periodsOf(record) };
});

export function periodAt(periods: readonly MetazonePeriod[], time: number): MetazonePeriod | undefined {
  if (time < 0 || time >= METAZONES_END) return undefined;
  for (const period of periods) {
    const untilMinute = period[1];
    if (!untilMinute || time < untilMinute * MINUTE_MILLIS) return period;
  }
  return undefined;
}

/**
 * The saving that decides between a standard and a daylight name. It differs from the rules' where a zone, such as
 * Vancouver, has made its daylight time permanent and kept the name.
 */
export function namedSaving(zone: NamedZone, period: MetazonePeriod | undefined, time: number): number {
  const standard = period?.[2];
  const rules = rulesOf(zone);
  return standard === undefined ? rules.savingAt(time) : Math.max(0, rules.offsetAt(time) - standard * MINUTE_MILLIS);
}

/** The zone that people in a region think of when they hear the metazone's name. */
export function referenceZone(metazone: string, region: string): ZoneRecord | undefined {
  const byRegion = metazoneTable().references[metazone];
  return byRegion && zoneRecords().get(own(byRegion, region) ?? byRegion[WORLD]!);
}
