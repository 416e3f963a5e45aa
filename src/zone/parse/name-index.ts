// Finds the meanings of a zone's name. A locale has thousands of names, so its index holds only their hashes, and a name
// is made again when its hash is first met.
import { BoundedCache, memoize } from '../../core/cache.js';
import type { NameBook } from '../naming/name-book.js';
import { lengthOf } from './characters.js';
import { fold, foldFrom, hasAt, textOf, type FoldedText } from './fold.js';
import { meaningsOf, nameFor, ZoneName, type Meaning, type NameStyle } from './meanings.js';

export interface NameMatch {
  readonly end: number;
  readonly name: ZoneName;
  /** Whether the text has the locale's own spelling. */
  readonly exact: boolean;
}

/** Few programs meet more names than this in one style and locale. */
const NAMES_KEPT = 32;
const FREE = -1;

function hashOf(units: readonly number[], length: number): number {
  let hash = 0;
  for (let at = 0; at < length; at++) hash = Math.imul(hash + units[at]!, 0x9e3779b1);
  return hash >>> 2;
}

/** The names of one style. */
export class NameIndex {
  readonly #book: NameBook;
  readonly #style: NameStyle;
  readonly #meanings: readonly Meaning[];
  /** A table with open addressing. An entry is the hash of a folded name, and the place of its meaning. */
  readonly #entries: Int32Array;
  /** The lengths of the folded names, from the longest. */
  readonly #lengths: readonly number[];
  /** By the first entry with their hash. */
  readonly #names = new BoundedCache<number, readonly ZoneName[]>(NAMES_KEPT);

  constructor(book: NameBook, style: NameStyle) {
    this.#book = book;
    this.#style = style;
    this.#meanings = meaningsOf(style);
    const keys = this.#meanings.map((meaning) => foldFrom(this.#spell(meaning), 0, Infinity).units);
    const lengths = keys.map(({ length }) => length).filter(Boolean);
    this.#lengths = [...new Set(lengths)].sort((a, b) => b - a);
    this.#entries = new Int32Array(2 * Math.ceil(1.5 * lengths.length + 1)).fill(FREE);
    keys.forEach((key, place) => {
      const hash = hashOf(key, key.length);
      if (key.length) this.#entries.set([hash, place], this.#find(FREE, 2 * hash));
    });
  }

  /** The longest name at an index, from which on `window` is the folded text. */
  longestAt(text: string, index: number, { units, ends }: FoldedText, lenient: boolean): NameMatch | undefined {
    for (const length of this.#lengths) {
      const end = length < ends.length ? ends[length] : undefined;
      if (end === undefined) continue;
      const hash = hashOf(units, length);
      const entry = this.#find(hash, 2 * hash);
      if (this.#entries[entry] === FREE) continue;
      for (const name of this.#names.get(entry) ?? this.#names.set(entry, this.#namesWith(hash)))
        if (hasAt(text, index, name.spelling)) return { end: index + lengthOf(name.spelling), name, exact: true };
      if (!lenient) continue;
      const folded = textOf(units.slice(0, length));
      const meanings = this.#meaningsWith(hash).filter((meaning) => fold(this.#spell(meaning)) === folded);
      if (meanings.length) return { end, name: new ZoneName(folded, meanings), exact: false };
    }
    return undefined;
  }

  /** The first entry from `start` on that has the hash or is free. */
  #find(hash: number, start: number): number {
    const entries = this.#entries;
    let entry = start % entries.length;
    while (entries[entry] !== hash && entries[entry] !== FREE) entry = (entry + 2) % entries.length;
    return entry;
  }

  #meaningsWith(hash: number): Meaning[] {
    const found: Meaning[] = [];
    for (let at = this.#find(hash, 2 * hash); this.#entries[at] !== FREE; at = this.#find(hash, at + 2))
      found.push(this.#meanings[this.#entries[at + 1]!]!);
    return found;
  }

  #namesWith(hash: number): ZoneName[] {
    const meanings = this.#meaningsWith(hash);
    const spellings = meanings.map((meaning) => this.#spell(meaning));
    const meaningsOfName = (name: string): Meaning[] => meanings.filter((_, at) => spellings[at] === name);
    return [...new Set(spellings)].map((name) => new ZoneName(name, meaningsOfName(name)));
  }

  #spell(meaning: Meaning): string {
    return nameFor(this.#book, this.#style, meaning);
  }
}

const indexesOf = /* @__PURE__ */ memoize<NameBook, Partial<Record<NameStyle, NameIndex>>>(() => ({}));

export const nameIndex = (book: NameBook, style: NameStyle): NameIndex =>
  (indexesOf(book)[style] ??= new NameIndex(book, style));
