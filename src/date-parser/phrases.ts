// Everything that a RelativeDateTimeFormatter writes, in the form in which it is looked up.
import { KeyIndex, keyOf } from '../date/parse/steps/key-index.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { integerOperands, localePluralRules, pluralIndex } from '../number/plural/plural-select.js';
import { NAME, PRESENT, unitWording, type Phrase } from '../relative/relative-data.js';
import { RelativeDateTimeUnit } from '../relative/relative-enums.js';

export interface RelativePhrase {
  readonly unit: RelativeDateTimeUnit;
  /** The signed count of units; or, for a phrase with a number, the sign. */
  readonly factor: number;
  readonly text: Phrase;
  /** Of its last part: the one after the number, or the only one. */
  readonly key: string;
  /** Of all its parts together. */
  readonly spelling: string;
  readonly rank: number;
}

/** The phrases that have the same before their number. */
export interface Opening {
  readonly key: string;
  /** Whether that ends in a dot. */
  readonly hasDot: boolean;
  readonly endings: KeyIndex<RelativePhrase>;
}

/** The phrases without a number, and the openings of those with one. */
export type PhraseIndex = KeyIndex<RelativePhrase | Opening>;

/** A text with its letter case and its accents, but without spaces and dots. */
export const spellingOf = (text: string): string => text.normalize('NFC').replace(/[\s.\p{Cf}]/gu, '');

/** After that of any pattern. */
const FIRST_RANK = 1000;
/** Far enough to find a second number in any plural category that has one. */
const COUNTS = /* @__PURE__ */ Array.from({ length: 23 }, (_, count) => count);

function allPhrases(locale: ResolvedLocale): RelativePhrase[] {
  const rules = localePluralRules(locale);
  const found = new Map<string, RelativePhrase>();
  const add = (unit: RelativeDateTimeUnit, factor: number, text: Phrase): void => {
    const id = [unit, factor, ...text].join('\n');
    if (found.has(id)) return;
    const [key, spelling] = [keyOf(text[1] ?? text[0]), spellingOf(text.join(''))];
    found.set(id, { unit, factor, text, key, spelling, rank: FIRST_RANK + found.size });
  };
  const addForms = (unit: RelativeDateTimeUnit, sign: number, forms: readonly Phrase[]): void =>
    forms.forEach((phrase, category) => {
      if (phrase[1] !== undefined) return add(unit, sign, phrase);
      // A form without a number, such as a dual, tells its count by its plural category. Two counts are two readings.
      const counts = COUNTS.filter((count) => pluralIndex(rules, integerOperands(count)) === category);
      for (const count of counts.slice(0, 2)) add(unit, sign * count, phrase);
    });

  for (const unit of Object.values(RelativeDateTimeUnit)) {
    for (const style of ['long', 'short', 'narrow'] as const) {
      const { words, past, future } = unitWording(locale, style, unit);
      words.slice(0, NAME).forEach((word, index) => word && add(unit, index - PRESENT, [word]));
      addForms(unit, -1, past);
      addForms(unit, 1, future);
    }
  }
  return [...found.values()];
}

export function relativePhrases(locale: ResolvedLocale): PhraseIndex {
  const withoutNumber: RelativePhrase[] = [];
  const openings = new Map<string, { key: string; hasDot: boolean; phrases: RelativePhrase[] }>();
  for (const phrase of allPhrases(locale)) {
    const [before, after] = phrase.text;
    const [key, hasDot] = [keyOf(before), before.trim().endsWith('.')];
    const id = key + hasDot;
    if (after === undefined) withoutNumber.push(phrase);
    else if (openings.has(id)) openings.get(id)!.phrases.push(phrase);
    else openings.set(id, { key, hasDot, phrases: [phrase] });
  }
  const withNumber = [...openings.values()].map(({ key, hasDot, phrases }) => ({
    key,
    hasDot,
    endings: new KeyIndex(phrases),
  }));
  return new KeyIndex([...withoutNumber, ...withNumber]);
}
