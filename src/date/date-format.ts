// The base class and the two that its factories return share a file, since each needs the other.
import type { Calendar } from '../calendar/calendar.js';
import { CALENDAR } from '../calendar/features.js';
import { checkBoolean, checkOneOf, checkThis, illegal } from '../core/arguments.js';
import type { CapitalizationContext } from '../core/display-context.js';
import type { ParsePosition } from '../core/parse-position.js';
import { toFormattedValue, type FormatPart, type FormattedValue } from '../core/parts.js';
import { INTERNALS, noConstructor } from '../core/sharing.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import { ULocale } from '../locale/ulocale.js';
import type { NumberFormat } from '../number/number-format.js';
import type { DateStyle, DateTimeFormatType } from '../pattern/styles.js';
import { DATES } from '../pattern/packs/calendar-data.js';
import { PATTERN_LETTERS } from '../pattern/letters.js';
import { readPointInTime, type DateInput } from '../zone/date-input.js';
import { TIME_ZONE_FORMAT } from '../zone/format/features.js';
import type { TimeZoneFormat } from '../zone/format/time-zone-format.js';
import { toTimeZone, type TimeZone, type TimeZoneInput } from '../zone/time-zone.js';
import { DateFormatConstants } from './date-constants.js';
import type { DateFormatSymbols } from './date-format-symbols.js';
import { writeParts, writeText } from './write/date-writer.js';
import {
  takeCalendar,
  patternSettings,
  skeletonSettings,
  styleSettings,
  type DateFormatStyle,
  type RelativeDateStyle,
} from './setup/factories.js';
import { optionSettings } from './setup/intl-options.js';
import { translatePattern } from './setup/localized-pattern.js';
import { numberFormatOf, parseNumbering, withOwnFormat } from './setup/numbering.js';
import { isRelative } from './setup/relative-days.js';
import { DateSettings } from './setup/date-settings.js';
import { uniformTolerance, type BooleanAttribute } from './setup/tolerance.js';
import type { SemanticSkeletonOptions } from './semantic/semantic-options.js';
import { DATE_PARSING, SEMANTIC_SKELETONS, DATE_FORMAT_SYMBOLS } from './features.js';
import { symbolSetOf, symbolSets } from './symbols/symbol-set.js';

/** The class that a factory of {@link DateFormat} returns for a date style. */
export type DateFormatOfStyle<Style> = Style extends RelativeDateStyle ? RelativeDateFormat : SimpleDateFormat;

export function dateFormatOf<Result = DateFormat>(settings: DateSettings): Result {
  settings.format ??= Object.freeze(
    new (isRelative(settings.layout) ? RelativeDateFormat : SimpleDateFormat)(settings),
  );
  return settings.format as Result;
}

/**
 * Formats and parses dates and times. Get one for a style or a skeleton from the factories here, or for a pattern from
 * {@link SimpleDateFormat}. Its zone is the locale's `-u-tz-`, or else the default one, until `withTimeZone` sets one.
 *
 * In a bundle, a method whose description names a feature needs `import 'icu4ts/feature/<name>'`. Parsing is the feature
 * `date-parsing`, which `icu4ts/locale/<tag>` brings.
 *
 * @example
 * ```ts
 * const format = DateFormat.getDateTimeInstance(DateFormat.LONG, DateFormat.SHORT, 'fr').withTimeZone('Europe/Paris');
 * format.format(Date.UTC(2024, 6, 14, 20)); // "14 juillet 2024 à 22:00"
 * format.parse('14 juillet 2024 à 22:00').toISOString(); // "2024-07-14T20:00:00.000Z"
 * ```
 */
export abstract class DateFormat extends DateFormatConstants {
  readonly #settings: DateSettings;

  /** @internal */
  constructor(settings: DateSettings) {
    super();
    if (!(settings instanceof DateSettings)) throw noConstructor('DateFormat.getDateInstance');
    this.#settings = settings;
  }

  /** @internal */
  get [INTERNALS](): DateSettings {
    return this.#settings;
  }

  /** A format for dates. The style is `MEDIUM` by default. */
  static getDateInstance<Style extends DateFormatStyle = DateStyle>(
    style?: Style,
    locale?: LocaleInput,
  ): DateFormatOfStyle<Style>;
  /** A format for dates, with the calendar's system and zone. */
  static getDateInstance<Style extends DateFormatStyle>(
    calendar: Calendar,
    style: Style,
    locale?: LocaleInput,
  ): DateFormatOfStyle<Style>;
  static getDateInstance(...args: unknown[]): DateFormat {
    const calendar = takeCalendar(args);
    const [style = 'medium', locale] = args;
    return dateFormatOf(styleSettings(calendar, style, 'none', locale));
  }

  /** A format for times. The style is `MEDIUM` by default. */
  static getTimeInstance(style?: DateFormatStyle, locale?: LocaleInput): SimpleDateFormat;
  /** A format for times, with the calendar's system and zone. */
  static getTimeInstance(calendar: Calendar, style: DateFormatStyle, locale?: LocaleInput): SimpleDateFormat;
  static getTimeInstance(...args: unknown[]): SimpleDateFormat {
    const calendar = takeCalendar(args);
    const [style = 'medium', locale] = args;
    return dateFormatOf(styleSettings(calendar, 'none', style, locale));
  }

  /** A format for a date with a time. Both styles are `MEDIUM` by default, and one may be `NONE`. */
  static getDateTimeInstance<Style extends DateFormatStyle = DateStyle>(
    dateStyle?: Style,
    timeStyle?: DateFormatStyle,
    locale?: LocaleInput,
  ): DateFormatOfStyle<Style>;
  /** A format for a date with a time, with the calendar's system and zone. */
  static getDateTimeInstance<Style extends DateFormatStyle>(
    calendar: Calendar,
    dateStyle: Style,
    timeStyle: DateFormatStyle,
    locale?: LocaleInput,
  ): DateFormatOfStyle<Style>;
  static getDateTimeInstance(...args: unknown[]): DateFormat {
    const calendar = takeCalendar(args);
    const [dateStyle = 'medium', timeStyle = 'medium', locale] = args;
    return dateFormatOf(styleSettings(calendar, dateStyle, timeStyle, locale));
  }

  /** A format for a short date with a short time. */
  static getInstance(locale?: LocaleInput): SimpleDateFormat;
  /** A format for a short date with a short time, with the calendar's system and zone. */
  static getInstance(calendar: Calendar, locale?: LocaleInput): SimpleDateFormat;
  static getInstance(...args: unknown[]): SimpleDateFormat {
    const calendar = takeCalendar(args);
    const [locale] = args;
    return dateFormatOf(styleSettings(calendar, 'short', 'short', locale));
  }

  /** A format with the locale's best pattern for the fields of a skeleton, such as `yMMMd`. */
  static getInstanceForSkeleton(skeleton: string, locale?: LocaleInput): SimpleDateFormat;
  /** A format for a skeleton, with the calendar's system and zone. */
  static getInstanceForSkeleton(calendar: Calendar, skeleton: string, locale?: LocaleInput): SimpleDateFormat;
  static getInstanceForSkeleton(...args: unknown[]): SimpleDateFormat {
    const calendar = takeCalendar(args);
    const [skeleton, locale] = args;
    return dateFormatOf(skeletonSettings(calendar, skeleton as string, locale as LocaleInput));
  }

  /** Another name for {@link getInstanceForSkeleton}. */
  static getPatternInstance(skeleton: string, locale?: LocaleInput): SimpleDateFormat;
  /** Another name for {@link getInstanceForSkeleton}. */
  static getPatternInstance(calendar: Calendar, skeleton: string, locale?: LocaleInput): SimpleDateFormat;
  static getPatternInstance(...args: unknown[]): SimpleDateFormat {
    return DateFormat.getInstanceForSkeleton(...(args as [string]));
  }

  /**
   * A format for a semantic skeleton: a set of the fields `Y`, `M`, `D`, `E` (the weekday), `T` (the time) and `Z` (the
   * zone), whose widths the locale chooses. Feature `semantic-skeletons`, which `icu4ts/locale/<tag>` brings.
   *
   * @example
   * ```ts
   * DateFormat.getInstanceForSemanticSkeleton('YMDE', { length: 'long' }, 'de').format('2024-07-14'); // "Sonntag, 14. Juli 2024"
   * ```
   */
  static getInstanceForSemanticSkeleton(
    fieldSet: string,
    options?: SemanticSkeletonOptions,
    locale?: LocaleInput,
  ): SimpleDateFormat {
    return dateFormatOf(SEMANTIC_SKELETONS.require()(fieldSet, options, locale));
  }

  /** The format that `Intl.DateTimeFormat` would be with these options. Its text comes from CLDR, not from the host. */
  static fromOptions(options: Intl.DateTimeFormatOptions = {}, locale?: LocaleInput): SimpleDateFormat {
    return dateFormatOf(optionSettings(options, locale));
  }

  /** The same as {@link ULocale.getAvailableLocales}. */
  static getAvailableLocales(): ULocale[] {
    return ULocale.getAvailableLocales();
  }

  /** Formats a date in this format's zone; a {@link Calendar} is shown in its own. */
  format(date: DateInput): string {
    checkThis(this);
    const fields = this.#settings.fieldsAt(date);
    return writeText(this.#settings.writerAt(fields), fields);
  }

  formatToParts(date: DateInput): FormatPart[] {
    checkThis(this);
    const fields = this.#settings.fieldsAt(date);
    return writeParts(this.#settings.writerAt(fields), fields);
  }

  /** The text together with its parts and their offsets. */
  formatToValue(date: DateInput): FormattedValue {
    checkThis(this);
    return toFormattedValue(this.formatToParts(date));
  }

  /** Reads a whole text, or throws a {@link ParseError}. Fields that the pattern lacks are the reference date's. */
  parse(text: string): Date;
  /** Reads from the position and moves it on. On failure it sets the position's error index and returns `null`. */
  parse(text: string, position: ParsePosition): Date | null;
  parse(text: string, position?: ParsePosition): Date | null {
    checkThis(this);
    return DATE_PARSING.require().parse(this.#settings, text, position);
  }

  /** As `parse`, but gives a Calendar, which is in the zone that the text names if it names one. Feature `calendar`. */
  parseToCalendar(text: string): Calendar;
  /** As `parse` with a position, but gives a Calendar. */
  parseToCalendar(text: string, position: ParsePosition): Calendar | null;
  /**
   * Gives the calendar with the fields that the text has, and its own for the rest. The text is read in its zone.
   *
   * @example
   * ```ts
   * const day = new SimpleDateFormat('d MMM y', 'en').withTimeZone('UTC').parseToCalendar('14 Jul 2024');
   * new SimpleDateFormat('HH:mm', 'en').parseToCalendar('22:30', day).getTime().toISOString(); // "2024-07-14T22:30:00.000Z"
   * ```
   */
  parseToCalendar(text: string, calendar: Calendar): Calendar;
  /** The same from a position, as ICU4J's `parse(text, calendar, position)`. */
  parseToCalendar(text: string, calendar: Calendar, position: ParsePosition): Calendar | null;
  parseToCalendar(text: string, second?: ParsePosition | Calendar, position?: ParsePosition): Calendar | null {
    checkThis(this);
    return DATE_PARSING.require().parseToCalendar(this.#settings, text, second, position);
  }

  /** The zone in which dates are shown and read. */
  getTimeZone(): TimeZone {
    return this.#settings.zone;
  }

  /** Sets the zone in which dates are shown and read. */
  withTimeZone(zone: TimeZoneInput): this {
    return dateFormatOf(this.#settings.withZone(toTimeZone(zone)));
  }

  /**
   * Shows a date that has a zone or an offset in that one, and any other date in this format's zone. Feature
   * `input-time-zone`, which `icu4ts/locale/<tag>` brings.
   *
   * @example
   * ```ts
   * const format = new SimpleDateFormat('HH:mm z', 'en').withInputTimeZone();
   * format.format('2024-07-14T10:00-04:00[America/New_York]'); // "10:00 EDT"
   * format.format('2024-07-14T10:00+05:30'); // "10:00 GMT+5:30"
   * ```
   */
  withInputTimeZone(enabled = true): this {
    return dateFormatOf(this.#settings.withInputZone(enabled));
  }

  /** This format's calendar, set to the present. Feature `calendar`. */
  getCalendar(): Calendar {
    const settings = this.#settings;
    return CALENDAR.require().make(settings.calendar, settings.layout.locale, settings.now());
  }

  /**
   * Changes to the calendar of a type, such as `hebrew`, or takes the system, zone, week rules and wall time options of
   * a {@link Calendar}. A style or skeleton takes that calendar's pattern; a pattern that was given stays.
   */
  withCalendar(calendar: Calendar | string): this {
    return dateFormatOf(this.#settings.withCalendar(calendar));
  }

  /** The format of the numbers in a date. The default one is the feature `number-format`. */
  getNumberFormat(): NumberFormat {
    return numberFormatOf(this.#settings.layout);
  }

  /** Writes every number with this format, without its grouping. */
  withNumberFormat(format: NumberFormat): this {
    return dateFormatOf(this.#settings.withLayout(withOwnFormat({}, PATTERN_LETTERS, format), format));
  }

  /** The context that decides whether the first word is capitalized. */
  getContext(): CapitalizationContext {
    return this.#settings.layout.context;
  }

  /** Capitalizes the first word as the locale does in this context. */
  withContext(context: CapitalizationContext): this {
    return dateFormatOf(this.#settings.withContext(context));
  }

  /** Writes U+0020 where CLDR has a narrow no-break space (U+202F) or a thin space (U+2009). */
  withPlainSpaces(plain = true): this {
    return dateFormatOf(this.#settings.withPlainSpaces(plain));
  }

  /**
   * Writes and reads the tz database's abbreviations where the locale has no short name for a zone. A bundle needs
   * `icu4ts/table/zone-abbreviations`.
   *
   * @example
   * ```ts
   * new SimpleDateFormat('HH:mm z', 'en-US').withTimeZone('Europe/Paris').withAbbreviations().format('2024-07-14T22:00'); // "22:00 CEST"
   * ```
   */
  withAbbreviations(abbreviations = true): this {
    return dateFormatOf(this.#settings.withAbbreviations(abbreviations));
  }

  /**
   * Joins the date and the time with a word such as "at" (`'at-time'`), or without one (`'standard'`). A relative style
   * has no such word by default, and any other style or skeleton has. A pattern that was given stays as it is.
   */
  withDateTimeFormatType(type: DateTimeFormatType): this {
    return dateFormatOf(this.#settings.withDateTimeFormatType(type));
  }

  /** Whether parsing tolerates all the spellings that it does by default. */
  isLenient(): boolean {
    return Object.values(this.#settings.options.tolerance).every(Boolean);
  }

  /** `false` demands the exact text that `format` writes. Either value sets every `BooleanAttribute` too. */
  withLenient(lenient: boolean): this {
    return dateFormatOf(this.#settings.withOptions({ tolerance: uniformTolerance(checkBoolean(lenient, 'lenient')) }));
  }

  /** Whether parsing rolls values over. It does not by default. */
  isCalendarLenient(): boolean {
    return this.#settings.options.rollsOver;
  }

  /** `true` reads 31 February as a day in March, and ignores a weekday that contradicts the date, as ICU does. */
  withCalendarLenient(lenient: boolean): this {
    return dateFormatOf(this.#settings.withOptions({ rollsOver: checkBoolean(lenient, 'lenient') }));
  }

  /** Whether parsing tolerates one kind of difference. */
  getBooleanAttribute(attribute: BooleanAttribute): boolean {
    return this.#settings.options.tolerance[checkOneOf(attribute, DateFormat.BooleanAttribute, 'attribute')];
  }

  /** Sets whether parsing tolerates one kind of difference. */
  withBooleanAttribute(attribute: BooleanAttribute, value: boolean): this {
    const change = { [checkOneOf(attribute, DateFormat.BooleanAttribute, 'attribute')]: checkBoolean(value, 'value') };
    return dateFormatOf(this.#settings.withOptions({ tolerance: { ...this.#settings.options.tolerance, ...change } }));
  }

  /** The start of the hundred years in which a two-digit year is read: by default, 80 years before now. Feature `date-parsing`. */
  get2DigitYearStart(): Date {
    return new Date(DATE_PARSING.require().twoDigitYearStart(this.#settings));
  }

  /** Sets the start of the hundred years in which a two-digit year is read. */
  with2DigitYearStart(start: DateInput): this {
    return dateFormatOf(this.#settings.withOptions({ twoDigitYearStart: readPointInTime(start) }));
  }

  /**
   * Sets the date that supplies the fields that the pattern lacks, in place of 1970-01-01T00:00.
   *
   * @example
   * ```ts
   * const format = new SimpleDateFormat('MMM d', 'en').withTimeZone('UTC').withReferenceDate('2024-07-10');
   * format.parse('Oct 7').toISOString(); // "2024-10-07T00:00:00.000Z"
   * ```
   */
  withReferenceDate(date: DateInput): this {
    return dateFormatOf(this.#settings.withOptions({ referenceDate: readPointInTime(date) }));
  }

  /** Replaces `Date.now` as the source of the present, for "yesterday" and for two-digit years. */
  withClock(clock: () => DateInput): this {
    if (typeof clock !== 'function') throw illegal('clock', clock, 'a function that returns the present date');
    return dateFormatOf(this.#settings.withOptions({ clock }));
  }

  getLocale(): ULocale {
    return new ULocale(this.#settings.layout.locale.dataId);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DateFormat)) return false;
    return (
      isRelative(other.#settings.layout) === isRelative(this.#settings.layout) && this.#settings.equals(other.#settings)
    );
  }
}

/**
 * A date format with an LDML pattern, such as `d MMMM y`.
 *
 * @example
 * ```ts
 * new SimpleDateFormat("EEEE d MMMM y 'à' HH:mm", 'fr').format('2024-07-14T22:00'); // "dimanche 14 juillet 2024 à 22:00"
 * ```
 */
export class SimpleDateFormat extends DateFormat {
  /** Without a pattern, it has the locale's short date and time. */
  constructor(pattern?: string, locale?: LocaleInput);
  /** Takes its names, its locale and its calendar from the symbols. */
  constructor(pattern: string, symbols: DateFormatSymbols);
  /** `override` names numbering systems, for all fields (`thai`) or by letter (`d=hanidays;y=hebr`). */
  constructor(pattern: string, override: string, locale: LocaleInput);
  /** @internal */
  constructor(settings: DateSettings);
  constructor(pattern?: string | DateSettings, second?: LocaleInput | DateFormatSymbols, third?: LocaleInput) {
    super(pattern instanceof DateSettings ? pattern : constructorSettings(pattern, second, third));
  }

  /** The pattern in use. */
  toPattern(): string {
    return this[INTERNALS].layout.pattern;
  }

  /** Replaces the pattern. */
  withPattern(pattern: string): SimpleDateFormat {
    return dateFormatOf(
      this[INTERNALS].withLayout({ recipe: { pattern } }, typeof pattern === 'string' ? `=${pattern}` : undefined),
    );
  }

  /** The pattern, in the letters of the symbols' `getLocalPatternChars`. */
  toLocalizedPattern(): string {
    return translatePattern(this.toPattern(), PATTERN_LETTERS, this[INTERNALS].layout.symbols.patternChars);
  }

  /** Replaces the pattern by one in the letters of the symbols' `getLocalPatternChars`. */
  withLocalizedPattern(pattern: string): SimpleDateFormat {
    return this.withPattern(translatePattern(pattern, this[INTERNALS].layout.symbols.patternChars, PATTERN_LETTERS));
  }

  /** The names in use. Feature `date-format-symbols`. */
  getDateFormatSymbols(): DateFormatSymbols {
    return DATE_FORMAT_SYMBOLS.require()(this[INTERNALS].layout);
  }

  /** Replaces the names. They must be for a calendar with the same months and eras. */
  withDateFormatSymbols(symbols: DateFormatSymbols): SimpleDateFormat {
    const settings = this[INTERNALS];
    const ownSymbols = symbolSetOf(symbols).namesFor(settings.layout.system.type);
    return dateFormatOf(settings.withLayout({ ownSymbols }, ownSymbols));
  }

  /** What writes and reads the zone in a date. Feature `time-zone-format`. */
  getTimeZoneFormat(): TimeZoneFormat {
    return TIME_ZONE_FORMAT.require().formatOf(this[INTERNALS].layout);
  }

  /** Writes and reads the zone in a date with this format's names, patterns and parse options. */
  withTimeZoneFormat(format: TimeZoneFormat): SimpleDateFormat {
    const settings = this[INTERNALS];
    return dateFormatOf(settings.withZoneFormat(TIME_ZONE_FORMAT.require().choose(settings.layout, format)));
  }

  /** The format of the numbers in a date, or of those that one pattern letter shows. */
  override getNumberFormat(letter?: string): NumberFormat {
    return numberFormatOf(this[INTERNALS].layout, letter);
  }

  /** Writes every number with this format, without its grouping. */
  override withNumberFormat(format: NumberFormat): this;
  /** Writes the numbers of the given pattern letters, such as `'Md'`, with this format. */
  override withNumberFormat(letters: string, format: NumberFormat): this;
  override withNumberFormat(first: string | NumberFormat, format?: NumberFormat): this {
    if (typeof first !== 'string') return super.withNumberFormat(first);
    const settings = this[INTERNALS];
    return dateFormatOf(settings.withLayout(withOwnFormat(settings.layout.ownNumbering, first, format)));
  }
}

function constructorSettings(
  pattern: string | undefined,
  second: LocaleInput | DateFormatSymbols | undefined,
  third: LocaleInput | undefined,
): DateSettings {
  const symbols = symbolSets.get(second as object);
  if (symbols) {
    const { locale, calendarType, names } = symbols;
    return patternSettings(pattern!, locale).withCalendar(calendarType).withLayout({ ownSymbols: names }, names);
  }
  if (pattern === undefined) return styleSettings(undefined, 'short', 'short', second);
  if (third === undefined) return patternSettings(pattern, DATES.resolve(second as LocaleInput));
  return patternSettings(pattern, DATES.resolve(third)).withLayout(
    { ownNumbering: parseNumbering(second as string) },
    `;${second}`,
  );
}

/**
 * What the factories of {@link DateFormat} return for the `RELATIVE_…` styles. It shows a day near today as a word,
 * counting calendar days in its zone, and any other day in the plain style.
 *
 * @example
 * ```ts
 * DateFormat.getDateTimeInstance(DateFormat.RELATIVE_LONG, DateFormat.SHORT, 'de')
 *   .withClock(() => '2024-07-12T09:00')
 *   .format('2024-07-14T15:15'); // "übermorgen, 15:15"
 * ```
 */
export class RelativeDateFormat extends DateFormat {
  /** The pattern for the days that have no word. */
  toPattern(): string {
    return this[INTERNALS].layout.pattern;
  }
}
