import type { Calendar } from '../calendar/calendar.js';
import { checkBoolean, checkThis, illegal } from '../core/arguments.js';
import type { CapitalizationContext } from '../core/display-context.js';
import { Format } from '../core/format.js';
import { toFormattedValue, type FormattedValue } from '../core/parts.js';
import { FACTORY, INTERNALS, noConstructor } from '../core/sharing.js';
import { dateFormatOf, type SimpleDateFormat } from '../date/date-format.js';
import { SEMANTIC_SKELETONS } from '../date/features.js';
import type { SemanticSkeletonOptions } from '../date/semantic/semantic-options.js';
import { skeletonSettings } from '../date/setup/factories.js';
import { optionSettings } from '../date/setup/intl-options.js';
import { skeletonOfLayout } from '../date/setup/layout-skeleton.js';
import type { ZonedFields } from '../date/zoned-fields.js';
import type { DateSettings } from '../date/setup/date-settings.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import { ULocale } from '../locale/ulocale.js';
import { calendarData } from '../pattern/packs/calendar-data.js';
import type { DateTimeFormatType } from '../pattern/styles.js';
import type { DateInput } from '../zone/date-input.js';
import { toTimeZone, type TimeZone, type TimeZoneInput } from '../zone/time-zone.js';
import type { DateIntervalInfo } from './date-interval-info.js';
import type { DateInterval, Ends } from './date-interval.js';
import { EXACT_FIELDS } from './features.js';
import { DATE_INTERVAL_INFO, infoTables, tableOf } from './info-tables.js';
import type { IntervalPart } from './interval-parts.js';
import type { IntervalTable } from './patterns/interval-table.js';
import { writersOf, type IntervalWriter } from './interval-writer.js';

/** Tells an interval by its shape, so that a bundle has the class only if the program makes one. */
function endsOf(interval: unknown): Ends {
  const ends: unknown = (interval as DateInterval | undefined)?.[INTERNALS];
  if (Array.isArray(ends)) return ends as unknown as Ends;
  throw illegal('interval', interval, 'a DateInterval, or two dates');
}

/**
 * Formats the span between two dates, and shows once what they share.
 *
 * @example
 * ```ts
 * const format = DateIntervalFormat.getInstance('yMMMd', 'en');
 * format.format(new DateInterval('2007-01-10', '2007-01-20')); // "Jan 10 – 20, 2007"
 * format.format('2007-01-10', '2007-03-20'); // "Jan 10 – Mar 20, 2007"
 * ```
 */
export class DateIntervalFormat extends Format {
  readonly #settings: DateSettings;
  readonly #ownTable: IntervalTable | undefined;
  #compiled: IntervalWriter | undefined;

  private constructor(key: typeof FACTORY, settings: DateSettings, ownTable: IntervalTable | undefined) {
    super();
    if (key !== FACTORY) throw noConstructor('DateIntervalFormat.getInstance');
    this.#settings = settings;
    this.#ownTable = ownTable;
  }

  /** A format for the fields of a skeleton, such as `yMMMd` or `jm`. `info` replaces the locale's interval patterns. */
  static getInstance(skeleton: string, locale?: LocaleInput, info?: DateIntervalInfo): DateIntervalFormat;
  /** A format in the default locale, with these interval patterns. */
  static getInstance(skeleton: string, info: DateIntervalInfo): DateIntervalFormat;
  static getInstance(
    skeleton: string,
    second?: LocaleInput | DateIntervalInfo,
    info?: DateIntervalInfo,
  ): DateIntervalFormat {
    const table = infoTables.get(second as object);
    const settings = skeletonSettings(undefined, skeleton, table ? undefined : (second as LocaleInput));
    return new DateIntervalFormat(FACTORY, settings, info === undefined ? table : tableOf(info));
  }

  /**
   * A format for a semantic skeleton, as in {@link DateFormat.getInstanceForSemanticSkeleton}.
   *
   * @example
   * ```ts
   * DateIntervalFormat.getInstanceForSemanticSkeleton('MD', { length: 'long' }, 'en').format('2024-07-14', '2024-07-20'); // "July 14 – 20"
   * ```
   */
  static getInstanceForSemanticSkeleton(
    fieldSet: string,
    options?: SemanticSkeletonOptions,
    locale?: LocaleInput,
  ): DateIntervalFormat {
    return new DateIntervalFormat(FACTORY, SEMANTIC_SKELETONS.require()(fieldSet, options, locale), undefined);
  }

  /** The format that `Intl.DateTimeFormat`'s `formatRange` would use with these options. */
  static fromOptions(options: Intl.DateTimeFormatOptions = {}, locale?: LocaleInput): DateIntervalFormat {
    return new DateIntervalFormat(FACTORY, optionSettings(options, locale), undefined);
  }

  /** Formats an interval. If its ends agree in every field that is shown, the result is one date. */
  format(interval: DateInterval): string;
  /** Formats the interval between two dates. */
  format(from: DateInput, to: DateInput): string;
  format(from: DateInterval | DateInput, to?: DateInput): string {
    checkThis(this);
    const { 0: start, 1: end } = this.#fieldsOfEnds(from, to);
    return this.#writerFor(start, end).presentationFor(start, end).text(start, end);
  }

  /** The pieces of the text, each with the end that it belongs to. */
  formatToParts(interval: DateInterval): IntervalPart[];
  /** The pieces of the text for the interval between two dates. */
  formatToParts(from: DateInput, to: DateInput): IntervalPart[];
  formatToParts(from: DateInterval | DateInput, to?: DateInput): IntervalPart[] {
    checkThis(this);
    const { 0: start, 1: end } = this.#fieldsOfEnds(from, to);
    return this.#writerFor(start, end).presentationFor(start, end).parts(start, end);
  }

  /** The text together with its parts and their offsets. */
  formatToValue(interval: DateInterval): FormattedValue<IntervalPart>;
  /** The text and its parts for the interval between two dates. */
  formatToValue(from: DateInput, to: DateInput): FormattedValue<IntervalPart>;
  formatToValue(from: DateInterval | DateInput, to?: DateInput): FormattedValue<IntervalPart> {
    checkThis(this);
    return toFormattedValue(this.formatToParts(from as DateInput, to!));
  }

  /** The interval patterns in use. In a bundle it needs `icu4ts/feature/date-interval-info`. */
  getDateIntervalInfo(): DateIntervalInfo {
    return DATE_INTERVAL_INFO.require()(this.#table);
  }

  /** Replaces the interval patterns. */
  withDateIntervalInfo(info: DateIntervalInfo): DateIntervalFormat {
    return new DateIntervalFormat(FACTORY, this.#settings, tableOf(info));
  }

  /** The format for a single date with the same skeleton and settings. */
  getDateFormat(): SimpleDateFormat {
    return dateFormatOf(this.#settings);
  }

  /** The zone in which both ends are shown. */
  getTimeZone(): TimeZone {
    return this.#settings.zone;
  }

  /** Sets the zone in which both ends are shown. */
  withTimeZone(zone: TimeZoneInput): DateIntervalFormat {
    return this.#with(this.#settings.withZone(toTimeZone(zone)));
  }

  /** Shows an end that has a zone or an offset in that one, as {@link DateFormat.withInputTimeZone} does. */
  withInputTimeZone(enabled = true): DateIntervalFormat {
    return this.#with(this.#settings.withInputZone(enabled));
  }

  /** Changes the calendar, as {@link DateFormat.withCalendar} does. */
  withCalendar(calendar: Calendar | string): DateIntervalFormat {
    return this.#with(this.#settings.withCalendar(calendar));
  }

  /** The context that decides whether the first word is capitalized. */
  getContext(): CapitalizationContext {
    return this.#settings.layout.context;
  }

  /** Capitalizes the first word as the locale does in this context. */
  withContext(context: CapitalizationContext): DateIntervalFormat {
    return this.#with(this.#settings.withContext(context));
  }

  /** Writes U+0020 where CLDR has a narrow no-break space (U+202F) or a thin space (U+2009). */
  withPlainSpaces(plain = true): DateIntervalFormat {
    return this.#with(this.#settings.withPlainSpaces(plain));
  }

  /** Writes the tz database's abbreviations, such as "CEST", as {@link DateFormat.withAbbreviations} does. */
  withAbbreviations(abbreviations = true): DateIntervalFormat {
    return this.#with(this.#settings.withAbbreviations(abbreviations));
  }

  /**
   * Joins a date and a time with a word such as "at" (`'at-time'`), or without one (`'standard'`). By default the word
   * is left out only where both times are on one day.
   */
  withDateTimeFormatType(type: DateTimeFormatType): DateIntervalFormat {
    return this.#with(this.#settings.withDateTimeFormatType(type));
  }

  /**
   * Shows just the skeleton's fields, in its widths, even where the ends differ in a larger one. Feature `exact-fields`,
   * which `icu4ts/locale/<tag>` brings.
   *
   * @example
   * ```ts
   * const hours = DateIntervalFormat.getInstance('jm', 'en').withExactFields();
   * hours.format('2024-01-05T19:00', '2024-01-06T02:00'); // "7:00 PM – 2:00 AM"
   * ```
   */
  withExactFields(exact = true): DateIntervalFormat {
    if (checkBoolean(exact, 'exact')) EXACT_FIELDS.require();
    return this.#with(this.#settings.withLayout({ hasExactFields: exact }, `exact ${exact}`));
  }

  getLocale(): ULocale {
    return new ULocale(this.#settings.layout.locale.dataId);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DateIntervalFormat)) return false;
    return this.#settings.equals(other.#settings) && this.#description() === other.#description();
  }

  get #table(): IntervalTable {
    const { locale, system } = this.#settings.layout;
    return this.#ownTable ?? calendarData(locale, system.type);
  }

  #description(): string {
    const { layout } = this.#settings;
    const { intervalFormats, intervalFallback } = this.#table;
    const choices = [layout.dateTimeFormatType, !layout.hasExactFields];
    return JSON.stringify([skeletonOfLayout(layout), choices, intervalFormats, intervalFallback]);
  }

  #writerFor(start: ZonedFields, end: ZonedFields): IntervalWriter {
    const layout = this.#settings.layoutAt(start, end);
    if (layout !== this.#settings.layout) return writersOf(layout)(this.#table);
    return (this.#compiled ??= writersOf(layout)(this.#table));
  }

  /** Both ends share one pattern, so they need the same fields. Calendars bring their own zones, which must agree too. */
  #fieldsOfEnds(from: DateInterval | DateInput, to: DateInput | undefined): [ZonedFields, ZonedFields] {
    const settings = this.#settings;
    const ends = to === undefined ? endsOf(from) : undefined;
    const start = ends ? settings.fieldsAt(ends[0], ends[2]) : settings.fieldsAt(from as DateInput);
    const end = ends ? settings.fieldsAt(ends[1], ends[3]) : settings.fieldsAt(to!);
    if (start.partial !== end.partial) {
      throw illegal('kind of the end', end.partial ?? 'date', `a ${start.partial ?? 'date'}, as for the start`);
    }
    if (start.zone === end.zone || settings.options.usesInputZone || start.zone.hasSameRules(end.zone))
      return [start, end];
    throw illegal('zone of the end', end.zone.getID(), `${start.zone.getID()}, as for the start`);
  }

  #with(settings: DateSettings): DateIntervalFormat {
    return new DateIntervalFormat(FACTORY, settings, this.#ownTable);
  }
}
