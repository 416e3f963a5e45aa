import type { GeneratorRules } from './generator-rules.js';
import { is24HourLetter, resolveHourLetters } from './hour-cycle.js';
import {
  fieldIndex,
  FRACTION,
  HOUR,
  MINUTE,
  MONTH,
  SECOND,
  skeletonField,
  skeletonOf,
  WEEKDAY,
  YEAR,
  type Skeleton,
  type SkeletonField,
} from './skeleton.js';
import { mapFields, SKELETON_LETTERS, tokenize, type Token } from './tokens.js';

/** A skeleton that a pattern is to be found or adjusted for. */
export interface Request {
  readonly rules: GeneratorRules;
  readonly wanted: Skeleton;
  /** The `MATCH_…` bits, which are field indexes. */
  readonly options: number;
  /** Set by `J`: a 24-hour pattern, which has no day period, with the locale's own hour letter. */
  readonly forcesPreferredHour: boolean;
}

export function makeRequest(rules: GeneratorRules, skeleton: string, options: number): Request {
  const tokens = tokenize(skeleton, SKELETON_LETTERS);
  const wanted = skeletonOf(resolveHourLetters(tokens, rules.hours));
  return { rules, wanted, options, forcesPreferredHour: tokens.some(({ letter }) => letter === 'J') };
}

function adjustedCount(token: Token, asked: SkeletonField, named: SkeletonField | undefined, options: number): number {
  const index = fieldIndex(token.letter);
  if ((index === HOUR || index === MINUTE || index === SECOND) && !(options & (1 << index))) return token.count;
  const count = asked.letter === 'E' ? Math.max(asked.count, 3) : asked.count;
  if (!named || asked.letter === 'c' || asked.letter === 'e') return count;
  // The locale chose this width for this very request, or a number where a name was asked for, or the reverse.
  const changesKind = skeletonField(token.letter, token.count).position > 0 !== asked.position > 0;
  return named.count === count || changesKind ? token.count : count;
}

function adjustedLetter(token: Token, asked: SkeletonField, count: number, request: Request): string {
  const index = fieldIndex(token.letter);
  if (index === HOUR) {
    const { preferred } = request.rules.hours;
    const sameClock = is24HourLetter(asked.letter) === is24HourLetter(preferred);
    return preferred && (sameClock || request.forcesPreferredHour) ? preferred : token.letter;
  }
  const keepsLetter = index === MONTH || index === WEEKDAY || (index === YEAR && asked.letter !== 'Y');
  const letter = keepsLetter ? token.letter : asked.letter;
  return letter === 'E' && count < 3 ? 'e' : letter;
}

/** Gives a pattern's fields the wanted letters and widths. `named` is the skeleton that the locale files it under. */
export function adjustFields(pattern: string, request: Request, named?: Skeleton): string {
  return mapFields(pattern, (token) => {
    const index = fieldIndex(token.letter);
    const asked = request.wanted[index];
    if (!asked) return token.source;
    const count = adjustedCount(token, asked, named?.[index], request.options);
    return adjustedLetter(token, asked, count, request).repeat(count);
  });
}

export function addFraction(pattern: string, { rules, wanted }: Request): string {
  const fraction = rules.decimal + 'S'.repeat(wanted[FRACTION]!.count);
  return mapFields(pattern, ({ letter, source }) => (fieldIndex(letter) === SECOND ? source + fraction : source));
}
