// The code for currencies, which the number formats reach only where a bundle has it.
import { Feature } from '../../locale/feature.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import type { Precision } from '../decimal/precision.js';
import type { CompactPatterns, Symbols } from '../number-data.js';
import type { CurrencyText, NameWrapper, UnitWidth } from '../write/number-plan.js';

/** Whether an amount is rounded for accounts, or for paying in coins and notes. */
export type CurrencyUsage = 'standard' | 'cash';

/** One currency, as one locale writes it. */
export interface CurrencyStyle {
  readonly code: string;
  readonly decimal: string;
  readonly group: string;
  readonly compact: CompactPatterns;
  pattern(isAccounting: boolean): string;
  precision(usage: CurrencyUsage): Precision;
  text(width: UnitWidth): CurrencyText;
  /** Every symbol and name, for parsing. */
  names(): string[];
  /** Adds the name to a formatted number. */
  readonly wrap: NameWrapper;
  /** The pattern with `¤¤¤` for a plural category, made from a decimal pattern. */
  namePattern(category: string): string;
}

export interface Currencies {
  /** Without a code, the currency is that of the symbols. */
  style(symbols: Symbols, code?: string): CurrencyStyle;
  /** Each code, symbol and name that stands for just one currency in the locale, with its code. */
  uniqueNames(locale: ResolvedLocale): [name: string, code: string][];
}

export const CURRENCIES = /* @__PURE__ */ new Feature<Currencies>('locale/*/currencies');

export function currencyStyle(symbols: Symbols, code?: string): CurrencyStyle {
  return CURRENCIES.require(symbols.locale).style(symbols, code);
}
