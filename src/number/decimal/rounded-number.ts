import { fractionDigits, integerDigits, type Decimal, type NumberInput } from './decimal.js';

/** A number after rounding: the ASCII digits that will be written, padding zeros included. */
export interface RoundedNumber {
  readonly negative: boolean;
  readonly integer: string;
  readonly fraction: string;
  /** The power of ten that scientific or compact notation took out. */
  readonly exponent: number;
}

/** Rounds a finite value as one format does. */
export type Rounding = (value: NumberInput) => RoundedNumber;

export function toRoundedNumber(value: Decimal, minInteger = 1, minFraction = 0, exponent = 0): RoundedNumber {
  const integer = integerDigits(value).padStart(minInteger, '0');
  return { negative: value.negative, integer, fraction: fractionDigits(value).padEnd(minFraction, '0'), exponent };
}
