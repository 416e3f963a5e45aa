import type { FormatPart } from '../../core/parts.js';
import type { DateInput } from '../../zone/date-input.js';

/**
 * How {@link TimeAgoFormat} chooses its unit and wording.
 *
 * @example
 * ```ts
 * TimeAgoFormat.getInstance('en', 'mini').format('2024-07-14T09:00', { now: '2024-07-14T12:00' }); // "3h"
 * ```
 */
export type TimeAgoStyle =
  | 'round'
  | 'round-minute'
  | 'mini'
  | 'mini-now'
  | 'mini-minute'
  | 'mini-minute-now'
  | 'twitter'
  | 'twitter-now'
  | 'twitter-minute'
  | 'twitter-minute-now'
  | 'twitter-first-minute'
  | 'approximate'
  | 'calendar'
  | 'friendly';

/** A unit that every locale has words for. */
export type TimeAgoUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

/** Whether 90 minutes are 2 hours, or 1. */
export type TimeAgoRounding = 'round' | 'floor';

/** One of the locale's sets of labels: "3 months ago", "3 mo. ago", "3mo ago" or "3mo". */
export type TimeAgoWidth = 'long' | 'short' | 'narrow' | 'mini';

/** The options of one call to a {@link TimeAgoFormat}. */
export interface TimeAgoOptions {
  /** The present; by default `Date.now()`. */
  readonly now?: DateInput | undefined;
  /** Words a distance that rounds to zero as the future: "in a moment" for "just now". */
  readonly future?: boolean | undefined;
}

/** A label, with what it counts and how long it holds. */
export interface ResolvedTimeAgo {
  /** What `format` returns. */
  readonly text: string;
  /** The distance in units, negative in the past. */
  readonly value: number;
  /** A {@link TimeAgoUnit}, `now`, or a step's own unit. Dates and weekdays count calendar days. */
  readonly unit: string;
  /** The milliseconds until the text changes, or `Infinity` if it never will. */
  readonly nextUpdate: number;
}

/** A piece of a label. The pieces of a number say what it counts. */
export interface TimeAgoPart extends FormatPart {
  /** The unit, on the pieces of a count. */
  unit?: string;
}

/** What the functions of a {@link TimeAgoStep} are told. */
export interface TimeAgoStepInput {
  /** The date to label, in epoch milliseconds. */
  readonly date: number;
  /** The present, in epoch milliseconds. */
  readonly now: number;
  /** The rounded distance in the step's unit, or in milliseconds if it has none. Negative in the past. */
  readonly value: number;
  /** Whether to word it as the future, which `value` cannot tell at zero. */
  readonly future: boolean;
}

/**
 * The wording for distances from one threshold to the next, on both sides of now.
 *
 * @example
 * ```ts
 * const steps: TimeAgoStep[] = [{ unit: 'now' }, { unit: 'minute', granularity: 15 }, { unit: 'hour' }];
 * TimeAgoFormat.getInstance('en').withSteps(steps).format(0, { now: 40 * 60_000 }); // "45 minutes ago"
 * ```
 */
export interface TimeAgoStep {
  /** A {@link TimeAgoUnit}, `now`, or a name of your own, which needs a `length` and either a label or `format`. */
  readonly unit?: TimeAgoUnit | 'now' | (string & {});
  /** The distance in milliseconds at which the step starts; by default, where the step before rounds up to it. */
  readonly from?: number;
  /** The unit's length in milliseconds. */
  readonly length?: number;
  /** Counts in multiples of this whole number. */
  readonly granularity?: number;
  /** Writes the text in place of a label. */
  readonly format?: (input: TimeAgoStepInput) => string;
  /** The milliseconds for which the text is sure to hold. For a `format` that can change while the count stays. */
  readonly nextUpdate?: (input: TimeAgoStepInput) => number;
}

/** A text with `{0}` for the number, or one for each plural category, of which `other` is required. */
export type TimeAgoForms = string | { readonly other: string; readonly [category: string]: string };

/**
 * Wording by unit, and for `now`: the same on both sides, or for the past, the future and `withoutDirection`.
 *
 * @example
 * ```ts
 * const labels: TimeAgoLabels = { hour: { past: { one: 'an hour back', other: '{0} hours back' } } };
 * TimeAgoFormat.getInstance('en').withLabels(labels).format(0, { now: 3_600_000 }); // "an hour back"
 * ```
 */
export type TimeAgoLabels = Readonly<
  Record<
    string,
    TimeAgoForms | { readonly past?: TimeAgoForms; readonly future?: TimeAgoForms; readonly plain?: TimeAgoForms }
  >
>;
