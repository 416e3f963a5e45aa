import { memoize } from '../../core/cache.js';
import { fillPlaces } from '../../core/template.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { zonesPart } from '../features.js';
import { metazoneTable, referenceZone } from './metazones.js';
import type { MetazoneTable, ZoneNameData } from '../pack-types.js';
import { WORLD, type ZoneRecord } from '../ids/zone-table.js';

/** In the order of the data. */
const NAME_KINDS = ['generic', 'standard', 'daylight'] as const;
export type NameKind = (typeof NAME_KINDS)[number];

export const UNKNOWN_SHORT_ID = 'unk';

const primaryZones = /* @__PURE__ */ memoize(({ primary }: MetazoneTable) => new Set(primary));

/** The names that one locale has for zones, whatever the date. Each is empty where there is none. */
export class NameBook {
  readonly #data: ZoneNameData;
  readonly #split = new Map<string, readonly string[]>();
  readonly #locations = new Map<ZoneRecord, string>();

  constructor(data: ZoneNameData) {
    this.#data = data;
  }

  /** The name of a metazone, or the own name of the zone with a short id. */
  name(key: string | undefined, kind: NameKind, long: boolean): string {
    if (!key) return '';
    let names = this.#split.get(key);
    if (!names) {
      names = this.#data.names[key]?.split('|');
      if (!names) return '';
      this.#split.set(key, names);
    }
    return names[NAME_KINDS.indexOf(kind) + (long ? 0 : NAME_KINDS.length)] ?? '';
  }

  /** The zone's own name, or else that of the metazone which it is in. */
  zoneName(zone: ZoneRecord | undefined, metazone: string | undefined, kind: NameKind, long: boolean): string {
    return this.name(zone?.shortId, kind, long) || this.name(metazone, kind, long);
  }

  /** As "Los Angeles". */
  city({ shortId, canonicalId, region }: ZoneRecord): string {
    const listed = this.#data.cities[shortId];
    return listed ?? (region === WORLD ? '' : canonicalId.slice(canonicalId.lastIndexOf('/') + 1).replaceAll('_', ' '));
  }

  unknownCity(): string {
    return this.#data.cities[UNKNOWN_SHORT_ID] ?? 'Unknown';
  }

  /** As "Los Angeles Time", or "Italy Time" for a zone that stands for its country. */
  location(zone: ZoneRecord): string {
    let name = this.#locations.get(zone);
    if (name === undefined) this.#locations.set(zone, (name = this.makeLocation(zone)));
    return name;
  }

  /** As `location`, but keeps nothing, for code that goes through all zones. */
  makeLocation(zone: ZoneRecord): string {
    if (zone.region === WORLD) return '';
    return fillPlaces(this.#data.regionFormat, this.#place(zone, primaryZones(metazoneTable()).has(zone.shortId)));
  }

  /** As "Pacific Time (Canada)", for a zone that differs from the rest of its metazone. */
  partialLocation(zone: ZoneRecord, metazone: string, long: boolean): string {
    const name = this.name(metazone, 'generic', long);
    const standsForRegion = zone.region !== WORLD && referenceZone(metazone, zone.region) === zone;
    return name && fillPlaces(this.#data.fallbackFormat, this.#place(zone, standsForRegion), name);
  }

  #place(zone: ZoneRecord, asRegion: boolean): string {
    return asRegion ? (this.#data.regions[zone.region] ?? zone.region) : this.city(zone) || zone.canonicalId;
  }
}

const bookOf = /* @__PURE__ */ memoize((data: ZoneNameData) => new NameBook(data));

export function nameBook(locale: ResolvedLocale): NameBook {
  return bookOf(zonesPart.data(locale));
}
