// Looks up the words that a text begins with, however they are typed.
import { ACCENT, DIGIT, GAP, kindsAt, lengthOf, LETTER } from '../../../zone/parse/characters.js';
import { accentsEnd, fold, foldCode, foldedUnitAt, gapEnd, hasSpace } from '../../../zone/parse/fold.js';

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

// A set of initials has a bit for the digits, one for the end of the text, and 28 that all other characters share. It
// rules steps out cheaply.
export const ANY_INITIAL = -1;
export const DIGIT_INITIAL = 1;
const END_INITIAL = 2;

function initialOfUnit(unit: number, kinds: number): number {
  if (unit === SPACE) return ANY_INITIAL;
  return kinds & DIGIT || isDigit(unit) ? DIGIT_INITIAL : 4 << (plainTwin(unit) % 28);
}

/** The initial of a folded text. */
export const initialOf = (folded: string): number =>
  folded ? initialOfUnit(folded.charCodeAt(0), kindsAt(folded, 0)) : ANY_INITIAL;

export function initialAt(text: string, index: number): number {
  if (index >= lengthOf(text)) return END_INITIAL;
  const unit = foldedUnitAt(text, index);
  return unit ? initialOfUnit(unit, kindsAt(text, index)) : initialOf(foldCode(text.codePointAt(index)!));
}

/** A literal that is only a gap begins with whatever follows it. */
export function initialsOfLiteral(literal: string, following: number): number {
  const initial = initialAt(literal, gapEnd(literal, 0));
  return initial === END_INITIAL ? following : initial;
}

// A tree of keys is one array of numbers, so that a look-up touches little memory even if other locales were in use just
// before. A node stands for the keys that begin alike, and has three numbers: the last code unit of that beginning, with
// the two flags below; the place of its first child, or 0; and the number of its first key. Children lie side by side.
const CHILD = 1;
const FIRST_KEY = 2;
const NODE_SIZE = 3;
const UNIT = 0xffff;
const IS_LAST_CHILD = 0x10000;
const IS_WHOLE_KEY = 0x20000;

/** The keys are distinct and in order. */
function treeOf(keys: readonly string[]): Int32Array {
  const tree = [0, 0, 0];
  const open = [{ node: 0, from: 0, end: keys.length, length: 0 }];
  while (open.length) {
    const { node, from, end, length } = open.pop()!;
    let to = from;
    if (keys[from]?.length === length) {
      tree[node]! |= IS_WHOLE_KEY;
      to++;
    }
    if (to < end) tree[node + CHILD] = tree.length;
    for (let first = to; first < end; first = to) {
      const unit = keys[first]!.charCodeAt(length);
      while (to < end && keys[to]!.charCodeAt(length) === unit) to++;
      open.push({ node: tree.length, from: first, end: to, length: length + 1 });
      tree.push(to < end ? unit : unit | IS_LAST_CHILD, 0, first);
    }
  }
  return new Int32Array(tree);
}

/** 0 if there is none. */
function childOf(tree: Int32Array, node: number, unit: number): number {
  let child = tree[node + CHILD]!;
  while (child && (tree[child]! & UNIT) !== unit) child = tree[child]! & IS_LAST_CHILD ? 0 : child + NODE_SIZE;
  return child;
}

/** A stretch of text that spells a whole key, or the beginning of some up to the end of a word. */
export interface KeyMatch<Item extends Keyed> {
  /** The items with that key; none for a mere beginning. */
  readonly whole: readonly Item[];
  readonly firstKey: number;
  /** How much of a key it spells. */
  readonly length: number;
  readonly end: number;
  readonly shorter: KeyMatch<Item> | undefined;
}

export class KeyIndex<Item extends Keyed> {
  readonly #tree: Int32Array;
  /** The items of each key. */
  readonly #groups: readonly (readonly Item[])[];
  /** Each letter of a key may have a dot and a space after it. */
  readonly #mostUnits: number;

  /** Items with one key keep their order. */
  constructor(items: readonly Item[]) {
    const byKey = new Map<string, readonly Item[]>();
    for (const item of items) byKey.set(item.key, byKey.get(item.key)?.concat(item) ?? [item]);
    const keys = [...byKey.keys()].sort();
    this.#tree = treeOf(keys);
    this.#groups = keys.map((key) => byKey.get(key)!);
    this.#mostUnits = 3 * keys.reduce((longest, { length }) => Math.max(longest, length), 0);
  }

  /** The longest match at `index`, which leads to the shorter ones. */
  matchAt(text: string, index: number): KeyMatch<Item> | undefined {
    const tree = this.#tree;
    let match = tree[0]! & IS_WHOLE_KEY ? this.#match(0, 0, index, undefined) : undefined;
    let node = 0;
    let length = 0;
    // The spaces and dots since the node's unit.
    let separators = 0;
    let separator = 0;
    index = gapEnd(text, index);
    for (let units = 0; index < lengthOf(text) && units < this.#mostUnits;) {
      const single = foldedUnitAt(text, index);
      const code = single || text.codePointAt(index)!;
      const several = single ? '' : foldCode(code);
      for (let at = 0; at < (single ? 1 : several.length); at++, units++) {
        const unit = single || several.charCodeAt(at);
        if (unit === SPACE || unit === DOT) {
          separators++;
          separator = unit;
          continue;
        }
        if (separators === 1 && isDigit(tree[node]! & UNIT) && isDigit(unit)) {
          if (!(node = childOf(tree, node, separator))) return match;
          length++;
        }
        if (!(node = childOf(tree, node, plainTwin(unit)))) return match;
        length++;
        separators = 0;
      }
      index += code > 0xffff ? 2 : 1;
      let next = kindsAt(text, index);
      if (next & ACCENT) next = kindsAt(text, (index = accentsEnd(text, index)));
      if (!separators && (tree[node]! & IS_WHOLE_KEY || !(next & LETTER)))
        match = this.#match(node, length, index, match);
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

  /** The items whose keys begin with what a match spells. */
  begunBy({ firstKey, length }: KeyMatch<Item>): Item[] {
    const groups = this.#groups;
    const beginning = groups[firstKey]![0]!.key.slice(0, length);
    const items: Item[] = [];
    for (let at = firstKey; groups[at]?.[0]!.key.startsWith(beginning); at++) items.push(...groups[at]!);
    return items;
  }

  #match(node: number, length: number, end: number, shorter: KeyMatch<Item> | undefined): KeyMatch<Item> {
    const firstKey = this.#tree[node + FIRST_KEY]!;
    return { whole: this.#tree[node]! & IS_WHOLE_KEY ? this.#groups[firstKey]! : NONE, firstKey, length, end, shorter };
  }
}
