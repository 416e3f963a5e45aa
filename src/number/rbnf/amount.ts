import { fractionDigits, integerDigits, type Decimal } from '../decimal/decimal.js';

export const SAFE_DIGITS = 15;
/** JavaScript writes a smaller number with an exponent. */
const LEAST_PLAIN = 1e-6;
/** Together they stay within the safe digits. */
const TRIED_PLACES = 4;
const MAX_TRIED_SIZE = 1e10;

/** A whole number that is not negative: a `number` where that is exact, otherwise a `bigint`. */
export type Whole = number | bigint;

/**
 * An exact decimal number. NaN and the infinities stand in `whole`. It is a class, since V8 can keep making an object literal
 * in an outdated shape once `whole` has been both a small integer and a double, and each use then takes several times as long.
 */
export class Amount {
  readonly isNegative: boolean;
  readonly whole: Whole;
  /** The digits after the point, without trailing zeros. */
  readonly fraction: string;

  constructor(isNegative: boolean, whole: Whole, fraction: string) {
    this.isNegative = isNegative;
    this.whole = whole;
    this.fraction = fraction;
  }
}

export function narrow(value: bigint): Whole {
  return value > Number.MAX_SAFE_INTEGER ? value : Number(value);
}

/** Below 2⁵³ a quotient never rounds up to a whole number, and dividing is much quicker than `%`. */
export function remainder(value: Whole, divisor: Whole): Whole {
  if (typeof value === 'number' && typeof divisor === 'number') return value - Math.floor(value / divisor) * divisor;
  return narrow(BigInt(value) % BigInt(divisor));
}

export function quotient(value: Whole, divisor: Whole): Whole {
  if (typeof value === 'number' && typeof divisor === 'number') return Math.floor(value / divisor);
  return narrow(BigInt(value) / BigInt(divisor));
}

export function wholeAmount(whole: Whole, isNegative = false): Amount {
  return new Amount(isNegative && whole !== 0, whole, '');
}

export function decimalAmount(decimal: Decimal): Amount {
  const integer = integerDigits(decimal);
  const whole = integer.length > SAFE_DIGITS ? narrow(BigInt(integer)) : Number(integer);
  return new Amount(decimal.negative && !!decimal.digits, whole, fractionDigits(decimal));
}

/** The digits after the point of a number that has a fraction. Trying a few is much quicker than writing the number out. */
function fractionOf(size: number): string {
  for (let places = 1, unitsInOne = 10; places <= TRIED_PLACES && size < MAX_TRIED_SIZE; places++, unitsInOne *= 10) {
    const units = Math.round(size * unitsInOne);
    if (units / unitsInOne !== size) continue;
    const digits = `${units - Math.floor(size) * unitsInOne}`;
    return digits.length < places ? digits.padStart(places, '0') : digits;
  }
  const text = `${size}`;
  return text.slice(text.indexOf('.') + 1);
}

/** A string must be a decimal number that has been checked, with a modest exponent. */
export function toAmount(value: number | bigint | string): Amount {
  if (typeof value === 'number' && (Number.isSafeInteger(value) || !Number.isFinite(value))) {
    return wholeAmount(Math.abs(value), value < 0);
  }
  if (typeof value === 'number' && Math.abs(value) >= LEAST_PLAIN && !Number.isInteger(value)) {
    return new Amount(value < 0, Math.floor(Math.abs(value)), fractionOf(Math.abs(value)));
  }
  const [, sign, before = '', after = '', exponent = 0] = /^([+-]?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(String(value))!;
  const point = before.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (before + after).padEnd(point, '0');
  const cut = Math.max(0, point);
  let end = digits.length;
  while (end > cut && digits[end - 1] === '0') end--;
  const whole = narrow(BigInt(digits.slice(0, cut)));
  return new Amount(sign === '-' && (whole > 0 || end > cut), whole, digits.slice(cut, end));
}

/** The amount as a decimal formatter takes it. */
export function fromAmount({ isNegative, whole, fraction }: Amount): number | bigint | string {
  if (fraction) return `${isNegative ? '-' : ''}${whole}.${fraction}`;
  return isNegative ? -whole : whole;
}
