import { memoize } from '../../core/cache.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { localeDigits } from '../../locale/numbering-system.js';
import { calendarData, DATES } from '../packs/calendar-data.js';
import { hourPreference, type HourPreference } from '../hour-cycle.js';
import { USUAL_LETTERS } from '../fields.js';
import type { ByWidth, CalendarData, StylePattern } from '../packs/pack-types.js';
import type { DateTimeFormatType } from '../styles.js';
import { patternEntry, patternTable, type PatternTable } from './pattern-table.js';

/** All that a pattern generator knows. */
export interface GeneratorRules {
  readonly table: PatternTable;
  /** From the full style to the short one. */
  readonly dateTimeFormats: readonly string[];
  /** By field. */
  readonly appendItems: Readonly<Record<string, string>>;
  readonly fieldNames: ByWidth;
  readonly decimal: string;
  readonly hours: HourPreference;
}

export function patternOf(style: StylePattern): string {
  return typeof style === 'string' ? style : style[0];
}

function tableOf({ availableFormats }: CalendarData, stylePatterns: readonly StylePattern[]): PatternTable {
  // With a pattern for each single field, every skeleton can be put together from pieces.
  const unnamed = [...USUAL_LETTERS, ...stylePatterns].map((pattern) => patternEntry(patternOf(pattern)));
  const named = Object.values(availableFormats)
    .reverse()
    .flatMap((layer) => Object.entries(layer));
  return patternTable([
    ...unnamed.filter((entry) => entry === unnamed.find(({ baseKey }) => baseKey === entry.baseKey)),
    ...named.map(([skeleton, pattern]) => patternEntry(pattern, skeleton)),
  ]);
}

const fullTable = /* @__PURE__ */ memoize((data: CalendarData) =>
  tableOf(data, [...data.timeFormats, ...data.dateFormats]),
);

/** The table for remaking a time style in another hour cycle, in which the styles themselves must not take part. */
export const tableWithoutStyles = /* @__PURE__ */ memoize((data: CalendarData) => tableOf(data, []));

/** The templates that join a date and a time, from the full style to the short one. */
export function joiningTemplates(data: CalendarData, type?: DateTimeFormatType): readonly string[] {
  return (type !== 'standard' && data.atTimeFormats) || data.dateTimeFormats;
}

export function localeRules(
  locale: ResolvedLocale,
  calendarType: string,
  joining?: DateTimeFormatType,
  tableFor = fullTable,
): GeneratorRules {
  const data = calendarData(locale, calendarType);
  return {
    table: tableFor(data),
    dateTimeFormats: joiningTemplates(data, joining),
    appendItems: data.appendItems,
    fieldNames: DATES.data(locale).fieldNames,
    decimal: localeDigits(locale).decimal,
    hours: hourPreference(locale),
  };
}

export function emptyRules(): GeneratorRules {
  return {
    table: [],
    dateTimeFormats: new Array<string>(4).fill('{1} {0}'),
    appendItems: {},
    fieldNames: {},
    decimal: '.',
    hours: { preferred: '', allowed: 'H' },
  };
}
