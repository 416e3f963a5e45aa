'use client';
import * as React from 'react';
import { illegal } from '../../core/arguments.js';
import type { FormatPart } from '../../core/parts.js';
import type { DurationInput, DurationPart } from '../../duration/types.js';
import { UNIT_LENGTHS } from '../../relative/time-ago/styles.js';
import type { TimeAgoUnit } from '../../relative/time-ago/types.js';
import type { DateInput } from '../../zone/date-input.js';
import { useIntl } from './context.js';
import { countOf, unitsFor } from '../live/countdown.js';
import { useLive, useStart } from '../live/use-live.js';
import type {
  FormatDateOptions,
  FormatDurationOptions,
  FormatNumberOptions,
  FormatPluralOptions,
  FormatRelativeTimeOptions,
  IntlShape,
  ListPart,
  NumberValue,
} from '../intl/types.js';
import { toNodes } from '../messages/nodes.js';
import type { FormatMessageOptions, MessageDescriptor, MessageSource, MessageValues } from '../messages/types.js';

/** A function child, which renders a component's result in place of `textComponent`. */
export interface Rendered<Result> {
  children?: ((result: Result) => React.ReactNode) | undefined;
}

/** The function child that a `…Parts` component requires. */
export interface RenderedParts<Part> {
  children: (parts: Part[]) => React.ReactNode;
}

function render<Result extends React.ReactNode>(
  { textComponent }: Pick<IntlShape, 'textComponent'>,
  result: Result,
  children: Rendered<Result>['children'],
): React.ReactElement {
  if (typeof children === 'function') return React.createElement(React.Fragment, null, children(result));
  return React.createElement(textComponent ?? React.Fragment, null, result);
}

function renderParts<Part>(parts: Part[], children: RenderedParts<Part>['children']): React.ReactElement {
  if (typeof children !== 'function') throw illegal('children', children, 'a function that renders the parts');
  return React.createElement(React.Fragment, null, children(parts));
}

/**
 * A date, with the options of `Intl.DateTimeFormat` as props.
 *
 * @example
 * ```tsx
 * <FormattedDate value="2024-07-14" dateStyle="long" />;
 * ```
 */
export function FormattedDate(
  props: FormatDateOptions & Rendered<string> & { value: DateInput | undefined },
): React.ReactElement {
  const { value, children, ...options } = props;
  const intl = useIntl();
  return render(intl, intl.formatDate(value, options), children);
}

/**
 * The pieces of a date.
 *
 * @example
 * ```tsx
 * <FormattedDateParts value="2024-07-14">{(parts) => <b>{parts[0].value}</b>}</FormattedDateParts>;
 * ```
 */
export function FormattedDateParts(
  props: FormatDateOptions & RenderedParts<FormatPart> & { value: DateInput | undefined },
): React.ReactElement {
  const { value, children, ...options } = props;
  return renderParts(useIntl().formatDateToParts(value, options), children);
}

/**
 * As {@link FormattedDate}, with the hour and minute by default.
 *
 * @example
 * ```tsx
 * <FormattedTime value="2024-07-14T22:05" timeStyle="short" />;
 * ```
 */
export function FormattedTime(
  props: FormatDateOptions<'time'> & Rendered<string> & { value: DateInput | undefined },
): React.ReactElement {
  const { value, children, ...options } = props;
  const intl = useIntl();
  return render(intl, intl.formatTime(value, options), children);
}

/**
 * The pieces of a time.
 *
 * @example
 * ```tsx
 * <FormattedTimeParts value="2024-07-14T22:05">{(parts) => <b>{parts[0].value}</b>}</FormattedTimeParts>;
 * ```
 */
export function FormattedTimeParts(
  props: FormatDateOptions<'time'> & RenderedParts<FormatPart> & { value: DateInput | undefined },
): React.ReactElement {
  const { value, children, ...options } = props;
  return renderParts(useIntl().formatTimeToParts(value, options), children);
}

/**
 * The span between two dates.
 *
 * @example
 * ```tsx
 * <FormattedDateTimeRange from="2007-01-10" to="2007-01-20" dateStyle="medium" />;
 * ```
 */
export function FormattedDateTimeRange(
  props: FormatDateOptions<'dateTimeRange'> & Rendered<string> & { from: DateInput; to: DateInput },
): React.ReactElement {
  const { from, to, children, ...options } = props;
  const intl = useIntl();
  return render(intl, intl.formatDateTimeRange(from, to, options), children);
}

/**
 * A signed offset in a unit. With `updateIntervalInSeconds` it counts on from its first render in steps of that size,
 * and chooses its own unit, up to days or the given one.
 *
 * @example
 * ```tsx
 * <FormattedRelativeTime value={-5} unit="minute" updateIntervalInSeconds={60} />;
 * ```
 */
export function FormattedRelativeTime(
  props: FormatRelativeTimeOptions &
    Rendered<string> & {
      value?: number;
      unit?: Intl.RelativeTimeFormatUnit;
      updateIntervalInSeconds?: number | undefined;
    },
): React.ReactElement {
  const { value = 0, unit = 'second', updateIntervalInSeconds = 0, children, ...options } = props;
  const intl = useIntl();
  const interval = Math.ceil(updateIntervalInSeconds * 1000);
  const units = interval > 0 && interval < Infinity && Number.isFinite(value) ? unitsFor(unit) : undefined;
  const offset = units ? value * UNIT_LENGTHS[unit.replace(/s$/, '') as TimeAgoUnit] : 0;
  const elapsed = useLive(
    useStart('stopwatch', [value, unit, interval]),
    (sinceStart) => {
      if (!units) return [0, Infinity];
      const passed = Math.max(Math.floor(sinceStart / interval), 0) * interval;
      const steps = Math.max(Math.ceil(countOf(offset - passed, units).holds / interval), 1);
      return [passed, passed + steps * interval - sinceStart];
    },
    [value, unit, interval],
  );
  const count = units ? countOf(offset - elapsed, units) : { value, unit };
  return render(intl, intl.formatRelativeTime(count.value, count.unit, options), children);
}

/**
 * A length of time, with the options of `Intl.DurationFormat` as props.
 *
 * @example
 * ```tsx
 * <FormattedDuration value={{ hours: 1, minutes: 30 }} style="long" />;
 * ```
 */
export function FormattedDuration(
  props: FormatDurationOptions & Rendered<string> & { value: DurationInput },
): React.ReactElement {
  const { value, children, ...options } = props;
  const intl = useIntl();
  return render(intl, intl.formatDuration(value, options), children);
}

/**
 * The pieces of a length of time.
 *
 * @example
 * ```tsx
 * <FormattedDurationParts value="PT1H30M">{(parts) => <b>{parts[0].value}</b>}</FormattedDurationParts>;
 * ```
 */
export function FormattedDurationParts(
  props: FormatDurationOptions & RenderedParts<DurationPart> & { value: DurationInput },
): React.ReactElement {
  const { value, children, ...options } = props;
  return renderParts(useIntl().formatDurationToParts(value, options), children);
}

/**
 * A number, with the options of `Intl.NumberFormat` as props.
 *
 * @example
 * ```tsx
 * <FormattedNumber value={1234.5} style="currency" currency="EUR" />;
 * ```
 */
export function FormattedNumber(
  props: FormatNumberOptions & Rendered<string> & { value: NumberValue },
): React.ReactElement {
  const { value, children, ...options } = props;
  const intl = useIntl();
  return render(intl, intl.formatNumber(value, options), children);
}

/**
 * The pieces of a number.
 *
 * @example
 * ```tsx
 * <FormattedNumberParts value={1234.5}>{(parts) => <b>{parts[0].value}</b>}</FormattedNumberParts>;
 * ```
 */
export function FormattedNumberParts(
  props: FormatNumberOptions & RenderedParts<FormatPart> & { value: NumberValue },
): React.ReactElement {
  const { value, children, ...options } = props;
  return renderParts(useIntl().formatNumberToParts(value, options), children);
}

/**
 * The prop that is named for the value's plural category, or else `other`.
 *
 * @example
 * ```tsx
 * <FormattedPlural value={3} one="message" other="messages" />;
 * ```
 */
export function FormattedPlural(
  props: FormatPluralOptions &
    Rendered<React.ReactNode> &
    Partial<Record<Intl.LDMLPluralRule, React.ReactNode>> & { value: NumberValue; other: React.ReactNode },
): React.ReactElement {
  const intl = useIntl();
  return render(intl, props[intl.formatPlural(props.value, props)] || props.other, props.children);
}

/**
 * A list of texts and elements.
 *
 * @example
 * ```tsx
 * <FormattedList value={['tea', 'coffee']} type="disjunction" />;
 * ```
 */
export function FormattedList(
  props: Intl.ListFormatOptions & Rendered<React.ReactNode> & { value: Iterable<React.ReactNode> },
): React.ReactElement {
  const { value, children, ...options } = props;
  const intl = useIntl();
  return render(intl, intl.formatList(value, options), children);
}

/**
 * The pieces of a list.
 *
 * @example
 * ```tsx
 * <FormattedListParts value={['tea', 'coffee']}>{(parts) => <b>{parts[0].value}</b>}</FormattedListParts>;
 * ```
 */
export function FormattedListParts(
  props: Intl.ListFormatOptions & RenderedParts<ListPart> & { value: Iterable<React.ReactNode> },
): React.ReactElement {
  const { value, children, ...options } = props;
  return renderParts(useIntl().formatListToParts(value, options), children);
}

/**
 * The name of a language, region, script, currency, calendar or date field.
 *
 * @example
 * ```tsx
 * <FormattedDisplayName type="region" value="BR" />;
 * ```
 */
export function FormattedDisplayName(
  props: Intl.DisplayNamesOptions & Rendered<string | undefined> & { value: string },
): React.ReactElement {
  const { value, children, ...options } = props;
  const intl = useIntl();
  return render(intl, intl.formatDisplayName(value, options), children);
}

/**
 * A message: its translation, or else its default message, their source text, or its id.
 *
 * @example
 * ```tsx
 * <FormattedMessage id="hello" defaultMessage="Hello, <b>{name}</b>" values={{ name, b: (text) => <b>{text}</b> }} />
 * ```
 */
export function FormattedMessage(
  props: MessageDescriptor<MessageSource> &
    FormatMessageOptions &
    Rendered<React.ReactNode[]> & { values?: MessageValues | undefined; tagName?: React.ElementType | undefined },
): React.ReactElement {
  const { id, defaultMessage, description, values, ignoreTag, tagName, children } = props;
  const intl = useIntl();
  const result = intl.formatMessage({ id, defaultMessage, description }, values, { ignoreTag });
  if (typeof children === 'function') return render(intl, result === '' ? [result] : toNodes([result]), children);
  return render({ textComponent: tagName ?? intl.textComponent }, result, undefined);
}
