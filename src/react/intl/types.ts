import type { ElementType, ReactNode } from 'react';
import type { FormatPart } from '../../core/parts.js';
import type { DurationFormatOptions, DurationInput, DurationPart } from '../../duration/types.js';
import type { CurrencyAmount } from '../../number/currency/currency.js';
import type { NumberInput } from '../../number/decimal/decimal.js';
import type { NumberFormatOptions } from '../../number/skeleton/intl-options.js';
import type { DateInput } from '../../zone/date-input.js';
import type {
  Declared,
  FormatMessageOptions,
  MessageFormatters,
  MessageSource,
  MessageValues,
  RichTextElement,
} from '../messages/types.js';
import type { IntlError } from './errors.js';

/** A number, a bigint, a decimal string, a `CurrencyAmount`, or an object of decimal.js, big.js or bignumber.js. */
export type NumberValue = NumberInput | CurrencyAmount | { toFixed(): string };

/** Names an entry of the configuration's `formats`, whose options apply unless others are given. */
export interface CustomFormatConfig<Kind = string> {
  /** The entry's name. */
  format?: Declared<FormatjsIntl.Formats, Kind> | undefined;
}

/** The options of dates, times and ranges. */
export type FormatDateOptions<Kind = 'date'> = Intl.DateTimeFormatOptions & CustomFormatConfig<Kind>;
/** The options of numbers. */
export type FormatNumberOptions = NumberFormatOptions & CustomFormatConfig<'number'>;
/** The options of relative times. */
export type FormatRelativeTimeOptions = Intl.RelativeTimeFormatOptions & CustomFormatConfig<'relative'>;
/** The options of durations. */
export type FormatDurationOptions = DurationFormatOptions & CustomFormatConfig<'duration'>;
/** The options of plurals, of which only `type` counts. */
export type FormatPluralOptions = Intl.PluralRulesOptions & CustomFormatConfig;
/** The options of lists. */
export type FormatListOptions = Intl.ListFormatOptions;
/** The options of display names. */
export type FormatDisplayNameOptions = Intl.DisplayNamesOptions;

/** Sets of options by name, for the option `format` and for messages such as `{n, number, euros}`. */
export interface CustomFormats {
  date?: Readonly<Record<string, Intl.DateTimeFormatOptions>>;
  time?: Readonly<Record<string, Intl.DateTimeFormatOptions>>;
  dateTimeRange?: Readonly<Record<string, Intl.DateTimeFormatOptions>>;
  number?: Readonly<Record<string, NumberFormatOptions>>;
  relative?: Readonly<Record<string, Intl.RelativeTimeFormatOptions>>;
  duration?: Readonly<Record<string, DurationFormatOptions>>;
}

/** The props of {@link IntlProvider}, and the argument of {@link createIntl}. `IntlConfig<MessageSource>` admits precompiled messages. */
export interface IntlConfig<Source extends MessageSource = string> {
  locale: Declared<FormatjsIntl.IntlConfig, 'locale'>;
  /** Translations by id, as text or precompiled. */
  messages?: Readonly<Record<string, Source>> | null | undefined;
  /** The zone of dates and times. Set it wherever a server renders, since the default is each host's own. */
  timeZone?: string | undefined;
  formats?: CustomFormats | undefined;
  /** The locale of default messages; `en` unless given. */
  defaultLocale?: string | undefined;
  /** The formats of default messages. */
  defaultFormats?: CustomFormats | undefined;
  /** Tags that every message may use. */
  defaultRichTextElements?: Readonly<Record<string, RichTextElement>> | undefined;
  /** What components wrap their text in; nothing unless given. */
  textComponent?: ElementType | undefined;
  /** Whether an empty translation counts as missing, as it does by default. */
  fallbackOnEmptyString?: boolean | undefined;
  /** Is told of each fault; `console.error` unless given. */
  onError?: { report(error: IntlError): void }['report'] | undefined;
  /** Is never called: react-intl's one warning is that messages should be precompiled, and here they need not be. */
  onWarn?: ((warning: string) => void) | undefined;
  /** Makes `formatMessage` give one fragment in place of an array of nodes. */
  wrapRichTextChunksInFragment?: boolean | undefined;
}

/** A configuration with its defaults filled in. */
export interface ResolvedIntlConfig extends Readonly<IntlConfig> {
  /** Typed as text, though precompiled messages stay as they were given. */
  readonly messages: Readonly<Record<string, string>>;
  readonly formats: CustomFormats;
  readonly defaultLocale: string;
  readonly defaultFormats: CustomFormats;
  readonly fallbackOnEmptyString: boolean;
  readonly onError: (error: IntlError) => void;
}

/** A piece of a list, whose elements keep their values. */
export interface ListPart<Item = ReactNode> {
  type: 'element' | 'literal';
  value: string | Item;
}

/** The formatting functions, which need no `this`. They report faults to `onError`. */
export interface IntlFormatters extends MessageFormatters {
  /** A date; by default its year, month and day in numbers. Without a value it is the present. */
  formatDate(value?: DateInput, options?: FormatDateOptions): string;
  /** The pieces of {@link formatDate}. */
  formatDateToParts(value?: DateInput, options?: FormatDateOptions): FormatPart[];
  /** A time; by default its hour and minute. Without a value it is the present. */
  formatTime(value?: DateInput, options?: FormatDateOptions<'time'>): string;
  /** The pieces of {@link formatTime}. */
  formatTimeToParts(value?: DateInput, options?: FormatDateOptions<'time'>): FormatPart[];
  /** The span between two dates. */
  formatDateTimeRange(from: DateInput, to: DateInput, options?: FormatDateOptions<'dateTimeRange'>): string;
  /** A signed offset in a unit, which is seconds by default. */
  formatRelativeTime(value: number, unit?: Intl.RelativeTimeFormatUnit, options?: FormatRelativeTimeOptions): string;
  /** A length of time, from its fields or an ISO 8601 string. */
  formatDuration(value: DurationInput, options?: FormatDurationOptions): string;
  /** The pieces of {@link formatDuration}. */
  formatDurationToParts(value: DurationInput, options?: FormatDurationOptions): DurationPart[];
  /** A number, an amount of money or a measure. */
  formatNumber(value: NumberValue, options?: FormatNumberOptions): string;
  /** The pieces of {@link formatNumber}. */
  formatNumberToParts(value: NumberValue, options?: FormatNumberOptions): FormatPart[];
  /** A number's plural category. */
  formatPlural(value: NumberValue, options?: FormatPluralOptions): Intl.LDMLPluralRule;
  /** A list of texts. */
  formatList(items: Iterable<string | number | boolean | null | undefined>, options?: Intl.ListFormatOptions): string;
  /** A list that may hold elements. */
  formatList(items: Iterable<ReactNode>, options?: Intl.ListFormatOptions): ReactNode;
  /** The pieces of {@link formatList}. */
  formatListToParts<Item>(items: Iterable<Item>, options?: Intl.ListFormatOptions): ListPart<Item>[];
  /** The name of a language, region, script, currency, calendar or date field. */
  formatDisplayName(code: string, options: Intl.DisplayNamesOptions): string | undefined;
}

/** A configuration with its formatting functions. */
export interface IntlShape extends ResolvedIntlConfig, IntlFormatters {
  readonly formatters: Formatters;
}

/**
 * Makes objects that format as Intl's do, for a locale other than the configuration's if you wish. They take the
 * configuration's `onError` and nothing else from it but its locale, as the default. They have no `resolvedOptions`.
 */
export interface Formatters {
  getDateTimeFormat(
    locales?: string | readonly string[],
    options?: Intl.DateTimeFormatOptions,
  ): {
    format(value?: DateInput): string;
    formatToParts(value?: DateInput): FormatPart[];
    formatRange(from: DateInput, to: DateInput): string;
  };
  getNumberFormat(
    locales?: string | readonly string[],
    options?: NumberFormatOptions,
  ): { format(value: NumberValue): string; formatToParts(value: NumberValue): FormatPart[] };
  getMessageFormat(
    message: MessageSource,
    locales?: string | readonly string[],
    formats?: CustomFormats,
    options?: FormatMessageOptions,
  ): { format(values?: MessageValues): ReactNode };
  getRelativeTimeFormat(
    locales?: string | readonly string[],
    options?: Intl.RelativeTimeFormatOptions,
  ): { format(value: number, unit: Intl.RelativeTimeFormatUnit): string };
  getDurationFormat(
    locales?: string | readonly string[],
    options?: DurationFormatOptions,
  ): { format(value: DurationInput): string; formatToParts(value: DurationInput): DurationPart[] };
  getPluralRules(
    locales?: string | readonly string[],
    options?: Intl.PluralRulesOptions,
  ): { select(value: NumberValue): Intl.LDMLPluralRule };
  getListFormat(
    locales?: string | readonly string[],
    options?: Intl.ListFormatOptions,
  ): { format(items: Iterable<string>): string; formatToParts(items: Iterable<string>): ListPart<string>[] };
  getDisplayNames(
    locales: string | readonly string[] | undefined,
    options: Intl.DisplayNamesOptions,
  ): { of(code: string): string | undefined };
}
