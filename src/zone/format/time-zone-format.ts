import { checkBoolean, checkInteger, checkOneOf, checkThis, hasMethod, illegal } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { Format } from '../../core/format.js';
import type { ParsePosition } from '../../core/parse-position.js';
import { toFormattedValue, type FormatPart, type FormattedValue } from '../../core/parts.js';
import { FACTORY, INTERNALS, lockConstants, noConstructor } from '../../core/sharing.js';
import { DAY_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import { ULocale } from '../../locale/ulocale.js';
import { toInstant, type DateInput } from '../date-input.js';
import { zonesPart, type ZoneWriter } from '../features.js';
import { factsOf, namedSaving, periodAt } from '../naming/metazones.js';
import { notationOf } from '../notation.js';
import { isoOffset } from '../offset-text.js';
import type { OffsetMatch } from '../parse/offset-reader.js';
import type { ZoneReading } from '../parse/zone-reading.js';
import { defaultZoneFor, rulesOf, TimeZone, toTimeZone, type TimeZoneInput } from '../time-zone.js';
import { gmtPart } from '../write/gmt-format.js';
import { TIME_ZONE_FORMAT, ZONE_ABBREVIATIONS } from './features.js';
import {
  checkDigits,
  checkZero,
  OFFSET_PATTERN_TYPES,
  splitGmtPattern,
  splitOffsetPattern,
  type GmtNotation,
  type GMTOffsetPatternType,
} from './gmt-notation.js';
import {
  PARSE_OPTIONS,
  STYLE_LETTERS,
  STYLES,
  type TimeType,
  type TimeZoneFormatStyle,
  type TimeZoneParseOption,
} from './styles.js';
import { TimeZoneNames } from './time-zone-names.js';
import { ZoneFormat, type ZoneChoices } from './zone-format.js';
import {
  checkParseOptions,
  gmtOffsetReader,
  isoOffsetReader,
  readText,
  styleReader,
  type Reader,
} from './zone-parsing.js';

/** What {@link TimeZoneFormat.formatWithTimeType} returns. */
export interface FormattedTimeZone {
  /** What `format` writes. */
  readonly text: string;
  /** It is `unknown` for a generic name, a city or an id. */
  readonly timeType: TimeType;
}

/** What {@link TimeZoneFormat.parseWithTimeType} returns. */
export interface ParsedTimeZone {
  /** What `parse` returns. */
  readonly timeZone: TimeZone;
  /** It is `unknown` for all but a standard or daylight name. */
  readonly timeType: TimeType;
}

/** What a format has compiled so far. */
interface Compiled {
  readonly writers: Map<unknown, ZoneWriter>;
  /** By the style, followed by any options that were given with it. */
  readonly readers: Map<unknown, Reader<ZoneReading>>;
  longGmt?: (offset: number) => string;
  shortGmt?: (offset: number) => string;
  anyStyle?: Reader<ZoneReading>;
  iso?: Reader<OffsetMatch>;
  gmt?: Reader<OffsetMatch>;
}

const checkStyle = (style: unknown): TimeZoneFormatStyle => checkOneOf(style, STYLES, 'time zone style');
const checkOffset = (offset: number): number => checkInteger(offset, 'offset', 1 - DAY_MILLIS, DAY_MILLIS - 1);
const checkType = (type: unknown): GMTOffsetPatternType =>
  checkOneOf(type, OFFSET_PATTERN_TYPES, 'offset pattern type');
const instantIn = (zone: TimeZone, date: unknown): number =>
  date === undefined ? Date.now() : toInstant(date as DateInput, zone);

function writeIso(
  offset: number,
  separator: string,
  useUtcIndicator: boolean,
  isShort: boolean,
  ignoreSeconds: boolean,
): string {
  const fewest = checkBoolean(isShort, 'isShort') ? 1 : 2;
  const most = checkBoolean(ignoreSeconds, 'ignoreSeconds') ? 2 : 3;
  const isZero = Math.abs(checkOffset(offset)) < (ignoreSeconds ? MINUTE_MILLIS : SECOND_MILLIS);
  return checkBoolean(useUtcIndicator, 'useUtcIndicator') && isZero ? 'Z' : isoOffset(offset, separator, fewest, most);
}

/** As in ICU4J, an offset of zero is the zone `Etc/GMT`. */
const zoneOf = ({ kind, zone }: ZoneReading): TimeZone =>
  kind === 'offset' && !zone.getOffset(0) ? TimeZone.GMT_ZONE : zone;

const formatOf = /* @__PURE__ */ memoize((format: ZoneFormat) => TimeZoneFormat[FACTORY](format));

/**
 * Writes and reads time zones, as names, offsets or ids. A {@link SimpleDateFormat} does the same for its pattern
 * letters, and takes one of these through `withTimeZoneFormat`. In a bundle, names need `icu4ts/locale/<tag>/zones`.
 *
 * @example
 * ```ts
 * const format = TimeZoneFormat.getInstance('en');
 * format.format(TimeZoneFormat.Style.SPECIFIC_LONG, 'Europe/Paris', '2024-07-14'); // "Central European Summer Time"
 * format.withAbbreviations().format('specific-short', 'Europe/Paris', '2024-07-14'); // "CEST"
 * format.parse('Pacific Time').getID(); // "America/Los_Angeles"
 * ```
 */
export class TimeZoneFormat extends Format {
  /** The values of {@link TimeZoneFormatStyle}. */
  static readonly Style = STYLES;
  /** The values of {@link TimeType}. */
  static readonly TimeType = /* @__PURE__ */ Object.freeze({
    UNKNOWN: 'unknown',
    STANDARD: 'standard',
    DAYLIGHT: 'daylight',
  } as const);
  /** The values of {@link TimeZoneParseOption}. */
  static readonly ParseOption = PARSE_OPTIONS;
  /** The values of {@link GMTOffsetPatternType}. */
  static readonly GMTOffsetPatternType = OFFSET_PATTERN_TYPES;

  readonly #format: ZoneFormat;
  readonly #zone: TimeZone | undefined;
  readonly #compiled: Compiled = { writers: new Map(), readers: new Map() };

  private constructor(key: typeof FACTORY, format: ZoneFormat, zone?: TimeZone) {
    super();
    if (key !== FACTORY) throw noConstructor('TimeZoneFormat.getInstance');
    this.#format = format;
    this.#zone = zone;
    Object.freeze(this);
  }

  /** @internal */
  static [FACTORY](format: ZoneFormat): TimeZoneFormat {
    return new TimeZoneFormat(FACTORY, format);
  }

  /** @internal */
  get [INTERNALS](): ZoneFormat {
    return this.#format;
  }

  /** The locale's format. */
  static getInstance(locale?: LocaleInput): TimeZoneFormat {
    return formatOf(ZoneFormat.of({ locale: gmtPart.resolve(locale) }));
  }

  /** Writes a zone in a style, as it is at a date, which by default is now. */
  format(style: TimeZoneFormatStyle, zone: TimeZoneInput, date?: DateInput): string;
  /** Writes the localized offset that a zone has now, or that a {@link Calendar} has. */
  format(zone: TimeZoneInput | { getTimeZone(): TimeZone; getTimeInMillis(): number }): string;
  format(first: unknown, zone?: TimeZoneInput, date?: DateInput): string {
    checkThis(this);
    if (zone !== undefined || date !== undefined) return this.#write(first, zone, date);
    if (!hasMethod(first, 'getTimeZone') || !hasMethod(first, 'getTimeInMillis'))
      return this.#write('localized-gmt', first);
    return this.#write('localized-gmt', (first as { getTimeZone(): TimeZone }).getTimeZone(), first);
  }

  /** The text of {@link format}, as one part of type `timeZoneName`. */
  formatToParts(style: TimeZoneFormatStyle, zone: TimeZoneInput, date?: DateInput): FormatPart[];
  /** The part for the localized offset of a zone or a {@link Calendar}. */
  formatToParts(zone: TimeZoneInput | { getTimeZone(): TimeZone; getTimeInMillis(): number }): FormatPart[];
  formatToParts(first: unknown, zone?: TimeZoneInput, date?: DateInput): FormatPart[] {
    checkThis(this);
    return [{ type: 'timeZoneName', value: this.format(first as TimeZoneFormatStyle, zone!, date) }];
  }

  /** The text together with its part and that part's offsets. */
  formatToValue(style: TimeZoneFormatStyle, zone: TimeZoneInput, date?: DateInput): FormattedValue;
  /** The same for the localized offset of a zone or a {@link Calendar}. */
  formatToValue(zone: TimeZoneInput | { getTimeZone(): TimeZone; getTimeInMillis(): number }): FormattedValue;
  formatToValue(first: unknown, zone?: TimeZoneInput, date?: DateInput): FormattedValue {
    checkThis(this);
    return toFormattedValue(this.formatToParts(first as TimeZoneFormatStyle, zone!, date));
  }

  /** As {@link format}, and also tells whether the text stands for standard or for daylight time. */
  formatWithTimeType(style: TimeZoneFormatStyle, zone: TimeZoneInput, date?: DateInput): FormattedTimeZone {
    checkThis(this);
    const found = toTimeZone(zone);
    const time = instantIn(found, date);
    const text = this.#write(style, found, time);
    const [letter, count] = STYLE_LETTERS[style];
    const notation = notationOf(letter, count);
    const fallback =
      notation === 'name' && this.#write(count > 3 ? 'localized-gmt' : 'localized-gmt-short', found, time);
    const isOffset = notation === 'iso' || notation === 'gmt' || text === fallback;
    if (!isOffset && letter !== 'z') return { text, timeType: 'unknown' };
    const saving = isOffset
      ? rulesOf(found).savingAt(time)
      : namedSaving(found, periodAt(factsOf(found).periods, time), time);
    return { text, timeType: saving ? 'daylight' : 'standard' };
  }

  /**
   * Writes an offset in milliseconds as `-0800`. `useUtcIndicator` writes zero as `Z`, `isShort` leaves out minutes of
   * zero, and `ignoreSeconds` leaves out any seconds.
   */
  formatOffsetISO8601Basic(offset: number, useUtcIndicator = false, isShort = false, ignoreSeconds = false): string {
    checkThis(this);
    return writeIso(offset, '', useUtcIndicator, isShort, ignoreSeconds);
  }

  /** Writes an offset in milliseconds as `-08:00`, with the choices of {@link formatOffsetISO8601Basic}. */
  formatOffsetISO8601Extended(offset: number, useUtcIndicator = false, isShort = false, ignoreSeconds = false): string {
    checkThis(this);
    return writeIso(offset, ':', useUtcIndicator, isShort, ignoreSeconds);
  }

  /** Writes an offset in milliseconds as "GMT-08:00". */
  formatOffsetLocalizedGMT(offset: number): string {
    checkThis(this);
    return (this.#compiled.longGmt ??= this.#format.gmtWriter(true))(checkOffset(offset));
  }

  /** Writes an offset in milliseconds as "GMT-8". */
  formatOffsetShortLocalizedGMT(offset: number): string {
    checkThis(this);
    return (this.#compiled.shortGmt ??= this.#format.gmtWriter(false))(checkOffset(offset));
  }

  /** Reads a whole text in any style, or throws a {@link ParseError}. */
  parse(text: string): TimeZone;
  /** Reads any style from the position and moves it on. On failure it sets the error index and returns `null`. */
  parse(text: string, position: ParsePosition): TimeZone | null;
  /** Reads a whole text in one style, or an offset. `options` stand in for the default parse options. */
  parse(style: TimeZoneFormatStyle, text: string, options?: Iterable<TimeZoneParseOption>): TimeZone;
  /** Reads one style, or an offset, from the position. */
  parse(
    style: TimeZoneFormatStyle,
    text: string,
    position: ParsePosition,
    options?: Iterable<TimeZoneParseOption>,
  ): TimeZone | null;
  parse(first: string, second?: unknown, third?: unknown, fourth?: unknown): TimeZone | null {
    checkThis(this);
    const reading = this.#read(first, second, third, fourth);
    return reading && zoneOf(reading);
  }

  /** As {@link parse}, and also tells whether the text names standard or daylight time. */
  parseWithTimeType(text: string): ParsedTimeZone;
  /** The same for any style, from a position. */
  parseWithTimeType(text: string, position: ParsePosition): ParsedTimeZone | null;
  /** The same for a whole text in one style. */
  parseWithTimeType(style: TimeZoneFormatStyle, text: string, options?: Iterable<TimeZoneParseOption>): ParsedTimeZone;
  /** The same for one style, from a position. */
  parseWithTimeType(
    style: TimeZoneFormatStyle,
    text: string,
    position: ParsePosition,
    options?: Iterable<TimeZoneParseOption>,
  ): ParsedTimeZone | null;
  parseWithTimeType(first: string, second?: unknown, third?: unknown, fourth?: unknown): ParsedTimeZone | null {
    checkThis(this);
    const reading = this.#read(first, second, third, fourth);
    if (!reading) return null;
    const { kind } = reading;
    return { timeZone: zoneOf(reading), timeType: kind === 'standard' || kind === 'daylight' ? kind : 'unknown' };
  }

  /** Reads a whole text such as `-08:00`, `+0530` or `Z`, and gives milliseconds. */
  parseOffsetISO8601(text: string): number;
  /** The same from a position. On failure it sets the error index and returns `null`. */
  parseOffsetISO8601(text: string, position: ParsePosition): number | null;
  parseOffsetISO8601(text: string, position?: ParsePosition): number | null {
    checkThis(this);
    const read = (this.#compiled.iso ??= isoOffsetReader(this.#format));
    return readText(read, 'an offset such as "+05:30"', text, position)?.offset ?? null;
  }

  /** Reads a whole text such as "GMT-08:00", "GMT-8" or "UTC", and gives milliseconds. */
  parseOffsetLocalizedGMT(text: string): number;
  /** The same from a position. On failure it sets the error index and returns `null`. */
  parseOffsetLocalizedGMT(text: string, position: ParsePosition): number | null;
  parseOffsetLocalizedGMT(text: string, position?: ParsePosition): number | null {
    checkThis(this);
    const read = (this.#compiled.gmt ??= gmtOffsetReader(this.#format));
    return readText(read, 'an offset such as "GMT+05:30"', text, position)?.offset ?? null;
  }

  /** The same as {@link parseOffsetLocalizedGMT}, which reads both widths. */
  parseOffsetShortLocalizedGMT(text: string): number;
  /** The same from a position. */
  parseOffsetShortLocalizedGMT(text: string, position: ParsePosition): number | null;
  parseOffsetShortLocalizedGMT(text: string, position?: ParsePosition): number | null {
    checkThis(this);
    return this.parseOffsetLocalizedGMT(text, position!);
  }

  /**
   * Writes and reads the tz database's abbreviations where the locale has no short name: "CEST" for "GMT+2". A bundle
   * needs `icu4ts/table/zone-abbreviations`.
   */
  withAbbreviations(abbreviations = true): TimeZoneFormat {
    const format = this.#format.withAbbreviations(abbreviations);
    if (abbreviations) ZONE_ABBREVIATIONS.require();
    return this.#zone ? new TimeZoneFormat(FACTORY, format, this.#zone) : formatOf(format);
  }

  /** The zone that {@link withTimeZone} set, or else the one that the locale names with `-u-tz-`, or else `null`. */
  getTimeZone(): TimeZone | null {
    const { locale } = this.#format;
    return this.#zone ?? (locale.keywords.has('tz') ? defaultZoneFor(locale) : null);
  }

  /** Sets the zone that a name is read as if several zones share it. A date format uses its own zone instead. */
  withTimeZone(zone: TimeZoneInput): TimeZoneFormat {
    return new TimeZoneFormat(FACTORY, this.#format, toTimeZone(zone));
  }

  /** The names in use. */
  getTimeZoneNames(): TimeZoneNames {
    return TimeZoneNames[FACTORY](this.#format.choices.names);
  }

  /** Takes the names of another locale, or those of the tz database alone. */
  withTimeZoneNames(names: TimeZoneNames): TimeZoneFormat {
    if (!(names instanceof TimeZoneNames)) throw illegal('names', names, 'a TimeZoneNames');
    return this.#with({ names: names[INTERNALS] });
  }

  /** The text around a localized offset, such as `GMT{0}`. */
  getGMTPattern(): string {
    return this.#format.choices.gmt.pattern;
  }

  /** Replaces the text around a localized offset. `{0}` stands for the offset, and `''` for an apostrophe. */
  withGMTPattern(pattern: string): TimeZoneFormat {
    splitGmtPattern(pattern);
    return this.#withGmt({ pattern });
  }

  /** One of the patterns of a localized offset, such as `+HH:mm`. */
  getGMTOffsetPattern(type: GMTOffsetPatternType): string {
    return this.#format.choices.gmt[checkType(type)];
  }

  /** Replaces one pattern of a localized offset. It has the type's fields, of `H`, `mm` and `ss`, and may quote text. */
  withGMTOffsetPattern(type: GMTOffsetPatternType, pattern: string): TimeZoneFormat {
    splitOffsetPattern(checkType(type), pattern);
    return this.#withGmt({ [type]: pattern });
  }

  /** The ten digits of a localized offset, from zero. */
  getGMTOffsetDigits(): string {
    return this.#format.choices.gmt.digits;
  }

  /** Replaces the ten digits of a localized offset. */
  withGMTOffsetDigits(digits: string): TimeZoneFormat {
    return this.#withGmt({ digits: checkDigits(digits) });
  }

  /** The word that is read as an offset of zero, such as "GMT". */
  getGMTZeroFormat(): string {
    return this.#format.choices.gmt.zero;
  }

  /** Replaces the word that is read as an offset of zero. As in ICU 78, that offset is written as any other: "GMT+0". */
  withGMTZeroFormat(zero: string): TimeZoneFormat {
    return this.#withGmt({ zero: checkZero(zero) });
  }

  /** The options for reading one style where none are given. There are none by default. */
  getDefaultParseOptions(): TimeZoneParseOption[] {
    return [...this.#format.choices.parseOptions];
  }

  /** Sets the options for reading one style where none are given. A date format that takes this format uses them too. */
  withDefaultParseOptions(options: Iterable<TimeZoneParseOption>): TimeZoneFormat {
    return this.#with({ parseOptions: checkParseOptions(options) });
  }

  getLocale(): ULocale {
    return new ULocale(this.#format.locale.dataId);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof TimeZoneFormat) || other.#format.toJSON() !== this.#format.toJSON()) return false;
    return other.getTimeZone()?.getID() === this.getTimeZone()?.getID();
  }

  #with(changes: Partial<ZoneChoices>): TimeZoneFormat {
    return new TimeZoneFormat(FACTORY, this.#format.with(changes), this.#zone);
  }

  #withGmt(changes: Partial<GmtNotation>): TimeZoneFormat {
    return this.#with({ gmt: { ...this.#format.choices.gmt, ...changes } });
  }

  #writer(style: unknown): ZoneWriter {
    const { writers } = this.#compiled;
    let write = writers.get(style);
    if (!write) writers.set(style, (write = this.#format.writer(...STYLE_LETTERS[checkStyle(style)])));
    return write;
  }

  #write(style: unknown, input: unknown, date?: unknown): string {
    const write = this.#writer(style);
    const zone = toTimeZone(input as TimeZoneInput);
    const time = instantIn(zone, date);
    return write(zone, time, rulesOf(zone).offsetAt(time));
  }

  #compileReader(style: TimeZoneFormatStyle, options: readonly TimeZoneParseOption[]): Reader<ZoneReading> {
    return styleReader(this.#format, style, options, this.getTimeZone() ?? TimeZone.UNKNOWN_ZONE);
  }

  /** Takes the arguments of any form of `parse`. */
  #read(first: string, second: unknown, third: unknown, fourth: unknown): ZoneReading | null {
    const { locale, choices } = this.#format;
    const { parseOptions } = choices;
    const compiled = this.#compiled;
    if (typeof second !== 'string') {
      // As in ICU4J, places come first. A bundle without names still reads the rest.
      compiled.anyStyle ??= this.#compileReader(zonesPart.find(locale) ? 'generic-location' : 'localized-gmt', [
        'all-styles',
        ...parseOptions,
      ]);
      return readText(compiled.anyStyle, 'a time zone', first, second as ParsePosition | undefined);
    }
    const hasPosition = fourth !== undefined || hasMethod(third, 'getIndex');
    const given = hasPosition ? fourth : third;
    const options = given === undefined ? undefined : checkParseOptions(given);
    const key = options ? [checkStyle(first), options].join() : checkStyle(first);
    let read = compiled.readers.get(key);
    if (!read)
      compiled.readers.set(key, (read = this.#compileReader(first as TimeZoneFormatStyle, options ?? parseOptions)));
    return readText(
      read,
      `a time zone in the style ${first}`,
      second,
      hasPosition ? (third as ParsePosition) : undefined,
    );
  }
}

lockConstants(TimeZoneFormat);

export function installTimeZoneFormat(): void {
  TIME_ZONE_FORMAT.install({
    formatOf: (owner) => formatOf(ZoneFormat.of(owner)),
    choose(owner, format) {
      if (!(format instanceof TimeZoneFormat)) throw illegal('time zone format', format, 'a TimeZoneFormat');
      return format[INTERNALS].unlessDefaultOf(owner);
    },
  });
}

// A program that uses the class needs no import of the feature.
installTimeZoneFormat();
