// Rounds an ordinary `number` in binary arithmetic, which is several times quicker than rounding its decimal digits.
import type { Rounding } from './rounded-number.js';

export interface FixedDigits {
  readonly minFraction: number;
  readonly maxFraction: number;
  /** The power of ten by which the number is multiplied first: 2 for percent. */
  readonly scale: number;
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
/** A scaled double differs from the scaled decimal that it stands for by less than this share of its size. */
const SCALING_ERROR = 5e-16;

/** `units` counts in the last fraction digit: with three digits, 50 is ".05". */
function fractionText(units: number, minFraction: number, maxFraction: number): string {
  let length = maxFraction;
  for (; length > minFraction && units % 10 === 0; length--) units /= 10;
  return length ? `${units}`.padStart(length, '0') : '';
}

/** For the modes that round to the nearest. `roundExactly` gets what is not a `number`, or is too near a tie to tell. */
export function binaryRounding({ minFraction, maxFraction, scale }: FixedDigits, roundExactly: Rounding): Rounding {
  const unitsInOne = POWERS_OF_TEN[maxFraction];
  const factor = POWERS_OF_TEN[maxFraction + scale];
  if (!unitsInOne || !factor) return roundExactly;
  const zeros = '0'.repeat(minFraction);
  return (value) => {
    if (typeof value !== 'number') return roundExactly(value);
    let whole = Math.abs(value);
    let fraction = zeros;
    if (scale || !Number.isSafeInteger(whole)) {
      const scaled = whole * factor;
      const units = Math.round(scaled);
      const isClearOfTie = Math.abs(scaled - units) < 0.5 - scaled * SCALING_ERROR;
      if (!isClearOfTie) return roundExactly(value);
      whole = Math.floor(units / unitsInOne);
      fraction = fractionText(units - whole * unitsInOne, minFraction, maxFraction);
    }
    return { negative: value < 0 || Object.is(value, -0), integer: `${whole}`, fraction, exponent: 0 };
  };
}
