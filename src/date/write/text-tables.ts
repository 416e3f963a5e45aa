// Most fields have few texts, each decided by one small number of the date. A writer keeps those texts in a table.
import { dayFields } from '../../calendar/calendar-system.js';
import { BoundedCache } from '../../core/cache.js';
import { dayOfWeek } from '../../core/gregorian.js';
import { numberingSystemName } from '../../locale/numbering-system.js';
import { LETTERS, type Letter, type TextSource } from '../../pattern/letters.js';
import type { Layout } from '../setup/layout.js';
import type { ZonedFields } from '../zoned-fields.js';
import type { FieldWriter } from './field-writers.js';

/** A writer, with the texts that it has written so far. */
export interface TextTable {
  readonly write: FieldWriter;
  /** Which number of a date decides the text: an index in `SOURCES`, or `NONE`. */
  readonly key: number;
  /** The number that has the first place in `texts`. */
  readonly first: number;
  readonly texts: (string | undefined)[];
  /** The pattern that it writes, if that and the locale's digits are all that its texts depend on. Otherwise empty. */
  readonly plainPattern: string;
}

const SOURCES: readonly (TextSource | undefined)[] = ['year', 'month', 'day', 'weekday', 'hour', 'minute', 'second'];
const NONE = -1;
const YEAR = 0;
const MONTH = 1;
const DAY = 2;
const WEEKDAY = 3;
const HOUR = 4;
const MINUTE = 5;
const SECOND = 6;
const MONTH_AND_DAY = 7;
/** How many texts each key keeps. The years are those from 1900 on, or the same span in another calendar. */
const SIZES = [256, 13, 32, 8, 24, 60, 60, 13 * 32];
const YEARS_BEFORE_1970 = 70;

/** Most locales write their numbers in one of a few ways. Shared texts take less room, also in the processor's caches. */
const sharedTexts = /* @__PURE__ */ new BoundedCache<string, TextTable['texts']>(256);
/** Each text holds the pattern's literals, so a count alone would not bound the cache. */
const LONGEST_SHARED_ID = 40;

export function textKeyOf({ system, symbols }: Layout, letter: Letter): number {
  const key = SOURCES.indexOf(LETTERS[letter].source);
  // Where there are leap months, a month's number alone does not decide its text.
  return key === MONTH && (system.shownMonth || symbols.leapMonths) ? NONE : key;
}

export function textTable(
  { system, locale }: Layout,
  key: number,
  write: FieldWriter,
  plainPattern: string,
): TextTable {
  // No year is negative, since locales with the same digits may have different minus signs.
  const first = key === YEAR ? Math.max(dayFields(system, 0).year - YEARS_BEFORE_1970, 0) : 0;
  const id = plainPattern && [key, first, numberingSystemName(locale), plainPattern].join();
  let texts = sharedTexts.get(id);
  if (!texts) {
    texts = new Array<undefined>(SIZES[key] ?? 0).fill(undefined);
    if (id && id.length <= LONGEST_SHARED_ID) sharedTexts.set(id, texts);
  }
  return { write, key, first, texts, plainPattern };
}

/** One table for two neighbours, if they are a month and a day. */
export function jointTable(layout: Layout, left: TextTable | undefined, right: TextTable): TextTable | undefined {
  if (left?.key !== (right.key === MONTH ? DAY : right.key === DAY && MONTH)) return undefined;
  const plainPattern = left.plainPattern && right.plainPattern && left.plainPattern + right.plainPattern;
  return textTable(layout, MONTH_AND_DAY, (date) => left.write(date) + right.write(date), plainPattern);
}

function valueOf(key: number, date: ZonedFields): number {
  switch (key) {
    case YEAR:
      return date.year;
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
      return NONE;
  }
}

export function textAt(table: TextTable, date: ZonedFields): string {
  const { texts } = table;
  const index = valueOf(table.key, date) - table.first;
  return index >= 0 && index < texts.length ? (texts[index] ??= table.write(date)) : table.write(date);
}
