// The last step for a calendar's patterns, from either source.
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
