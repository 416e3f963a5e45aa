// Sorts the fields of a pattern by the kind of step that reads them.
import { isChinese } from '../../calendar/calendar-system.js';
import {
  isWritten,
  isZoneLetter,
  textWidth,
  type NameLetter,
  type NumberLetter,
  type WrittenLetter,
  type ZoneFieldLetter,
} from '../../pattern/letters.js';
import { splitPattern } from '../../pattern/tokens.js';
import type { Layout } from '../setup/layout.js';

export type FieldItem =
  | { readonly kind: 'number'; readonly letter: NumberLetter; readonly count: number }
  | { readonly kind: 'name'; readonly letter: NameLetter; readonly count: number }
  | { readonly kind: 'zone'; readonly letter: ZoneFieldLetter; readonly count: number };

export type PatternItem = FieldItem | { readonly kind: 'literal'; text: string };

function showsNumber({ system, symbols }: Layout, letter: WrittenLetter, count: number): letter is NumberLetter {
  if (letter === 'G') return isChinese(system.type);
  if (letter === 'U') return !symbols.yearNames;
  return !textWidth(letter, count);
}

function fieldItem(layout: Layout, letter: WrittenLetter, count: number): FieldItem {
  if (isZoneLetter(letter)) return { kind: 'zone', letter, count };
  return showsNumber(layout, letter, count) ? { kind: 'number', letter, count } : { kind: 'name', letter, count };
}

/** The pattern's fields, with at most one literal between any two. */
export function itemsOf(layout: Layout): PatternItem[] {
  const items: PatternItem[] = [];
  for (const { letter, count, text } of splitPattern(layout.pattern)) {
    const last = items.at(-1);
    if (isWritten(letter)) items.push(fieldItem(layout, letter, count));
    else if (last?.kind === 'literal') last.text += text;
    else if (!letter) items.push({ kind: 'literal', text });
  }
  return items;
}
