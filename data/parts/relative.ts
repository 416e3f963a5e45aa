// The part `relative`.
import type { RelativeData, UnitData } from '../../src/relative/relative-data.js';
import { RelativeDateTimeUnit } from '../../src/relative/relative-enums.js';
import { languageOf, likelySubtags, localeFile, supplemental, type Table } from '../lib/cldr.js';
import { changedEntries, pluralForms } from '../lib/numbers.js';
import { localePacks, type Pack } from '../lib/pack.js';

type Field = Table & Record<`relativeTime-type-${'past' | 'future'}`, Table>;

interface CalendarFile {
  days: { 'stand-alone': Table<Table> };
  dateTimeFormats: Table;
  'dateTimeFormats-atTime': { standard: Table };
}

/** For each style: the suffix of its fields, and the width of its weekday names. */
const STYLES = { long: ['', 'wide'], short: ['-short', 'short'], narrow: ['-narrow', 'narrow'] } as const;
const CALENDARS = supplemental<{ calendarPreferenceData: Table<string[]> }>(
  'calendarPreferenceData',
).calendarPreferenceData;

function calendarFile(locale: string, name: string): CalendarFile {
  return localeFile<{ dates: { calendars: Table<CalendarFile> } }>('cldr-dates-full', locale, `ca-${name}`).dates
    .calendars[name]!;
}

function unitData(field: Field, name: string | undefined): UnitData {
  return {
    'last-2': field['relative-type--2'],
    last: field['relative-type--1'],
    this: field['relative-type-0'],
    next: field['relative-type-1'],
    'next-2': field['relative-type-2'],
    plain: name,
    past: pluralForms(field['relativeTime-type-past'], 'relativeTimePattern'),
    future: pluralForms(field['relativeTime-type-future'], 'relativeTimePattern'),
  };
}

function relative(locale: string): RelativeData {
  const { fields } = localeFile<{ dates: { fields: Table<Field> } }>('cldr-dates-full', locale, 'dateFields').dates;
  const gregorian = calendarFile(locale, 'gregorian');
  const wording = (unit: string, style: keyof typeof STYLES): UnitData => {
    const [suffix, width] = STYLES[style];
    const weekday = unit !== 'day' && unit.endsWith('day') ? unit.slice(0, 3) : undefined;
    const field = fields[(weekday ?? unit) + suffix]!;
    if (weekday) return unitData(field, gregorian.days['stand-alone'][width]![weekday]);
    // No AbsoluteUnit names seconds.
    const name = unit === 'second' ? undefined : field.displayName;
    return unitData(field, languageOf(locale) === 'en' ? name?.toLowerCase() : name);
  };
  const table = (style: keyof typeof STYLES, base?: keyof typeof STYLES): Table<UnitData> => {
    const units = Object.values(RelativeDateTimeUnit).map((unit): [string, UnitData] => [
      unit,
      changedEntries(wording(unit, style), base ? wording(unit, base) : {}),
    ]);
    return Object.fromEntries(units.filter(([, data]) => Object.keys(data).length));
  };

  const atTime = gregorian['dateTimeFormats-atTime'].standard.medium!;
  const other = calendarFile(locale, 'generic').dateTimeFormats.medium!;
  const isGregorian = (CALENDARS[likelySubtags(locale).region]?.[0] ?? 'gregorian') === 'gregorian';
  return {
    long: table('long'),
    short: table('short', 'long'),
    narrow: table('narrow', 'short'),
    glue: [isGregorian ? atTime : other, atTime, other],
  };
}

export default function compile(): Pack[] {
  return localePacks({
    name: 'relative',
    compile: relative,
    needs: (id) => [`locale/${id}/basics`, `locale/${id}/plurals`],
  });
}
