// Turns the arguments of DateFormat's factories into settings, which are cached for each locale.
import type { Calendar } from '../../calendar/calendar.js';
import { calendarSettings } from '../../calendar/features.js';
import { checkOneOf, illegal } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import type { DateStyle } from '../../pattern/styles.js';
import { formatCache, type FormatCache } from './format-cache.js';
import { localeChoices, makeLayout, type Recipe } from './layout.js';
import { DateSettings, isCalendar } from './date-settings.js';
import { NO_STYLE, type Styles } from './style-patterns.js';

/**
 * A date style that shows the days around today as words.
 *
 * @example
 * ```ts
 * DateFormat.getDateInstance(DateFormat.RELATIVE_MEDIUM, 'en').format(Date.now()); // "today"
 * ```
 */
export type RelativeDateStyle = `relative-${DateStyle}`;

/** Any of {@link DateFormat}'s style constants. */
export type DateFormatStyle = DateStyle | RelativeDateStyle | 'none';

const STYLE_NAMES: readonly DateFormatStyle[] = [
  'none',
  'full',
  'long',
  'medium',
  'short',
  'relative-full',
  'relative-long',
  'relative-medium',
  'relative-short',
];
const FIRST_RELATIVE = 5;

const byStyles = /* @__PURE__ */ formatCache<DateSettings>();
const bySkeleton = /* @__PURE__ */ formatCache<DateSettings>();
const byPattern = /* @__PURE__ */ formatCache<DateSettings>();
/** What owns a locale's cached formats in a calendar system that was given. */
const ownerOf = /* @__PURE__ */ memoize(() => memoize(() => ({})));

export function newSettings(locale: ResolvedLocale, recipe: Recipe, calendarType?: string): DateSettings {
  const settings = new DateSettings(makeLayout(localeChoices(locale, recipe, calendarType)));
  // A zone that the locale names is looked up now, so that an unknown one is refused at once.
  return !calendarType && locale.keywords.has('tz') ? settings.withZone(settings.zone) : settings;
}

export function cachedSettings(
  cache: FormatCache<DateSettings>,
  key: unknown,
  recipe: Recipe,
  locale: ResolvedLocale,
  calendar?: Calendar,
): DateSettings {
  const system = calendar && calendarSettings(calendar).system;
  const settings = cache(system ? ownerOf(locale)(system) : locale, key, () =>
    newSettings(locale, recipe, system?.type),
  );
  return calendar ? settings.withCalendar(calendar) : settings;
}

/** The index in `STYLE_NAMES`, which is 0 for `NONE`. */
function styleNumber(style: unknown): number {
  const number = STYLE_NAMES.indexOf(style as DateFormatStyle);
  if (number < 0) checkOneOf(style, STYLE_NAMES, 'style');
  return number;
}

function stylesOf(date: number, time: number): Styles {
  const index = (style: number): number => (style ? (style - 1) % 4 : NO_STYLE);
  return { dateStyle: index(date), timeStyle: index(time), isRelative: date >= FIRST_RELATIVE };
}

/** Takes off the Calendar that may lead a factory's arguments. */
export function takeCalendar(args: unknown[]): Calendar | undefined {
  return isCalendar(args[0]) ? (args.shift() as Calendar) : undefined;
}

export function styleSettings(
  calendar: Calendar | undefined,
  dateStyle: unknown,
  timeStyle: unknown,
  input: unknown,
): DateSettings {
  const date = styleNumber(dateStyle);
  const time = styleNumber(timeStyle);
  if (!date && !time) throw illegal('time style', timeStyle, 'a style other than NONE, since the date style is NONE');
  return cachedSettings(
    byStyles,
    date * STYLE_NAMES.length + time,
    stylesOf(date, time),
    DATES.resolve(input as LocaleInput),
    calendar,
  );
}

export function skeletonSettings(
  calendar: Calendar | undefined,
  skeleton: string,
  input: LocaleInput | undefined,
): DateSettings {
  return cachedSettings(bySkeleton, skeleton, { skeleton }, DATES.resolve(input), calendar);
}

export function patternSettings(pattern: string, locale: ResolvedLocale): DateSettings {
  return cachedSettings(byPattern, pattern, { pattern }, locale);
}
