// The options of Intl.DateTimeFormat, for `fromOptions` and for that class itself, which reads others in between.
// https://tc39.es/ecma402/#sec-createdatetimeformat
import { calendarSystem } from '../../calendar/systems.js';
import { illegal } from '../../core/arguments.js';
import { STRICT_READER, type OptionReader } from '../../core/option-reader.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { localeDigits } from '../../locale/numbering-system.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { fieldBit } from '../../pattern/fields.js';
import { HOUR_LETTERS, hourPreference, is24HourLetter } from '../../pattern/hour-cycle.js';
import { fieldsOf } from '../../pattern/skeleton.js';
import { STYLES } from '../../pattern/styles.js';
import { toTimeZone } from '../../zone/time-zone.js';
import { newSettings } from './factories.js';
import { formatCache } from './format-cache.js';
import type { Recipe } from './layout.js';
import type { DateSettings } from './date-settings.js';
import { NO_STYLE, type Styles } from './style-patterns.js';

type Options = { readonly [Name in keyof Intl.DateTimeFormatOptions]?: unknown };

/** What is to be shown: a skeleton, which is empty if no option names a field, or else styles. */
export type Fields = string | Styles;

/** The value of `hour12`, or else that of `hourCycle`. */
export type Clock = boolean | string | undefined;

export const HOUR_CYCLES = /* @__PURE__ */ Object.keys(HOUR_LETTERS);
/** In the order of how many letters a skeleton has for them. */
const WIDTHS = ['numeric', '2-digit', 'short', 'long', 'narrow'];
const NUMBERED = /* @__PURE__ */ WIDTHS.slice(0, 2);
const NAMED = /* @__PURE__ */ WIDTHS.slice(2);
export const ZONE_LETTERS: Readonly<Record<string, string>> = {
  short: 'z',
  long: 'zzzz',
  shortOffset: 'O',
  longOffset: 'OOOO',
  shortGeneric: 'v',
  longGeneric: 'vvvv',
};
const ZONE_STYLES = /* @__PURE__ */ Object.keys(ZONE_LETTERS);

export function readClock(options: Options, read: OptionReader): Clock {
  const hour12 = read.flag(options.hour12, 'hour12');
  const hourCycle = read.choice(options.hourCycle, 'hourCycle', HOUR_CYCLES);
  return hour12 ?? hourCycle;
}

/** Each option is read by its own name, since a loop over the names takes longer than writing the date. */
export function readSkeleton(options: Options, read: OptionReader): string {
  const run = (letter: string, value: unknown, name: string, allowed: string[]): string => {
    if (value === undefined) return '';
    const width = read.choice(value, name, allowed)!;
    return letter === 'B' && width === 'short' ? letter : letter.repeat(WIDTHS.indexOf(width) + 1);
  };
  const date =
    run('E', options.weekday, 'weekday', NAMED) +
    run('G', options.era, 'era', NAMED) +
    run('y', options.year, 'year', NUMBERED) +
    run('M', options.month, 'month', WIDTHS) +
    run('d', options.day, 'day', NUMBERED);
  // It must follow the hour in the skeleton, to replace the AM and PM that come with that.
  const period = run('B', options.dayPeriod, 'dayPeriod', NAMED);
  const time =
    run('j', options.hour, 'hour', NUMBERED) +
    period +
    run('m', options.minute, 'minute', NUMBERED) +
    run('s', options.second, 'second', NUMBERED);
  const given = options.fractionalSecondDigits;
  const digits = read.integer(typeof given === 'string' ? +given : given, 'fractionalSecondDigits', 1, 3);
  const zone = read.choice(options.timeZoneName, 'timeZoneName', ZONE_STYLES);
  return date + time + 'S'.repeat(digits ?? 0) + (zone ? ZONE_LETTERS[zone]! : '');
}

/** The styles if there are any, or else the skeleton. */
export function readFields(options: Options, read: OptionReader, skeleton: string): Fields {
  const date = read.choice(options.dateStyle, 'dateStyle', STYLES);
  const time = read.choice(options.timeStyle, 'timeStyle', STYLES);
  if (!date && !time) return skeleton;
  if (skeleton) throw read.conflict('options', options, 'either dateStyle and timeStyle, or options for single fields');
  // A style that is not given has the index `NO_STYLE`.
  return { dateStyle: STYLES.indexOf(date!), timeStyle: STYLES.indexOf(time!), isRelative: false };
}

/** An era or a zone is no date by itself. */
export function namesField(skeleton: string): boolean {
  return /[^GzOv]/.test(skeleton);
}

function recipeOf(fields: Fields): Recipe {
  if (typeof fields !== 'string') return fields;
  const hasDefaultFields = !namesField(fields);
  return { skeleton: hasDefaultFields ? `${fields}yMd` : fields, matchOptions: fieldBit('hour'), hasDefaultFields };
}

function withKeyword(locale: ResolvedLocale, key: string, type: string | undefined): ResolvedLocale {
  return type ? { ...locale, keywords: new Map(locale.keywords).set(key, type) } : locale;
}

function settingsWith(locale: ResolvedLocale, recipe: Recipe, clock: Clock): DateSettings {
  if (clock === undefined) return newSettings(locale, recipe);
  const { preferred } = hourPreference(locale);
  // Japan alone counts the hours of a half day from 0.
  const cycle = clock === true ? (locale.preferenceRegion === 'JP' ? 'h11' : 'h12') : clock || 'h23';
  const isRegionsCycle = clock === !is24HourLetter(preferred) || HOUR_LETTERS[cycle] === preferred;
  const inCycle = isRegionsCycle ? locale : withKeyword(locale, 'hc', cycle);
  if (!('timeStyle' in recipe) || recipe.timeStyle === NO_STYLE) return newSettings(inCycle, recipe);

  const settings = newSettings(locale, recipe);
  const usual = fieldsOf(settings.layout.pattern);
  // A locale's styles do not always have the hour cycle that its region prefers.
  if (isRegionsCycle && usual.includes(preferred)) return settings;
  // In another hour cycle, Intl makes a style anew from the fields of its usual pattern.
  return newSettings(inCycle, recipeOf(usual.replace(/[abB]/g, '').replace(/[hHkK]/g, 'j')));
}

const byOptions = /* @__PURE__ */ formatCache<DateSettings>();

/** The settings for options that have been read. They have the default zone. */
export function requestedSettings(
  locale: ResolvedLocale,
  fields: Fields,
  clock: Clock,
  calendar?: string,
  numberingSystem?: string,
): DateSettings {
  let key = typeof fields === 'string' ? fields : `${fields.dateStyle}${fields.timeStyle}`;
  if (clock !== undefined) key += clock;
  if (calendar) key += ` ${calendar}`;
  if (numberingSystem !== undefined) key += `/${numberingSystem}`;
  return byOptions(locale, key, () => {
    // This refuses a system that has no decimal digits.
    localeDigits(locale, numberingSystem);
    const chosen = withKeyword(withKeyword(locale, 'ca', calendar), 'nu', numberingSystem);
    return settingsWith(chosen, recipeOf(fields), clock);
  });
}

export function optionSettings(options: Options, input: LocaleInput | undefined): DateSettings {
  if (typeof options !== 'object' || !options) throw illegal('options', options, 'an object');
  const read = STRICT_READER;
  const { calendar, timeZone } = options as Intl.DateTimeFormatOptions;
  const settings = requestedSettings(
    DATES.resolve(input),
    readFields(options, read, readSkeleton(options, read)),
    readClock(options, read),
    calendar === undefined ? calendar : calendarSystem(calendar).type,
    read.text(options.numberingSystem, 'numberingSystem'),
  );
  return timeZone === undefined ? settings : settings.withZone(toTimeZone(timeZone));
}
