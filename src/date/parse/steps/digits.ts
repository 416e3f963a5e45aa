import { digitValue } from '../../../number/parse/loose-text.js';
import type { DateReading } from '../reading.js';

/** More than any field can hold, and few enough to stay exact. */
export const TOO_LARGE = 1e10;

/** Reads decimal digits: the format's own, or when tolerant those of any script. */
export class DigitReader {
  readonly #own: ReadonlyMap<number, number>;
  readonly #takesAscii: boolean;
  readonly #takesAny: boolean;

  constructor(digits: readonly string[] | undefined, takesAny: boolean) {
    this.#own = new Map(digits?.map((digit, value) => [digit.codePointAt(0)!, value]));
    this.#takesAscii = takesAny || !digits;
    this.#takesAny = takesAny;
  }

  /** Reads up to `most` digits into `value`, and gives their number. It stops early once the value is too large. */
  read(reading: DateReading, most: number): number {
    const { text } = reading;
    let { index } = reading;
    let count = 0;
    let value = 0;
    for (; count < most && value < TOO_LARGE && index < text.length; count++) {
      const code = text.codePointAt(index)!;
      const digit = code < 0x80 ? (this.#takesAscii && code < 58 ? code - 48 : -1) : this.#otherDigit(code);
      if (digit < 0) break;
      value = value * 10 + digit;
      index += code > 0xffff ? 2 : 1;
    }
    reading.index = index;
    reading.value = value;
    return count;
  }

  /** Moves past a run of digits, and gives its length. */
  skip(reading: DateReading, most: number): number {
    let count = 0;
    while (count < most && this.read(reading, 1)) count++;
    return count;
  }

  #otherDigit(code: number): number {
    return this.#own.get(code) ?? (this.#takesAny ? digitValue(code) : -1);
  }
}
