// The formatting functions of an intl object.
import type { FormatPart } from '../../core/parts.js';
import type { DateFormat } from '../../date/date-format.js';
import { readDuration } from '../../duration/read/read-duration.js';
import { writerFromOptions, type DurationWriter } from '../../duration/write/duration-writer.js';
import { DateIntervalFormat } from '../../interval/date-interval-format.js';
import type { LocalizedNumberFormatter } from '../../number/number-formatter.js';
import { unitsPart } from '../../number/units.js';
import type { DateInput } from '../../zone/date-input.js';
import { formatMessage } from '../messages/format-message.js';
import { isNode, textOrNodes, toNodes } from '../messages/nodes.js';
import type { FormatMessageOptions, MessageDescriptor, MessageValues } from '../messages/types.js';
import { dateFormat, withoutNarrowSpaces, withTimeFields } from './dates.js';
import { LiveEnvironment, resolveOptions } from './environment.js';
import { attempt } from './errors.js';
import {
  isTextList,
  listItems,
  listParts,
  listText,
  nameOfCode,
  pluralCategory,
  relativeTime,
} from './intl-options.js';
import type {
  FormatDateOptions,
  FormatDurationOptions,
  FormatNumberOptions,
  IntlFormatters,
  ListPart,
  ResolvedIntlConfig,
} from './types.js';
import { numberFormatter, numberOf, plainValue, rawText } from './values.js';

/** A list that could not be formatted still keeps its items apart. */
function withCommas<Item>(items: readonly Item[]): ListPart<Item>[] {
  const comma: ListPart<Item> = { type: 'literal', value: ', ' };
  return items.flatMap((value): ListPart<Item>[] => [comma, { type: 'element', value }]).slice(1);
}

export function intlFunctions(config: ResolvedIntlConfig): IntlFormatters {
  const environment = new LiveEnvironment(config);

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
  const numbers = (options: FormatNumberOptions | undefined, value: unknown): LocalizedNumberFormatter =>
    numberFormatter(environment.locale, resolveOptions(environment, 'number', options), value);
  // Not DurationFormat, whose code for calendars and rounding every bundle with a provider would then carry.
  const durations = (options: FormatDurationOptions | undefined): DurationWriter =>
    writerFromOptions(unitsPart.resolve(environment.locale), resolveOptions(environment, 'duration', options));
  const formatListToParts = <Item>(given: Iterable<Item>, options?: Intl.ListFormatOptions): ListPart<Item>[] => {
    const items = attempt(config, 'list', () => listItems(given));
    if (!items) return [];
    return attempt(config, 'list', () => listParts(environment.locale, items, options)) ?? withCommas(items);
  };
  const shownItem = (item: unknown): unknown =>
    isNode(item)
      ? item
      : (attempt(config, 'list item', () => plainValue(environment, item)) ?? (rawText(item) || null));
  const message = ((descriptor: MessageDescriptor, values?: MessageValues, options?: FormatMessageOptions) =>
    formatMessage(config, environment, descriptor, values, options)) as IntlFormatters['formatMessage'];

  return {
    formatDate: dateText('date'),
    formatTime: dateText('time'),
    formatDateToParts: dateParts('date'),
    formatTimeToParts: dateParts('time'),
    formatDateTimeRange: (from, to, given) =>
      attempt(config, 'date range', () => {
        const options = resolveOptions(environment, 'dateTimeRange', given);
        const timeZone = options.timeZone || config.timeZone;
        return DateIntervalFormat.fromOptions(Object.assign({}, options, { timeZone }), environment.locale).format(
          from,
          to,
        );
      }) ?? rawText(from),
    formatRelativeTime: (value, unit = 'second', options) =>
      attempt(config, 'relative time', () => {
        const count = numberOf(value) as number;
        return relativeTime(environment.locale, count, unit, resolveOptions(environment, 'relative', options));
      }) ?? rawText(value),
    formatDuration: (value, options) =>
      attempt(config, 'duration', () => durations(options).format(readDuration(value, true))) ?? rawText(value),
    formatDurationToParts: (value, options) =>
      attempt(config, 'duration', () => durations(options).formatToParts(readDuration(value, true))) ?? [],
    formatNumber: (value, options) =>
      attempt(config, 'number', () => numbers(options, value).format(numberOf(value)).text) ?? rawText(value),
    formatNumberToParts: (value, options) =>
      attempt(config, 'number', () => numbers(options, value).formatToParts(numberOf(value))) ?? [],
    formatPlural: (value, options) =>
      (attempt(config, 'plural', () =>
        pluralCategory(environment.grammarLocale ?? environment.locale, numberOf(value), options),
      ) ?? 'other') as Intl.LDMLPluralRule,
    formatList(items: Iterable<unknown>, options?: Intl.ListFormatOptions) {
      if (isTextList(items)) {
        return attempt(config, 'list', () => listText(environment.locale, items, options)) ?? items.join(', ');
      }
      const shown = typeof items === 'object' && items?.[Symbol.iterator] ? Array.from(items).map(shownItem) : items;
      return textOrNodes(toNodes(formatListToParts(shown, options).map((part) => part.value))) as string;
    },
    formatListToParts,
    formatDisplayName: (code, options) =>
      attempt(config, 'display name', () => nameOfCode(environment.locale, code, options)),
    formatMessage: message,
    $t: message,
  };
}
