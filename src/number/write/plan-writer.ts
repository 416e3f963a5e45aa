// Writes numbers as a plan says. A number is rounded, and its digits go into a frame that was made at its first use.
import { joinParts, type FormatPart } from '../../core/parts.js';
import { isNonFinite, type NumberInput } from '../decimal/decimal.js';
import type { RoundedNumber, Rounding } from '../decimal/rounded-number.js';
import {
  integerOperands,
  localePluralRules,
  pluralIndex,
  roundedOperands,
  type PluralOperands,
  type PluralRule,
} from '../plural/plural-select.js';
import { usesSpecial, type Sign } from './affix.js';
import { digitParts, writeDigits } from './digits.js';
import { framedParts, makeFrame, type Frame } from './frame.js';
import type { ChosenAffixes, NumberPlan, SignDisplay } from './number-plan.js';
import type { NumberWriter } from './number-writer.js';
import { compileRounding } from './plan-rounding.js';

/** A value as it will be shown: rounded, or else NaN or an infinity. */
export type Shown = RoundedNumber | number;

const SIGNS: readonly Sign[] = ['', '-', '+'];

/** A place in `SIGNS`. */
function signIndex(display: SignDisplay, isNegative: boolean, isZero: boolean): number {
  if (display === 'never' || (isZero && display !== 'auto' && display !== 'always')) return 0;
  return isNegative ? 1 : display === 'always' || display === 'except-zero' ? 2 : 0;
}

function isZero({ integer, fraction }: RoundedNumber): boolean {
  return integer < '1' && !/[1-9]/.test(integer + fraction);
}

export function shownOperands(shown: Shown): PluralOperands {
  return typeof shown === 'number' ? integerOperands(NaN) : roundedOperands(shown);
}

export class PlanWriter implements NumberWriter {
  readonly plan: NumberPlan;
  readonly #rounding: Rounding;
  /** ICU inflects the unit of a compact number for the number as it would be shown in full. */
  readonly #roundingInFull: Rounding | undefined;
  /** Empty unless something in a frame is inflected. */
  readonly #rules: readonly PluralRule[];
  readonly #frames: (Frame | undefined)[] = [];
  readonly #chosenFrames = new Map<ChosenAffixes, (Frame | undefined)[]>();

  constructor(plan: NumberPlan) {
    const { wrap, chooseAffixes, affixes, symbols } = plan;
    const mode = plan.mode === 'unnecessary' ? 'half-even' : plan.mode;
    this.plan = plan;
    this.#rounding = compileRounding(plan);
    this.#roundingInFull = wrap && chooseAffixes && compileRounding({ ...plan, notation: undefined, mode });
    this.#rules = wrap || usesSpecial(affixes, '¤¤¤') ? localePluralRules(symbols.locale) : [];
  }

  format(value: NumberInput): string {
    const shown = this.round(value);
    const frame = this.frameFor(value, shown);
    if (!this.fitsFrame(shown)) return joinParts(framedParts(this.plan, frame, this.numberParts(shown)));
    return frame.after ? frame.textBefore + this.numberText(shown) + frame.textAfter : frame.textBefore;
  }

  formatToParts(value: NumberInput): FormatPart[] {
    const shown = this.round(value);
    return framedParts(this.plan, this.frameFor(value, shown), this.numberParts(shown));
  }

  readonly operands = (value: NumberInput): PluralOperands => shownOperands(this.round(value));

  round(value: NumberInput): Shown {
    if (!isNonFinite(value)) return this.#rounding(value);
    return this.plan.multiplier.negative ? -value : value;
  }

  frameFor(value: NumberInput, shown: Shown): Frame {
    const { plan } = this;
    const rules = this.#rules;
    let chosen: ChosenAffixes | undefined;
    let rule = rules.length;
    let sign: number;
    if (typeof shown === 'number') sign = signIndex(plan.sign, shown < 0, Number.isNaN(shown));
    else {
      sign = plan.sign === 'auto' ? +shown.negative : signIndex(plan.sign, shown.negative, isZero(shown));
      chosen = plan.chooseAffixes?.(shown);
      if (rule) rule = pluralIndex(rules, roundedOperands(this.#roundingInFull?.(value) ?? shown));
    }
    let frames = chosen ? this.#chosenFrames.get(chosen) : this.#frames;
    if (!frames) this.#chosenFrames.set(chosen!, (frames = []));
    const place = SIGNS.length * rule + sign;
    return (frames[place] ??= makeFrame(plan, chosen ?? plan.affixes, SIGNS[sign]!, rules[rule]?.[0] ?? 'other'));
  }

  /** Whether the number is all its digits and starts and ends with one, so that the ready text of a frame fits it. */
  fitsFrame(shown: Shown): shown is RoundedNumber {
    if (typeof shown === 'number') return false;
    const { padding, alwaysDecimal, maxInteger } = this.plan;
    const { length } = shown.integer;
    return length > 0 && length <= maxInteger && !padding && !alwaysDecimal;
  }

  /** For a number that fits its frame. */
  numberText(rounded: RoundedNumber): string {
    const { layout, notation } = this.plan;
    const digits = writeDigits(rounded, layout);
    return notation?.exponentParts ? digits + joinParts(notation.exponentParts(rounded.exponent)) : digits;
  }

  /** The digits with their separators and exponent, or the symbol in their place. */
  numberParts(shown: Shown): FormatPart[] {
    const { symbols, layout, alwaysDecimal, notation, minInteger, maxInteger } = this.plan;
    if (typeof shown === 'number') {
      const type = Number.isNaN(shown) ? 'nan' : 'infinity';
      return [{ type, value: symbols[type] }];
    }
    let { integer } = shown;
    if (integer.length > maxInteger && integer !== '0') {
      const lowDigits = integer.slice(integer.length - maxInteger);
      integer = lowDigits.replace(/^0+/, '').padStart(minInteger, '0');
    }
    if (!integer && !shown.fraction && !alwaysDecimal) integer = '0';
    const parts = digitParts(integer === shown.integer ? shown : { ...shown, integer }, layout);
    if (alwaysDecimal && !shown.fraction) parts.push({ type: 'decimal', value: layout.decimal });
    if (notation?.exponentParts) parts.push(...notation.exponentParts(shown.exponent));
    return parts;
  }
}
