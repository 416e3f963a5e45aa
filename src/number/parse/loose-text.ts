// Matches text as people type it: direction marks do not count, and look-alike signs are the same.

const INVISIBLE = /[\p{Bidi_C}\p{VS}]/u;
const BLANK = /[\s\p{Bidi_C}\p{VS}]/u;
/** Sets that are parted by spaces. Each stands for its first character. */
const LOOK_ALIKES = "-−‐‑‒–⁻₋➖﹣－ +⁺₊➕﬩﹢＋ '’‘ʼ´＇ %٪﹪％ ‰؉ .․﹒． ,﹐， $﹩＄ ¥￥ £￡ (（ )）";

function isVisibleAscii(code: number): boolean {
  return code > 0x20 && code < 0x80;
}

function fold(char: string, ignoresCase: boolean): string {
  if (!isVisibleAscii(char.charCodeAt(0))) {
    if (/\s/.test(char)) return ' ';
    const at = LOOK_ALIKES.indexOf(char);
    if (at >= 0) return LOOK_ALIKES[LOOK_ALIKES.lastIndexOf(' ', at) + 1]!;
  }
  return ignoresCase ? char.toLowerCase() : char;
}

/** Skips direction marks, and spaces too if `skipsSpaces`. */
export function skipBlanks(text: string, index: number, skipsSpaces: boolean): number {
  const blank = skipsSpaces ? BLANK : INVISIBLE;
  while (index < text.length && !isVisibleAscii(text.charCodeAt(index)) && blank.test(text[index]!)) index++;
  return index;
}

export interface Looseness {
  readonly ignoresCase: boolean;
  /** Spaces may be added or left out. Otherwise any space matches any other. */
  readonly ignoresSpaces: boolean;
}

/** Where `expected` ends if the text has it at `index`, or else -1. */
export function matchLoosely(text: string, index: number, expected: string, looseness: Looseness): number {
  const { ignoresCase, ignoresSpaces } = looseness;
  for (let at = skipBlanks(expected, 0, ignoresSpaces); at < expected.length;) {
    index = skipBlanks(text, index, ignoresSpaces);
    const found = text[index++];
    const wanted = expected[at]!;
    if (found !== wanted && (!found || fold(found, ignoresCase) !== fold(wanted, ignoresCase))) return -1;
    at = skipBlanks(expected, at + 1, ignoresSpaces);
  }
  return index;
}

/** Texts can match each other loosely, spaces aside, only if they have the same initial. A blank one has none. */
export function initialOf(text: string, index: number, ignoresCase: boolean): string {
  const first = text[skipBlanks(text, index, true)];
  return first ? fold(first, ignoresCase) : '';
}

/** The value of a decimal digit of any script, or -1. Unicode keeps each script's ten in a row, from zero. */
export function digitValue(code: number): number {
  if (code < 0x80) return code >= 48 && code <= 57 ? code - 48 : -1;
  let count = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - count))) count++;
  return count ? (count - 1) % 10 : -1;
}
