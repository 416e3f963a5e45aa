// Scientific and compact notation.
// https://www.unicode.org/reports/tr35/tr35-numbers.html#Compact_Number_Formats
import type { FormatPart } from '../core/parts.js';
import { signFor } from './engine.js';
import type { CompactPatterns, Symbols } from './number-data.js';
import { parseNumberPattern } from './number-pattern.js';
import { localePluralRules, pluralForm, selectPlural, shownOperands, type PluralForms } from './plural-select.js';
import type { ChosenAffixes, Notation, Settings, SignDisplay } from './settings.js';
import { localizeDigits, pushField } from './shown.js';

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
  return {
    zeroDigits: isFixedWidth ? interval : undefined,
    exponentFor: (magnitude) => (isFixedWidth ? magnitude + 1 - interval : Math.floor(magnitude / interval) * interval),
    exponentParts(exponent) {
      const parts: FormatPart[] = [];
      pushField(parts, 'exponentSeparator', symbols.exponential);
      const sign = signFor(style.sign, exponent < 0, !exponent);
      if (sign === '-') pushField(parts, 'exponentMinusSign', symbols.minus);
      else if (style.sign === 'always') pushField(parts, 'exponentPlusSign', symbols.plus);
      const digits = `${Math.abs(exponent)}`.padStart(style.minDigits, '0');
      return [...parts, { type: 'exponentInteger', value: localizeDigits(digits, symbols.digits) }];
    },
  };
}

const FIRST_COMPACT_MAGNITUDE = 3;
/** The pattern by which a locale declines to shorten numbers of some size. */
const NOT_COMPACT = '0';

export function compactNotation(
  table: CompactPatterns,
  symbols: Symbols,
): Pick<Settings, 'notation' | 'chooseAffixes'> {
  const rules = localePluralRules(symbols.locale);
  const rowFor = (magnitude: number): number => Math.min(magnitude - FIRST_COMPACT_MAGNITUDE, table.length - 1);
  const exponents = table.map((forms, row) => {
    const patterns = typeof forms === 'string' ? [forms] : Object.values(forms);
    const zeros = patterns.map((pattern) => pattern !== NOT_COMPACT && /0+/.exec(pattern)?.[0].length).find(Boolean);
    return zeros ? row + FIRST_COMPACT_MAGNITUDE + 1 - zeros : 0;
  });
  const parsed = new Map<string, ChosenAffixes>();
  return {
    notation: { exponentFor: (magnitude) => exponents[rowFor(magnitude)] ?? 0 },
    chooseAffixes(shown) {
      const operands = shownOperands({ ...shown, exponent: 0 });
      const forms: PluralForms | undefined =
        table[rowFor(shown.integer.replace(/^0*./, '').length + shown.exponent)];
      if (forms === undefined) return undefined;
      const isExactlyOne = operands[0] === 1 && !shown.negative && typeof forms !== 'string' && '1' in forms;
      const pattern = pluralForm(forms, isExactlyOne ? '1' : selectPlural(rules, operands));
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
