// Reads number patterns. https://www.unicode.org/reports/tr35/tr35-numbers.html#Number_Format_Patterns
import { checkString } from '../../core/arguments.js';
import { PatternSyntaxError } from '../../core/errors.js';
import { MAX_PATTERN_LENGTH } from '../../core/limits.js';
import { ONE } from '../decimal/decimal-math.js';
import { makeDecimal, shift, type Decimal } from '../decimal/decimal.js';
import { affixTokens, hasSpecial, type Affixes } from '../write/affix.js';

/** Where a {@link DecimalFormat} puts the characters that pad a number to its width. */
export type PadPosition = 'pad-before-prefix' | 'pad-after-prefix' | 'pad-before-suffix' | 'pad-after-suffix';

/** What a pattern says. A limit that is absent is left to the currency, or is no limit. */
export interface NumberPattern extends Affixes {
  readonly minInteger?: number;
  readonly maxInteger?: number;
  readonly minFraction?: number;
  readonly maxFraction?: number;
  readonly minSignificant?: number;
  readonly maxSignificant?: number;
  readonly increment?: Decimal;
  readonly isGrouped: boolean;
  /** 0 for none. */
  readonly primary: number;
  readonly secondary: number;
  readonly alwaysDecimal: boolean;
  /** The currency symbol stands in place of the decimal separator, as in `0¤00`. */
  readonly currencyAsDecimal: boolean;
  /** 0 without scientific notation. */
  readonly minExponent: number;
  readonly exponentPlus: boolean;
  readonly multiplier: Decimal;
  /** 0 without padding. */
  readonly width: number;
  readonly pad: string;
  readonly padPosition: PadPosition;
}

const AFFIX = /(?:'[^']*'|[^#@;*.,\d'])*/y;
const PAD = /\*(?:'(?:[^']|'')+'|''|[^'])/uy;
const INTEGER_FAULTS: readonly (readonly [RegExp, string])[] = [
  [/\d,*#/, '"#" cannot follow "0" before the decimal separator'],
  [/\d,*@|@[#,]*\d/, '"@" and "0" cannot be mixed'],
  [/@,*#[#,]*@/, '"#" cannot stand between two "@"'],
  [/,,|,$/, 'A grouping separator must be followed by a digit sign'],
];

function digitLimits(integer: string, fraction: string, isScientific: boolean): Partial<NumberPattern> {
  const significant = /@.*/.exec(integer)?.[0];
  if (significant) {
    return { minInteger: 1, minSignificant: significant.lastIndexOf('@') + 1, maxSignificant: significant.length };
  }
  const [required, requiredFraction] = [integer.replaceAll('#', ''), fraction.replaceAll('#', '')];
  const increment = makeDecimal(false, required + requiredFraction, required.length);
  return {
    minInteger: isScientific || required || requiredFraction || (!integer && fraction) ? required.length : 1,
    maxInteger: isScientific ? integer.length : undefined,
    minFraction: Math.max(requiredFraction.length, !integer && fraction ? 1 : 0),
    maxFraction: fraction.length,
    increment: increment.digits ? increment : undefined,
  };
}

function affixWidth(affix: string): number {
  return affixTokens(affix).reduce((width, { text }) => width + [...text].length, 0);
}

function readSubpattern(pattern: string, start: number): [NumberPattern, end: number] {
  let index = start;
  let padding: Pick<NumberPattern, 'pad' | 'padPosition'> | undefined;
  const fail = (problem: string, at = index): never => {
    throw new PatternSyntaxError(problem, pattern, at);
  };
  const take = (shape: RegExp): string => {
    shape.lastIndex = index;
    const text = shape.exec(pattern)?.[0] ?? '';
    index += text.length;
    return text;
  };
  const takePad = (padPosition: PadPosition): void => {
    if (pattern[index] !== '*') return;
    if (padding) fail('A pattern can have only one pad escape');
    const text = take(PAD) || fail('"*" must be followed by the character to pad with');
    padding = { pad: affixTokens(text.slice(1))[0]!.text, padPosition };
  };
  const takeAffix = (before: PadPosition, after: PadPosition): string => {
    takePad(before);
    const affix = take(AFFIX);
    if (pattern[index] === "'") fail("A quote is not closed; write '' for an apostrophe");
    takePad(after);
    return affix;
  };

  const prefix = takeAffix('pad-before-prefix', 'pad-after-prefix');
  const bodyStart = index;
  const integer = take(/[#@,\d]*/y);
  for (const [shape, problem] of INTEGER_FAULTS) {
    const fault = shape.exec(integer);
    if (fault) fail(problem, bodyStart + fault.index + fault[0].length - 1);
  }
  const point = take(/\.|¤(?=[#\d])/y);
  const fraction = point && take(/\d*#*/y);
  if (take(/\d/y)) fail('"0" cannot follow "#" after the decimal separator', index - 1);
  const groups = integer.split(',').slice(1).reverse();
  if (groups.length && pattern[index] === 'E') fail('A pattern with an exponent cannot have grouping separators');
  const exponent = take(/E\+?0*/y);
  const bodyWidth = index - bodyStart;
  const suffix = takeAffix('pad-before-suffix', 'pad-after-suffix');

  const minExponent = exponent.split('0').length - 1;
  const places = hasSpecial(prefix + suffix, '%') ? 2 : hasSpecial(prefix + suffix, '‰') ? 3 : 0;
  const subpattern: NumberPattern = {
    prefix,
    suffix,
    ...digitLimits(integer.replaceAll(',', ''), fraction, minExponent > 0),
    isGrouped: groups.length > 0,
    primary: groups[0]?.length ?? 0,
    secondary: groups[1]?.length ?? 0,
    alwaysDecimal: !!point && !fraction,
    currencyAsDecimal: point === '¤',
    minExponent,
    exponentPlus: minExponent > 0 && exponent.includes('+'),
    multiplier: shift(ONE, places),
    width: padding ? bodyWidth + affixWidth(prefix) + affixWidth(suffix) : 0,
    pad: ' ',
    padPosition: 'pad-before-prefix',
    ...padding,
  };
  return [subpattern, index];
}

export function parseNumberPattern(pattern: string): NumberPattern {
  let [result, end] = readSubpattern(checkString(pattern, 'number pattern', MAX_PATTERN_LENGTH), 0);
  const hasSemicolon = pattern[end] === ';';
  if (hasSemicolon) end++;
  if (hasSemicolon && end < pattern.length) {
    const [negative, negativeEnd] = readSubpattern(pattern, end);
    result = { ...result, negativePrefix: negative.prefix, negativeSuffix: negative.suffix };
    end = negativeEnd;
  }
  if (end < pattern.length) {
    throw new PatternSyntaxError(`"${pattern[end]}" is out of place; put it in quotes to show it`, pattern, end);
  }
  return pattern ? result : { ...result, minFraction: undefined, maxFraction: undefined };
}
