// The locale's standard decimal, integer and percent formats, for a bundle without the pattern engine. CLDR's patterns
// for these have no quotes, padding or exponent, and no special character in an affix but `%` and `-`.
import { joinParts, pushLiteral, type FormatPart } from '../core/parts.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import { localeDigits } from '../locale/numbering-system.js';
import { isNonFinite, round, toDecimal, type NumberInput } from './decimal.js';
import { systemData } from './number-data.js';
import { integerOperands, shownOperands } from './plural-select.js';
import { digitParts, pushField, toShown, type NumberWriter, type Shown } from './shown.js';

export type StandardStyle = 'number' | 'integer' | 'percent';

export function standardWriter(locale: ResolvedLocale, style: StandardStyle): NumberWriter {
  const digits = localeDigits(locale);
  const { symbols, patterns } = systemData({ locale, system: digits.name });
  const isPercent = style === 'percent';
  const [positive = '', negative = `-${positive}`] = patterns[isPercent ? 'percent' : 'decimal'].split(';');
  const [, integer = '', fraction = ''] = /([#0,]+)\.?(#*)/.exec(positive)!;
  const [primary = 0, secondary = primary] = integer
    .split(',')
    .slice(1)
    .map(({ length }) => length)
    .reverse();
  const layout = { ...digits, primary, secondary, minGrouping: 1 };
  const places = style === 'integer' ? 0 : fraction.length;
  const show = (value: NumberInput): Shown => toShown(round(toDecimal(value, isPercent ? 2 : 0), places), 1, 0, 0);

  function inPattern(isNegative: boolean, body: readonly FormatPart[]): FormatPart[] {
    const parts: FormatPart[] = [];
    for (const [piece, number] of (isNegative ? negative : positive).matchAll(/([#0,.]+)|./g)) {
      if (number) parts.push(...body);
      else if (piece === '%') pushField(parts, 'percentSign', symbols.percent);
      else if (piece === '-') pushField(parts, 'minusSign', digits.minus);
      else pushLiteral(parts, piece);
    }
    return parts;
  }

  function formatToParts(value: NumberInput): FormatPart[] {
    if (isNonFinite(value)) {
      const type = value ? 'infinity' : 'nan';
      return inPattern(value < 0, [{ type, value: symbols[type] }]);
    }
    const shown = show(value);
    return inPattern(shown.negative, digitParts(shown, layout));
  }

  return {
    format: (value) => joinParts(formatToParts(value)),
    formatToParts,
    operands: (value) => (isNonFinite(value) ? integerOperands(NaN) : shownOperands(show(value))),
  };
}
