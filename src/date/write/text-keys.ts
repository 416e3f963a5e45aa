// Most fields have few texts, each decided by one small number of the date. A writer keeps those texts in a table.
import { dayOfWeek } from '../../core/gregorian.js';
import { LETTERS, type Letter, type TextSource } from '../../pattern/letters.js';
import type { Layout } from '../setup/layout.js';
import type { ZonedFields } from '../zoned-fields.js';

/** Which number of a date decides a field's text. */
export type TextKey = number;
const NONE = 0;
const YEAR = 1;
const MONTH = 2;
const DAY = 3;
const WEEKDAY = 4;
const HOUR = 5;
const MINUTE = 6;
const SECOND = 7;
const MONTH_AND_DAY = 8;

const KEYS: Readonly<Record<TextSource, TextKey>> = {
  year: YEAR,
  month: MONTH,
  day: DAY,
  weekday: WEEKDAY,
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
};
const YEARS_KEPT = 256;
/** How many values each key has. */
const SIZES = [0, YEARS_KEPT, 13, 32, 8, 24, 60, 60, 13 * 32];
const FIRST_YEAR = 1900;

export function textKeyOf({ system, symbols }: Layout, letter: Letter): TextKey {
  const { source } = LETTERS[letter];
  const key = source ? KEYS[source] : NONE;
  // Where there are leap months, a month's number alone does not decide its text.
  return key === MONTH && (system.type === 'hebrew' || symbols.leapMonths) ? NONE : key;
}

/** The key that decides two fields together, where its table is small enough; otherwise 0. */
export function jointKey(first: TextKey, second: TextKey): TextKey {
  return (first === MONTH && second === DAY) || (first === DAY && second === MONTH) ? MONTH_AND_DAY : NONE;
}

export function emptyTexts(key: TextKey): (string | undefined)[] {
  return new Array<string | undefined>(SIZES[key]!).fill(undefined);
}

/** The index into a field's table, or -1 where it has no place for this date. */
export function textIndex(key: TextKey, date: ZonedFields): number {
  switch (key) {
    case YEAR:
      return date.year >= FIRST_YEAR && date.year < FIRST_YEAR + YEARS_KEPT ? date.year - FIRST_YEAR : -1;
    case MONTH:
      return date.month;
    case DAY:
      return date.day;
    case WEEKDAY:
      return dayOfWeek(date.epochDay);
    case HOUR:
      return date.hour;
    case MINUTE:
      return date.minute;
    case SECOND:
      return date.second;
    case MONTH_AND_DAY:
      return date.month * 32 + date.day;
    default:
      return -1;
  }
}
