// Chooses among the readings of a text, or says why there is no one answer.
import { checkString } from '../core/arguments.js';
import { ParseError } from '../core/errors.js';
import { DAY_MILLIS, MAX_TIME } from '../core/time.js';
import type { Failure } from '../date/parse/reading.js';
import { OUT_OF_RANGE } from '../date/parse/resolve/day.js';
import { placeWallTime } from '../date/parse/resolve/instant.js';
import type { DateSettings } from '../date/setup/date-settings.js';
import { writerOf, writeText } from '../date/write/date-writer.js';
import { isoOffset } from '../zone/offset-text.js';
import { gapEnd } from '../zone/parse/fold.js';
import type { ZonedInstant, ZoneReading } from '../zone/parse/zone-reading.js';
import { Question } from './question.js';
import { readIsoDateTime } from './read-iso.js';
import { readingsOf, type Reading } from './readings.js';

/** Twice the longest date and time that any locale writes. The bound keeps the time linear in the text. */
const LONGEST_TEXT = 400;
const BEYOND_DATES: Failure = { problem: OUT_OF_RANGE, index: 0 };

const distanceOf = ({ day, time }: Reading): number => (day?.distance ?? 0) + (time?.distance ?? 0);

type Outcome = ZonedInstant | Failure;

/** A time that the clocks repeat is two instants, unless its zone tells which. */
function instantsAt(settings: DateSettings, zone: ZoneReading | undefined, wall: number): Outcome[] {
  return (['walltime-first', 'walltime-last'] as const).map(
    (repeated) => placeWallTime(settings.withOptions({ repeated }), zone, wall) ?? BEYOND_DATES,
  );
}

function outcomesOf({ settings, reference }: Question, reading: Reading): Outcome[] {
  const [day, time] = [reading.day?.meaning, reading.time?.meaning];
  if (day?.kind === 'flaw') return [day];
  if (time?.kind === 'flaw') return [time];
  if (day?.kind === 'moment')
    return [Math.abs(day.time) <= MAX_TIME ? { time: day.time, zone: settings.zone } : BEYOND_DATES];
  const instants = instantsAt(settings, time?.zone, (day ?? reference).epochDay * DAY_MILLIS + (time?.millis ?? 0));
  // Where the clocks repeat midnight, a day starts at the first.
  return time ? instants : instants.slice(0, 1);
}

function describe({ time, zone }: ZonedInstant): string {
  const offset = zone.getOffset(time);
  const wall = new Date(Math.max(-MAX_TIME, Math.min(time + offset, MAX_TIME))).toISOString();
  return wall.replace(/(:00)?\.000Z|Z/, '') + isoOffset(offset, ':', 2, 3);
}

function explain({ text, settings, reference, outOfRange }: Question): Failure {
  const example = writeText(writerOf(settings.layout), reference);
  // A number alone is no field in particular.
  const isNumber = /^\s*\p{Nd}+\s*$/u.test(text);
  return (
    (isNumber ? undefined : outOfRange) ?? {
      problem: `Expected a date or a time, such as "${example}"`,
      index: gapEnd(text, 0),
    }
  );
}

function nearestOutcomes(question: Question): Outcome[] {
  const iso = readIsoDateTime(question.text.trim());
  if (iso !== undefined) return typeof iso === 'number' ? instantsAt(question.settings, undefined, iso) : [iso];
  const readings = readingsOf(question);
  // Only the nearest readings count, even if they are flawed: a text is never reordered to make a date fit.
  const nearest = readings.reduce((least, reading) => Math.min(least, distanceOf(reading)), Infinity);
  return readings.filter((each) => distanceOf(each) === nearest).flatMap((each) => outcomesOf(question, each));
}

function choose(question: Question): Outcome {
  const outcomes = nearestOutcomes(question);
  const [first, ...others] = outcomes.filter((outcome) => 'time' in outcome);
  const second = others.find(({ time }) => time !== first!.time);
  if (second) return { problem: `The text has two readings: ${describe(first!)} and ${describe(second)}`, index: 0 };
  return first ?? outcomes[0] ?? explain(question);
}

export function answer(settings: DateSettings, text: string): ZonedInstant {
  if (checkString(text, 'text').length > LONGEST_TEXT)
    throw new ParseError('The text is too long to be a date', text, LONGEST_TEXT);
  const outcome = choose(new Question(settings, text));
  if ('time' in outcome) return outcome;
  throw new ParseError(outcome.problem, text, outcome.index);
}
