// Scales and rounds a value as a plan says.
import { binaryRounding } from '../decimal/binary-rounding.js';
import { isPowerOfTen, multiply } from '../decimal/decimal-math.js';
import { shift, toDecimal, type NumberInput } from '../decimal/decimal.js';
import { applyPrecision, fewestFractionDigits } from '../decimal/precision.js';
import { toRoundedNumber, type RoundedNumber, type Rounding } from '../decimal/rounded-number.js';
import type { NumberPlan } from './number-plan.js';

function roundExactly(input: NumberInput, plan: NumberPlan): RoundedNumber {
  const { precision, mode, notation } = plan;
  const value = multiply(toDecimal(input), plan.multiplier);
  let exponent = notation && value.digits ? notation.exponentFor(value.point - 1) : 0;
  let rounded = applyPrecision(shift(value, -exponent), precision, mode);
  // Rounding can carry into the next exponent: 999,999 is 1M, not 1000K.
  if (notation && rounded.digits && rounded.point + exponent !== value.point) {
    const next = notation.exponentFor(value.point);
    if (next !== exponent) rounded = applyPrecision(shift(rounded, exponent - next), precision, mode);
    exponent = next;
  }
  const zeroDigits = value.digits ? undefined : notation?.zeroDigits;
  const minFraction = fewestFractionDigits(
    zeroDigits === undefined ? rounded : { ...rounded, point: zeroDigits },
    shift(value, -exponent),
    precision,
  );
  const isSignificantZero =
    !rounded.digits && zeroDigits !== 0 && precision.maxFraction === undefined && !precision.increment;
  return toRoundedNumber(rounded, Math.max(plan.minInteger, isSignificantZero ? 1 : 0), minFraction, exponent);
}

function roundsByFractionDigits({ notation, precision, multiplier }: NumberPlan): boolean {
  const { maxSignificant, increment, stripsIfInteger } = precision;
  return !notation && !maxSignificant && !increment && !stripsIfInteger && isPowerOfTen(multiplier);
}

export function keepsWholeNumbers(plan: NumberPlan): boolean {
  const addsZeros = plan.minInteger > 1 || !!plan.precision.minFraction;
  return roundsByFractionDigits(plan) && plan.multiplier.point === 1 && !addsZeros;
}

export function compileRounding(plan: NumberPlan): Rounding {
  const { precision, multiplier, minInteger } = plan;
  const exactly: Rounding = (value) => roundExactly(value, plan);
  if (!roundsByFractionDigits(plan) || !minInteger || !plan.mode.startsWith('half')) return exactly;

  const { minFraction = 0, maxFraction = Infinity } = precision;
  const rounding = binaryRounding({ minFraction, maxFraction, scale: multiplier.point - 1 }, exactly);
  if (minInteger === 1) return rounding;
  return (value) => {
    const { negative, integer, fraction, exponent } = rounding(value);
    return { negative, integer: integer.padStart(minInteger, '0'), fraction, exponent };
  };
}
