import { checkBoolean, checkInteger, illegal } from '../core/arguments.js';
import { BoundedCache } from '../core/cache.js';
import { FACTORY, INTERNALS, lockConstants, noConstructor } from '../core/sharing.js';
import { DAY_MILLIS, MAX_TIME } from '../core/time.js';
import { chooseDefaults, chosenDefaults } from '../locale/negotiation/defaults.js';
import { parseLocaleId } from '../locale/ids/locale-id.js';
import { localeText, type LocaleInput, type SingleLocale } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { onChange } from '../locale/data/registry.js';
import { toInstant, type DateInput } from './date-input.js';
import { ZONE_CATALOG, ZONE_NAMES, ZONE_RULES, zonesPart, type NamedZone, type TimeZoneStyle } from './features.js';
import { findZone, fixedZone, missingHistory, UNKNOWN_ID, unknownZone, type FoundZone } from './ids/find-zone.js';
import { hostZoneId, localOffset } from './ids/host-zone.js';
import { HostRules } from './rules/host-rules.js';
import { largestSaving, type TimeZoneTransition, type ZoneRules } from './rules/zone-rules.js';

/** A {@link TimeZone}, an IANA id in any letter case, or an offset such as `+05:30` or `GMT-8`. */
export type TimeZoneInput = TimeZone | string;

/** The two parts of an offset from UTC, in milliseconds. */
export interface ZoneOffsets {
  /** The offset of standard time. */
  readonly rawOffset: number;
  /** What daylight time adds; 0 in standard time. */
  readonly dstOffset: number;
}

/** Which ids {@link TimeZone.getAvailableIDs} lists: all, one for each zone, or one for each zone that is a place. */
export type SystemTimeZoneType = 'any' | 'canonical' | 'canonical-location';

/**
 * A time zone: its offsets from UTC at any date, its transitions and its names.
 *
 * @example
 * ```ts
 * const zone = TimeZone.getTimeZone('america/new_york');
 * zone.getID(); // "America/New_York"
 * zone.getOffset('2024-07-01') / 3_600_000; // -4
 * zone.getDisplayName(true, TimeZone.LONG, 'en'); // "Eastern Daylight Time"
 * ```
 */
export class TimeZone {
  /** As "PST". */
  static readonly SHORT = 'short';
  /** As "Pacific Standard Time". */
  static readonly LONG = 'long';
  /** As "PT". */
  static readonly SHORT_GENERIC = 'short-generic';
  /** As "Pacific Time". */
  static readonly LONG_GENERIC = 'long-generic';
  /** As "-0800". */
  static readonly SHORT_GMT = 'short-gmt';
  /** As "GMT-08:00". */
  static readonly LONG_GMT = 'long-gmt';
  /** The same as {@link SHORT}: CLDR lists only the abbreviations in common use. */
  static readonly SHORT_COMMONLY_USED = 'short-commonly-used';
  /** As "Los Angeles Time". */
  static readonly GENERIC_LOCATION = 'generic-location';
  /** The values of {@link SystemTimeZoneType}. */
  static readonly SystemTimeZoneType = Object.freeze({
    ANY: 'any',
    CANONICAL: 'canonical',
    CANONICAL_LOCATION: 'canonical-location',
  } as const);
  /** The id of {@link UNKNOWN_ZONE}. */
  static readonly UNKNOWN_ZONE_ID: string = UNKNOWN_ID;
  /** A stand-in for a zone that is not known, with the offset 0. */
  static readonly UNKNOWN_ZONE: TimeZone = new TimeZone(FACTORY, fixedZone(UNKNOWN_ID)!);
  /** The zone `Etc/GMT`. */
  static readonly GMT_ZONE: TimeZone = new TimeZone(FACTORY, fixedZone('Etc/GMT')!);

  readonly #id: string;
  readonly #rules: ZoneRules;

  private constructor(key: typeof FACTORY, found: FoundZone) {
    if (key !== FACTORY) throw noConstructor('TimeZone.getTimeZone');
    this.#id = found.id;
    this.#rules = found.rules;
    Object.freeze(this);
  }

  /** @internal */
  static [FACTORY](found: FoundZone): TimeZone {
    return new TimeZone(FACTORY, found);
  }

  /** @internal */
  get [INTERNALS](): ZoneRules {
    return this.#rules;
  }

  /** The zone with an IANA id, in any letter case, or with a fixed offset such as `+05:30` or `GMT-8`. */
  static getTimeZone(id: TimeZoneInput): TimeZone {
    return toTimeZone(id);
  }

  /** The zone given to {@link setDefault}, or else the host's, as it was at the first call. */
  static getDefault(): TimeZone {
    return (chosenDefaults().zone as TimeZone | undefined) ?? findHostZone();
  }

  /**
   * Sets the zone of the formatters and calendars that are made from now on without one. `null` goes back to the host's.
   * It holds for the whole program, so a server should give each request's zone to its formatters instead.
   *
   * @example
   * ```ts
   * TimeZone.setDefault('Asia/Tokyo');
   * DateFormat.getTimeInstance('short', 'de').format(0); // "09:00"
   * TimeZone.setDefault(null);
   * ```
   */
  static setDefault(zone: TimeZoneInput | null): void {
    chooseDefaults({ zone: zone === null ? undefined : toTimeZone(zone) });
  }

  /** The zone that a locale names with `-u-tz-`, or else the default one. */
  static forULocaleOrDefault(locale: SingleLocale): TimeZone {
    return defaultZoneFor({ ...parseLocaleId(localeText(locale)), defaultZone: chosenDefaults().zone });
  }

  /** The sorted ids of all zones, of those in a region such as `US`, or of those with a raw offset today. */
  static getAvailableIDs(regionOrRawOffset?: string | number | null): string[];
  /** The sorted ids of one type, narrowed by a region and a raw offset where those are given. */
  static getAvailableIDs(type: SystemTimeZoneType, region?: string | null, rawOffset?: number | null): string[];
  static getAvailableIDs(first?: string | number | null, region?: string | null, rawOffset?: number | null): string[] {
    return ZONE_CATALOG.require().availableIds(first, region, rawOffset);
  }

  /** CLDR's id for a zone, which never changes: `Asia/Calcutta` for `Asia/Kolkata`. `null` for an unknown id. */
  static getCanonicalID(id: string): string | null {
    return ZONE_CATALOG.require().canonicalId(id);
  }

  /** The id that IANA prefers today: `Asia/Kolkata` for `Asia/Calcutta`. `null` for an offset or an unknown id. */
  static getIanaID(id: string): string | null {
    return ZONE_CATALOG.require().ianaId(id);
  }

  /** The region that a zone lies in, or `001` if it is not a place. */
  static getRegion(id: string): string {
    return ZONE_CATALOG.require().regionOf(id);
  }

  /** How many ids share this one's rules in the tz database, itself included; 0 for an unknown id. */
  static countEquivalentIDs(id: string): number {
    return ZONE_CATALOG.require().equivalentIds(id).length;
  }

  /** One of the ids that {@link countEquivalentIDs} counts, or `''` past the last. */
  static getEquivalentID(id: string, index: number): string {
    return ZONE_CATALOG.require().equivalentIds(id)[checkInteger(index, 'index', 0, Number.MAX_SAFE_INTEGER)] ?? '';
  }

  /** The name that Windows has for a zone, or `null`. */
  static getWindowsID(id: string): string | null {
    return ZONE_CATALOG.require().windowsId(id);
  }

  /** The zone that a Windows name means, in a region if one is given, or `null`. */
  static getIDForWindowsID(windowsId: string, region?: string | null): string | null {
    return ZONE_CATALOG.require().idForWindowsId(windowsId, region);
  }

  /** The release of the tz database that the rules come from, such as `2026a`. */
  static getTZDataVersion(): string {
    return ZONE_CATALOG.require().dataVersion();
  }

  /** The id that the zone was asked for by, in its usual spelling. An offset is spelled as `GMT+05:30`. */
  getID(): string {
    return this.#id;
  }

  /** The milliseconds to add to UTC to get the zone's wall time at a date. */
  getOffset(date: DateInput): number {
    return this.#rules.offsetAt(toInstant(date, this));
  }

  /** The offset at a date, split into standard time and daylight saving. */
  getOffsets(date: DateInput): ZoneOffsets {
    const time = toInstant(date, this);
    const dstOffset = this.#rules.savingAt(time);
    return { rawOffset: this.#rules.offsetAt(time) - dstOffset, dstOffset };
  }

  /** The offset of standard time today, in milliseconds. */
  getRawOffset(): number {
    return this.getOffsets(Date.now()).rawOffset;
  }

  /** The milliseconds that daylight time adds in the twelve months ahead; 0 if there is none. */
  getDSTSavings(): number {
    return largestSaving(this.#rules, Date.now(), Date.now() + 366 * DAY_MILLIS);
  }

  /** Whether the zone has daylight time in the current year. */
  useDaylightTime(): boolean {
    const year = new Date().getUTCFullYear();
    return largestSaving(this.#rules, Date.UTC(year, 0), Date.UTC(year + 1, 0)) > 0;
  }

  /** Whether the zone is in daylight time now, or will be within two years. */
  observesDaylightTime(): boolean {
    return largestSaving(this.#rules, Date.now(), Date.now() + 731 * DAY_MILLIS) > 0;
  }

  /** Whether daylight time is in force at a date. */
  inDaylightTime(date: DateInput): boolean {
    return this.getOffsets(date).dstOffset > 0;
  }

  /** The first transition after a date, or at it if `inclusive`; `null` if there is none. */
  getNextTransition(base: DateInput, inclusive = false): TimeZoneTransition | null {
    const history = this.#loadedRules().history!;
    const time = toInstant(base, this);
    const next = history.after(checkBoolean(inclusive, 'inclusive') ? time - 1 : time);
    return next && next.getTime() <= MAX_TIME ? next : null;
  }

  /** The last transition before a date, or at it if `inclusive`; `null` if there is none. */
  getPreviousTransition(base: DateInput, inclusive = false): TimeZoneTransition | null {
    const history = this.#loadedRules().history!;
    const time = toInstant(base, this);
    return history.atOrBefore(checkBoolean(inclusive, 'inclusive') ? time : time - 1);
  }

  /** Whether another zone has the same offsets and transitions at all times, whatever its id. */
  hasSameRules(other: TimeZoneInput): boolean {
    return this.equals(toTimeZone(other)) || this.hasEquivalentTransitions(other, -MAX_TIME, MAX_TIME);
  }

  /** Whether another zone has the same offsets between two dates; `ignoreDstAmount` ignores how they are split. */
  hasEquivalentTransitions(other: TimeZoneInput, start: DateInput, end: DateInput, ignoreDstAmount = false): boolean {
    const [from, to] = [toInstant(start, this), toInstant(end, this)];
    if (to < from) throw illegal('end', to, 'a date that is not before the start');
    const both = [this.#loadedRules(), toTimeZone(other).#loadedRules()];
    checkBoolean(ignoreDstAmount, 'ignoreDstAmount');
    // Until some zone's rules are loaded, only a fixed offset has a history.
    return (
      ZONE_RULES.code?.changeAlike(both, from, to, ignoreDstAmount) ?? both[0]!.offsetAt(0) === both[1]!.offsetAt(0)
    );
  }

  /** Today's long generic name, such as "Pacific Time". */
  getDisplayName(locale?: LocaleInput): string;
  /** Today's name of standard or daylight time, in a style such as {@link LONG}. */
  getDisplayName(daylight: boolean, style: TimeZoneStyle, locale?: LocaleInput): string;
  getDisplayName(first?: LocaleInput | boolean, style?: TimeZoneStyle, locale?: LocaleInput): string {
    if (typeof first !== 'boolean' && style === undefined) return this.getDisplayName(false, 'long-generic', first);
    const resolved = zonesPart.resolve(locale);
    return ZONE_NAMES.require().displayName(this, first as boolean, style!, resolved);
  }

  /** Whether the other is a zone with the same id. Two ids of one zone have the same {@link getCanonicalID}. */
  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.#id === this.#id;
  }

  /** The id. */
  toString(): string {
    return this.#id;
  }

  /**
   * The id, for `JSON.stringify`.
   *
   * @example
   * ```ts
   * JSON.stringify(TimeZone.getTimeZone('Asia/Tokyo')); // '"Asia/Tokyo"'
   * ```
   */
  toJSON(): string {
    return this.getID();
  }

  #loadedRules(): ZoneRules {
    const rules = this.#rules.history ? this.#rules : toTimeZone(this.#id).#rules;
    if (!rules.history) throw missingHistory(this.#id);
    return rules;
  }
}

lockConstants(TimeZone);

const zones = /* @__PURE__ */ new BoundedCache<string, TimeZone>(1024);
let hostZone: TimeZone | undefined;

// A later import may bring the rules of a zone that the host has served so far.
onChange(() => {
  zones.clear();
  hostZone = undefined;
});

function findHostZone(): TimeZone {
  hostZone ??= findTimeZone(hostZoneId()) ?? TimeZone[FACTORY]({ id: UNKNOWN_ID, rules: new HostRules(localOffset) });
  return hostZone;
}

export function rulesOf(zone: NamedZone): ZoneRules {
  return zone[INTERNALS];
}

export function findTimeZone(text: string): TimeZone | undefined {
  const known = zones.get(text);
  if (known) return known;
  const found = findZone(text);
  return found && zones.set(text, TimeZone[FACTORY](found));
}

export function toTimeZone(input: TimeZoneInput): TimeZone {
  const zone = typeof input === 'string' ? findTimeZone(input) : input;
  if (zone instanceof TimeZone) return zone;
  throw unknownZone(input);
}

/** The zone that the locale names with `-u-tz-`, or else the default one. */
export function defaultZoneFor({ keywords, defaultZone }: Pick<ResolvedLocale, 'keywords' | 'defaultZone'>): TimeZone {
  const id = keywords.get('tz');
  if (!id) return (defaultZone as TimeZone | undefined) ?? findHostZone();
  return findTimeZone(id) ?? toTimeZone(ZONE_CATALOG.require().idForShortId(id.toLowerCase()) ?? id);
}
