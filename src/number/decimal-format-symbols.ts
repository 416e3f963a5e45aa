import { checkString, illegal } from '../core/arguments.js';
import { memoize } from '../core/cache.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { ULocale } from '../locale/ulocale.js';
import { Currency, currencyCodeOf } from './currency/currency.js';
import { currencyStyle } from './currency/features.js';
import { localeSymbols, numbersPart, systemSymbols, type Symbols } from './number-data.js';

const MAX_SYMBOL_LENGTH = 100;
const ASCII_DIGITS = '0123456789';

type TextSymbol = Exclude<keyof Symbols, 'locale' | 'digits' | 'minGrouping'>;

const records = /* @__PURE__ */ new WeakMap<DecimalFormatSymbols, Symbols>();

export function symbolsOf(symbols: DecimalFormatSymbols): Symbols {
  const record = records.get(symbols);
  if (!record)
    throw illegal('symbols', symbols, 'a DecimalFormatSymbols, such as DecimalFormatSymbols.getInstance("de")');
  return record;
}

export function wrapSymbols(record: Symbols): DecimalFormatSymbols {
  const symbols = Object.create(DecimalFormatSymbols.prototype) as DecimalFormatSymbols;
  records.set(symbols, record);
  Object.freeze(symbols);
  return symbols;
}

export function sameSymbols(first: Symbols, second: Symbols): boolean {
  const keys = Object.keys({ ...first, ...second }) as (keyof Symbols)[];
  const valueOf = (symbols: Symbols, key: keyof Symbols): unknown =>
    key === 'locale' ? symbols.locale.dataId : JSON.stringify(symbols[key]);
  return keys.every((key) => valueOf(first, key) === valueOf(second, key));
}

function replaced(symbols: DecimalFormatSymbols, key: TextSymbol, text: string): DecimalFormatSymbols {
  return wrapSymbols({ ...symbolsOf(symbols), [key]: checkString(text, 'symbol', MAX_SYMBOL_LENGTH) });
}

const ofLocale = /* @__PURE__ */ memoize((locale: ResolvedLocale) => wrapSymbols(localeSymbols(locale)));

/**
 * The digits, separators and signs that a {@link DecimalFormat} writes. Each symbol is a string, which may hold
 * direction marks, so one method stands for ICU4J's `char` and `…String` pair.
 *
 * @example
 * ```ts
 * const symbols = DecimalFormatSymbols.getInstance('de').withGroupingSeparator("'");
 * new DecimalFormat('#,##0.00', symbols).format(1234.5); // "1'234,50"
 * ```
 */
export class DecimalFormatSymbols {
  constructor(locale?: LocaleInput) {
    records.set(this, localeSymbols(numbersPart.resolve(locale)));
  }

  /** The locale's symbols. */
  static getInstance(locale?: LocaleInput): DecimalFormatSymbols {
    return ofLocale(numbersPart.resolve(locale));
  }

  /** The locale's symbols for a decimal numbering system, such as `arab`. */
  static forNumberingSystem(locale: LocaleInput | undefined, system: string): DecimalFormatSymbols {
    return wrapSymbols(systemSymbols(numbersPart.resolve(locale), checkString(system, 'numbering system')));
  }

  /** The ten digits, from zero. */
  getDigitStrings(): string[] {
    return [...(symbolsOf(this).digits ?? ASCII_DIGITS)];
  }

  /** With other texts for the ten digits. */
  withDigitStrings(digits: readonly string[]): DecimalFormatSymbols {
    if (!Array.isArray(digits) || digits.length !== 10) throw illegal('digits', digits, 'an array of ten strings');
    const copy = Array.from(digits, (digit) => checkString(digit, 'digit', MAX_SYMBOL_LENGTH));
    if (copy.includes('')) throw illegal('digit', '', 'at least one character');
    return wrapSymbols({ ...symbolsOf(this), digits: copy.join('') === ASCII_DIGITS ? undefined : copy });
  }

  /** The digit for zero. */
  getZeroDigit(): string {
    return this.getDigitStrings()[0]!;
  }

  /** With this zero, and the nine characters after it in Unicode, as the digits. */
  withZeroDigit(zero: string): DecimalFormatSymbols {
    const code = /^.$/su.test(checkString(zero, 'zero digit')) ? zero.codePointAt(0)! : NaN;
    if (!(code + 9 <= 0x10ffff)) throw illegal('zero digit', zero, 'one character');
    return this.withDigitStrings(Array.from(ASCII_DIGITS, (_, value) => String.fromCodePoint(code + value)));
  }

  /** The currency, or `null` for a locale without a region. */
  getCurrency(): Currency | null {
    const record = symbolsOf(this);
    const { code } = currencyStyle(record);
    return code === 'XXX' && !record.currency ? null : Currency.getInstance(code);
  }

  /** With another currency, and the locale's symbols for it. */
  withCurrency(currency: Currency | string): DecimalFormatSymbols {
    const code = currencyCodeOf(currency);
    return wrapSymbols({ ...symbolsOf(this), currency: code, currencySymbol: undefined, isoSymbol: undefined });
  }

  /** The decimal separator. */
  getDecimalSeparator(): string {
    return symbolsOf(this).decimal;
  }

  /** With another decimal separator. */
  withDecimalSeparator(text: string): DecimalFormatSymbols {
    return replaced(this, 'decimal', text);
  }

  /** The grouping separator. */
  getGroupingSeparator(): string {
    return symbolsOf(this).group;
  }

  /** With another grouping separator. */
  withGroupingSeparator(text: string): DecimalFormatSymbols {
    return replaced(this, 'group', text);
  }

  /** The minus sign. */
  getMinusSign(): string {
    return symbolsOf(this).minus;
  }

  /** With another minus sign. */
  withMinusSign(text: string): DecimalFormatSymbols {
    return replaced(this, 'minus', text);
  }

  /** The plus sign. */
  getPlusSign(): string {
    return symbolsOf(this).plus;
  }

  /** With another plus sign. */
  withPlusSign(text: string): DecimalFormatSymbols {
    return replaced(this, 'plus', text);
  }

  /** The percent sign. */
  getPercent(): string {
    return symbolsOf(this).percent;
  }

  /** With another percent sign. */
  withPercent(text: string): DecimalFormatSymbols {
    return replaced(this, 'percent', text);
  }

  /** The per mille sign. */
  getPerMill(): string {
    return symbolsOf(this).perMille;
  }

  /** With another per mille sign. */
  withPerMill(text: string): DecimalFormatSymbols {
    return replaced(this, 'perMille', text);
  }

  /** The text before an exponent. */
  getExponentSeparator(): string {
    return symbolsOf(this).exponential;
  }

  /** With another text before an exponent. */
  withExponentSeparator(text: string): DecimalFormatSymbols {
    return replaced(this, 'exponential', text);
  }

  /** The multiplication sign, as in 1.2 × 10³. */
  getExponentMultiplicationSign(): string {
    return symbolsOf(this).times;
  }

  /** With another multiplication sign. */
  withExponentMultiplicationSign(text: string): DecimalFormatSymbols {
    return replaced(this, 'times', text);
  }

  /** The text for infinity. */
  getInfinity(): string {
    return symbolsOf(this).infinity;
  }

  /** With another text for infinity. */
  withInfinity(text: string): DecimalFormatSymbols {
    return replaced(this, 'infinity', text);
  }

  /** The text for NaN. */
  getNaN(): string {
    return symbolsOf(this).nan;
  }

  /** With another text for NaN. */
  withNaN(text: string): DecimalFormatSymbols {
    return replaced(this, 'nan', text);
  }

  /** The text for `¤`. */
  getCurrencySymbol(): string {
    return symbolsOf(this).currencySymbol ?? currencyStyle(symbolsOf(this)).text('short').symbol(1, 'other');
  }

  /** With another text for `¤`. */
  withCurrencySymbol(text: string): DecimalFormatSymbols {
    return replaced(this, 'currencySymbol', text);
  }

  /** The text for `¤¤`. */
  getInternationalCurrencySymbol(): string {
    return symbolsOf(this).isoSymbol ?? currencyStyle(symbolsOf(this)).text('short').symbol(2, 'other');
  }

  /** With another text for `¤¤`. */
  withInternationalCurrencySymbol(text: string): DecimalFormatSymbols {
    return replaced(this, 'isoSymbol', text);
  }

  /** The decimal separator for amounts of money. */
  getMonetaryDecimalSeparator(): string {
    return currencyStyle(symbolsOf(this)).decimal;
  }

  /** With another decimal separator for amounts of money. */
  withMonetaryDecimalSeparator(text: string): DecimalFormatSymbols {
    return replaced(this, 'monetaryDecimal', text);
  }

  /** The grouping separator for amounts of money. */
  getMonetaryGroupingSeparator(): string {
    return currencyStyle(symbolsOf(this)).group;
  }

  /** With another grouping separator for amounts of money. */
  withMonetaryGroupingSeparator(text: string): DecimalFormatSymbols {
    return replaced(this, 'monetaryGroup', text);
  }

  /** The sign for `#` in a localized pattern. */
  getDigit(): string {
    return symbolsOf(this).digitSign ?? '#';
  }

  /** With another sign for `#` in a localized pattern. */
  withDigit(text: string): DecimalFormatSymbols {
    return replaced(this, 'digitSign', text);
  }

  /** The sign for `@` in a localized pattern. */
  getSignificantDigit(): string {
    return symbolsOf(this).significantSign ?? '@';
  }

  /** With another sign for `@` in a localized pattern. */
  withSignificantDigit(text: string): DecimalFormatSymbols {
    return replaced(this, 'significantSign', text);
  }

  /** The sign for `*` in a localized pattern. */
  getPadEscape(): string {
    return symbolsOf(this).padEscape ?? '*';
  }

  /** With another sign for `*` in a localized pattern. */
  withPadEscape(text: string): DecimalFormatSymbols {
    return replaced(this, 'padEscape', text);
  }

  /** The sign for `;` in a localized pattern. */
  getPatternSeparator(): string {
    return symbolsOf(this).list;
  }

  /** With another sign for `;` in a localized pattern. */
  withPatternSeparator(text: string): DecimalFormatSymbols {
    return replaced(this, 'list', text);
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(symbolsOf(this).locale.dataId);
  }

  /** Whether `other` has the same symbols, from the same locale data. */
  equals(other: unknown): boolean {
    return other instanceof DecimalFormatSymbols && sameSymbols(symbolsOf(other), symbolsOf(this));
  }
}
