// Chooses and writes the wording of relative times.
import { checkOneOf, illegal } from '../core/arguments.js';
import { capitalize } from '../core/capitalization.js';
import { pushLiteral, type FormatPart } from '../core/parts.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { decimalText, toDecimal, type NumberInput } from '../number/decimal/decimal.js';
import { localePluralRules, pluralIndex, type PluralRule } from '../number/plural/plural-select.js';
import { wholePluralIndex, wholePlurals, type WholePlurals } from '../number/plural/whole-plurals.js';
import type { QuantityWriter } from './quantity-writer.js';
import { NAME, PRESENT, unitWording, type Phrase, type RelativeStyle, type UnitWording } from './relative-data.js';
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

/** Words alone, or `null` where the locale has none, or a phrase with its rounded quantity. */
export type Choice = string | null | { phrase: Phrase; quantity: unknown; unit: RelativeDateTimeUnit };

const DIRECTIONS: readonly unknown[] = /* @__PURE__ */ Object.values(Direction);

/** An offset this close to a whole number counts as that number, as in ICU. */
const WHOLE_TOLERANCE_PERCENT = 0.5;

/** Its members are not `#private`, which under React Native's Babel preset would take most of a call's time. */
export class RelativeWriter {
  private readonly rules: readonly PluralRule[];
  private readonly wholes: WholePlurals;
  // By the caller's value, so that a unit is checked only the first time.
  private readonly relativeUnits = new Map<unknown, UnitWording>();
  private readonly absoluteUnits = new Map<unknown, UnitWording>();
  private readonly offsetUnits = new Map<unknown, UnitWording>();

  constructor(
    private readonly locale: ResolvedLocale,
    private readonly style: RelativeStyle,
    private readonly numbers: QuantityWriter,
    private readonly isCapitalized: boolean,
  ) {
    this.rules = localePluralRules(locale);
    this.wholes = wholePlurals(this.rules);
  }

  /** Tells the three overloads of `format` apart. */
  choose(first: unknown, second: unknown, third: unknown): Choice {
    if (third !== undefined) return this.withQuantity(first as NumberInput, second, third);
    const place = DIRECTIONS.indexOf(first);
    return place < 0 ? this.nearest(first as NumberInput, second) : this.named(place, second);
  }

  numeric(offset: NumberInput, given: unknown): Choice {
    const unit = this.wording(this.offsetUnits, RelativeDateTimeUnit, given);
    if (Number.isFinite(offset)) {
      return this.phrase(unit, Math.abs(offset as number), (offset as number) < 0 || Object.is(offset, -0));
    }
    const value = toDecimal(offset);
    return this.phrase(unit, decimalText({ ...value, negative: false }), value.negative);
  }

  text(choice: Choice): string | null {
    if (choice === null) return null;
    if (typeof choice === 'string') return this.inContext(choice);
    const { phrase } = choice;
    const after = phrase[1];
    return this.inContext(after === undefined ? phrase[0] : phrase[0] + this.numbers.format(choice.quantity) + after);
  }

  parts(choice: Choice): RelativeTimePart[] | null {
    if (choice === null) return null;
    const parts: RelativeTimePart[] = [];
    pushLiteral(parts, typeof choice === 'string' ? choice : choice.phrase[0]);
    if (typeof choice !== 'string' && choice.phrase[1] !== undefined) {
      for (const { type, value } of this.numbers.formatToParts(choice.quantity)) {
        if (type === 'literal') pushLiteral(parts, value);
        else parts.push({ type, value, unit: choice.unit });
      }
      pushLiteral(parts, choice.phrase[1]);
    }
    if (parts[0]) parts[0].value = this.inContext(parts[0].value);
    return parts;
  }

  private withQuantity(quantity: NumberInput, direction: unknown, given: unknown): Choice {
    if (direction !== 'next' && direction !== 'last')
      throw illegal('direction', direction, 'last or next with a quantity');
    const unit = this.wording(this.relativeUnits, RelativeUnit, given);
    // `toDecimal` throws for NaN and the infinities, which a custom number format would write.
    if (!Number.isFinite(quantity)) toDecimal(quantity);
    return this.phrase(unit, quantity, direction === 'last');
  }

  /** `place` is that of the direction. */
  private named(place: number, given: unknown): Choice {
    const { words } = this.wording(this.absoluteUnits, AbsoluteUnit, given);
    if (given !== 'now') return words[place] || null;
    if (place !== NAME) throw illegal('direction', DIRECTIONS[place], 'plain with the unit now');
    return words[PRESENT] || null;
  }

  /** Words where the locale has them, and otherwise a number. */
  private nearest(offset: NumberInput, given: unknown): Choice {
    if (typeof offset === 'string' && /^[a-z]/i.test(offset)) checkOneOf(offset, Direction, 'direction');
    const { words } = this.wording(this.offsetUnits, RelativeDateTimeUnit, given);
    // `toDecimal` throws for what is no number.
    if (!Number.isFinite(offset)) toDecimal(offset);
    const value = Number(offset);
    const percent = Math.floor(Math.abs(value) * 100 + WHOLE_TOLERANCE_PERCENT);
    const isNear = percent === 0 || percent === 100 || percent === 200;
    return (isNear && words[PRESENT + Math.round(value)]) || this.numeric(offset, given);
  }

  private wording(
    known: Map<unknown, UnitWording>,
    allowed: Readonly<Record<string, string>>,
    given: unknown,
  ): UnitWording {
    let unit = known.get(given);
    if (!unit) {
      const name = checkOneOf(given, allowed, 'unit').replace(/s$/, '').replace('now', 'second');
      known.set(given, (unit = unitWording(this.locale, this.style, name as RelativeDateTimeUnit)));
    }
    return unit;
  }

  private phrase({ unit, past, future }: UnitWording, value: NumberInput, isPast: boolean): Choice {
    const quantity = this.numbers.round(value);
    const operands = this.numbers.operands(quantity);
    // The table is for numbers that show no fraction digits and no exponent.
    let rule = operands[2] || operands[6] ? -1 : wholePluralIndex(this.wholes, operands[0]);
    if (rule < 0) rule = pluralIndex(this.rules, operands);
    return { phrase: (isPast ? past : future)[rule]!, quantity, unit };
  }

  private inContext(text: string): string {
    return this.isCapitalized ? capitalize(text, this.locale.language) : text;
  }
}
