// Chooses among the readings of a text, or says why there is no one answer.
import { checkString } from '../core/arguments.js';
import { ParseError } from '../core/errors.js';
import { DAY_MILLIS, MAX_TIME } from '../core/time.js';
import type { Failure } from '../date/parse/reading.js';
import { OUT_OF_RANGE } from '../date/parse/resolve/day.js';
import { placeWallTime } from '../date/parse/resolve/instant.js';
import type { DateSettings } from '../date/setup/date-settings.js';
import { writerOf, writeText } from '../date/write/date-writer.js';
import { ZonedFields } from '../date/zoned-fields.js';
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
  return [
    placeWallTime(settings, zone, wall, 'walltime-first') ?? BEYOND_DATES,
    placeWallTime(settings, zone, wall, 'walltime-last') ?? BEYOND_DATES,
  ];
}

function outcomesOf({ settings, reference }: Question, reading: Reading): Outcome[] {
  const day = reading.day?.meaning;
  const time = reading.time?.meaning;
  if (day?.kind === 'flaw') return [day];
  if (time?.kind === 'flaw') return [time];
  if (day?.kind === 'moment')
    return [Math.abs(day.time) <= MAX_TIME ? { time: day.time, zone: settings.zone } : BEYOND_DATES];
  const midnight = (day ?? reference).epochDay * DAY_MILLIS;
  if (time) return instantsAt(settings, time.zone, midnight + time.millis);
  // Where the clocks repeat midnight, a day starts at the first.
  return [placeWallTime(settings, undefined, midnight, 'walltime-first') ?? BEYOND_DATES];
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

function nearestDistance(readings: readonly Reading[]): number {
  let nearest = Infinity;
  for (const reading of readings) nearest = Math.min(nearest, distanceOf(reading));
  return nearest;
}

function choose(outcomes: readonly Outcome[]): Outcome | undefined {
  let first: ZonedInstant | undefined;
  for (const outcome of outcomes) {
    if (!('time' in outcome)) continue;
    first ??= outcome;
    if (outcome.time !== first.time)
      return { problem: `The text has two readings: ${describe(first)} and ${describe(outcome)}`, index: 0 };
  }
  return first ?? outcomes[0];
}

function outcomeOf(settings: DateSettings, text: string): Outcome {
  const { layout, zone, options } = settings;
  const reference = new ZonedFields(settings.instantOf(options.referenceDate ?? Date.now()), zone, layout.system);
  const iso = readIsoDateTime(text.trim());
  if (iso !== undefined) return typeof iso === 'number' ? choose(instantsAt(settings, undefined, iso))! : iso;

  // Whatever a narrow search leaves out has a distance of 1 or more.
  let question = new Question(settings, text, reference, true);
  let readings = readingsOf(question);
  if (nearestDistance(readings) >= 1)
    readings = readingsOf((question = new Question(settings, text, reference, false)));
  // Only the nearest readings count, even if they are flawed: a text is never reordered to make a date fit.
  const nearest = nearestDistance(readings);
  const outcomes: Outcome[] = [];
  for (const reading of readings) if (distanceOf(reading) === nearest) outcomes.push(...outcomesOf(question, reading));
  return choose(outcomes) ?? explain(question);
}

export function answer(settings: DateSettings, text: string): ZonedInstant {
  if (checkString(text, 'text').length > LONGEST_TEXT)
    throw new ParseError('The text is too long to be a date', text, LONGEST_TEXT);
  const outcome = outcomeOf(settings, text);
  if ('time' in outcome) return outcome;
  throw new ParseError(outcome.problem, text, outcome.index);
}
