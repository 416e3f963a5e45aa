// Chooses and writes the wording of relative times.
import { checkOneOf, illegal } from '../core/arguments.js';
import { capitalize } from '../core/capitalization.js';
import { pushLiteral, type FormatPart } from '../core/parts.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { decimalText, toDecimal, type NumberInput } from '../number/decimal/decimal.js';
import { localePluralRules, pluralIndex } from '../number/plural/plural-select.js';
import { wholePluralIndex, wholePlurals } from '../number/plural/whole-plurals.js';
import type { NumberWriter } from '../number/write/number-writer.js';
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

/** Words alone, or `null` where the locale has none, or a phrase with its number. */
export type Choice = string | null | { phrase: Phrase; quantity: NumberInput; unit: RelativeDateTimeUnit };

const DIRECTIONS: readonly unknown[] = /* @__PURE__ */ Object.values(Direction);

/** An offset this close to a whole number counts as that number, as in ICU. */
const WHOLE_TOLERANCE_PERCENT = 0.5;

export interface RelativeWriter {
  /** Tells the three overloads of `format` apart. */
  choose(first: unknown, second: unknown, third: unknown): Choice;
  numeric(offset: NumberInput, unit: unknown): Choice;
  text(choice: Choice): string | null;
  parts(choice: Choice): RelativeTimePart[] | null;
}

/** Not a class, since under React Native's Babel preset its private members would take most of a call's time. */
export function relativeWriter(
  locale: ResolvedLocale,
  style: RelativeStyle,
  numbers: NumberWriter,
  isCapitalized: boolean,
): RelativeWriter {
  const rules = localePluralRules(locale);
  const wholes = wholePlurals(rules);
  // By the caller's value, so that a unit is checked only the first time.
  const relativeUnits = new Map<unknown, UnitWording>();
  const absoluteUnits = new Map<unknown, UnitWording>();
  const offsetUnits = new Map<unknown, UnitWording>();

  function choose(first: unknown, second: unknown, third: unknown): Choice {
    if (third !== undefined) return withQuantity(first as NumberInput, second, third);
    const place = DIRECTIONS.indexOf(first);
    return place < 0 ? nearest(first as NumberInput, second) : named(place, second);
  }

  function numeric(offset: NumberInput, given: unknown): Choice {
    const unit = wordingOf(offsetUnits, RelativeDateTimeUnit, given);
    if (Number.isFinite(offset)) {
      return phraseFor(unit, Math.abs(offset as number), (offset as number) < 0 || Object.is(offset, -0));
    }
    const value = toDecimal(offset);
    return phraseFor(unit, decimalText({ ...value, negative: false }), value.negative);
  }

  function toText(choice: Choice): string | null {
    if (choice === null) return null;
    if (typeof choice === 'string') return inContext(choice);
    const { phrase } = choice;
    const after = phrase[1];
    return inContext(after === undefined ? phrase[0] : phrase[0] + numbers.format(choice.quantity) + after);
  }

  function toParts(choice: Choice): RelativeTimePart[] | null {
    if (choice === null) return null;
    const parts: RelativeTimePart[] = [];
    pushLiteral(parts, typeof choice === 'string' ? choice : choice.phrase[0]);
    if (typeof choice !== 'string' && choice.phrase[1] !== undefined) {
      for (const { type, value } of numbers.formatToParts(choice.quantity)) {
        if (type === 'literal') pushLiteral(parts, value);
        else parts.push({ type, value, unit: choice.unit });
      }
      pushLiteral(parts, choice.phrase[1]);
    }
    if (parts[0]) parts[0].value = inContext(parts[0].value);
    return parts;
  }

  function withQuantity(quantity: NumberInput, direction: unknown, given: unknown): Choice {
    if (direction !== 'next' && direction !== 'last')
      throw illegal('direction', direction, 'last or next with a quantity');
    const unit = wordingOf(relativeUnits, RelativeUnit, given);
    // `toDecimal` throws for NaN and the infinities, which a custom number format would write.
    if (!Number.isFinite(quantity)) toDecimal(quantity);
    return phraseFor(unit, quantity, direction === 'last');
  }

  /** `place` is that of the direction. */
  function named(place: number, given: unknown): Choice {
    const { words } = wordingOf(absoluteUnits, AbsoluteUnit, given);
    if (given !== 'now') return words[place] || null;
    if (place !== NAME) throw illegal('direction', DIRECTIONS[place], 'plain with the unit now');
    return words[PRESENT] || null;
  }

  /** Words where the locale has them, and otherwise a number. */
  function nearest(offset: NumberInput, given: unknown): Choice {
    if (typeof offset === 'string' && /^[a-z]/i.test(offset)) checkOneOf(offset, Direction, 'direction');
    const { words } = wordingOf(offsetUnits, RelativeDateTimeUnit, given);
    // `toDecimal` throws for what is no number.
    if (!Number.isFinite(offset)) toDecimal(offset);
    const value = Number(offset);
    const percent = Math.floor(Math.abs(value) * 100 + WHOLE_TOLERANCE_PERCENT);
    const isNear = percent === 0 || percent === 100 || percent === 200;
    return (isNear && words[PRESENT + Math.round(value)]) || numeric(offset, given);
  }

  function wordingOf(
    known: Map<unknown, UnitWording>,
    allowed: Readonly<Record<string, string>>,
    given: unknown,
  ): UnitWording {
    let unit = known.get(given);
    if (!unit) {
      const name = checkOneOf(given, allowed, 'unit').replace(/s$/, '').replace('now', 'second');
      known.set(given, (unit = unitWording(locale, style, name as RelativeDateTimeUnit)));
    }
    return unit;
  }

  function phraseFor({ unit, past, future }: UnitWording, quantity: NumberInput, isPast: boolean): Choice {
    const operands = numbers.operands(quantity);
    // The table is for numbers that show no fraction digits and no exponent.
    let rule = operands[2] || operands[6] ? -1 : wholePluralIndex(wholes, operands[0]);
    if (rule < 0) rule = pluralIndex(rules, operands);
    return { phrase: (isPast ? past : future)[rule]!, quantity, unit };
  }

  function inContext(text: string): string {
    return isCapitalized ? capitalize(text, locale.language) : text;
  }

  return { choose, numeric, text: toText, parts: toParts };
}
