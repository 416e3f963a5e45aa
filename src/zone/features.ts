// The heavy code of this folder, which comes with its data.
import type { INTERNALS } from '../core/sharing.js';
import { Feature } from '../locale/feature.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { LocalePart } from '../locale/data/part.js';
import type { NameBook } from './naming/name-book.js';
import type { CompiledZone, ZoneNameData } from './pack-types.js';
import type { ZoneRules } from './rules/zone-rules.js';

/** The forms of {@link TimeZone.getDisplayName}. */
export type TimeZoneStyle =
  | 'short'
  | 'long'
  | 'short-generic'
  | 'long-generic'
  | 'short-gmt'
  | 'long-gmt'
  | 'short-commonly-used'
  | 'generic-location';

/** What the writers of names need of a `TimeZone`. */
export interface NamedZone {
  readonly [INTERNALS]: ZoneRules;
  getID(): string;
  getRawOffset(): number;
  getDSTSavings(): number;
}

/** `offset` is the zone's at `time`, which the caller has at hand. */
export type ZoneWriter = (zone: NamedZone, time: number, offset: number) => string;

export interface ZoneNames {
  /** `fallback` writes a zone that has no name, and `book` stands in for the locale's names. */
  nameWriter(letter: string, count: number, locale: ResolvedLocale, fallback?: ZoneWriter, book?: NameBook): ZoneWriter;
  /** For every id, that id and today's long and short names of standard and then of daylight time. */
  zoneStrings(locale: ResolvedLocale): (string | null)[][];
  displayName(zone: NamedZone, daylight: boolean, style: TimeZoneStyle, locale: ResolvedLocale): string;
}

export type IdFilter = string | number | null | undefined;

/** What TimeZone's static methods tell about ids. */
export interface ZoneCatalog {
  availableIds(first: IdFilter, region: IdFilter, rawOffset: IdFilter): string[];
  spelledId(id: string): string | undefined;
  canonicalId(id: string): string | null;
  ianaId(id: string): string | null;
  regionOf(id: string): string;
  equivalentIds(id: string): readonly string[];
  windowsId(id: string): string | null;
  idForWindowsId(id: string, region: string | null | undefined): string | null;
  idForShortId(shortId: string): string | undefined;
  dataVersion(): string;
}

/** The pieces of a date's text. The annotations keep their brackets, and a piece that is absent is empty. */
export interface AnnotatedDate {
  readonly wallMillis: number;
  readonly offsetText: string;
  readonly zone: string;
  readonly tags: string;
}

export interface DateAnnotations {
  /** The instant of a wall time in the zone of an annotation, such as `[Europe/Paris]`. */
  instantIn(zone: string, wallMillis: number): number;
  /** Throws unless every annotation that is marked with `!` is understood and true. */
  checkCritical(text: string, date: AnnotatedDate): void;
}

/** Annotations name zones, which time-ago does without. The part `dates` and every zone's rules bring this. */
export const DATE_ANNOTATIONS = /* @__PURE__ */ new Feature<DateAnnotations>('locale/*/dates');
/** Each `icu4ts/zone/<id>` brings it. */
export const ZONE_RULES = /* @__PURE__ */ new Feature<{
  rulesOf(zone: CompiledZone): ZoneRules;
  /** Whether two zones change their offsets alike in a span of time. Both must have a history. */
  changeAlike(zones: ZoneRules[], start: number, end: number, ignoreDstAmount: boolean): boolean;
}>('zone/UTC');
export const ZONE_CATALOG = /* @__PURE__ */ new Feature<ZoneCatalog>('table/zones');
export const ZONE_NAMES = /* @__PURE__ */ new Feature<ZoneNames>('locale/*/zones');

export const zonesPart = /* @__PURE__ */ new LocalePart<ZoneNameData>('zones');
