import type { RoundedNumber } from './rounded-number.js';

/** Nine digits are an integer to every engine. */
export const SMALL_DIGITS = 9;
export const SMALL_LIMIT = 1e9;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** For a number from 1 and below `SMALL_LIMIT`, how many digits stand before the point. */
export function digitCount(size: number): number {
  // A bit is worth 1233/4096 of a digit. This saves a loop whose end the processor cannot foresee.
  const count = ((32 - Math.clz32(size)) * 1233) >> 12;
  return count + +(size >= POWERS_OF_TEN[count]!);
}

/** A rounded number with few digits on either side of the point. They stay integers, since most writing needs no strings of them. */
export class SmallNumber implements RoundedNumber {
  declare readonly negative: boolean;
  declare readonly whole: number;
  /** The fraction digits as a number, and how many they are. */
  declare readonly rest: number;
  declare readonly places: number;
  declare readonly exponent: number;

  constructor(negative: boolean, whole: number, rest: number, places: number, exponent: number) {
    this.negative = negative;
    this.whole = whole | 0;
    this.rest = rest | 0;
    this.places = places | 0;
    this.exponent = exponent | 0;
  }

  get integer(): string {
    return `${this.whole}`;
  }

  get fraction(): string {
    let digits = this.places ? `${this.rest}` : '';
    while (digits.length < this.places) digits = `0${digits}`;
    return digits;
  }
}
