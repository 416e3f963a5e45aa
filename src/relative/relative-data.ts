// The part `relative`. https://www.unicode.org/reports/tr35/tr35-dates.html#Calendar_Fields
import type { ResolvedLocale } from '../locale/negotiation.js';
import { LocalePart } from '../locale/part.js';
import { localePluralRules, pluralForm, type PluralForms } from '../number/plural-select.js';
import type { Direction } from './relative-enums.js';

/** The length of the wording: "in 3 months", "in 3 mo." or "in 3mo". */
export type RelativeStyle = 'long' | 'short' | 'narrow';

/** The words for a unit under their directions, and its patterns with a number. */
export interface UnitData extends Readonly<Partial<Record<Direction, string>>> {
  readonly past?: PluralForms;
  readonly future?: PluralForms;
}

export interface RelativeData {
  /** By unit. `short` holds only what differs from `long`, and `narrow` what differs from `short`. */
  readonly long: Readonly<Record<string, UnitData>>;
  readonly short: Readonly<Record<string, UnitData>>;
  readonly narrow: Readonly<Record<string, UnitData>>;
  /** The patterns that join a day, `{1}`, and a time, `{0}`: for the locale's calendar, the Gregorian and any other. */
  readonly glue: readonly [own: string, gregorian: string, other: string];
}

/** The text before the number and after it. Without the second, the first says it all, as a dual form does. */
export type Phrase = readonly [before: string, after?: string];

/** One unit in one style, ready for use. */
export interface UnitWording {
  readonly words: UnitData;
  /** Indexed by `pluralIndex`. */
  readonly past: readonly Phrase[];
  readonly future: readonly Phrase[];
}

export const relativePart = /* @__PURE__ */ new LocalePart<RelativeData>('relative');

/** `unit` is a value of RelativeDateTimeUnit. */
export function unitWording(locale: ResolvedLocale, style: RelativeStyle, unit: string): UnitWording {
  const { long, short, narrow } = relativePart.data(locale);
  const words = { ...long[unit], ...(style !== 'long' && short[unit]), ...(style === 'narrow' && narrow[unit]) };
  const categories = [...localePluralRules(locale).map(([keyword]) => keyword), 'other'];
  const phrases = (forms: PluralForms): Phrase[] =>
    categories.map((category) => pluralForm(forms, category).split('{0}') as [string, string?]);
  return { words, past: phrases(words.past!), future: phrases(words.future!) };
}

export function dateTimeGlue(locale: ResolvedLocale): string {
  const calendar = locale.keywords.get('ca');
  return relativePart.data(locale).glue[calendar ? (calendar === 'gregory' ? 1 : 2) : 0];
}
