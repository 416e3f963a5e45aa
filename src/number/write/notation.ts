// Scientific and compact notation.
// https://www.unicode.org/reports/tr35/tr35-numbers.html#Compact_Number_Formats
import { joinParts, type FormatPart } from '../../core/parts.js';
import { asText } from '../decimal/rounded-digits.js';
import type { CompactPatterns, Symbols } from '../number-data.js';
import { parseNumberPattern } from '../pattern/number-pattern.js';
import {
  digitOperands,
  localePluralRules,
  pluralForm,
  pluralIndex,
  type PluralForms,
  type PluralRule,
} from '../plural/plural-select.js';
import { localizeDigits, pushField, surrounded } from './digits.js';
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
  const { interval, isFixedWidth, minDigits } = style;
  const positive: FormatPart[] = [];
  pushField(positive, 'exponentSeparator', symbols.exponential);
  const negative = positive.map((part) => ({ ...part }));
  if (style.sign === 'always') pushField(positive, 'exponentPlusSign', symbols.plus);
  if (style.sign !== 'never') pushField(negative, 'exponentMinusSign', symbols.minus);
  const [positiveText, negativeText] = [joinParts(positive), joinParts(negative)];
  const digitsOf = (exponent: number): string =>
    localizeDigits(`${Math.abs(exponent)}`.padStart(minDigits, '0'), symbols.digits);
  return {
    zeroDigits: isFixedWidth ? interval : undefined,
    exponentFor: (magnitude) => (isFixedWidth ? magnitude + 1 - interval : Math.floor(magnitude / interval) * interval),
    exponentParts: (exponent) =>
      surrounded(exponent < 0 ? negative : positive, [{ type: 'exponentInteger', value: digitsOf(exponent) }], []),
    exponentText: (exponent) => (exponent < 0 ? negativeText : positiveText) + digitsOf(exponent),
  };
}

const FIRST_COMPACT_MAGNITUDE = 3;
/** The pattern by which a locale declines to shorten numbers of some size. */
const NOT_COMPACT = '0';

/** Negative for a number that is too small to shorten. */
function compactRow(table: CompactPatterns, magnitude: number): number {
  return Math.min(magnitude - FIRST_COMPACT_MAGNITUDE, table.length - 1);
}

export function compactExponents(table: CompactPatterns): Notation {
  const exponents = table.map((forms, row) => {
    const patterns = typeof forms === 'string' ? [forms] : Object.values(forms);
    const zeros = patterns.map((pattern) => pattern !== NOT_COMPACT && /0+/.exec(pattern)?.[0].length).find(Boolean);
    return zeros ? row + FIRST_COMPACT_MAGNITUDE + 1 - zeros : 0;
  });
  return {
    exponentFor: (magnitude) => (magnitude < FIRST_COMPACT_MAGNITUDE ? 0 : exponents[compactRow(table, magnitude)]!),
  };
}

/** The affixes for numbers of one size. They are `undefined` where the locale declines to shorten. */
interface CompactRow {
  /** By the index of the plural rule. There is just one if all categories share it. */
  readonly byRule: readonly (ChosenAffixes | undefined)[];
  readonly exactlyOne: ChosenAffixes | undefined;
  readonly hasExactlyOne: boolean;
}

function compactAffixes(pattern: string): ChosenAffixes | undefined {
  if (pattern === NOT_COMPACT) return undefined;
  const { prefix, suffix, negativePrefix, negativeSuffix } = parseNumberPattern(pattern);
  return { prefix, suffix, negativePrefix, negativeSuffix, textType: 'compact', hidesDigits: !pattern.includes('0') };
}

function readRow(forms: PluralForms, rules: readonly PluralRule[]): CompactRow {
  const categories = typeof forms === 'string' ? ['other'] : [...rules.map(([keyword]) => keyword), 'other'];
  const exactlyOne = typeof forms === 'string' ? undefined : forms[1];
  return {
    byRule: categories.map((category) => compactAffixes(pluralForm(forms, category))),
    exactlyOne: compactAffixes(exactlyOne ?? NOT_COMPACT),
    hasExactlyOne: exactlyOne !== undefined,
  };
}

export function compactNotation(
  table: CompactPatterns,
  symbols: Symbols,
): Pick<NumberPlan, 'notation' | 'chooseAffixes'> {
  const rules = localePluralRules(symbols.locale);
  const rows: (CompactRow | undefined)[] = [];
  return {
    notation: compactExponents(table),
    chooseAffixes(rounded) {
      const index = compactRow(table, Math.max(rounded.point - 1, 0) + rounded.exponent);
      if (index < 0) return undefined;
      const { byRule, exactlyOne, hasExactlyOne } = (rows[index] ??= readRow(table[index]!, rules));
      if (byRule.length === 1 && !hasExactlyOne) return byRule[0];
      const { negative, integer, fraction } = asText(rounded);
      const operands = digitOperands(integer, fraction);
      return hasExactlyOne && operands[0] === 1 && !negative ? exactlyOne : byRule[pluralIndex(rules, operands)];
    },
  };
}
