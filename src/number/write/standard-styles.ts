// The locale's decimal, integer and percent styles for messages, read without the parser of patterns. CLDR's patterns
// for these have no quotes, padding or exponent, and no special character in an affix but `%` and `-`.
import { joinParts, pushLiteral, type FormatPart } from '../../core/parts.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { localeDigits } from '../../locale/numbering-system.js';
import { isNonFinite } from '../decimal/decimal.js';
import { systemData } from '../number-data.js';
import { integerOperands } from '../plural/plural-select.js';
import { pushField, surrounded } from './digits.js';
import type { NumberWriter } from './number-writer.js';
import { PlainWriter, type AffixParts } from './plain-writer.js';

export type StandardStyle = 'number' | 'integer' | 'percent';

function readAffixes(subpattern: string, percent: string, minus: string): AffixParts {
  const [prefix, suffix] = subpattern.split(/[#0,.]+/).map((affix) => {
    const parts: FormatPart[] = [];
    for (const char of affix) {
      if (char === '%') pushField(parts, 'percentSign', percent);
      else if (char === '-') pushField(parts, 'minusSign', minus);
      else pushLiteral(parts, char);
    }
    return parts;
  });
  return [prefix!, suffix!];
}

export function standardWriter(locale: ResolvedLocale, style: StandardStyle): NumberWriter {
  const digits = localeDigits(locale);
  const { symbols, patterns } = systemData({ locale, system: digits.name });
  const isPercent = style === 'percent';
  const [positive = '', negative = `-${positive}`] = patterns[isPercent ? 'percent' : 'decimal'].split(';');
  const [, integer = '', fraction = ''] = /([#0,]+)\.?(#*)/.exec(positive)!;
  const groupSizes = integer
    .split(',')
    .slice(1)
    .map(({ length }) => length);
  const [primary = 0, secondary = primary] = groupSizes.reverse();
  const plainStyle = {
    maxFraction: style === 'integer' ? 0 : fraction.length,
    power: isPercent ? 2 : 0,
    layout: Object.assign(digits, { primary, secondary, minGrouping: 1 }),
    positive: readAffixes(positive, symbols.percent, digits.minus),
    negative: readAffixes(negative, symbols.percent, digits.minus),
  };
  const plain = new PlainWriter(plainStyle);

  function symbolParts(value: number): FormatPart[] {
    const [before, after] = value < 0 ? plainStyle.negative : plainStyle.positive;
    const type = value ? 'infinity' : 'nan';
    return surrounded(before, [{ type, value: symbols[type] }], after);
  }

  return {
    format: (value) => (isNonFinite(value) ? joinParts(symbolParts(value)) : plain.format(value)),
    formatToParts: (value) => (isNonFinite(value) ? symbolParts(value) : plain.formatToParts(value)),
    operands: (value) => (isNonFinite(value) ? integerOperands(NaN) : plain.operands(value)),
  };
}
