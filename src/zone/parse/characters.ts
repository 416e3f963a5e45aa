// The kinds of character that the readers tell apart, each as a bit.

/** What people leave out when they type: accents, Hebrew and Arabic points, the hamza and madda, and the nukta. */
export const ACCENT = 1;
/** A space that can be seen. */
export const SPACE = 2;
/** Any space, direction mark or other invisible character. */
const BLANK = 4;
/** A letter, or a mark on one. */
export const LETTER = 8;
/** A letter of a script with capitals. */
export const CASED = 16;
export const DIGIT = 32;
const KNOWN = 64;
/** What counts for nothing between two other characters. */
export const GAP = ACCENT | BLANK;

// V8 has many kinds of string, and is slow to find a method or a length on a text once it has met a few of them. In
// these forms it need not look.
export const unitAt = (text: string, index: number): number => String.prototype.charCodeAt.call(text, index);
export const codeAt = (text: string, index: number): number => String.prototype.codePointAt.call(text, index)!;
export const lengthOf = (text: string): number => (text + '').length;

export const unitsOf = (text: string): number[] => text.split('').map((unit) => unit.charCodeAt(0));

/** In the order of the bits. */
const KINDS = [
  /[\u0300-\u036f]|[\u05b0-\u05bc]|[\u064b-\u0655]|\u093c|\u09bc|\u0a3c|\u0abc|\u0b3c|\u0cbc/,
  /[^\S\ufeff]/,
  /[\s\p{Cf}]/u,
  /[\p{L}\p{M}]/u,
  /\p{LC}/u,
  /\p{Nd}/u,
];

/** Filled as code units are met, since a regular expression is slow for one character. */
const kindsByUnit = /* @__PURE__ */ new Uint8Array(0x10000);

function classify(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  const isSecondHalf = index > 0 && text.codePointAt(index - 1)! > 0xffff;
  const character = String.fromCodePoint(text.codePointAt(isSecondHalf ? index - 1 : index)!);
  const kinds = KINDS.reduce((found, kind, bit) => (kind.test(character) ? found | (1 << bit) : found), KNOWN);
  if (unit < 0xd800 || unit > 0xdfff) kindsByUnit[unit] = kinds;
  return kinds;
}

/** The kinds of the character that the code unit at `index` is part of; none outside the text. */
export function kindsAt(text: string, index: number): number {
  return index >= 0 && index < lengthOf(text) ? kindsByUnit[unitAt(text, index)]! || classify(text, index) : 0;
}

/** Whether `index` lies between two letters of a script with capitals. Other scripts give no such hint. */
export const isInsideWord = (text: string, index: number): boolean =>
  (kindsAt(text, index - 1) & kindsAt(text, index) & CASED) !== 0;
