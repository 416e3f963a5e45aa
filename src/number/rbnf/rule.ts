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
  /** By plural category, or by `=` and a number. Each is split where it has `#` for the number. */
  readonly forms: ReadonlyMap<string, readonly string[]>;
  readonly hasExactForms: boolean;
}

export type RuleElement = string | Substitution | PluralChoice;

/** A substitution or a plural choice, and the text that follows it. */
export interface Step {
  readonly element: Substitution | PluralChoice;
  /** Where the element only hands the number, its quotient or its remainder to a set: that set, and which of these. */
  readonly set: RuleSet | undefined;
  readonly operand: Operand | undefined;
  after: string;
}

export interface Rule {
  /** The smallest number that the rule serves; in a fraction rule set, the denominator. */
  readonly base: Whole;
  readonly divisor: Whole;
  /** The text before the first step. */
  readonly start: string;
  readonly steps: readonly Step[];
  readonly hasRemainder: boolean;
  /** 200 is not "two hundred zero": a round number goes back to the rule before this one. */
  readonly yieldsRoundNumbers: boolean;
  /** Whether the rule takes a quotient or a remainder. */
  readonly divides: boolean;
  /** Whether the rule hands on the number, or its whole part, with its sign. */
  readonly passesSign: boolean;
  /** Where the rule starts in the description. */
  readonly index: number;
}

/** The descriptors `x.x`, `0.x` and `x.0`, without their separator. */
export type FractionKey = 'xx' | '0x' | 'x0';

export interface RuleSet {
  readonly name: string;
  /** In ascending order of base. */
  readonly rules: Rule[];
  /** By `-x`, `Inf` or `NaN`. */
  readonly special: Map<string, Rule>;
  /** By the decimal separator that a rule was given. The first rule of each kind is also under the empty string. */
  readonly fractional: Record<FractionKey, Map<string, Rule> | undefined>;
  /** Whether the set writes fractions, choosing a rule by denominator. */
  isForFractions: boolean;
  /** Made when the set first writes a whole number. */
  finder: RuleFinder | undefined;
}

/** Finds the rule for a safe integer without a search through the whole set. */
export interface RuleFinder {
  /** The rule for each of the smallest numbers, where rules are dense. */
  readonly smallest: readonly (Rule | undefined)[];
  /** The bases, and then infinity. */
  readonly bases: Float64Array;
  /** By a number's length in bits, how many bases it is sure to reach, up to 33 bits. */
  readonly reached: readonly number[];
}

export interface RuleBook {
  readonly description: string;
  readonly sets: ReadonlyMap<string, RuleSet>;
  readonly defaultSet: RuleSet;
  /** Each decimal pattern in the rules, with where it first stands. */
  readonly patterns: ReadonlyMap<string, number>;
}

export function isPublicName(name: string): boolean {
  return name[0] !== '%' || name[1] !== '%';
}
