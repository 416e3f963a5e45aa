// Writes a number and the text around it as one string, from its code units. Joining the many short pieces instead
// takes up to twice as long, above all where they mix ASCII with a sign such as "€".
import type { RoundedNumber } from '../decimal/rounded-number.js';
import { digitCount, SmallNumber } from '../decimal/small-number.js';
import { writeDigits, type DigitLayout } from './digits.js';

const ASCII_ZERO = 48;
const MAX_LENGTH = 64;

/** Room for the code units of one text, by its length. */
const buffers: (number[] | undefined)[] = [];

/** Has the text at both ends. */
function bufferFor(before: string, between: number, after: string): number[] {
  const length = before.length + between + after.length;
  const buffer = (buffers[length] ??= Array.from({ length }, () => 0));
  for (let i = 0; i < before.length; i++) buffer[i] = before.charCodeAt(i);
  for (let i = 0; i < after.length; i++) buffer[length - after.length + i] = after.charCodeAt(i);
  return buffer;
}

/** Its members are not `#private`, which is slow under React Native's Babel preset. */
export class FramedText {
  private readonly layout: DigitLayout;
  /** The longest text to write from code units. It is 0 unless each sign is one unit, and the digits are in a row. */
  private readonly maxLength: number;
  private readonly zero: number;
  private readonly decimal: number;
  private readonly group: number;
  private readonly primary: number;
  private readonly secondary: number;
  /** The fewest integer digits that get a separator. */
  private readonly leastGrouped: number;

  constructor(layout: DigitLayout) {
    const { digits, decimal, group, primary } = layout;
    const zero = digits ? digits[0]!.charCodeAt(0) : ASCII_ZERO;
    const isInRow = !digits || digits.every((digit, value) => digit === String.fromCharCode(zero + value));
    this.layout = layout;
    this.maxLength = isInRow && decimal.length === 1 && group.length === 1 ? MAX_LENGTH : 0;
    this.zero = zero | 0;
    this.decimal = decimal.charCodeAt(0) | 0;
    this.group = group.charCodeAt(0) | 0;
    this.primary = primary;
    this.secondary = layout.secondary;
    this.leastGrouped = primary ? primary + layout.minGrouping : MAX_LENGTH;
  }

  write(before: string, rounded: RoundedNumber, after: string): string {
    const text = rounded instanceof SmallNumber ? this.fromIntegers(before, rounded, after) : this.fromDigits(before, rounded, after);
    return text ?? before + writeDigits(rounded, this.layout) + after;
  }

  private separatorsIn(digits: number): number {
    let count = 0;
    if (digits >= this.leastGrouped) for (let left = digits - this.primary; left > 0; left -= this.secondary) count++;
    return count;
  }

  private fromIntegers(before: string, { whole, rest, places }: SmallNumber, after: string): string | undefined {
    const { zero } = this;
    const digits = whole ? digitCount(whole) : 1;
    const separators = this.separatorsIn(digits);
    const width = digits + separators + (places ? places + 1 : 0);
    if (before.length + width + after.length > this.maxLength || (width === digits && zero === ASCII_ZERO)) return undefined;

    const buffer = bufferFor(before, width, after);
    const start = before.length;
    let at = start + width;
    if (places) {
      for (const end = at - places; at > end; ) {
        const higher = (rest / 10) | 0;
        buffer[--at] = zero + rest - 10 * higher;
        rest = higher;
      }
      buffer[--at] = this.decimal;
    }
    for (let next = separators ? at - this.primary : -1; at > start; ) {
      if (at === next) {
        buffer[--at] = this.group;
        next = at - this.secondary;
      }
      const higher = (whole / 10) | 0;
      buffer[--at] = zero + whole - 10 * higher;
      whole = higher;
    }
    return String.fromCharCode(...buffer);
  }

  private fromDigits(before: string, { integer, fraction }: RoundedNumber, after: string): string | undefined {
    const shift = this.zero - ASCII_ZERO;
    const separators = this.separatorsIn(integer.length);
    const width = integer.length + separators + (fraction ? fraction.length + 1 : 0);
    if (before.length + width + after.length > this.maxLength || (width === integer.length && !shift)) return undefined;

    const buffer = bufferFor(before, width, after);
    let at = before.length + width;
    for (let i = fraction.length; i--; ) buffer[--at] = fraction.charCodeAt(i) + shift;
    if (fraction) buffer[--at] = this.decimal;
    for (let i = integer.length, next = separators ? at - this.primary : -1; i--; ) {
      if (at === next) {
        buffer[--at] = this.group;
        next = at - this.secondary;
      }
      buffer[--at] = integer.charCodeAt(i) + shift;
    }
    return String.fromCharCode(...buffer);
  }
}
