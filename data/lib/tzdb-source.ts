// Reads tzdata.zi, the whole tz database in the format that the manual of zic describes. Times are in seconds.
import { readFileSync } from 'node:fs';

export const TZDATA_FILE = new URL('../tzdb/tzdata.zi', import.meta.url);

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** The clock on which a time is given. */
export type Clock = 'wall' | 'standard' | 'utc';
const CLOCKS: Readonly<Record<string, Clock>> = { '': 'wall', w: 'wall', s: 'standard', u: 'utc', g: 'utc', z: 'utc' };

/** A time in any year, such as 02:00 on the last Sunday of March. */
export interface TimeOfYear {
  /** The month, from 0, and the earliest day that is allowed. A day below 1 counts back into the month before. */
  readonly month: number;
  readonly day: number;
  /** The weekday to wait for from that day on (Sunday is 0), or -1 for none. */
  readonly weekday: number;
  readonly seconds: number;
  readonly clock: Clock;
}

export interface Rule {
  readonly firstYear: number;
  /** Infinity for a rule without end. */
  readonly lastYear: number;
  readonly at: TimeOfYear;
  readonly saving: number;
  /** What stands for `%s` in an abbreviation, as the `D` of `EDT`. */
  readonly letters: string;
}

/** One stretch of a zone's history. */
export interface ZoneLine {
  readonly raw: number;
  readonly rules: readonly Rule[];
  /** The saving of a line that has no rules. */
  readonly fixedSaving: number;
  /** The pattern of its abbreviations: `E%sT`, `GMT/BST`, `JST`, or `%z` for the offset in digits. */
  readonly format: string;
  /** Absent in a zone's last line. */
  readonly until?: { readonly year: number; readonly at: TimeOfYear };
}

export interface TzdbSource {
  readonly version: string;
  readonly zones: ReadonlyMap<string, readonly ZoneLine[]>;
  /** For each link, the id that it stands for. */
  readonly links: ReadonlyMap<string, string>;
}

function unreadable(what: string, text: string | undefined): never {
  throw new Error(`Cannot read "${text}" in tzdata.zi as ${what}`);
}

/** The file shortens each name as far as it stays unique. */
function indexOfName(names: readonly string[], start: string): number {
  const matches = names.filter((name) => name.startsWith(start));
  return matches.length === 1 ? names.indexOf(matches[0]!) : unreadable(`one of ${names.join(', ')}`, start);
}

const readInteger = (text = ''): number => (/^\d+$/.test(text) ? Number(text) : unreadable('a number', text));

function readSeconds(text = ''): number {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^(-?)(\d+)(?::(\d+))?(?::(\d+))?$/.exec(text) ?? unreadable('a time', text);
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign ? 0 - size : size;
}

/** Reads `5`, `lastSu`, `Su>=8` or `Su<=25`. */
function readDay(month: number, text: string): Pick<TimeOfYear, 'month' | 'day' | 'weekday'> {
  if (text.startsWith('last')) return { month: month + 1, day: -6, weekday: indexOfName(WEEKDAYS, text.slice(4)) };
  const [, weekday, relation, day] = /^(\w+)([<>]=)(\d+)$/.exec(text) ?? [];
  if (!weekday) return { month, day: readInteger(text), weekday: -1 };
  return { month, day: Number(day) - (relation === '<=' ? 6 : 0), weekday: indexOfName(WEEKDAYS, weekday) };
}

function readTimeOfYear([month = 'January', day = '1', time = '0']: readonly string[]): TimeOfYear {
  const suffix = /[a-z]?$/.exec(time)![0];
  return {
    ...readDay(indexOfName(MONTHS, month), day),
    seconds: readSeconds(time.slice(0, time.length - suffix.length)),
    clock: CLOCKS[suffix] ?? unreadable('a time', time),
  };
}

function readRule([from, to = '', , ...rest]: readonly string[]): Rule {
  const firstYear = readInteger(from);
  const lastYear = 'only'.startsWith(to) ? firstYear : 'maximum'.startsWith(to) ? Infinity : readInteger(to);
  const letters = rest[4]?.replace('-', '') ?? unreadable('a rule', rest.join(' '));
  return { firstYear, lastYear, at: readTimeOfYear(rest), saving: readSeconds(rest[3]), letters };
}

function readZoneLine(fields: readonly string[], ruleSets: ReadonlyMap<string, readonly Rule[]>): ZoneLine {
  const [offset, rulesOrSaving = '', format = '', year, ...timeOfYear] = fields;
  const rules = ruleSets.get(rulesOrSaving);
  return {
    raw: readSeconds(offset),
    rules: rules ?? [],
    fixedSaving: rules || rulesOrSaving === '-' ? 0 : readSeconds(rulesOrSaving),
    format,
    until: year === undefined ? undefined : { year: readInteger(year), at: readTimeOfYear(timeOfYear) },
  };
}

/** Throws at anything that it does not understand, so that a new release is never read in part. */
export function parseTzdb(text: string): TzdbSource {
  const version = /^# version (\d{4}[a-z]+)/.exec(text)?.[1] ?? unreadable('the version', text.split('\n')[0]);
  const rows = text
    .split('\n')
    .map((row) => row.replace(/#.*/, '').trim())
    .filter(Boolean)
    .map((row) => row.split(/\s+/));

  const ruleSets = new Map<string, Rule[]>();
  for (const [kind, name = '', ...fields] of rows) {
    if (kind === 'R') ruleSets.set(name, [...(ruleSets.get(name) ?? []), readRule(fields)]);
  }

  const zones = new Map<string, ZoneLine[]>();
  const links = new Map<string, string>();
  let lines: ZoneLine[] = [];
  for (const row of rows) {
    const [kind, name = '', ...fields] = row;
    if (lines.at(-1)?.until) {
      lines.push(readZoneLine(row, ruleSets));
    } else if (kind === 'Z') {
      lines = [readZoneLine(fields, ruleSets)];
      zones.set(name, lines);
    } else if (kind === 'L' && fields[0]) {
      links.set(fields[0], name);
    } else if (kind !== 'R') {
      unreadable('a rule, a zone or a link', row.join(' '));
    }
  }
  if (lines.at(-1)?.until) throw new Error('tzdata.zi ends in the middle of a zone');
  return { version, zones, links };
}

export const readTzdb = (file: URL | string = TZDATA_FILE): TzdbSource => parseTzdb(readFileSync(file, 'utf8'));
