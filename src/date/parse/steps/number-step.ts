// The step for a field that shows a number.
import { dayFields } from '../../../calendar/calendar-system.js';
import { BoundedCache } from '../../../core/cache.js';
import { localeDigits } from '../../../locale/numbering-system.js';
import type { NumberLetter } from '../../../pattern/letters.js';
import { hasAt } from '../../../zone/parse/fold.js';
import type { Layout } from '../../setup/layout.js';
import { integerWriter, type IntegerWriter } from '../../setup/numbering.js';
import type { Tolerance } from '../../setup/tolerance.js';
import { minDigitsOf, yearWriter } from '../../write/field-writers.js';
import type { PlainDigits } from '../plain-spelling.js';
import {
  MILLISECOND,
  NO_WAYS,
  UNDER_YY,
  WEEK_YEAR,
  WEEKDAY,
  withWay,
  YEAR,
  type DateReading,
  type ParseStep,
  type Way,
} from '../reading.js';
import { ANY_INITIAL, DIGIT_INITIAL } from './key-index.js';
import type { NameMatcher } from './name-matcher.js';
import { abuttingDigits, LAST_YEAR, numberField, slotValue, type NumberField } from './number-fields.js';
import { marksOf, type NumberMarks } from './number-marks.js';
import { digitsOf, isPlainDigits, readDigits, skipDigits, spelledNumbers, TOO_LARGE, type Digits } from './numerals.js';

/** A field's place in a run of numbers with nothing between them, as in `yyyyMMdd`. */
export interface Abutment {
  readonly isFirst: boolean;
  /** The digits that the rest of the run takes. */
  readonly digitsAfter: number;
}

/** In place of a count of digits, for numerals without place value. */
const SPELLED = -1;
/** More digits than any text has. */
const ALL = 2 ** 30 - 1;
const FRACTION_SCALES = [0, 100, 10, 1];
const ENDS_IN_FIELD = /[\p{L}\p{M}\p{Nd}]$|\p{L}\.$/u;

/** All locales share these, so that they stay in the processor's cache. */
const sharedDigits = /* @__PURE__ */ new BoundedCache<string, PlainDigits>(64);

export class NumberStep implements ParseStep {
  readonly slot: number;
  readonly hasChoices: boolean;
  readonly plainDigits: PlainDigits | undefined;
  readonly #field: NumberField;
  readonly #count: number;
  readonly #write: IntegerWriter;
  readonly #digits: Digits;
  readonly #spelled: NameMatcher | undefined;
  readonly #marks: NumberMarks | undefined;
  readonly #minus: string;
  readonly #mostDigits: number;
  /** For the first field of a run, which takes what the others leave so that only it can lack a leading zero. */
  readonly #run: { readonly longest: number; readonly digitsAfter: number } | undefined;
  /** In a run, a year that has neither two digits nor this many means that a digit is missing somewhere. */
  readonly #fewestDigits: number;
  /** For a Gregorian `yy`, where any other count of digits is a slip of the finger. */
  readonly #needsTwoOrFour: boolean;
  /** The bits of `shortYears` that two digits set; none but for a year. */
  readonly #shortYear: number;

  constructor(layout: Layout, letter: NumberLetter, count: number, abutment?: Abutment) {
    const { locale, numbering, system } = layout;
    const field = (this.#field = numberField(layout, letter));
    const isYear = field.slot === YEAR || field.slot === WEEK_YEAR;
    this.slot = field.slot;
    this.#count = count;
    this.#write = isYear
      ? yearWriter(layout, letter, count)
      : integerWriter(locale, numbering[letter], minDigitsOf(letter, count));
    if (isPlainDigits(layout, letter)) this.#digits = digitsOf(layout, letter);
    else this.#spelled = spelledNumbers(layout, field, this.#write);
    this.#marks = marksOf(layout, letter, !!abutment);
    this.hasChoices = this.#marks?.mayBeLeft ?? false;
    this.#minus = localeDigits(locale).minus;

    const width = abuttingDigits(layout, letter, count);
    const digitsAfter = abutment?.digitsAfter;
    this.#mostDigits = digitsAfter ? width : ALL;
    if (digitsAfter && abutment.isFirst)
      this.#run = { longest: (count === 2 ? 2 : Math.max(width, field.digits)) + digitsAfter, digitsAfter };
    this.#fewestDigits = !isYear || !abutment ? 0 : count < 3 && dayFields(system, 0).year >= 1000 ? 4 : count;
    this.#needsTwoOrFour = isYear && count === 2 && /^(gregory|iso8601)$/.test(system.type);
    this.#shortYear = isYear ? (1 << field.slot) | (letter === 'y' && count === 2 ? UNDER_YY : 0) : 0;

    if (this.#spelled || abutment || field.slot === WEEKDAY || (this.#marks && !this.hasChoices)) return;
    const { min, zero } = field;
    // A fraction may have more digits than its field holds.
    const [counts, max] = field.slot === MILLISECOND ? [0b1000, ALL] : [isYear ? 0b10100 : 0b1110, field.max];
    const plain = { counts, min, max, zero, shortYear: this.#shortYear, endings: this.#marks?.endings ?? 0 };
    const key = Object.values(plain).join();
    this.plainDigits = sharedDigits.get(key) ?? sharedDigits.set(key, plain);
  }

  read(reading: DateReading): boolean {
    return this.#marks ? this.#marks.read(reading, this) : this.readBare(reading);
  }

  ways(reading: DateReading): readonly Way[] {
    const start = reading.index;
    if (!this.read(reading)) return NO_WAYS;
    const { value, index: end } = reading;
    const ways = withWay(NO_WAYS, value, end);
    if (!this.hasChoices) return ways;
    reading.index = start;
    return this.readBare(reading) && reading.index !== end ? withWay(ways, reading.value, reading.index) : ways;
  }

  initials(): number {
    const mayBeginOtherwise = this.#spelled ?? this.#digits ?? (this.#marks?.mayLead || this.#field.min < 0);
    return mayBeginOtherwise ? ANY_INITIAL : DIGIT_INITIAL;
  }

  expected({ spelling }: Tolerance): string {
    const { name } = this.#field;
    return `${name === 'hour' ? 'an' : 'a'} ${name}${!spelling && this.#count > 1 ? ` of ${this.#count} digits` : ''}`;
  }

  /** Reads the number without any marks. */
  readBare(reading: DateReading): boolean {
    const field = this.#field;
    const start = reading.index;
    const length = this.#readNumerals(reading) || (field.min < 0 ? this.#readNegative(reading) : 0);
    if (!length || (!reading.tolerance.spelling && !this.#isAsWritten(reading, start, length))) return false;
    if (length > 0 && length < this.#fewestDigits && length !== 2) return false;
    const { value } = reading;
    if ((value < field.min || value > field.max) && !this.#carriesOver(reading)) {
      reading.problem = `The ${field.name} must be from ${field.min} to ${field.max}`;
      return false;
    }
    if (this.#shortYear) return this.#takeYear(reading, length);
    reading.value = slotValue(field, value, reading);
    return true;
  }

  /** Reads a number into `value`, and gives its count of digits, which is 0 if there is none. */
  #readNumerals(reading: DateReading): number {
    if (this.slot === MILLISECOND) return this.#readFraction(reading);
    if (this.#spelled && reading.take(this.#spelled.matches(reading.text, reading.index, reading.tolerance, 1)[0]))
      return SPELLED;
    return readDigits(reading, this.#digits, this.#run ? this.#digitsLeftInRun(reading) : this.#mostDigits);
  }

  #digitsLeftInRun(reading: DateReading): number {
    const start = reading.index;
    const left = skipDigits(reading, this.#digits, this.#run!.longest) - this.#run!.digitsAfter;
    reading.index = start;
    return left > 0 ? left : this.#mostDigits;
  }

  #readFraction(reading: DateReading): number {
    const count = readDigits(reading, this.#digits, Math.min(this.#mostDigits, 3));
    const millis = reading.value * FRACTION_SCALES[count]!;
    const finer = skipDigits(reading, this.#digits, this.#mostDigits - count);
    reading.value = millis;
    return count + finer;
  }

  #readNegative(reading: DateReading): number {
    const { text, index } = reading;
    const sign = [this.#minus, '-', '−'].find((each) => hasAt(text, index, each));
    // A hyphen straight after a number or a name separates two fields, and is no sign.
    if (!sign || ENDS_IN_FIELD.test(text.slice(Math.max(0, index - 2), index))) return 0;
    reading.index += sign.length;
    const length = this.#readNumerals(reading);
    reading.value = -reading.value;
    return length;
  }

  #isAsWritten({ text, index, value }: DateReading, start: number, length: number): boolean {
    if (this.slot === MILLISECOND) return length === this.#count;
    const written = this.#write(value);
    return written.length === index - start && hasAt(text, start, written);
  }

  #carriesOver({ settings, value }: DateReading): boolean {
    return settings.options.rollsOver && this.#field.max !== LAST_YEAR && value < TOO_LARGE;
  }

  #takeYear(reading: DateReading, length: number): boolean {
    if (this.#needsTwoOrFour && length > 0 && length !== 2 && length !== 4 && !reading.settings.options.rollsOver) {
      reading.problem = 'The year must have two digits or four';
      return false;
    }
    const isShort = length === 2 && reading.value >= 0 && (this.#count === 2 || reading.tolerance.spelling);
    reading.shortYears = isShort ? reading.shortYears | this.#shortYear : reading.shortYears & ~this.#shortYear;
    return true;
  }
}
