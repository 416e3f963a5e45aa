// NumberFormat's factories return DecimalFormat, which extends it, so the two share a file.
import { checkOneOf, checkString, checkThis, illegal } from '../core/arguments.js';
import { memoize } from '../core/cache.js';
import { Format } from '../core/format.js';
import { MAX_PATTERN_LENGTH } from '../core/limits.js';
import type { ParsePosition } from '../core/parse-position.js';
import { toFormattedValue, type FormatPart, type FormattedValue } from '../core/parts.js';
import { lockConstants, noConstructor } from '../core/sharing.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { ULocale } from '../locale/ulocale.js';
import { checkUsage, CurrencyAmount, currencyCodeOf, type Currency } from './currency/currency.js';
import type { CurrencyUsage } from './currency/features.js';
import { DecimalFormatSymbols, symbolsOf, wrapSymbols } from './decimal-format-symbols.js';
import { decimalText, type NumberInput } from './decimal/decimal.js';
import { RoundingMode } from './decimal/rounding-mode.js';
import { NUMBER_FORMAT } from './features.js';
import { localeSymbols, numbersPart, systemData } from './number-data.js';
import { parseWith, readAsDecimal, readAsNumber } from './parse/parse-number.js';
import { CompiledFormat, readAsAmount } from './pattern/compiled-format.js';
import type { PadPosition } from './pattern/number-pattern.js';
import { delocalizePattern, localizePattern, patternText } from './pattern/pattern-text.js';
import { patternProperties, type Properties } from './pattern/properties.js';
import * as change from './pattern/property-changes.js';
import { NUMBER_STYLES, styleProperties, type NumberStyle } from './pattern/styles.js';
import { writtenOperands } from './plural/plural-operands.js';
import { OPERANDS, type PluralOperands } from './plural/plural-select.js';

/**
 * The base of the number formats, with factories for a locale's standard ones.
 *
 * @example
 * ```ts
 * NumberFormat.getInstance('de').format(1234.5); // "1.234,5"
 * NumberFormat.getCurrencyInstance('en-US').format(-3); // "-$3.00"
 * ```
 */
export abstract class NumberFormat extends Format {
  static readonly NUMBERSTYLE = 'number';
  static readonly INTEGERSTYLE = 'integer';
  static readonly PERCENTSTYLE = 'percent';
  static readonly SCIENTIFICSTYLE = 'scientific';
  static readonly CURRENCYSTYLE = 'currency';
  static readonly ISOCURRENCYSTYLE = 'iso-currency';
  static readonly PLURALCURRENCYSTYLE = 'plural-currency';
  static readonly ACCOUNTINGCURRENCYSTYLE = 'accounting-currency';
  static readonly CASHCURRENCYSTYLE = 'cash-currency';
  static readonly STANDARDCURRENCYSTYLE = 'standard-currency';

  constructor() {
    super();
    if (new.target === NumberFormat) throw noConstructor('NumberFormat.getInstance');
  }

  /** One of the locale's standard formats, by default the one for plain numbers. */
  static getInstance(locale?: LocaleInput, style: NumberStyle = 'number'): DecimalFormat {
    return standardFormat(numbersPart.resolve(locale), checkOneOf(style, NUMBER_STYLES, 'number style'));
  }

  /** Groups digits and shows up to three fraction digits. */
  static getNumberInstance(locale?: LocaleInput): DecimalFormat {
    return standardFormat(numbersPart.resolve(locale), 'number');
  }

  /** Rounds to whole numbers, and parses only those. */
  static getIntegerInstance(locale?: LocaleInput): DecimalFormat {
    return standardFormat(numbersPart.resolve(locale), 'integer');
  }

  /** Shows 0.25 as 25%. */
  static getPercentInstance(locale?: LocaleInput): DecimalFormat {
    return standardFormat(numbersPart.resolve(locale), 'percent');
  }

  /** For the currency of the locale's region or `-u-cu-`; {@link DecimalFormat.withCurrency} sets another. */
  static getCurrencyInstance(locale?: LocaleInput): DecimalFormat {
    return standardFormat(numbersPart.resolve(locale), 'currency');
  }

  /** Shows 1234 as 1.234E3. */
  static getScientificInstance(locale?: LocaleInput): DecimalFormat {
    return standardFormat(numbersPart.resolve(locale), 'scientific');
  }

  /** Formats a number. */
  abstract override format(value: NumberInput): string;

  /** Formats a number, and labels each piece of the text. */
  abstract override formatToParts(value: NumberInput): FormatPart[];

  /** Formats a number, and gives the text with its parts and their offsets. */
  formatToValue(value: NumberInput): FormattedValue {
    checkThis(this);
    return toFormattedValue(this.formatToParts(value));
  }

  /** Reads the whole text as a number, or throws a `ParseError`. */
  parse(text: string): number;
  /** Reads a number at the position and moves past it, or returns `null`. */
  parse(text: string, position: ParsePosition): number | null;
  parse(text: string): number | null {
    checkThis(this);
    throw illegal('text for a format that cannot parse', text, 'it to be given to a DecimalFormat');
  }

  /** @internal The plural operands of a value as this format shows it. */
  [OPERANDS](value: NumberInput): PluralOperands {
    return writtenOperands(value);
  }
}

lockConstants(NumberFormat);

/**
 * Formats and parses numbers by an LDML pattern.
 *
 * @example
 * ```ts
 * const format = new DecimalFormat('#,##0.00;(#,##0.00)', DecimalFormatSymbols.getInstance('en'));
 * format.format(-1234.5); // "(1,234.50)"
 * format.parse('(1,234.50)'); // -1234.5
 * ```
 */
export class DecimalFormat extends NumberFormat {
  static readonly PAD_BEFORE_PREFIX = 'pad-before-prefix';
  static readonly PAD_AFTER_PREFIX = 'pad-after-prefix';
  static readonly PAD_BEFORE_SUFFIX = 'pad-before-suffix';
  static readonly PAD_AFTER_SUFFIX = 'pad-after-suffix';
  /** The locale's own minimum of grouping digits. */
  static readonly MINIMUM_GROUPING_DIGITS_AUTO = 'auto';
  /** The locale's own minimum of grouping digits, but at least 2. */
  static readonly MINIMUM_GROUPING_DIGITS_MIN2 = 'min2';

  readonly #compiled: CompiledFormat;

  /** The defaults are the locale's pattern for plain numbers and the default locale. A locale stands for its symbols. */
  constructor(pattern?: string, symbols?: DecimalFormatSymbols | LocaleInput);
  /** @internal */
  constructor(compiled: CompiledFormat);
  constructor(pattern?: string | CompiledFormat, given?: DecimalFormatSymbols | LocaleInput) {
    super();
    if (pattern instanceof CompiledFormat) {
      this.#compiled = pattern;
      return;
    }
    const symbols =
      given instanceof DecimalFormatSymbols ? symbolsOf(given) : localeSymbols(numbersPart.resolve(given));
    const text = pattern === undefined ? systemData(symbols).patterns.decimal : pattern;
    this.#compiled = new CompiledFormat(patternProperties(text), symbols);
  }

  /** Formats a number, or an amount in its own currency. */
  format(value: NumberInput | CurrencyAmount): string {
    checkThis(this);
    if (!(value instanceof CurrencyAmount)) return this.#compiled.writer.format(value);
    return this.#compiled.forAmount(value).format(value.getNumber());
  }

  /** Formats as {@link format} does, and labels each piece of the text. */
  formatToParts(value: NumberInput | CurrencyAmount): FormatPart[] {
    checkThis(this);
    if (!(value instanceof CurrencyAmount)) return this.#compiled.writer.formatToParts(value);
    return this.#compiled.forAmount(value).formatToParts(value.getNumber());
  }

  /** Reads the whole text as a number, or throws a `ParseError`. */
  override parse(text: string): number;
  /** Reads a number at the position and moves past it, or returns `null`. */
  override parse(text: string, position: ParsePosition): number | null;
  override parse(text: string, position?: ParsePosition): number | null {
    checkThis(this);
    return parseWith(this.#compiled.reader, readAsNumber, text, position);
  }

  /** Reads the whole text, and gives all its digits as a decimal string. */
  parseDecimal(text: string): string;
  /** Reads at the position, and gives all the digits as a decimal string. */
  parseDecimal(text: string, position: ParsePosition): string | null;
  parseDecimal(text: string, position?: ParsePosition): string | null {
    checkThis(this);
    return parseWith(this.#compiled.reader, readAsDecimal, text, position);
  }

  /** Reads the whole text as an amount of any currency. */
  parseCurrency(text: string): CurrencyAmount<number>;
  /** Reads an amount of any currency at the position. */
  parseCurrency(text: string, position: ParsePosition): CurrencyAmount<number> | null;
  parseCurrency(text: string, position?: ParsePosition): CurrencyAmount<number> | null {
    checkThis(this);
    return parseWith(this.#compiled.amountReader, readAsAmount, text, position);
  }

  /** @internal */
  override [OPERANDS](value: NumberInput): PluralOperands {
    return this.#compiled.writer.operands(value);
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#compiled.symbols.locale.dataId);
  }

  /** Whether `other` is a DecimalFormat with the same settings and symbols. */
  equals(other: unknown): boolean {
    return other instanceof DecimalFormat && other.#compiled.equals(this.#compiled);
  }

  /** A pattern for the settings that patterns can express. */
  toPattern(): string {
    return patternText(this.#compiled.properties, this.#compiled.precision);
  }

  /** With a pattern's settings. Unlike the constructor, this keeps the fraction digits of a currency pattern. */
  withPattern(pattern: string): DecimalFormat {
    return this.#with(change.pattern(pattern));
  }

  /** The pattern, with the locale's symbols for the special characters. */
  toLocalizedPattern(): string {
    return localizePattern(this.toPattern(), this.#compiled.symbols);
  }

  /** As {@link withPattern}, for a pattern in the locale's symbols. */
  withLocalizedPattern(pattern: string): DecimalFormat {
    return this.withPattern(
      delocalizePattern(checkString(pattern, 'pattern', MAX_PATTERN_LENGTH), this.#compiled.symbols),
    );
  }

  /** The digits, separators and signs. */
  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return wrapSymbols(this.#compiled.symbols);
  }

  /** With other digits, separators and signs. */
  withDecimalFormatSymbols(symbols: DecimalFormatSymbols): DecimalFormat {
    return new DecimalFormat(new CompiledFormat(this.#compiled.properties, symbolsOf(symbols)));
  }

  /** The currency that was set, or else the locale's, or else `null`. */
  getCurrency(): Currency | null {
    return this.#compiled.currency();
  }

  /** With the symbol and the fraction digits of a currency. */
  withCurrency(currency: Currency | string): DecimalFormat {
    return new DecimalFormat(this.#compiled.inCurrency(currencyCodeOf(currency)));
  }

  /** Whether amounts are rounded for accounts or for cash. */
  getCurrencyUsage(): CurrencyUsage {
    return this.#compiled.properties.usage ?? 'standard';
  }

  /** With the currency's rounding for that usage, in place of any other. */
  withCurrencyUsage(usage: CurrencyUsage): DecimalFormat {
    return this.#with({ usage: checkUsage(usage) });
  }

  /** How digits are rounded off. */
  getRoundingMode(): RoundingMode {
    return this.#compiled.plan.mode;
  }

  /** With another rounding mode. */
  withRoundingMode(mode: RoundingMode): DecimalFormat {
    return this.#with({ mode: checkOneOf(mode, RoundingMode, 'rounding mode') });
  }

  /** The step that numbers are rounded to, or `null`. */
  getRoundingIncrement(): number | null {
    return this.#compiled.increment();
  }

  /** With rounding to multiples of a step, such as 0.05; 0 or `null` turns it off. */
  withRoundingIncrement(increment: NumberInput | null): DecimalFormat {
    return this.#with(change.increment(increment));
  }

  /** What numbers are multiplied by: 100 for percent. */
  getMultiplier(): number {
    return Number(decimalText(this.#compiled.properties.multiplier));
  }

  /** With another multiplier; parsing divides by it. */
  withMultiplier(multiplier: number): DecimalFormat {
    return this.#with(change.multiplier(multiplier));
  }

  /** The fewest integer digits. */
  getMinimumIntegerDigits(): number {
    return this.#compiled.plan.minInteger;
  }

  /** With zeros added up to this many integer digits. */
  withMinimumIntegerDigits(count: number): DecimalFormat {
    return this.#with(change.minDigits(this.#compiled.properties, 'Integer', count));
  }

  /** The most integer digits, which may be `Infinity`. */
  getMaximumIntegerDigits(): number {
    return this.#compiled.plan.maxInteger;
  }

  /** With higher digits dropped: 1997 with 2 is "97". */
  withMaximumIntegerDigits(count: number): DecimalFormat {
    return this.#with(change.maxDigits(this.#compiled.properties, 'Integer', count));
  }

  /** The fewest fraction digits. */
  getMinimumFractionDigits(): number {
    return this.#compiled.fractionLimits.minFraction;
  }

  /** With zeros added up to this many fraction digits. */
  withMinimumFractionDigits(count: number): DecimalFormat {
    return this.#with(change.minDigits(this.#compiled.properties, 'Fraction', count));
  }

  /** The most fraction digits, which may be `Infinity`. */
  getMaximumFractionDigits(): number {
    return this.#compiled.fractionLimits.maxFraction;
  }

  /** With rounding to this many fraction digits. */
  withMaximumFractionDigits(count: number): DecimalFormat {
    return this.#with(change.maxDigits(this.#compiled.properties, 'Fraction', count));
  }

  /** The fewest significant digits, or -1 if they are not used. */
  getMinimumSignificantDigits(): number {
    return this.#compiled.precision.minSignificant ?? -1;
  }

  /** With zeros added up to this many significant digits. */
  withMinimumSignificantDigits(count: number): DecimalFormat {
    return this.#with(change.minDigits(this.#compiled.properties, 'Significant', count));
  }

  /** The most significant digits, or -1 if they are not used. */
  getMaximumSignificantDigits(): number {
    return this.#compiled.precision.maxSignificant ?? -1;
  }

  /** With rounding to this many significant digits. */
  withMaximumSignificantDigits(count: number): DecimalFormat {
    return this.#with(change.maxDigits(this.#compiled.properties, 'Significant', count));
  }

  /** Whether rounding is by significant digits. */
  areSignificantDigitsUsed(): boolean {
    return !!(this.#compiled.properties.minSignificant ?? this.#compiled.properties.maxSignificant);
  }

  /** With rounding by significant digits, 1 to 6 unless they were set, or without. */
  withSignificantDigitsUsed(isUsed: boolean): DecimalFormat {
    return this.#with(change.significantDigits(this.#compiled.properties, isUsed));
  }

  /** The text before a positive number. */
  getPositivePrefix(): string {
    return this.#compiled.affix('', 0);
  }

  /** With this literal text before a positive number. */
  withPositivePrefix(text: string): DecimalFormat {
    return this.#with(change.affix(this.#compiled.properties, 'prefix', text));
  }

  /** The text after a positive number. */
  getPositiveSuffix(): string {
    return this.#compiled.affix('', 1);
  }

  /** With this literal text after a positive number. */
  withPositiveSuffix(text: string): DecimalFormat {
    return this.#with(change.affix(this.#compiled.properties, 'suffix', text));
  }

  /** The text before a negative number. */
  getNegativePrefix(): string {
    return this.#compiled.affix('-', 0);
  }

  /** With this literal text before a negative number. */
  withNegativePrefix(text: string): DecimalFormat {
    return this.#with(change.affix(this.#compiled.properties, 'negativePrefix', text));
  }

  /** The text after a negative number. */
  getNegativeSuffix(): string {
    return this.#compiled.affix('-', 1);
  }

  /** With this literal text after a negative number. */
  withNegativeSuffix(text: string): DecimalFormat {
    return this.#with(change.affix(this.#compiled.properties, 'negativeSuffix', text));
  }

  /** Whether positive numbers have a plus sign. */
  isSignAlwaysShown(): boolean {
    return !!this.#compiled.properties.alwaysSign;
  }

  /** Sets whether positive numbers have a plus sign. */
  withSignAlwaysShown(value: boolean): DecimalFormat {
    return this.#with(change.flag('alwaysSign', value));
  }

  /** Whether whole numbers have a decimal separator. */
  isDecimalSeparatorAlwaysShown(): boolean {
    return this.#compiled.properties.alwaysDecimal;
  }

  /** Sets whether whole numbers have a decimal separator. */
  withDecimalSeparatorAlwaysShown(value: boolean): DecimalFormat {
    return this.#with(change.flag('alwaysDecimal', value));
  }

  /** Whether digits are grouped. */
  isGroupingUsed(): boolean {
    return this.#compiled.properties.isGrouped;
  }

  /** Sets whether digits are grouped. */
  withGroupingUsed(value: boolean): DecimalFormat {
    return this.#with(change.flag('isGrouped', value));
  }

  /** The digits in the last group, or 0. */
  getGroupingSize(): number {
    return this.#compiled.properties.primary;
  }

  /** With this many digits in the last group. */
  withGroupingSize(size: number): DecimalFormat {
    return this.#with(change.size('primary', size));
  }

  /** The digits in each earlier group, or 0 if as in the last. */
  getSecondaryGroupingSize(): number {
    return this.#compiled.properties.secondary;
  }

  /** With this many digits in each group but the last. */
  withSecondaryGroupingSize(size: number): DecimalFormat {
    return this.#with(change.size('secondary', size));
  }

  /** The fewest digits before a lone grouping separator. */
  getMinimumGroupingDigits(): number {
    return this.#compiled.plan.layout.minGrouping;
  }

  /** With 2, a thousand is "1000" and ten thousand "10,000". */
  withMinimumGroupingDigits(count: number | 'auto' | 'min2'): DecimalFormat {
    return this.#with(change.minGrouping(count));
  }

  /** Whether there is an exponent. */
  isScientificNotation(): boolean {
    return this.#compiled.properties.minExponent > 0;
  }

  /** With an exponent, or without. */
  withScientificNotation(isUsed: boolean): DecimalFormat {
    return this.#with(change.scientific(isUsed));
  }

  /** The fewest digits of the exponent, or -1 without one. */
  getMinimumExponentDigits(): number {
    return this.#compiled.properties.minExponent || -1;
  }

  /** With an exponent of at least this many digits. */
  withMinimumExponentDigits(count: number): DecimalFormat {
    return this.#with(change.exponentDigits(count));
  }

  /** Whether a positive exponent has a plus sign. */
  isExponentSignAlwaysShown(): boolean {
    return this.#compiled.properties.exponentPlus;
  }

  /** Sets whether a positive exponent has a plus sign. */
  withExponentSignAlwaysShown(value: boolean): DecimalFormat {
    return this.#with(change.flag('exponentPlus', value));
  }

  /** The width that text is padded to, or 0. */
  getFormatWidth(): number {
    return this.#compiled.properties.width;
  }

  /** With padding to this many characters. */
  withFormatWidth(width: number): DecimalFormat {
    return this.#with(change.size('width', width));
  }

  /** What text is padded with. */
  getPadCharacter(): string {
    return this.#compiled.properties.pad;
  }

  /** With another character for padding. */
  withPadCharacter(pad: string): DecimalFormat {
    return this.#with(change.padCharacter(pad));
  }

  /** Where the padding goes. */
  getPadPosition(): PadPosition {
    return this.#compiled.properties.padPosition;
  }

  /** With the padding in another place. */
  withPadPosition(position: PadPosition): DecimalFormat {
    return this.#with(change.padPosition(position));
  }

  /** Whether parsing stops at a decimal separator. */
  isParseIntegerOnly(): boolean {
    return !!this.#compiled.properties.parsesIntegerOnly;
  }

  /** Sets whether parsing stops at a decimal separator. */
  withParseIntegerOnly(value: boolean): DecimalFormat {
    return this.#with(change.flag('parsesIntegerOnly', value));
  }

  /** Whether parsing demands the pattern's own prefix, suffix and spaces. */
  isParseStrict(): boolean {
    return !!this.#compiled.properties.parsesStrictly;
  }

  /** Sets whether parsing demands the pattern's own prefix, suffix and spaces. */
  withParseStrict(value: boolean): DecimalFormat {
    return this.#with(change.flag('parsesStrictly', value));
  }

  /** Whether parsing stops at an exponent that the pattern lacks. */
  isParseNoExponent(): boolean {
    return !!this.#compiled.properties.parsesNoExponent;
  }

  /** Sets whether parsing stops at an exponent that the pattern lacks. */
  withParseNoExponent(value: boolean): DecimalFormat {
    return this.#with(change.flag('parsesNoExponent', value));
  }

  /** Whether letter case counts in parsing. */
  isParseCaseSensitive(): boolean {
    return !!this.#compiled.properties.parsesCase;
  }

  /** Sets whether letter case counts in parsing. */
  withParseCaseSensitive(value: boolean): DecimalFormat {
    return this.#with(change.flag('parsesCase', value));
  }

  /** Whether parsed text must have a decimal separator exactly if the pattern has. */
  isDecimalPatternMatchRequired(): boolean {
    return !!this.#compiled.properties.requiresDecimalMatch;
  }

  /** Sets whether parsed text must have a decimal separator exactly if the pattern has. */
  withDecimalPatternMatchRequired(value: boolean): DecimalFormat {
    return this.#with(change.flag('requiresDecimalMatch', value));
  }

  #with(changes: Partial<Properties>): DecimalFormat {
    return new DecimalFormat(new CompiledFormat({ ...this.#compiled.properties, ...changes }, this.#compiled.symbols));
  }
}

lockConstants(DecimalFormat);

const standardFormats = /* @__PURE__ */ memoize<ResolvedLocale, Partial<Record<NumberStyle, DecimalFormat>>>(
  () => ({}),
);

function standardFormat(locale: ResolvedLocale, style: NumberStyle): DecimalFormat {
  return (standardFormats(locale)[style] ??= Object.freeze(
    new DecimalFormat(new CompiledFormat(styleProperties(locale, style), localeSymbols(locale))),
  ) as DecimalFormat);
}

export const localeNumberFormat = (locale: ResolvedLocale): NumberFormat => standardFormat(locale, 'number');

export function installNumberFormat(): void {
  NUMBER_FORMAT.install(localeNumberFormat);
}

// A program that uses the class needs no import of the feature.
installNumberFormat();
