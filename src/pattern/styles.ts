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

/** In the order of the packs' lists of patterns. */
export const STYLES: readonly DateStyle[] = ['full', 'long', 'medium', 'short'];

export function styleIndexOf(style: unknown): number {
  return STYLES.indexOf(checkOneOf(style, STYLES, 'style'));
}
