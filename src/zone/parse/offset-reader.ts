// Reads offsets, in the forms of ISO 8601 and in the locale's.
import { BoundedCache } from '../../core/cache.js';
import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { codeAt, lengthOf } from './characters.js';
import { gapEnd, hasAt, skipLiteral } from './fold.js';
import { gmtDigits, gmtPart, gmtPatterns, type GmtPattern } from '../write/gmt-format.js';

export interface OffsetMatch {
  readonly end: number;
  readonly offset: number;
}

export type OffsetReader = (text: string, index: number, lenient: boolean) => OffsetMatch | undefined;

const FULL_WIDTH_ZERO = 0xff10;
const UNIVERSAL_WORDS = ['GMT', 'UTC', 'UT'];
const COLONS = [':', '：'];

/** Most locales write offsets alike. They share a reader, so that it stays in the processor's cache. */
const sharedReaders = /* @__PURE__ */ new BoundedCache<string, OffsetReader>(128);

/** `inputs` is the name of the notation, and all that `make` takes from the locale. */
function shared(inputs: readonly unknown[], make: () => OffsetReader): OffsetReader {
  const key = JSON.stringify(inputs);
  return sharedReaders.get(key) ?? sharedReaders.set(key, make());
}

/** The match that reaches further, or the first if both end alike. */
export function longer<Match extends { end: number }>(
  first: Match | undefined,
  second: Match | undefined,
): Match | undefined {
  return !first || (second && second.end > first.end) ? second : first;
}

/** The value of the digit at an index, or -1. `digits` holds the code points of a numbering system, if any. */
export function digitAt(text: string, index: number, digits: readonly number[]): number {
  if (index >= lengthOf(text)) return -1;
  const code = codeAt(text, index);
  const local = digits.length ? digits.indexOf(code) : -1;
  if (local >= 0) return local;
  const value = code - (code >= FULL_WIDTH_ZERO ? FULL_WIDTH_ZERO : 0x30);
  return value >= 0 && value <= 9 ? value : -1;
}

export const afterDigit = (text: string, index: number): number =>
  index + (index < lengthOf(text) && codeAt(text, index) > 0xffff ? 2 : 1);
export const codePointsOf = (digits: readonly string[] = []): number[] => digits.map((digit) => digit.codePointAt(0)!);

interface SizeSyntax {
  readonly digits: readonly number[];
  /** What may stand between hours and minutes. */
  readonly marks: readonly string[];
  /** Whether the hours need two digits, when read strictly. */
  readonly padded: boolean;
}

/** Reads on from the hours of an offset whose minutes and seconds follow a mark. */
function readAfterHours(text: string, end: number, hours: number, sign: number, syntax: SizeSyntax): OffsetMatch {
  const { digits, marks } = syntax;
  const mark = marks.find((each) => hasAt(text, end, each));
  let size = hours * HOUR_MILLIS;
  for (let unit = MINUTE_MILLIS; mark && unit >= SECOND_MILLIS && hasAt(text, end, mark); unit /= 60) {
    const second = afterDigit(text, end + mark.length);
    const tens = digitAt(text, end + mark.length, digits);
    const ones = digitAt(text, second, digits);
    if (tens < 0 || tens > 5 || ones < 0) break;
    size += (tens * 10 + ones) * unit;
    end = afterDigit(text, second);
  }
  return { end, offset: sign * size + 0 };
}

/** The longest reading of hours, minutes and seconds, which are all set apart by a mark or all run together. */
function readSize(
  text: string,
  start: number,
  sign: number,
  syntax: SizeSyntax,
  lenient: boolean,
): OffsetMatch | undefined {
  let end = lenient ? gapEnd(text, start) : start;
  let run = 0;
  let length = 0;
  let best: OffsetMatch | undefined;
  while (length < 6) {
    const digit = digitAt(text, end, syntax.digits);
    if (digit < 0) break;
    run = run * 10 + digit;
    end = afterDigit(text, end);
    if (++length % 2 && syntax.padded && !lenient) continue;
    const hhmmss = run * (length < 3 ? 10_000 : length < 5 ? 100 : 1);
    const hours = Math.floor(hhmmss / 10_000);
    const minutes = Math.floor(hhmmss / 100) % 100;
    const seconds = hhmmss % 100;
    if (hours > 23 || minutes > 59 || seconds > 59) continue;
    // More than two digits already hold the minutes.
    if (length < 3 && digitAt(text, end, syntax.digits) < 0) return readAfterHours(text, end, hours, sign, syntax);
    best = { end, offset: sign * (hours * HOUR_MILLIS + minutes * MINUTE_MILLIS + seconds * SECOND_MILLIS) + 0 };
  }
  return best;
}

function signedReader(digits: readonly number[], padded: boolean): OffsetReader {
  const syntax = { digits, marks: COLONS, padded };
  return (text, index, lenient) => {
    const first = text[index];
    if (first === '+') return readSize(text, index + 1, 1, syntax, lenient);
    if (first === '-' || first === '−') return readSize(text, index + 1, -1, syntax, lenient);
    if (!lenient) return undefined;
    const afterPlus = skipLiteral(text, index, '+', true);
    const start = afterPlus < 0 ? skipLiteral(text, index, '-', true) : afterPlus;
    return start < 0 ? undefined : readSize(text, start, afterPlus < 0 ? -1 : 1, syntax, true);
  };
}

/** Reads `+02`, `-0800` or `+05:30:15`. */
export function isoReader(locale: ResolvedLocale): OffsetReader {
  const digits = codePointsOf(gmtDigits(locale));
  return shared(['iso', digits], () => signedReader(digits, true));
}

/** Reads the locale's form of `GMT-8` or `GMT-08:00`, and the forms with GMT, UTC and UT that every locale takes. */
export function gmtReader(locale: ResolvedLocale): OffsetReader {
  const digits = codePointsOf(gmtDigits(locale));
  const patterns = gmtPatterns(locale);
  return shared(['gmt', digits, patterns], () => patternReader(digits, patterns));
}

function patternReader(digits: readonly number[], patterns: readonly GmtPattern[]): OffsetReader {
  const own = patterns.map(({ prefix, separator, afterMinutes, suffix }, isNegative): OffsetReader => {
    const syntax = { digits, marks: separator ? [separator, ...COLONS] : COLONS, padded: false };
    const longSuffix = afterMinutes + suffix;
    return (text, index, lenient) => {
      const start = skipLiteral(text, index, prefix, lenient);
      const size = start < 0 ? undefined : readSize(text, start, isNegative ? -1 : 1, syntax, lenient);
      if (!size || !longSuffix) return size;
      const end = Math.max(
        skipLiteral(text, size.end, longSuffix, lenient),
        skipLiteral(text, size.end, suffix, lenient),
      );
      return end < 0 ? undefined : { end, offset: size.offset };
    };
  });
  const readSigned = signedReader(digits, false);
  const universal = UNIVERSAL_WORDS.map((word): OffsetReader => (text, index, lenient) => {
    const start = skipLiteral(text, index, word, lenient);
    return start < 0 ? undefined : readSigned(text, start, lenient);
  });
  return longestOf([...own, ...universal]);
}

export function longestOf(readers: readonly OffsetReader[]): OffsetReader {
  return (text, index, lenient) => {
    let best: OffsetMatch | undefined;
    for (const read of readers) {
      best = longer(best, read(text, index, lenient));
      if (best?.end === lengthOf(text)) break;
    }
    return best;
  };
}

/** The locale's word for GMT on its own. */
export function zeroWord(locale: ResolvedLocale): string {
  const { format, zero } = gmtPart.data(locale);
  return zero ?? format.replace('{0}', '').trim();
}

/** The words that mean an offset of zero on their own. */
export const zeroWords = (locale: ResolvedLocale, own = zeroWord(locale)): string[] => [own, ...UNIVERSAL_WORDS];
