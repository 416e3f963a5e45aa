import { toFormattedValue, type FormattedValue } from '../core/parts.js';
import type { NumberInput } from './decimal/decimal.js';
import { OPERANDS, type PluralOperands } from './plural/plural-select.js';
import type { NumberWriter } from './write/number-writer.js';

/**
 * What a {@link LocalizedNumberFormatter} returns: the text and its parts. {@link PluralRules.select} takes one, and
 * then goes by the digits that are shown.
 *
 * @example
 * ```ts
 * const one = NumberFormatter.forSkeleton('.0').locale('en').format(1);
 * one.toString(); // "1.0"
 * PluralRules.forLocale('en').select(one); // "other"
 * ```
 */
export class FormattedNumber implements FormattedValue {
  /** The formatted number. */
  readonly text: string;
  readonly #writer: NumberWriter;
  readonly #value: NumberInput;

  /** @internal */
  constructor(writer: NumberWriter, value: NumberInput) {
    this.text = writer.format(value);
    this.#writer = writer;
    this.#value = value;
  }

  /** The pieces of the text, with their offsets. */
  get parts(): FormattedValue['parts'] {
    return toFormattedValue(this.#writer.formatToParts(this.#value)).parts;
  }

  /** Returns {@link text}. */
  toString(): string {
    return this.text;
  }

  /** @internal */
  [OPERANDS](): PluralOperands {
    return this.#writer.operands(this.#value);
  }
}
