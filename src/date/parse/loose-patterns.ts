// Patterns for what people type in place of the pattern that a format has.
import type { PatternField } from '../../pattern/fields.js';
import { LETTERS, textWidth } from '../../pattern/letters.js';
import { fieldLetters, fieldTokens, isField, splitPattern, type FieldToken } from '../../pattern/tokens.js';
import type { Layout } from '../setup/layout.js';
import { MILLISECOND, MINUTE, SECOND } from './reading.js';

const WORD = /\p{L}/u;

export function showsField(pattern: string, field: PatternField): boolean {
  return fieldLetters(pattern).some((letter) => LETTERS[letter].field === field);
}

/** Takes a field of a time out, with the mark before it (`:ss`) or else the word after it (`ss秒`). */
export function withoutTimeField(pattern: string, field: PatternField): string {
  const tokens = splitPattern(pattern);
  const at = tokens.findIndex(({ letter }) => letter && LETTERS[letter].field === field);
  if (at < 0) return pattern;
  let [start, end] = [at, at + 1];
  while (tokens[start - 1]?.letter === '') start--;
  if (tokens.slice(start, at).some(({ text }) => WORD.test(text))) {
    start = at;
    while (tokens[end]?.letter === '') end++;
  }
  return tokens.map(({ source }, index) => (index >= start && index < end ? '' : source)).join('');
}

/** `d MMM y` for `MMM d, y`, and the reverse. */
function withDayAndMonthSwapped(pattern: string): string | undefined {
  const fields = fieldTokens(pattern);
  const at = fields.findIndex(({ letter }) => 'Md'.includes(letter));
  const pair = fields.slice(at, at + 2);
  const month = pair.find(({ letter, count }) => letter === 'M' && textWidth(letter, count));
  const day = pair.find(({ letter }) => letter === 'd');
  // Where the year comes first, a number before the month is the year.
  if (!month || !day || fields.slice(0, at).some(({ letter }) => LETTERS[letter].field === 'year')) return undefined;
  const swapped = ({ index, source }: FieldToken): string =>
    index === month.index ? day.source : index === day.index ? month.source : source;
  return splitPattern(pattern)
    .map((token) => (isField(token) ? swapped(token) : token.source))
    .join('');
}

export interface LooseLayout {
  readonly layout: Layout;
  /** The slots of the fields that were taken out, which are 0. */
  readonly zeros: readonly number[];
}

const SMALLEST_FIRST = [
  ['fractional-second', MILLISECOND],
  ['second', SECOND],
  ['minute', MINUTE],
] as const;

/** A time with AM or PM is a time even without its seconds and minutes. */
function shorterTimes(layout: Layout): LooseLayout[] {
  let { pattern } = layout;
  if (!showsField(pattern, 'dayperiod') || !showsField(pattern, 'hour')) return [];
  const zeros: number[] = [];
  return SMALLEST_FIRST.filter(([field]) => showsField(layout.pattern, field)).map(([field, slot]) => {
    pattern = withoutTimeField(pattern, field);
    zeros.push(slot);
    return { layout: { ...layout, pattern }, zeros: [...zeros] };
  });
}

/** What to try where the layout itself does not fit. A pattern that the user wrote keeps its order. */
export function looseLayoutsOf(layout: Layout): LooseLayout[] {
  const pattern = 'pattern' in layout.recipe ? undefined : withDayAndMonthSwapped(layout.pattern);
  if (!pattern) return shorterTimes(layout);
  const swapped = { ...layout, pattern };
  return [...shorterTimes(layout), { layout: swapped, zeros: [] }, ...shorterTimes(swapped)];
}
