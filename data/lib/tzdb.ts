// Turns the lines and rules of the tz database into the periods that a zone has lived through. Times are in seconds.
import { readFileSync } from 'node:fs';
import { readJson, type Table } from './cldr.js';

type Line = [minutesWest: string, rules: string, abbreviation: string, until: string | null];
type Clock = [hours: string, minutes: string, seconds: string, reference: string | null];
type Rule = [from: string, to: string, type: string, month: string, day: string, at: Clock, saveMinutes: string];

export const TZDB = readJson<{ version: string; zones: Table<Line[] | string>; rules: Table<Rule[]> }>(
  'tzdata',
  'timezone-data.json',
);

const LINE_ENDS = JSON.parse(readFileSync(new URL('../supplements/zone-line-ends.json', import.meta.url), 'utf8')) as {
  version: string;
  ends: Table<Table>;
};
if (LINE_ENDS.version !== TZDB.version) throw new Error('tzdata has changed: run extract-zone-line-ends.js again');

export const DAY = 86_400;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const WEEKDAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');

export interface Period {
  readonly start: number;
  readonly raw: number;
  readonly saving: number;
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

/** The zone whose lines an id uses. */
export function linkTarget(id: string): string {
  const zone = TZDB.zones[id];
  return typeof zone === 'string' ? linkTarget(zone) : id;
}

/** A time on the wall clock, on the clock of standard time (`s`) or in UTC (`u`). */
interface Reading {
  readonly time: number;
  readonly reference: string | null;
}

function toUtc({ time, reference }: Reading, raw: number, saving: number): number {
  return reference === 'u' ? time : time - raw - (reference === 's' ? 0 : saving);
}

function lineEnd(id: string, index: number, until: string | null): Reading {
  if (until === null) return { time: Infinity, reference: 'u' };
  const assumed = new Date(Number(until)).toISOString().slice(0, 19).replace('12-31T00:00:00', '01-01T00:00:00');
  const text = LINE_ENDS.ends[id]?.[index] ?? assumed;
  return { time: Date.parse(`${text.slice(0, 19)}Z`) / 1000, reference: text.slice(19) };
}

type Event = Reading & Pick<Period, 'saving' | 'schedule'>;

function eventOf([, , , monthName, dayText, [hours, minutes, seconds, reference], save]: Rule, year: number): Event {
  const month = MONTHS.indexOf(monthName);
  const [, last, weekdayName = '', relation, day] = /^(last)?([A-Z]..)?([<>]=)?(\d*)$/.exec(dayText)!;
  const earliest = last ? dayStart(year, month + 1, -6) : dayStart(year, month, +day! - (relation === '<=' ? 6 : 0));
  const weekday = WEEKDAYS.indexOf(weekdayName);
  const wait = weekday < 0 ? 0 : (weekday - new Date(earliest * 1000).getUTCDay() + 7) % 7;
  const time = earliest + wait * DAY + +hours * 3600 + +minutes * 60 + +seconds;
  return { time, reference, saving: +save * 60, schedule: { earliest, weekday } };
}

const lastYearOf = ([from, to]: Rule): number => (to === 'max' ? Infinity : Number(to === 'only' ? from : to));

function eventsOf(rules: readonly Rule[], lastYear: number): Event[] {
  const events: Event[] = [];
  for (const rule of rules) {
    for (let year = +rule[0]; year <= Math.min(lastYearOf(rule), lastYear); year++) events.push(eventOf(rule, year));
  }
  return events.sort((a, b) => a.time - b.time);
}

function fixedSaving(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /^(-?)(\d+):(\d+)$/.exec(text) ?? [];
  return (sign ? -1 : 1) * (+hours * 3600 + +minutes * 60);
}

function append(periods: Period[], period: Period): void {
  const [earlier, previous] = [periods.at(-2), periods.at(-1)];
  const wall = (time: number, { raw, saving }: Period): number => time + raw + saving;
  // A change that comes no later on the clock than the one before is part of it, as the manual of zic has it.
  if (earlier && previous && wall(period.start, previous) <= wall(previous.start, earlier)) {
    periods.splice(-1, 1, { ...period, start: previous.start });
  } else periods.push(period);
}

export function timelineOf(id: string): Timeline {
  const periods: Period[] = [];
  let start = -Infinity;
  let steadyYear: number | undefined;
  (TZDB.zones[id] as Line[]).forEach(([minutesWest, ruleName, , until], line) => {
    const raw = 0 - Math.round(+minutesWest * 60);
    const rules = TZDB.rules[ruleName] ?? [];
    const end = lineEnd(id, line, until);
    if (until === null && rules.some((rule) => lastYearOf(rule) === Infinity)) {
      const named = rules.flatMap((rule) => [+rule[0], lastYearOf(rule)]);
      steadyYear = Math.max(...[...named, yearOf(start)].filter(Number.isFinite)) + 1;
    }
    let saving = fixedSaving(ruleName);
    const events = eventsOf(rules, until === null ? (steadyYear ?? Infinity) + 1 : yearOf(end.time));
    while (events[0] && toUtc(events[0], raw, saving) <= start) saving = events.shift()!.saving;
    append(periods, { start, raw, saving, line });
    for (const event of events) {
      const time = toUtc(event, raw, saving);
      if (time >= toUtc(end, raw, saving)) break;
      saving = event.saving;
      append(periods, { start: time, raw, saving, line, schedule: event.schedule });
    }
    start = toUtc(end, raw, saving);
  });
  return { periods, steadyYear };
}
