// Takes a literal, a number or a name that is spelled plainly, from data alone. Each function gives the index after what
// it took, or a negative number to leave the matter to the step.
import { GAP, kindsAt, unitAt } from '../../zone/parse/characters.js';
import { gapEnd } from '../../zone/parse/fold.js';
import type { DateReading } from './reading.js';
import { initialAt } from './steps/key-index.js';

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
  /** The initials of the endings that would make it an ordinal. */
  readonly endings: number;
}

/** A name as the format writes it, which has one value however it is typed. */
export interface PlainName {
  readonly first: number;
  /** Its code units after the first. */
  readonly rest: readonly number[];
  readonly value: number;
  /** The initials of any text after it that could make it longer. */
  readonly sequels: number;
  /** Whether it is the beginning of a name with another value. */
  readonly beginsAnother: boolean;
  /** The next to try, which is no longer. */
  readonly other: PlainName | undefined;
}

/** By the remainder of their first code unit. */
export type PlainNames = readonly (PlainName | undefined)[];
export const NAME_CHAINS = 32;

/** In place of an index, for a number that is above its field's range. */
export const ABOVE_RANGE = -2;

const MOST_DIGITS = 4;
const SPACE = 0x20;
const COMMA = 0x2c;

export function takeUnits({ text, length }: DateReading, index: number, units: readonly number[]): number {
  if (index + units.length > length) return -1;
  for (let at = 0; at < units.length; at++) if (unitAt(text, index++) !== units[at]) return -1;
  return index;
}

/** Takes a number that is in range and is followed as the pattern says. It sets `value` and `stop`. */
export function takeDigits(reading: DateReading, start: number, digits: PlainDigits, follower: number): number {
  const { text, length } = reading;
  let index = start;
  let value = 0;
  let unit = 0;
  for (; index < length; index++) {
    unit = unitAt(text, index);
    if (unit < 0x30 || unit > 0x39) {
      if (unit === follower || unit === SPACE) break;
      if (unit < 0x80 && !(digits.endings && digits.endings & initialAt(text, index))) break;
      // This may be a digit of another script, or begin the ending of an ordinal.
      return value > digits.max ? ABOVE_RANGE : -1;
    }
    if (index === start + MOST_DIGITS) return -1;
    value = (value * 10 + unit - 0x30) | 0;
  }
  if (value > digits.max) return ABOVE_RANGE;
  if (!(digits.counts & (1 << (index - start))) || value < digits.min) return -1;
  const { zero, shortYear } = digits;
  reading.value = zero === 1 || value === zero ? value - zero : value;
  reading.stop = unit;
  if (shortYear)
    reading.shortYears = index === start + 2 ? reading.shortYears | shortYear : reading.shortYears & ~shortYear;
  return index;
}

function mayGoOn(text: string, end: number, { sequels }: PlainName): boolean {
  // An accent belongs to the name.
  if (kindsAt(text, end) & GAP && unitAt(text, end) !== SPACE) return true;
  return (sequels & initialAt(text, gapEnd(text, end))) !== 0;
}

/** Takes a name that clearly ends there. It sets `value` and `stop`. */
export function takeName(reading: DateReading, start: number, names: PlainNames): number {
  const { text, length } = reading;
  if (start >= length) return -1;
  const first = unitAt(text, start);
  for (let name = names[first % NAME_CHAINS]; name; name = name.other) {
    const end = name.first === first ? takeUnits(reading, start + 1, name.rest) : -1;
    if (end < 0) continue;
    const next = (reading.stop = end < length ? unitAt(text, end) : SPACE);
    reading.value = name.value;
    const isSetOff = (next === SPACE || next === COMMA) && !name.beginsAnother;
    return isSetOff || !mayGoOn(text, end, name) ? end : -1;
  }
  return -1;
}
