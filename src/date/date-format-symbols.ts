import type { Calendar } from '../calendar/calendar.js';
import { calendarTypeFor } from '../calendar/systems.js';
import { checkOneOf, checkString, illegal } from '../core/arguments.js';
import { lockConstants } from '../core/sharing.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import { ULocale } from '../locale/ulocale.js';
import { calendarTypeOf, DATES } from '../pattern/packs/calendar-data.js';
import { formOf, nameOf } from '../pattern/packs/name-forms.js';
import type { ByForm, ByWidth, NameForm, NameWidth } from '../pattern/packs/pack-types.js';
import { PATTERN_LETTERS } from '../pattern/letters.js';
import { ZONE_NAMES } from '../zone/features.js';
import { takeCalendar } from './setup/factories.js';
import { DATE_FORMAT_SYMBOLS } from './features.js';
import { SymbolSet, symbolSets } from './symbols/symbol-set.js';
import type { DateSymbols } from './symbols/locale-symbols.js';

/** Whether a name stands within a date or by itself, which changes its form in languages such as Polish. */
export type SymbolContext = 'format' | 'standalone';
/** How long a name is. Only weekdays have a `short` width of their own; for the rest it is the abbreviated one. */
export type SymbolWidth = 'abbreviated' | 'wide' | 'narrow' | 'short';

const CONTEXTS: readonly SymbolContext[] = ['format', 'standalone'];
const WIDTHS: readonly SymbolWidth[] = ['abbreviated', 'wide', 'narrow', 'short'];

function checkForm(context: SymbolContext, width: SymbolWidth): NameForm {
  return `${checkOneOf(context, CONTEXTS, 'context')}-${checkOneOf(width, WIDTHS, 'width')}`;
}

function checkNames(names: readonly string[], length: number): string[] {
  if (!Array.isArray(names) || names.length !== length) throw illegal('names', names, `an array of ${length} strings`);
  return Array.from(names, (name) => checkString(name, 'name'));
}

function checkZoneRow(row: unknown): (string | null)[] {
  if (!Array.isArray(row) || row.length < 5) throw illegal('row of zone strings', row, 'an id and four names or more');
  return Array.from(row, (name, index) => (index && name === null ? null : checkString(name, 'zone string')));
}

/** Every other form is written out first, so that none falls back to the new names. */
function replaceForm(
  forms: ByForm<readonly string[]>,
  form: NameForm,
  names: readonly string[],
): ByForm<readonly string[]> {
  const every = CONTEXTS.flatMap((context) => WIDTHS.map((width): NameForm => `${context}-${width}`));
  const replacement = checkNames(names, formOf(forms, form).length);
  return Object.fromEntries(every.map((each) => [each, each === form ? replacement : formOf(forms, each)]));
}

function replaceWidths(names: ByWidth, widths: readonly NameWidth[], replacement: Record<string, string>): ByWidth {
  const whole = (width: NameWidth): object => ({
    ...names.abbreviated,
    ...names[width],
    ...(widths.includes(width) && replacement),
  });
  return Object.fromEntries(WIDTHS.map((width) => [width, whole(width)]));
}

/**
 * The names of months, weekdays, quarters, eras and day periods that a {@link SimpleDateFormat} shows. Getters return
 * copies. Weekdays are indexed from 1 for Sunday, after an empty string, as in ICU4J.
 *
 * @example
 * ```ts
 * const symbols = DateFormatSymbols.getInstance('en').withAmPmStrings(['a.m.', 'p.m.']);
 * new SimpleDateFormat('h:mm a', symbols).format('2024-07-14T15:05'); // "3:05 p.m."
 * ```
 */
export class DateFormatSymbols {
  static readonly FORMAT = 'format';
  static readonly STANDALONE = 'standalone';
  static readonly ABBREVIATED = 'abbreviated';
  static readonly WIDE = 'wide';
  static readonly NARROW = 'narrow';
  static readonly SHORT = 'short';

  readonly #set: SymbolSet;

  /** The symbols of the locale's calendar. */
  constructor(locale?: LocaleInput);
  /** The symbols of the given calendar. */
  constructor(calendar: Calendar, locale?: LocaleInput);
  /** @internal */
  constructor(set: SymbolSet);
  constructor(...args: unknown[]) {
    const calendar = takeCalendar(args);
    const [input] = args;
    if (input instanceof SymbolSet) this.#set = input;
    else {
      const locale = DATES.resolve(input as LocaleInput);
      this.#set = new SymbolSet(locale, calendar ? calendarTypeOf(calendar) : calendarTypeFor(locale));
    }
    symbolSets.set(this, this.#set);
  }

  /** The symbols of the locale's calendar. */
  static getInstance(locale?: LocaleInput): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  /** The same as {@link ULocale.getAvailableLocales}. */
  static getAvailableLocales(): ULocale[] {
    return ULocale.getAvailableLocales();
  }

  /** Abbreviated, by era number. */
  getEras(): string[] {
    return this.#eras('abbreviated');
  }

  /** Replaces the abbreviated eras. */
  withEras(names: readonly string[]): DateFormatSymbols {
    return this.#withEras('abbreviated', names);
  }

  /** Wide, by era number. */
  getEraNames(): string[] {
    return this.#eras('wide');
  }

  /** Replaces the wide eras. */
  withEraNames(names: readonly string[]): DateFormatSymbols {
    return this.#withEras('wide', names);
  }

  /** Narrow, by era number. */
  getNarrowEras(): string[] {
    return this.#eras('narrow');
  }

  /** Replaces the narrow eras. */
  withNarrowEras(names: readonly string[]): DateFormatSymbols {
    return this.#withEras('narrow', names);
  }

  /** From the first month, at index 0. */
  getMonths(context: SymbolContext = 'format', width: SymbolWidth = 'wide'): string[] {
    return [...formOf(this.#set.names.months, checkForm(context, width))];
  }

  /** Replaces the months of one context and width. */
  withMonths(
    names: readonly string[],
    context: SymbolContext = 'format',
    width: SymbolWidth = 'wide',
  ): DateFormatSymbols {
    return this.#with({ months: replaceForm(this.#set.names.months, checkForm(context, width), names) });
  }

  /** The abbreviated months. */
  getShortMonths(): string[] {
    return this.getMonths('format', 'abbreviated');
  }

  /** Replaces the abbreviated months. */
  withShortMonths(names: readonly string[]): DateFormatSymbols {
    return this.withMonths(names, 'format', 'abbreviated');
  }

  /** Indexed by `Calendar.SUNDAY` to `Calendar.SATURDAY`. */
  getWeekdays(context: SymbolContext = 'format', width: SymbolWidth = 'wide'): string[] {
    return ['', ...formOf(this.#set.names.weekdays, checkForm(context, width))];
  }

  /** Replaces the weekdays of one context and width. There are eight strings, of which the first is not used. */
  withWeekdays(
    names: readonly string[],
    context: SymbolContext = 'format',
    width: SymbolWidth = 'wide',
  ): DateFormatSymbols {
    const fromSunday = checkNames(names, 8).slice(1);
    return this.#with({ weekdays: replaceForm(this.#set.names.weekdays, checkForm(context, width), fromSunday) });
  }

  /** The abbreviated weekdays. */
  getShortWeekdays(): string[] {
    return this.getWeekdays('format', 'abbreviated');
  }

  /** Replaces the abbreviated weekdays. */
  withShortWeekdays(names: readonly string[]): DateFormatSymbols {
    return this.withWeekdays(names, 'format', 'abbreviated');
  }

  /** From the first quarter, at index 0. */
  getQuarters(context: SymbolContext = 'format', width: SymbolWidth = 'wide'): string[] {
    return [...formOf(this.#set.names.quarters, checkForm(context, width))];
  }

  /** Replaces the quarters of one context and width. */
  withQuarters(
    names: readonly string[],
    context: SymbolContext = 'format',
    width: SymbolWidth = 'wide',
  ): DateFormatSymbols {
    return this.#with({ quarters: replaceForm(this.#set.names.quarters, checkForm(context, width), names) });
  }

  /** The 60 names of years in the Chinese and Korean calendars, or `null`. All contexts and widths share them. */
  getYearNames(context: SymbolContext = 'format', width: SymbolWidth = 'abbreviated'): string[] | null {
    checkForm(context, width);
    return this.#set.names.yearNames?.slice() ?? null;
  }

  /** Replaces the 60 names that `U` shows. */
  withYearNames(
    names: readonly string[],
    context: SymbolContext = 'format',
    width: SymbolWidth = 'abbreviated',
  ): DateFormatSymbols {
    checkForm(context, width);
    return this.#with({ yearNames: checkNames(names, 60) });
  }

  /** The 12 signs of the Chinese zodiac, or `null`. All contexts and widths share them. */
  getZodiacNames(context: SymbolContext = 'format', width: SymbolWidth = 'abbreviated'): string[] | null {
    checkForm(context, width);
    return this.#set.names.zodiacs?.slice() ?? null;
  }

  /** Replaces the 12 signs of the zodiac. */
  withZodiacNames(
    names: readonly string[],
    context: SymbolContext = 'format',
    width: SymbolWidth = 'abbreviated',
  ): DateFormatSymbols {
    checkForm(context, width);
    return this.#with({ zodiacs: checkNames(names, 12) });
  }

  /** What `a` shows before noon, and after. */
  getAmPmStrings(): string[] {
    return ['am', 'pm'].map((period) => nameOf(this.#set.names.dayPeriods, 'abbreviated', period)!);
  }

  /** Replaces AM and PM, in all but the narrow width. */
  withAmPmStrings(names: readonly string[]): DateFormatSymbols {
    const [am, pm] = checkNames(names, 2) as [string, string];
    return this.#with({ dayPeriods: replaceWidths(this.#set.names.dayPeriods, ['abbreviated', 'wide'], { am, pm }) });
  }

  /**
   * A row for each zone id: the id, the long and the short name of standard time today, and those of daylight time. A
   * name that the locale lacks is `null`. A bundle needs `icu4ts/locale/<tag>/zones`.
   */
  getZoneStrings(): (string | null)[][] {
    const { locale, names } = this.#set;
    return names.zoneStrings?.map((row) => [...row]) ?? ZONE_NAMES.require(locale).zoneStrings(locale);
  }

  /**
   * Replaces what {@link getZoneStrings} returns. As in ICU4J, no format shows these names: see
   * {@link SimpleDateFormat.withTimeZoneFormat}.
   */
  withZoneStrings(rows: readonly (readonly (string | null)[])[]): DateFormatSymbols {
    if (!Array.isArray(rows)) throw illegal('zone strings', rows, 'an array of rows');
    return this.#with({ zoneStrings: Array.from(rows, checkZoneRow) });
  }

  /** The letters of a localized pattern. They are the ordinary ones unless they have been replaced. */
  getLocalPatternChars(): string {
    return this.#set.names.patternChars;
  }

  /** Replaces the letters of a localized pattern, from the first; those beyond the given ones stay. */
  withLocalPatternChars(letters: string): DateFormatSymbols {
    const patternChars =
      checkString(letters, 'pattern letters', PATTERN_LETTERS.length) + PATTERN_LETTERS.slice(letters.length);
    if (new Set(patternChars).size < PATTERN_LETTERS.length || letters.includes("'")) {
      throw illegal('pattern letters', letters, `a different character for each of "${PATTERN_LETTERS}"`);
    }
    return this.#with({ patternChars });
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#set.locale.dataId);
  }

  /** Whether `other` holds the same names. */
  equals(other: unknown): boolean {
    return other instanceof DateFormatSymbols && JSON.stringify(other.#set.names) === JSON.stringify(this.#set.names);
  }

  #eras(width: NameWidth): string[] {
    const { eras } = this.#set.names;
    const length = Math.max(-1, ...Object.keys(eras.abbreviated ?? {}).map(Number)) + 1;
    return Array.from({ length }, (_, era) => nameOf(eras, width, era) ?? '');
  }

  #withEras(width: NameWidth, names: readonly string[]): DateFormatSymbols {
    const replacement = Object.fromEntries(checkNames(names, this.#eras(width).length).entries());
    return this.#with({ eras: replaceWidths(this.#set.names.eras, [width], replacement) });
  }

  #with(changes: Partial<DateSymbols>): DateFormatSymbols {
    const { locale, calendarType, names } = this.#set;
    return new DateFormatSymbols(new SymbolSet(locale, calendarType, { ...names, ...changes }));
  }
}

lockConstants(DateFormatSymbols);

export function installDateFormatSymbols(): void {
  DATE_FORMAT_SYMBOLS.install(
    ({ locale, system, symbols }) => new DateFormatSymbols(new SymbolSet(locale, system.type, symbols)),
  );
}

// A program that uses the class needs no import of the feature.
installDateFormatSymbols();
