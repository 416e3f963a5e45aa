// Writes a plain number: grouped digits between a fixed prefix and suffix. Messages write theirs here,
// so that a small bundle can do without the code for patterns and plans.
import { joinParts, type FormatPart } from '../../core/parts.js';
import { fromUnits, nearestUnits, type UnitScale } from '../decimal/binary-rounding.js';
import { round, toDecimal, type NumberInput } from '../decimal/decimal.js';
import { toRoundedNumber, type RoundedNumber } from '../decimal/rounded-number.js';
import { digitOperands, integerOperands, type PluralOperands } from '../plural/plural-select.js';
import { digitParts, surrounded, writeDigits, writeInteger, type DigitLayout } from './digits.js';
import type { NumberWriter } from './number-writer.js';

export type AffixParts = readonly [prefix: readonly FormatPart[], suffix: readonly FormatPart[]];

export interface PlainStyle {
  readonly maxFraction: number;
  /** The power of ten by which a number is multiplied first: 2 for percent. */
  readonly power: number;
  readonly layout: DigitLayout;
  readonly positive: AffixParts;
  readonly negative: AffixParts;
}

export interface PlainScale extends UnitScale {
  /** As in `PlainStyle`. */
  readonly power: number;
  /** Ten to the power of `places` and `power` together. */
  readonly toUnits: number;
}

/** Whether the value is written as it is, with no rounding and no sign. */
export function isCount(value: NumberInput, power: number): boolean {
  return !power && Number.isSafeInteger(value) && (value as number) > 0;
}

/** Rounds half to even. */
export function roundPlain(value: NumberInput, scale: PlainScale): RoundedNumber {
  const units = typeof value === 'number' ? nearestUnits(Math.abs(value) * scale.toUnits) : NaN;
  if (units >= 0) return fromUnits(value as number, units, scale);
  return toRoundedNumber(round(toDecimal(value, scale.power), scale.places));
}

/** It refuses NaN and the infinities. A call reads few private members, which are slow under React Native's Babel preset. */
export class PlainWriter implements NumberWriter {
  readonly #style: PlainStyle;
  readonly #scale: PlainScale;
  /** The prefix and the suffix of a positive number, and then of a negative one. */
  readonly #texts: readonly string[];

  constructor(style: PlainStyle) {
    const { maxFraction: places, power, positive, negative } = style;
    this.#style = style;
    this.#scale = { places, unitsInOne: 10 ** places, power, toUnits: 10 ** (places + power) };
    this.#texts = [...positive, ...negative].map(joinParts);
  }

  format(value: NumberInput): string {
    const { layout, power } = this.#style;
    const texts = this.#texts;
    // Joining costs a call even where one side is empty.
    if (isCount(value, power) && texts[0] === '' && texts[1] === '') return writeInteger(`${value}`, layout);
    const rounded = roundPlain(value, this.#scale);
    const side = rounded.negative ? 2 : 0;
    return texts[side]! + writeDigits(rounded, layout) + texts[side + 1]!;
  }

  formatToParts(value: NumberInput): FormatPart[] {
    const { positive, negative, layout } = this.#style;
    const rounded = roundPlain(value, this.#scale);
    const [before, after] = rounded.negative ? negative : positive;
    return surrounded(before, digitParts(rounded, layout), after);
  }

  operands(value: NumberInput): PluralOperands {
    if (isCount(value, this.#style.power)) return integerOperands(value as number);
    const { integer, fraction } = roundPlain(value, this.#scale);
    return digitOperands(integer, fraction);
  }
}
