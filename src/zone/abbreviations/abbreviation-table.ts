// Which zone has had which of the tz database's abbreviations, and when.
import { memoize } from '../../core/cache.js';
import { DAY_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import { findPack } from '../../locale/data/registry.js';
import type { NamedZone } from '../features.js';
import { zoneTable } from '../ids/zone-table.js';
import type { AbbreviationTable } from '../pack-types.js';

/** An `AbbreviationRow`, in milliseconds. */
export interface AbbreviationUse {
  readonly abbreviation: string;
  readonly offset: number;
  readonly isDaylight: boolean;
  readonly from: number;
  readonly until: number;
}

const YEAR = 366 * DAY_MILLIS;

export const abbreviationTable = (): AbbreviationTable => findPack<AbbreviationTable>('table/zone-abbreviations')!;

const byId = /* @__PURE__ */ memoize((table: AbbreviationTable) => {
  const uses = new Map<string, readonly AbbreviationUse[]>();
  for (const [id, rows] of Object.entries(table)) {
    const own = rows.map(([abbreviation, offset, isDaylight, from, until]) => ({
      abbreviation,
      offset: offset * SECOND_MILLIS,
      isDaylight: isDaylight === 1,
      from: (from ?? -Infinity) * SECOND_MILLIS,
      until: (until ?? Infinity) * SECOND_MILLIS,
    }));
    uses.set(id.toLowerCase(), own);
  }
  for (const group of zoneTable().links) {
    const ids = group.toLowerCase().split(' ');
    const shared = ids.map((id) => uses.get(id)).find(Boolean);
    if (shared) for (const id of ids) uses.set(id, shared);
  }
  return uses;
});

/** In the order in which they began. */
export function usesOfId(id: string): readonly AbbreviationUse[] {
  return byId(abbreviationTable()).get(id.toLowerCase()) ?? [];
}

export const usesOf = /* @__PURE__ */ memoize((zone: NamedZone) => usesOfId(zone.getID()));

/** Empty where the database has only digits. */
export function abbreviationAt(zone: NamedZone, time: number, offset: number): string {
  for (const use of usesOf(zone)) {
    if (use.offset === offset && time >= use.from && time < use.until) return use.abbreviation;
  }
  return '';
}

/** How long before or after its use a time is, which is 0 within it. */
export const distanceTo = ({ from, until }: AbbreviationUse, time: number): number =>
  Math.max(0, from - time, time + 1 - until);

/** The use that is nearest to a time, if one lies within `reach` of it. `timeFor` gives that time. */
export function nearestUse(
  uses: readonly AbbreviationUse[],
  timeFor: (use: AbbreviationUse) => number,
  reach = YEAR,
): AbbreviationUse | undefined {
  let nearest: AbbreviationUse | undefined;
  let least = reach;
  for (const use of uses) {
    const distance = distanceTo(use, timeFor(use));
    if (distance <= least) [nearest, least] = [use, distance];
  }
  return nearest;
}

export function seasonAbbreviation(id: string, isDaylight: boolean, time: number): string {
  const ofSeason = usesOfId(id).filter((use) => use.isDaylight === isDaylight);
  return nearestUse(ofSeason, () => time)?.abbreviation ?? '';
}
