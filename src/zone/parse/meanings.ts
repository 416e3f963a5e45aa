// All that a zone's name can mean, in each style. The lists serve every locale.
import { memoize } from '../../core/cache.js';
import { WORLD, zoneRecords, type ZoneRecord } from '../ids/zone-table.js';
import { metazoneTable, periodsOf, referenceZone } from '../naming/metazones.js';
import { UNKNOWN_SHORT_ID, type NameBook, type NameKind } from '../naming/name-book.js';
import type { MetazonePeriod, MetazoneTable } from '../pack-types.js';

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
  if (style === 'VVVV') return book.makeLocation(zone!);
  const long = style.length === 4;
  if (zone && metazone !== undefined) return book.partialLocation(zone, metazone, long);
  return book.name(zone?.shortId ?? metazone, kind, long);
}

export interface Candidate {
  readonly record: ZoneRecord;
  readonly periods: readonly MetazonePeriod[];
  readonly kind: NameKind;
  /** Set where the name is a metazone's, and so holds only while the zone is in that metazone. */
  readonly metazone: string | undefined;
}

function candidatesOf(meanings: readonly Meaning[], preferred: ZoneRecord | undefined, region: string): Candidate[] {
  const found = meanings.flatMap(({ zone, metazone, kind }): Omit<Candidate, 'periods'>[] => {
    if (zone) return [{ record: zone, kind, metazone: undefined }];
    const isMember = periodsOf(preferred).some((period) => period[0] === metazone);
    const records = [isMember && preferred, referenceZone(metazone!, region), referenceZone(metazone!, WORLD)];
    return records.filter((record) => !!record).map((record) => ({ record, kind, metazone }));
  });
  const rank = ({ record }: Candidate): number => {
    if (record === preferred) return 0;
    return record.region === region ? 1 : 2;
  };
  return found
    .map(({ record, kind, metazone }): Candidate => {
      // A name for both standard and daylight time tells no more than a generic one.
      const isShared = found.some((other) => other.record === record && other.kind !== kind);
      return { record, periods: periodsOf(record), kind: isShared ? 'generic' : kind, metazone };
    })
    .sort((a, b) => rank(a) - rank(b));
}

/** One of a locale's names, with all that it can mean. */
export class ZoneName {
  readonly spelling: string;
  /** "Unknown Location" is what a zone without a place writes. */
  readonly isUnknown: boolean;
  readonly #meanings: readonly Meaning[];
  #candidates: readonly Candidate[] = [];
  // What those are for.
  #preferred: ZoneRecord | undefined;
  #region: string | undefined;

  constructor(spelling: string, meanings: readonly Meaning[]) {
    this.spelling = spelling;
    this.isUnknown = meanings.every(({ zone }) => zone?.shortId === UNKNOWN_SHORT_ID);
    this.#meanings = meanings;
  }

  /** The zones that it can mean: the preferred one, then those of the region, then the rest. */
  candidates(preferred: ZoneRecord | undefined, region: string): readonly Candidate[] {
    if (preferred !== this.#preferred || region !== this.#region) {
      this.#candidates = candidatesOf(this.#meanings, preferred, region);
      this.#preferred = preferred;
      this.#region = region;
    }
    return this.#candidates;
  }
}
