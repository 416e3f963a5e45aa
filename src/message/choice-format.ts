import { checkBoolean, checkThis } from '../core/arguments.js';
import type { ParsePosition } from '../core/parse-position.js';
import { literalParts, type FormatPart } from '../core/parts.js';
import { ULocale } from '../locale/ulocale.js';
import { decimalText, toDecimal, type NumberInput } from '../number/decimal/decimal.js';
import { NumberFormat } from '../number/number-format.js';
import { GIVES_MESSAGE } from './message-settings.js';
import { choicePattern, limitOf, matchChoice, neighbour, toChoices, type Choice } from './read/choices.js';
import { readText } from './read/read-text.js';
import { parseBranches } from './syntax/parser.js';
import { choiceIndex } from './write/branches.js';

/**
 * Chooses a text by the range that a number is in. For counts use a plural, since ranges cannot express the rules of
 * most languages.
 *
 * @example
 * ```ts
 * new ChoiceFormat('-∞#frost|0#cool|25<hot').format(25); // "cool"
 * new ChoiceFormat([1, 2, 3], ['gold', 'silver', 'bronze']).parse('silver'); // 2
 * ```
 */
export class ChoiceFormat extends NumberFormat {
  /** @internal */
  readonly [GIVES_MESSAGE] = true;
  readonly #pattern: string;
  readonly #choices: readonly Choice[];

  /** In a pattern, `1#text` applies from 1, `1<text` above 1, and `|` separates the cases. */
  constructor(pattern: string);
  /** Each text applies from its limit up to the next one. */
  constructor(limits: readonly number[], formats: readonly string[]);
  constructor(first: string | readonly number[], formats?: readonly string[]) {
    super();
    this.#pattern = typeof first === 'string' ? first : choicePattern(first, formats!);
    this.#choices = toChoices(this.#pattern, parseBranches(this.#pattern, 'choice').branches);
  }

  /** The least number above `value`, which makes a limit that leaves `value` out; or with `false` the one below. */
  static nextDouble(value: number, positive = true): number {
    return neighbour(value, checkBoolean(positive, 'positive'));
  }

  /** The greatest number below `value`. */
  static previousDouble(value: number): number {
    return neighbour(value, false);
  }

  /** The text of the number's range. NaN, and a number below all the limits, get the first. */
  format(value: NumberInput): string {
    checkThis(this);
    const number =
      typeof value === 'number' || typeof value === 'bigint' ? value : Number(decimalText(toDecimal(value)));
    return this.#choices[choiceIndex(this.#choices, number)]!.text;
  }

  /** The whole text as one `literal` part. */
  formatToParts(value: NumberInput): FormatPart[] {
    checkThis(this);
    return literalParts(this.format(value));
  }

  /** The limit of the case that is the whole text, or throws a {@link ParseError}. */
  override parse(text: string): number;
  /** The limit of the longest case at the position, which moves past it; or `null`. */
  override parse(text: string, position: ParsePosition): number | null;
  override parse(text: string, position?: ParsePosition): number | null {
    checkThis(this);
    return readText<number>(text, position, (start) => {
      const choice = matchChoice(this.#choices, text, start);
      return choice
        ? { value: limitOf(choice), end: start + choice.text.length }
        : { problem: 'Expected the text of one of the choices', end: start };
    });
  }

  /** The least number of each range. */
  getLimits(): number[] {
    return this.#choices.map(limitOf);
  }

  /** The text of each range. */
  getFormats(): string[] {
    return this.#choices.map(({ text }) => text);
  }

  /** The pattern as it was given, or one for the limits and texts. */
  toPattern(): string {
    return this.#pattern;
  }

  /** With another pattern. */
  withPattern(pattern: string): ChoiceFormat {
    return new ChoiceFormat(pattern);
  }

  /** With other limits and texts. */
  withChoices(limits: readonly number[], formats: readonly string[]): ChoiceFormat {
    return new ChoiceFormat(limits, formats);
  }

  /** The root locale, since no locale data is in use. */
  getLocale(): ULocale {
    return new ULocale('und');
  }

  /** Whether `other` has the same limits and texts. */
  equals(other: unknown): boolean {
    const summary = (format: ChoiceFormat): string => JSON.stringify([format.getLimits().join(), format.getFormats()]);
    return other instanceof ChoiceFormat && summary(other) === summary(this);
  }
}
