// A number as a plan's rounding gives it. Most writing needs no strings of its digits, so those are made only on demand.
import type { NumberInput } from './decimal.js';
import type { RoundedNumber } from './rounded-number.js';

export interface RoundedDigits {
  readonly negative: boolean;
  /** The digits of a long number, without zeros at either end. They are absent from a small one. */
  readonly digits: readonly number[] | undefined;
  /** The digits before and after the point of a small number, each as an integer. */
  readonly whole: number;
  readonly rest: number;
  /** How many digits come before the point, padding aside. For a long number below one, minus the zeros that follow it. */
  readonly point: number;
  /** How many digits are shown before the point, and after it. */
  readonly width: number;
  readonly places: number;
  /** The power of ten that scientific or compact notation took out. */
  readonly exponent: number;
}

/** Rounds a finite value as one plan does. */
export type DigitRounding = (value: NumberInput) => RoundedDigits;

export const ASCII_ZERO = 48;
/** Nine digits are an integer to every engine. */
export const SMALL_DIGITS = 9;
export const SMALL_LIMIT = 1e9;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const MAX_KEPT_LENGTH = 64;

const buffers: (number[] | undefined)[] = [];

/** Room for the code units of one text, to pass to `String.fromCharCode`. It holds until the next call. */
export function codeUnits(length: number): number[] {
  return length > MAX_KEPT_LENGTH ? new Array<number>(length) : (buffers[length] ??= new Array<number>(length));
}

/** How many digits a number below `SMALL_LIMIT` has before the point. */
export function digitCount(size: number): number {
  // A bit is worth 1233/4096 of a digit. This saves a loop whose end the processor cannot foresee.
  const count = ((32 - Math.clz32(size)) * 1233) >> 12;
  return count + +(size >= POWERS_OF_TEN[count]!);
}

export function smallNumber(
  negative: boolean,
  whole: number,
  rest: number,
  minInteger: number,
  places: number,
  exponent: number,
): RoundedDigits {
  const point = digitCount(whole);
  return {
    negative,
    digits: undefined,
    whole: whole | 0,
    rest: rest | 0,
    point,
    width: Math.max(point, minInteger) | 0,
    places: places | 0,
    exponent: exponent | 0,
  };
}

export function isZero({ digits, whole, rest }: RoundedDigits): boolean {
  return digits ? !digits.length : !whole && !rest;
}

/** Zeros stand before and after the digits. */
export function digitAt(digits: readonly number[], index: number): number {
  return index >= 0 && index < digits.length ? digits[index]! : 0;
}

export function digitText(digits: readonly number[], start: number, end: number): string {
  if (start === end) return '';
  const buffer = codeUnits(end - start);
  for (let i = start; i < end; i++) buffer[i - start] = ASCII_ZERO + digitAt(digits, i);
  return String.fromCharCode(...buffer);
}

export function paddedDigits(value: number, length: number): string {
  let text = length ? `${value}` : '';
  while (text.length < length) text = `0${text}`;
  return text;
}

export function asText({
  negative,
  digits,
  whole,
  rest,
  point,
  width,
  places,
  exponent,
}: RoundedDigits): RoundedNumber {
  const integer = digits ? digitText(digits, point - width, point) : paddedDigits(whole, width);
  const fraction = digits ? digitText(digits, point, point + places) : paddedDigits(rest, places);
  return { negative, integer, fraction, exponent };
}
