// Joins the two ends of a range. https://www.unicode.org/reports/tr35/tr35-numbers.html#Collapsing_Number_Ranges
// A number has three layers: its exponent, its affixes and the name of its unit. The ends can share a layer only if they
// also share those outside it.
import { joinParts, type FormatPart } from '../../core/parts.js';
import { numbersPart } from '../number-data.js';
import { rangeCategory } from '../plural/plural-ranges.js';
import { framedParts, withAffixes, type Frame } from '../write/frame.js';
import type { NumberPlan } from '../write/number-plan.js';
import type { NumberRangePart, RangeCollapse } from './range-types.js';

export interface RangeEnd {
  readonly plan: NumberPlan;
  readonly frame: Frame;
  /** The digits and the exponent. */
  readonly number: readonly FormatPart[];
}

function sameParts(first: readonly FormatPart[], second: readonly FormatPart[]): boolean {
  return (
    first.length === second.length &&
    first.every(({ type, value }, index) => type === second[index]!.type && value === second[index]!.value)
  );
}

export function sameAffixes(first: Frame, second: Frame): boolean {
  return first === second || first.affixes.every((affix, side) => sameParts(affix, second.affixes[side]!));
}

function sharesAffixes(first: Frame, second: Frame, collapse: RangeCollapse): boolean {
  if (first.hidesDigits || !sameAffixes(first, second)) return false;
  const parts = [...first.affixes[0], ...first.affixes[1]];
  // With one minus sign for both, "-5–3 €" would read as a range from -5 to 3.
  if (first.sign === '-' && parts.some(({ type }) => type === 'minusSign')) return false;
  if (collapse === 'auto') return [...joinParts(parts)].length > 1;
  return (
    collapse === 'all' || parts.some(({ type }) => type === 'currency' || type === 'percentSign' || type === 'unit')
  );
}

function isExponent({ type }: FormatPart): boolean {
  return type.startsWith('exponent');
}

function splitExponent(number: readonly FormatPart[]): [digits: readonly FormatPart[], exponent: FormatPart[]] {
  const index = number.findIndex(isExponent);
  return index < 0 ? [number, []] : [number.slice(0, index), number.slice(index)];
}

/** Adds copies, and joins literal text. As in `Intl`, text that is joined from two sources is shared. */
export function pushFrom(
  parts: NumberRangePart[],
  added: readonly FormatPart[],
  source: NumberRangePart['source'],
): NumberRangePart[] {
  for (const { type, value } of added) {
    const last = parts.at(-1);
    if (type === 'literal' && last?.type === type) {
      last.value += value;
      if (last.source !== source) last.source = 'shared';
    } else parts.push({ type, value, source });
  }
  return parts;
}

const RANGE_PLACE = 'range';

/** What the ends share, around parts of the type `RANGE_PLACE`. */
function sharedParts(start: RangeEnd, end: RangeEnd, hasAffixes: boolean, hasName: boolean): readonly FormatPart[] {
  const { plan, frame } = start;
  // The space beside a currency depends on the characters that it touches.
  const edges = [start.number[0]!, end.number.at(-1)!].map(({ value }) => ({ type: RANGE_PLACE, value }));
  const parts = hasAffixes ? withAffixes(plan, frame.affixes, edges) : edges;
  if (!hasName || !plan.wrap) return parts;
  const named = plan.wrap(parts, rangeCategory(plan.symbols.locale, frame.category, end.frame.category));
  // A word such as "two hours" has no place for the numbers.
  return named.some(({ type }) => type === RANGE_PLACE) ? named : plan.wrap(parts, 'other');
}

function separator({ symbols }: NumberPlan, isSpaced: boolean): string {
  const text = numbersPart.data(symbols.locale).rangeSeparator;
  return isSpaced ? `${text.startsWith(' ') ? '' : ' '}${text}${text.endsWith(' ') ? '' : ' '}` : text;
}

/** `hasSameName` tells whether the two plans name the same unit in the same way, or name none. */
export function rangeParts(
  start: RangeEnd,
  end: RangeEnd,
  collapse: RangeCollapse,
  hasSameName: boolean,
): NumberRangePart[] {
  const sharesName = hasSameName && collapse !== 'none';
  const hasSharedAffixes = sharesName && sharesAffixes(start.frame, end.frame, collapse);
  const [startDigits, startExponent] = splitExponent(start.number);
  const [endDigits, endExponent] = splitExponent(end.number);
  const sharesExponent = hasSharedAffixes && collapse === 'all' && sameParts(startExponent, endExponent);

  function ownParts({ plan, frame, number }: RangeEnd, digits: readonly FormatPart[]): readonly FormatPart[] {
    if (hasSharedAffixes) return sharesExponent ? digits : number;
    if (!sharesName) return framedParts(plan, frame, number);
    return withAffixes(plan, frame.affixes, frame.hidesDigits ? [] : number);
  }

  const first = ownParts(start, startDigits);
  const isSpaced = !sameParts(first, startDigits);
  const shared = sharedParts(start, end, hasSharedAffixes, sharesName);
  const place = shared.findIndex(({ type }) => type === RANGE_PLACE);
  const parts = pushFrom([], shared.slice(0, place), 'shared');
  pushFrom(parts, first, 'startRange');
  pushFrom(parts, [{ type: 'literal', value: separator(start.plan, isSpaced) }], 'shared');
  pushFrom(parts, ownParts(end, endDigits), 'endRange');
  if (sharesExponent) pushFrom(parts, endExponent, 'shared');
  return pushFrom(parts, shared.slice(place + 2), 'shared');
}
