// Rounds a number that is too long for binary arithmetic, where its own text needs only cutting.
import { isPowerOfTen } from '../decimal/decimal-math.js';
import type { NumberInput, Rounder } from '../decimal/decimal.js';
import { fewestFractionDigits, mostFractionDigits } from '../decimal/precision.js';
import type { Rounding } from '../decimal/rounded-number.js';
import type { RoundingPlan } from './number-plan.js';

/** Both are far within the limit on digits. */
const MAX_LENGTH = 100;
const MAX_BITS = 256;
/** Not zero, and without an exponent or zeros in front. */
const PLAIN_DECIMAL = /^-?(?:[1-9]\d*(?:\.\d+)?|0\.0*[1-9]\d*)$/;

function textOf(value: NumberInput): string {
  if (typeof value === 'string') return value.length <= MAX_LENGTH ? value : '';
  const isModest = typeof value === 'number' || (typeof value === 'bigint' && BigInt.asIntN(MAX_BITS, value) === value);
  return isModest ? `${value}` : '';
}

function withoutEndZeros(digits: string): string {
  let end = digits.length;
  while (end && digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** `roundDecimal` gets the rest: a number to scale, and rounding that reaches beyond the last digit that is kept. */
export function textRounding(plan: RoundingPlan, roundsAway: Rounder, roundDecimal: Rounding): Rounding {
  const { precision, multiplier } = plan;
  const isUnscaled = isPowerOfTen(multiplier) && multiplier.point === 1 && !plan.notation;
  if (!isUnscaled || precision.increment || plan.minInteger !== 1 || plan.mode === 'unnecessary') return roundDecimal;

  return (value) => {
    const text = textOf(value);
    if (!PLAIN_DECIMAL.test(text)) return roundDecimal(value);
    const negative = text[0] === '-';
    const dot = text.indexOf('.');
    const integer = text.slice(+negative, dot < 0 ? text.length : dot);
    let fraction = dot < 0 ? '' : withoutEndZeros(text.slice(dot + 1));
    const point = integer === '0' ? -fraction.search(/[1-9]/) : integer.length;
    const places = mostFractionDigits(point, precision);
    if (fraction.length > places) {
      if (places < 1 || point + places < 1) return roundDecimal(value);
      const last = Number(fraction[places - 1]);
      const dropped = fraction.slice(places);
      const digit = last + +roundsAway(negative, dropped === '5' ? 0 : dropped[0]! < '5' ? -1 : 1, last % 2 === 1);
      if (digit > 9) return roundDecimal(value);
      fraction = withoutEndZeros(fraction.slice(0, places - 1) + digit);
    }
    const minFraction = !fraction && precision.stripsIfInteger ? 0 : fewestFractionDigits(point, precision);
    return { negative, integer, fraction: fraction.padEnd(minFraction, '0'), exponent: 0 };
  };
}
