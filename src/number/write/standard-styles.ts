// The locale's decimal, integer and percent styles for messages, read without the parser of patterns. CLDR's patterns
// for these have no quotes, padding or exponent, and no special character in an affix but `%` and `-`.
import { joinParts, pushLiteral, type FormatPart } from '../../core/parts.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { localeDigits } from '../../locale/numbering-system.js';
import { fromUnits, nearestUnits } from '../decimal/binary-rounding.js';
import { isNonFinite, round, toDecimal } from '../decimal/decimal.js';
import { toRoundedNumber, type Rounding } from '../decimal/rounded-number.js';
import { systemData } from '../number-data.js';
import { integerOperands } from '../plural/plural-select.js';
import { pushField, surrounded } from './digits.js';
import type { NumberWriter } from './number-writer.js';
import { plainWriter, type AffixParts } from './plain-writer.js';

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
  const maxFraction = style === 'integer' ? 0 : fraction.length;
  const power = isPercent ? 2 : 0;
  const scale = { places: maxFraction, unitsInOne: 10 ** maxFraction, minFraction: 0, wholeZeros: '', exponent: 0 };
  const toUnits = 10 ** (maxFraction + power);
  const rounding: Rounding = (value) => {
    const units = typeof value === 'number' ? nearestUnits(Math.abs(value) * toUnits) : NaN;
    if (units >= 0) return fromUnits(value as number, units, scale);
    return toRoundedNumber(round(toDecimal(value, power), maxFraction));
  };
  const plainStyle = {
    rounding,
    keepsWholeNumbers: !isPercent,
    layout: { ...digits, primary, secondary, minGrouping: 1 },
    positive: readAffixes(positive, symbols.percent, digits.minus),
    negative: readAffixes(negative, symbols.percent, digits.minus),
  };
  const { format, formatToParts, operands } = plainWriter(plainStyle);

  function symbolParts(value: number): FormatPart[] {
    const [before, after] = value < 0 ? plainStyle.negative : plainStyle.positive;
    const type = value ? 'infinity' : 'nan';
    return surrounded(before, [{ type, value: symbols[type] }], after);
  }

  return {
    format: (value) => (isNonFinite(value) ? joinParts(symbolParts(value)) : format(value)),
    formatToParts: (value) => (isNonFinite(value) ? symbolParts(value) : formatToParts(value)),
    operands: (value) => (isNonFinite(value) ? integerOperands(NaN) : operands(value)),
  };
}
