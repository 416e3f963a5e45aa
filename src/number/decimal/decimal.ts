// Exact decimal numbers. A `number` counts as the shortest decimal that identifies it, so 1.005 is a tie, as in ICU.
import { illegal } from '../../core/arguments.js';
import { MAX_NUMBER_DIGITS } from '../../core/limits.js';

/**
 * A number to format. A `bigint` or a decimal string, such as `'-1234.50'` or `'1e-30'`, keeps all its digits.
 *
 * @example
 * ```ts
 * NumberFormat.getInstance('en').format('12345678901234567890.125'); // "12,345,678,901,234,567,890.125"
 * ```
 */
export type NumberInput = number | bigint | string;

/** The value 0.`digits` × 10 ^ `point`. */
export interface Decimal {
  readonly negative: boolean;
  /** Without zeros at either end, so empty for zero. */
  readonly digits: string;
  /** 1 for zero, which has the magnitude of a single digit. */
  readonly point: number;
}

export function makeDecimal(negative: boolean, digits: string, point: number): Decimal {
  let start = 0;
  let end = digits.length;
  while (digits[start] === '0') start++;
  if (start === end) return { negative, digits: '', point: 1 };
  while (digits[end - 1] === '0') end--;
  return { negative, digits: digits.slice(start, end), point: point - start };
}

export function fitsDigitLimit({ digits, point }: Decimal): boolean {
  return Math.max(point, digits.length) - Math.min(point, 0) <= MAX_NUMBER_DIGITS;
}

function tooManyDigits(value: NumberInput): Error {
  return illegal('number', value, `at most ${MAX_NUMBER_DIGITS} digits`);
}

/** Reads a user's value. It must be finite. `scale` is a power of ten to multiply it by. */
export function toDecimal(value: NumberInput, scale = 0): Decimal {
  const type = typeof value;
  // Writing out a bigint takes more than linear time, so one that is surely too long is refused by its bits.
  if (type === 'bigint' && BigInt.asIntN(4 * MAX_NUMBER_DIGITS, value as bigint) !== value) throw tooManyDigits(value);
  const text = type === 'number' || type === 'string' || type === 'bigint' ? String(value) : '';
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) throw illegal('number', value, 'a finite number, a bigint or a decimal string such as "-12.5"');
  const integer = match[2]!;
  const negative = match[1] === '-' || Object.is(value, -0);
  const decimal = makeDecimal(negative, integer + (match[3] ?? ''), integer.length + Number(match[4] ?? 0) + scale);
  if (!fitsDigitLimit(decimal)) throw tooManyDigits(value);
  return decimal;
}

export function isNonFinite(value: NumberInput): value is number {
  return typeof value === 'number' && !Number.isFinite(value);
}

/** Multiplies by a power of ten. */
export function shift(value: Decimal, places: number): Decimal {
  return places && value.digits
    ? { negative: value.negative, digits: value.digits, point: value.point + places }
    : value;
}

export function integerDigits({ digits, point }: Decimal): string {
  return digits && point > 0 ? digits.slice(0, point).padEnd(point, '0') : '';
}

export function fractionDigits({ digits, point }: Decimal): string {
  return point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);
}

/** Without an exponent. */
export function decimalText(value: Decimal): string {
  const fraction = fractionDigits(value);
  return (value.negative ? '-' : '') + (integerDigits(value) || '0') + (fraction && `.${fraction}`);
}

/**
 * Whether to round a value away from zero. `excess` compares the dropped digits with a half: negative for less, 0 for a
 * tie, positive for more. `isOdd` tells whether the last digit that is kept is odd.
 */
export type Rounder = (isNegative: boolean, excess: number, isOdd: boolean) => boolean;

const halfEven: Rounder = (_, excess, isOdd) => (excess ? excess > 0 : isOdd);

/** Keeps `places` fraction digits; -2 rounds to hundreds. */
export function round(value: Decimal, places: number, roundsAway = halfEven): Decimal {
  const { negative, digits, point } = value;
  const count = point + places;
  if (!digits || count >= digits.length) return value;
  let kept = digits.slice(0, Math.max(count, 0));
  const dropped = count < 0 ? '0' : digits.slice(count);
  const excess = dropped === '5' ? 0 : dropped < '5' ? -1 : 1;
  if (roundsAway(negative, excess, Number(kept.at(-1)) % 2 === 1)) {
    kept = String(count < 16 ? Number(kept) + 1 : BigInt(kept) + 1n);
  }
  return makeDecimal(negative, kept, kept.length - places);
}
