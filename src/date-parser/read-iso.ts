// Reads ISO 8601, which is Gregorian in every locale.
import { dayFields, monthLength } from '../calendar/calendar-system.js';
import { GREGORIAN } from '../calendar/systems/gregorian.js';
import { IllegalArgumentError } from '../core/errors.js';
import { dayOfWeek, gregorianEpochDay } from '../core/gregorian.js';
import { DAY_MILLIS } from '../core/time.js';
import { readIsoText } from '../zone/input/iso-text.js';
import { wallMillisOf } from '../zone/input/wall-fields.js';
import type { ZonedInstant } from '../zone/parse/zone-reading.js';
import { findTimeZone, toTimeZone } from '../zone/time-zone.js';
import { flaw, type DayPiece } from './pieces.js';
import type { Question } from './question.js';

/** A year, and then a month and a day, a week and a weekday, a day of the year, or a month alone. */
const DATE = /^(\d{4}|[+-]\d{6})(?:(-?)(?:(\d\d)\2(\d\d)|W(\d\d)\2(\d))|-(\d{3})|-(\d\d)(?!-))(?!\d)/i;
const DATE_AND_MORE = /^(\d{4}|[+-]\d{6})-?\d\d-?\d\d[T [].*/i;
const OFFSET = /[T ][\d:.,]+ ?(Z|[-+−][\d:]+)/i;
const ZONE = /\[!?([^=\]]+)\]/;

function epochDayOf(question: Question, fields: readonly number[]): number {
  const [year = NaN, , month, day, week = NaN, weekday = NaN, dayOfYear = NaN, loneMonth = NaN] = fields;
  if (month! >= 0) return wallMillisOf([year, month, day]) / DAY_MILLIS;
  if (loneMonth >= 0) {
    const today = dayFields(GREGORIAN, question.reference.epochDay).day;
    return wallMillisOf([year, loneMonth, Math.min(today, monthLength(GREGORIAN, year, loneMonth - 1))]) / DAY_MILLIS;
  }
  const isInYear = (epochDay: number): boolean => dayFields(GREGORIAN, epochDay).extendedYear === year;
  const first = gregorianEpochDay(year, 0, 1);
  if (dayOfYear >= 0) return isInYear(first + dayOfYear - 1) ? first + dayOfYear - 1 : NaN;
  // A week belongs to the year of its Thursday.
  const thursday = first + ((12 - dayOfWeek(first)) % 7) + 7 * (week - 1);
  return isInYear(thursday) && weekday >= 1 && weekday <= 7 ? thursday + weekday - 4 : NaN;
}

/** A date, which a time in the locale's way may follow. */
export function readIsoDay(question: Question, start: number): DayPiece | undefined {
  const match = DATE.exec(question.text.slice(start));
  if (!match) return undefined;
  const epochDay = epochDayOf(question, match.slice(1).map(Number));
  const end = start + match[0].length;
  if (Number.isNaN(epochDay))
    return { end, distance: 0, rank: -1, meaning: flaw({ problem: 'No such day exists', index: start }) };
  return { end, distance: 0, rank: -1, meaning: { kind: 'day', epochDay, takesTime: !match[8], isRelative: false } };
}

/** A whole text with a date and a time. It gives the wall time where the text has no zone. */
export function readIsoDateTime(text: string): ZonedInstant | number | undefined {
  if (!DATE_AND_MORE.test(text)) return undefined;
  try {
    const date = readIsoText(text);
    if (typeof date !== 'number') return date.wallMillis;
    const [id, offset = 'Z'] = [ZONE.exec(text)?.[1], OFFSET.exec(text)?.[1]];
    return { time: date, zone: (id && findTimeZone(id)) || toTimeZone(/z/i.test(offset) ? 'UTC' : offset) };
  } catch (error) {
    if (error instanceof IllegalArgumentError) return undefined;
    throw error;
  }
}
