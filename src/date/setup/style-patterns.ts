import { fillPlaces } from '../../core/template.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { bestPattern } from '../../pattern/generator/best-pattern.js';
import { calendarData, DATES } from '../../pattern/packs/calendar-data.js';
import {
  joiningTemplates,
  localeRules,
  patternOf,
  tableWithoutStyles,
} from '../../pattern/generator/generator-rules.js';
import type { StylePattern } from '../../pattern/packs/pack-types.js';
import type { DateTimeFormatType } from '../../pattern/styles.js';
import type { LayoutChoices } from './layout.js';
import { DATE_NUMBER_LETTERS, parseNumbering, TIME_NUMBER_LETTERS, type Numbering } from './numbering.js';

/** The index of a style, from 0 for full to 3 for short, or `NO_STYLE`. */
export type StyleIndex = number;
export const NO_STYLE = -1;

export interface Styles {
  readonly dateStyle: StyleIndex;
  readonly timeStyle: StyleIndex;
  /** Whether days near today are shown as words. */
  readonly isRelative: boolean;
}

const TIME_SKELETONS = ['jmmsszzzz', 'jmmssz', 'jmmss', 'jmm'];

function timeStylePattern(locale: ResolvedLocale, calendarType: string, style: StyleIndex): StylePattern {
  const { keywords, region } = locale;
  // A locale's time styles have the hour cycle of its own region built in, so any other must be made from a skeleton.
  const isOwnCycle =
    !keywords.has('hc') && !keywords.has('rg') && (region === DATES.data(locale).region || !locale.language);
  // CLDR gives every calendar but ISO 8601 the Gregorian times. ICU's copies of them lose a region's own clock.
  if (isOwnCycle)
    return calendarData(locale, calendarType === 'iso8601' ? calendarType : 'gregory').timeFormats[style]!;
  return bestPattern(localeRules(locale, calendarType, undefined, tableWithoutStyles), TIME_SKELETONS[style]!);
}

function numberingOf(pattern: StylePattern, letters: string): Numbering {
  return typeof pattern === 'string' ? {} : parseNumbering(pattern[1], letters);
}

/** As in ICU, the relative styles alone join a date and a time without a word such as "at" by default. */
export function joiningOf({ dateTimeFormatType, recipe }: LayoutChoices): DateTimeFormatType {
  return dateTimeFormatType ?? ('isRelative' in recipe && recipe.isRelative ? 'standard' : 'at-time');
}

/** `datePattern` stands in for that of the date style. */
export function stylePattern(
  choices: LayoutChoices,
  { dateStyle, timeStyle }: Styles,
  datePattern?: string,
): { pattern: string; numbering: Numbering } {
  const { locale, system } = choices;
  const data = calendarData(locale, system.type);
  const date = datePattern ?? data.dateFormats[dateStyle] ?? '';
  const time = timeStyle === NO_STYLE ? '' : timeStylePattern(locale, system.type, timeStyle);
  const template = date && time ? joiningTemplates(data, joiningOf(choices))[dateStyle]! : '{0}{1}';
  return {
    pattern: fillPlaces(template, patternOf(time), patternOf(date)),
    numbering: { ...numberingOf(date, DATE_NUMBER_LETTERS), ...numberingOf(time, TIME_NUMBER_LETTERS) },
  };
}
