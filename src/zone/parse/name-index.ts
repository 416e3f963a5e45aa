// Finds the meanings of a zone's name. A locale has thousands of names, so its index holds only their hashes, and a name
// is made again when its hash is met.
import { memoize } from '../../core/cache.js';
import type { NameBook } from '../naming/name-book.js';
import { fold, type FoldedText } from './fold.js';
import { meaningsOf, nameFor, type Meaning, type NameStyle } from './meanings.js';

export interface NameMatch {
  readonly end: number;
  readonly meanings: readonly Meaning[];
  /** Whether the text has the locale's own spelling. */
  readonly exact: boolean;
}

interface NameIndex {
  readonly meanings: readonly Meaning[];
  /** In order: for each name, its hash when folded, times the number of meanings, plus the place of its own. */
  readonly entries: Float64Array;
  /** The lengths of the folded names, from the longest. */
  readonly lengths: readonly number[];
}

function hashOf(text: string, length: number): number {
  let hash = 0;
  for (let i = 0; i < length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

function buildIndex(book: NameBook, style: NameStyle): NameIndex {
  const meanings = meaningsOf(style);
  const lengths = new Set<number>();
  const entries = meanings.flatMap((meaning, place) => {
    const key = fold(nameFor(book, style, meaning));
    if (!key) return [];
    lengths.add(key.length);
    return hashOf(key, key.length) * meanings.length + place;
  });
  return { meanings, entries: Float64Array.from(entries).sort(), lengths: [...lengths].sort((a, b) => b - a) };
}

const indexesOf = /* @__PURE__ */ memoize<NameBook, Partial<Record<NameStyle, NameIndex>>>(() => ({}));

function meaningsWithHash({ meanings, entries }: NameIndex, hash: number): Meaning[] {
  const first = hash * meanings.length;
  let low = 0;
  for (let high = entries.length; low < high;) {
    const middle = (low + high) >> 1;
    if (entries[middle]! < first) low = middle + 1;
    else high = middle;
  }
  const found: Meaning[] = [];
  while (low < entries.length && entries[low]! < first + meanings.length)
    found.push(meanings[entries[low++]! - first]!);
  return found;
}

/** The longest name of one style at an index, from which on `window` is the folded text. */
export function longestName(
  book: NameBook,
  style: NameStyle,
  window: FoldedText,
  text: string,
  index: number,
  lenient: boolean,
): NameMatch | undefined {
  const { folded, ends } = window;
  const names = (indexesOf(book)[style] ??= buildIndex(book, style));
  for (const length of names.lengths) {
    const end = ends[length];
    if (end === undefined) continue;
    const hashed = meaningsWithHash(names, hashOf(folded, length));
    if (!hashed.length) continue;
    const spellings = hashed.map((meaning) => nameFor(book, style, meaning));
    const spelled = spellings.find((name) => text.startsWith(name, index));
    if (spelled) {
      return { end: index + spelled.length, meanings: hashed.filter((_, i) => spellings[i] === spelled), exact: true };
    }
    const meanings = lenient ? hashed.filter((_, i) => fold(spellings[i]!) === folded.slice(0, length)) : [];
    if (meanings.length) return { end, meanings, exact: false };
  }
  return undefined;
}
