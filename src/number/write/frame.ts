// Everything around the digits of a number: its sign, affixes and padding, and the name of its unit.
import { joinParts, pushLiteral, type FormatPart } from '../../core/parts.js';
import type { PadPosition } from '../pattern/number-pattern.js';
import { affixParts, signedAffixes, type Sign } from './affix.js';
import { localizeDigits, pushAll } from './digits.js';
import type { ChosenAffixes, NumberPlan, Padding } from './number-plan.js';
import type { AffixParts } from './plain-writer.js';

/** What the numbers of one plan share that have the same sign, plural category and choice of affixes. */
export interface Frame {
  readonly affixes: AffixParts;
  /** The affixes are a word for the whole number, such as "mille". */
  readonly hidesDigits: boolean;
  readonly sign: Sign;
  readonly category: string;
  /** All that stands before and after a number that starts and ends with a digit, unless there is padding. */
  readonly before: readonly FormatPart[];
  /** Absent where `before` is a word for the whole number. */
  readonly after: readonly FormatPart[] | undefined;
  readonly textBefore: string;
  readonly textAfter: string;
  /** Those texts fit whatever is written for the number, since neither padding nor the space beside a currency depends on it. */
  readonly fitsAll: boolean;
  /** With padding, the text before and after such a number, by its width. Each is made at its first use. */
  readonly paddedTexts: (readonly [before: string, after: string] | undefined)[];
}

export function affixesAsParts(plan: NumberPlan, affixes: ChosenAffixes, sign: Sign, category: string): AffixParts {
  const { symbols, percentType, currency } = plan;
  const style = {
    symbols,
    percentType,
    textType: affixes.textType,
    currency: currency && ((count: number) => currency.symbol(count, category)),
  };
  const [prefix, suffix] = signedAffixes(affixes, sign, plan.isApproximate);
  return [affixParts(prefix, style), affixParts(suffix, style)];
}

type Sections = readonly [prefix: readonly FormatPart[], body: readonly FormatPart[], suffix: readonly FormatPart[]];

function padded([prefix, body, suffix]: Sections, padding: Padding): Sections {
  const missing = padding.width - [...joinParts([...prefix, ...body, ...suffix])].length;
  const at = (position: PadPosition): FormatPart[] =>
    missing > 0 && position === padding.padPosition ? [{ type: 'literal', value: padding.pad.repeat(missing) }] : [];
  return [
    [...at('pad-before-prefix'), ...prefix],
    [...at('pad-after-prefix'), ...body, ...at('pad-before-suffix')],
    [...suffix, ...at('pad-after-suffix')],
  ];
}

/** The number between its affixes, without the name of its unit. */
export function withAffixes(plan: NumberPlan, affixes: AffixParts, number: readonly FormatPart[]): FormatPart[] {
  const { currency, padding } = plan;
  const sections: Sections = [affixes[0], number, affixes[1]];
  const [prefix, body, suffix] = padding ? padded(sections, padding) : sections;
  const parts: FormatPart[] = [];
  pushAll(parts, prefix);
  if (currency) pushLiteral(parts, currency.spacing(prefix.at(-1), body[0]));
  pushAll(parts, body);
  if (currency) pushLiteral(parts, currency.spacing(body.at(-1), suffix[0]));
  pushAll(parts, suffix);
  return parts;
}

export function framedParts(
  plan: NumberPlan,
  { affixes, hidesDigits, category }: Pick<Frame, 'affixes' | 'hidesDigits' | 'category'>,
  number: readonly FormatPart[],
): FormatPart[] {
  const parts = withAffixes(plan, affixes, hidesDigits ? [] : number);
  return plan.wrap ? plan.wrap(parts, category) : parts;
}

/** Stands in for any number that starts and ends with a digit. */
export function anyDigit({ layout }: NumberPlan): FormatPart {
  return { type: 'integer', value: localizeDigits('1', layout.digits) };
}

export function isInteger({ type }: FormatPart): boolean {
  return type === 'integer';
}

export function makeFrame(plan: NumberPlan, chosen: ChosenAffixes, sign: Sign, category: string): Frame {
  const affixes = affixesAsParts(plan, chosen, sign, category);
  const hidesDigits = !!chosen.hidesDigits;
  const parts = framedParts(plan, { affixes, hidesDigits, category }, [anyDigit(plan)]);
  const index = parts.findIndex(isInteger);
  const before = index < 0 ? parts : parts.slice(0, index);
  const after = index < 0 ? undefined : parts.slice(index + 1);
  return {
    affixes,
    hidesDigits,
    sign,
    category,
    before,
    after,
    textBefore: joinParts(before),
    textAfter: joinParts(after ?? []),
    fitsAll: !plan.padding && !affixes.flat().some(({ type }) => type === 'currency'),
    paddedTexts: [],
  };
}

function codePointCount(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** Frames the text of a number that starts and ends with a digit, in a plan that pads to `width`. */
export function paddedText(plan: NumberPlan, frame: Frame, number: string, width: number): string {
  const place = Math.min(codePointCount(number), width);
  let texts = frame.paddedTexts[place];
  if (!texts) {
    const parts = framedParts(plan, frame, [{ type: 'integer', value: number }]);
    const index = parts.findIndex(isInteger);
    texts = frame.paddedTexts[place] = [joinParts(parts.slice(0, index)), joinParts(parts.slice(index + 1))];
  }
  return texts[0] + number + texts[1];
}
