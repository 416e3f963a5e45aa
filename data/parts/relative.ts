// The part `relative`.
import { pluralForm, type PluralForms } from '../../src/number/plural/plural-select.js';
import { NAME, RELATIVE_STYLES, type RelativeData, type RelativeStyle } from '../../src/relative/relative-data.js';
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
import { pluralForms } from '../lib/numbers.js';
import { localePacks, type Pack } from '../lib/pack.js';
import { pluralDescription } from '../lib/plural-rules.js';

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

/** A unit's rows as `RelativeData` holds them, from all its fields in each style. */
function shortened(rows: readonly (readonly string[])[]): string[] {
  const clash = rows.flat().find((text) => /~|\{[^0]/.test(text));
  if (clash) throw new Error(`A row of relative times cannot hold ${JSON.stringify(clash)}.`);
  const changes = rows.map((row, index) => row.map((text, i) => (text === rows[index - 1]?.[i] ? '' : text)));
  const names = changes.slice(0, 2).map((row) => row[NAME]!);
  // A name of one letter would save nothing, and one with a digit could be a piece of a place.
  const withPlaces = (text: string): string =>
    names.reduce((each, name, i) => (/^[^\d{}]{2,}$/.test(name) ? each.replaceAll(name, `{${i + 1}}`) : each), text);
  return changes.map((row, index) => {
    const text = row.map((field, i) => (i === NAME ? field : withPlaces(field))).join('~');
    // The first row tells how many fields there are.
    return index ? text.replace(/~+$/, '') : text;
  });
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

/** The counts without a direction. The narrow ones are for the labels `mini`. */
function durations(locale: string): Record<RelativeStyle, Table<PluralForms>> {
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
  return { long, short, narrow: mini };
}

/** CLDR quotes the words of a joining pattern, since dates use it as a date pattern. Here it joins finished texts. */
function unquoted(pattern: string): string {
  return pattern.replace(/'('?)/g, '$1');
}

function relative(locale: string): RelativeData {
  const { fields } = localeFile<{ dates: { fields: Table<Field> } }>('cldr-dates-full', locale, 'dateFields').dates;
  const gregorian = calendarFile(locale, 'gregorian');
  const categories = [...pluralDescription(locale, 'cardinal').rules.map(([keyword]) => keyword), 'other'];
  const joined = (forms: PluralForms | undefined): string => {
    const texts = forms ? categories.map((category) => pluralForm(forms, category)) : [];
    if (texts.join().includes('|')) throw new Error(`A plural form of ${locale} has a "|".`);
    return texts.join('|');
  };
  const counts = durations(locale);
  const row = (unit: string, style: RelativeStyle): string[] => {
    const [suffix, width] = STYLES[style];
    const weekday = unit !== 'day' && unit.endsWith('day') ? unit.slice(0, 3) : undefined;
    const field = fields[(weekday ?? unit) + suffix]!;
    // No AbsoluteUnit names seconds.
    let name = unit === 'second' ? undefined : field.displayName;
    if (weekday) name = gregorian.days['stand-alone'][width]![weekday];
    else if (languageOf(locale) === 'en') name = name?.toLowerCase();
    return [
      ...[-2, -1, 0, 1, 2].map((offset) => field[`relative-type-${offset}`] ?? ''),
      name ?? '',
      joined(pluralForms(field['relativeTime-type-past'], 'relativeTimePattern')),
      joined(pluralForms(field['relativeTime-type-future'], 'relativeTimePattern')),
      joined(counts[style][unit]),
    ];
  };
  const rows = (unit: string): string[] => shortened(RELATIVE_STYLES.map((style) => row(unit, style)));

  const atTime = gregorian['dateTimeFormats-atTime'].standard.medium!;
  const other = calendarFile(locale, 'generic').dateTimeFormats.medium!;
  const isGregorian = (CALENDAR_PREFERENCES[likelySubtags(locale).region]?.[0] ?? 'gregorian') === 'gregorian';
  return {
    units: Object.fromEntries(Object.values(RelativeDateTimeUnit).map((unit) => [unit, rows(unit)])),
    glue: [unquoted(isGregorian ? atTime : other), unquoted(atTime), unquoted(other)],
    atTime: unquoted(gregorian['dateTimeFormats-relative'].standard.long!),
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
