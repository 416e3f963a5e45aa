// The part `relative`.
import type { PluralForms } from '../../src/number/plural/plural-select.js';
import type { RelativeData, UnitData } from '../../src/relative/relative-data.js';
import { RelativeDateTimeUnit } from '../../src/relative/relative-enums.js';
import { UNIT_LENGTHS } from '../../src/relative/time-ago/styles.js';
import {
  CALENDAR_PREFERENCES,
  capitalizationBits,
  languageOf,
  likelySubtags,
  localeFile,
  type Table,
} from '../lib/cldr.js';
import { changedEntries, pluralForms } from '../lib/numbers.js';
import { localePacks, type Pack } from '../lib/pack.js';

type Field = Table & Record<`relativeTime-type-${'past' | 'future'}`, Table>;

interface CalendarFile {
  days: { 'stand-alone': Table<Table> };
  dateTimeFormats: Table;
  'dateTimeFormats-atTime': { standard: Table };
  'dateTimeFormats-relative': { standard: Table };
}

/** For each style: the suffix of its fields, and the width of its weekday names. */
const STYLES = { long: ['', 'wide'], short: ['-short', 'short'], narrow: ['-narrow', 'narrow'] } as const;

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

function isEnglish(locale: string): boolean {
  return languageOf(locale) === 'en' && likelySubtags(locale).script === 'Latn';
}

/** Whether a reader could take one unit for the other, as with "5m" and "5 m.". */
function collide(first: PluralForms, second: PluralForms): boolean {
  const shapes = (forms: PluralForms): string[] =>
    (typeof forms === 'string' ? [forms] : Object.values(forms)).map((text) => text.replace(/[\s.]/g, ''));
  return shapes(first).some((shape) => shapes(second).includes(shape));
}

function durations(locale: string): RelativeData['durations'] {
  const { units } = localeFile<{ units: Table<Table<Table>> }>('cldr-units-full', locale, 'units');
  const [long, short, mini] = ['long', 'short', 'narrow'].map((width): Table<PluralForms> =>
    Object.fromEntries(
      Object.keys(UNIT_LENGTHS).map((unit) => [unit, pluralForms(units[width]![`duration-${unit}`]!, 'unitPattern')!]),
    ),
  ) as [Table<PluralForms>, Table<PluralForms>, Table<PluralForms>];
  if (isEnglish(locale)) Object.assign(mini, { month: '{0}mo', year: '{0}yr' });
  for (const wider of [short, long]) {
    for (const unit of ['month', 'minute']) if (collide(mini.month!, mini.minute!)) mini[unit] = wider[unit]!;
  }
  const changed = (table: Table<PluralForms>): Table<PluralForms> => changedEntries(table, mini) as Table<PluralForms>;
  return { long: changed(long), short: changed(short), mini };
}

/** CLDR quotes the words of a joining pattern, since dates use it as a date pattern. Here it joins finished texts. */
function unquoted(pattern: string): string {
  return pattern.replace(/'('?)/g, '$1');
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
  const isGregorian = (CALENDAR_PREFERENCES[likelySubtags(locale).region]?.[0] ?? 'gregorian') === 'gregorian';
  return {
    long: table('long'),
    short: table('short', 'long'),
    narrow: table('narrow', 'short'),
    glue: [unquoted(isGregorian ? atTime : other), unquoted(atTime), unquoted(other)],
    atTime: unquoted(gregorian['dateTimeFormats-relative'].standard.long!),
    durations: durations(locale),
    moment: isEnglish(locale) ? { past: 'just now', future: 'in a moment' } : undefined,
    capitals: capitalizationBits(locale, 'relative') || undefined,
  };
}

export default function compile(): Pack[] {
  return localePacks({
    name: 'relative',
    compile: relative,
    withoutRoot: (data) => data,
  });
}
