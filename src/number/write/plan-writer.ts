// Writes numbers as a plan says. A number is rounded, and its digits go into a frame that was made at its first use.
import { joinParts, type FormatPart } from '../../core/parts.js';
import { isNonFinite, type NumberInput } from '../decimal/decimal.js';
import { asText, isZero, type DigitRounding, type RoundedDigits } from '../decimal/rounded-digits.js';
import {
  integerOperands,
  localePluralRules,
  pluralIndex,
  roundedOperands,
  type PluralOperands,
  type PluralRule,
} from '../plural/plural-select.js';
import { usesSpecial, type Sign } from './affix.js';
import { digitParts, surrounded } from './digits.js';
import { framedParts, makeFrame, paddedText, type Frame } from './frame.js';
import { FramedText } from './framed-text.js';
import type { ChosenAffixes, Notation, NumberPlan, SignDisplay } from './number-plan.js';
import type { NumberWriter } from './number-writer.js';
import { digitRounding } from './plan-rounding.js';

/** A value as it will be shown: rounded, or else NaN or an infinity. */
export type Shown = RoundedDigits | number;

const SIGNS: readonly Sign[] = ['', '-', '+'];

/** The place in `SIGNS` for a positive number, a negative one, zero and negative zero. */
const SIGN_PLACES: Readonly<Record<SignDisplay, readonly number[]>> = {
  auto: [0, 1, 0, 1],
  always: [2, 1, 2, 1],
  never: [0, 0, 0, 0],
  'except-zero': [2, 1, 0, 0],
  negative: [0, 1, 0, 0],
};

function isAllDigits(shown: Shown, maxInteger: number): shown is RoundedDigits {
  return typeof shown !== 'number' && shown.width > 0 && shown.width <= maxInteger;
}

export function shownOperands(shown: Shown): PluralOperands {
  return typeof shown === 'number' ? integerOperands(NaN) : roundedOperands(asText(shown));
}

/** Its members are not `#private`, which under React Native's Babel preset would take half of a call's time. */
export class PlanWriter implements NumberWriter {
  readonly plan: NumberPlan;
  private readonly rounding: DigitRounding;
  /** ICU inflects the unit of a compact number for the number as it would be shown in full. */
  private readonly roundingInFull: DigitRounding | undefined;
  /** Empty unless something in a frame is inflected. */
  private readonly rules: readonly PluralRule[];
  // What each call reads of the plan. Plans come in many shapes, which makes reading them slow.
  private readonly framedText: FramedText;
  private readonly chooseAffixes: NumberPlan['chooseAffixes'];
  private readonly exponentText: Notation['exponentText'];
  private readonly signPlaces: readonly number[];
  /** The most integer digits that fit a frame. */
  private readonly maxFitting: number;
  private readonly frames: (Frame | undefined)[] = [];
  /** In most plans, only the sign decides a number's frame. */
  private readonly goesBySign: boolean;
  private readonly framesBySign: (Frame | undefined)[] = [undefined, undefined];
  private readonly chosenFrames = new Map<ChosenAffixes, (Frame | undefined)[]>();

  constructor(plan: NumberPlan) {
    const { wrap, chooseAffixes, affixes, symbols } = plan;
    const mode = plan.mode === 'unnecessary' ? 'half-even' : plan.mode;
    this.plan = plan;
    this.framedText = new FramedText(plan.layout);
    this.chooseAffixes = chooseAffixes;
    this.exponentText = plan.notation?.exponentText;
    this.signPlaces = SIGN_PLACES[plan.sign];
    this.maxFitting = plan.padding || plan.alwaysDecimal ? 0 : plan.maxInteger;
    this.rounding = digitRounding(plan);
    this.roundingInFull = wrap && chooseAffixes && digitRounding({ ...plan, notation: undefined, mode });
    this.rules = wrap || usesSpecial(affixes, '¤¤¤') ? localePluralRules(symbols.locale) : [];
    this.goesBySign = !chooseAffixes && !this.rules.length && this.signPlaces[1] === this.signPlaces[3];
  }

  format(value: NumberInput): string {
    const shown = this.round(value);
    const frame = this.frameFor(value, shown);
    if (!this.fitsFrame(shown)) return this.unfittingText(frame, shown);
    return frame.after ? this.textBetween(frame.textBefore, shown, frame.textAfter) : frame.textBefore;
  }

  formatToParts(value: NumberInput): FormatPart[] {
    const shown = this.round(value);
    const frame = this.frameFor(value, shown);
    const number = this.numberParts(shown);
    if (!frame.after || !this.fitsFrame(shown)) return framedParts(this.plan, frame, number);
    return surrounded(frame.before, number, frame.after);
  }

  readonly operands = (value: NumberInput): PluralOperands => shownOperands(this.round(value));

  round(value: NumberInput): Shown {
    if (!isNonFinite(value)) return this.rounding(value);
    return this.plan.multiplier.negative ? -value : value;
  }

  frameFor(value: NumberInput, shown: Shown): Frame {
    if (!this.goesBySign || typeof shown === 'number') return this.chooseFrame(value, shown);
    return (this.framesBySign[+shown.negative] ??= this.chooseFrame(value, shown));
  }

  private chooseFrame(value: NumberInput, shown: Shown): Frame {
    const { plan } = this;
    const rules = this.rules;
    const signs = this.signPlaces;
    let chosen: ChosenAffixes | undefined;
    let rule = rules.length;
    let sign: number;
    if (typeof shown === 'number') sign = signs[Number.isNaN(shown) ? 2 : +(shown < 0)]!;
    else {
      sign = signs[+shown.negative + (signs[1] !== signs[3] && isZero(shown) ? 2 : 0)]!;
      chosen = this.chooseAffixes?.(shown);
      if (rule) rule = pluralIndex(rules, shownOperands(this.roundingInFull?.(value) ?? shown));
    }
    let frames = chosen ? this.chosenFrames.get(chosen) : this.frames;
    if (!frames) this.chosenFrames.set(chosen!, (frames = []));
    const place = SIGNS.length * rule + sign;
    return (frames[place] ??= makeFrame(plan, chosen ?? plan.affixes, SIGNS[sign]!, rules[rule]?.[0] ?? 'other'));
  }

  /** Whether the number is all its digits and starts and ends with one, so that the ready text of a frame fits it. */
  fitsFrame(shown: Shown): shown is RoundedDigits {
    return isAllDigits(shown, this.maxFitting);
  }

  /** For a number that fits its frame. */
  textBetween(before: string, rounded: RoundedDigits, after: string): string {
    return this.framedText.write(
      before,
      rounded,
      this.exponentText ? this.exponentText(rounded.exponent) + after : after,
    );
  }

  private unfittingText(frame: Frame, shown: Shown): string {
    if (frame.fitsAll && frame.after) return frame.textBefore + joinParts(this.numberParts(shown)) + frame.textAfter;
    const { plan } = this;
    const { padding, alwaysDecimal, maxInteger } = plan;
    if (padding && !alwaysDecimal && frame.after && isAllDigits(shown, maxInteger)) {
      return paddedText(plan, frame, this.textBetween('', shown, ''), padding.width);
    }
    return joinParts(framedParts(plan, frame, this.numberParts(shown)));
  }

  /** The digits with their separators and exponent, or the symbol in their place. */
  numberParts(shown: Shown): FormatPart[] {
    const { symbols, layout, alwaysDecimal, notation, minInteger, maxInteger } = this.plan;
    if (typeof shown === 'number') {
      const type = Number.isNaN(shown) ? 'nan' : 'infinity';
      return [{ type, value: symbols[type] }];
    }
    const text = asText(shown);
    const { fraction, exponent } = text;
    let { integer } = text;
    if (integer.length > maxInteger && integer !== '0') {
      const lowDigits = integer.slice(integer.length - maxInteger);
      integer = lowDigits.replace(/^0+/, '').padStart(minInteger, '0');
    }
    if (!integer && !fraction && !alwaysDecimal) integer = '0';
    const parts = digitParts(integer === text.integer ? text : { ...text, integer }, layout);
    if (alwaysDecimal && !fraction) parts.push({ type: 'decimal', value: layout.decimal });
    if (notation?.exponentParts) parts.push(...notation.exponentParts(exponent));
    return parts;
  }
}
