// Checks the arguments of DecimalFormat's `with…` methods, and gives the properties that each one changes.
import { checkBoolean, checkInteger, checkOneOf, checkString, illegal } from '../../core/arguments.js';
import { MAX_PATTERN_LENGTH } from '../../core/limits.js';
import { toDecimal, type NumberInput } from '../decimal/decimal.js';
import { parseNumberPattern, type PadPosition } from './number-pattern.js';
import { quoteAffix } from './pattern-text.js';
import type { Properties } from './properties.js';

type Change = Partial<Properties>;
type Flag = {
  [Key in keyof Properties]-?: Properties[Key] extends boolean | undefined ? Key : never;
}[keyof Properties];
type DigitKind = 'Integer' | 'Fraction' | 'Significant';

const MAX_DIGITS = 999;
const PAD_POSITIONS: readonly PadPosition[] = [
  'pad-before-prefix',
  'pad-after-prefix',
  'pad-before-suffix',
  'pad-after-suffix',
];

export function flag(name: Flag, value: boolean): Change {
  return { [name]: checkBoolean(value, 'setting') };
}

export function size(name: 'primary' | 'secondary' | 'width', value: number): Change {
  return { [name]: checkInteger(value, name === 'width' ? 'format width' : 'grouping size', 0, MAX_DIGITS) };
}

/** The maximum rises with the minimum where it must. */
export function minDigits(properties: Properties, kind: DigitKind, count: number): Change {
  checkInteger(count, `minimum of ${kind.toLowerCase()} digits`, kind === 'Significant' ? 1 : 0, MAX_DIGITS);
  const max = properties[`max${kind}`];
  return { [`min${kind}`]: count, [`max${kind}`]: max === undefined ? max : Math.max(max, count) };
}

/** The minimum falls with the maximum where it must. */
export function maxDigits(properties: Properties, kind: DigitKind, count: number): Change {
  if (count !== Infinity)
    checkInteger(count, `maximum of ${kind.toLowerCase()} digits`, kind === 'Significant' ? 1 : 0, MAX_DIGITS);
  const min = properties[`min${kind}`];
  const isOpen = count === Infinity;
  return {
    [`min${kind}`]: min === undefined ? (isOpen ? Number(kind !== 'Fraction') : min) : Math.min(min, count),
    [`max${kind}`]: isOpen && kind !== 'Fraction' ? undefined : isOpen ? MAX_DIGITS : count,
  };
}

export function significantDigits({ minSignificant, maxSignificant }: Properties, isUsed: boolean): Change {
  if (!checkBoolean(isUsed, 'setting')) return { minSignificant: undefined, maxSignificant: undefined };
  return (minSignificant ?? maxSignificant) ? {} : { minSignificant: 1, maxSignificant: 6 };
}

/** The other three affixes stay as they were shown, so the negative ones stop following the positive. */
export function affix(
  properties: Properties,
  name: `${'prefix' | 'suffix' | `negative${'Prefix' | 'Suffix'}`}`,
  text: string,
): Change {
  const { prefix, suffix, negativePrefix = `-${prefix}`, negativeSuffix = suffix } = properties;
  const quoted = quoteAffix(checkString(text, 'affix', MAX_PATTERN_LENGTH));
  return { negativePrefix, negativeSuffix, [name]: quoted, namesCurrency: undefined };
}

export function multiplier(value: number): Change {
  if (!Number.isSafeInteger(value) || !value) throw illegal('multiplier', value, 'an integer other than 0');
  return { multiplier: toDecimal(value) };
}

export function increment(value: NumberInput | null): Change {
  const step = value === null ? undefined : toDecimal(value);
  if (step?.negative && step.digits) throw illegal('rounding increment', value, 'a number that is not negative');
  return { increment: step?.digits ? step : undefined };
}

export function minGrouping(value: number | 'auto' | 'min2'): Change {
  return {
    minGrouping:
      value === 'auto' || value === 'min2' ? value : checkInteger(value, 'minimum of grouping digits', 1, MAX_DIGITS),
  };
}

export function scientific(isUsed: boolean): Change {
  return { minExponent: checkBoolean(isUsed, 'setting') ? 1 : 0 };
}

export function exponentDigits(count: number): Change {
  return { minExponent: checkInteger(count, 'minimum of exponent digits', 1, MAX_DIGITS) };
}

export function padCharacter(pad: string): Change {
  if (!/^.$/su.test(checkString(pad, 'pad character'))) throw illegal('pad character', pad, 'one character');
  return { pad };
}

export function padPosition(position: PadPosition): Change {
  return { padPosition: checkOneOf(position, PAD_POSITIONS, 'pad position') };
}

/** Replaces all that a pattern can say. Unlike the constructor, it keeps a currency pattern's own fraction digits. */
export function pattern(text: string): Change {
  return {
    negativePrefix: undefined,
    negativeSuffix: undefined,
    maxInteger: undefined,
    minFraction: undefined,
    maxFraction: undefined,
    minSignificant: undefined,
    maxSignificant: undefined,
    increment: undefined,
    namesCurrency: undefined,
    numerals: undefined,
    ...parseNumberPattern(text),
  };
}
