// Finds which of a field's names a text has at some place.
import { CASED, DIGIT, kindsAt, LETTER, unitsOf } from '../../../zone/parse/characters.js';
import { fold, gapEnd, hasAt } from '../../../zone/parse/fold.js';
import type { Tolerance } from '../../setup/tolerance.js';
import { NAME_CHAINS, type PlainName, type PlainNames } from '../plain-spelling.js';
import { NO_WAYS, withWay, type Way } from '../reading.js';
import { DIGIT_INITIAL, initialOf, KeyIndex, keyOf, type KeyMatch } from './key-index.js';

export interface FieldName {
  readonly text: string;
  readonly value: number;
  /** Whether it is in the form that the pattern writes. */
  readonly isOwn: boolean;
  /** Whether it is written in full, so that a dot after it is not its own. */
  readonly isWhole?: boolean;
}

interface KeyedName extends FieldName {
  readonly key: string;
  isWhole: boolean | undefined;
  /** Its text as `withAccents` gives it, once that has been needed. */
  accented: string | undefined;
}

const FEWEST_LETTERS = 3;

const withAccents = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\s.\p{Cf}]/gu, '');

const accentedOf = (name: KeyedName): string => (name.accented ??= withAccents(name.text));
const isOwnName = ({ isOwn }: FieldName): boolean => isOwn;
const valuesOf = (names: readonly FieldName[]): number[] =>
  names.map(({ value }) => value).filter((value, at, values) => values.indexOf(value) === at);

function haveOneValue(names: readonly FieldName[]): boolean {
  for (let at = 1; at < names.length; at++) if (names[at]!.value !== names[0]!.value) return false;
  return true;
}

/** Of names that differ only in case, accents or form, those nearest to what was typed; none if that leaves doubt. */
function nearestValues(names: readonly KeyedName[], typed: string): number[] {
  const exact = names.filter(
    ({ text }) => hasAt(text, 0, typed) && (text.length === typed.length || text.slice(typed.length) === '.'),
  );
  const accented = exact.length ? '' : withAccents(typed);
  const spelled = exact.length ? exact : names.filter((name) => accentedOf(name) === accented);
  const own = spelled.filter(isOwnName);
  // A locale may give two values one name. Then each is a way to read it, and the other fields may decide.
  return own.length || haveOneValue(spelled) ? valuesOf(own.length ? own : spelled) : [];
}

/** Of names that begin alike but for accents, the one value whose names begin as what was typed. */
function valueBegunBy(names: readonly KeyedName[], typed: string): number[] {
  const accented = withAccents(typed);
  const begun = names.filter((name) => hasAt(accentedOf(name), 0, accented));
  return haveOneValue(begun) ? valuesOf(begun) : [];
}

function plainAmong(names: readonly KeyedName[]): PlainNames {
  const chains = new Array<PlainName | undefined>(NAME_CHAINS).fill(undefined);
  for (const { text, value, key } of names.filter(isOwnName).reverse()) {
    const begun = names.filter((name) => name.key.startsWith(key));
    const others = begun.filter((name) => name.value !== value);
    if (!key || gapEnd(text, 0) || others.some((name) => name.key === key)) continue;
    let sequels = initialOf('.') | (kindsAt(key, key.length - 1) & DIGIT ? DIGIT_INITIAL : 0);
    for (const name of begun) if (name.key !== key) sequels |= initialOf(name.key.slice(key.length));
    const first = text.charCodeAt(0);
    const at = first % NAME_CHAINS;
    const rest = unitsOf(text.slice(1));
    chains[at] = { first, rest, value, sequels, beginsAnother: others.length > 0, other: chains[at] };
  }
  return chains;
}

/** Several forms often have the same text for a value. The first then stands for them all. */
function withoutTwins(names: readonly KeyedName[]): KeyedName[] {
  const distinct = new Map<string, KeyedName>();
  for (const name of names) {
    const id = `${name.value} ${name.text}`;
    const first = distinct.get(id) ?? name;
    first.isWhole ||= name.isWhole;
    distinct.set(id, first);
  }
  return [...distinct.values()];
}

/** It builds each of its tables at first use. A text as the format writes it needs only the smallest. */
export class NameMatcher {
  readonly #list: () => readonly FieldName[];
  readonly #takesPrefixes: boolean;
  #plain: PlainNames | undefined;
  #initials: number | undefined;
  #longestFirst: readonly KeyedName[] | undefined;
  #index: KeyIndex<KeyedName> | undefined;

  constructor(list: () => readonly FieldName[], takesPrefixes: boolean) {
    this.#list = list;
    this.#takesPrefixes = takesPrefixes;
  }

  plainNames(): PlainNames {
    return (this.#plain ??= plainAmong(this.#names()));
  }

  /** A tolerant reading passes over a dot before a name. */
  initials(): number {
    return (this.#initials ??= this.#names().reduce((all, { key }) => all | initialOf(key), initialOf('.')));
  }

  /** Every way to read a name at `index`, the longest first. It may stop once it has `enough`. */
  matches(text: string, index: number, tolerance: Tolerance, enough: number): readonly Way[] {
    let ways = NO_WAYS;
    if (tolerance.spelling && tolerance['parse-allow-whitespace']) {
      let match = (this.#index ??= new KeyIndex(withoutTwins(this.#names()))).matchAt(text, index);
      for (; match && ways.length < enough; match = match.shorter) ways = this.#withWaysOf(match, text, index, ways);
      return ways;
    }
    for (const { text: name, value } of (this.#longestFirst ??= this.#names())) {
      const end = index + name.length;
      if (hasAt(text, index, name) || (tolerance.spelling && fold(text.slice(index, end)) === fold(name)))
        ways = withWay(ways, value, end);
    }
    return ways;
  }

  #names(): KeyedName[] {
    return this.#list()
      .filter(({ text }) => text)
      .map(({ text, value, isOwn, isWhole }) => ({
        text,
        value,
        isOwn,
        isWhole: isWhole && !text.endsWith('.'),
        key: keyOf(text),
        accented: undefined,
      }))
      .sort((a, b) => b.text.length - a.text.length || Number(b.isOwn) - Number(a.isOwn));
  }

  #withWaysOf(match: KeyMatch<KeyedName>, text: string, start: number, ways: readonly Way[]): readonly Way[] {
    const { whole, length, end } = match;
    const isPrefix = !whole.length;
    const last = kindsAt(text, end - 1);
    const next = kindsAt(text, end);
    if (isPrefix && !(this.#takesPrefixes && last & LETTER && Math.min(length, end - start) >= FEWEST_LETTERS))
      return ways;
    let names = isPrefix ? this.#index!.begunBy(match) : whole;
    if (!length || (next & DIGIT && kindsAt(names[0]!.key, length - 1) & DIGIT)) return ways;

    // Only the pattern's own form may run straight into more letters: the "p" of "please" is no "PM".
    if (last & next & CASED) {
      if (!names.some(isOwnName)) return ways;
      names = names.filter(isOwnName);
    }
    const hasDot = hasAt(text, end, '.');
    if (!hasDot && haveOneValue(names)) return withWay(ways, names[0]!.value, end);

    const values = haveOneValue(names)
      ? [names[0]!.value]
      : (isPrefix ? valueBegunBy : nearestValues)(names, text.slice(start, end));
    // A dot may belong to the name or to what follows. It is more likely the name's if that is an abbreviation.
    const dot = hasDot && (isPrefix || !names.some(({ isWhole }) => isWhole)) ? 1 : 0;
    for (const value of values) ways = withWay(ways, value, end + dot);
    if (hasDot) for (const value of values) ways = withWay(ways, value, end + 1 - dot);
    return ways;
  }
}
