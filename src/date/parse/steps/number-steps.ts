// The steps for fields that show numbers.
import { dayFields } from '../../../calendar/calendar-system.js';
import { DAY_MILLIS } from '../../../core/time.js';
import { localeDigits } from '../../../locale/numbering-system.js';
import { LETTERS, type NumberLetter } from '../../../pattern/letters.js';
import { gapEnd, skipLiteral } from '../../../zone/parse/fold.js';
import { leapMonthTemplate } from '../../symbols/field-names.js';
import { minDigitsOf, yearWriter } from '../../write/field-writers.js';
import type { Layout } from '../../setup/layout.js';
import { integerWriter, isPositional, type IntegerWriter } from '../../setup/numbering.js';
import type { Tolerance } from '../../setup/tolerance.js';
import { DigitReader, TOO_LARGE } from './digits.js';
import { NameMatcher } from './name-matcher.js';
import { LAST_YEAR, numberField, type NumberField } from './number-fields.js';
import { LEAP, WEEK_YEAR, YEAR, type DateReading, type ParseStep } from '../reading.js';

/** A field's place in a run of numbers with nothing between them, as in `yyyyMMdd`. */
export interface Abutment {
  readonly isFirst: boolean;
  /** The digits that the rest of the run takes. */
  readonly digitsAfter: number;
}

/** Reads a number into `value`, and gives its count of digits: 0 if there is none, `SPELLED` for other numerals. */
type NumberReader = (reading: DateReading) => number;

const SPELLED = -1;
/** Years in numerals without place value are read this far to either side of the present. */
const SPELLED_YEARS = 999;

export function abuttingDigits(layout: Layout, letter: NumberLetter, count: number): number {
  return count > 1 ? count : numberField(layout, letter).digits;
}

/** Not so where a user's DecimalFormat adds text of its own. */
function isPlainDigits({ locale, numbering }: Layout, letter: NumberLetter): boolean {
  const numerals = numbering[letter];
  return isPositional(locale, numerals) && [...integerWriter(locale, numerals, 1)(1)].length === 1;
}

function digitReader(layout: Layout, tolerance: Tolerance, letter: NumberLetter): DigitReader {
  if (!isPlainDigits(layout, letter)) return new DigitReader(undefined, tolerance.spelling);
  const write = integerWriter(layout.locale, layout.numbering[letter], 1);
  const digits = Array.from({ length: 10 }, (_, digit) => write(digit));
  return new DigitReader(digits[0] === '0' ? undefined : digits, tolerance.spelling);
}

/** The first field of a run takes what the others leave, so that only it can lack a leading zero. */
function positionalReader(
  digits: DigitReader,
  width: number,
  widest: number,
  abutment: Abutment | undefined,
): NumberReader {
  if (!abutment?.digitsAfter) return (reading) => digits.read(reading, Infinity);
  if (!abutment.isFirst) return (reading) => digits.read(reading, width);
  return (reading) => {
    const start = reading.index;
    const left = digits.skip(reading, widest + abutment.digitsAfter) - abutment.digitsAfter;
    reading.index = start;
    return digits.read(reading, left > 0 ? left : width);
  };
}

function fractionReader(digits: DigitReader, most: number): NumberReader {
  return (reading) => {
    const count = digits.read(reading, Math.min(most, 3));
    const millis = reading.value * 10 ** (3 - count);
    const finer = digits.skip(reading, most - count);
    reading.value = millis;
    return count + finer;
  };
}

/** Numerals such as the Hebrew, Roman and ordinal ones are read by looking them up among all that the field can show. */
function spelledReader(
  layout: Layout,
  tolerance: Tolerance,
  field: NumberField,
  write: IntegerWriter,
  otherwise: NumberReader,
): NumberReader {
  let values = Array.from({ length: Math.min(field.max, SPELLED_YEARS) + 1 }, (_, value) => value);
  if (field.max === LAST_YEAR) {
    const { year } = dayFields(layout.system, Math.floor(Date.now() / DAY_MILLIS));
    values = values.flatMap((distance) => [year - distance, year + distance]).filter((value) => value > 0);
  }
  const names = values.map((value) => ({ text: write(value), value, isOwn: true, isWhole: true }));
  const matcher = new NameMatcher(
    names.filter(({ text }) => !/^\d+$/.test(text)),
    tolerance,
    false,
  );
  return (reading) => {
    const [match] = matcher.matches(reading.text, reading.index);
    if (!match) return otherwise(reading);
    reading.value = match.value;
    reading.index = match.end;
    return SPELLED;
  };
}

const ENDS_IN_FIELD = /[\p{L}\p{M}\p{Nd}]$|\p{L}\.$/u;

/** A hyphen straight after a number or a name separates two fields, and is no sign. */
function signedReader(read: NumberReader, minus: string): NumberReader {
  const signs = [minus, '-', '−'];
  return (reading) => {
    const { text, index } = reading;
    const count = read(reading);
    if (count || ENDS_IN_FIELD.test(text.slice(Math.max(0, index - 2), index))) return count;
    const sign = signs.find((each) => text.startsWith(each, index));
    if (!sign) return count;
    reading.index += sign.length;
    const digits = read(reading);
    reading.value = -reading.value;
    return digits;
  };
}

/** Reads a month that may be marked as a leap month, as in `4bis`. */
function withLeapMark(step: ParseStep, template: string, tolerance: Tolerance): ParseStep {
  const [before = '', after = ''] = template.split('{0}');
  const skip = (reading: DateReading, mark: string): boolean => {
    const end = skipLiteral(reading.text, reading.index, mark, tolerance.spelling);
    if (end >= 0) reading.index = tolerance.spelling && mark === before ? gapEnd(reading.text, end) : end;
    return end >= 0;
  };
  return {
    ...step,
    read(reading) {
      const start = reading.index;
      if (skip(reading, before) && step.read(reading, 0) && skip(reading, after)) {
        reading.value += LEAP;
        return true;
      }
      reading.index = start;
      return step.read(reading, 0);
    },
  };
}

export function numberStep(
  layout: Layout,
  tolerance: Tolerance,
  letter: NumberLetter,
  count: number,
  abutment?: Abutment,
): ParseStep {
  const { locale, numbering, symbols } = layout;
  const field = numberField(layout, letter);
  const { slot, name, min, max, convert } = field;
  const isYear = slot === YEAR || slot === WEEK_YEAR;
  const write = isYear
    ? yearWriter(layout, letter, count)
    : integerWriter(locale, numbering[letter], minDigitsOf(letter, count));
  const digits = digitReader(layout, tolerance, letter);
  const width = abuttingDigits(layout, letter, count);

  let read = positionalReader(digits, width, count === 2 ? 2 : Math.max(width, field.digits), abutment);
  if (letter === 'S') read = fractionReader(digits, abutment?.digitsAfter ? count : Infinity);
  else if (!isPlainDigits(layout, letter)) read = spelledReader(layout, tolerance, field, write, read);
  if (min < 0) read = signedReader(read, localeDigits(locale).minus);

  // In a run, a year that has neither two digits nor all of them means that a digit is missing somewhere.
  const usualDigits = count < 3 && dayFields(layout.system, 0).year >= 1000 ? 4 : count;
  const fewestInRun = isYear && abutment ? usualDigits : 0;

  // Any other count of digits is a slip of the finger.
  const isShortYear = isYear && count === 2 && /^(gregory|iso8601)$/.test(layout.system.type);

  const isExact = (reading: DateReading, start: number, length: number): boolean =>
    letter === 'S' ? length === count : reading.text.slice(start, reading.index) === write(reading.value);

  const article = name === 'hour' ? 'an' : 'a';
  const size = !tolerance.spelling && count > 1 ? ` of ${count} digits` : '';

  const step: ParseStep = {
    slot,
    expected: `${article} ${name}${size}`,
    hasChoices: false,
    read(reading) {
      const start = reading.index;
      const length = read(reading);
      const { value } = reading;
      if (!length || (!tolerance.spelling && !isExact(reading, start, length))) return false;
      if (length > 0 && length < fewestInRun && length !== 2) return false;
      const isBounded = !reading.settings.options.rollsOver || max === LAST_YEAR;
      if (isBounded ? value < min || value > max : value >= TOO_LARGE) {
        reading.problem = `The ${name} must be from ${min} to ${max}`;
        return false;
      }
      if (isShortYear && length > 0 && length !== 2 && length !== 4 && !reading.settings.options.rollsOver) {
        reading.problem = 'The year must have two digits or four';
        return false;
      }
      if (isYear) {
        const isShort = length === 2 && value >= 0 && (count === 2 || tolerance.spelling);
        if (isShort) reading.shortYears |= 1 << slot;
        else reading.shortYears &= ~(1 << slot);
      }
      if (convert) reading.value = convert(value);
      return true;
    },
  };
  const template = LETTERS[letter].field === 'month' && leapMonthTemplate(symbols, undefined);
  return template ? withLeapMark(step, template, tolerance) : step;
}
