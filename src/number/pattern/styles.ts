// The locale's standard formats, and writers for them and for patterns. Messages use these, without DecimalFormat.
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { isAlgorithmic, numberingSystemName } from '../../locale/numbering-system.js';
import { algorithmicNumbering } from '../algorithmic.js';
import { currencyStyle } from '../currency/features.js';
import { isNonFinite, type NumberInput } from '../decimal/decimal.js';
import { localeSymbols, systemData, type Symbols } from '../number-data.js';
import type { NumberWriter } from '../write/number-writer.js';
import { compileRounding } from '../write/plan-rounding.js';
import { PlanWriter } from '../write/plan-writer.js';
import { patternProperties, propertiesPlan, type Properties } from './properties.js';

/** One of a locale's standard number formats: the values of `NumberFormat.NUMBERSTYLE` and its siblings. */
export type NumberStyle =
  | 'number'
  | 'integer'
  | 'percent'
  | 'scientific'
  | 'currency'
  | 'iso-currency'
  | 'plural-currency'
  | 'accounting-currency'
  | 'cash-currency'
  | 'standard-currency';

export const NUMBER_STYLES: readonly NumberStyle[] = [
  'number',
  'integer',
  'percent',
  'scientific',
  'currency',
  'iso-currency',
  'plural-currency',
  'accounting-currency',
  'cash-currency',
  'standard-currency',
];

function currencyProperties(symbols: Symbols, style: NumberStyle): Properties {
  const currency = currencyStyle(symbols);
  if (style === 'plural-currency') return { ...patternProperties(currency.namePattern('other')), namesCurrency: true };
  const prefersAccounting = style === 'currency' && symbols.locale.keywords.get('cf') === 'account';
  const pattern = currency.pattern(prefersAccounting || style === 'accounting-currency');
  const properties = patternProperties(style === 'iso-currency' ? pattern.replaceAll('¤', '¤¤') : pattern);
  return style === 'cash-currency' ? { ...properties, usage: 'cash' } : properties;
}

export function styleProperties(locale: ResolvedLocale, style: NumberStyle): Properties {
  const symbols = localeSymbols(locale);
  if (style.endsWith('currency')) return currencyProperties(symbols, style);
  const { patterns } = systemData(symbols);
  if (style === 'percent' || style === 'scientific') return patternProperties(patterns[style]);
  const system = numberingSystemName(locale);
  const properties = { ...patternProperties(patterns.decimal), numerals: isAlgorithmic(system) ? system : undefined };
  return style === 'integer' ? { ...properties, maxFraction: 0, parsesIntegerOnly: true } : properties;
}

export function propertiesWriter(properties: Properties, symbols: Symbols): NumberWriter {
  const plan = propertiesPlan(properties, symbols);
  const writer = new PlanWriter(plan);
  if (!properties.numerals) return writer;

  const rounding = compileRounding(plan);
  const numerals = algorithmicNumbering(properties.numerals, (value, pattern) =>
    (pattern ? propertiesWriter(patternProperties(pattern), symbols) : writer).format(value),
  );
  const format = (value: NumberInput): string => {
    if (isNonFinite(value)) return writer.format(value);
    const { negative, integer, fraction } = rounding(value);
    return numerals(`${negative ? '-' : ''}${integer}.${fraction}`);
  };
  return { operands: writer.operands, format, formatToParts: (value) => [{ type: 'integer', value: format(value) }] };
}
