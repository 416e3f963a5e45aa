import type { FormatPart } from '../../core/parts.js';
import type { DateFormat } from '../../date/date-format.js';
import { DateIntervalFormat } from '../../interval/date-interval-format.js';
import { grammarLocaleOf } from '../../locale/ancestors.js';
import { localeText } from '../../locale/locale-input.js';
import { NumberFormatter, type LocalizedNumberFormatter } from '../../number/number-formatter.js';
import type { DateInput } from '../../zone/date-input.js';
import { attempt, resolveConfig, resolveOptions, type Environment } from './config.js';
import { dateFormat, withoutNarrowSpaces, withTimeFields } from './dates.js';
import { displayName, listParts, pluralCategory, relativeTime } from './intl-options.js';
import { formatMessage } from '../messages/format-message.js';
import { textOrNodes, toNodes } from '../messages/nodes.js';
import type {
  FormatDateOptions,
  FormatMessageOptions,
  FormatNumberOptions,
  IntlConfig,
  IntlShape,
  ListPart,
  MessageDescriptor,
  MessageValues,
} from './types.js';
import { workingLocale } from './working-locale.js';

/** What stands for a value that could not be formatted. A Date's own text would differ from host to host. */
function rawText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  return Object(value) === value || value === undefined || typeof value === 'symbol' ? '' : String(value);
}

/**
 * Makes the formatting functions for a configuration. It uses no context or hooks, so it works in a server component
 * and outside React.
 *
 * @example
 * ```ts
 * import { createIntl } from 'icu4ts/react';
 *
 * const intl = createIntl({ locale: 'de', messages: { files: '{n, plural, one {# Datei} other {# Dateien}}' } });
 * intl.formatMessage({ id: 'files' }, { n: 1200 }); // "1.200 Dateien"
 * ```
 */
export function createIntl(given: IntlConfig): IntlShape {
  const config = resolveConfig(given);
  const environment: Environment = {
    ...config,
    grammarLocale: grammarLocaleOf(localeText(config.locale)),
    // The locale's data may still be on its way.
    get locale() {
      return workingLocale(config);
    },
  };

  const dates = (kind: 'date' | 'time', given: FormatDateOptions | undefined): DateFormat => {
    const options = resolveOptions(environment, kind, given);
    return dateFormat(environment, kind === 'time' ? withTimeFields(options) : options);
  };
  const dateText =
    (kind: 'date' | 'time') =>
    (value: DateInput = Date.now(), options?: FormatDateOptions): string =>
      attempt(config, kind, () => withoutNarrowSpaces(dates(kind, options).format(value))) ?? rawText(value);
  const dateParts =
    (kind: 'date' | 'time') =>
    (value: DateInput = Date.now(), options?: FormatDateOptions): FormatPart[] => {
      const parts = attempt(config, kind, () => dates(kind, options).formatToParts(value)) ?? [];
      return parts.map(({ type, value }) => ({ type, value: withoutNarrowSpaces(value) }));
    };
  const numbers = (options: FormatNumberOptions | undefined): LocalizedNumberFormatter =>
    NumberFormatter.fromOptions(resolveOptions(environment, 'number', options)).locale(environment.locale);
  const formatListToParts = <Item>(items: Iterable<Item>, options?: Intl.ListFormatOptions): ListPart<Item>[] =>
    attempt(config, 'list', () => listParts(environment.locale, items, options)) ??
    (Array.isArray(items) ? items.map((value: Item) => ({ type: 'element', value })) : []);
  const message = ((descriptor: MessageDescriptor, values?: MessageValues, options?: FormatMessageOptions) =>
    formatMessage(config, environment, descriptor, values, options)) as IntlShape['formatMessage'];

  return Object.freeze<IntlShape>({
    ...config,
    formatDate: dateText('date'),
    formatTime: dateText('time'),
    formatDateToParts: dateParts('date'),
    formatTimeToParts: dateParts('time'),
    formatDateTimeRange: (from, to, given) =>
      attempt(config, 'date range', () => {
        const options = resolveOptions(environment, 'dateTimeRange', given);
        const timeZone = options.timeZone ?? config.timeZone;
        return DateIntervalFormat.fromOptions({ ...options, timeZone }, environment.locale).format(from, to);
      }) ?? rawText(from),
    formatRelativeTime: (value, unit = 'second', options) =>
      attempt(config, 'relative time', () =>
        relativeTime(environment.locale, value, unit, resolveOptions(environment, 'relative', options)),
      ) ?? rawText(value),
    formatNumber: (value, options) =>
      attempt(config, 'number', () => numbers(options).format(value).text) ?? rawText(value),
    formatNumberToParts: (value, options) =>
      attempt(config, 'number', () => numbers(options).formatToParts(value)) ?? [],
    formatPlural: (value, options) =>
      (attempt(config, 'plural', () =>
        pluralCategory(environment.grammarLocale ?? environment.locale, value, options),
      ) ?? 'other') as Intl.LDMLPluralRule,
    formatList: (items: Iterable<unknown>, options?: Intl.ListFormatOptions) =>
      textOrNodes(toNodes(formatListToParts(items, options).map((part) => part.value))) as string,
    formatListToParts,
    formatDisplayName: (code, options) =>
      attempt(config, 'display name', () => displayName(environment.locale, code, options)),
    formatMessage: message,
    $t: message,
  });
}

/**
 * Marks messages for the tools that extract them, and returns them as they are.
 *
 * @example
 * ```ts
 * import { createIntl, defineMessages } from 'icu4ts/react';
 *
 * const messages = defineMessages({ hello: { id: 'hello', defaultMessage: 'Hello, {name}' } });
 * createIntl({ locale: 'en' }).formatMessage(messages.hello, { name: 'Ana' }); // "Hello, Ana"
 * ```
 */
export function defineMessages<Messages extends Readonly<Record<string, MessageDescriptor>>>(
  messages: Messages,
): Messages {
  return messages;
}

/**
 * As {@link defineMessages}, for one message.
 *
 * @example
 * ```tsx
 * const greeting = defineMessage({ id: 'greeting', defaultMessage: 'Hello, {name}' });
 * ```
 */
export function defineMessage<Message extends MessageDescriptor>(message: Message): Message {
  return message;
}
