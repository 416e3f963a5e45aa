import type { ULocale } from '../locale/ulocale.js';
import type { FormatPart } from './parts.js';

/**
 * The base of every formatter. Formatters are immutable: each `with…` method returns another one, so an instance can
 * be kept and shared freely.
 *
 * @example
 * ```ts
 * const format: Format = DateFormat.getDateInstance(DateFormat.LONG, 'de-AT-u-hc-h23');
 * format.getLocale().toLanguageTag(); // "de-AT"
 * ```
 */
export abstract class Format {
  /** Formats the arguments, which each subclass defines. */
  abstract format(...values: never[]): string | null;

  /** Formats as {@link format} does, and labels each piece of the text. */
  abstract formatToParts(...values: never[]): FormatPart[] | null;

  /** The locale whose data is in use: the one asked for, or its nearest ancestor with data. */
  abstract getLocale(): ULocale;

  /** Whether `other` is a formatter of the same kind with the same settings. */
  abstract equals(other: unknown): boolean;
}
