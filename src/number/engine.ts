// The number engine: turns settings into a writer.
import { joinParts, pushLiteral, type FormatPart } from '../core/parts.js';
import { affixParts, pushAll, signedAffixes, usesSpecial, type Sign } from './affix.js';
import { isNonFinite, type NumberInput } from './decimal.js';
import type { PadPosition } from './number-pattern.js';
import {
  integerOperands,
  localePluralRules,
  pluralIndex,
  shownOperands,
  type PluralOperands,
} from './plural-select.js';
import type { ChosenAffixes, Padding, Settings, SignDisplay } from './settings.js';
import { compileShow } from './show.js';
import { digitParts, localizeDigits, writeDigits, type NumberWriter, type Shown } from './shown.js';

function signFor(display: SignDisplay, isNegative: boolean, isZero: boolean): Sign {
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
  const [prefix, body, suffix] = padding
    ? padded(affixes[0]!, number, affixes[1]!, padding)
    : [affixes[0], number, affixes[1]];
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
  if (integer.length > maxInteger && integer !== '0')
    integer = integer
      .slice(integer.length - maxInteger)
      .replace(/^0+/, '')
      .padStart(minInteger, '0');
  const parts = digitParts({ ...shown, integer: integer || (shown.fraction || alwaysDecimal ? '' : '0') }, layout);
  if (alwaysDecimal && !shown.fraction) parts.push({ type: 'decimal', value: layout.decimal });
  if (notation?.exponentParts) parts.push(...notation.exponentParts(shown.exponent));
  return parts;
}

/** Everything around the digits, for one sign and one plural category. */
interface Frame {
  readonly affixes: FormatPart[][];
  /** The text before and after a number that starts and ends with a digit, unless there is padding. */
  readonly before: string;
  /** Absent where `before` is a word for the whole number. */
  readonly after?: string;
}

function frameParts(
  settings: Settings,
  affixes: FormatPart[][],
  body: FormatPart[],
  operands: PluralOperands,
): FormatPart[] {
  const parts = surround(settings, affixes, body);
  return settings.wrap ? settings.wrap(parts, operands) : parts;
}

function makeFrame(settings: Settings, chosen: ChosenAffixes, sign: Sign, operands: PluralOperands): Frame {
  const affixes = affixesAsParts(settings, chosen, sign, operands);
  const digit = { type: 'integer', value: localizeDigits('1', settings.layout.digits) };
  const parts = frameParts(settings, affixes, chosen.hidesDigits ? [] : [digit], operands);
  const index = parts.findIndex(({ type }) => type === 'integer');
  if (index < 0) return { affixes, before: joinParts(parts) };
  return { affixes, before: joinParts(parts.slice(0, index)), after: joinParts(parts.slice(index + 1)) };
}

export function compileWriter(settings: Settings): NumberWriter {
  const { symbols, layout, sign: display, affixes: usual, notation, chooseAffixes, wrap } = settings;
  const show = compileShow(settings);
  // ICU inflects a unit for the number as it would be shown in full.
  const mode = settings.mode === 'unnecessary' ? 'half-even' : settings.mode;
  const showInFull = wrap && chooseAffixes && compileShow({ ...settings, notation: undefined, mode });
  const isInflected = !!wrap || usesSpecial(usual, '¤¤¤');
  const rules = isInflected ? localePluralRules(symbols.locale) : [];
  const isFramed = !settings.padding && !settings.alwaysDecimal;
  const noOperands = integerOperands(NaN);
  const usualFrames: (Frame | undefined)[] = [];
  const frames = new Map([[usual, usualFrames]]);

  function frameFor(chosen: ChosenAffixes, sign: Sign, operands: PluralOperands): Frame {
    let list = chosen === usual ? usualFrames : frames.get(chosen);
    if (!list) frames.set(chosen, (list = []));
    const slot = (isInflected ? 3 * pluralIndex(rules, operands) : 0) + (sign ? (sign === '-' ? 1 : 2) : 0);
    return (list[slot] ??= makeFrame(settings, chosen, sign, operands));
  }

  function inflection(value: NumberInput, shown: Shown): PluralOperands {
    return isInflected ? shownOperands(showInFull ? showInFull(value) : shown) : noOperands;
  }

  function formatToParts(value: NumberInput): FormatPart[] {
    if (isNonFinite(value)) {
      const body = value ? { type: 'infinity', value: symbols.infinity } : { type: 'nan', value: symbols.nan };
      const sign = signFor(display, !!value && value < 0 !== settings.multiplier.negative, !value);
      return frameParts(settings, frameFor(usual, sign, noOperands).affixes, [body], noOperands);
    }
    const shown = show(value);
    const chosen: ChosenAffixes = chooseAffixes?.(shown) ?? usual;
    const operands = inflection(value, shown);
    const { affixes } = frameFor(chosen, shownSign(display, shown), operands);
    return frameParts(settings, affixes, chosen.hidesDigits ? [] : bodyParts(settings, shown), operands);
  }

  function format(value: NumberInput): string {
    const shown = isFramed && !isNonFinite(value) ? show(value) : undefined;
    if (!shown?.integer || shown.integer.length > settings.maxInteger) return joinParts(formatToParts(value));
    const { before, after } = frameFor(
      chooseAffixes?.(shown) ?? usual,
      shownSign(display, shown),
      inflection(value, shown),
    );
    if (after === undefined) return before;
    const digits = before + writeDigits(shown, layout);
    return (notation?.exponentParts ? digits + joinParts(notation.exponentParts(shown.exponent)) : digits) + after;
  }

  return { format, formatToParts, operands: (value) => (isNonFinite(value) ? noOperands : shownOperands(show(value))) };
}
