import { checkOneOf, illegal } from '../../core/arguments.js';
import { BoundedCache } from '../../core/cache.js';
import { FACTORY, lockConstants, noConstructor } from '../../core/sharing.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import { toDecimal, type NumberInput } from '../decimal/decimal.js';
import { localeSymbols, numbersPart } from '../number-data.js';
import { CATEGORIES } from '../plural/plural-select.js';
import {
  checkCurrencyCode,
  currenciesPart,
  currencyName,
  currencyRounding,
  currencySymbol,
  localCurrency,
} from './currency-data.js';
import type { CurrencyUsage } from './features.js';

/** A kind of name for a currency: the values of `Currency.SYMBOL_NAME` and its siblings. */
export type CurrencyNameStyle =
  | 'symbol-name'
  | 'narrow-symbol-name'
  | 'formal-symbol-name'
  | 'variant-symbol-name'
  | 'long-name'
  | 'plural-long-name';

const CACHED_CURRENCIES = 512;

const SYMBOL_KINDS = {
  'symbol-name': 'symbol',
  'narrow-symbol-name': 'narrow',
  'formal-symbol-name': 'formal',
  'variant-symbol-name': 'variant',
} as const;

/**
 * A currency, with its names and its rounding. Wherever one is expected, its ISO 4217 code will do.
 *
 * @example
 * ```ts
 * Currency.getInstance('CHF').getDisplayName('fr'); // "franc suisse"
 * Currency.getInstance('USD').getSymbol('en-CA'); // "US$"
 * ```
 */
export class Currency {
  static readonly SYMBOL_NAME = 'symbol-name';
  static readonly NARROW_SYMBOL_NAME = 'narrow-symbol-name';
  static readonly FORMAL_SYMBOL_NAME = 'formal-symbol-name';
  static readonly VARIANT_SYMBOL_NAME = 'variant-symbol-name';
  static readonly LONG_NAME = 'long-name';
  static readonly PLURAL_LONG_NAME = 'plural-long-name';
  static readonly CurrencyUsage = /* @__PURE__ */ Object.freeze({ STANDARD: 'standard', CASH: 'cash' } as const);

  static readonly #byCode = /* @__PURE__ */ new BoundedCache<string, Currency>(CACHED_CURRENCIES);

  readonly #code: string;

  private constructor(key: typeof FACTORY, code: string) {
    if (key !== FACTORY) throw noConstructor('Currency.getInstance');
    this.#code = code;
    Object.freeze(this);
  }

  /** The currency with an ISO 4217 code, in any letter case. */
  static getInstance(code: string): Currency;
  /** The currency of a locale, or `null` if it has no region. Three letters alone are always read as a code. */
  static getInstance(locale: LocaleInput): Currency | null;
  static getInstance(codeOrLocale: LocaleInput): Currency | null {
    const known = Currency.#byCode.get(codeOrLocale as string);
    if (known) return known;
    if (typeof codeOrLocale === 'string' && !/[-_@]/.test(codeOrLocale)) {
      return Currency.#byCode.set(codeOrLocale, new Currency(FACTORY, checkCurrencyCode(codeOrLocale)));
    }
    const code = localCurrency(localeSymbols(numbersPart.resolve(codeOrLocale)));
    if (code) return new Currency(FACTORY, code);
    if (typeof codeOrLocale !== 'string') return null;
    throw illegal('currency', codeOrLocale, 'an ISO 4217 code, or a locale whose region has a currency');
  }

  /** The ISO 4217 code, in capitals. */
  getCurrencyCode(): string {
    return this.#code;
  }

  /** The locale's symbol for the currency, which may be the code. */
  getSymbol(locale?: LocaleInput): string {
    return this.getName(locale, 'symbol-name');
  }

  /** The name as it stands alone, or the code if the locale has none. */
  getDisplayName(locale?: LocaleInput): string {
    return this.getName(locale, 'long-name');
  }

  /** A symbol or a name. `PLURAL_LONG_NAME` takes a plural category, by default `other`. */
  getName(locale: LocaleInput | undefined, style: CurrencyNameStyle, pluralCount = 'other'): string {
    checkOneOf(style, [...Object.keys(SYMBOL_KINDS), 'long-name', 'plural-long-name'], 'currency name style');
    const resolved = currenciesPart.resolve(locale);
    if (style === 'long-name') return currencyName(resolved, this.#code);
    if (style !== 'plural-long-name') return currencySymbol(resolved, this.#code, SYMBOL_KINDS[style]);
    return currencyName(resolved, this.#code, checkOneOf(pluralCount, CATEGORIES, 'plural category'));
  }

  /** How many fraction digits an amount shows. */
  getDefaultFractionDigits(usage: CurrencyUsage = 'standard'): number {
    return currencyRounding(this.#code, checkUsage(usage)).digits;
  }

  /** The step that amounts are rounded to, such as 0.05, or 0 where the fraction digits alone decide. */
  getRoundingIncrement(usage: CurrencyUsage = 'standard'): number {
    const { digits, step } = currencyRounding(this.#code, checkUsage(usage));
    return step / 10 ** digits;
  }

  /** Whether `other` is a currency with the same code. */
  equals(other: unknown): boolean {
    return other instanceof Currency && other.#code === this.#code;
  }

  /** The ISO 4217 code. */
  toString(): string {
    return this.#code;
  }

  /**
   * The ISO 4217 code, for `JSON.stringify`.
   *
   * @example
   * ```ts
   * JSON.stringify(Currency.getInstance('eur')); // '"EUR"'
   * ```
   */
  toJSON(): string {
    return this.#code;
  }
}

lockConstants(Currency);

export function checkUsage(usage: unknown): CurrencyUsage {
  return checkOneOf(usage, Currency.CurrencyUsage, 'currency usage');
}

export function currencyCodeOf(currency: Currency | string): string {
  return currency instanceof Currency ? currency.getCurrencyCode() : checkCurrencyCode(currency);
}

/**
 * A number with its currency.
 *
 * @example
 * ```ts
 * NumberFormat.getCurrencyInstance('en-US').format(new CurrencyAmount(1200, 'JPY')); // "¥1,200"
 * ```
 */
export class CurrencyAmount<Value extends NumberInput = NumberInput> {
  readonly #number: Value;
  readonly #code: string;

  constructor(number: Value, currency: Currency | string) {
    if (typeof number !== 'number') toDecimal(number);
    this.#number = number;
    this.#code = currencyCodeOf(currency);
  }

  /** The number, as it was given. */
  getNumber(): Value {
    return this.#number;
  }

  /** The currency. */
  getCurrency(): Currency {
    return Currency.getInstance(this.#code);
  }

  /** Whether `other` has the same currency, and the same number of the same type. */
  equals(other: unknown): boolean {
    return other instanceof CurrencyAmount && Object.is(other.#number, this.#number) && other.#code === this.#code;
  }

  /** The number and the code, as in "12.5 EUR". */
  toString(): string {
    return `${this.#number} ${this.#code}`;
  }

  /**
   * The number and the code, for `JSON.stringify`. A bigint, which JSON lacks, becomes a decimal string.
   *
   * @example
   * ```ts
   * JSON.stringify(new CurrencyAmount(12.5, 'EUR')); // '{"number":12.5,"currency":"EUR"}'
   * ```
   */
  toJSON(): { number: number | string; currency: string } {
    const number: NumberInput = this.#number;
    return { number: typeof number === 'bigint' ? `${number}` : number, currency: this.#code };
  }
}
