// Scales and rounds a value as a plan says. Decimal arithmetic serves every value, and binary arithmetic takes those that it
// can settle.
import { illegal } from '../../core/arguments.js';
import { isPowerOfTen, multiply, ONE, rounderFor, roundToIncrement } from '../decimal/decimal-math.js';
import { decimalText, toDecimal, type Rounder } from '../decimal/decimal.js';
import { row } from '../decimal/digit-row.js';
import { fewestFractionDigits, mostFractionDigits, type Precision } from '../decimal/precision.js';
import { asText, type DigitRounding } from '../decimal/rounded-digits.js';
import type { Rounding } from '../decimal/rounded-number.js';
import { doubleRounding } from './double-rounding.js';
import type { RoundingPlan } from './number-plan.js';

/** Precisions come in many shapes, which makes reading them slow. */
function inOneShape(precision: Precision): Precision {
  const {
    minFraction,
    maxFraction,
    minSignificant,
    maxSignificant,
    isStrict,
    keepsMinimums,
    increment,
    stripsIfInteger,
  } = precision;
  return {
    minFraction,
    maxFraction,
    minSignificant,
    maxSignificant,
    isStrict,
    keepsMinimums,
    increment,
    stripsIfInteger,
  };
}

function decimalRounding(plan: RoundingPlan, roundsAway: Rounder): DigitRounding {
  const { notation, multiplier, mode, minInteger } = plan;
  const precision = inOneShape(plan.precision);
  const { increment } = precision;
  const keepsWholeNumbers = !!increment && roundToIncrement(ONE, increment, roundsAway) === ONE;
  const power = isPowerOfTen(multiplier) ? multiplier.point - 1 : NaN;

  function roundRow(): boolean {
    if (!increment) return row.round(mostFractionDigits(row.point, precision), roundsAway);
    if (keepsWholeNumbers && row.count <= row.point) return false;
    const value = row.toDecimal();
    const rounded = roundToIncrement(value, increment, roundsAway);
    row.load(rounded);
    return rounded !== value;
  }

  function roundOnce(places: number): void {
    row.shift(places);
    const exact = mode === 'unnecessary' && row.toDecimal();
    if (roundRow() && exact) throw illegal('number', decimalText(exact), 'no digits to round, or a rounding mode');
  }

  return (input) => {
    if (!row.read(input, power)) row.load(multiply(toDecimal(input), multiplier));
    const { count: givenCount, point: givenPoint } = row;
    let exponent = notation && givenCount ? notation.exponentFor(givenPoint - 1) : 0;
    roundOnce(-exponent);
    // Rounding can carry into the next exponent: 999,999 is 1M, not 1000K.
    if (notation && row.count && row.point + exponent !== givenPoint) {
      const next = notation.exponentFor(givenPoint);
      if (next !== exponent) roundOnce(exponent - next);
      exponent = next;
    }
    const zeroDigits = givenCount ? undefined : notation?.zeroDigits;
    const point = zeroDigits ?? row.point;
    const isStripped = precision.stripsIfInteger && row.count <= point;
    const decidingPoint = row.count ? point : givenPoint - exponent;
    const minFraction = isStripped ? 0 : fewestFractionDigits(point, precision, decidingPoint);
    const isSignificantZero = !row.count && zeroDigits !== 0 && precision.maxFraction === undefined && !increment;
    return row.toRounded(Math.max(minInteger, isSignificantZero ? 1 : 0), minFraction, exponent);
  };
}

export function digitRounding(plan: RoundingPlan): DigitRounding {
  const roundsAway = rounderFor(plan.mode);
  return doubleRounding(plan, roundsAway, decimalRounding(plan, roundsAway));
}

export function compileRounding(plan: RoundingPlan): Rounding {
  const rounding = digitRounding(plan);
  return (value) => asText(rounding(value));
}
