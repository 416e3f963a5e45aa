// Reads a calendar from a cldr-* package.
import { isDeepStrictEqual } from 'node:util';
import type { ByForm, CalendarData, CalendarPack, StylePattern } from '../../src/pattern/packs/pack-types.js';
import { ancestry, localeFile, parentOf, type Table } from '../lib/cldr.js';
import { differenceOf } from '../lib/pack.js';
import { listHolder } from './from-supplement.js';
import { withBothEnds } from './patterns.js';
import {
  byDifference,
  byForm,
  byWidth,
  entriesNotIn,
  sortedByKey,
  withoutAlternatives,
  withoutFallbackForms,
} from './shapes.js';

type RawPattern = string | { _value: string; _numbers: string };
type RawNames = Table<Table<Table>>;

interface RawCalendar {
  months: RawNames;
  days: RawNames;
  quarters: RawNames;
  dayPeriods: RawNames;
  eras: Table<Table>;
  dateFormats: Table<RawPattern>;
  timeFormats: Table<RawPattern>;
  dateTimeFormats: { availableFormats: Table<RawPattern>; appendItems: Table; intervalFormats: Table<Table> };
  'dateTimeFormats-atTime': { standard: Table };
}

const STYLES = ['full', 'long', 'medium', 'short'];
const rawCalendars = new Map<string, RawCalendar>();

export function rawCalendar(calendar: string, locale: string): RawCalendar {
  const key = `${calendar} ${locale}`;
  if (!rawCalendars.has(key)) {
    const name = ['gregorian', 'generic'].includes(calendar) ? 'cldr-dates-full' : `cldr-cal-${calendar}-full`;
    const file = localeFile<{ dates: { calendars: Table<RawCalendar> } }>(name, locale, `ca-${calendar}`);
    rawCalendars.set(key, file.dates.calendars[calendar]!);
  }
  return rawCalendars.get(key)!;
}

const byStyle = <T>(table: object): T[] => STYLES.map((style) => (table as Table<T>)[style]!);
const stylePattern = (raw: RawPattern): StylePattern => (typeof raw === 'string' ? raw : [raw._value, raw._numbers]);

export function nameLists(raw: RawNames): ByForm<string[]> {
  return withoutFallbackForms(byForm(raw, (names) => Object.values(withoutAlternatives(names))));
}

function availableFormats(calendar: string, locale: string): Table {
  const entries = Object.entries(withoutAlternatives(rawCalendar(calendar, locale).dateTimeFormats.availableFormats))
    .map(([key, raw]) => [key.replace('-count-other', ''), typeof raw === 'string' ? raw : raw._value] as const)
    .filter(([key]) => !key.includes('-'));
  return sortedByKey(Object.fromEntries(entries));
}

function formatLayers(locale: string, formatsOf: (locale: string) => Table): Table<Table> {
  const layers = ancestry(locale)
    .reverse()
    .map((id, depth) => {
      const parent = parentOf(id);
      return [depth, entriesNotIn(formatsOf(id), parent ? formatsOf(parent) : undefined)] as const;
    });
  return Object.fromEntries(layers.filter(([, layer]) => Object.keys(layer).length));
}

/**
 * ICU keeps a calendar's date and time styles in one list, which a locale inherits whole. So outside the Gregorian
 * calendar, times come from the nearest ancestor that has styles for that calendar.
 */
function timeFormats(calendar: string, locale: string): Table<RawPattern> {
  const holder = calendar === 'gregorian' ? locale : listHolder('styles', calendar, locale);
  return holder ? rawCalendar(calendar, holder).timeFormats : timeFormats('generic', locale);
}

/** Where a calendar has no templates for a date at a time, the packages fill in others, but ICU takes the Gregorian. */
function atTimeFormats(calendar: string, locale: string): string[] | undefined {
  const holder = calendar === 'generic' ? undefined : listHolder('atTime', calendar, locale);
  return holder ? byStyle(rawCalendar(calendar, holder)['dateTimeFormats-atTime'].standard) : undefined;
}

/** All of a calendar's data in one locale. */
export function wholeCalendar(calendar: string, locale: string): CalendarData {
  const raw = rawCalendar(calendar, locale);
  const { intervalFormatFallback, ...intervals } = raw.dateTimeFormats.intervalFormats;
  const dateTimeFormats = byStyle<string>(raw.dateTimeFormats);
  return {
    eras: byWidth(raw.eras.eraAbbr!, raw.eras.eraNames, raw.eras.eraNarrow),
    months: nameLists(raw.months),
    dateFormats: byStyle<RawPattern>(raw.dateFormats).map(stylePattern),
    timeFormats: byStyle<RawPattern>(timeFormats(calendar, locale)).map(stylePattern),
    dateTimeFormats,
    atTimeFormats: atTimeFormats(calendar, locale),
    appendItems: raw.dateTimeFormats.appendItems,
    availableFormats: formatLayers(locale, (id) => availableFormats(calendar, id)),
    intervalFormats: withBothEnds(byDifference(intervals)),
    intervalFallback: intervalFormatFallback as unknown as string,
  };
}

/** What a calendar has beyond the locale's generic one. */
export function calendarOverGeneric(calendar: string, locale: string): CalendarPack {
  const whole = wholeCalendar(calendar, locale);
  const { eras, months } = whole;
  const { days } = rawCalendar(calendar, locale);
  const ownFormats = (id: string): Table =>
    entriesNotIn(availableFormats(calendar, id), availableFormats('generic', id));
  const current = ownFormats(locale);
  const stillOwn = (id: string): Table =>
    Object.fromEntries(Object.entries(ownFormats(id)).filter(([key]) => key in current));
  return {
    ...differenceOf({ ...whole }, { ...wholeCalendar('generic', locale) }),
    eras,
    months,
    weekdays: isDeepStrictEqual(days, rawCalendar('gregorian', locale).days) ? undefined : nameLists(days),
    availableFormats: formatLayers(locale, stillOwn),
  };
}
