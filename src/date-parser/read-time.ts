// Reads a time of day.
import { HOUR_MILLIS } from '../core/time.js';
import { HOUR, HOUR_OF_HALF_DAY, MIDNIGHT, MINUTE, NOON, PERIOD, SECOND } from '../date/parse/reading.js';
import type { DateReading } from '../date/parse/reading.js';
import { timeOfDay } from '../date/parse/resolve/time-of-day.js';
import { hourPreference, is24HourLetter } from '../pattern/hour-cycle.js';
import { flaw, type TimePiece } from './pieces.js';
import type { Question } from './question.js';
import { digitCount } from './read-day.js';
import type { PatternReader } from './vocabulary.js';

/** What follows the first time in "10:00-11:00" or "3pm - 5". A minus with four digits, as in "-0500", is an offset. */
const END_OF_RANGE = /^[-‐-―]\s*\p{Nd}{1,2}(:\p{Nd}+)?$/u;

function isTime(reading: DateReading, pattern: string): boolean {
  const { values, offset } = reading;
  if (offset && values[SECOND] === undefined && END_OF_RANGE.test(offset.text)) return false;
  if ((values[HOUR] ?? values[HOUR_OF_HALF_DAY]) === undefined)
    return values[PERIOD] === NOON || values[PERIOD] === MIDNIGHT;
  // "3:5" may be the start of "3:50" as well as "3:05".
  const isUnpadded = (slot: number, letters: string): boolean =>
    values[slot] !== undefined && pattern.includes(letters) && digitCount(reading, slot) === 1;
  return !isUnpadded(MINUTE, 'mm') && !isUnpadded(SECOND, 'ss');
}

function interpret(reading: DateReading, { layout, distance, needs }: PatternReader): TimePiece | undefined {
  if (!isTime(reading, layout.pattern)) return undefined;
  const millis = timeOfDay(reading);
  const end = reading.index;
  if (typeof millis !== 'number') return { end, distance, meaning: { ...flaw(millis), needs } };
  return { end, distance, meaning: { kind: 'time', millis, zone: reading.offset ?? reading.zone, needs } };
}

/** Where the 12-hour clock is usual, "at 3" is in the morning or in the afternoon. */
function withOtherHalfOfDay(piece: TimePiece): TimePiece[] {
  const { meaning } = piece;
  const half = 12 * HOUR_MILLIS;
  if (meaning.kind !== 'time' || meaning.needs !== 'word' || !meaning.millis || meaning.millis > half) return [piece];
  return [piece, { ...piece, meaning: { ...meaning, millis: (meaning.millis + half) % (2 * half) } }];
}

export function readTimes(question: Question, start: number): TimePiece[] {
  const pieces = question.read(question.vocabulary.times, start, interpret);
  const has24Hours = is24HourLetter(hourPreference(question.settings.layout.locale).preferred);
  return has24Hours ? pieces : pieces.flatMap(withOtherHalfOfDay);
}
