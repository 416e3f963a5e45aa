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
export { RawIntlProvider, useIntl } from './components/context.js';
export { createIntl, defineMessage, defineMessages } from './intl/create-intl.js';
export { IntlProvider } from './components/provider.js';
export { TimeAgo, useTimeAgo, type TimeAgoParameters, type TimeAgoProps, type TimeAgoResult } from './live/time-ago.js';
export type {
  CustomFormatConfig,
  CustomFormats,
  FormatDateOptions,
  FormatMessageOptions,
  FormatNumberOptions,
  FormatRelativeTimeOptions,
  IntlConfig,
  IntlError,
  IntlShape,
  ListPart,
  MessageDescriptor,
  MessageValues,
  PrimitiveType,
  ResolvedIntlConfig,
  RichTextElement,
} from './intl/types.js';
