import { checkOneOf } from '../core/arguments.js';

/**
 * How much detail a date or a time shows.
 *
 * @example
 * ```ts
 * DateFormat.getDateInstance(DateFormat.MEDIUM, 'en').format('2024-07-14'); // "Jul 14, 2024"
 * ```
 */
export type DateStyle = 'full' | 'long' | 'medium' | 'short';

/**
 * How a date is joined to a time: with a word such as "at" where the locale has one, or without it.
 *
 * @example
 * ```ts
 * const format = DateFormat.getDateTimeInstance(DateFormat.LONG, DateFormat.SHORT, 'en');
 * format.withDateTimeFormatType('at-time').format('2024-07-14T10:00'); // "July 14, 2024 at 10:00 AM"
 * format.withDateTimeFormatType('standard').format('2024-07-14T10:00'); // "July 14, 2024, 10:00 AM"
 * ```
 */
export type DateTimeFormatType = 'standard' | 'at-time';

/** In the order of the packs' lists of patterns. */
export const STYLES: readonly DateStyle[] = ['full', 'long', 'medium', 'short'];

export function styleIndexOf(style: unknown): number {
  return STYLES.indexOf(checkOneOf(style, STYLES, 'style'));
}
