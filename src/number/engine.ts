// The number engine: turns settings into a writer.
import type { FormatPart } from '../core/parts.js';
import { affixParts, pushAll, signedAffixes, type Sign } from './affix.js';
import type { NumberInput } from './decimal.js';
import { integerOperands, shownOperands, type PluralOperands } from './plural-select.js';
import type { ChosenAffixes, Padding, Settings, SignDisplay } from './settings.js';
import { compileShow } from './show.js';
import { digitParts, localizeDigits, writeDigits, type NumberWriter, type Shown } from './shown.js';

const PAD_POSITIONS = ['pad-before-prefix', 'pad-after-prefix', 'pad-before-suffix', 'pad-after-suffix'];

export function isNonFinite(value: NumberInput): value is number {
  return typeof value === 'number' && !Number.isFinite(value);
}

export function joinParts(parts: readonly FormatPart[]): string {
  let text = '';
  for (const { value } of parts) text += value;
  return text;
}

export function signFor(display: SignDisplay, isNegative: boolean, isZero: boolean): Sign {
  if (display === 'never' || (isZero && (display === 'except-zero' || display === 'negative'))) return '';
  if (isNegative) return '-';
  return display === 'always' || display === 'except-zero' ? '+' : '';
}

function shownSign(display: SignDisplay, { negative, integer, fraction }: Shown): Sign {
  return signFor(display, negative, display !== 'auto' && !/[1-9]/.test(integer + fraction));
}

/** The prefix and the suffix. */
export function affixesAsParts(
  settings: Settings,
  affixes: ChosenAffixes,
  sign: Sign,
  operands: PluralOperands,
): FormatPart[][] {
  const { symbols, percentType, currency } = settings;
  const style = {
    symbols,
    percentType,
    textType: affixes.textType,
    currency: currency && ((count: number) => currency.symbol(count, operands)),
  };
  return signedAffixes(affixes, sign).map((tokens) => affixParts(tokens, style));
}

function pad(sections: FormatPart[][], { width, pad: text, padPosition }: Padding): void {
  const missing = width - [...joinParts(sections.flat())].length;
  if (missing > 0)
    sections.splice(PAD_POSITIONS.indexOf(padPosition), 0, [{ type: 'literal', value: text.repeat(missing) }]);
}

function surround(settings: Settings, [prefix, suffix]: FormatPart[][], body: FormatPart[]): FormatPart[] {
  const { currency, padding } = settings;
  const sections = [prefix!, body, suffix!];
  if (currency) {
    sections[0] = [...prefix!, { type: 'literal', value: currency.spacing(prefix!.at(-1), body[0]) }];
    sections[2] = [{ type: 'literal', value: currency.spacing(body.at(-1), suffix![0]) }, ...suffix!];
  }
  if (padding) pad(sections, padding);
  const parts: FormatPart[] = [];
  for (const section of sections) pushAll(parts, section);
  return parts;
}

function bodyParts({ layout, alwaysDecimal, notation }: Settings, shown: Shown): FormatPart[] {
  const parts = digitParts(shown, layout);
  if (alwaysDecimal && !shown.fraction) parts.push({ type: 'decimal', value: layout.decimal });
  if (notation?.exponentParts) parts.push(...notation.exponentParts(shown.exponent));
  return parts;
}

export function compileWriter(settings: Settings): NumberWriter {
  const { symbols, layout, sign: display, chooseAffixes, wrap } = settings;
  const show = compileShow(settings);
  const { prefix, suffix, negativePrefix, negativeSuffix } = settings.affixes;
  // A currency's name changes with the number.
  const isVariable = [prefix, suffix, negativePrefix, negativeSuffix].join().includes('¤¤¤');
  const resolved = new Map<ChosenAffixes, Partial<Record<Sign, FormatPart[][]>>>();

  function dress(affixes: ChosenAffixes, sign: Sign, body: FormatPart[], operands: PluralOperands): FormatPart[] {
    if (!resolved.has(affixes)) resolved.set(affixes, {});
    const bySign = isVariable ? {} : resolved.get(affixes)!;
    const parts = surround(settings, (bySign[sign] ??= affixesAsParts(settings, affixes, sign, operands)), body);
    return wrap ? wrap(parts, operands) : parts;
  }

  function formatToParts(value: NumberInput): FormatPart[] {
    if (isNonFinite(value)) {
      const body = value ? { type: 'infinity', value: symbols.infinity } : { type: 'nan', value: symbols.nan };
      const sign = signFor(display, !!value && value < 0 !== settings.multiplier.negative, !value);
      return dress(settings.affixes, sign, [body], integerOperands(NaN));
    }
    const shown = show(value);
    const affixes: ChosenAffixes = chooseAffixes?.(shown) ?? settings.affixes;
    const body = affixes.hidesDigits ? [] : bodyParts(settings, shown);
    return dress(affixes, shownSign(display, shown), body, shownOperands(shown));
  }

  /** The text on both sides of any finite number that starts and ends with a digit. */
  function fixedAffixes(sign: Sign): readonly [string, string] {
    const digit = { type: 'integer', value: localizeDigits('1', layout.digits) };
    const parts = dress(settings.affixes, sign, [digit], integerOperands(NaN));
    const index = parts.findIndex(({ type }) => type === 'integer');
    return [joinParts(parts.slice(0, index)), joinParts(parts.slice(index + 1))];
  }

  const operands = (value: NumberInput): PluralOperands =>
    isNonFinite(value) ? integerOperands(NaN) : shownOperands(show(value));
  const formatByParts = (value: NumberInput): string => joinParts(formatToParts(value));
  if (
    isVariable ||
    chooseAffixes ||
    wrap ||
    settings.notation ||
    settings.padding ||
    settings.alwaysDecimal ||
    !settings.minInteger
  ) {
    return { format: formatByParts, formatToParts, operands };
  }

  let [unsigned, minus, plus]: (readonly [string, string] | undefined)[] = [];
  function format(value: NumberInput): string {
    if (isNonFinite(value)) return formatByParts(value);
    const shown = show(value);
    const sign = shownSign(display, shown);
    const around = !sign
      ? (unsigned ??= fixedAffixes(sign))
      : sign === '-'
        ? (minus ??= fixedAffixes(sign))
        : (plus ??= fixedAffixes(sign));
    return around[0] + writeDigits(shown, layout) + around[1];
  }
  return { format, formatToParts, operands };
}
