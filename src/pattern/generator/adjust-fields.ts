// Gives a pattern that was found for a skeleton the letters and widths that the skeleton asks for.
import { fieldBit, type PatternField } from '../fields.js';
import type { GeneratorRules } from './generator-rules.js';
import { is24HourLetter, resolveHourLetters } from '../hour-cycle.js';
import { LETTERS, SKELETON_LETTERS, type Letter } from '../letters.js';
import { fieldIn, showsText, skeletonField, skeletonOf, type Skeleton, type SkeletonField } from '../skeleton.js';
import { mapFields, tokenize, type FieldToken } from '../tokens.js';

/** A skeleton that a pattern is to be found or adjusted for. */
export interface SkeletonRequest {
  readonly rules: GeneratorRules;
  readonly wanted: Skeleton;
  /** The `MATCH_…` options: a mask of the fields that must have the wanted length. */
  readonly options: number;
  /** Set by `J`: a 24-hour pattern, which has no day period, with the locale's own hour letter. */
  readonly forcesPreferredHour: boolean;
}

/** These keep the locale's length, unless an option asks for the skeleton's. */
const CLOCK_FIELDS: readonly PatternField[] = ['hour', 'minute', 'second'];

export function makeRequest(rules: GeneratorRules, skeleton: string, options: number): SkeletonRequest {
  const tokens = tokenize(skeleton, SKELETON_LETTERS);
  const wanted = skeletonOf(resolveHourLetters(tokens, rules.hours));
  return { rules, wanted, options, forcesPreferredHour: tokens.some(({ letter }) => letter === 'J') };
}

function adjustedCount(
  token: FieldToken,
  asked: SkeletonField,
  filed: SkeletonField | undefined,
  options: number,
): number {
  const { field } = LETTERS[token.letter];
  if (CLOCK_FIELDS.includes(field) && !(options & fieldBit(field))) return token.count;
  // One `E` is a name, but the pattern may have a letter that needs three for it.
  const count = asked.letter === 'E' ? Math.max(asked.count, 3) : asked.count;
  const isLocalWeekday = field === 'weekday' && asked.letter !== 'E';
  if (!filed || isLocalWeekday) return count;
  // The locale has the last word where it filed the pattern under this very width, or shows a number for a name.
  const changesKind = showsText(skeletonField(token.letter, token.count)) !== showsText(asked);
  return filed.count === count || changesKind ? token.count : count;
}

function adjustedLetter(token: FieldToken, asked: SkeletonField, count: number, request: SkeletonRequest): Letter {
  const { field } = LETTERS[token.letter];
  if (field === 'hour') {
    const { preferred } = request.rules.hours;
    const sameClock = is24HourLetter(asked.letter) === is24HourLetter(preferred);
    return preferred && (sameClock || request.forcesPreferredHour) ? preferred : token.letter;
  }
  // The locale knows best which form of a name its pattern needs, and which kind of year its calendar shows.
  const keepsLetter = field === 'month' || field === 'weekday' || (field === 'year' && asked.letter !== 'Y');
  const letter = keepsLetter ? token.letter : asked.letter;
  return letter === 'E' && count < 3 ? 'e' : letter;
}

/** `filedAs` is the skeleton that the locale files the pattern under, if it names one. */
export function adjustFields(pattern: string, request: SkeletonRequest, filedAs?: Skeleton): string {
  return mapFields(pattern, (token) => {
    const { field } = LETTERS[token.letter];
    const asked = fieldIn(request.wanted, field);
    if (!asked) return token.source;
    const count = adjustedCount(token, asked, filedAs && fieldIn(filedAs, field), request.options);
    return adjustedLetter(token, asked, count, request).repeat(count);
  });
}

/** Puts the wanted fraction after the seconds. */
export function addFraction(pattern: string, { rules, wanted }: SkeletonRequest): string {
  const fraction = rules.decimal + 'S'.repeat(fieldIn(wanted, 'fractional-second')!.count);
  return mapFields(pattern, ({ letter, source }) => (LETTERS[letter].field === 'second' ? source + fraction : source));
}
