// Finds which of a field's names a text has at some place.
import { fold, foldFrom } from '../../../zone/parse/fold.js';
import type { Tolerance } from '../../setup/tolerance.js';

export interface FieldName {
  readonly text: string;
  readonly value: number;
  /** Whether it is in the form that the pattern writes. */
  readonly isOwn: boolean;
  /** Whether it is written in full, so that a dot after it is not its own. */
  readonly isWhole?: boolean;
}

export interface NameMatch {
  readonly value: number;
  readonly end: number;
}

const FEWEST_LETTERS = 3;
const LONGEST_REMEMBERED = 400;
const LETTER = /[\p{L}\p{M}]/uy;
const CASED_PAIR = /\p{LC}{2}/uy;
const DIGIT = /\p{Nd}/uy;

function hasAt(kind: RegExp, text: string, index: number): boolean {
  kind.lastIndex = index;
  return kind.test(text);
}

/** Letters with a stroke, which Unicode does not take for an accent, and the Hebrew marks that people type in ASCII. */
const PLAIN_TWINS: Readonly<Record<string, string>> = { đ: 'd', ł: 'l', ø: 'o', '׳': "'", '״': '"' };

/** The form in which names are compared. Spaces and dots count only between digits. */
function keyOf(folded: string): string {
  return folded.replace(/(\d[ .])(?=\d)|[ .]/g, '$1').replace(/[đłø׳״]/g, (char) => PLAIN_TWINS[char]!);
}

const withAccents = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\s.\p{Cf}]/gu, '');

const valuesOf = (names: readonly FieldName[]): number[] => [...new Set(names.map(({ value }) => value))];

/** Of names that differ only in case, accents or form, those nearest to what was typed; none if that leaves doubt. */
function nearestValues(names: readonly FieldName[], typed: string): number[] {
  if (valuesOf(names).length === 1) return valuesOf(names);
  const exact = names.filter(({ text }) => text.replace(/\.$/, '') === typed);
  const spelled = exact.length ? exact : names.filter(({ text }) => withAccents(text) === withAccents(typed));
  const own = valuesOf(spelled.filter(({ isOwn }) => isOwn));
  // A locale may give two values one name. Then each is a way to read it, and the other fields may decide.
  return own.length ? own : valuesOf(spelled).length === 1 ? valuesOf(spelled) : [];
}

export class NameMatcher {
  readonly #names: readonly (FieldName & { readonly key: string })[];
  readonly #tolerance: Tolerance;
  readonly #takesPrefixes: boolean;
  readonly #longestKey: number;
  /** By first code unit, the own names that no other reading of the same text can beat. */
  readonly #plain = new Map<number, FieldName[]>();
  /** By index. A search that goes back, or tries many patterns, asks the same again. */
  #lastMatches: NameMatch[][] = [];
  #lastText = '';

  constructor(names: readonly FieldName[], tolerance: Tolerance, takesPrefixes: boolean) {
    const otherForms = tolerance['parse-multiple-patterns-for-match'];
    this.#names = names
      .filter(({ text, isOwn }) => text && (isOwn || otherForms))
      .map((name) => ({ ...name, key: keyOf(fold(name.text)) }))
      .sort((a, b) => b.text.length - a.text.length);
    this.#tolerance = tolerance;
    this.#takesPrefixes = takesPrefixes && otherForms;
    this.#longestKey = Math.max(0, ...this.#names.map(({ key }) => key.length));
    for (const name of takesPrefixes ? this.#names : []) {
      const beginsAnother = (): boolean =>
        this.#names.some(({ key, value }) => value !== name.value && key.startsWith(name.key));
      if (!name.isOwn || beginsAnother()) continue;
      const first = name.text.charCodeAt(0);
      this.#plain.set(first, [...(this.#plain.get(first) ?? []), name]);
    }
  }

  /** The common case: a name as the format writes it, followed by a comma, a space or the end. */
  plainMatch(text: string, index: number): FieldName | undefined {
    const names = this.#plain.get(text.charCodeAt(index));
    const name = names?.find((candidate) => text.startsWith(candidate.text, index));
    const next = name && text[index + name.text.length];
    return next === undefined || next === ' ' || next === ',' ? name : undefined;
  }

  /** Every way to read a name at `index`, the longest first. */
  matches(text: string, index: number): readonly NameMatch[] {
    if (text.length > LONGEST_REMEMBERED) return this.#search(text, index);
    if (text !== this.#lastText) [this.#lastText, this.#lastMatches] = [text, []];
    return (this.#lastMatches[index] ??= this.#search(text, index));
  }

  #search(text: string, index: number): NameMatch[] {
    const tolerance = this.#tolerance;
    if (!tolerance.spelling || !tolerance['parse-allow-whitespace']) return this.#literalMatches(text, index);

    const found: NameMatch[] = [];
    // Each letter of a key may have a dot and a space after it.
    const { folded, ends } = foldFrom(text, index, 3 * this.#longestKey);
    for (let length = folded.length; length > 0; length--) {
      const end = ends[length];
      if (end === undefined || /[ .]/.test(folded[length - 1]!)) continue;
      const key = keyOf(folded.slice(0, length));
      const endsInDigit = hasAt(DIGIT, key, key.length - 1);
      if (key.length > this.#longestKey || (endsInDigit && hasAt(DIGIT, text, end))) continue;

      const typed = text.slice(index, end);
      // Only the pattern's own form may run straight into more letters: the "p" of "please" is no "PM".
      const splitsWord = hasAt(CASED_PAIR, text, end - 1);
      let names = this.#names.filter((name) => name.key === key && (name.isOwn || !splitsWord));
      let values = nearestValues(names, typed);
      const isWord = !endsInDigit && !hasAt(LETTER, text, end) && hasAt(LETTER, text, end - 1);
      if (!names.length && this.#takesPrefixes && isWord && Math.min(key.length, typed.length) >= FEWEST_LETTERS) {
        names = this.#names.filter((name) => name.key.startsWith(key));
        const accented = names.filter((name) => withAccents(name.text).startsWith(withAccents(typed)));
        values = [valuesOf(names), valuesOf(accented)].find((each) => each.length === 1) ?? [];
      }
      const isWhole = names.some((name) => name.isWhole && name.key === key && !name.text.endsWith('.'));
      // A dot may belong to the name or to what follows. It is more likely the name's if that is an abbreviation.
      const dot = text[end] === '.' && !isWhole ? 1 : 0;
      for (const value of values) found.push({ value, end: end + dot });
      if (text[end] === '.') for (const value of values) found.push({ value, end: end + 1 - dot });
    }
    return found;
  }

  #literalMatches(text: string, index: number): NameMatch[] {
    const same = this.#tolerance.spelling ? fold : String;
    return this.#names
      .filter((name) => same(text.slice(index, index + name.text.length)) === same(name.text))
      .sort((a, b) => b.text.length - a.text.length || Number(b.isOwn) - Number(a.isOwn))
      .map((name) => ({ value: name.value, end: index + name.text.length }));
  }
}
