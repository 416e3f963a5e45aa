/**
 * React components and hooks, with the names and props of react-intl and react-time-ago.
 *
 * @module icu4ts/react
 */
export {
  FormattedDate,
  FormattedDateParts,
  FormattedDateTimeRange,
  FormattedDisplayName,
  FormattedDuration,
  FormattedDurationParts,
  FormattedList,
  FormattedListParts,
  FormattedMessage,
  FormattedNumber,
  FormattedNumberParts,
  FormattedPlural,
  FormattedRelativeTime,
  FormattedTime,
  FormattedTimeParts,
  type Rendered,
  type RenderedParts,
} from './components/formatted.js';
export { IntlContext, RawIntlProvider, useIntl } from './components/context.js';
export {
  injectIntl,
  type InjectIntlOptions,
  type WithIntlProps,
  type WrappedComponentProps,
} from './components/inject-intl.js';
export { IntlProvider } from './components/provider.js';
export { createIntl, createIntlCache, type IntlCache } from './intl/create-intl.js';
export {
  InvalidConfigError,
  MessageFormatError,
  MissingDataError,
  MissingTranslationError,
  ReactIntlError,
  ReactIntlErrorCode,
  UnsupportedFormatterError,
  type IntlError,
} from './intl/errors.js';
export type {
  CustomFormatConfig,
  CustomFormats,
  FormatDateOptions,
  FormatDisplayNameOptions,
  FormatDurationOptions,
  FormatListOptions,
  FormatNumberOptions,
  FormatPluralOptions,
  FormatRelativeTimeOptions,
  Formatters,
  IntlConfig,
  IntlFormatters,
  IntlShape,
  ListPart,
  NumberValue,
  ResolvedIntlConfig,
} from './intl/types.js';
export type { OlderTimeAgoStyle } from './live/label-format.js';
export { TimeAgo, type TimeAgoProps } from './live/time-ago.js';
export { useTimeAgo, type TimeAgoParameters, type TimeAgoResult } from './live/use-time-ago.js';
export { defineMessage, defineMessages } from './messages/define.js';
export type {
  DeclaredValues,
  FormatMessageOptions,
  FormattedText,
  MessageArgumentsFromCatalog,
  MessageDescriptor,
  MessageFormatElement,
  MessageFormatters,
  MessageSource,
  MessageTag,
  MessageTextOutput,
  MessageValue,
  MessageValues,
  MessageValuesOf,
  NoMessageValues,
  PrimitiveType,
  RichTextElement,
  TextMessageFormatter,
  TypedMessageDescriptor,
} from './messages/types.js';
