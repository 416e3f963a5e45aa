// Most fields have few texts, each decided by one small number of the date. A writer keeps those texts in a table.
import { dayFields } from '../../calendar/calendar-system.js';
import { dayOfWeek } from '../../core/gregorian.js';
import { LETTERS, type Letter, type TextSource } from '../../pattern/letters.js';
import type { Layout } from '../setup/layout.js';
import type { ZonedFields } from '../zoned-fields.js';
import type { FieldWriter } from './field-writers.js';

/** The years from 1900 on, or the same span in another calendar. */
const YEARS_BEFORE_1970 = 70;
const TABLE_SIZE = 256;

function indexOf(source: TextSource, date: ZonedFields): number {
  switch (source) {
    case 'year':
      return date.year;
    case 'month':
      return date.month;
    case 'day':
      return date.day;
    case 'hour':
      return date.hour;
    case 'minute':
      return date.minute;
    case 'second':
      return date.second;
    case 'weekday':
      return dayOfWeek(date.epochDay);
  }
}

/** Makes a writer for a letter remember its texts, if it has few. */
export function withTextTable({ system, symbols }: Layout, letter: Letter, write: FieldWriter): FieldWriter {
  const { source } = LETTERS[letter];
  // Where there are leap months, a month's number alone does not decide its text.
  if (!source || (source === 'month' && (system.shownMonth || symbols.leapMonths))) return write;
  const first = source === 'year' ? dayFields(system, 0).year - YEARS_BEFORE_1970 : 0;
  const texts: (string | undefined)[] = [];
  return (date) => {
    const index = indexOf(source, date) - first;
    return index >= 0 && index < TABLE_SIZE ? (texts[index] ??= write(date)) : write(date);
  };
}
