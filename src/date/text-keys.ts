// Most fields have few texts, each decided by one small number of the date. A writer keeps those texts in a table.
import { dayOfWeek } from '../core/gregorian.js';
import type { Layout } from './layout.js';
import type { Moment } from './moment.js';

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

/** By key: the letters that it decides, and how many values it has. */
const LETTERS = ['', 'y', 'MLQq', 'd', 'Eec', 'ahHkK', 'm', 's'];
const SIZES = [0, 256, 13, 32, 8, 24, 60, 60, 13 * 32];
const FIRST_YEAR = 1900;

export function textKeyOf({ system, symbols }: Layout, letter: string): TextKey {
  const key = Math.max(
    NONE,
    LETTERS.findIndex((letters) => letters.includes(letter)),
  );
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
export function textIndex(key: TextKey, moment: Moment): number {
  switch (key) {
    case YEAR:
      return (moment.year - FIRST_YEAR) >>> 8 ? -1 : moment.year - FIRST_YEAR;
    case MONTH:
      return moment.month;
    case DAY:
      return moment.day;
    case WEEKDAY:
      return dayOfWeek(moment.epochDay);
    case HOUR:
      return moment.hour;
    case MINUTE:
      return moment.minute;
    case SECOND:
      return moment.second;
    case MONTH_AND_DAY:
      return moment.month * 32 + moment.day;
    default:
      return -1;
  }
}
