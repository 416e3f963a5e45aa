// Reads the numerals that a field is written in.
import { dayFields } from '../../../calendar/calendar-system.js';
import { DAY_MILLIS } from '../../../core/time.js';
import { digitValue } from '../../../number/parse/loose-text.js';
import type { NumberLetter } from '../../../pattern/letters.js';
import { codeAt, DIGIT, kindsAt, unitAt } from '../../../zone/parse/characters.js';
import type { Layout } from '../../setup/layout.js';
import { integerWriter, isPositional, type IntegerWriter } from '../../setup/numbering.js';
import type { DateReading } from '../reading.js';
import { NameMatcher, type FieldName } from './name-matcher.js';
import { LAST_YEAR, type NumberField } from './number-fields.js';

/** More than any field can hold, and few enough to stay exact. */
export const TOO_LARGE = 1e10;
/** Years in numerals without place value are read this far to either side of the present. */
const SPELLED_YEARS = 999;

/** The code points of a format's ten digits; none for ASCII's. */
export type Digits = readonly number[] | undefined;

/** Not so where a user's DecimalFormat adds text of its own. */
export function isPlainDigits({ locale, numbering }: Layout, letter: NumberLetter): boolean {
  const numerals = numbering[letter];
  return isPositional(locale, numerals) && [...integerWriter(locale, numerals, 1)(1)].length === 1;
}

export function digitsOf({ locale, numbering }: Layout, letter: NumberLetter): Digits {
  const write = integerWriter(locale, numbering[letter], 1);
  return write(0) === '0' ? undefined : Array.from({ length: 10 }, (_, digit) => write(digit).codePointAt(0)!);
}

/** The value of one of the format's own digits, or when tolerant of one of any script; or else -1. */
function otherDigit({ text, tolerance }: DateReading, index: number, digits: Digits): number {
  const code = codeAt(text, index);
  const own = digits?.indexOf(code) ?? -1;
  return own < 0 && tolerance.spelling && kindsAt(text, index) & DIGIT ? digitValue(code) : own;
}

/** Reads up to `most` digits into `value`, and gives their number. It stops early once the value is too large. */
export function readDigits(reading: DateReading, digits: Digits, most: number): number {
  const { text } = reading;
  const { length } = reading;
  const takesAscii = !digits || reading.tolerance.spelling;
  let { index } = reading;
  let count = 0;
  let value = 0;
  for (; count < most && value < TOO_LARGE && index < length; count++) {
    const unit = unitAt(text, index);
    const digit = unit >= 0x80 ? otherDigit(reading, index, digits) : takesAscii && unit <= 0x39 ? unit - 0x30 : -1;
    if (digit < 0) break;
    value = value * 10 + digit;
    index += unit >= 0xd800 && unit < 0xdc00 ? 2 : 1;
  }
  reading.index = index;
  reading.value = value;
  return count;
}

/** Moves past a run of digits, and gives its length. */
export function skipDigits(reading: DateReading, digits: Digits, most: number): number {
  let count = 0;
  while (count < most && readDigits(reading, digits, 1)) count++;
  return count;
}

/** Numerals such as the Hebrew, Roman and ordinal ones are read by looking them up among all that the field can show. */
export function spelledNumbers({ system }: Layout, { max }: NumberField, write: IntegerWriter): NameMatcher {
  const list = (): FieldName[] => {
    let values = Array.from({ length: Math.min(max, SPELLED_YEARS) + 1 }, (_, value) => value);
    if (max === LAST_YEAR) {
      const { year } = dayFields(system, Math.floor(Date.now() / DAY_MILLIS));
      values = values.flatMap((distance) => [year - distance, year + distance]).filter((value) => value > 0);
    }
    const names = values.map((value) => ({ text: write(value), value, isOwn: true, isWhole: true }));
    return names.filter(({ text }) => !/^\d+$/.test(text));
  };
  return new NameMatcher(list, false);
}
