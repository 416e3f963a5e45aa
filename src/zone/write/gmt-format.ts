import { memoize } from '../../core/cache.js';
import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { LocalePart } from '../../locale/data/part.js';
import { localeDigits } from '../../locale/numbering-system.js';
import type { GmtData } from '../pack-types.js';

export const gmtPart = /* @__PURE__ */ new LocalePart<GmtData>('gmt');

/** The locale's text around and between the numbers of an offset with one sign. */
export interface GmtPattern {
  readonly prefix: string;
  readonly separator: string;
  /** What follows the minutes or seconds, and is left out with them. */
  readonly afterMinutes: string;
  readonly suffix: string;
}

/** The patterns for offsets from zero up, and for those below zero. */
export const gmtPatterns = /* @__PURE__ */ memoize((locale: ResolvedLocale): GmtPattern[] => {
  const { format, hours } = gmtPart.data(locale);
  const [opening = '', suffix = ''] = format.split('{0}');
  return hours.split(';').map((pattern) => {
    const [sign = '', separator = '', afterMinutes = ''] = pattern.split(/H+|mm/);
    return { prefix: opening + sign, separator, afterMinutes, suffix };
  });
});

/** `undefined` for ASCII. */
export const gmtDigits = (locale: ResolvedLocale): readonly string[] | undefined => localeDigits(locale).digits;

/** Writes offsets as `GMT-08:00`, or in short as `GMT-8`. */
export function gmtWriter(locale: ResolvedLocale, long: boolean): (offset: number) => string {
  const patterns = gmtPatterns(locale);
  const digits = gmtDigits(locale) ?? '0123456789';
  const pairs = Array.from({ length: 60 }, (_, value) => digits[(value / 10) | 0]! + digits[value % 10]!);
  return (offset) => {
    const { prefix, separator, afterMinutes, suffix } = patterns[offset < 0 ? 1 : 0]!;
    const size = Math.abs(offset);
    const hours = (size / HOUR_MILLIS) | 0;
    const minutes = ((size / MINUTE_MILLIS) | 0) % 60;
    const seconds = ((size / SECOND_MILLIS) | 0) % 60;
    const start = prefix + (long || hours > 9 ? pairs : digits)[hours]!;
    if (!long && !minutes && !seconds) return start + suffix;
    return start + separator + pairs[minutes]! + (seconds ? separator + pairs[seconds]! : '') + afterMinutes + suffix;
  };
}
