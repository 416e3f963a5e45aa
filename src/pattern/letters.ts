// The one table of pattern letters: https://www.unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table
// Writers and readers are records keyed by these letters, so the compiler names whatever a new row still lacks.
import type { PatternField } from './fields.js';
import type { NameWidth } from './packs/pack-types.js';

/** The fields in which the ends of an interval can differ, from the largest, by CLDR's letters for them. */
export const DIFFERENCES = ['G', 'y', 'M', 'd', 'a', 'h', 'm', 's', 'S'] as const;
export type Difference = (typeof DIFFERENCES)[number];

/** A small number of a date that alone decides the text of some fields. */
export type TextSource = 'year' | 'month' | 'day' | 'weekday' | 'hour' | 'minute' | 'second';

export type Period = 'week-year' | 'quarter' | 'week' | 'week-of-month' | 'seven-days' | 'day-period' | 'fraction';

export interface LetterRow {
  /** A skeleton has at most one letter for each field. */
  readonly field: PatternField;
  /** The type in `formatToParts`, which is `Intl`'s where it has one. */
  readonly part: string;
  /** What one, two, three… of the letter show. The last entry holds for any greater count. */
  readonly widths: readonly (NameWidth | 'number')[];
  /** How far the letter is from the usual letter of its field when skeletons are matched, in ICU's measure. */
  readonly distance: number;
  /** The smallest difference between the ends of an interval at which the letter's text can change. Zones have none. */
  readonly rank: Difference | null;
  /** The differences that need no other letter where this one is shown, if they are not just its rank. */
  readonly tells?: string;
  /** Set where the text stays the same through a period that is longer than its rank. */
  readonly period?: Period;
  /** The letter that CLDR's interval patterns have in place of this one. */
  readonly filedAs?: string;
  /** Lets a writer keep the letter's texts in a table. */
  readonly source?: TextSource;
  /** Set where the names are those that stand alone, not those within a date. */
  readonly standalone?: true;
  /** The number of hours that the letter counts before it starts again. */
  readonly clock?: 12 | 24;
  /** Set where ICU does not apply a numbering system that is given for a whole pattern. */
  readonly keepsDigits?: true;
}

// LDML defines six letters only for weekdays. What the longer runs show is ICU's choice.
const NUMBER = ['number'] as const;
const NAME = ['abbreviated', 'abbreviated', 'abbreviated', 'wide', 'narrow'] as const;
const ERA = [...NAME, 'abbreviated'] as const;
const PERIOD = [...NAME, 'wide'] as const;
const WEEKDAY = [...NAME, 'short', 'abbreviated'] as const;
const QUARTER = ['number', 'number', 'abbreviated', 'wide', 'narrow'] as const;
const MONTH = [...QUARTER, 'number'] as const;
const LOCAL_WEEKDAY = [...QUARTER, 'short', 'abbreviated'] as const;
// The widths of zones serve only to match skeletons.
const ZONE = ['abbreviated', 'wide'] as const;
const SPECIFIC_ZONE = ['abbreviated', 'abbreviated', 'abbreviated', 'wide'] as const;
const OFFSET = ['narrow', 'narrow', 'narrow', 'wide', 'abbreviated'] as const;
const ISO_OFFSET = ['narrow', 'abbreviated', 'wide'] as const;

/** The letters that show a field. Their order is that of `DateFormatSymbols.getLocalPatternChars`. */
// prettier-ignore
const FIELD_ROWS = {
  G: { field: 'era', part: 'era', widths: ERA, distance: 0, rank: 'G', keepsDigits: true },
  y: { field: 'year', part: 'year', widths: NUMBER, distance: 0, rank: 'y', source: 'year' },
  M: { field: 'month', part: 'month', widths: MONTH, distance: 0, rank: 'M', source: 'month' },
  d: { field: 'day', part: 'day', widths: NUMBER, distance: 0, rank: 'd', source: 'day' },
  k: { field: 'hour', part: 'hour', widths: NUMBER, distance: 11, rank: 'h', filedAs: 'H', source: 'hour', clock: 24 },
  H: { field: 'hour', part: 'hour', widths: NUMBER, distance: 10, rank: 'h', source: 'hour', clock: 24 },
  m: { field: 'minute', part: 'minute', widths: NUMBER, distance: 0, rank: 'm', source: 'minute' },
  s: { field: 'second', part: 'second', widths: NUMBER, distance: 0, rank: 's', source: 'second' },
  S: { field: 'fractional-second', part: 'fractionalSecond', widths: NUMBER, distance: 0, rank: 'S', period: 'fraction' },
  E: { field: 'weekday', part: 'weekday', widths: WEEKDAY, distance: 0, rank: 'd', source: 'weekday', keepsDigits: true },
  D: { field: 'day-of-year', part: 'dayOfYear', widths: NUMBER, distance: 0, rank: 'd', tells: 'Md' },
  F: { field: 'day-of-week-in-month', part: 'dayOfWeekInMonth', widths: NUMBER, distance: 0, rank: 'd', period: 'seven-days' },
  w: { field: 'week-of-year', part: 'weekOfYear', widths: NUMBER, distance: 0, rank: 'd', tells: 'Md', period: 'week' },
  W: { field: 'week-of-month', part: 'weekOfMonth', widths: NUMBER, distance: 0, rank: 'd', period: 'week-of-month' },
  a: { field: 'dayperiod', part: 'dayPeriod', widths: NAME, distance: 0, rank: 'a', source: 'hour' },
  h: { field: 'hour', part: 'hour', widths: NUMBER, distance: 0, rank: 'h', source: 'hour', clock: 12 },
  K: { field: 'hour', part: 'hour', widths: NUMBER, distance: 1, rank: 'h', filedAs: 'h', source: 'hour', clock: 12 },
  z: { field: 'zone', part: 'timeZoneName', widths: SPECIFIC_ZONE, distance: 0, rank: null, filedAs: 'v' },
  Y: { field: 'year', part: 'year', widths: NUMBER, distance: 1, rank: 'd', tells: 'y', period: 'week-year' },
  e: { field: 'weekday', part: 'weekday', widths: LOCAL_WEEKDAY, distance: 1, rank: 'd', source: 'weekday', keepsDigits: true },
  u: { field: 'year', part: 'year', widths: NUMBER, distance: 2, rank: 'y', tells: 'Gy' },
  g: { field: 'day', part: 'julianDay', widths: NUMBER, distance: 1, rank: 'd', tells: 'GyMd' },
  A: { field: 'second', part: 'millisecondsInDay', widths: NUMBER, distance: 1, rank: 'S', tells: 'hmsS' },
  Z: { field: 'zone', part: 'timeZoneName', widths: OFFSET, distance: 1, rank: null },
  v: { field: 'zone', part: 'timeZoneName', widths: ZONE, distance: 2, rank: null },
  c: { field: 'weekday', part: 'weekday', widths: LOCAL_WEEKDAY, distance: 2, rank: 'd', source: 'weekday', standalone: true },
  L: { field: 'month', part: 'month', widths: MONTH, distance: 1, rank: 'M', source: 'month', standalone: true },
  Q: { field: 'quarter', part: 'quarter', widths: QUARTER, distance: 0, rank: 'M', period: 'quarter', source: 'month' },
  q: { field: 'quarter', part: 'quarter', widths: QUARTER, distance: 1, rank: 'M', period: 'quarter', source: 'month', standalone: true },
  V: { field: 'zone', part: 'timeZoneName', widths: ZONE, distance: 1, rank: null },
  U: { field: 'year', part: 'yearName', widths: NAME, distance: 0, rank: 'y' },
  O: { field: 'zone', part: 'timeZoneName', widths: ZONE, distance: 1, rank: null },
  X: { field: 'zone', part: 'timeZoneName', widths: ISO_OFFSET, distance: 1, rank: null },
  x: { field: 'zone', part: 'timeZoneName', widths: ISO_OFFSET, distance: 1, rank: null },
  r: { field: 'year', part: 'relatedYear', widths: NUMBER, distance: 3, rank: 'y', tells: 'Gy' },
  b: { field: 'dayperiod', part: 'dayPeriod', widths: PERIOD, distance: 1, rank: 'h', tells: 'a', period: 'day-period', filedAs: 'a' },
  B: { field: 'dayperiod', part: 'dayPeriod', widths: PERIOD, distance: 3, rank: 'h', tells: 'a', period: 'day-period' },
} as const satisfies Record<string, LetterRow>;

/** LDML has deprecated `l`, and asks that a pattern accept it and show nothing for it. */
const IGNORED_ROWS = {
  l: { field: 'month', part: 'month', widths: NUMBER, distance: 1, rank: null },
} as const satisfies Record<string, LetterRow>;

/** The letters that only a skeleton has. Each stands for the locale's own hour. */
const SKELETON_ROWS = {
  j: { field: 'hour', part: 'hour', widths: NUMBER, distance: 6, rank: null },
  J: { field: 'hour', part: 'hour', widths: NUMBER, distance: 5, rank: null },
  C: { field: 'hour', part: 'hour', widths: NUMBER, distance: 7, rank: null },
} as const satisfies Record<string, LetterRow>;

/** Not in LDML, and so never in a user's pattern: it marks the place of a word such as "yesterday". */
export const DAY_WORD = 'R';
const INTERNAL_ROWS = {
  [DAY_WORD]: { field: 'day', part: 'relativeDay', widths: ['wide'], distance: 0, rank: null },
} as const satisfies Record<string, LetterRow>;

const WRITTEN_ROWS = { ...FIELD_ROWS, ...INTERNAL_ROWS };
const ROWS = { ...WRITTEN_ROWS, ...IGNORED_ROWS, ...SKELETON_ROWS };

export type Letter = keyof typeof ROWS;
/** A letter that needs a writer and a reader. */
export type WrittenLetter = keyof typeof WRITTEN_ROWS;

type LetterWith<Column extends 'field' | 'widths', Value> = {
  [Each in WrittenLetter]: (typeof ROWS)[Each][Column] extends Value ? Each : never;
}[WrittenLetter];

export type ZoneFieldLetter = LetterWith<'field', 'zone'>;
/** A letter that shows a name at some count. */
export type NameLetter = Exclude<WrittenLetter, ZoneFieldLetter | LetterWith<'widths', readonly 'number'[]>>;
/** A letter that can show a number. The names of eras and years are numbers in the calendars that have none. */
export type NumberLetter = Exclude<WrittenLetter, LetterWith<'widths', readonly NameWidth[]>> | 'G' | 'U';

export const LETTERS: Readonly<Record<Letter, LetterRow>> = ROWS;

export const PATTERN_LETTERS = Object.keys(FIELD_ROWS).join('');
/** What a user's pattern may hold. */
export const FORMAT_LETTERS = PATTERN_LETTERS + Object.keys(IGNORED_ROWS).join('');
/** What a user's skeleton may hold. */
export const SKELETON_LETTERS = FORMAT_LETTERS + Object.keys(SKELETON_ROWS).join('');

export function isWritten(letter: string): letter is WrittenLetter {
  return letter in WRITTEN_ROWS;
}

export function isZoneLetter(letter: Letter): letter is ZoneFieldLetter {
  return LETTERS[letter].field === 'zone';
}

/** Those of the letters whose rows pass a test. Any other character is left out. */
export function lettersWhere(test: (row: LetterRow) => boolean, letters = PATTERN_LETTERS): string {
  return [...letters].filter((letter) => letter in ROWS && test(LETTERS[letter as Letter])).join('');
}

/** The width of the text that a run of a letter shows, or `undefined` if it shows a number. */
export function textWidth(letter: Letter, count: number): NameWidth | undefined {
  const { widths } = LETTERS[letter];
  const width = widths[Math.min(count, widths.length) - 1]!;
  return width === 'number' ? undefined : width;
}
