// Turns a plan into a writer. What is written here is all that a plain number lacks: currencies, units, notations,
// padding and the rarer signs.
import { joinParts, pushLiteral, type FormatPart } from '../../core/parts.js';
import { isNonFinite, type NumberInput } from '../decimal/decimal.js';
import type { RoundedNumber } from '../decimal/rounded-number.js';
import type { PadPosition } from '../pattern/number-pattern.js';
import {
  integerOperands,
  localePluralRules,
  pluralIndex,
  roundedOperands,
  type PluralOperands,
} from '../plural/plural-select.js';
import { affixParts, signedAffixes, usesSpecial, type Sign } from './affix.js';
import { digitParts, localizeDigits, pushAll, writeDigits } from './digits.js';
import type { ChosenAffixes, NumberPlan, Padding, SignDisplay } from './number-plan.js';
import type { NumberWriter } from './number-writer.js';
import { plainWriter, type AffixParts } from './plain-writer.js';
import { compileRounding, keepsWholeNumbers } from './plan-rounding.js';

function signFor(display: SignDisplay, isNegative: boolean, isZero: boolean): Sign {
  if (display === 'never' || (isZero && (display === 'except-zero' || display === 'negative'))) return '';
  if (isNegative) return '-';
  return display === 'always' || display === 'except-zero' ? '+' : '';
}

function writtenSign(display: SignDisplay, { negative, integer, fraction }: RoundedNumber): Sign {
  return signFor(display, negative, display !== 'auto' && !/[1-9]/.test(integer + fraction));
}

export function affixesAsParts(
  plan: NumberPlan,
  affixes: ChosenAffixes,
  sign: Sign,
  operands: PluralOperands,
): AffixParts {
  const { symbols, percentType, currency } = plan;
  const style = {
    symbols,
    percentType,
    textType: affixes.textType,
    currency: currency && ((count: number) => currency.symbol(count, operands)),
  };
  const [prefix, suffix] = signedAffixes(affixes, sign);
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

function surround({ currency, padding }: NumberPlan, affixes: AffixParts, number: FormatPart[]): FormatPart[] {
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

function bodyParts(
  { layout, alwaysDecimal, notation, minInteger, maxInteger }: NumberPlan,
  rounded: RoundedNumber,
): FormatPart[] {
  let { integer } = rounded;
  if (integer.length > maxInteger && integer !== '0') {
    const lowDigits = integer.slice(integer.length - maxInteger);
    integer = lowDigits.replace(/^0+/, '').padStart(minInteger, '0');
  }
  if (!integer && !rounded.fraction && !alwaysDecimal) integer = '0';
  const parts = digitParts({ ...rounded, integer }, layout);
  if (alwaysDecimal && !rounded.fraction) parts.push({ type: 'decimal', value: layout.decimal });
  if (notation?.exponentParts) parts.push(...notation.exponentParts(rounded.exponent));
  return parts;
}

/** Everything around the digits, for one sign and one plural category. */
interface Frame {
  readonly affixes: AffixParts;
  /** The text before and after a number that starts and ends with a digit, unless there is padding. */
  readonly before: string;
  /** Absent where `before` is a word for the whole number. */
  readonly after?: string;
}

function frameParts(plan: NumberPlan, affixes: AffixParts, body: FormatPart[], operands: PluralOperands): FormatPart[] {
  const parts = surround(plan, affixes, body);
  return plan.wrap ? plan.wrap(parts, operands) : parts;
}

function makeFrame(plan: NumberPlan, chosen: ChosenAffixes, sign: Sign, operands: PluralOperands): Frame {
  const affixes = affixesAsParts(plan, chosen, sign, operands);
  const digit = { type: 'integer', value: localizeDigits('1', plan.layout.digits) };
  const parts = frameParts(plan, affixes, chosen.hidesDigits ? [] : [digit], operands);
  const index = parts.findIndex(({ type }) => type === 'integer');
  if (index < 0) return { affixes, before: joinParts(parts) };
  return { affixes, before: joinParts(parts.slice(0, index)), after: joinParts(parts.slice(index + 1)) };
}

function decoratedWriter(plan: NumberPlan): NumberWriter {
  const { symbols, layout, sign: display, affixes: usual, notation, chooseAffixes, wrap } = plan;
  const rounding = compileRounding(plan);
  // ICU inflects a unit for the number as it would be shown in full.
  const mode = plan.mode === 'unnecessary' ? 'half-even' : plan.mode;
  const roundingInFull = wrap && chooseAffixes && compileRounding({ ...plan, notation: undefined, mode });
  const isInflected = !!wrap || usesSpecial(usual, '¤¤¤');
  const rules = isInflected ? localePluralRules(symbols.locale) : [];
  const isFramed = !plan.padding && !plan.alwaysDecimal;
  const noOperands = integerOperands(NaN);
  const usualFrames: (Frame | undefined)[] = [];
  const frames = new Map([[usual, usualFrames]]);

  function frameFor(chosen: ChosenAffixes, sign: Sign, operands: PluralOperands): Frame {
    let list = chosen === usual ? usualFrames : frames.get(chosen);
    if (!list) {
      list = [];
      frames.set(chosen, list);
    }
    const category = isInflected ? pluralIndex(rules, operands) : 0;
    const signIndex = sign === '' ? 0 : sign === '-' ? 1 : 2;
    return (list[3 * category + signIndex] ??= makeFrame(plan, chosen, sign, operands));
  }

  function inflection(value: NumberInput, rounded: RoundedNumber): PluralOperands {
    return isInflected ? roundedOperands(roundingInFull ? roundingInFull(value) : rounded) : noOperands;
  }

  function formatToParts(value: NumberInput): FormatPart[] {
    if (isNonFinite(value)) {
      const isNaN = Number.isNaN(value);
      const body = isNaN ? { type: 'nan', value: symbols.nan } : { type: 'infinity', value: symbols.infinity };
      const isNegative = !isNaN && value < 0 !== plan.multiplier.negative;
      const sign = signFor(display, isNegative, isNaN);
      return frameParts(plan, frameFor(usual, sign, noOperands).affixes, [body], noOperands);
    }
    const rounded = rounding(value);
    const chosen: ChosenAffixes = chooseAffixes?.(rounded) ?? usual;
    const operands = inflection(value, rounded);
    const { affixes } = frameFor(chosen, writtenSign(display, rounded), operands);
    return frameParts(plan, affixes, chosen.hidesDigits ? [] : bodyParts(plan, rounded), operands);
  }

  function format(value: NumberInput): string {
    const rounded = isFramed && !isNonFinite(value) ? rounding(value) : undefined;
    if (!rounded?.integer || rounded.integer.length > plan.maxInteger) return joinParts(formatToParts(value));
    const { before, after } = frameFor(
      chooseAffixes?.(rounded) ?? usual,
      writtenSign(display, rounded),
      inflection(value, rounded),
    );
    if (after === undefined) return before;
    const digits = before + writeDigits(rounded, layout);
    return (notation?.exponentParts ? digits + joinParts(notation.exponentParts(rounded.exponent)) : digits) + after;
  }

  return {
    format,
    formatToParts,
    operands: (value) => (isNonFinite(value) ? noOperands : roundedOperands(rounding(value))),
  };
}

function isPlain(plan: NumberPlan): boolean {
  const isDecorated = plan.currency || plan.wrap || plan.notation || plan.chooseAffixes || plan.padding;
  const hasUsualDigits = plan.minInteger > 0 && plan.maxInteger === Infinity && !plan.alwaysDecimal;
  return !isDecorated && hasUsualDigits && plan.sign === 'auto' && !plan.multiplier.negative;
}

export function compileWriter(plan: NumberPlan): NumberWriter {
  if (!isPlain(plan)) return decoratedWriter(plan);
  const affixesFor = (sign: Sign): AffixParts => affixesAsParts(plan, plan.affixes, sign, integerOperands(NaN));
  const { layout, symbols } = plan;
  return plainWriter({
    rounding: compileRounding(plan),
    keepsWholeNumbers: keepsWholeNumbers(plan),
    layout,
    positive: affixesFor(''),
    negative: affixesFor('-'),
    symbols,
  });
}
