// The parsed form of rule-based number formats: https://unicode.org/reports/tr35/tr35-numbers.html#Rule-Based_Number_Formatting
import type { Whole } from './amount.js';

/** What a substitution takes from the number. It follows from the token and the kind of rule. */
export type Operand = 'same' | 'absolute' | 'quotient' | 'remainder' | 'whole' | 'fraction' | 'digits' | 'numerator';

export interface Substitution {
  readonly operand: Operand;
  /** The rule set or the decimal pattern that writes the operand, or for `>>>` the rule before this one. */
  readonly target: RuleSet | string | Rule;
  /** Whether the token has a third arrow, which joins digits without spaces and gives a numerator leading zeros. */
  readonly isTripled: boolean;
}

export interface PluralChoice {
  readonly type: 'cardinal' | 'ordinal';
  /** By plural category, or by `=` and a number. */
  readonly forms: ReadonlyMap<string, string>;
}

export type RuleElement = string | Substitution | PluralChoice;

export interface Rule {
  /** The smallest number that the rule serves; in a fraction rule set, the denominator. */
  readonly base: Whole;
  readonly divisor: Whole;
  readonly elements: readonly RuleElement[];
  readonly hasRemainder: boolean;
  /** Whether the rule takes a quotient or a remainder. */
  readonly divides: boolean;
  /** Whether the rule hands on the number, or its whole part, with its sign. */
  readonly passesSign: boolean;
  /** Where the rule starts in the description. */
  readonly index: number;
}

export interface RuleSet {
  readonly name: string;
  /** In ascending order of base. */
  readonly rules: Rule[];
  /** By `-x`, `Inf`, `NaN`, `xx`, `0x` or `x0`; the last three also with the decimal separator that they were given. */
  readonly special: Map<string, Rule>;
  /** Whether the set writes fractions, choosing a rule by denominator. */
  isForFractions: boolean;
}

export interface RuleBook {
  readonly description: string;
  readonly sets: ReadonlyMap<string, RuleSet>;
  readonly defaultSet: RuleSet;
  /** Each decimal pattern in the rules, with where it first stands. */
  readonly patterns: ReadonlyMap<string, number>;
}

export function isPublicName(name: string): boolean {
  return !name.startsWith('%%');
}
