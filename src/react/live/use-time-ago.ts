'use client';
import * as React from 'react';
import { illegal } from '../../core/arguments.js';
import { chosenDefaults } from '../../locale/negotiation/defaults.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import { onChange } from '../../locale/data/registry.js';
import type { TimeAgoFormat } from '../../relative/time-ago/time-ago-format.js';
import type { ResolvedTimeAgo, TimeAgoOptions, TimeAgoRounding, TimeAgoStyle } from '../../relative/time-ago/types.js';
import { placeDate, toInstant, type DateInput } from '../../zone/date-input.js';
import { hasTimeOfDay } from '../../zone/input/wall-fields.js';
import { TimeZone, type TimeZoneInput } from '../../zone/time-zone.js';
import { useOptionalIntl } from '../components/context.js';
import { dateFormat, withoutNarrowSpaces } from '../intl/dates.js';
import { attempt, CONSOLE } from '../intl/errors.js';
import { rawText } from '../intl/values.js';
import { hasLoadedData } from '../intl/working-locale.js';
import { labelFormat, type LabelFormat, type OlderTimeAgoStyle } from './label-format.js';
import { useLive, useStart } from './use-live.js';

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
  timeStyle?: TimeAgoStyle | OlderTimeAgoStyle | TimeAgoFormat | undefined;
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
  /** An invalid Date if the given one could not be read. */
  readonly date: Date;
  /** The label: "5 minutes ago". */
  readonly formattedDate: string;
  /** The full date and time. In a bundle, reading it needs the part `dates`. */
  readonly verboseDate: string;
}

interface Label extends Omit<TimeAgoResult, 'verboseDate'> {
  /** Gives the `verboseDate`, which not every label shows. */
  readonly writeInFull: () => string;
}

const VERBOSE_DAY: Intl.DateTimeFormatOptions = { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric' };
const VERBOSE: Intl.DateTimeFormatOptions = { ...VERBOSE_DAY, hour: 'numeric', minute: '2-digit', second: '2-digit' };

function checkAmount(value: number, what: string): number {
  if (!Number.isFinite(value)) throw illegal(what, value, 'a finite number');
  return value;
}

function resolveLabel(
  { format, undirected }: LabelFormat,
  date: DateInput,
  options: TimeAgoOptions,
): Pick<ResolvedTimeAgo, 'text' | 'nextUpdate'> {
  const label = format.resolve(date, options);
  if (!undirected || label.unit === 'now') return label;
  const { text, nextUpdate } = undirected.resolve(date, options);
  return { text, nextUpdate: Math.min(nextUpdate, label.nextUpdate) };
}

/** The format's zone if the program chose it. A host's own differs from host to host, and gives way to UTC. */
function sharedZone(format: TimeAgoFormat): TimeZoneInput {
  const zone = format.getTimeZone();
  return chosenDefaults().zone || format.equals(format.withTimeZone(zone)) ? zone : 'UTC';
}

/** Renders anew when the locale's data comes. */
function useLocaleData(locale: LocaleInput | undefined): void {
  const isLoaded = (): boolean => typeof locale === 'string' && hasLoadedData(locale);
  React.useSyncExternalStore(onChange, isLoaded, isLoaded);
}

/** As `useTimeAgo`. With `isShared`, the full date is the same on every host, as hydration needs. */
export function useLabel(parameters: TimeAgoParameters, isShared: boolean): Label {
  const { future, tick = true, formatVerboseDate } = parameters;
  const intl = useOptionalIntl();
  useLocaleData(parameters.locale);
  const tryTo = <Result>(make: () => Result): Result | undefined => attempt(intl ?? CONSOLE, 'time ago', make);
  const label = labelFormat(parameters, intl);

  const zone = { getOffset: (time: number) => (label?.format.getTimeZone() ?? TimeZone.getDefault()).getOffset(time) };
  const instant = (name: 'now' | 'freezeAt', input = parameters[name]): number | undefined =>
    input == null ? undefined : tryTo(() => toInstant(input, zone));
  const amount = (name: 'timeOffset' | 'minTimeLeft', value = parameters[name]): number | undefined =>
    value == null ? undefined : tryTo(() => checkAmount(value, name));
  const { time, wall } = tryTo(() => placeDate(parameters.date, zone)) ?? { time: NaN };
  const canFormat = label && !Number.isNaN(time);
  // A wall time is passed on as such, since it may lack a time of day. Formatters take it, though their types do not say so.
  const given = (wall ?? time) as DateInput;
  const now = instant('now');
  const timeOffset = amount('timeOffset') ?? 0;
  const end = Math.min(instant('freezeAt') ?? Infinity, time - (amount('minTimeLeft') ?? -Infinity) * 1000);
  const start = useStart(now === undefined ? 'clock' : 'stopwatch', [now, now ?? time, tick]);
  const text = useLive<string | false>(
    start,
    (elapsed) => {
      const present = Math.min((now ?? start.time) + (tick ? elapsed : 0) - timeOffset, end);
      const resolved = canFormat && tryTo(() => resolveLabel(label, given, { now: present, future }));
      if (!resolved) return [false, Infinity];
      const { text, nextUpdate } = resolved;
      return [text, tick && present + nextUpdate <= end ? nextUpdate : Infinity];
    },
    [label?.format, label?.undirected, time, wall?.kind, wall?.wallMillis, now, timeOffset, end, future, tick],
  );

  const date = React.useMemo(() => new Date(time), [time]);
  const formatInFull = ({ format, locale }: LabelFormat): string => {
    const options = parameters.verboseDateFormat ?? (hasTimeOfDay(wall) ? VERBOSE : VERBOSE_DAY);
    const timeZone = isShared ? sharedZone(format) : format.getTimeZone();
    return withoutNarrowSpaces(dateFormat({ locale, timeZone }, options).format(given));
  };
  return {
    date,
    formattedDate: text === false ? rawText(parameters.date) : text,
    writeInFull() {
      if (!canFormat) return '';
      return formatVerboseDate ? formatVerboseDate(date) : (tryTo(() => formatInFull(label)) ?? '');
    },
  };
}

/**
 * A label that stays up to date. Where a server renders it, pass `now` and a zone, so that the browser's first render
 * is the same. A fault goes to the provider's `onError`, or without a provider to `console.error`.
 *
 * @example
 * ```tsx
 * const Posted = () => <span>{useTimeAgo({ date: '2024-07-14T22:05Z', locale: 'en' }).formattedDate}</span>;
 * ```
 */
export function useTimeAgo(parameters: TimeAgoParameters): TimeAgoResult {
  const { date, formattedDate, writeInFull } = useLabel(parameters, false);
  return {
    date,
    formattedDate,
    get verboseDate() {
      return writeInFull();
    },
  };
}
