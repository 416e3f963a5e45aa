// Looks up the words that a text begins with, however they are typed.
import { ACCENT, DIGIT, GAP, kindsAt, LETTER } from '../../../zone/parse/characters.js';
import { accentsEnd, fold, foldCode, gapEnd, hasSpace } from '../../../zone/parse/fold.js';

const SPACE = 0x20;
const DOT = 0x2e;
const NONE: readonly never[] = [];

interface Keyed {
  readonly key: string;
}

/** For letters with a stroke, which Unicode does not take for an accent, and the Hebrew marks that people type in ASCII. */
function plainTwin(unit: number): number {
  switch (unit) {
    case 0xf8:
      return 0x6f; // ø
    case 0x111:
      return 0x64; // đ
    case 0x142:
      return 0x6c; // ł
    case 0x5f3:
      return 0x27; // geresh
    case 0x5f4:
      return 0x22; // gershayim
    default:
      return unit;
  }
}

const isDigit = (unit: number): boolean => unit >= 0x30 && unit <= 0x39;

/** The form in which words are compared. Spaces and dots count only between digits. */
export function keyOf(text: string): string {
  return fold(text)
    .replace(/(\d[ .])(?=\d)|[ .]/g, '$1')
    .replace(/[^ -~]/g, (unit) => String.fromCharCode(plainTwin(unit.charCodeAt(0))));
}

// A set of initials has a bit for the digits, and 30 that all other characters share. It rules steps out cheaply.
export const ANY_INITIAL = -1;
export const DIGIT_INITIAL = 1;

/** The initial of a folded text. */
export function initialOf(folded: string): number {
  const unit = folded ? folded.charCodeAt(0) : SPACE;
  if (unit === SPACE) return ANY_INITIAL;
  return kindsAt(folded, 0) & DIGIT ? DIGIT_INITIAL : 2 << (plainTwin(unit) % 30);
}

export const initialAt = (text: string, index: number): number =>
  index < text.length ? initialOf(foldCode(text.codePointAt(index)!)) : ANY_INITIAL;

/** The items whose keys begin with the same `length` code units. It finds what follows it when it is first asked. */
export class KeyNode<Item extends Keyed> {
  /** In the order of their keys. */
  readonly items: readonly Item[];
  /** Those whose keys have no more than that. */
  readonly whole: readonly Item[];
  readonly length: number;
  /** The last of those code units. */
  readonly #unit: number;
  /** Few nodes have more than one after them, so those are chained, which takes less memory and time than a Map. */
  readonly #sibling: KeyNode<Item> | undefined;
  #next: KeyNode<Item> | undefined;

  constructor(items: readonly Item[], length: number, unit = 0, sibling?: KeyNode<Item>) {
    const longer = items.findIndex(({ key }) => key.length > length);
    this.items = items;
    this.whole = longer < 0 ? items : longer ? items.slice(0, longer) : NONE;
    this.length = length;
    this.#unit = unit;
    this.#sibling = sibling;
  }

  after(unit: number): KeyNode<Item> | undefined {
    let node = this.whole === this.items ? undefined : (this.#next ??= this.#split());
    while (node && node.#unit > unit) node = node.#sibling;
    return node && node.#unit === unit ? node : undefined;
  }

  /** The nodes after this one, from the highest code unit down. */
  #split(): KeyNode<Item> | undefined {
    const { items, length } = this;
    let next: KeyNode<Item> | undefined;
    for (let from = this.whole.length, to = from; from < items.length; from = to) {
      const unit = items[from]!.key.charCodeAt(length);
      while (items[to]?.key.charCodeAt(length) === unit) to++;
      next = new KeyNode(to - from === items.length ? items : items.slice(from, to), length + 1, unit, next);
    }
    return next;
  }
}

/** A stretch of text that spells a whole key, or the beginning of some up to the end of a word. */
export interface KeyMatch<Item extends Keyed> {
  readonly node: KeyNode<Item>;
  readonly end: number;
  readonly shorter: KeyMatch<Item> | undefined;
}

export class KeyIndex<Item extends Keyed> {
  readonly #root: KeyNode<Item>;
  /** Each letter of a key may have a dot and a space after it. */
  readonly #mostUnits: number;

  /** Items with one key keep their order. */
  constructor(items: readonly Item[]) {
    this.#root = new KeyNode(
      [...items].sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))),
      0,
    );
    this.#mostUnits = 3 * items.reduce((longest, { key }) => Math.max(longest, key.length), 0);
  }

  /** The longest match at `index`, which leads to the shorter ones. */
  matchAt(text: string, index: number): KeyMatch<Item> | undefined {
    let node: KeyNode<Item> | undefined = this.#root;
    let match: KeyMatch<Item> | undefined = node.whole.length ? { node, end: index, shorter: undefined } : undefined;
    let previous = 0;
    // The spaces and dots since the unit `previous`.
    let separators = 0;
    let separator = 0;
    index = gapEnd(text, index);
    for (let units = 0; index < text.length && units < this.#mostUnits;) {
      const code = text.codePointAt(index)!;
      const folded = foldCode(code);
      for (let at = 0; at < folded.length; at++, units++) {
        const unit = folded.charCodeAt(at);
        if (unit === SPACE || unit === DOT) {
          separators++;
          separator = unit;
          continue;
        }
        if (separators === 1 && isDigit(previous) && isDigit(unit)) node = node.after(separator);
        node = node?.after(plainTwin(unit));
        if (!node) return match;
        previous = unit;
        separators = 0;
      }
      index += code > 0xffff ? 2 : 1;
      let next = kindsAt(text, index);
      if (next & ACCENT) next = kindsAt(text, (index = accentsEnd(text, index)));
      if (!separators && (node.whole.length || !(next & LETTER))) match = { node, end: index, shorter: match };
      if (!(next & GAP)) continue;
      const gapStart = index;
      index = gapEnd(text, index);
      if (!hasSpace(text, gapStart, index)) continue;
      units++;
      separators++;
      separator = SPACE;
    }
    return match;
  }
}
