// https://www.unicode.org/reports/tr35/tr35-dates.html#Matching_Skeletons
import { splitPattern, type Token } from './tokens.js';

/**
 * The pattern letters that stand for each field, in the canonical order of a skeleton. A set of fields is a mask with
 * one bit for each index here.
 */
const FIELD_LETTERS = [
  'G',
  'yYurU',
  'Qq',
  'MLl',
  'w',
  'W',
  'Eec',
  'D',
  'F',
  'dg',
  'abB',
  'hKHkJjC',
  'm',
  'sA',
  'S',
  'vzZOVXx',
];
export const FIELD_COUNT = 16;
export const YEAR = 1;
export const MONTH = 3;
export const WEEK_OF_YEAR = 4;
export const WEEK_OF_MONTH = 5;
export const WEEKDAY = 6;
export const DAY_PERIOD = 10;
export const HOUR = 11;
export const MINUTE = 12;
export const SECOND = 13;
export const FRACTION = 14;

/** How far each letter is from the usual letter of its field, in ICU's measure; 0 where it is not listed. */
const REMOTENESS: Readonly<Record<string, number>> = {
  ...{ Y: 1, u: 2, r: 3, q: 1, L: 1, l: 1, e: 1, c: 2, g: 1, b: 1, B: 3, A: 1 },
  ...{ K: 1, J: 5, j: 6, C: 7, H: 10, k: 11, v: 2, Z: 1, O: 1, V: 1, X: 1, x: 1 },
};
const REMOTENESS_STEP = 16;
const NUMERIC = 256;
/** Text widths lie in the order of their length, and far from every number. */
const [NARROW, SHORT, ABBREVIATED, WIDE] = [257, 258, 259, 260];

export interface SkeletonField {
  readonly letter: string;
  readonly count: number;
  /** The fewest letters that ask for the same kind of text or number. */
  readonly baseCount: number;
  /** A place on a line where alike forms lie close together: above zero for a number, below for a text. */
  readonly position: number;
  /** Set for the day period that a 12-hour clock brings without being asked. */
  readonly implied?: true;
}

/** By field index. */
export type Skeleton = readonly (SkeletonField | undefined)[];

export function fieldIndex(letter: string): number {
  return FIELD_LETTERS.findIndex((letters) => letters.includes(letter));
}

/** The width of a field that shows text, and the fewest letters that ask for it. */
function textForm(letter: string, count: number): [width: number, baseCount: number] | undefined {
  if (letter === 'V') return count === 1 ? [ABBREVIATED, 1] : [WIDE + Math.min(count, 4) - 2, Math.min(count, 4)];
  if (letter === 'Z') return count < 4 ? [NARROW, 1] : count === 4 ? [WIDE, 4] : [ABBREVIATED, 5];
  if ('Xx'.includes(letter)) return count === 1 ? [NARROW, 1] : count === 2 ? [ABBREVIATED, 2] : [WIDE, 4];
  if ('vO'.includes(letter)) return count === 1 ? [ABBREVIATED, 1] : [WIDE, 4];
  if (letter === 'z') return count < 4 ? [ABBREVIATED, 1] : [WIDE, 4];
  const alwaysText = 'GUEabB'.includes(letter);
  if (!alwaysText && (count < 3 || !'QqMLec'.includes(letter))) return undefined;
  if (count < 4) return [ABBREVIATED, alwaysText ? 1 : 3];
  if (count === 4) return [WIDE, 4];
  return count > 5 && 'Eec'.includes(letter) ? [SHORT, 6] : [NARROW, 5];
}

export function skeletonField(letter: string, count: number): SkeletonField {
  const remoteness = (REMOTENESS[letter] ?? 0) * REMOTENESS_STEP;
  const text = textForm(letter, count);
  if (text) return { letter, count, baseCount: text[1], position: -text[0] - remoteness };
  return { letter, count, baseCount: 1, position: NUMERIC + remoteness + count };
}

export function skeletonOf(tokens: readonly Pick<Token, 'letter' | 'count'>[]): Skeleton {
  const fields = new Array<SkeletonField | undefined>(FIELD_COUNT).fill(undefined);
  for (const { letter, count } of tokens) if (letter) fields[fieldIndex(letter)] = skeletonField(letter, count);

  if (fields[MINUTE] && fields[FRACTION]) fields[SECOND] ??= skeletonField('s', 1);
  const hour = fields[HOUR]?.letter;
  if (hour === 'h' || hour === 'K') fields[DAY_PERIOD] ??= { ...skeletonField('a', 1), implied: true };
  else if (hour) fields[DAY_PERIOD] = undefined;
  return fields;
}

/** Spells a skeleton out. `withImplied` gives the spelling under which two skeletons count as the same. */
export function spell(skeleton: Skeleton, length: 'count' | 'baseCount', withImplied = false): string {
  let text = '';
  for (const field of skeleton)
    if (field && (withImplied || !field.implied)) text += field.letter.repeat(field[length]);
  return text;
}

/** The skeleton of a pattern that is known to be well formed. */
export function fieldsOf(pattern: string): string {
  return spell(skeletonOf(splitPattern(pattern)), 'count');
}

/** A base skeleton as ICU4J shows it, without the lengths of numbers or of `G E z v Q`. */
export function spellBase(skeleton: Skeleton): string {
  return spell(skeleton, 'baseCount').replace(/([GEzvQ])\1+/g, '$1');
}
