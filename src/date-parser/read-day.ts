// Reads a day that is given by its fields.
import { dayFields, isChinese } from '../calendar/calendar-system.js';
import { GREGORIAN } from '../calendar/systems/gregorian.js';
import { DAY, ERA, MONTH, ORDINAL_MONTH, RELATED_YEAR, WEEKDAY, YEAR } from '../date/parse/reading.js';
import type { DateReading, Failure } from '../date/parse/reading.js';
import { epochDayOf } from '../date/parse/resolve/day.js';
import { withinCalendar } from '../date/parse/resolve/instant.js';
import { flaw, type DayPiece } from './pieces.js';
import type { Question } from './question.js';
import type { PatternReader } from './vocabulary.js';

const DIGITS = /^-?\p{Nd}*/u;
const CENTURY = 100;

/** The digits with which a field was typed; none for other numerals. */
export const digitCount = ({ text, starts }: DateReading, slot: number): number =>
  [...DIGITS.exec(text.slice(starts[slot]))![0]].length;

/** Whether the number can be a year at all. Otherwise it is a slip, a day or an hour. */
function isYear(reading: DateReading, slot: number): boolean {
  const { values, reference, settings } = reading;
  const digits = digitCount(reading, slot);
  if (values[slot]! < 0 || digits > 4) return false;
  if (digits === 0 || digits === 4 || values[ERA] !== undefined) return true;
  if (slot === RELATED_YEAR) return false;
  // "Jul 24" is a day.
  if (values[DAY] === undefined) return digits === 3 && reference!.year < 1000;
  return digits === 2 || reference!.year < 1000 || isChinese(settings.layout.system.type);
}

/** In Thai, "4/7/2024" is a day of 1481, unless its writer had the Gregorian year in mind. */
function checkCalendar(reading: DateReading): Failure | undefined {
  const { [YEAR]: year, [ERA]: era } = reading.values;
  const reference = reading.reference!;
  const isNear = (other: number): boolean => Math.abs(year! - other) < CENTURY;
  if (era !== undefined || !isNear(dayFields(GREGORIAN, reference.epochDay).year) || isNear(reference.year))
    return undefined;
  const { type } = reading.settings.layout.system;
  return reading.failure(YEAR, `The text has two readings: ${year} in the ${type} calendar, and in the Gregorian`);
}

function interpret(reading: DateReading, { layout, distance }: PatternReader): DayPiece | undefined {
  const { values, index: end } = reading;
  const has = (slot: number): boolean => values[slot] !== undefined;
  if ([YEAR, RELATED_YEAR].some((slot) => has(slot) && !isYear(reading, slot))) return undefined;
  if (has(YEAR) && digitCount(reading, YEAR) === 2 && !has(ERA) && !/yy/.test(layout.pattern)) distance++;
  const day = checkCalendar(reading) ?? withinCalendar(end, () => epochDayOf(reading, 0));
  if (typeof day !== 'number') return { end, distance, meaning: flaw(day) };
  const isWeekday = has(WEEKDAY) && !has(DAY) && !has(MONTH) && !has(ORDINAL_MONTH);
  return { end, distance, meaning: { kind: 'day', epochDay: day, takesTime: has(DAY) || isWeekday } };
}

export const readDays = (question: Question, start: number): DayPiece[] =>
  question.read(question.vocabulary.days, start, interpret);
