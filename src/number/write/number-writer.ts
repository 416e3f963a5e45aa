import type { FormatPart } from '../../core/parts.js';
import type { NumberInput } from '../decimal/decimal.js';
import type { PluralOperands } from '../plural/plural-select.js';

/** A compiled number format, without the public class around it. */
export interface NumberWriter {
  format(value: NumberInput): string;
  formatToParts(value: NumberInput): FormatPart[];
  /** The plural operands of the number as `format` writes it. */
  operands(value: NumberInput): PluralOperands;
}
