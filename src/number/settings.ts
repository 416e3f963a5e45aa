// What the number engine is told. Patterns and skeletons both compile to it.
import type { FormatPart } from '../core/parts.js';
import type { Affixes } from './affix.js';
import type { Decimal } from './decimal.js';
import type { Symbols } from './number-data.js';
import type { PadPosition } from './number-pattern.js';
import type { PluralOperands } from './plural-select.js';
import type { Precision } from './precision.js';
import type { RoundingMode } from './rounding-mode.js';
import type { DigitLayout, Shown } from './shown.js';

export type SignDisplay = 'auto' | 'always' | 'never' | 'except-zero' | 'negative';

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
  /** How many integer digits of zero count as significant, if not one. */
  readonly zeroDigits?: number;
  exponentParts?(exponent: number): FormatPart[];
}

export interface CurrencyText {
  /** The text for a run of `count` currency signs. */
  symbol(count: number, operands: PluralOperands): string;
  /** What goes between an affix's part and the number's part that it touches. */
  spacing(left: FormatPart | undefined, right: FormatPart | undefined): string;
}

export interface Padding {
  readonly width: number;
  readonly pad: string;
  readonly padPosition: PadPosition;
}

export interface Settings {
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
  readonly affixes: Affixes;
  readonly notation?: Notation;
  readonly currency?: CurrencyText;
  readonly percentType?: string;
  readonly padding?: Padding;
  /** For affixes that depend on the number; `undefined` leaves it with the usual ones. */
  chooseAffixes?(shown: Shown): ChosenAffixes | undefined;
  /** What `chooseAffixes` can give, for parsing. */
  readonly otherAffixes?: readonly Affixes[];
  /** Adds the name of a unit or a currency. */
  wrap?(parts: FormatPart[], operands: PluralOperands): FormatPart[];
}
