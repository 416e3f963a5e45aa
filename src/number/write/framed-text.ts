// Writes a number and the text around it as one string, from its code units. Joining the many short pieces instead
// takes up to twice as long, above all where they mix ASCII with a sign such as "€".
import { ASCII_ZERO, asText, codeUnits, digitAt, paddedDigits, type RoundedDigits } from '../decimal/rounded-digits.js';
import { writeDigits, type DigitLayout } from './digits.js';

/** A call can take only so many arguments. */
const MAX_LENGTH = 1000;

function copy(text: string, buffer: number[], at: number): number {
  for (let i = 0; i < text.length; i++) buffer[at++] = text.charCodeAt(i);
  return at;
}

/** The code units of the ten digits, the decimal separator and the grouping separator. */
interface Signs {
  readonly first: readonly number[];
  /** Absent if every sign is a single code unit; otherwise -1 for those that are. */
  readonly second: readonly number[] | undefined;
}

function signCodes(signs: readonly string[]): Signs {
  const codesAt = (index: number): number[] => signs.map((sign) => (index < sign.length ? sign.charCodeAt(index) : -1));
  return { first: codesAt(0), second: signs.some(({ length }) => length > 1) ? codesAt(1) : undefined };
}

/** From `start` to `end`, the buffer holds the places of signs. This puts the signs there. */
function withSigns(buffer: number[], start: number, end: number, { first, second }: Signs): number[] {
  if (!second) {
    for (let i = start; i < end; i++) buffer[i] = first[buffer[i]!]!;
    return buffer;
  }
  let length = buffer.length;
  for (let i = start; i < end; i++) length += +(second[buffer[i]!]! >= 0);
  // This can be the same buffer again, but only if nothing has to move.
  const units = codeUnits(length);
  for (let i = 0, at = 0; i < buffer.length; i++) {
    const code = buffer[i]!;
    const isSign = i >= start && i < end;
    units[at++] = isSign ? first[code]! : code;
    if (isSign && second[code]! >= 0) units[at++] = second[code]!;
  }
  return units;
}

/** Its members are not `#private`, which is slow under React Native's Babel preset. */
export class FramedText {
  private readonly layout: DigitLayout;
  /**
   * Absent in the usual case, where the digits are in a row and every sign is a single code unit. Otherwise the three codes
   * below are places in these lists.
   */
  private readonly signs: Signs | undefined;
  /** A longer text is joined from strings. So is every text, if a sign is empty or has more than two code units. */
  private readonly maxLength: number;
  private readonly zero: number;
  private readonly decimal: number;
  private readonly group: number;
  private readonly primary: number;
  private readonly secondary: number;
  /** The fewest integer digits that get a separator. */
  private readonly leastGrouped: number;

  constructor(layout: DigitLayout) {
    const { digits = [...'0123456789'], decimal, group, primary } = layout;
    const signs = [...digits, decimal, group];
    const zero = digits[0]!.charCodeAt(0);
    const isRegular = signs.every(
      (sign, index) => sign.length === 1 && (index > 9 || sign.charCodeAt(0) === zero + index),
    );
    this.layout = layout;
    this.signs = isRegular ? undefined : signCodes(signs);
    this.maxLength = signs.every(({ length }) => length === 1 || length === 2) ? MAX_LENGTH : 0;
    this.zero = isRegular ? zero : 0;
    this.decimal = isRegular ? decimal.charCodeAt(0) : 10;
    this.group = isRegular ? group.charCodeAt(0) : 11;
    this.primary = primary;
    this.secondary = layout.secondary;
    this.leastGrouped = primary + layout.minGrouping;
  }

  write(before: string, rounded: RoundedDigits, after: string): string {
    const { digits, width, places } = rounded;
    let separators = 0;
    if (this.primary && width >= this.leastGrouped)
      for (let left = width - this.primary; left > 0; left -= this.secondary) separators++;
    const start = before.length;
    const end = start + width + separators + (places ? places + 1 : 0);
    if (!digits && end - start === width && this.zero === ASCII_ZERO) {
      return before + paddedDigits(rounded.whole, width) + after;
    }
    if (end + after.length > this.maxLength) return before + writeDigits(asText(rounded), this.layout) + after;

    const buffer = codeUnits(end + after.length);
    const point = start + width + separators;
    const firstSeparator = separators ? point - this.primary : -1;
    if (places) buffer[point] = this.decimal;
    if (!digits) {
      this.putInteger(buffer, rounded.whole, start, point, firstSeparator);
      this.putInteger(buffer, rounded.rest, point + 1, end, -1);
    } else {
      this.putDigits(buffer, digits, rounded.point, start, point, firstSeparator);
      this.putDigits(buffer, digits, rounded.point + places, point + 1, end, -1);
    }
    copy(before, buffer, 0);
    copy(after, buffer, end);
    return String.fromCharCode(...(this.signs ? withSigns(buffer, start, end, this.signs) : buffer));
  }

  /** Fills from `end` back to `start`. A separator goes before the place `group`, and before each further group. */
  private putInteger(buffer: number[], value: number, start: number, end: number, group: number): void {
    while (end > start) {
      if (end === group) {
        buffer[--end] = this.group;
        group = end - this.secondary;
      }
      const higher = (value / 10) | 0;
      buffer[--end] = this.zero + value - 10 * higher;
      value = higher;
    }
  }

  /** As `putInteger`, with the digits before `index`. */
  private putDigits(
    buffer: number[],
    digits: readonly number[],
    index: number,
    start: number,
    end: number,
    group: number,
  ): void {
    while (end > start) {
      if (end === group) {
        buffer[--end] = this.group;
        group = end - this.secondary;
      }
      buffer[--end] = this.zero + digitAt(digits, --index);
    }
  }
}
