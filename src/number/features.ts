// Code that the number formats reach only where a bundle has it.
import { Feature } from '../locale/feature.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import type { CompactPatterns, Symbols } from './number-data.js';
import type { NumberFormat } from './number-format.js';
import type { Precision } from './precision.js';
import type { CurrencyText, Settings } from './settings.js';

/** Whether an amount is rounded for accounts, or for paying in coins and notes. */
export type CurrencyUsage = 'standard' | 'cash';

export type UnitWidth = 'narrow' | 'short' | 'full-name' | 'iso-code' | 'formal' | 'variant' | 'hidden';

/** One currency, as one locale writes it. */
export interface CurrencyStyle {
  readonly code: string;
  readonly decimal: string;
  readonly group: string;
  readonly compact: CompactPatterns;
  /** The pattern that the locale has for just this currency, if any. */
  readonly ownPattern: string | undefined;
  pattern(isAccounting: boolean): string;
  precision(usage: CurrencyUsage): Precision;
  text(width: UnitWidth): CurrencyText;
  /** Every symbol and name, for parsing. */
  names(): string[];
  /** Adds the name to a formatted number. */
  readonly wrap: NonNullable<Settings['wrap']>;
  /** The pattern with `¤¤¤` for a plural category, made from a decimal pattern. */
  namePattern(category: string): string;
}

export interface Currencies {
  /** Without a code, the currency is that of the symbols. */
  style(symbols: Symbols, code?: string): CurrencyStyle;
  /** Each code, symbol and name that stands for just one currency in the locale, with its code. */
  uniqueNames(locale: ResolvedLocale): [name: string, code: string][];
}

export interface Units {
  /** The sort of a supported unit, such as `length`; `undefined` for any other text. */
  typeOf(unit: string): string | undefined;
  wrap(locale: ResolvedLocale, unit: string, width: UnitWidth): NonNullable<Settings['wrap']>;
}

export const CURRENCIES = /* @__PURE__ */ new Feature<Currencies>('locale/*/currencies');
export const UNITS = /* @__PURE__ */ new Feature<Units>('locale/*/units');
export const NUMBER_FORMAT = /* @__PURE__ */ new Feature<(locale: ResolvedLocale) => NumberFormat>(
  'feature/number-format',
);

export function defaultNumberFormat(locale: ResolvedLocale): NumberFormat {
  return NUMBER_FORMAT.require()(locale);
}

export function currencyStyle(symbols: Symbols, code?: string): CurrencyStyle {
  return CURRENCIES.require(symbols.locale).style(symbols, code);
}
