// The part `relative`. https://www.unicode.org/reports/tr35/tr35-dates.html#Calendar_Fields
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { LocalePart } from '../locale/data/part.js';
import type { RelativeDateTimeUnit } from './relative-enums.js';

/** The length of the wording: "in 3 months", "in 3 mo." or "in 3mo". */
export type RelativeStyle = 'long' | 'short' | 'narrow';

export const RELATIVE_STYLES: readonly RelativeStyle[] = ['long', 'short', 'narrow'];

export interface RelativeData {
  /**
   * For each unit, a row for each style. A row has the fields of {@link UnitWording} with `~` between them, and `|` between
   * plural forms. An empty field is as in the style before. `{1}` and `{2}` stand for the unit's name in the first two
   * rows, which makes the rows of the weekdays so alike that they compress to almost nothing.
   */
  readonly units: Readonly<Record<string, readonly string[]>>;
  /** The patterns that join a day, `{1}`, and a time, `{0}`: for the locale's calendar, the Gregorian and any other. */
  readonly glue: readonly [own: string, gregorian: string, other: string];
  /** CLDR's pattern for a relative day, `{1}`, at a time, `{0}`. */
  readonly atTime: string;
  /** By tense, for a language that words "now" differently for the past and the future: "just now", "in a moment". */
  readonly moment?: Readonly<Record<string, string>>;
  /** The contexts that capitalize a relative time, as bits for `needsCapital`. */
  readonly capitals?: number;
}

/** The text before the number and after it. Without `after` there is no number, as in a word for "two days ago". */
export type Phrase = readonly [before: string, after?: string];

/** One unit in one style. The phrases are indexed by `pluralIndex`. */
export interface UnitWording {
  readonly unit: RelativeDateTimeUnit;
  /** In the order of `Direction`: for the offsets from -2 to 2, and then the name. Empty where the locale has none. */
  readonly words: readonly string[];
  readonly past: readonly Phrase[];
  readonly future: readonly Phrase[];
  /** For a count without a direction. */
  readonly plain: readonly Phrase[];
}

/** Places in `words`. */
export const PRESENT = 2;
export const NAME = 5;

export const relativePart = /* @__PURE__ */ new LocalePart<RelativeData>('relative');

export function toPhrase(text: string): Phrase {
  // A user's label may have a second place, which stays as it is.
  return text.split(/\{0\}(.*)/s, 2) as [string, string?];
}

export function unitWording(locale: ResolvedLocale, style: RelativeStyle, unit: RelativeDateTimeUnit): UnitWording {
  const rows = relativePart.data(locale).units[unit]!.map((row) => row.split('~'));
  const fields = rows
    .slice(0, RELATIVE_STYLES.indexOf(style) + 1)
    .reduce((wider, row) => wider.map((text, i) => row[i] || text))
    .map((text) => text.replace(/\{([12])\}/g, (_, row: number) => rows[row - 1]![NAME]!));
  const [past, future, plain] = fields.splice(NAME + 1).map((forms) => forms.split('|').map(toPhrase));
  return { unit, words: fields, past: past!, future: future!, plain: plain! };
}

export function dateTimeGlue(locale: ResolvedLocale): string {
  const calendar = locale.keywords.get('ca');
  const [own, gregorian, other] = relativePart.data(locale).glue;
  if (!calendar) return own;
  return calendar === 'gregory' ? gregorian : other;
}
