// Everything that a RelativeDateTimeFormatter writes, in the form in which it is looked up.
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { integerOperands, localePluralRules, pluralIndex } from '../number/plural/plural-select.js';
import { NAME, PRESENT, unitWording, type Phrase } from '../relative/relative-data.js';
import { RelativeDateTimeUnit } from '../relative/relative-enums.js';
import { foldFrom } from '../zone/parse/fold.js';

export interface RelativePhrase {
  readonly unit: RelativeDateTimeUnit;
  /** The signed count of units; or, for a phrase with a number, the sign. */
  readonly factor: number;
  readonly text: Phrase;
  /** The same as keys of `squeeze`. */
  readonly keys: Phrase;
}

export interface Squeezed {
  readonly key: string;
  /** For each length of `key` at which a character of the text ends, the index after that character. */
  readonly ends: readonly (number | undefined)[];
}

/** Folds a text from `start` on, and drops its spaces and dots. */
export function squeeze(text: string, start: number): Squeezed {
  const { folded, ends: foldedEnds } = foldFrom(text, start, Infinity);
  let key = '';
  const ends: (number | undefined)[] = [start];
  for (let at = 0; at < folded.length; at++) {
    if (folded[at] === ' ' || folded[at] === '.') continue;
    key += folded[at]!;
    ends[key.length] = foldedEnds[at + 1];
  }
  return { key, ends };
}

/** Far enough to find a second number in any plural category that has one. */
const COUNTS = /* @__PURE__ */ Array.from({ length: 23 }, (_, count) => count);

export function relativePhrases(locale: ResolvedLocale): RelativePhrase[] {
  const rules = localePluralRules(locale);
  const found = new Map<string, RelativePhrase>();
  const add = (unit: RelativeDateTimeUnit, factor: number, text: Phrase): void => {
    const id = [unit, factor, ...text].join('\n');
    if (found.has(id)) return;
    found.set(id, { unit, factor, text, keys: text.map((part) => squeeze(part!, 0).key) as [string, string?] });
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
