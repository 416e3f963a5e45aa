// All that a zone's name can mean, in each style. The lists serve every locale.
import { memoize } from '../../core/cache.js';
import { zoneRecords, type ZoneRecord } from '../ids/zone-table.js';
import { metazoneTable, periodsOf } from '../naming/metazones.js';
import { UNKNOWN_SHORT_ID, type NameBook, type NameKind } from '../naming/name-book.js';
import type { MetazoneTable } from '../pack-types.js';

/** A zone, or else any zone of a metazone. With both, it is the zone under that metazone's name and its own place. */
export interface Meaning {
  readonly kind: NameKind;
  readonly zone: ZoneRecord | undefined;
  readonly metazone: string | undefined;
}

export const NAME_STYLES = ['zzzz', 'z', 'vvvv', 'v', 'VVVV', 'VVV', 'V'] as const;
export type NameStyle = (typeof NAME_STYLES)[number];

const byLetter = /* @__PURE__ */ memoize(({ references }: MetazoneTable): Record<string, readonly Meaning[]> => {
  const zones = [...zoneRecords().values()];
  const ofZones = (kind: NameKind): Meaning[] => zones.map((zone) => ({ kind, zone, metazone: undefined }));
  const ofMetazones = (kind: NameKind): Meaning[] =>
    Object.keys(references).map((metazone) => ({ kind, zone: undefined, metazone }));
  const withPlaces = zones.flatMap((zone) =>
    Array.from(new Set(periodsOf(zone).map(([name]) => name)), (metazone): Meaning => ({
      kind: 'generic',
      zone,
      metazone,
    })),
  );
  const places = ofZones('generic');
  return {
    z: [...ofZones('standard'), ...ofMetazones('standard'), ...ofZones('daylight'), ...ofMetazones('daylight')],
    v: [...places, ...ofMetazones('generic'), ...withPlaces],
    V: places,
  };
});

/** Those that belong to one style alone; `v` also falls back on the names of `z` and `VVVV`. */
export const meaningsOf = (style: NameStyle): readonly Meaning[] => byLetter(metazoneTable())[style.charAt(0)]!;

/** Empty where the locale has no name for the meaning. */
export function nameFor(book: NameBook, style: NameStyle, { kind, zone, metazone }: Meaning): string {
  if (style === 'V') return zone!.shortId;
  if (style === 'VVV') return zone!.shortId === UNKNOWN_SHORT_ID ? book.unknownCity() : book.city(zone!);
  if (style === 'VVVV') return book.location(zone!);
  const long = style.length === 4;
  if (zone && metazone !== undefined) return book.partialLocation(zone, metazone, long);
  return book.name(zone?.shortId ?? metazone, kind, long);
}
