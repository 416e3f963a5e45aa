// A metazone is a group of zones that share their names for a time, such as Central European Time.
import { own } from '../../core/arguments.js';
import { findPack } from '../../locale/registry.js';
import type { MetazonePeriod, MetazoneTable } from '../pack-types.js';
import { rulesOf, type TimeZone } from '../time-zone.js';
import { MINUTE } from '../rules/zone-rules.js';
import { WORLD, zoneRecords, type ZoneRecord } from '../ids/zone-table.js';

/** As in ICU, metazones apply from 1970 until the last minute of 9999. */
export const METAZONES_END = 253_402_300_740_000;

export function metazoneTable(): MetazoneTable {
  return findPack<MetazoneTable>('metazones')!;
}

export function periodsOf(record: ZoneRecord | undefined): readonly MetazonePeriod[] {
  return (record && metazoneTable().periods[record.shortId]) ?? [];
}

export function periodAt(periods: readonly MetazonePeriod[], time: number): MetazonePeriod | undefined {
  if (time < 0 || time >= METAZONES_END) return undefined;
  for (const period of periods) if (!period[1] || time < period[1] * MINUTE) return period;
  return undefined;
}

/** The daylight saving as CLDR's names count it: Vancouver's year-round time is its former daylight time. */
export function namedSaving(zone: TimeZone, period: MetazonePeriod | undefined, time: number): number {
  const standard = period?.[2];
  const rules = rulesOf(zone);
  return standard === undefined ? rules.savingAt(time) : Math.max(0, rules.offsetAt(time) - standard * MINUTE);
}

/** The zone that people in a region think of when they hear the metazone's name. */
export function referenceZone(metazone: string, region: string): ZoneRecord | undefined {
  const byRegion = metazoneTable().references[metazone];
  return byRegion && zoneRecords().get(own(byRegion, region) ?? byRegion[WORLD]!);
}
