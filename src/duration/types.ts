import type { FormatPart } from '../core/parts.js';

/** How a duration is worded: "1 hour, 30 minutes", "1 hr, 30 min", "1h 30m" or "1:30:00". */
export type DurationStyle = 'long' | 'short' | 'narrow' | 'digital';

/** A unit of a duration. The methods that take one also take its plural. */
export type DurationUnit =
  'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond' | 'nanosecond';

/** Whether 89 minutes are 1 hour (`floor` and `round`) or 2 (`ceil`). A negative duration rounds as its opposite does. */
export type DurationRounding = 'floor' | 'round' | 'ceil';

/**
 * An ISO 8601 string, or an object with some of the fields `years` to `nanoseconds`, such as a `Temporal.Duration`. The
 * fields are whole numbers of one sign.
 *
 * @example
 * ```ts
 * DurationFormat.getInstance('en', 'narrow').format({ hours: 1, minutes: 30 }); // "1h 30m"
 * DurationFormat.getInstance('en', 'narrow').format('PT1.5H'); // "1h 30m"
 * ```
 */
export type DurationInput = string | { readonly [Unit in DurationUnit as `${Unit}s`]?: number | undefined };

/** A piece of a formatted duration. */
export interface DurationPart extends FormatPart {
  /** What the piece counts or names. The text between two units has none. */
  unit?: DurationUnit;
}

/**
 * The options of `Intl.DurationFormat`, with the same meanings and defaults.
 *
 * @example
 * ```ts
 * DurationFormat.fromOptions({ style: 'digital', fractionalDigits: 2 }, 'en').format('PT5.678S'); // "0:00:05.67"
 * ```
 */
export interface DurationFormatOptions {
  /** Ignored. */
  localeMatcher?: string | undefined;
  numberingSystem?: string | undefined;
  style?: DurationStyle | undefined;
  years?: 'long' | 'short' | 'narrow' | undefined;
  yearsDisplay?: 'auto' | 'always' | undefined;
  months?: 'long' | 'short' | 'narrow' | undefined;
  monthsDisplay?: 'auto' | 'always' | undefined;
  weeks?: 'long' | 'short' | 'narrow' | undefined;
  weeksDisplay?: 'auto' | 'always' | undefined;
  days?: 'long' | 'short' | 'narrow' | undefined;
  daysDisplay?: 'auto' | 'always' | undefined;
  hours?: 'long' | 'short' | 'narrow' | 'numeric' | '2-digit' | undefined;
  hoursDisplay?: 'auto' | 'always' | undefined;
  minutes?: 'long' | 'short' | 'narrow' | 'numeric' | '2-digit' | undefined;
  minutesDisplay?: 'auto' | 'always' | undefined;
  seconds?: 'long' | 'short' | 'narrow' | 'numeric' | '2-digit' | undefined;
  secondsDisplay?: 'auto' | 'always' | undefined;
  milliseconds?: 'long' | 'short' | 'narrow' | 'numeric' | undefined;
  millisecondsDisplay?: 'auto' | 'always' | undefined;
  microseconds?: 'long' | 'short' | 'narrow' | 'numeric' | undefined;
  microsecondsDisplay?: 'auto' | 'always' | undefined;
  nanoseconds?: 'long' | 'short' | 'narrow' | 'numeric' | undefined;
  nanosecondsDisplay?: 'auto' | 'always' | undefined;
  fractionalDigits?: number | undefined;
}
