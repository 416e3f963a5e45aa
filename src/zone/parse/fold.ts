// Compares text as people type it: whatever the letter case, accents, width, kind of space and direction marks.
import { BoundedCache } from '../../core/cache.js';
import { ACCENT, GAP, kindsAt, lengthOf, SPACE, unitAt, unitsOf } from './characters.js';

const foldedCharacters = /* @__PURE__ */ new BoundedCache<number, string>(4096);
const foldedLiterals = /* @__PURE__ */ new BoundedCache<string, string>(256);
/** Filled as code units are met. */
const foldedUnits = /* @__PURE__ */ new Uint16Array(0x10000);

/** Folds one code point. */
export function foldCode(code: number): string {
  if (code < 0x80) return String.fromCharCode(code >= 0x41 && code <= 0x5a ? code + 0x20 : code);
  return foldedCharacters.get(code) ?? foldedCharacters.set(code, foldAnew(String.fromCodePoint(code)));
}

/** What the character at `index` folds to, where both are one code unit, as most are; or else 0. */
export function foldedUnitAt(text: string, index: number): number {
  const unit = unitAt(text, index);
  return foldedUnits[unit]! || foldUnit(unit);
}

function foldUnit(unit: number): number {
  const folded = unit < 0xd800 || unit > 0xdfff ? foldCode(unit) : '';
  return folded.length === 1 ? (foldedUnits[unit] = folded.charCodeAt(0)) : 0;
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
  const length = lengthOf(wanted);
  if (index + length > lengthOf(text)) return !length;
  for (let at = 0; at < length; at++) if (unitAt(text, index + at) !== unitAt(wanted, at)) return false;
  return true;
}

export interface FoldedText {
  readonly units: readonly number[];
  /** For each count of `units` at which a character of the text ends, the index after that character. */
  readonly ends: readonly (number | undefined)[];
}

/** Folds the text from `index` on, until the result has `length` code units. Spaces stay only between other things. */
export function foldFrom(text: string, index: number, length: number): FoldedText {
  const units: number[] = [];
  const ends: number[] = [];
  while (index < lengthOf(text)) {
    const end = gapEnd(text, index);
    if (end > index && units.length) {
      ends[units.length] = accentsEnd(text, index);
      if (end < lengthOf(text) && hasSpace(text, index, end)) units.push(0x20);
    }
    if (end === lengthOf(text) || units.length >= length) break;
    const single = foldedUnitAt(text, end);
    const code = single || text.codePointAt(end)!;
    if (single) units.push(single);
    else units.push(...unitsOf(foldCode(code)));
    ends[units.length] = index = end + (code > 0xffff ? 2 : 1);
  }
  return { units, ends };
}

export const textOf = (units: readonly number[]): string => units.map((unit) => String.fromCharCode(unit)).join('');

const isLatinLetter = (unit: number): boolean => (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;

/** Whether an index lies between two Latin letters. Scripts without spaces give no such hint. */
export const splitsWord = (text: string, index: number): boolean =>
  index > 0 && index < lengthOf(text) && isLatinLetter(unitAt(text, index - 1)) && isLatinLetter(unitAt(text, index));

export const fold = (text: string): string => textOf(foldFrom(text, 0, Infinity).units);

/** The index after `literal` if the text has it at `index`, or else -1. Leniently, spaces count for nothing. */
export function skipLiteral(text: string, index: number, literal: string, lenient: boolean): number {
  if (hasAt(text, index, literal)) return index + lengthOf(literal);
  if (!lenient) return -1;
  for (let at = gapEnd(literal, 0); at < lengthOf(literal); at = gapEnd(literal, at + 1)) {
    const start = gapEnd(text, index);
    const wanted = foldedUnitAt(literal, at);
    const found = start < lengthOf(text) ? foldedUnitAt(text, start) : -1;
    // One of the two folds to a space, to nothing or to several units.
    if (wanted <= 0x20 || !found) return skipFolded(text, index, literal.slice(at));
    if (found !== wanted) return -1;
    index = start + 1;
  }
  return index;
}

/** For characters that do not fold one to one. */
function skipFolded(text: string, index: number, literal: string): number {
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
