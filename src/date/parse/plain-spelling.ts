// Takes a literal, a number or a name that is spelled plainly, from data alone. Each function gives the index after what
// it took, or -1 to leave the matter to the step.
import type { DateReading } from './reading.js';

/** What a tolerant reading needs to take a number in ASCII digits. */
export interface PlainDigits {
  /** A bit for each count of digits that needs no further thought. */
  readonly counts: number;
  readonly min: number;
  readonly max: number;
  /** As in `NumberField`. */
  readonly zero: number;
  /** The bits of `shortYears` that two digits set. */
  readonly shortYear: number;
  readonly mayBeOrdinal: boolean;
}

/** A name as the format writes it, which no other reading of the same text can beat. */
export interface PlainName {
  readonly first: number;
  /** Its code units after the first. */
  readonly rest: readonly number[];
  readonly value: number;
  /** The next to try, which is no longer. */
  readonly other: PlainName | undefined;
}

/** By the remainder of their first code unit. */
export type PlainNames = readonly (PlainName | undefined)[];
export const NAME_CHAINS = 32;

const MOST_DIGITS = 4;
const SPACE = 0x20;
const COMMA = 0x2c;

/** V8 has many kinds of string, and is slow to find a method or a length on a text once it has met a few of them. */
const unitAt = (text: string, index: number): number => String.prototype.charCodeAt.call(text, index);

export const unitsOf = (text: string): number[] => text.split('').map((unit) => unit.charCodeAt(0));

export function takeUnits({ text, length }: DateReading, index: number, units: readonly number[]): number {
  if (index + units.length > length) return -1;
  for (let at = 0; at < units.length; at++) if (unitAt(text, index++) !== units[at]) return -1;
  return index;
}

/** Takes a number that is in range and is followed as the pattern says. It sets `value`. */
export function takeDigits(reading: DateReading, start: number, digits: PlainDigits, follower: number): number {
  const { text, length } = reading;
  let index = start;
  let value = 0;
  for (; index < length; index++) {
    const unit = unitAt(text, index);
    if (unit < 0x30 || unit > 0x39) {
      if (unit === follower || (unit < 0x80 && !digits.mayBeOrdinal)) break;
      return -1;
    }
    if (index === start + MOST_DIGITS) return -1;
    value = value * 10 + unit - 0x30;
  }
  if (!(digits.counts & (1 << (index - start))) || value < digits.min || value > digits.max) return -1;
  const { zero, shortYear } = digits;
  reading.value = zero === 1 || value === zero ? value - zero : value;
  if (shortYear)
    reading.shortYears = index === start + 2 ? reading.shortYears | shortYear : reading.shortYears & ~shortYear;
  return index;
}

/** Takes a name that a comma, a space or the end follows. It sets `value`. */
export function takeName(reading: DateReading, start: number, names: PlainNames): number {
  const { text, length } = reading;
  if (start >= length) return -1;
  const first = unitAt(text, start);
  for (let name = names[first % NAME_CHAINS]; name; name = name.other) {
    const end = name.first === first ? takeUnits(reading, start + 1, name.rest) : -1;
    if (end < 0) continue;
    const next = end < length ? unitAt(text, end) : SPACE;
    reading.value = name.value;
    return next === SPACE || next === COMMA ? end : -1;
  }
  return -1;
}
