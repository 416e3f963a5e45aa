// Counts the units between two dates on a zone's calendar, with the results of Temporal's `until`.
// https://tc39.es/proposal-temporal/#sec-temporal-differencezoneddatetimewithrounding
import type { CalendarSystem } from '../../calendar/calendar-system.js';
import { readDate, toInstant, type DateInput } from '../../zone/date-input.js';
import type { WallTime } from '../../zone/input/wall-fields.js';
import type { OffsetSource } from '../../zone/wall-time.js';
import { DAY, HOUR, noCounts, SECOND, WEEK, type Duration } from '../duration.js';
import { checkMillis, countMillis, millisIn, spreadMillis } from './millis.js';
import { lastAllowedUnit, roundsUp, type Precision } from './precision.js';
import { Timeline } from './timeline.js';

const NO_ZONE: OffsetSource = { getOffset: () => 0 };

/** The counts down to `unit`, with `added` more of that one. */
function cutAt(counts: readonly number[], unit: number, added = 0): number[] {
  const cut = noCounts();
  for (let each = 0; each <= unit; each++) cut[each] = counts[each]!;
  cut[unit]! += added;
  return cut;
}

/** Turns counts that have been rounded up to a whole larger unit, such as 31 days, into that unit. */
function carry(timeline: Timeline, counts: number[], from: number, reached: number, first: number): number[] {
  for (let unit = from - 1; unit >= first; unit--) {
    if (unit === WEEK && first !== WEEK) continue;
    const larger = cutAt(counts, unit, 1);
    if (timeline.beyond(larger, reached) < 0) break;
    counts = larger;
  }
  return counts;
}

/** Rounds to days or a larger unit, by how far `end` lies into the very day or month at hand. */
function roundDate(timeline: Timeline, exact: number[], end: number, unit: number, precision: Precision): number[] {
  const restAfter = (added: number): number => timeline.beyond(cutAt(exact, unit, added), end);
  // A month that ends early, for want of the start's day, is complete here.
  let added = Number(restAfter(1) >= 0);
  const rest = restAfter(added);
  if (roundsUp(precision.rounding, rest, rest - restAfter(added + 1))) added++;
  const counts = cutAt(exact, unit, added);
  if (!added || unit === WEEK) return counts;
  return carry(timeline, counts, unit, timeline.instantAfter(counts), precision.first);
}

/** Rounds to hours or a smaller unit, in a day that need not have 24 hours. */
function roundTime(timeline: Timeline, exact: number[], end: number, unit: number, precision: Precision): number[] {
  const step = millisIn(unit) * (unit === precision.finest ? precision.increment : 1);
  if (step <= 1) return exact;
  const round = (millis: number): number =>
    millis - (millis % step) + (roundsUp(precision.rounding, millis % step, step) ? step : 0);
  const nextDay = cutAt(exact, DAY, 1);
  const rest = timeline.beyond(exact, end);
  const overrun = round(rest) - (rest - timeline.beyond(nextDay, end));
  const counts = overrun < 0 ? exact : nextDay;
  spreadMillis(counts, round(overrun < 0 ? rest : overrun), HOUR);
  return overrun < 0 ? counts : carry(timeline, counts, DAY, timeline.instantAfter(counts), precision.first);
}

function countOnCalendar(timeline: Timeline, end: number, precision: Precision): [counts: number[], allowed: number] {
  const { first, finest, maximumUnits, rounding, hasWeeks } = precision;
  const counts = timeline.completedAt(end, first);
  if (hasWeeks) [counts[WEEK], counts[DAY]] = [Math.floor(counts[DAY]! / 7), counts[DAY]! % 7];
  spreadMillis(counts, timeline.beyond(counts, end), HOUR);
  const allowed = lastAllowedUnit(counts, maximumUnits);
  if (allowed < finest && rounding === 'floor') return [cutAt(counts, allowed), allowed];
  const unit = Math.min(allowed, finest);
  return [(unit <= DAY ? roundDate : roundTime)(timeline, counts, end, unit, precision), allowed];
}

const isTimeOfDay = (date: number | WallTime): date is WallTime => typeof date === 'object' && date.kind === 'time';
const isDay = (date: number | WallTime): boolean => typeof date === 'object' && date.kind !== 'date-time';

export function countBetween(
  fromInput: DateInput,
  toInput: DateInput,
  zone: OffsetSource,
  system: CalendarSystem,
  precision: Precision,
): Duration {
  const [from, to] = [readDate(fromInput), readDate(toInput)];
  if (isTimeOfDay(from) && isTimeOfDay(to)) return countMillis(to.wallMillis - from.wallMillis, precision);
  const { first, last } = precision;
  // Two days are whole days apart, even where the clocks skip midnight on one of them.
  const areDays = isDay(from) && isDay(to) && first <= DAY;
  const clocks = areDays ? NO_ZONE : zone;
  const [start, end] = [toInstant(from, clocks), toInstant(to, clocks)];
  if (first > DAY) return countMillis(checkMillis(end - start), precision);
  const [counts, allowed] = countOnCalendar(new Timeline(start, end < start ? -1 : 1, clocks, system), end, precision);
  const isNegative = end < start && counts.some(Boolean);
  return { counts, isNegative, zeroUnit: areDays ? DAY : SECOND, first, last: Math.min(allowed, last) };
}
