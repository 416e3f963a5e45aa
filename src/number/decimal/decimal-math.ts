// The arithmetic that multipliers, rounding modes and rounding increments need.
import { illegal } from '../../core/arguments.js';
import { MAX_NUMBER_DIGITS } from '../../core/limits.js';
import { decimalText, fitsDigitLimit, makeDecimal, shift, type Decimal, type Rounder } from './decimal.js';
import type { RoundingMode } from './rounding-mode.js';

/** Enough for a quotient that ends as a `number`, and what Java's DECIMAL128 keeps. */
const QUOTIENT_DIGITS = 34;

export const ONE: Decimal = { negative: false, digits: '1', point: 1 };

/** The power of ten of the last digit. */
function lastPlace({ digits, point }: Decimal): number {
  return point - digits.length;
}

function fromUnits(negative: boolean, units: bigint, place: number): Decimal {
  const digits = String(units);
  return makeDecimal(negative, digits, digits.length + place);
}

export function isPowerOfTen(value: Decimal): boolean {
  return value.digits === '1' && !value.negative;
}

export function multiply(value: Decimal, factor: Decimal): Decimal {
  if (isPowerOfTen(factor) && factor.point === 1) return value;
  const negative = value.negative !== factor.negative;
  const product =
    isPowerOfTen(factor) || !value.digits
      ? shift(value, factor.point - 1)
      : fromUnits(negative, BigInt(value.digits) * BigInt(factor.digits), lastPlace(value) + lastPlace(factor));
  if (fitsDigitLimit(product)) return product;
  throw illegal('number', decimalText(value), `at most ${MAX_NUMBER_DIGITS} digits after scaling`);
}

/** A quotient that does not end is cut off. */
export function divide(value: Decimal, divisor: Decimal): Decimal {
  if (isPowerOfTen(divisor)) return shift(value, 1 - divisor.point);
  const extra = QUOTIENT_DIGITS + divisor.digits.length;
  const units = BigInt(value.digits + '0'.repeat(extra)) / BigInt(divisor.digits);
  return fromUnits(value.negative !== divisor.negative, units, lastPlace(value) - lastPlace(divisor) - extra);
}

/** Refusing to round, as `unnecessary` asks, is left to the caller. */
export function rounderFor(mode: RoundingMode): Rounder {
  const isNearest = mode.startsWith('half');
  const [ifOdd, ifEven] = [mode === 'half-even', mode === 'half-odd'];
  const [ifNegative, ifPositive] = [/up|floor/.test(mode), /up|ceiling/.test(mode)];
  return (isNegative, excess, isOdd) =>
    excess && isNearest ? excess > 0 : (isOdd ? ifOdd : ifEven) || (isNegative ? ifNegative : ifPositive);
}

export function roundToIncrement(value: Decimal, increment: Decimal, roundsAway: Rounder): Decimal {
  const place = Math.min(lastPlace(value), lastPlace(increment));
  const unitsOf = (decimal: Decimal): bigint => BigInt(decimal.digits + '0'.repeat(lastPlace(decimal) - place));
  const [units, step] = [unitsOf(value), unitsOf(increment)];
  const [steps, rest] = [units / step, units % step];
  if (!rest) return value;
  const isAway = roundsAway(value.negative, Number(2n * rest - step), steps % 2n === 1n);
  return fromUnits(value.negative, (isAway ? steps + 1n : steps) * step, place);
}
