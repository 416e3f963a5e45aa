// The state of a DecimalFormat, and the plan for writing that follows from it.
import { currencyStyle, type CurrencyStyle, type CurrencyUsage } from '../currency/features.js';
import { fractionDigits } from '../decimal/decimal.js';
import { DEFAULT_PRECISION, type Precision } from '../decimal/precision.js';
import { asText } from '../decimal/rounded-digits.js';
import type { RoundingMode } from '../decimal/rounding-mode.js';
import type { Symbols } from '../number-data.js';
import { localePluralRules, pluralIndex, roundedOperands } from '../plural/plural-select.js';
import { usesSpecial } from '../write/affix.js';
import { scientificNotation } from '../write/notation.js';
import type { NumberPlan } from '../write/number-plan.js';
import { parseNumberPattern, type NumberPattern } from './number-pattern.js';

export interface Properties extends NumberPattern {
  readonly mode?: RoundingMode;
  /** `auto` is the locale's, and `min2` the locale's but at least 2. */
  readonly minGrouping?: number | 'auto' | 'min2';
  readonly alwaysSign?: boolean;
  readonly currency?: string;
  readonly usage?: CurrencyUsage;
  /** The affixes are the locale's for a currency name, which vary with the plural category. */
  readonly namesCurrency?: boolean;
  /** An algorithmic numbering system that writes the number in place of digits. */
  readonly numerals?: string;
  readonly parsesIntegerOnly?: boolean;
  readonly parsesStrictly?: boolean;
  readonly parsesNoExponent?: boolean;
  readonly parsesCase?: boolean;
  readonly requiresDecimalMatch?: boolean;
}

/** A maximum of integer digits above this does not ask for engineering notation. */
const MAX_ENGINEERING_INTERVAL = 8;

/** A pattern's properties. Where it has a currency sign, the currency decides the fraction digits. */
export function patternProperties(pattern: string): Properties {
  const parsed = parseNumberPattern(pattern);
  return usesSpecial(parsed, '¤') || parsed.currencyAsDecimal
    ? { ...parsed, minFraction: undefined, maxFraction: undefined, increment: undefined }
    : parsed;
}

export function currencyOf(properties: Properties, symbols: Symbols): CurrencyStyle | undefined {
  const { currency, usage, currencyAsDecimal } = properties;
  return currency || usage || currencyAsDecimal || usesSpecial(properties, '¤')
    ? currencyStyle(symbols, currency)
    : undefined;
}

/** The limits on fraction digits. The currency gives those that were not set. */
export function fractionLimits(
  { minFraction, maxFraction, usage }: Properties,
  currency: CurrencyStyle | undefined,
): Required<Pick<Precision, 'minFraction' | 'maxFraction'>> {
  const digits = currency?.precision(usage ?? 'standard').maxFraction;
  if (usage) return { minFraction: digits!, maxFraction: digits! };
  minFraction ??= Math.min(digits ?? 0, maxFraction ?? Infinity);
  return { minFraction, maxFraction: Math.max(minFraction, maxFraction ?? digits ?? Infinity) };
}

/** The precision without scientific notation; `mantissaPrecision` adapts it to that. */
export function precisionOf(properties: Properties, currency: CurrencyStyle | undefined): Precision {
  const { minSignificant, maxSignificant, increment, usage } = properties;
  if (usage) return currency!.precision(usage);
  const limits = fractionLimits(properties, currency);
  if (increment) {
    // An increment is ignored if it is no more than half of the last digit that can be shown.
    const inLastDigits = Number(`.${increment.digits}e${increment.point + limits.maxFraction}`);
    if (inLastDigits <= 0.5) return limits;
    const places = Math.max(limits.minFraction, fractionDigits(increment).length);
    return { increment, minFraction: places, maxFraction: Math.max(places, properties.maxFraction ?? 0) };
  }
  if (minSignificant ?? maxSignificant)
    return { minSignificant: minSignificant ?? 1, maxSignificant: maxSignificant ?? Infinity };
  const hasLimits = !!currency || properties.minFraction !== undefined || properties.maxFraction !== undefined;
  return hasLimits ? limits : DEFAULT_PRECISION;
}

/** With an exponent, the counts of integer and fraction digits together stand for significant digits. */
function mantissaPrecision({ minInteger = 1, maxInteger = 0 }: Properties, precision: Precision): Precision {
  const { minFraction = 0, maxFraction } = precision;
  if (maxFraction === undefined || precision.increment) return precision;
  if (!minInteger && !maxFraction) return { minFraction: 0, maxFraction: Infinity };
  if (!minInteger && !minFraction) return { minSignificant: 1, maxSignificant: maxFraction + 1 };
  const fewestIntegers = maxInteger > minInteger ? Math.min(minInteger, 1) : minInteger;
  return { minSignificant: fewestIntegers + minFraction, maxSignificant: minInteger + maxFraction };
}

function withExponent(plan: NumberPlan, properties: Properties): NumberPlan {
  let { minInteger, maxInteger } = plan;
  if (maxInteger > MAX_ENGINEERING_INTERVAL && maxInteger < Infinity) maxInteger = minInteger;
  else if (maxInteger > minInteger && maxInteger < Infinity) minInteger = Math.min(minInteger, 1);
  const style = {
    interval: maxInteger === Infinity ? 1 : maxInteger,
    isFixedWidth: maxInteger === minInteger,
    minDigits: properties.minExponent,
    sign: properties.exponentPlus ? 'always' : 'auto',
  } as const;
  const precision = properties.usage ? plan.precision : mantissaPrecision(properties, plan.precision);
  return { ...plan, minInteger, maxInteger, precision, notation: scientificNotation(style, plan.symbols) };
}

function namedCurrencyAffixes(
  currency: CurrencyStyle,
  symbols: Symbols,
): Pick<NumberPlan, 'chooseAffixes' | 'otherAffixes'> {
  const rules = localePluralRules(symbols.locale);
  const categories = [...rules.map(([keyword]) => keyword), 'other'];
  const otherAffixes = categories.map((category) => parseNumberPattern(currency.namePattern(category)));
  return {
    otherAffixes,
    chooseAffixes: (rounded) => otherAffixes[pluralIndex(rules, roundedOperands(asText(rounded)))],
  };
}

export function resolveMinGrouping(minGrouping: number | 'auto' | 'min2', symbols: Symbols): number {
  if (typeof minGrouping === 'number') return minGrouping;
  return Math.max(symbols.minGrouping, minGrouping === 'min2' ? 2 : 1);
}

export function propertiesPlan(properties: Properties, symbols: Symbols): NumberPlan {
  const currency = currencyOf(properties, symbols);
  const text = currency?.text('short');
  const precision = precisionOf(properties, currency);
  const primary = properties.isGrouped ? properties.primary || properties.secondary : 0;
  const minInteger = properties.minInteger === 0 && precision.maxFraction !== 0 ? 0 : properties.minInteger || 1;
  const plan: NumberPlan = {
    symbols,
    layout: {
      digits: symbols.digits,
      decimal: properties.currencyAsDecimal ? text!.symbol(1, 'other') : (currency ?? symbols).decimal,
      group: (currency ?? symbols).group,
      primary,
      secondary: properties.secondary || primary,
      minGrouping: resolveMinGrouping(properties.minGrouping ?? 1, symbols),
    },
    multiplier: properties.multiplier,
    precision,
    mode: properties.mode ?? 'half-even',
    minInteger,
    maxInteger: Math.max(minInteger, properties.maxInteger ?? Infinity),
    alwaysDecimal: properties.alwaysDecimal,
    sign: properties.alwaysSign ? 'always' : 'auto',
    affixes: properties,
    currency: text,
    padding: properties.width ? properties : undefined,
    ...(properties.namesCurrency && currency && namedCurrencyAffixes(currency, symbols)),
  };
  return properties.minExponent ? withExponent(plan, properties) : plan;
}
