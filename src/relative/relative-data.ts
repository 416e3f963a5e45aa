// The part `relative`. https://www.unicode.org/reports/tr35/tr35-dates.html#Calendar_Fields
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { LocalePart } from '../locale/data/part.js';
import { localePluralRules, pluralForm, type PluralForms } from '../number/plural/plural-select.js';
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
  /** CLDR's pattern for a relative day, `{1}`, at a time, `{0}`. */
  readonly atTime: string;
  /** Counts without a direction, by unit. `long` and `short` hold only what differs from `mini`. */
  readonly durations: Readonly<Record<'long' | 'short' | 'mini', Readonly<Record<string, PluralForms>>>>;
  /** By tense, for a language that words "now" differently for the past and the future: "just now", "in a moment". */
  readonly moment?: Readonly<Record<string, string>>;
  /** The contexts that capitalize a relative time, as bits for `needsCapital`. */
  readonly capitals?: number;
}

/** The text before the number and after it. Without `after` there is no number, as in a word for "two days ago". */
export type Phrase = readonly [before: string, after?: string];

/** One unit in one style, ready for use. */
export interface UnitWording {
  readonly words: UnitData;
  /** Indexed by `pluralIndex`. */
  readonly past: readonly Phrase[];
  readonly future: readonly Phrase[];
}

export const relativePart = /* @__PURE__ */ new LocalePart<RelativeData>('relative');

/** The directions of the offsets from -2 to 2. */
export const NEAR_DIRECTIONS = ['last-2', 'last', 'this', 'next', 'next-2'] as const;

/** `unit` is a value of RelativeDateTimeUnit, here and below. */
export function unitData(locale: ResolvedLocale, style: RelativeStyle, unit: string): UnitData {
  const { long, short, narrow } = relativePart.data(locale);
  return { ...long[unit], ...(style !== 'long' && short[unit]), ...(style === 'narrow' && narrow[unit]) };
}

export function unitWording(locale: ResolvedLocale, style: RelativeStyle, unit: string): UnitWording {
  const words = unitData(locale, style, unit);
  const categories = [...localePluralRules(locale).map(([keyword]) => keyword), 'other'];
  const phrases = (forms: PluralForms): Phrase[] =>
    categories.map((category) => pluralForm(forms, category).split('{0}') as [string, string?]);
  return { words, past: phrases(words.past!), future: phrases(words.future!) };
}

export function dateTimeGlue(locale: ResolvedLocale): string {
  const calendar = locale.keywords.get('ca');
  const [own, gregorian, other] = relativePart.data(locale).glue;
  if (!calendar) return own;
  return calendar === 'gregory' ? gregorian : other;
}
