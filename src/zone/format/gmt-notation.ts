// The patterns and digits of a localized offset, as TimeZoneFormat hands them out and takes them in.
import { checkString, illegal } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { PatternSyntaxError } from '../../core/errors.js';
import { MAX_PATTERN_LENGTH } from '../../core/limits.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { zeroWord } from '../parse/offset-reader.js';
import { gmtDigits, gmtPart } from '../write/gmt-format.js';

/** The six patterns of a localized offset: by its sign, and by whether it shows hours, also minutes, or also seconds. */
export type GMTOffsetPatternType = `${'positive' | 'negative'}-${'h' | 'hm' | 'hms'}`;

export const OFFSET_PATTERN_TYPES = /* @__PURE__ */ Object.freeze({
  POSITIVE_HM: 'positive-hm',
  POSITIVE_HMS: 'positive-hms',
  NEGATIVE_HM: 'negative-hm',
  NEGATIVE_HMS: 'negative-hms',
  POSITIVE_H: 'positive-h',
  NEGATIVE_H: 'negative-h',
} as const);

/** `pattern` is as `GMT{0}`, and each offset pattern as `+HH:mm`. */
export type GmtNotation = Readonly<Record<'pattern' | 'digits' | 'zero' | GMTOffsetPatternType, string>>;

export const localeNotation = /* @__PURE__ */ memoize((locale: ResolvedLocale): GmtNotation => {
  const { format, hours } = gmtPart.data(locale);
  const [positive = '', negative = ''] = hours.split(';');
  const withSeconds = (pattern: string): string => pattern.replace(/H([^H]*)mm/, '$&$1ss');
  const hoursOnly = (pattern: string): string => pattern.slice(0, pattern.lastIndexOf('H') + 1);
  return {
    pattern: format,
    digits: gmtDigits(locale)?.join('') ?? '0123456789',
    zero: zeroWord(locale),
    'positive-h': hoursOnly(positive),
    'positive-hm': positive,
    'positive-hms': withSeconds(positive),
    'negative-h': hoursOnly(negative),
    'negative-hm': negative,
    'negative-hms': withSeconds(negative),
  };
});

const FIELD_LETTERS = 'Hms';

/** Literal text, or a field: 0 for the hours, 1 for the minutes and 2 for the seconds. */
export type OffsetItem = string | number;

const unquote = (text: string): string => text.replace(/'('?)/g, '$1');

/** The text before the offset, and the text after it. */
export function splitGmtPattern(pattern: string): [string, string] {
  const place = checkString(pattern, 'GMT pattern', MAX_PATTERN_LENGTH).indexOf('{0}');
  if (place < 0) throw new PatternSyntaxError('A GMT pattern needs {0} for the offset, as in "GMT{0}"', pattern, 0);
  const again = pattern.indexOf('{0}', place + 1);
  if (again >= 0) throw new PatternSyntaxError('A GMT pattern has {0} only once', pattern, again);
  return [unquote(pattern.slice(0, place)), unquote(pattern.slice(place + '{0}'.length))];
}

export function splitOffsetPattern(type: GMTOffsetPatternType, pattern: string): OffsetItem[] {
  checkString(pattern, 'offset pattern', MAX_PATTERN_LENGTH);
  const letters = FIELD_LETTERS.slice(0, type.length - type.indexOf('-') - 1);
  const expected = `The pattern ${type} needs ${['H', 'mm', 'ss'].slice(0, letters.length).join(', ')} and no other field, each once`;
  const items: OffsetItem[] = [];
  for (const { 0: piece, index } of pattern.matchAll(/H+|m+|s+|(?:'[^']*'|[^Hms'])+|'/g)) {
    if (piece === "'") throw new PatternSyntaxError('The quote is not closed', pattern, index);
    const field = FIELD_LETTERS.indexOf(piece.charAt(0));
    if (field >= letters.length || (field >= 0 && (piece.length > 2 || items.includes(field)))) {
      throw new PatternSyntaxError(expected, pattern, index);
    }
    items.push(field < 0 ? unquote(piece) : field);
  }
  if (items.filter((item) => typeof item === 'number').length < letters.length) {
    throw new PatternSyntaxError(expected, pattern, pattern.length);
  }
  return items;
}

export function checkDigits(digits: string): string {
  const characters = [...checkString(digits, 'digits', 20)];
  if (characters.length === 10 && new Set(characters).size === 10) return digits;
  throw illegal('digits', digits, 'ten different characters, from zero to nine');
}

export function checkZero(zero: string): string {
  if (checkString(zero, 'GMT zero format', MAX_PATTERN_LENGTH)) return zero;
  throw illegal('GMT zero format', zero, 'a text such as "GMT"');
}
