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
  readonly operand: Operand | undefined;
  /** The set that takes the operand of a count. For a pattern or `>>>`, it may be one that is made to stand for that. */
  set: RuleSet | undefined;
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
  /** Where the rule only hands the number to another set: that set. */
  readonly alias: RuleSet | undefined;
  /** Whether it is just the quotient, some text and the remainder, as most rules for large numbers are. */
  readonly isSplit: boolean;
  /** Where that text has a plural choice: all of it, by category. It is made at its first use. */
  middles: Record<string, string> | undefined;
  /** Where that text is plain and the remainder fits a table: a set that writes the two together. */
  tail: RuleSet | undefined;
  /** Where the rule starts in the description. */
  readonly index: number;
}

export type SpecialKey = '-x' | 'Inf' | 'NaN';

/** The descriptors `x.x`, `0.x` and `x.0`, without their separator. */
export type FractionKey = 'xx' | '0x' | 'x0';

export interface RuleSet {
  readonly name: string;
  /** Its place among the sets of its book. */
  readonly place: number;
  /** In ascending order of base. */
  readonly rules: Rule[];
  readonly special: Record<SpecialKey, Rule | undefined>;
  /** By the decimal separator that a rule was given. The first rule of each kind is also under the empty string. */
  readonly fractional: Record<FractionKey, Map<string, Rule> | undefined>;
  /** Whether the set writes fractions, choosing a rule by denominator. */
  isForFractions: boolean;
}

export interface RuleBook {
  readonly description: string;
  readonly sets: ReadonlyMap<string, RuleSet>;
  /** Without a prototype. A caller's name is found much sooner in an object than in a map of pieces of the description. */
  readonly publicSets: Readonly<Record<string, RuleSet>>;
  readonly defaultSet: RuleSet;
  /** Those of `sets`, and then the ones that stand for a pattern or a rule. */
  readonly allSets: readonly RuleSet[];
  /** Each decimal pattern in the rules, with where it first stands. */
  readonly patterns: ReadonlyMap<string, number>;
}

/** What rules need from a locale. */
export interface RuleLocale {
  readonly decimalSeparator: string;
  readonly minusSign: string;
  /** Without a pattern, the locale's own. */
  formatDecimal(value: number | bigint | string, pattern?: string): string;
  pluralCategory(count: Whole, type: PluralChoice['type']): string;
}
