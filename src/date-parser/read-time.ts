// Reads a time of day.
import { HOUR_MILLIS } from '../core/time.js';
import { HOUR, HOUR_OF_HALF_DAY, MIDNIGHT, MINUTE, NOON, OFFSET, PERIOD, SECOND } from '../date/parse/reading.js';
import type { DateReading } from '../date/parse/reading.js';
import { timeOfDay } from '../date/parse/resolve/time-of-day.js';
import type { PatternFacts } from './pattern-tree.js';
import { flaw, type Time, type TimePiece } from './pieces.js';
import type { Question } from './question.js';
import { digitCount } from './read-day.js';

/** What follows the first time in "10:00-11:00" or "3pm - 5". A minus with four digits, as in "-0500", is an offset. */
const END_OF_RANGE = /^[-‐-―]\s*\p{Nd}{1,2}(:\p{Nd}+)?$/u;

/** "3:5" may be the start of "3:50" as well as "3:05". */
const isUnpadded = (reading: DateReading, slot: number, padded: number): boolean =>
  (reading.filled & padded & (1 << slot)) !== 0 && digitCount(reading, slot) === 1;

function isTime(reading: DateReading, padded: number): boolean {
  const { text, values, notes, offset } = reading;
  if (offset && values[SECOND] === undefined && END_OF_RANGE.test(text.slice(notes.starts[OFFSET], offset.end)))
    return false;
  if ((values[HOUR] ?? values[HOUR_OF_HALF_DAY]) === undefined)
    return values[PERIOD] === NOON || values[PERIOD] === MIDNIGHT;
  return !isUnpadded(reading, MINUTE, padded) && !isUnpadded(reading, SECOND, padded);
}

/** V8 is slow with objects of a kind whose field has held both an integer and a floating-point number. */
const timeAt = (millis: number, zone: Time['zone'], needs: Time['needs']): Time => ({
  kind: 'time',
  millis: millis | 0,
  zone,
  needs,
});

function interpret(
  reading: DateReading,
  { padded, rank, needs }: PatternFacts,
  distance: number,
): TimePiece | undefined {
  if (!isTime(reading, padded)) return undefined;
  const millis = timeOfDay(reading);
  const end = reading.index;
  if (typeof millis !== 'number') return { end, distance, rank, meaning: flaw(millis, needs) };
  return { end, distance, rank, meaning: timeAt(millis, reading.offset ?? reading.zone, needs) };
}

/** Where the 12-hour clock is usual, "at 3" is in the morning or in the afternoon. */
function inOtherHalfOfDay({ end, distance, rank, meaning }: TimePiece): TimePiece | undefined {
  const half = 12 * HOUR_MILLIS;
  if (meaning.kind !== 'time' || meaning.needs !== 'word' || !meaning.millis || meaning.millis > half) return undefined;
  return { end, distance, rank, meaning: timeAt((meaning.millis + half) % (2 * half), meaning.zone, meaning.needs) };
}

export function readTimes(question: Question, start: number): TimePiece[] {
  const pieces = question.read(question.vocabulary.times, start, interpret);
  if (question.vocabulary.has24Hours) return pieces;
  for (let at = pieces.length - 1; at >= 0; at--) {
    const other = inOtherHalfOfDay(pieces[at]!);
    if (other) pieces.push(other);
  }
  return pieces;
}
