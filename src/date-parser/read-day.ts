// Reads a day that is given by its fields.
import { dayFields, isChinese } from '../calendar/calendar-system.js';
import { GREGORIAN } from '../calendar/systems/gregorian.js';
import { DAY, ERA, MONTH, ORDINAL_MONTH, RELATED_YEAR, WEEKDAY, YEAR } from '../date/parse/reading.js';
import type { DateReading, Failure } from '../date/parse/reading.js';
import { epochDayOf } from '../date/parse/resolve/day.js';
import { failureFor } from '../date/parse/resolve/instant.js';
import { codeAt, DIGIT, kindsAt } from '../zone/parse/characters.js';
import type { PatternFacts } from './pattern-tree.js';
import { flaw, type DayPiece } from './pieces.js';
import type { Question } from './question.js';

const CENTURY = 100;

/** The digits with which a field was typed; none for other numerals. */
export function digitCount({ text, notes }: DateReading, slot: number): number {
  let count = 0;
  for (let index = notes.starts[slot]!; kindsAt(text, index) & DIGIT; count++)
    index += codeAt(text, index) > 0xffff ? 2 : 1;
  return count;
}

/** Whether the number can be a year at all. Otherwise it is a slip, a day or an hour. */
function isYear(reading: DateReading, slot: number): boolean {
  const { values, reference, settings } = reading;
  const digits = digitCount(reading, slot);
  if (values[slot]! < 0 || Object.is(values[slot], -0) || digits > 4) return false;
  if (digits === 0 || digits === 4 || values[ERA] !== undefined) return true;
  if (slot === RELATED_YEAR) return false;
  // "Jul 24" is a day.
  if (values[DAY] === undefined) return digits === 3 && reference!.year < 1000;
  return digits === 2 || reference!.year < 1000 || isChinese(settings.layout.system.type);
}

const isNear = (year: number, other: number): boolean => Math.abs(year - other) < CENTURY;

/** In Thai, "4/7/2024" is a day of 1481, unless its writer had the Gregorian year in mind. */
function checkCalendar(reading: DateReading): Failure | undefined {
  const year = reading.values[YEAR];
  const era = reading.values[ERA];
  const reference = reading.reference!;
  if (year === undefined || era !== undefined || isNear(year, reference.year)) return undefined;
  if (!isNear(year, dayFields(GREGORIAN, reference.epochDay).year)) return undefined;
  const { type } = reading.settings.layout.system;
  return reading.failure(YEAR, `The text has two readings: ${year} in the ${type} calendar, and in the Gregorian`);
}

function dayOf(reading: DateReading): number | Failure {
  try {
    return checkCalendar(reading) ?? epochDayOf(reading, 0);
  } catch (error) {
    return failureFor(error, reading.index);
  }
}

function interpret(reading: DateReading, { padded, rank }: PatternFacts, distance: number): DayPiece | undefined {
  const end = reading.index;
  if (reading.has(RELATED_YEAR) && !isYear(reading, RELATED_YEAR)) return undefined;
  if (reading.has(YEAR)) {
    if (!isYear(reading, YEAR)) return undefined;
    if (digitCount(reading, YEAR) === 2 && !reading.has(ERA) && !(padded & (1 << YEAR))) distance++;
  }
  const day = dayOf(reading);
  if (typeof day !== 'number') return { end, distance, rank, meaning: flaw(day) };
  const takesTime = reading.has(DAY) || (reading.has(WEEKDAY) && !reading.has(MONTH) && !reading.has(ORDINAL_MONTH));
  return { end, distance, rank, meaning: { kind: 'day', epochDay: day, takesTime, isRelative: false } };
}

export const readDays = (question: Question, start: number): DayPiece[] =>
  question.read(question.vocabulary.days, start, interpret);
