import type { FormatPart } from '../core/parts.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import type { TimeZoneInput } from '../zone/time-zone.js';
import type { Syntax } from './syntax/tree.js';

/**
 * What can format an argument of a message: any {@link Format}, or an object of your own.
 *
 * @example
 * ```ts
 * const loud: ArgumentFormat = { format: (value: string) => value.toUpperCase() };
 * new MessageFormat('Hi, {name}', 'en').withFormatByArgumentName('name', loud).format({ name: 'Ana' }); // "Hi, ANA"
 * ```
 */
export interface ArgumentFormat {
  /** Gives the text for the argument's value. */
  format(value: unknown): string | null;
  /** Gives the same text in parts. */
  formatToParts?(value: unknown): FormatPart[] | null;
}

/** Marks the formats whose result is a sub-message, which may have arguments of its own. */
export const GIVES_MESSAGE: unique symbol = /* @__PURE__ */ Symbol('gives message');

export interface MessageSettings extends Syntax {
  readonly source: string;
  readonly locale: ResolvedLocale;
  /** Dates resolve the request again, among the locales that have their data. */
  readonly requestedLocale: LocaleInput | undefined;
  /** The locale of the plural rules, where that is not `locale`. */
  readonly grammarLocale: string | undefined;
  readonly zone: TimeZoneInput | undefined;
  readonly isStrict: boolean;
  /** By the offset of a top-level argument. */
  readonly customFormats: ReadonlyMap<number, ArgumentFormat> | undefined;
}
