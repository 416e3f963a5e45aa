// Compares text as people type it: whatever the letter case, accents, width, kind of space and direction marks.
import { BoundedCache } from '../../core/cache.js';
import { ACCENT, GAP, kindsAt, SPACE } from './characters.js';

const foldedCharacters = /* @__PURE__ */ new BoundedCache<number, string>(4096);
const foldedLiterals = /* @__PURE__ */ new BoundedCache<string, string>(256);

const isVisibleAscii = (code: number): boolean => code > 0x20 && code < 0x7f;

/** Folds one code point. */
export function foldCode(code: number): string {
  if (code < 0x80) return String.fromCharCode(code >= 0x41 && code <= 0x5a ? code + 0x20 : code);
  return foldedCharacters.get(code) ?? foldedCharacters.set(code, foldAnew(String.fromCodePoint(code)));
}

function foldAnew(character: string): string {
  // The way through upper case joins letters with two lower forms, such as σ and ς, and turns ß into ss.
  return (
    character
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .normalize('NFKD')
      .replace(/[^]/g, (unit) => (kindsAt(unit, 0) & ACCENT ? '' : unit))
      .replace(/[‐-―−]/, '-')
      .replace(/[‘’ʻʼ]/, "'")
      // An Arabic keyboard has other letters than a Persian one for yeh and kaf.
      .replace(/[يى]/, 'ی')
      .replace('ك', 'ک')
  );
}

/** The index after any spaces and invisible marks at `index`. */
export function gapEnd(text: string, index: number): number {
  while (kindsAt(text, index) & GAP) index++;
  return index;
}

/** The index after any accents at `index`, which belong to the character before. */
export function accentsEnd(text: string, index: number): number {
  while (kindsAt(text, index) & ACCENT) index++;
  return index;
}

export function hasSpace(text: string, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (kindsAt(text, index) & SPACE) return true;
  return false;
}

/** As `startsWith`, which costs more than comparing a few characters does. */
export function hasAt(text: string, index: number, wanted: string): boolean {
  const { length } = wanted;
  if (index + length > text.length) return !length;
  for (let at = 0; at < length; at++) if (text.charCodeAt(index + at) !== wanted.charCodeAt(at)) return false;
  return true;
}

export interface FoldedText {
  readonly folded: string;
  /** For each length of `folded` at which a character of the text ends, the index after that character. */
  readonly ends: readonly (number | undefined)[];
}

/** Folds the text from `index` on, until the result has `length` code units. Spaces stay only between other things. */
export function foldFrom(text: string, index: number, length: number): FoldedText {
  let folded = '';
  const ends: number[] = [];
  while (index < text.length) {
    const end = gapEnd(text, index);
    if (end > index && folded) {
      ends[folded.length] = accentsEnd(text, index);
      if (end < text.length && hasSpace(text, index, end)) folded += ' ';
    }
    if (end === text.length || folded.length >= length) break;
    const code = text.codePointAt(end)!;
    folded += foldCode(code);
    index = end + (code > 0xffff ? 2 : 1);
    ends[folded.length] = index;
  }
  return { folded, ends };
}

/** Whether an index lies between two Latin letters. Scripts without spaces give no such hint. */
export const splitsWord = (text: string, index: number): boolean =>
  /^[a-z]{2}$/i.test(text.slice(index - 1, index + 1));

export const fold = (text: string): string => foldFrom(text, 0, Infinity).folded;

/** The index after `literal` if the text has it at `index`, or else -1. Leniently, spaces count for nothing. */
export function skipLiteral(text: string, index: number, literal: string, lenient: boolean): number {
  if (hasAt(text, index, literal)) return index + literal.length;
  if (!lenient) return -1;
  const found = index < text.length ? text.charCodeAt(index) : 0;
  const first = literal.charCodeAt(0);
  // In ASCII, only the bit of the letter case may differ.
  if (isVisibleAscii(found) && isVisibleAscii(first) && (found | 0x20) !== (first | 0x20)) return -1;
  const wanted = foldedLiterals.get(literal) ?? foldedLiterals.set(literal, fold(literal).replaceAll(' ', ''));
  for (let at = 0; at < wanted.length;) {
    index = gapEnd(text, index);
    if (index >= text.length) return -1;
    const code = text.codePointAt(index)!;
    const folded = foldCode(code);
    if (!hasAt(wanted, at, folded)) return -1;
    at += folded.length;
    index += code > 0xffff ? 2 : 1;
  }
  return index;
}
