// The enums of TimeZoneFormat, and the pattern letters that its styles stand for.
import { checkOneOf, illegal } from '../../core/arguments.js';
import type { ZoneLetter } from '../notation.js';

export const STYLES = /* @__PURE__ */ Object.freeze({
  GENERIC_LOCATION: 'generic-location',
  GENERIC_LONG: 'generic-long',
  GENERIC_SHORT: 'generic-short',
  SPECIFIC_LONG: 'specific-long',
  SPECIFIC_SHORT: 'specific-short',
  LOCALIZED_GMT: 'localized-gmt',
  LOCALIZED_GMT_SHORT: 'localized-gmt-short',
  ISO_BASIC_SHORT: 'iso-basic-short',
  ISO_BASIC_LOCAL_SHORT: 'iso-basic-local-short',
  ISO_BASIC_FIXED: 'iso-basic-fixed',
  ISO_BASIC_LOCAL_FIXED: 'iso-basic-local-fixed',
  ISO_BASIC_FULL: 'iso-basic-full',
  ISO_BASIC_LOCAL_FULL: 'iso-basic-local-full',
  ISO_EXTENDED_FIXED: 'iso-extended-fixed',
  ISO_EXTENDED_LOCAL_FIXED: 'iso-extended-local-fixed',
  ISO_EXTENDED_FULL: 'iso-extended-full',
  ISO_EXTENDED_LOCAL_FULL: 'iso-extended-local-full',
  ZONE_ID: 'zone-id',
  ZONE_ID_SHORT: 'zone-id-short',
  EXEMPLAR_LOCATION: 'exemplar-location',
} as const);

/** The forms in which a {@link TimeZoneFormat} writes a zone. Each is that of one pattern letter at one width. */
export type TimeZoneFormatStyle =
  | `generic-${'location' | 'long' | 'short'}`
  | `specific-${'long' | 'short'}`
  | `localized-gmt${'' | '-short'}`
  | `iso-basic${'' | '-local'}-${'short' | 'fixed' | 'full'}`
  | `iso-extended${'' | '-local'}-${'fixed' | 'full'}`
  | `zone-id${'' | '-short'}`
  | 'exemplar-location';

/** Whether a text stands for a zone's standard time or for its daylight time, or does not tell. */
export type TimeType = 'unknown' | 'standard' | 'daylight';

/** What a {@link TimeZoneFormat} reads besides one style: every other style, or the tz database's abbreviations. */
export type TimeZoneParseOption = 'all-styles' | 'tz-database-abbreviations';

export const PARSE_OPTIONS = /* @__PURE__ */ Object.freeze({
  ALL_STYLES: 'all-styles',
  TZ_DATABASE_ABBREVIATIONS: 'tz-database-abbreviations',
} as const);

export const STYLE_LETTERS: Readonly<Record<TimeZoneFormatStyle, readonly [letter: ZoneLetter, count: number]>> = {
  'generic-location': ['V', 4],
  'generic-long': ['v', 4],
  'generic-short': ['v', 1],
  'specific-long': ['z', 4],
  'specific-short': ['z', 1],
  'localized-gmt': ['O', 4],
  'localized-gmt-short': ['O', 1],
  'iso-basic-short': ['X', 1],
  'iso-basic-local-short': ['x', 1],
  'iso-basic-fixed': ['X', 2],
  'iso-basic-local-fixed': ['x', 2],
  'iso-basic-full': ['X', 4],
  'iso-basic-local-full': ['x', 4],
  'iso-extended-fixed': ['X', 3],
  'iso-extended-local-fixed': ['x', 3],
  'iso-extended-full': ['X', 5],
  'iso-extended-local-full': ['x', 5],
  'zone-id': ['V', 2],
  'zone-id-short': ['V', 1],
  'exemplar-location': ['V', 3],
};

/** Reads what stands for Java's `EnumSet`. `what` names one member. */
export function checkChoices<T>(given: unknown, allowed: Readonly<Record<string, T>>, what: string): Set<T> {
  if (typeof given !== 'object' || !given || !(Symbol.iterator in given)) {
    throw illegal(`${what}s`, given, 'an array or a Set');
  }
  return new Set(Array.from(given as Iterable<unknown>, (choice) => checkOneOf(choice, allowed, what)));
}
