import { checkInteger, checkOneOf, checkString } from '../../core/arguments.js';
import { FACTORY, INTERNALS, lockConstants, noConstructor } from '../../core/sharing.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import { ULocale } from '../../locale/ulocale.js';
import { toInstant, type DateInput } from '../date-input.js';
import { zonesPart } from '../features.js';
import { WORLD, zoneRecords, type ZoneRecord } from '../ids/zone-table.js';
import { factsOf, metazoneTable, periodAt, referenceZone } from '../naming/metazones.js';
import { nameBook, UNKNOWN_SHORT_ID, type NameBook, type NameKind } from '../naming/name-book.js';
import { toTimeZone, type TimeZoneInput } from '../time-zone.js';
import { ZONE_ABBREVIATIONS } from './features.js';
import { checkChoices } from './styles.js';
import { bookFor, sourceKey, type NameSource } from './zone-format.js';

/** The names that a zone can have: long or short, for all year, standard time or daylight time; and its city. */
export type TimeZoneNameType = `${'long' | 'short'}-${'generic' | 'standard' | 'daylight'}` | 'exemplar-location';

/** A name that {@link TimeZoneNames.find} has found. It belongs either to a zone or to a metazone. */
export interface TimeZoneNameMatch {
  /** The canonical id of the zone, or `null`. */
  tzID(): string | null;
  /** The id of the metazone, or `null`. */
  mzID(): string | null;
  /** Which of its names it is. */
  nameType(): TimeZoneNameType;
  /** The length of the name in the text. */
  matchLength(): number;
}

const checkType = (type: unknown): TimeZoneNameType => checkOneOf(type, TimeZoneNames.NameType, 'name type');
const isMetazone = (id: string): boolean => Object.hasOwn(metazoneTable().references, checkString(id, 'metazone id'));
const recordOf = (zone: TimeZoneInput): ZoneRecord | undefined => factsOf(toTimeZone(zone)).record;

/**
 * The names of zones as CLDR has them, without the fallbacks of {@link TimeZoneFormat}. Most belong to a metazone, which
 * is a group of zones that share their names for a time. A name that does not exist is `null`.
 *
 * @example
 * ```ts
 * const names = TimeZoneNames.getInstance('de');
 * names.getMetaZoneID('Europe/Vienna', '2024-07-01'); // "Europe_Central"
 * names.getDisplayName('Europe/Vienna', TimeZoneNames.NameType.SHORT_DAYLIGHT, '2024-07-01'); // "MESZ"
 * names.getExemplarLocationName('Europe/Vienna'); // "Wien"
 * ```
 */
export class TimeZoneNames {
  /** The values of {@link TimeZoneNameType}. */
  static readonly NameType = /* @__PURE__ */ Object.freeze({
    LONG_GENERIC: 'long-generic',
    LONG_STANDARD: 'long-standard',
    LONG_DAYLIGHT: 'long-daylight',
    SHORT_GENERIC: 'short-generic',
    SHORT_STANDARD: 'short-standard',
    SHORT_DAYLIGHT: 'short-daylight',
    EXEMPLAR_LOCATION: 'exemplar-location',
  } as const);

  readonly #source: NameSource;
  readonly #book: NameBook;

  private constructor(key: typeof FACTORY, source: NameSource) {
    if (key !== FACTORY) throw noConstructor('TimeZoneNames.getInstance');
    this.#source = source;
    this.#book = source.isTzdb ? bookFor(source, source.locale) : nameBook(source.locale);
    Object.freeze(this);
  }

  /** @internal */
  static [FACTORY](source: NameSource): TimeZoneNames {
    return new TimeZoneNames(FACTORY, source);
  }

  /** @internal */
  get [INTERNALS](): NameSource {
    return this.#source;
  }

  /** The locale's names. */
  static getInstance(locale?: LocaleInput): TimeZoneNames {
    return new TimeZoneNames(FACTORY, { locale: zonesPart.resolve(locale), isTzdb: false });
  }

  /**
   * The abbreviations of the tz database, as short standard and daylight names, and no other names but the cities in the
   * ids. A bundle needs `icu4ts/table/zone-abbreviations`.
   */
  static getTZDBInstance(locale?: LocaleInput): TimeZoneNames {
    ZONE_ABBREVIATIONS.require();
    return new TimeZoneNames(FACTORY, { locale: zonesPart.resolve(locale), isTzdb: true });
  }

  /** The sorted ids of all metazones, or of those that a zone has been in. */
  getAvailableMetaZoneIDs(zone?: TimeZoneInput): string[] {
    if (zone === undefined) return Object.keys(metazoneTable().references).sort();
    return [...new Set(factsOf(toTimeZone(zone)).periods.flatMap(([metazone]) => metazone || []))].sort();
  }

  /** The metazone that a zone is in at a date. There is none before 1970. */
  getMetaZoneID(zone: TimeZoneInput, date: DateInput): string | null {
    const found = toTimeZone(zone);
    return periodAt(factsOf(found).periods, toInstant(date, found))?.[0] || null;
  }

  /** The zone that stands for a metazone in a region, or else in the world. */
  getReferenceZoneID(metazone: string, region: string = WORLD): string | null {
    const code = checkString(region, 'region').toUpperCase();
    return isMetazone(metazone) ? referenceZone(metazone, code)!.canonicalId : null;
  }

  /** A metazone's name. */
  getMetaZoneDisplayName(metazone: string, type: TimeZoneNameType): string | null {
    checkType(type);
    if (!isMetazone(metazone)) return null;
    return this.#name(metazone, type) ?? this.#abbreviation(this.getReferenceZoneID(metazone)!, type, Date.now());
  }

  /** The name that a zone has of its own, apart from any metazone, such as "British Summer Time". */
  getTimeZoneDisplayName(zone: TimeZoneInput, type: TimeZoneNameType): string | null {
    return this.#ownName(recordOf(zone), checkType(type));
  }

  /** The zone's own name, or else that of the metazone which it is in at the date. */
  getDisplayName(zone: TimeZoneInput, type: TimeZoneNameType, date: DateInput): string | null {
    const found = toTimeZone(zone);
    const time = toInstant(date, found);
    return (
      this.getTimeZoneDisplayName(found, type) ??
      this.#name(this.getMetaZoneID(found, time), type) ??
      this.#abbreviation(found.getID(), type, time)
    );
  }

  /** The city that stands for a zone. */
  getExemplarLocationName(zone: TimeZoneInput): string | null {
    return this.getTimeZoneDisplayName(zone, 'exemplar-location');
  }

  /** Every name that stands in a text at `start`, in any letter case; of the given types, or else of all. */
  find(
    text: string,
    start = 0,
    types: Iterable<TimeZoneNameType> = Object.values(TimeZoneNames.NameType),
  ): TimeZoneNameMatch[] {
    checkInteger(start, 'start', 0, checkString(text, 'text').length);
    const matches: TimeZoneNameMatch[] = [];
    for (const type of checkChoices(types, TimeZoneNames.NameType, 'name type')) {
      const test = (name: string | null, zone: string | null, metazone: string | null): void => {
        if (name?.toLowerCase() !== text.slice(start, start + (name?.length ?? 0)).toLowerCase()) return;
        matches.push({ tzID: () => zone, mzID: () => metazone, nameType: () => type, matchLength: () => name.length });
      };
      for (const record of zoneRecords().values()) test(this.#ownName(record, type), record.canonicalId, null);
      for (const id of this.getAvailableMetaZoneIDs()) test(this.getMetaZoneDisplayName(id, type), null, id);
    }
    return matches;
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#source.locale.dataId);
  }

  /** Whether `other` holds the same names. */
  equals(other: unknown): boolean {
    return other instanceof TimeZoneNames && sourceKey(other.#source) === sourceKey(this.#source);
  }

  #ownName(record: ZoneRecord | undefined, type: TimeZoneNameType): string | null {
    if (!record) return null;
    if (type !== 'exemplar-location') return this.#name(record.shortId, type);
    return record.shortId === UNKNOWN_SHORT_ID ? this.#book.unknownCity() : this.#book.city(record) || null;
  }

  #name(key: string | null, type: TimeZoneNameType): string | null {
    if (!key || type === 'exemplar-location') return null;
    const [width, kind] = type.split('-');
    return this.#book.name(key, kind as NameKind, width === 'long') || null;
  }

  #abbreviation(id: string, type: TimeZoneNameType, time: number): string | null {
    if (!this.#source.isTzdb || (type !== 'short-standard' && type !== 'short-daylight')) return null;
    return ZONE_ABBREVIATIONS.require().ofSeason(id, type === 'short-daylight', time) || null;
  }
}

lockConstants(TimeZoneNames);
