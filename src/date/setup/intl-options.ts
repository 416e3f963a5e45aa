// https://tc39.es/ecma402/#sec-createdatetimeformat
import { calendarSystem } from '../../calendar/systems.js';
import { checkBoolean, checkOneOf, checkString, illegal } from '../../core/arguments.js';
import { BoundedCache, memoize } from '../../core/cache.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { isDecimalSystem } from '../../locale/numbering-system.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { fieldBit } from '../../pattern/fields.js';
import { HOUR_LETTERS, hourPreference, is24HourLetter } from '../../pattern/hour-cycle.js';
import { LETTERS } from '../../pattern/letters.js';
import { fieldsOf } from '../../pattern/skeleton.js';
import { styleIndexOf } from '../../pattern/styles.js';
import { fieldLetters, mapFields } from '../../pattern/tokens.js';
import { toTimeZone } from '../../zone/time-zone.js';
import { newSettings } from './factories.js';
import type { Recipe } from './layout.js';
import type { DateSettings } from './date-settings.js';
import { NO_STYLE } from './style-patterns.js';

type Options = Intl.DateTimeFormatOptions;

const named = (letter: string): Record<string, string> => ({
  short: letter.repeat(3),
  long: letter.repeat(4),
  narrow: letter.repeat(5),
});
const numbered = (letter: string): Record<string, string> => ({ numeric: letter, '2-digit': letter + letter });

/** For each option, the skeleton letters of each of its values. */
const COMPONENTS: Readonly<Record<string, Record<string, string>>> = /* @__PURE__ */ (() => ({
  era: { ...named('G'), short: 'G' },
  year: numbered('y'),
  month: { ...numbered('M'), ...named('M') },
  weekday: { ...named('E'), short: 'E' },
  day: numbered('d'),
  hour: numbered('j'),
  dayPeriod: { ...named('B'), short: 'B' },
  minute: numbered('m'),
  second: numbered('s'),
  fractionalSecondDigits: { 1: 'S', 2: 'SS', 3: 'SSS' },
  timeZoneName: {
    short: 'z',
    long: 'zzzz',
    shortOffset: 'O',
    longOffset: 'OOOO',
    shortGeneric: 'v',
    longGeneric: 'vvvv',
  },
}))();

const CACHED_FORMATS = 64;
const cacheOf = /* @__PURE__ */ memoize(() => new BoundedCache<string, DateSettings>(CACHED_FORMATS));

function recipeOf(options: Options): Recipe {
  let skeleton = '';
  for (const [name, letters] of Object.entries(COMPONENTS)) {
    const value: unknown = options[name as keyof Options];
    if (value === undefined) continue;
    const given = typeof value === 'number' ? String(value) : value;
    skeleton += letters[checkOneOf<string>(given, Object.keys(letters), name)]!;
  }
  const { dateStyle, timeStyle } = options;
  if (dateStyle === undefined && timeStyle === undefined) {
    // An era or a zone is no date by itself.
    const needsDate = fieldLetters(skeleton).every((letter) => ['era', 'zone'].includes(LETTERS[letter].field));
    return {
      skeleton: needsDate ? `${skeleton}yMd` : skeleton,
      matchOptions: fieldBit('hour'),
      hasDefaultFields: needsDate,
    };
  }
  if (skeleton) throw illegal('options', options, 'either dateStyle and timeStyle, or options for single fields');
  const index = (style: unknown): number => (style === undefined ? NO_STYLE : styleIndexOf(style));
  return { dateStyle: index(dateStyle), timeStyle: index(timeStyle), isRelative: false };
}

/** The hour cycle that the options ask for, if any. */
function hourCycleOf({ hour12, hourCycle }: Options, locale: ResolvedLocale): string | undefined {
  const cycles = Object.keys(HOUR_LETTERS);
  if (hourCycle !== undefined) checkOneOf(hourCycle, cycles, 'hourCycle');
  if (hour12 === undefined) return hourCycle;
  const { preferred } = hourPreference(locale);
  const prefers12 = !is24HourLetter(preferred);
  if (checkBoolean(hour12, 'hour12') === prefers12) return cycles.find((cycle) => HOUR_LETTERS[cycle] === preferred);
  if (!hour12) return 'h23';
  // Japan alone counts the hours of a half day from 0.
  return locale.preferenceRegion === 'JP' ? 'h11' : 'h12';
}

function keywordsOf(options: Options, locale: ResolvedLocale): [string, string][] {
  const { calendar, numberingSystem } = options;
  const cycle = hourCycleOf(options, locale);
  const keywords: [string, string][] = cycle ? [['hc', cycle]] : [];
  if (calendar !== undefined) keywords.push(['ca', calendarSystem(calendar).type]);
  if (numberingSystem === undefined) return keywords;
  if (!isDecimalSystem(checkString(numberingSystem, 'numberingSystem'))) {
    throw illegal('numberingSystem', numberingSystem, 'a decimal one, such as "latn" or "arab"');
  }
  return [...keywords, ['nu', numberingSystem]];
}

function settingsWith(locale: ResolvedLocale, recipe: Recipe, added: readonly [string, string][]): DateSettings {
  const withKeywords = (keywords: typeof added): ResolvedLocale => ({
    ...locale,
    keywords: new Map([...locale.keywords, ...keywords]),
  });
  const others = added.filter(([key]) => key !== 'hc');
  const [, cycle] = added.find(([key]) => key === 'hc') ?? [];
  const hour = cycle && HOUR_LETTERS[cycle];
  const isRegionsCycle = !hour || hour === hourPreference(locale).preferred;
  if (!hour || !('timeStyle' in recipe) || recipe.timeStyle === NO_STYLE) {
    return newSettings(withKeywords(isRegionsCycle ? others : added), recipe);
  }
  const settings = newSettings(withKeywords(others), recipe);
  const usual = fieldsOf(settings.layout.pattern);
  // A locale's styles do not always have the hour cycle that its region prefers.
  if (isRegionsCycle && usual.includes(hour)) return settings;

  // In another hour cycle, Intl makes a style anew from the fields of its usual pattern.
  const skeleton = mapFields(usual, ({ letter, count, source }) => {
    const { field } = LETTERS[letter];
    if (field === 'dayperiod') return '';
    return field === 'hour' ? 'j'.repeat(count) : source;
  });
  return newSettings(withKeywords(added), { skeleton, matchOptions: fieldBit('hour') });
}

export function optionSettings(options: Options, input: LocaleInput | undefined): DateSettings {
  if (typeof options !== 'object' || !options) throw illegal('options', options, 'an object');
  const locale = DATES.resolve(input);
  const recipe = recipeOf(options);
  const keywords = keywordsOf(options, locale);
  const key = JSON.stringify([recipe, keywords]);
  const cache = cacheOf(locale);
  const settings = cache.get(key) ?? cache.set(key, settingsWith(locale, recipe, keywords));
  return options.timeZone === undefined ? settings : settings.withZone(toTimeZone(options.timeZone));
}
