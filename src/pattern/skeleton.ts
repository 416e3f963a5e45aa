// https://www.unicode.org/reports/tr35/tr35-dates.html#Matching_Skeletons
import { FIELDS, type PatternField } from './fields.js';
import { LETTERS, textWidth, type Letter } from './letters.js';
import type { NameWidth } from './packs/pack-types.js';
import { splitPattern, type LetterRun } from './tokens.js';

// ICU's measures. Text widths lie in the order of their length, and far from every number.
const NUMBER_POSITION = 256;
const TEXT_POSITIONS: Readonly<Record<NameWidth, number>> = {
  narrow: -257,
  short: -258,
  abbreviated: -259,
  wide: -260,
};
const DISTANCE_STEP = 16;

export interface SkeletonField {
  readonly letter: Letter;
  readonly count: number;
  /** The fewest letters that ask for the same kind of text or number. */
  readonly baseCount: number;
  /** A place on a line where alike forms lie close together: above zero for a number, below for a text. */
  readonly position: number;
  /** Set for the day period that a 12-hour clock brings without being asked. */
  readonly implied?: true;
}

/** In the order of `FIELDS`. */
export type Skeleton = readonly (SkeletonField | undefined)[];

export function fieldIn(skeleton: Skeleton, field: PatternField): SkeletonField | undefined {
  return skeleton[FIELDS.indexOf(field)];
}

export function showsText({ position }: SkeletonField): boolean {
  return position < 0;
}

export function skeletonField(letter: Letter, count: number): SkeletonField {
  const { field, widths, distance } = LETTERS[letter];
  const remoteness = distance * DISTANCE_STEP;
  // A run that is longer than LDML defines matches as the longest that it does.
  const width = textWidth(letter, Math.min(count, field === 'weekday' ? 6 : 5));
  if (!width) return { letter, count, baseCount: 1, position: NUMBER_POSITION + remoteness + count };

  const position = TEXT_POSITIONS[width] - remoteness;
  if (letter === 'V' && count > 1) {
    // The id, the city and the location are all wide, but each is a text of its own.
    const baseCount = Math.min(count, 4);
    return { letter, count, baseCount, position: position - (baseCount - 2) };
  }
  return { letter, count, baseCount: width === 'wide' ? 4 : widths.indexOf(width) + 1, position };
}

export function skeletonOf(tokens: readonly LetterRun[]): Skeleton {
  const fields: Partial<Record<PatternField, SkeletonField>> = {};
  for (const { letter, count } of tokens) {
    if (letter) fields[LETTERS[letter].field] = skeletonField(letter, count);
  }

  if (fields.minute && fields['fractional-second']) fields.second ??= skeletonField('s', 1);
  if (fields.hour) {
    const needsPeriod = LETTERS[fields.hour.letter].clock === 12;
    fields.dayperiod = needsPeriod ? (fields.dayperiod ?? { ...skeletonField('a', 1), implied: true }) : undefined;
  }
  return FIELDS.map((field) => fields[field]);
}

/** Spells a skeleton out. `withImplied` gives the spelling under which two skeletons count as the same. */
export function spell(skeleton: Skeleton, length: 'count' | 'baseCount', withImplied = false): string {
  let text = '';
  for (const field of skeleton) {
    if (field && (withImplied || !field.implied)) text += field.letter.repeat(field[length]);
  }
  return text;
}

/** The skeleton of a pattern that is known to be well formed. */
export function fieldsOf(pattern: string): string {
  return spell(skeletonOf(splitPattern(pattern)), 'count');
}

/** A base skeleton as ICU4J spells it, which leaves out the lengths of numbers and of these five letters. */
export function spellBase(skeleton: Skeleton): string {
  return spell(skeleton, 'baseCount').replace(/([GEzvQ])\1+/g, '$1');
}
