import { toFormattedValue, type FormattedValue } from '../../core/parts.js';
import type { NumberInput } from '../decimal/decimal.js';
import { RANGE_OPERANDS } from '../plural/plural-ranges.js';
import type { PluralOperands } from '../plural/plural-select.js';
import { shownOperands } from '../write/plan-writer.js';
import type { NumberRangePart, RangeIdentityResult } from './range-types.js';
import { shownDecimal, type RangeWriter } from './range-writer.js';

/**
 * What a {@link LocalizedNumberRangeFormatter} returns: the text and its parts. {@link PluralRules.select} takes one.
 *
 * @example
 * ```ts
 * const range = NumberRangeFormatter.forSkeleton('precision-integer').locale('en').formatRange(4.9, 5.1);
 * range.toString(); // "~5"
 * range.getIdentityResult(); // "equal-after-rounding"
 * ```
 */
export class FormattedNumberRange implements FormattedValue<NumberRangePart> {
  /** The formatted range. */
  readonly text: string;
  readonly #writer: RangeWriter;
  readonly #first: NumberInput;
  readonly #second: NumberInput;

  /** @internal */
  constructor(writer: RangeWriter, first: NumberInput, second: NumberInput) {
    this.text = writer.format(first, second);
    this.#writer = writer;
    this.#first = first;
    this.#second = second;
  }

  /** The pieces of the text, with their offsets. */
  get parts(): FormattedValue<NumberRangePart>['parts'] {
    return toFormattedValue(this.#writer.formatToParts(this.#first, this.#second)).parts;
  }

  /** Whether the two numbers were equal, became equal by rounding, or differ. */
  getIdentityResult(): RangeIdentityResult {
    return this.#writer.identity(this.#first, this.#second);
  }

  /** The first number after scaling and rounding, as a decimal string. It must be finite. */
  getFirstBigDecimal(): string {
    return shownDecimal(this.#writer.round(this.#first, this.#second)[0]);
  }

  /** The second number after scaling and rounding, as a decimal string. It must be finite. */
  getSecondBigDecimal(): string {
    return shownDecimal(this.#writer.round(this.#first, this.#second)[1]);
  }

  /** Returns {@link text}. */
  toString(): string {
    return this.text;
  }

  /** @internal */
  [RANGE_OPERANDS](): [first: PluralOperands, second: PluralOperands] {
    const [first, second] = this.#writer.round(this.#first, this.#second);
    return [shownOperands(first), shownOperands(second)];
  }
}
