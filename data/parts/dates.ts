// The part `dates`, and the hour cycle of each region.
import { FIELDS, type PatternField } from '../../src/pattern/fields.js';
import type { DatesPack, HourCyclePack } from '../../src/pattern/packs/pack-types.js';
import { nameLists, rawCalendar, wholeCalendar } from '../calendars/from-package.js';
import { numberingPacks } from '../calendars/needs.js';
import { withFinalPatterns } from '../calendars/patterns.js';
import { byWidth } from '../calendars/shapes.js';
import {
  CALENDAR_PREFERENCES,
  ancestry,
  capitalizationBits,
  hasLocaleFile,
  parentOf,
  likelySubtags,
  localeFile,
  ROOT,
  supplemental,
  type Table,
} from '../lib/cldr.js';
import { ordinalDays } from '../lib/ordinal-days.js';
import { differenceOf, localePacks, type Pack } from '../lib/pack.js';

/** CLDR's keys for the display names of fields, where they differ from the field's own name. */
const NAME_KEYS: Partial<Record<PatternField, string>> = {
  'week-of-year': 'week',
  'week-of-month': 'weekOfMonth',
  'day-of-year': 'dayOfYear',
  'day-of-week-in-month': 'weekdayOfMonth',
};
const NAMED_FIELDS = FIELDS.filter((field) => field !== 'fractional-second');
const USAGES = `era-abbr era-name era-narrow month-format-except-narrow month-standalone-except-narrow month-narrow
  day-format-except-narrow day-standalone-except-narrow day-narrow metazone-long metazone-short`;

type PeriodRules = Table<{ _at?: string; _from?: string; _before?: string }>;
const PERIOD_RULES = supplemental<{ dayPeriodRuleSet: Table<PeriodRules> }>('dayPeriods').dayPeriodRuleSet;

/** Day period rules pass down by dropping subtags, not by CLDR's parents: `zh-Hant` has those of `zh`. */
function periodRules(locale: string): PeriodRules | undefined {
  if (!locale || locale === ROOT) return undefined;
  return PERIOD_RULES[locale] ?? periodRules(locale.split('-').slice(0, -1).join('-'));
}

function periodOfHour(rules: PeriodRules): string[] {
  const periods: string[] = [];
  for (const [period, { _from, _before }] of Object.entries(rules)) {
    if (!_from || !_before) continue;
    const [from, before] = [parseInt(_from), parseInt(_before)];
    for (let hour = from; hour < (before > from ? before : before + 24); hour++) periods[hour % 24] = period;
  }
  return periods;
}

/** For names in dates, ICU reads only the entries of the nearest ancestor that changes any context transform. */
function capitalization(locale: string): Table<number> {
  const transforms = (id: string | undefined): Table<Table> =>
    id && hasLocaleFile('cldr-misc-full', id, 'contextTransforms')
      ? localeFile<{ contextTransforms: Table<Table> }>('cldr-misc-full', id, 'contextTransforms').contextTransforms
      : {};
  const changed = ancestry(locale)
    .map((id) =>
      Object.keys(differenceOf(transforms(id), transforms(parentOf(id)))).filter((usage) => usage in transforms(id)),
    )
    .find((usages) => usages.length);
  const usages = [...USAGES.split(/\s+/).filter((usage) => changed?.includes(usage)), 'relative'];
  return Object.fromEntries(
    usages.map((usage) => [usage, capitalizationBits(locale, usage)] as const).filter(([, bits]) => bits),
  );
}

function compileDates(locale: string): DatesPack {
  const { days, quarters, dayPeriods } = rawCalendar('gregorian', locale);
  const { fields } = localeFile<{ dates: { fields: Table<Table> } }>('cldr-dates-full', locale, 'dateFields').dates;
  const fieldNames = (suffix: string): Table =>
    Object.fromEntries(
      NAMED_FIELDS.map((field) => [field, fields[(NAME_KEYS[field] ?? field) + suffix]!.displayName!]),
    );
  const rules = periodRules(locale);
  return {
    gregorian: withFinalPatterns(wholeCalendar('gregorian', locale)),
    weekdays: nameLists(days),
    quarters: nameLists(quarters),
    dayPeriods: byWidth(dayPeriods.format!.abbreviated!, dayPeriods.format!.wide, dayPeriods.format!.narrow),
    periodOfHour: rules && periodOfHour(rules),
    hasNoon: rules?.noon && true,
    fieldNames: byWidth(fieldNames('-short'), fieldNames(''), fieldNames('-narrow')),
    relativeDays: Object.fromEntries(
      Object.entries(fields.day!)
        .filter(([key]) => /^relative-type--?\d$/.test(key))
        .map(([key, word]) => [key.slice('relative-type-'.length), word]),
    ),
    ordinalDays: ordinalDays(locale),
    capitalization: capitalization(locale),
    region: locale === ROOT ? '001' : likelySubtags(locale).region,
  };
}

function hourCycles(): HourCyclePack {
  const cycles: Table = {};
  const { timeData } = supplemental<{ timeData: Table<{ _preferred: string; _allowed: string }> }>('timeData');
  const cycleOf = (place = ''): string => {
    const { _preferred = 'H', _allowed = 'H' } = timeData[place] ?? {};
    return _preferred + _allowed.split(' ')[0]!;
  };
  for (const place of Object.keys(timeData).sort()) {
    const cycle = cycleOf(place);
    if (cycle !== cycleOf(place.split('-')[1])) cycles[cycle] = `${cycles[cycle] ?? ' '}${place} `;
  }
  return cycles;
}

function needs(locale: string, { gregorian, region }: DatesPack): string[] {
  const calendar = CALENDAR_PREFERENCES[region]?.[0]?.split('-')[0] ?? 'gregorian';
  return [...(calendar === 'gregorian' ? [] : [`locale/${locale}/${calendar}`]), ...numberingPacks(gregorian)];
}

/** A pattern of the root's is never chosen where the language has one for the same skeleton. */
function withoutRoot(data: DatesPack): DatesPack {
  const { 0: root, ...own } = data.gregorian.availableFormats;
  const kept = Object.entries(root!).filter(([skeleton]) => !own[1]?.[skeleton]);
  return { ...data, gregorian: { ...data.gregorian, availableFormats: { 0: Object.fromEntries(kept), ...own } } };
}

export default function compile(): Pack[] {
  return [
    ...localePacks({ name: 'dates', compile: compileDates, needs, withoutRoot }),
    { key: 'hour-cycles', data: hourCycles() },
  ];
}
