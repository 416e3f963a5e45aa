// Writes a range of numbers, or one number where its ends look the same.
import { illegal } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { joinParts } from '../../core/parts.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { decimalText, isNonFinite, shift, toDecimal, type NumberInput } from '../decimal/decimal.js';
import { asText } from '../decimal/rounded-digits.js';
import { CATEGORIES } from '../plural/plural-select.js';
import { specPlan } from '../skeleton/skeleton-writer.js';
import type { NumberSpec } from '../skeleton/skeleton.js';
import { anyDigit, isInteger, type Frame } from '../write/frame.js';
import type { NumberPlan } from '../write/number-plan.js';
import { PlanWriter, type Shown } from '../write/plan-writer.js';
import { pushFrom, rangeParts, sameAffixes, type RangeEnd } from './range-parts.js';
import type { NumberRangePart, RangeCollapse, RangeIdentityFallback, RangeIdentityResult } from './range-types.js';

export interface RangeSpec {
  readonly first: NumberSpec;
  /** Absent where `first` serves both ends. */
  readonly second?: NumberSpec;
  readonly collapse?: RangeCollapse;
  readonly identityFallback?: RangeIdentityFallback;
}

export interface RangeWriter {
  format(start: NumberInput, end: NumberInput): string;
  formatToParts(start: NumberInput, end: NumberInput): NumberRangePart[];
  identity(start: NumberInput, end: NumberInput): RangeIdentityResult;
  round(start: NumberInput, end: NumberInput): [start: Shown, end: Shown];
}

interface End {
  readonly writer: PlanWriter;
  readonly value: NumberInput;
  readonly shown: Shown;
  readonly frame: Frame;
}

function endOf(writer: PlanWriter, value: NumberInput): End {
  const shown = writer.round(value);
  return { writer, value, shown, frame: writer.frameFor(value, shown) };
}

function withNumber({ writer, shown, frame }: End): RangeEnd {
  return { plan: writer.plan, frame, number: writer.numberParts(shown) };
}

function writtenExponent({ writer, shown }: End): number | undefined {
  return typeof shown === 'object' && writer.plan.notation?.exponentParts ? shown.exponent : undefined;
}

function nameForms(plan: NumberPlan): string {
  return JSON.stringify(CATEGORIES.map((category) => plan.wrap?.([{ type: 'integer', value: '' }], category)));
}

function sameValue(first: NumberInput, second: NumberInput): boolean {
  if ((typeof first === 'number' && typeof second === 'number') || isNonFinite(first) || isNonFinite(second)) {
    return first === second;
  }
  const [a, b] = [toDecimal(first), toDecimal(second)];
  return a.digits === b.digits && a.point === b.point && (a.negative === b.negative || !a.digits);
}

function sameShown(first: Shown, second: Shown): boolean {
  if (typeof first === 'number' || typeof second === 'number') return Object.is(first, second);
  const [a, b] = [asText(first), asText(second)];
  return a.integer === b.integer && a.fraction === b.fraction && a.exponent === b.exponent && a.negative === b.negative;
}

/** A rounded number in full, without the zeros that pad it. */
export function shownDecimal(shown: Shown): string {
  if (typeof shown === 'number') throw illegal('end of a range', shown, 'a finite number');
  const { negative, integer, fraction, exponent } = asText(shown);
  return decimalText(shift(toDecimal(`${negative ? '-' : ''}0${integer}.${fraction}`), exponent));
}

export function rangeWriter(locale: ResolvedLocale, spec: RangeSpec): RangeWriter {
  const { collapse = 'auto', identityFallback = 'approximately' } = spec;
  const first = new PlanWriter(specPlan(locale, spec.first));
  const second = spec.second ? new PlanWriter(specPlan(locale, spec.second)) : first;
  const [system, secondSystem] = [first.plan.symbols.system, second.plan.symbols.system];
  if (system !== secondSystem)
    throw illegal('numbering system', secondSystem, `${system}, as at the start of the range`);
  const hasSameName = first === second || nameForms(first.plan) === nameForms(second.plan);
  const hasExponent = !!(first.plan.notation?.exponentParts ?? second.plan.notation?.exponentParts);
  let approximate: PlanWriter | undefined;

  /** The text before, between and after two numbers that fit these frames, unless a word stands for one of them. */
  const textsAround = memoize((startFrame: Frame) =>
    memoize((endFrame: Frame): readonly string[] => {
      const start = { plan: first.plan, frame: startFrame, number: [anyDigit(first.plan)] };
      const end = { plan: second.plan, frame: endFrame, number: [anyDigit(second.plan)] };
      const texts = [''];
      for (const part of rangeParts(start, end, collapse, hasSameName)) {
        texts.push(isInteger(part) ? '' : texts.pop()! + part.value);
      }
      return texts;
    }),
  );

  function identity(start: End, end: End): RangeIdentityResult {
    const isSame = sameValue(start.value, end.value);
    if (!isSame && !sameShown(start.shown, end.shown)) return 'not-equal';
    if (!hasSameName || !sameAffixes(start.frame, end.frame) || writtenExponent(start) !== writtenExponent(end)) {
      return 'not-equal';
    }
    return isSame ? 'equal-before-rounding' : 'equal-after-rounding';
  }

  /** The writer of the one number that stands for the range, if there is one. */
  function singleWriter(start: End, end: End): PlanWriter | undefined {
    if (first !== second || identityFallback === 'range') return undefined;
    const result = identity(start, end);
    if (result === 'not-equal') return undefined;
    const isExact = identityFallback === 'approximately-or-single-value' && result === 'equal-before-rounding';
    if (isExact || identityFallback === 'single-value') return first;
    return (approximate ??= new PlanWriter({ ...first.plan, isApproximate: true }));
  }

  const bothParts = (start: End, end: End): NumberRangePart[] =>
    rangeParts(withNumber(start), withNumber(end), collapse, hasSameName);

  return {
    format(startValue, endValue) {
      const start = endOf(first, startValue);
      const end = endOf(second, endValue);
      const single = singleWriter(start, end);
      if (single) return single.format(startValue);
      if (!hasExponent && first.fitsFrame(start.shown) && second.fitsFrame(end.shown)) {
        const texts = textsAround(start.frame)(end.frame);
        if (texts.length === 3) {
          return first.textBetween(texts[0]!, start.shown, texts[1]!) + second.textBetween('', end.shown, texts[2]!);
        }
      }
      return joinParts(bothParts(start, end));
    },
    formatToParts(startValue, endValue) {
      const start = endOf(first, startValue);
      const end = endOf(second, endValue);
      const single = singleWriter(start, end);
      return single ? pushFrom([], single.formatToParts(startValue), 'shared') : bothParts(start, end);
    },
    identity: (start, end) => identity(endOf(first, start), endOf(second, end)),
    round: (start, end) => [first.round(start), second.round(end)],
  };
}
