// Corrects and files a calendar's patterns, from either source.
import type { PatternField } from '../../src/pattern/fields.js';
import type { CalendarPack } from '../../src/pattern/packs/pack-types.js';
import { fieldLetters, mapFields } from '../../src/pattern/tokens.js';
import type { Table } from '../lib/cldr.js';

/** By CLDR's key for the append item. */
const APPENDED_FIELDS: Table<PatternField> = {
  Era: 'era',
  Year: 'year',
  Quarter: 'quarter',
  Month: 'month',
  Week: 'week-of-year',
  'Day-Of-Week': 'weekday',
  Day: 'day',
  Hour: 'hour',
  Minute: 'minute',
  Second: 'second',
  Timezone: 'zone',
};

function mapValues<Value>(table: Table<Value>, convert: (value: Value) => Value): Table<Value> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, convert(value)]));
}

/** The year of the week without a week is a slip for the year. Around New Year it would show the wrong one. */
function withPlainYear(pattern: string): string {
  if (!pattern.includes('Y') || fieldLetters(pattern).includes('w')) return pattern;
  return mapFields(pattern, ({ source }) => source.replaceAll('Y', 'y'));
}

/** From the largest, each difference between dates with the letters that show its field. */
const DATE_FIELDS = [
  ['G', /G/],
  ['y', /[yY]/],
  ['M', /[ML]/],
  ['d', /d/],
] as const;

/**
 * A few patterns show a field for one end only, although the ends may differ in it: "4 – 9 Sep" from July to September.
 * The pattern for the next larger difference stands in. Where there is none, both ends are written in full.
 */
function mendedIntervals(patterns: Table): Table {
  const mended: Record<string, string | undefined> = { ...patterns };
  let larger: string | undefined;
  DATE_FIELDS.forEach(([difference], index) => {
    const letters = fieldLetters(patterns[difference] ?? '');
    const isShownOnce = ([, field]: (typeof DATE_FIELDS)[number]): boolean =>
      letters.filter((letter) => field.test(letter)).length === 1;
    if (!DATE_FIELDS.slice(index).some(isShownOnce)) larger = patterns[difference];
    else mended[difference] = larger;
  });
  // From the morning to the afternoon, "9:00 – 3:05 PM" lacks its AM.
  mended.a &&= mended.a.replace(/^([hK][hKm:.]*)(\P{L}+)\1(\sa+)/u, '$1$3$2$1$3');
  return Object.fromEntries(Object.entries(mended).filter(([, pattern]) => pattern)) as Table;
}

/** Mends the interval patterns of each skeleton. It comes before any difference is taken, as it may remove one. */
export function withBothEnds(intervalFormats: Table<Table>): Table<Table> {
  return mapValues(intervalFormats, mendedIntervals);
}

/** Corrects the years of the patterns, and files the append items by field. */
export function withFinalPatterns<Pack extends CalendarPack>(pack: Pack): Pack {
  const { dateFormats, availableFormats, intervalFormats, appendItems } = pack;
  const corrected = (tables: Table<Table>): Table<Table> =>
    mapValues(tables, (table) => mapValues(table, withPlainYear));
  return {
    ...pack,
    ...(dateFormats && {
      dateFormats: dateFormats.map((style) =>
        typeof style === 'string' ? withPlainYear(style) : [withPlainYear(style[0]), style[1]],
      ),
    }),
    ...(availableFormats && { availableFormats: corrected(availableFormats) }),
    ...(intervalFormats && { intervalFormats: corrected(intervalFormats) }),
    ...(appendItems && {
      appendItems: Object.fromEntries(
        Object.entries(APPENDED_FIELDS)
          .map(([key, field]) => [field, appendItems[key]])
          .filter(([, item]) => item),
      ),
    }),
  };
}
