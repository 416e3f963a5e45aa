// The number engine: turns settings into a writer.
import { pushLiteral, type FormatPart } from '../core/parts.js';
import { affixParts, pushAll, signedAffixes, type Sign } from './affix.js';
import type { NumberInput } from './decimal.js';
import type { PadPosition } from './number-pattern.js';
import { integerOperands, shownOperands, type PluralOperands } from './plural-select.js';
import type { ChosenAffixes, Padding, Settings, SignDisplay } from './settings.js';
import { compileShow } from './show.js';
import { digitParts, localizeDigits, writeDigits, type NumberWriter, type Shown } from './shown.js';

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

function padded(prefix: FormatPart[], body: FormatPart[], suffix: FormatPart[], padding: Padding): FormatPart[][] {
  const missing = padding.width - [...joinParts([...prefix, ...body, ...suffix])].length;
  const at = (position: PadPosition): FormatPart[] =>
    missing > 0 && position === padding.padPosition ? [{ type: 'literal', value: padding.pad.repeat(missing) }] : [];
  return [
    [...at('pad-before-prefix'), ...prefix],
    [...at('pad-after-prefix'), ...body, ...at('pad-before-suffix')],
    [...suffix, ...at('pad-after-suffix')],
  ];
}

function surround({ currency, padding }: Settings, affixes: FormatPart[][], number: FormatPart[]): FormatPart[] {
  const [prefix, body, suffix] = padding ? padded(affixes[0]!, number, affixes[1]!, padding) : [affixes[0], number, affixes[1]];
  const parts: FormatPart[] = [];
  pushAll(parts, prefix!);
  if (currency) pushLiteral(parts, currency.spacing(prefix!.at(-1), body![0]));
  pushAll(parts, body!);
  if (currency) pushLiteral(parts, currency.spacing(body!.at(-1), suffix![0]));
  pushAll(parts, suffix!);
  return parts;
}

function bodyParts({ layout, alwaysDecimal, notation, minInteger, maxInteger }: Settings, shown: Shown): FormatPart[] {
  let { integer } = shown;
  if (integer.length > maxInteger) integer = integer.slice(integer.length - maxInteger).replace(/^0+/, '').padStart(minInteger, '0');
  const parts = digitParts({ ...shown, integer: integer || (shown.fraction || alwaysDecimal ? '' : '0') }, layout);
  if (alwaysDecimal && !shown.fraction) parts.push({ type: 'decimal', value: layout.decimal });
  if (notation?.exponentParts) parts.push(...notation.exponentParts(shown.exponent));
  return parts;
}

export function compileWriter(settings: Settings): NumberWriter {
  const { symbols, layout, sign: display, chooseAffixes, wrap } = settings;
  const show = compileShow(settings);
 // ICU inflects a unit for the number as it would be shown in full.
 const showUncompacted = wrap && chooseAffixes && compileShow({ ...settings, notation: undefined, mode: settings.mode === 'unnecessary' ? 'half-even' : settings.mode });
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
    return dress(affixes, shownSign(display, shown), body, shownOperands(showUncompacted ? showUncompacted(value) : shown));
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
  const hasPlainDigits = !settings.notation && !settings.alwaysDecimal && settings.minInteger > 0 && settings.maxInteger === Infinity;
 if (!hasPlainDigits || isVariable || chooseAffixes || wrap || settings.padding) {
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
