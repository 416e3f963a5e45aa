// Turns the arguments of DateFormat's factories into settings, which are cached for each locale.
import type { Calendar } from '../../calendar/calendar.js';
import { checkOneOf, illegal } from '../../core/arguments.js';
import { BoundedCache, memoize } from '../../core/cache.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { calendarTypeOf, DATES } from '../../pattern/packs/calendar-data.js';
import type { DateStyle } from '../../pattern/styles.js';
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

type SettingsCache = BoundedCache<string, DateSettings>;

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
const CACHED_FORMATS = 64;
/** A compiled pattern near the limit of length takes megabytes, so a count alone would not bound the cache. */
const LONGEST_CACHED_PATTERN = 200;

/** For all locales together, since a full cache in each of many locales would take hundreds of megabytes. */
const CACHED_IN_ALL = 2048;

const emptyCaches = (): { styles: DateSettings[] } & Record<'skeletons' | 'patterns' | 'options', SettingsCache> => ({
  styles: [],
  skeletons: new BoundedCache(CACHED_FORMATS),
  patterns: new BoundedCache(CACHED_FORMATS),
  options: new BoundedCache(CACHED_FORMATS),
});
export let cachesOf = /* @__PURE__ */ memoize(emptyCaches);
let cachedCount = 0;

export function remember(cache: SettingsCache, key: string, settings: DateSettings): DateSettings {
  cachedCount++;
  if (cachedCount % CACHED_IN_ALL === 0) cachesOf = memoize(emptyCaches);
  return cache.set(key, settings);
}

export function newSettings(locale: ResolvedLocale, recipe: Recipe, calendar?: Calendar): DateSettings {
  const settings = new DateSettings(makeLayout(localeChoices(locale, recipe, calendar && calendarTypeOf(calendar))));
  if (calendar) return settings.withCalendar(calendar);
  // A zone that the locale names is looked up now, so that an unknown one is refused at once.
  return locale.keywords.has('tz') ? settings.withZone(settings.zone) : settings;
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
  const locale = DATES.resolve(input as LocaleInput);
  if (calendar) return newSettings(locale, stylesOf(date, time), calendar);
  const { styles } = cachesOf(locale);
  const key = date * STYLE_NAMES.length + time;
  return (styles[key] ??= newSettings(locale, stylesOf(date, time)));
}

export function skeletonSettings(
  calendar: Calendar | undefined,
  skeleton: string,
  input: LocaleInput | undefined,
): DateSettings {
  const locale = DATES.resolve(input);
  if (calendar) return newSettings(locale, { skeleton }, calendar);
  const { skeletons } = cachesOf(locale);
  return skeletons.get(skeleton) ?? remember(skeletons, skeleton, newSettings(locale, { skeleton }));
}

export function patternSettings(pattern: string, input: LocaleInput | undefined): DateSettings {
  const locale = DATES.resolve(input);
  if (pattern?.length > LONGEST_CACHED_PATTERN) return newSettings(locale, { pattern });
  const { patterns } = cachesOf(locale);
  return patterns.get(pattern) ?? remember(patterns, pattern, newSettings(locale, { pattern }));
}
