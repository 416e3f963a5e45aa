// Chooses and writes the wording of relative times.
import { checkOneOf, illegal } from '../core/arguments.js';
import { capitalize } from '../core/capitalization.js';
import { pushLiteral, type FormatPart } from '../core/parts.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { decimalText, toDecimal, type NumberInput } from '../number/decimal/decimal.js';
import { localePluralRules, pluralIndex, type PluralRule } from '../number/plural/plural-select.js';
import type { NumberWriter } from '../number/write/number-writer.js';
import { NEAR_DIRECTIONS, unitWording, type Phrase, type RelativeStyle, type UnitWording } from './relative-data.js';
import { AbsoluteUnit, Direction, RelativeDateTimeUnit, RelativeUnit } from './relative-enums.js';

/**
 * A piece of a relative time. As in `Intl`, the pieces of the number say what it counts.
 *
 * @example
 * ```ts
 * RelativeDateTimeFormatter.getInstance('en').formatToParts(3, NEXT, DAYS)[1].unit; // "day"
 * ```
 */
export interface RelativeTimePart extends FormatPart {
  unit?: RelativeDateTimeUnit;
}

/** Words alone, or `null` where the locale has none, or a phrase with its number. */
export type Choice = string | null | { phrase: Phrase; quantity: NumberInput; unit: RelativeDateTimeUnit };

interface Unit extends UnitWording {
  readonly name: RelativeDateTimeUnit;
}

/** An offset this close to a whole number counts as that number, as in ICU. */
const WHOLE_TOLERANCE_PERCENT = 0.5;

export class RelativeWriter {
  readonly #locale: ResolvedLocale;
  readonly #style: RelativeStyle;
  readonly #numbers: NumberWriter;
  readonly #isCapitalized: boolean;
  readonly #rules: readonly PluralRule[];
  // By the caller's value, so that a unit is checked only the first time.
  readonly #relativeUnits = new Map<unknown, Unit>();
  readonly #offsetUnits = new Map<unknown, Unit>();

  constructor(locale: ResolvedLocale, style: RelativeStyle, numbers: NumberWriter, isCapitalized: boolean) {
    this.#locale = locale;
    this.#style = style;
    this.#numbers = numbers;
    this.#isCapitalized = isCapitalized;
    this.#rules = localePluralRules(locale);
  }

  /** Tells the three overloads of `format` apart. */
  choose(first: unknown, second: unknown, third: unknown): Choice {
    if (third !== undefined) return this.#quantity(first as NumberInput, second, third);
    const isNamed = typeof first === 'string' && /^[a-z]/i.test(first);
    return isNamed ? this.#named(first, second) : this.#nearest(first as NumberInput, second);
  }

  numeric(offset: NumberInput, unit: unknown): Choice {
    const wording = this.#offsetUnit(unit);
    if (typeof offset === 'number' && Number.isFinite(offset)) {
      return this.#phrase(wording, Math.abs(offset), offset < 0 || Object.is(offset, -0));
    }
    const value = toDecimal(offset);
    return this.#phrase(wording, decimalText({ ...value, negative: false }), value.negative);
  }

  text(choice: Choice): string | null {
    if (choice === null) return null;
    if (typeof choice === 'string') return this.#inContext(choice);
    const { phrase } = choice;
    const after = phrase[1];
    return this.#inContext(after === undefined ? phrase[0] : phrase[0] + this.#numbers.format(choice.quantity) + after);
  }

  parts(choice: Choice): RelativeTimePart[] | null {
    if (choice === null) return null;
    const parts: RelativeTimePart[] = [];
    pushLiteral(parts, typeof choice === 'string' ? choice : choice.phrase[0]);
    if (typeof choice !== 'string' && choice.phrase[1] !== undefined) {
      for (const part of this.#numbers.formatToParts(choice.quantity)) {
        if (part.type === 'literal') pushLiteral(parts, part.value);
        else parts.push({ ...part, unit: choice.unit });
      }
      pushLiteral(parts, choice.phrase[1]);
    }
    if (parts[0]) parts[0].value = this.#inContext(parts[0].value);
    return parts;
  }

  #quantity(quantity: NumberInput, direction: unknown, unit: unknown): Choice {
    if (direction !== 'next' && direction !== 'last')
      throw illegal('direction', direction, 'last or next with a quantity');
    let wording = this.#relativeUnits.get(unit);
    if (!wording) {
      wording = this.#offsetUnit(checkOneOf(unit, RelativeUnit, 'unit').slice(0, -1));
      this.#relativeUnits.set(unit, wording);
    }
    // `toDecimal` throws for NaN and the infinities, which a custom number format would write.
    if (!Number.isFinite(quantity)) toDecimal(quantity);
    return this.#phrase(wording, quantity, direction === 'last');
  }

  #named(direction: string, unit: unknown): Choice {
    const which = checkOneOf(direction, Direction, 'direction');
    if (checkOneOf(unit, AbsoluteUnit, 'unit') !== 'now') return this.#offsetUnit(unit).words[which] ?? null;
    if (which !== 'plain') throw illegal('direction', direction, 'plain with the unit now');
    return this.#offsetUnit('second').words.this ?? null;
  }

  /** Words where the locale has them, and otherwise a number. */
  #nearest(offset: NumberInput, unit: unknown): Choice {
    const numeric = this.numeric(offset, unit);
    const percent = Math.floor(Math.abs(Number(offset)) * 100 + WHOLE_TOLERANCE_PERCENT);
    if (percent > 200 || percent % 100) return numeric;
    const whole = (Math.sign(Number(offset)) * percent) / 100;
    return this.#offsetUnit(unit).words[NEAR_DIRECTIONS[whole + 2]!] ?? numeric;
  }

  #offsetUnit(unit: unknown): Unit {
    let wording = this.#offsetUnits.get(unit);
    if (!wording) {
      const name = checkOneOf(unit, RelativeDateTimeUnit, 'unit');
      wording = { name, ...unitWording(this.#locale, this.#style, name) };
      this.#offsetUnits.set(unit, wording);
    }
    return wording;
  }

  #phrase({ name, past, future }: Unit, quantity: NumberInput, isPast: boolean): Choice {
    const phrase = (isPast ? past : future)[pluralIndex(this.#rules, this.#numbers.operands(quantity))]!;
    return { phrase, quantity, unit: name };
  }

  #inContext(text: string): string {
    return this.#isCapitalized ? capitalize(text, this.#locale.language) : text;
  }
}
