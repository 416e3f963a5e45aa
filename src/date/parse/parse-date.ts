import { checkString, illegal } from '../../core/arguments.js';
import { IllegalArgumentError, ParseError } from '../../core/errors.js';
import { ParsePosition } from '../../core/parse-position.js';
import { DAY_MILLIS, MAX_TIME } from '../../core/time.js';
import { gapEnd } from '../../zone/parse/fold.js';
import { placeZoneReading, type ZonedInstant } from '../../zone/parse/zone-reading.js';
import { wallTimeToInstant } from '../../zone/wall-time.js';
import { isRelative, wordLayoutsOf } from '../setup/relative-days.js';
import type { DateSettings } from '../setup/date-settings.js';
import { readerOf, type DateReader } from './date-reader.js';
import { epochDayOf, OUT_OF_RANGE } from './resolve/day.js';
import { NO_SLOT, PERIOD, DateReading, WEEK_YEAR, YEAR, type Failure } from './reading.js';
import { timeOfDay } from './resolve/time-of-day.js';
import { DATE_PARSING } from '../features.js';
import { plainReaderOf } from './plain-reader.js';
import { twoDigitYearStart } from './resolve/years.js';

/** How often a reading may go back to try another way. The bound keeps the time linear in the text. */
const MOST_RETRIES = 64;

function instantOf(reading: DateReading, start: number): ZonedInstant | Failure {
  const { zone, options } = reading.settings;
  const millis = timeOfDay(reading);
  if (typeof millis !== 'number') return millis;
  let day: number | Failure;
  try {
    day = epochDayOf(reading, millis);
  } catch (error) {
    // A calendar that rests on a table refuses the years outside it.
    if (!(error instanceof IllegalArgumentError)) throw error;
    day = { problem: error.message, index: start };
  }
  if (typeof day !== 'number') return { problem: day.problem, index: Math.max(day.index, start) };
  const wall = day * DAY_MILLIS + millis;
  if (!(Math.abs(wall) < MAX_TIME + DAY_MILLIS)) return { problem: OUT_OF_RANGE, index: start };
  const placed = reading.zone
    ? placeZoneReading(reading.zone, wall, options.repeated, options.skipped)
    : { zone, time: wallTimeToInstant(zone, wall, options.repeated, options.skipped) };
  return Math.abs(placed.time) <= MAX_TIME ? placed : { problem: OUT_OF_RANGE, index: start };
}

/** A failure with how far the reading had come, since the one that came furthest explains the text best. */
interface Setback extends Failure {
  readonly reach: number;
}

/** Takes the best way through each step, and on failure goes back to the last step that has another. */
function search({ steps, repeats }: DateReader, reading: DateReading, needsWholeText: boolean): ZonedInstant | Setback {
  const { text, values, index: start } = reading;
  const skipsGaps = reading.settings.options.tolerance['parse-allow-whitespace'];
  // For each step that has been taken: where in the text it began, and which of its ways it took.
  const entries: number[] = [];
  const choices: number[] = [];
  let furthest: Setback | undefined;
  let at = 0;
  let choice = 0;

  for (let retries = MOST_RETRIES; ; retries--) {
    let setback: Setback | undefined;
    for (; at < steps.length; at++, choice = 0) {
      const step = steps[at]!;
      entries[at] = reading.index;
      choices[at] = choice;
      // A literal deals with the spaces before it itself, since it may begin with some.
      if (skipsGaps && !step.isLiteral) reading.index = gapEnd(text, reading.index);
      const { index } = reading;
      reading.problem = undefined;
      if (!step.read(reading, choice)) {
        setback = { problem: reading.problem ?? `Expected ${step.expected}`, index, reach: choice ? -1 : index };
        break;
      }
      if (step.slot === NO_SLOT) continue;
      if (repeats[at] && !agrees(reading, step.slot)) {
        setback = { problem: 'This disagrees with an earlier field', index, reach: reading.index };
        at++;
        break;
      }
      if (repeats[at]) continue;
      values[step.slot] = reading.value;
      reading.starts[step.slot] = index;
    }
    if (!setback) {
      const end = skipsGaps && needsWholeText ? gapEnd(text, reading.index) : reading.index;
      if (needsWholeText && end < text.length)
        setback = { problem: 'Expected the end of the text', index: end, reach: end };
      else {
        const result = instantOf(reading, start);
        if ('time' in result) return result;
        setback = { ...result, reach: Infinity };
      }
    }
    if (!furthest || setback.reach > furthest.reach) furthest = setback;

    at--;
    while (at >= 0 && !steps[at]!.hasChoices) at--;
    if (at < 0 || !retries) return furthest;
    reading.index = entries[at]!;
    choice = choices[at]! + 1;
  }
}

/** Whether a field that the pattern has twice says the same both times. */
function agrees({ values, value, settings }: DateReading, slot: number): boolean {
  const earlier = values[slot]!;
  if (earlier === value || settings.options.rollsOver) return true;
  if (slot === PERIOD) return (earlier & value) !== 0;
  // One of two years may lack its century.
  return (slot === YEAR || slot === WEEK_YEAR) && Math.min(earlier, value) === Math.max(earlier, value) % 100;
}

/** Without a position it reads the whole text, and throws where it would return `null`. */
export function parseDate(settings: DateSettings, text: string, position?: ParsePosition): ZonedInstant | null {
  checkString(text, 'text');
  if (position !== undefined && !(position instanceof ParsePosition))
    throw illegal('position', position, 'a ParsePosition');
  const { layout, options } = settings;
  const start = position?.getIndex() ?? 0;
  const layouts = [layout];
  if (isRelative(layout)) {
    // All the words for days share one pattern, whose reader knows each of them.
    const [withWord] = wordLayoutsOf(layout).values();
    if (withWord) layouts.push(withWord);
  }

  let furthest: Setback | undefined;
  for (const each of layouts) {
    const reading = new DateReading(settings, text, start);
    const result = search(readerOf(each, options.tolerance), reading, !position);
    if ('time' in result) {
      position?.setIndex(reading.index);
      return result;
    }
    if (!furthest || result.reach > furthest.reach) furthest = result;
  }
  if (!position) throw new ParseError(furthest!.problem, text, furthest!.index);
  position.setErrorIndex(furthest!.index);
  return null;
}

export function installDateParsing(): void {
  DATE_PARSING.install({ parseDate, plainReaderOf, twoDigitYearStart });
}
