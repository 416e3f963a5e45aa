// Everything that decides how a number is written. Patterns and skeletons both compile to a plan.
import type { FormatPart } from '../../core/parts.js';
import type { Decimal } from '../decimal/decimal.js';
import type { Precision } from '../decimal/precision.js';
import type { RoundedDigits } from '../decimal/rounded-digits.js';
import type { RoundingMode } from '../decimal/rounding-mode.js';
import type { Symbols } from '../number-data.js';
import type { PadPosition } from '../pattern/number-pattern.js';
import type { Affixes } from './affix.js';
import type { DigitLayout } from './digits.js';

export type SignDisplay = 'auto' | 'always' | 'never' | 'except-zero' | 'negative';

export type UnitWidth = 'narrow' | 'short' | 'full-name' | 'iso-code' | 'formal' | 'variant' | 'hidden';

/** The affixes that one particular number takes. */
export interface ChosenAffixes extends Affixes {
  /** The part type of their text. */
  readonly textType?: string;
  /** They are a word for the whole number, such as "mille". */
  readonly hidesDigits?: boolean;
}

export interface Notation {
  /** The power of ten to take out of a number whose first digit has this magnitude. */
  exponentFor(magnitude: number): number;
  /** How many significant digits the integer part of zero counts for, if not one: two in `00.0E0`. */
  readonly zeroDigits?: number;
  exponentParts?(exponent: number): FormatPart[];
  readonly exponentText?: (exponent: number) => string;
}

export interface CurrencyText {
  /** The text for a run of `count` currency signs, beside a number of this plural category. */
  symbol(count: number, category: string): string;
  /** What goes between an affix's part and the number's part that it touches. */
  spacing(left: FormatPart | undefined, right: FormatPart | undefined): string;
}

export interface Padding {
  readonly width: number;
  readonly pad: string;
  readonly padPosition: PadPosition;
}

/** Adds the name of a unit or a currency to the parts of a number of this plural category. */
export type NameWrapper = (parts: FormatPart[], category: string) => FormatPart[];

export interface NumberPlan {
  readonly symbols: Symbols;
  readonly layout: DigitLayout;
  readonly multiplier: Decimal;
  readonly precision: Precision;
  readonly mode: RoundingMode;
  readonly minInteger: number;
  /** Higher digits are dropped. */
  readonly maxInteger: number;
  readonly alwaysDecimal: boolean;
  readonly sign: SignDisplay;
  /** The locale's sign for "about" goes with the sign of the number. */
  readonly isApproximate?: boolean;
  readonly affixes: Affixes;
  readonly notation?: Notation;
  readonly currency?: CurrencyText;
  readonly percentType?: string;
  readonly padding?: Padding;
  /** For affixes that depend on the number; `undefined` leaves it with the usual ones. */
  readonly chooseAffixes?: (rounded: RoundedDigits) => ChosenAffixes | undefined;
  /** What `chooseAffixes` can give, for parsing. */
  readonly otherAffixes?: readonly Affixes[];
  readonly wrap?: NameWrapper;
}

export type RoundingPlan = Pick<NumberPlan, 'precision' | 'mode' | 'minInteger' | 'multiplier' | 'notation'>;
