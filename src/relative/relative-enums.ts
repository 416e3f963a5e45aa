/**
 * Which one, counted from now. `LAST_2` and `NEXT_2` are two away, and `PLAIN` is the bare name.
 *
 * @example
 * ```ts
 * RelativeDateTimeFormatter.getInstance('de').format(Direction.NEXT_2, AbsoluteUnit.DAY); // "übermorgen"
 * ```
 */
export const Direction = /* @__PURE__ */ Object.freeze({
  LAST_2: 'last-2',
  LAST: 'last',
  THIS: 'this',
  NEXT: 'next',
  NEXT_2: 'next-2',
  PLAIN: 'plain',
} as const);
export type Direction = (typeof Direction)[keyof typeof Direction];

/**
 * What a quantity counts.
 *
 * @example
 * ```ts
 * RelativeDateTimeFormatter.getInstance('en').format(2, Direction.LAST, RelativeUnit.WEEKS); // "2 weeks ago"
 * ```
 */
export const RelativeUnit = /* @__PURE__ */ Object.freeze({
  SECONDS: 'seconds',
  MINUTES: 'minutes',
  HOURS: 'hours',
  DAYS: 'days',
  WEEKS: 'weeks',
  MONTHS: 'months',
  QUARTERS: 'quarters',
  YEARS: 'years',
} as const);
export type RelativeUnit = (typeof RelativeUnit)[keyof typeof RelativeUnit];

/**
 * What can be named without a number.
 *
 * @example
 * ```ts
 * RelativeDateTimeFormatter.getInstance('en').format(Direction.NEXT, AbsoluteUnit.TUESDAY); // "next Tuesday"
 * ```
 */
export const AbsoluteUnit = /* @__PURE__ */ Object.freeze({
  SUNDAY: 'sunday',
  MONDAY: 'monday',
  TUESDAY: 'tuesday',
  WEDNESDAY: 'wednesday',
  THURSDAY: 'thursday',
  FRIDAY: 'friday',
  SATURDAY: 'saturday',
  DAY: 'day',
  WEEK: 'week',
  MONTH: 'month',
  YEAR: 'year',
  NOW: 'now',
  QUARTER: 'quarter',
  HOUR: 'hour',
  MINUTE: 'minute',
} as const);
export type AbsoluteUnit = (typeof AbsoluteUnit)[keyof typeof AbsoluteUnit];

/**
 * What a signed offset counts.
 *
 * @example
 * ```ts
 * RelativeDateTimeFormatter.getInstance('en').format(-1, RelativeDateTimeUnit.DAY); // "yesterday"
 * ```
 */
export const RelativeDateTimeUnit = /* @__PURE__ */ Object.freeze({
  YEAR: 'year',
  QUARTER: 'quarter',
  MONTH: 'month',
  WEEK: 'week',
  DAY: 'day',
  HOUR: 'hour',
  MINUTE: 'minute',
  SECOND: 'second',
  SUNDAY: 'sunday',
  MONDAY: 'monday',
  TUESDAY: 'tuesday',
  WEDNESDAY: 'wednesday',
  THURSDAY: 'thursday',
  FRIDAY: 'friday',
  SATURDAY: 'saturday',
} as const);
export type RelativeDateTimeUnit = (typeof RelativeDateTimeUnit)[keyof typeof RelativeDateTimeUnit];

/** Short for `Direction.LAST_2`. */
export const LAST_2 = 'last-2';
/** Short for `Direction.LAST`. */
export const LAST = 'last';
/** Short for `Direction.THIS`. */
export const THIS = 'this';
/** Short for `Direction.NEXT`. */
export const NEXT = 'next';
/** Short for `Direction.NEXT_2`. */
export const NEXT_2 = 'next-2';
/** Short for `Direction.PLAIN`. */
export const PLAIN = 'plain';

/** Short for `RelativeUnit.SECONDS`. */
export const SECONDS = 'seconds';
/** Short for `RelativeUnit.MINUTES`. */
export const MINUTES = 'minutes';
/** Short for `RelativeUnit.HOURS`. */
export const HOURS = 'hours';
/** Short for `RelativeUnit.DAYS`. */
export const DAYS = 'days';
/** Short for `RelativeUnit.WEEKS`. */
export const WEEKS = 'weeks';
/** Short for `RelativeUnit.MONTHS`. */
export const MONTHS = 'months';
/** Short for `RelativeUnit.QUARTERS`. */
export const QUARTERS = 'quarters';
/** Short for `RelativeUnit.YEARS`. */
export const YEARS = 'years';
