'use client';
import * as React from 'react';
import { illegal } from '../../core/arguments.js';
import { BoundedCache, memoize } from '../../core/cache.js';
import type { LocaleInput } from '../../locale/locale-input.js';
import { TimeAgoFormat } from '../../relative/time-ago/time-ago-format.js';
import type { TimeAgoRounding, TimeAgoStyle } from '../../relative/time-ago/types.js';
import { placeDate, toInstant, type DateInput } from '../../zone/date-input.js';
import { hasTimeOfDay } from '../../zone/input/wall-fields.js';
import type { TimeZoneInput } from '../../zone/time-zone.js';
import { useOptionalIntl } from '../components/context.js';
import { dateFormat, withoutNarrowSpaces } from '../intl/dates.js';
import { useIsServerRender, useLive, useStartTime } from './use-live.js';
import { workingLocale } from '../intl/working-locale.js';

/** The argument of {@link useTimeAgo}, and most of the props of {@link TimeAgo}. */
export interface TimeAgoParameters {
  date: DateInput;
  /** By default that of the nearest provider, or else the default one. */
  locale?: LocaleInput | undefined;
  /** Locales in order of preference, after `locale`. */
  locales?: readonly string[] | undefined;
  /** By default that of the nearest provider, or else the default one. */
  timeZone?: TimeZoneInput | undefined;
  /** The name of a style, or a formatter of your own, which keeps its locale and zone. */
  timeStyle?: TimeAgoStyle | TimeAgoFormat | undefined;
  /** Words a distance that rounds to zero as the future. */
  future?: boolean | undefined;
  round?: TimeAgoRounding | undefined;
  /** Stops the label this many seconds before the date. */
  minTimeLeft?: number | undefined;
  /** Stops the label at this time. */
  freezeAt?: DateInput | undefined;
  /** The present at the first render. It runs on from there. */
  now?: DateInput | undefined;
  /** The milliseconds by which this host's clock is ahead. */
  timeOffset?: number | undefined;
  /** `false` keeps the first text. */
  tick?: boolean | undefined;
  /** The options of the full date. */
  verboseDateFormat?: Intl.DateTimeFormatOptions | undefined;
  /** Writes the full date. */
  formatVerboseDate?: ((date: Date) => string) | undefined;
}

/** What {@link useTimeAgo} returns. */
export interface TimeAgoResult {
  readonly date: Date;
  /** The label: "5 minutes ago". */
  readonly formattedDate: string;
  /** The full date and time. In a bundle, reading it needs the part `dates`. */
  readonly verboseDate: string;
}

/** The props of {@link TimeAgo}. Those of an HTML element pass through to it. */
export interface TimeAgoProps extends TimeAgoParameters, Omit<React.TimeHTMLAttributes<HTMLTimeElement>, 'children'> {
  /** Whether the full date is the element's `title`, as it is by default. */
  tooltip?: boolean | undefined;
  /** Stands in for `<time>`. A component is given `date`, `verboseDate`, `tooltip`, `children` and the other props. */
  component?: React.ElementType | undefined;
  /** Wraps the element, and is given `verboseDate`, `children` and `wrapperProps`. */
  wrapperComponent?: React.ElementType | undefined;
  wrapperProps?: object | undefined;
}

const VERBOSE_DAY: Intl.DateTimeFormatOptions = { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric' };
const VERBOSE: Intl.DateTimeFormatOptions = { ...VERBOSE_DAY, hour: 'numeric', minute: '2-digit', second: '2-digit' };

const CACHED_VARIANTS = 32;
/** Labels with the same settings share a formatter, and so keep their place on the timer from render to render. */
const variantsOf = /* @__PURE__ */ memoize<TimeAgoFormat, BoundedCache<string, TimeAgoFormat>>(
  () => new BoundedCache(CACHED_VARIANTS),
);

function variant(
  base: TimeAgoFormat,
  zone: TimeZoneInput | undefined,
  round: TimeAgoRounding | undefined,
): TimeAgoFormat {
  const variants = variantsOf(base);
  const key = `${zone} ${round}`;
  const make = (zoned = zone === undefined ? base : base.withTimeZone(zone)): TimeAgoFormat =>
    round === undefined ? zoned : zoned.withRounding(round);
  return variants.get(key) ?? variants.set(key, make());
}

function checkAmount(value: number | undefined, what: string): number {
  if (value !== undefined && !Number.isFinite(value)) throw illegal(what, value, 'a finite number');
  return value ?? 0;
}

/**
 * A label that stays up to date. Where a server renders it, pass `now` and a zone, so that the browser's first render
 * is the same.
 *
 * @example
 * ```tsx
 * const Posted = () => <span>{useTimeAgo({ date: '2024-07-14T22:05Z', locale: 'en' }).formattedDate}</span>;
 * ```
 */
export function useTimeAgo(parameters: TimeAgoParameters): TimeAgoResult {
  const { timeStyle, locales, future, tick = true, minTimeLeft, formatVerboseDate } = parameters;
  const intl = useOptionalIntl();
  const provided = intl && workingLocale(intl);
  const isOwn = timeStyle instanceof TimeAgoFormat;
  const asked = locales ? [parameters.locale ?? [], locales].flat() : parameters.locale;
  const locale = asked ?? (isOwn ? timeStyle.getLocale() : provided);
  const base = isOwn ? timeStyle : TimeAgoFormat.getInstance(locale, timeStyle);
  const format = variant(base, parameters.timeZone ?? (isOwn ? undefined : intl?.timeZone), parameters.round);

  const zone = { getOffset: (time: number) => format.getTimeZone().getOffset(time) };
  const instant = (input: DateInput): number => toInstant(input, zone);
  const { time, wall } = placeDate(parameters.date, zone);
  // A wall time is passed on as such, since it may lack a time of day. Formatters take it, though their types do not say so.
  const given = (wall ?? time) as DateInput;
  const now = parameters.now === undefined ? undefined : instant(parameters.now);
  const timeOffset = checkAmount(parameters.timeOffset, 'timeOffset');
  const end = Math.min(
    parameters.freezeAt === undefined ? Infinity : instant(parameters.freezeAt),
    minTimeLeft === undefined ? Infinity : time - checkAmount(minTimeLeft, 'minTimeLeft') * 1000,
  );
  const start = useStartTime([now, now ?? time, tick]);
  const formattedDate = useLive(
    start,
    (elapsed) => {
      const present = Math.min((now ?? start) + (tick ? elapsed : 0) - timeOffset, end);
      const { text, nextUpdate } = format.resolve(given, { now: present, future });
      return [text, tick && present + nextUpdate <= end ? nextUpdate : Infinity];
    },
    [format, time, wall?.kind, wall?.wallMillis, now, timeOffset, end, future, tick],
  );

  const date = React.useMemo(() => new Date(time), [time]);
  return {
    date,
    formattedDate,
    get verboseDate() {
      if (formatVerboseDate) return formatVerboseDate(date);
      const options = parameters.verboseDateFormat ?? (hasTimeOfDay(wall) ? VERBOSE : VERBOSE_DAY);
      const verbose = dateFormat({ locale, timeZone: format.getTimeZone() }, options);
      return withoutNarrowSpaces(verbose.format(given));
    },
  };
}

/** The props that do not pass through, with two of react-time-ago's that have no use here. */
const OWN_PROPS = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `date locale locales timeZone timeStyle future round minTimeLeft freezeAt now timeOffset tick verboseDateFormat
  formatVerboseDate tooltip component wrapperComponent wrapperProps polyfill updateInterval`.split(/\s+/),
);

/**
 * A `<time>` element whose label stays up to date, with the full date as its tooltip. It needs no provider. It hydrates
 * without a warning whatever the browser's clock and zone, and then shows the browser's view.
 *
 * @example
 * ```tsx
 * <TimeAgo date={post.createdAt} locale="de" timeStyle="calendar" />
 * ```
 */
export const TimeAgo = /* @__PURE__ */ React.forwardRef<HTMLTimeElement, TimeAgoProps>(function TimeAgo(props, ref) {
  const { tooltip = true, component = 'time', wrapperComponent, wrapperProps } = props;
  const result = useTimeAgo(props);
  const { date, formattedDate } = result;
  const isElement = typeof component === 'string';
  const verboseDate = tooltip || wrapperComponent || !isElement ? result.verboseDate : undefined;
  // React leaves a mismatch that it was told to ignore in the page, so the element is made anew after hydration.
  const isServerRender = useIsServerRender();
  const label = React.createElement(
    component,
    {
      ...(isElement
        ? { dateTime: date.toISOString(), title: tooltip ? verboseDate : undefined }
        : { date, verboseDate, tooltip }),
      ...Object.fromEntries(Object.entries(props).filter(([name]) => !OWN_PROPS.has(name))),
      ...(isServerRender && { suppressHydrationWarning: true }),
      key: isServerRender ? 'server' : 'client',
      ...(ref && { ref }),
    },
    formattedDate,
  );
  return wrapperComponent ? React.createElement(wrapperComponent, { ...wrapperProps, verboseDate }, label) : label;
});
