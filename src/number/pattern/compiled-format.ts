// What stands behind a DecimalFormat. The writer and the readers are compiled at their first use, so a chain of `with…` calls is cheap.
import { BoundedCache } from '../../core/cache.js';
import { joinParts } from '../../core/parts.js';
import { Currency, CurrencyAmount } from '../currency/currency.js';
import { CURRENCIES, currencyStyle } from '../currency/features.js';
import { sameSymbols } from '../decimal-format-symbols.js';
import { decimalText } from '../decimal/decimal.js';
import type { Precision } from '../decimal/precision.js';
import type { Symbols } from '../number-data.js';
import { amountReader, numberReader, readAsNumber } from '../parse/parse-number.js';
import type { NumberRead, NumberReader } from '../parse/read-number.js';
import type { Sign } from '../write/affix.js';
import { affixesAsParts } from '../write/frame.js';
import type { NumberPlan } from '../write/number-plan.js';
import type { NumberWriter } from '../write/number-writer.js';
import { currencyOf, fractionLimits, precisionOf, propertiesPlan, type Properties } from './properties.js';
import { propertiesWriter } from './styles.js';

const CACHED_CURRENCIES = 64;

export function readAsAmount(read: NumberRead): CurrencyAmount<number> | undefined {
  const number = readAsNumber(read);
  return number === undefined ? undefined : new CurrencyAmount(number, read.currency!);
}

export class CompiledFormat {
  readonly properties: Properties;
  readonly symbols: Symbols;
  readonly #currencyCode: string | undefined;
  #byCurrency: BoundedCache<string, CompiledFormat> | undefined;
  #plan: NumberPlan | undefined;
  #writer: NumberWriter | undefined;
  #reader: NumberReader | undefined;
  #amountReader: NumberReader | undefined;

  constructor(properties: Properties, symbols: Symbols) {
    this.properties = properties;
    this.symbols = symbols;
    // Missing currency data is reported here, and not at the first call.
    this.#currencyCode = currencyOf(properties, symbols)?.code;
  }

  get plan(): NumberPlan {
    return (this.#plan ??= propertiesPlan(this.properties, this.symbols));
  }

  get writer(): NumberWriter {
    return (this.#writer ??= propertiesWriter(this.properties, this.symbols));
  }

  get reader(): NumberReader {
    return (this.#reader ??= numberReader(this.properties, this.symbols));
  }

  get amountReader(): NumberReader {
    return (this.#amountReader ??= amountReader(this.properties, this.symbols));
  }

  /** The format's own symbols for its currency do not carry over to another. */
  inCurrency(code: string): CompiledFormat {
    const known = (this.#byCurrency ??= new BoundedCache(CACHED_CURRENCIES)).get(code);
    if (known) return known;
    const symbols = { ...this.symbols, currency: code, currencySymbol: undefined, isoSymbol: undefined };
    return this.#byCurrency.set(code, new CompiledFormat({ ...this.properties, currency: code }, symbols));
  }

  forAmount(amount: CurrencyAmount): NumberWriter {
    const code = amount.getCurrency().getCurrencyCode();
    return (code === this.#currencyCode ? this : this.inCurrency(code)).writer;
  }

  currency(): Currency | null {
    const code = CURRENCIES.code && currencyStyle(this.symbols, this.properties.currency).code;
    return code && (code !== 'XXX' || this.properties.currency) ? Currency.getInstance(code) : null;
  }

  /** The prefix (0) or the suffix (1), as it is shown. */
  affix(sign: Sign, side: 0 | 1): string {
    const writtenSign = sign || (this.properties.alwaysSign ? '+' : '');
    return joinParts(affixesAsParts(this.plan, this.properties, writtenSign, 'other')[side]);
  }

  get precision(): Precision {
    return precisionOf(this.properties, currencyOf(this.properties, this.symbols));
  }

  get fractionLimits(): ReturnType<typeof fractionLimits> {
    const { increment, minFraction = 0 } = this.precision;
    if (increment) return { minFraction, maxFraction: minFraction };
    return fractionLimits(this.properties, currencyOf(this.properties, this.symbols));
  }

  increment(): number | null {
    const { increment } = this.precision;
    return increment ? Number(decimalText(increment)) : null;
  }

  equals(other: CompiledFormat): boolean {
    const keys = Object.keys({ ...this.properties, ...other.properties }) as (keyof Properties)[];
    const valueOf = ({ properties }: CompiledFormat, key: keyof Properties): string =>
      JSON.stringify(properties[key] ?? false);
    return keys.every((key) => valueOf(this, key) === valueOf(other, key)) && sameSymbols(this.symbols, other.symbols);
  }
}
