// Scales and rounds a value as a plan says. Decimal arithmetic serves every value; two quicker ways take those that they
// can settle.
import { illegal } from '../../core/arguments.js';
import { multiply, rounderFor } from '../decimal/decimal-math.js';
import { decimalText, shift, toDecimal, type Decimal, type NumberInput, type Rounder } from '../decimal/decimal.js';
import { applyPrecision, fewestFractionDigits } from '../decimal/precision.js';
import { toRoundedNumber, type RoundedNumber, type Rounding } from '../decimal/rounded-number.js';
import { doubleRounding } from './double-rounding.js';
import type { RoundingPlan } from './number-plan.js';
import { textRounding } from './text-rounding.js';

function roundOnce(value: Decimal, { precision, mode }: RoundingPlan, roundsAway: Rounder): Decimal {
  const rounded = applyPrecision(value, precision, roundsAway);
  if (mode === 'unnecessary' && rounded !== value) {
    throw illegal('number', decimalText(value), 'no digits to round, or a rounding mode');
  }
  return rounded;
}

function roundDecimal(input: NumberInput, plan: RoundingPlan, roundsAway: Rounder): RoundedNumber {
  const { precision, notation } = plan;
  const value = multiply(toDecimal(input), plan.multiplier);
  let exponent = notation && value.digits ? notation.exponentFor(value.point - 1) : 0;
  let rounded = roundOnce(shift(value, -exponent), plan, roundsAway);
  // Rounding can carry into the next exponent: 999,999 is 1M, not 1000K.
  if (notation && rounded.digits && rounded.point + exponent !== value.point) {
    const next = notation.exponentFor(value.point);
    if (next !== exponent) rounded = roundOnce(shift(rounded, exponent - next), plan, roundsAway);
    exponent = next;
  }
  const zeroDigits = value.digits ? undefined : notation?.zeroDigits;
  const point = zeroDigits ?? rounded.point;
  const isStripped = precision.stripsIfInteger && rounded.digits.length <= point;
  const decidingPoint = rounded.digits ? point : value.point - exponent;
  const minFraction = isStripped ? 0 : fewestFractionDigits(point, precision, decidingPoint);
  const isSignificantZero =
    !rounded.digits && zeroDigits !== 0 && precision.maxFraction === undefined && !precision.increment;
  return toRoundedNumber(rounded, Math.max(plan.minInteger, isSignificantZero ? 1 : 0), minFraction, exponent);
}

export function compileRounding(plan: RoundingPlan): Rounding {
  const roundsAway = rounderFor(plan.mode);
  const inFull: Rounding = (value) => roundDecimal(value, plan, roundsAway);
  return doubleRounding(plan, roundsAway, textRounding(plan, roundsAway, inFull));
}
