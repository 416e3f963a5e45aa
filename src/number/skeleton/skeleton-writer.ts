// Makes the plan for a skeleton in one locale, and its writer.
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { isAlgorithmic, numberingSystemName } from '../../locale/numbering-system.js';
import { currencyStyle, type CurrencyStyle } from '../currency/features.js';
import { ONE } from '../decimal/decimal-math.js';
import { DEFAULT_PRECISION, type Precision } from '../decimal/precision.js';
import { UNITS } from '../features.js';
import { localeSymbols, systemData, systemSymbols, type Symbols } from '../number-data.js';
import { parseNumberPattern, type NumberPattern } from '../pattern/number-pattern.js';
import { resolveMinGrouping } from '../pattern/properties.js';
import type { DigitLayout } from '../write/digits.js';
import { compactNotation, scientificNotation } from '../write/notation.js';
import type { NumberPlan } from '../write/number-plan.js';
import type { NumberWriter } from '../write/number-writer.js';
import { PlanWriter } from '../write/plan-writer.js';
import { type NumberSpec } from './skeleton.js';

/** Whole numbers, but at least two significant digits: 1.2K, 12K, 123K. */
const COMPACT_PRECISION: Precision = { maxFraction: 0, maxSignificant: 2, keepsMinimums: true };

function precisionOf(spec: NumberSpec, symbols: Symbols, currency: CurrencyStyle | undefined): Precision {
  if (spec.usage) return { ...(currency ?? currencyStyle(symbols, 'XXX')).precision(spec.usage), ...spec.precision };
  return spec.precision ?? (spec.compact ? COMPACT_PRECISION : (currency?.precision('standard') ?? DEFAULT_PRECISION));
}

function layoutOf(spec: NumberSpec, pattern: NumberPattern, symbols: Symbols, currency?: CurrencyStyle): DigitLayout {
  const { grouping = spec.compact ? 'min2' : 'auto' } = spec;
  const inThrees = grouping === 'thousands' || (grouping === 'on-aligned' && !pattern.primary);
  const primary = grouping === 'off' ? 0 : inThrees ? 3 : pattern.primary;
  return {
    digits: symbols.digits,
    decimal: (currency ?? symbols).decimal,
    group: (currency ?? symbols).group,
    primary,
    secondary: inThrees ? 3 : pattern.secondary || primary,
    minGrouping: resolveMinGrouping(grouping === 'auto' || grouping === 'min2' ? grouping : 1, symbols),
  };
}

export function specPlan(locale: ResolvedLocale, spec: NumberSpec): NumberPlan {
  const { compact, width = 'short' } = spec;
  const system = spec.system ?? (isAlgorithmic(numberingSystemName(locale)) ? 'latn' : undefined);
  const symbols = system ? systemSymbols(locale, system) : localeSymbols(locale);
  const data = systemData(symbols);
  const isNamed = width === 'full-name';
  const currency = spec.currency ? currencyStyle(symbols, spec.currency) : undefined;
  const unit = spec.perUnit ? `${spec.unit}-per-${spec.perUnit}` : spec.unit;
  const usesPercentPattern = (unit === 'percent' || unit === 'permille') && !isNamed && !compact;

  let source = data.patterns.decimal;
  if (currency && !isNamed) source = currency.pattern(!!spec.isAccounting);
  else if (usesPercentPattern) source = data.patterns.percent.replaceAll('%', unit === 'percent' ? '%' : '‰');
  const pattern = parseNumberPattern(source);

  let wrap = isNamed ? currency?.wrap : undefined;
  if (unit && !usesPercentPattern) {
    wrap = UNITS.require(locale).wrap(locale, unit, width);
  }
  return {
    symbols,
    layout: layoutOf(spec, pattern, symbols, currency),
    multiplier: spec.scale ?? ONE,
    precision: precisionOf(spec, symbols, currency),
    mode: spec.mode ?? 'half-even',
    minInteger: spec.minInteger ?? 1,
    maxInteger: spec.maxInteger ?? Infinity,
    alwaysDecimal: !!spec.alwaysDecimal,
    sign: spec.sign ?? 'auto',
    affixes: pattern,
    currency: currency?.text(width),
    percentType: spec.isRatio ? undefined : 'unit',
    wrap,
    notation: spec.scientific && scientificNotation(spec.scientific, symbols),
    ...(compact && compactNotation(currency && !isNamed ? currency.compact : data[compact], symbols)),
  };
}

export function specWriter(locale: ResolvedLocale, spec: NumberSpec): NumberWriter {
  return new PlanWriter(specPlan(locale, spec));
}
