// Writes the number of a relative time.
import { illegal } from '../core/arguments.js';
import { Format } from '../core/format.js';
import type { FormatPart } from '../core/parts.js';
import type { Digits } from '../locale/numbering-system.js';
import type { NumberInput } from '../number/decimal/decimal.js';
import type { RoundedNumber } from '../number/decimal/rounded-number.js';
import type { NumberFormat } from '../number/number-format.js';
import { digitOperands, integerOperands, OPERANDS, type PluralOperands } from '../number/plural/plural-select.js';
import { digitParts, integerParts, pushField, writeDigits, writeInteger } from '../number/write/digits.js';
import { isCount, roundPlain } from '../number/write/plain-writer.js';

/** A quantity is rounded once, and then both chooses the phrase and is written. */
export interface QuantityWriter<Rounded = unknown> {
  round(value: NumberInput): Rounded;
  operands(value: Rounded): PluralOperands;
  format(value: Rounded): string;
  formatToParts(value: Rounded): FormatPart[];
}

/** A positive whole number needs no rounding, and stays a number. */
type Plain = number | RoundedNumber;

const THOUSANDTHS = { places: 3, unitsInOne: 1000, power: 0, toUnits: 1000 };

/** A locale's decimal style from the part `basics` alone, so that a small bundle can do without patterns and plans. */
export class BasicWriter implements QuantityWriter<Plain> {
  constructor(private readonly layout: Digits) {}

  round(value: NumberInput): Plain {
    return isCount(value, 0) ? (value as number) : roundPlain(value, THOUSANDTHS);
  }

  operands(value: Plain): PluralOperands {
    return typeof value === 'number' ? integerOperands(value) : digitOperands(value.integer, value.fraction);
  }

  format(value: Plain): string {
    const { layout } = this;
    if (typeof value === 'number') return writeInteger(`${value}`, layout);
    return (value.negative ? layout.minus : '') + writeDigits(value, layout);
  }

  formatToParts(value: Plain): FormatPart[] {
    const { layout } = this;
    if (typeof value === 'number') return integerParts(`${value}`, layout);
    const parts: FormatPart[] = [];
    if (value.negative) pushField(parts, 'minusSign', layout.minus);
    return [...parts, ...digitParts(value, layout)];
  }
}

/** A caller's number format does its own rounding. */
export function customWriter(format: NumberFormat): QuantityWriter<NumberInput> {
  // NumberFormat is known by its shape, since naming the class would put it into every bundle.
  if (!(format instanceof Format && OPERANDS in format))
    throw illegal('number format', format, 'a NumberFormat or null');
  return {
    round: (value) => value,
    operands: (value) => format[OPERANDS](value),
    format: (value) => format.format(value),
    formatToParts: (value) => format.formatToParts(value),
  };
}
