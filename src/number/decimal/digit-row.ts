// A decimal that is read and rounded in place. That takes half as long as cutting and joining the strings of a `Decimal`.
import type { Decimal, NumberInput, Rounder } from './decimal.js';
import {
  ASCII_ZERO,
  digitCount,
  digitText,
  SMALL_DIGITS,
  SMALL_LIMIT,
  smallNumber,
  type RoundedDigits,
} from './rounded-digits.js';

const ASCII_POINT = 46;
/** Even together these stay far within the limit on digits, so the row need not check that. */
const MAX_TEXT_LENGTH = 400;
const MAX_BITS = 1024;
const MAX_POWER = 999;

/** Empty, which is no number, for a value that is too long or of another type. */
function textOf(value: NumberInput): string {
  if (typeof value === 'string') return value.length <= MAX_TEXT_LENGTH ? value : '';
  const isModest = typeof value === 'number' || (typeof value === 'bigint' && BigInt.asIntN(MAX_BITS, value) === value);
  return isModest ? `${value}` : '';
}

/** Reads an end such as "e-12"; NaN for anything else. */
function exponentAt(text: string, at: number): number {
  const sign = text[at + 1];
  const start = sign === '-' || sign === '+' ? at + 2 : at + 1;
  if ((text[at] !== 'e' && text[at] !== 'E') || start >= text.length) return NaN;
  let size = 0;
  for (let i = start; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ASCII_ZERO;
    size = digit >= 0 && digit <= 9 ? size * 10 + digit : NaN;
  }
  return sign === '-' ? -size : size;
}

/** The value 0.`digits` × 10 ^ `point`, as in `Decimal`. */
class DigitRow {
  negative = false;
  /** How many of `digits` count. They have no zeros at either end. */
  count = 0;
  point = 1;
  private readonly digits: number[] = [];

  /** Reads a value × 10 ^ `power`. It refuses all but plain numbers of modest size, and leaves those to `toDecimal`. */
  read(value: NumberInput, power: number): boolean {
    if (!(Math.abs(power) <= MAX_POWER) || !this.scan(textOf(value))) return false;
    if (Object.is(value, -0)) this.negative = true;
    this.shift(power);
    return true;
  }

  load({ negative, digits, point }: Decimal): void {
    for (let i = 0; i < digits.length; i++) this.digits[i] = digits.charCodeAt(i) - ASCII_ZERO;
    this.negative = negative;
    this.keep(digits.length, point);
  }

  /** `units` is a safe integer that counts in the last of `places` fraction digits. */
  loadUnits(negative: boolean, units: number, places: number): void {
    const high = Math.floor(units / SMALL_LIMIT);
    const low = units - high * SMALL_LIMIT;
    const count = high ? digitCount(high) + SMALL_DIGITS : digitCount(low);
    const { digits } = this;
    while (digits.length < count) digits.push(0);
    for (let at = count, rest = low | 0; at--;) {
      const higher = (rest / 10) | 0;
      digits[at] = rest - 10 * higher;
      rest = count - at === SMALL_DIGITS ? high | 0 : higher;
    }
    this.negative = negative;
    this.keep(count, count - places);
  }

  toDecimal(): Decimal {
    return { negative: this.negative, digits: digitText(this.digits, 0, this.count), point: this.point };
  }

  /** Multiplies by a power of ten. */
  shift(places: number): void {
    if (this.count) this.point = (this.point + places) | 0;
  }

  /** Keeps `places` fraction digits; -2 rounds to hundreds. Tells whether that changed the value. */
  round(places: number, roundsAway: Rounder): boolean {
    const { digits, count, point } = this;
    const cut = point + places;
    if (!count || cut >= count) return false;
    // A 5 is a tie only as the last digit, since the row never ends in a zero.
    const excess = cut < 0 ? -1 : digits[cut]! - 5 || count - cut - 1;
    let kept = Math.max(cut, 0);
    if (!roundsAway(this.negative, excess, cut > 0 && digits[cut - 1]! % 2 === 1)) {
      this.keep(kept, point);
      return true;
    }
    // The carry drops the nines. If no digit is left, the result is a power of ten: 0.96 is 1, and 0.004 may be 0.1.
    while (kept && digits[kept - 1] === 9) kept--;
    if (kept) digits[kept - 1]!++;
    else digits[0] = 1;
    this.keep(kept || 1, kept ? point : Math.max(point, -places) + 1);
    return true;
  }

  toRounded(minInteger: number, minFraction: number, exponent: number): RoundedDigits {
    const { negative, count, point } = this;
    const places = Math.max(count - point, minFraction);
    if (point <= SMALL_DIGITS && places <= SMALL_DIGITS) {
      return smallNumber(
        negative,
        this.integer(0, point),
        this.integer(point, point + places),
        minInteger,
        places,
        exponent,
      );
    }
    const digits = this.digits.slice(0, count);
    const width = Math.max(count && point, minInteger) | 0;
    return { negative, digits, whole: 0, rest: 0, point, width, places: places | 0, exponent: exponent | 0 };
  }

  private scan(text: string): boolean {
    const { digits } = this;
    const start = +(text[0] === '-');
    let dot = -1;
    let count = 0;
    let zeros = 0;
    let at = start;
    for (const { length } = text; at < length; at++) {
      const digit = text.charCodeAt(at) - ASCII_ZERO;
      if (digit >= 0 && digit <= 9) {
        if (digit || count) digits[count++] = digit;
        else zeros++;
      } else if (digit === ASCII_POINT - ASCII_ZERO && dot < 0) dot = at;
      else break;
    }
    const exponent = at < text.length ? exponentAt(text, at) : 0;
    if (!(count + zeros && Math.abs(exponent) <= MAX_POWER)) return false;
    this.negative = start === 1;
    this.keep(count, (dot < 0 ? at : dot) - start - zeros + exponent);
    return true;
  }

  private keep(count: number, point: number): void {
    while (count && !this.digits[count - 1]) count--;
    this.count = count;
    this.point = count ? point | 0 : 1;
  }

  private integer(start: number, end: number): number {
    let value = 0;
    for (let i = start; i < end; i++) value = value * 10 + (i >= 0 && i < this.count ? this.digits[i]! : 0);
    return value;
  }
}

/** Nothing that is done with it can start another rounding, so one row serves all. */
export const row = /* @__PURE__ */ new DigitRow();
