// Compares text as people type it: whatever the letter case, accents, width, kind of space and direction marks.
import { BoundedCache } from '../../core/cache.js';

/** What people leave out when they type: accents, Hebrew and Arabic points, the hamza and madda, and the nukta. */
const ACCENTS = '\u0300-\u036f\u05b0-\u05bc\u064b-\u0655\u093c\u09bc\u0a3c\u0abc\u0b3c\u0cbc';
const ACCENT = /* @__PURE__ */ new RegExp(`[${ACCENTS}]`, 'g');
const LEADING_ACCENTS = /* @__PURE__ */ new RegExp(`^[${ACCENTS}]*`);
/** A literal, since only there can Babel rewrite the property for an engine that lacks it. */
const SPACE_OR_MARK = /[\s\p{Cf}]/u;
const GAP = /* @__PURE__ */ new RegExp(`(?:${SPACE_OR_MARK.source}|[${ACCENTS}])+`, `${SPACE_OR_MARK.flags}y`);

const foldedCharacters = /* @__PURE__ */ new BoundedCache<string, string>(4096);
const foldedLiterals = /* @__PURE__ */ new BoundedCache<string, string>(256);

function foldCharacter(character: string): string {
  return foldedCharacters.get(character) ?? foldedCharacters.set(character, foldAnew(character));
}

function foldAnew(character: string): string {
  // The way through upper case joins letters with two lower forms, such as σ and ς, and turns ß into ss.
  return (
    character
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .normalize('NFKD')
      .replace(ACCENT, '')
      .replace(/[‐-―−]/, '-')
      .replace(/[‘’ʻʼ]/, "'")
      // An Arabic keyboard has other letters than a Persian one for yeh and kaf.
      .replace(/[يى]/, 'ی')
      .replace('ك', 'ک')
  );
}

/** The index after any spaces and invisible marks at `index`. */
export function gapEnd(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code > 0x20 && code < 0x7f) return index;
  GAP.lastIndex = index;
  return GAP.test(text) ? GAP.lastIndex : index;
}

const characterAt = (text: string, index: number): string => String.fromCodePoint(text.codePointAt(index)!);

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
      const gap = text.slice(index, end);
      ends[folded.length] = index + LEADING_ACCENTS.exec(gap)![0].length;
      if (end < text.length && /[^\S\ufeff]/.test(gap)) folded += ' ';
    }
    if (end === text.length || folded.length >= length) break;
    const character = characterAt(text, end);
    folded += foldCharacter(character);
    index = end + character.length;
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
  if (text.startsWith(literal, index)) return index + literal.length;
  if (!lenient) return -1;
  let rest = foldedLiterals.get(literal) ?? foldedLiterals.set(literal, fold(literal).replaceAll(' ', ''));
  while (rest) {
    index = gapEnd(text, index);
    if (index >= text.length) return -1;
    const character = characterAt(text, index);
    const folded = foldCharacter(character);
    if (!rest.startsWith(folded)) return -1;
    rest = rest.slice(folded.length);
    index += character.length;
  }
  return index;
}
