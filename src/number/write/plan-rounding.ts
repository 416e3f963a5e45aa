// Scales and rounds a value as a plan says: in binary arithmetic where that can tell, and else by its decimal digits.
import { illegal } from '../../core/arguments.js';
import { isPowerOfTen, multiply, rounderFor } from '../decimal/decimal-math.js';
import { decimalText, shift, toDecimal, type Decimal, type NumberInput, type Rounder } from '../decimal/decimal.js';
import { applyPrecision, fewestFractionDigits, mostFractionDigits, type Precision } from '../decimal/precision.js';
import { toRoundedNumber, type RoundedNumber, type Rounding } from '../decimal/rounded-number.js';
import { doubleRounding } from './double-rounding.js';
import type { RoundingPlan } from './number-plan.js';

const MODEST_BITS = 256;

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

/** Not zero, and far within the limit on digits. */
function isModest(value: NumberInput): value is number | bigint {
  if (typeof value === 'bigint') return value !== 0n && BigInt.asIntN(MODEST_BITS, value) === value;
  return Number.isFinite(value) && value !== 0;
}

/** Takes over the digits of a long `number` or `bigint` that needs no rounding, where JavaScript writes them in full. */
function asWritten(input: number | bigint, precision: Precision): RoundedNumber | undefined {
  const negative = input < 0;
  const text = `${negative ? -input : input}`;
  const dot = text.indexOf('.');
  const integer = dot < 0 ? text : text.slice(0, dot);
  const fraction = dot < 0 ? '' : text.slice(dot + 1);
  let point = integer.length;
  if (integer === '0') for (point = 0; fraction[-point] === '0';) point--;
  if (text.includes('e') || fraction.length > mostFractionDigits(point, precision)) return undefined;
  const minFraction = !fraction && precision.stripsIfInteger ? 0 : fewestFractionDigits(point, precision);
  return { negative, integer, fraction: fraction.padEnd(minFraction, '0'), exponent: 0 };
}

export function compileRounding(plan: RoundingPlan): Rounding {
  const { precision, multiplier } = plan;
  const roundsAway = rounderFor(plan.mode);
  const isUnscaled = isPowerOfTen(multiplier) && multiplier.point === 1;
  const mayKeepDigits = isUnscaled && !plan.notation && !precision.increment && plan.minInteger === 1;
  return doubleRounding(plan, roundsAway, (value) => {
    const written = mayKeepDigits && isModest(value) ? asWritten(value, precision) : undefined;
    return written ?? roundDecimal(value, plan, roundsAway);
  });
}
