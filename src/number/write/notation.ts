// Scientific and compact notation.
// https://www.unicode.org/reports/tr35/tr35-numbers.html#Compact_Number_Formats
import type { FormatPart } from '../../core/parts.js';
import type { CompactPatterns, Symbols } from '../number-data.js';
import { parseNumberPattern } from '../pattern/number-pattern.js';
import { localePluralRules, pluralForm, roundedOperands, selectPlural } from '../plural/plural-select.js';
import { localizeDigits, pushField } from './digits.js';
import type { ChosenAffixes, Notation, NumberPlan, SignDisplay } from './number-plan.js';

export interface ScientificStyle {
  /** The exponent is a multiple of this: 3 for engineering notation. */
  readonly interval: number;
  /** There are always `interval` integer digits, and the exponent is free. */
  readonly isFixedWidth?: boolean;
  readonly minDigits: number;
  readonly sign: SignDisplay;
}

export function scientificNotation(style: ScientificStyle, symbols: Symbols): Notation {
  const { interval, isFixedWidth } = style;
  const positive: FormatPart[] = [];
  pushField(positive, 'exponentSeparator', symbols.exponential);
  const negative = positive.map((part) => ({ ...part }));
  if (style.sign === 'always') pushField(positive, 'exponentPlusSign', symbols.plus);
  if (style.sign !== 'never') pushField(negative, 'exponentMinusSign', symbols.minus);
  return {
    zeroDigits: isFixedWidth ? interval : undefined,
    exponentFor: (magnitude) => (isFixedWidth ? magnitude + 1 - interval : Math.floor(magnitude / interval) * interval),
    exponentParts(exponent) {
      const digits = `${Math.abs(exponent)}`.padStart(style.minDigits, '0');
      return [
        ...(exponent < 0 ? negative : positive),
        { type: 'exponentInteger', value: localizeDigits(digits, symbols.digits) },
      ];
    },
  };
}

const FIRST_COMPACT_MAGNITUDE = 3;
/** The pattern by which a locale declines to shorten numbers of some size. */
const NOT_COMPACT = '0';

export function compactNotation(
  table: CompactPatterns,
  symbols: Symbols,
): Pick<NumberPlan, 'notation' | 'chooseAffixes'> {
  const rules = localePluralRules(symbols.locale);
  const rowFor = (magnitude: number): number => Math.min(magnitude - FIRST_COMPACT_MAGNITUDE, table.length - 1);
  const exponents = table.map((forms, row) => {
    const patterns = typeof forms === 'string' ? [forms] : Object.values(forms);
    const zeros = patterns.map((pattern) => pattern !== NOT_COMPACT && /0+/.exec(pattern)?.[0].length).find(Boolean);
    return zeros ? row + FIRST_COMPACT_MAGNITUDE + 1 - zeros : 0;
  });
  const parsed = new Map<string, ChosenAffixes>();
  return {
    notation: { exponentFor: (magnitude) => (magnitude < FIRST_COMPACT_MAGNITUDE ? 0 : exponents[rowFor(magnitude)]!) },
    chooseAffixes(rounded) {
      const { negative, integer, fraction, exponent } = rounded;
      const isPadded = integer < '1';
      const magnitude = isPadded ? integer.replace(/^0*./, '').length : integer.length - 1;
      const row = rowFor(magnitude + exponent);
      if (row < 0) return undefined;
      let pattern = table[row]!;
      if (typeof pattern !== 'string') {
        const operands = roundedOperands({ negative, integer, fraction, exponent: 0 });
        const isExactlyOne = operands[0] === 1 && !negative && '1' in pattern;
        pattern = pluralForm(pattern, isExactlyOne ? '1' : selectPlural(rules, operands));
      }
      if (pattern === NOT_COMPACT) return undefined;
      if (!parsed.has(pattern)) {
        parsed.set(pattern, {
          ...parseNumberPattern(pattern),
          textType: 'compact',
          hidesDigits: !pattern.includes('0'),
        });
      }
      return parsed.get(pattern);
    },
  };
}
