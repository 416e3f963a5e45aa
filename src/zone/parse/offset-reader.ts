// Reads offsets, in the forms of ISO 8601 and in the locale's.
import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { gapEnd, skipLiteral } from './fold.js';
import { gmtDigits, gmtPart, gmtPatterns, type GmtPattern } from '../write/gmt-format.js';

export interface OffsetMatch {
  readonly end: number;
  readonly offset: number;
}

export type OffsetReader = (text: string, index: number, lenient: boolean) => OffsetMatch | undefined;

const FULL_WIDTH_ZERO = 0xff10;
const UNIVERSAL_WORDS = ['GMT', 'UTC', 'UT'];

interface Digit {
  readonly value: number;
  readonly end: number;
}

function digitsAt(text: string, index: number, most: number, localDigits: readonly string[]): Digit[] {
  const run: Digit[] = [];
  while (run.length < most) {
    const code = text.charCodeAt(index);
    const local = localDigits.findIndex((digit) => text.startsWith(digit, index));
    const value = local < 0 ? code - (code >= FULL_WIDTH_ZERO ? FULL_WIDTH_ZERO : 0x30) : local;
    if (!(value >= 0 && value <= 9)) break;
    index += localDigits[local]?.length ?? 1;
    run.push({ value, end: index });
  }
  return run;
}

const numberOf = (run: readonly Digit[]): number => run.reduce((number, { value }) => number * 10 + value, 0);

interface OffsetSyntax extends GmtPattern {
  readonly sign: number;
  /** Whether the hours need two digits, when read strictly. */
  readonly padded: boolean;
}

/** The longest reading of hours, minutes and seconds, which are all set apart by a separator or all run together. */
function readSize(
  text: string,
  index: number,
  { separator, padded }: OffsetSyntax,
  localDigits: readonly string[],
  lenient: boolean,
): OffsetMatch | undefined {
  const run = digitsAt(text, index, 6, localDigits);
  for (let length = run.length; length; length--) {
    const hourLength = 2 - (length % 2);
    const hours = numberOf(run.slice(0, hourLength));
    const minutes = numberOf(run.slice(hourLength, Math.min(length, hourLength + 2)));
    const seconds = numberOf(run.slice(hourLength + 2, length));
    if (hours > 23 || minutes > 59 || seconds > 59 || (padded && !lenient && hourLength < 2)) continue;
    let { end } = run[length - 1]!;
    let offset = hours * HOUR_MILLIS + minutes * MINUTE_MILLIS + seconds * SECOND_MILLIS;
    const mark = [separator, ':', '：'].find((each) => each && text.startsWith(each, end));
    // More than two digits already hold the minutes.
    if (length > 2 || !mark) return { end, offset };
    for (const unit of [MINUTE_MILLIS, SECOND_MILLIS]) {
      const pair = text.startsWith(mark, end) ? digitsAt(text, end + mark.length, 2, localDigits) : [];
      if (pair.length < 2 || numberOf(pair) > 59) break;
      offset += numberOf(pair) * unit;
      end = pair[1]!.end;
    }
    return { end, offset };
  }
  return undefined;
}

function syntaxesOf(word: string): OffsetSyntax[] {
  const common = { separator: ':', afterMinutes: '', suffix: '', padded: !word };
  return [...'+-−'].map((sign) => ({ ...common, prefix: word + sign, sign: sign === '+' ? 1 : -1 }));
}

function readerOf(syntaxes: readonly OffsetSyntax[], locale: ResolvedLocale): OffsetReader {
  const localDigits = gmtDigits(locale) ?? [];
  return (text, index, lenient) => {
    let best: OffsetMatch | undefined;
    for (const syntax of syntaxes) {
      const start = skipLiteral(text, index, syntax.prefix, lenient);
      if (start < 0) continue;
      const size = readSize(text, lenient ? gapEnd(text, start) : start, syntax, localDigits, lenient);
      if (!size) continue;
      const end = Math.max(
        skipLiteral(text, size.end, syntax.afterMinutes + syntax.suffix, lenient),
        skipLiteral(text, size.end, syntax.suffix, lenient),
      );
      if (end > (best?.end ?? index)) best = { end, offset: syntax.sign * size.offset + 0 };
    }
    return best;
  };
}

/** Reads `+02`, `-0800` or `+05:30:15`. */
export function isoReader(locale: ResolvedLocale): OffsetReader {
  return readerOf(syntaxesOf(''), locale);
}

/** Reads the locale's form of `GMT-8` or `GMT-08:00`, and the forms with GMT, UTC and UT that every locale takes. */
export function gmtReader(locale: ResolvedLocale): OffsetReader {
  const own = gmtPatterns(locale).map((pattern, index) => ({ ...pattern, sign: index ? -1 : 1, padded: false }));
  return readerOf([...own, ...UNIVERSAL_WORDS.flatMap(syntaxesOf)], locale);
}

/** The words that mean an offset of zero on their own. */
export function zeroWords(locale: ResolvedLocale): string[] {
  const { format, zero = format.replace('{0}', '').trim() } = gmtPart.data(locale);
  return [zero, ...UNIVERSAL_WORDS];
}
