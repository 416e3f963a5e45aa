import type { ElementType, ReactNode } from 'react';
import type { FormatPart } from '../../core/parts.js';
import type { NumberInput } from '../../number/decimal/decimal.js';
import type { NumberFormatOptions } from '../../number/skeleton/intl-options.js';
import type { DateInput } from '../../zone/date-input.js';

/** Names an entry of the configuration's `formats`, whose options apply unless others are given. */
export interface CustomFormatConfig {
  /** The entry's name. */
  format?: string | undefined;
}

/** The options of dates, times and ranges. */
export type FormatDateOptions = Intl.DateTimeFormatOptions & CustomFormatConfig;
/** The options of numbers. */
export type FormatNumberOptions = NumberFormatOptions & CustomFormatConfig;
/** The options of relative times. */
export type FormatRelativeTimeOptions = Intl.RelativeTimeFormatOptions & CustomFormatConfig;

/** Sets of options by name, for the option `format` and for messages such as `{n, number, euros}`. */
export interface CustomFormats {
  date?: Readonly<Record<string, Intl.DateTimeFormatOptions>>;
  time?: Readonly<Record<string, Intl.DateTimeFormatOptions>>;
  dateTimeRange?: Readonly<Record<string, Intl.DateTimeFormatOptions>>;
  number?: Readonly<Record<string, NumberFormatOptions>>;
  relative?: Readonly<Record<string, Intl.RelativeTimeFormatOptions>>;
}

/** Identifies a message, and gives its text in the default locale. */
export interface MessageDescriptor {
  /** The key in `messages`. Formatting requires it; a build step may add it. */
  id?: string | undefined;
  /** The text for a locale that has no translation. */
  defaultMessage?: string | undefined;
  /** A note for translators. */
  description?: string | object | undefined;
}

/** A value that a message turns into text. */
export type PrimitiveType = string | number | bigint | boolean | Date | null | undefined;

/** Renders a tag of a message, given its content. */
export type RichTextElement = (chunks: ReactNode[]) => ReactNode;

/** The values of a message's arguments and tags. */
export type MessageValues = Readonly<Record<string, PrimitiveType | ReactNode | DateInput | RichTextElement>>;

/** The options of one message. */
export interface FormatMessageOptions {
  /** Reads `<b>` as text, and not as a tag. */
  ignoreTag?: boolean | undefined;
}

/** What `onError` receives. The text that is rendered meanwhile is a fallback. */
export interface IntlError extends Error {
  /** The kind of fault, under react-intl's names. `MISSING_DATA` names the import to add. */
  readonly code: 'FORMAT_ERROR' | 'UNSUPPORTED_FORMATTER' | 'INVALID_CONFIG' | 'MISSING_DATA' | 'MISSING_TRANSLATION';
  /** The message concerned, if any. */
  readonly descriptor?: MessageDescriptor | undefined;
}

/** The props of {@link IntlProvider}, and the argument of {@link createIntl}. */
export interface IntlConfig {
  locale: string;
  /** Translations by id. */
  messages?: Readonly<Record<string, string>> | undefined;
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
  onError?: ((error: IntlError) => void) | undefined;
}

/** A configuration with its defaults filled in. */
export interface ResolvedIntlConfig extends Readonly<IntlConfig> {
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

/** A configuration with its formatting functions, which need no `this`. They report faults to `onError`. */
export interface IntlShape extends ResolvedIntlConfig {
  /** A date; by default its year, month and day in numbers. Without a value it is the present. */
  formatDate(value?: DateInput, options?: FormatDateOptions): string;
  /** The pieces of {@link formatDate}. */
  formatDateToParts(value?: DateInput, options?: FormatDateOptions): FormatPart[];
  /** A time; by default its hour and minute. Without a value it is the present. */
  formatTime(value?: DateInput, options?: FormatDateOptions): string;
  /** The pieces of {@link formatTime}. */
  formatTimeToParts(value?: DateInput, options?: FormatDateOptions): FormatPart[];
  /** The span between two dates. */
  formatDateTimeRange(from: DateInput, to: DateInput, options?: FormatDateOptions): string;
  /** A signed offset in a unit, which is seconds by default. */
  formatRelativeTime(value: number, unit?: Intl.RelativeTimeFormatUnit, options?: FormatRelativeTimeOptions): string;
  /** A number, an amount of money or a measure. */
  formatNumber(value: NumberInput, options?: FormatNumberOptions): string;
  /** The pieces of {@link formatNumber}. */
  formatNumberToParts(value: NumberInput, options?: FormatNumberOptions): FormatPart[];
  /** A number's plural category. */
  formatPlural(value: NumberInput, options?: Pick<Intl.PluralRulesOptions, 'type'>): Intl.LDMLPluralRule;
  /** A list of texts. */
  formatList(items: Iterable<string | number>, options?: Intl.ListFormatOptions): string;
  /** A list that may hold elements. */
  formatList(items: Iterable<ReactNode>, options?: Intl.ListFormatOptions): ReactNode;
  /** The pieces of {@link formatList}. */
  formatListToParts<Item>(items: Iterable<Item>, options?: Intl.ListFormatOptions): ListPart<Item>[];
  /** The name of a language, region, script, currency, calendar or date field. */
  formatDisplayName(code: string, options: Intl.DisplayNamesOptions): string | undefined;
  /** A message whose values are all text. */
  formatMessage(
    descriptor: MessageDescriptor,
    values?: Readonly<Record<string, PrimitiveType | ((chunks: string[]) => string)>>,
    options?: FormatMessageOptions,
  ): string;
  /** A message that may hold elements. */
  formatMessage(descriptor: MessageDescriptor, values?: MessageValues, options?: FormatMessageOptions): ReactNode;
  /** Another name for {@link formatMessage}. */
  readonly $t: IntlShape['formatMessage'];
}
