// What date formats know of TimeZoneFormat and of abbreviations, whose code only some bundles have.
import { Feature } from '../../locale/feature.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import type { ZoneWriter } from '../features.js';
import type { ZoneReader } from '../parse/zone-reading.js';
import type { TimeZoneFormat } from './time-zone-format.js';
import type { ZoneFormat } from './zone-format.js';

/** What a date format knows of zones. It has no `zoneFormat` while it follows its locale. */
export interface ZoneOwner {
  readonly locale: ResolvedLocale;
  readonly zoneFormat?: ZoneFormat | undefined;
}

export interface TimeZoneFormats {
  formatOf(owner: ZoneOwner): TimeZoneFormat;
  choose(owner: ZoneOwner, format: TimeZoneFormat): ZoneFormat | undefined;
}

export interface ZoneAbbreviations {
  choose(owner: ZoneOwner, abbreviations: boolean): ZoneFormat | undefined;
  /** Writes nothing where the database has only digits. */
  readonly write: ZoneWriter;
  /** Adds abbreviations to what `readOthers` reads. `anywhere` lets one that is spelled exactly end within a word. */
  reader(readOthers: ZoneReader, region: string, anywhere: boolean): ZoneReader;
  /** The abbreviation of a zone's standard or daylight time in the year around a date, or `''`. */
  ofSeason(id: string, isDaylight: boolean, time: number): string;
}

export const TIME_ZONE_FORMAT = /* @__PURE__ */ new Feature<TimeZoneFormats>('feature/time-zone-format');
export const ZONE_ABBREVIATIONS = /* @__PURE__ */ new Feature<ZoneAbbreviations>('table/zone-abbreviations');
