// Turns the lines and rules of the tz database into the periods that a zone has lived through. Times are in seconds.
import { readTzdb, type Clock, type Rule, type TimeOfYear } from './tzdb-source.js';

export const TZDB = readTzdb();

export const DAY = 86_400;

export interface Period {
  readonly start: number;
  readonly raw: number;
  readonly saving: number;
  /** Empty where the database has only the offset in digits. */
  readonly abbreviation: string;
  /** The index of the zone's line that the period belongs to. */
  readonly line: number;
  /** For a period that a rule began: the earliest day that the rule allows, and the weekday it waits for, if any. */
  readonly schedule?: { readonly earliest: number; readonly weekday: number };
}

export interface Timeline {
  /** The first starts at minus infinity. */
  readonly periods: readonly Period[];
  /** The year from which nothing applies but two rules without end. `periods` runs a year past it. */
  readonly steadyYear?: number;
}

export const yearOf = (time: number): number => new Date(time * 1000).getUTCFullYear();
export const dayStart = (year: number, month: number, day: number): number => Date.UTC(year, month, day) / 1000;

/** A time that still needs the zone's offsets to become an instant. */
interface ClockTime {
  readonly time: number;
  readonly clock: Clock;
}

const NEVER: ClockTime = { time: Infinity, clock: 'utc' };

function toUtc({ time, clock }: ClockTime, raw: number, saving: number): number {
  return clock === 'utc' ? time : time - raw - (clock === 'standard' ? 0 : saving);
}

function timeIn(
  year: number,
  { month, day, weekday, seconds, clock }: TimeOfYear,
): ClockTime & Pick<Period, 'schedule'> {
  const earliest = dayStart(year, month, day);
  const wait = weekday < 0 ? 0 : (weekday - new Date(earliest * 1000).getUTCDay() + 7) % 7;
  return { time: earliest + wait * DAY + seconds, clock, schedule: { earliest, weekday } };
}

type RuleEvent = ClockTime & Pick<Period, 'schedule'> & Pick<Rule, 'saving' | 'letters'>;

function eventsOf(rules: readonly Rule[], untilYear: number): RuleEvent[] {
  const events: RuleEvent[] = [];
  for (const { firstYear, lastYear, at, saving, letters } of rules) {
    for (let year = firstYear; year <= Math.min(lastYear, untilYear); year++) {
      events.push({ ...timeIn(year, at), saving, letters });
    }
  }
  return events.sort((a, b) => a.time - b.time);
}

function append(periods: Period[], period: Period): void {
  const [earlier, previous] = [periods.at(-2), periods.at(-1)];
  const wall = (time: number, { raw, saving }: Period): number => time + raw + saving;
  // A change that comes no later on the clock than the one before is part of it, as the manual of zic has it.
  if (earlier && previous && wall(period.start, previous) <= wall(previous.start, earlier)) {
    periods.splice(-1, 1, { ...period, start: previous.start });
  } else periods.push(period);
}

function abbreviationOf(format: string, saving: number, letters: string): string {
  const [standard = '', daylight = standard] = format.replace('%s', letters).split('/');
  const abbreviation = saving ? daylight : standard;
  return /^[a-z]+$/i.test(abbreviation) ? abbreviation : '';
}

export function timelineOf(id: string): Timeline {
  const periods: Period[] = [];
  let start = -Infinity;
  let steadyYear: number | undefined;
  TZDB.zones.get(id)!.forEach(({ raw, rules, fixedSaving, format, until }, line) => {
    const end = until ? timeIn(until.year, until.at) : NEVER;
    if (!until && rules.some(({ lastYear }) => lastYear === Infinity)) {
      const named = rules.flatMap(({ firstYear, lastYear }) => [firstYear, lastYear]);
      steadyYear = Math.max(...[...named, yearOf(start)].filter(Number.isFinite)) + 1;
    }
    let saving = fixedSaving;
    const events = eventsOf(rules, until ? yearOf(end.time) : (steadyYear ?? Infinity) + 1);
    // Until a rule applies, the letters are those of the earliest rule for standard time.
    let letters = rules.filter((rule) => !rule.saving).sort((a, b) => a.firstYear - b.firstYear)[0]?.letters ?? '';
    while (events[0] && toUtc(events[0], raw, saving) <= start) ({ saving, letters } = events.shift()!);
    append(periods, { start, raw, saving, abbreviation: abbreviationOf(format, saving, letters), line });
    for (const event of events) {
      const time = toUtc(event, raw, saving);
      if (time >= toUtc(end, raw, saving)) break;
      saving = event.saving;
      const abbreviation = abbreviationOf(format, saving, event.letters);
      append(periods, { start: time, raw, saving, abbreviation, line, schedule: event.schedule });
    }
    start = toUtc(end, raw, saving);
  });
  return { periods, steadyYear };
}
