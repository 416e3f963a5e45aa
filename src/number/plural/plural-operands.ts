import { isNonFinite, shift, toDecimal, type NumberInput } from '../decimal/decimal.js';
import { toRoundedNumber } from '../decimal/rounded-number.js';
import { digitOperands, integerOperands, roundedOperands, type PluralOperands } from './plural-select.js';

/** The operands of a number with all its digits. */
export function exactOperands(value: number | bigint): PluralOperands {
  if (Number.isSafeInteger(value)) return integerOperands(Math.abs(value as number));
  return isNonFinite(value) ? integerOperands(NaN) : roundedOperands(toRoundedNumber(toDecimal(value)));
}

/** A double keeps every decimal below this many units apart from the others. */
const SAFE_UNITS = 1e15;
const TRIED_PLACES = 6;
/** JavaScript writes a smaller number with an exponent. */
const LEAST_PLAIN = 1e-6;
/** Far within the limit on digits. */
const SHORT_TEXT = 100;

/** Most fractions are short, and arithmetic finds their digits sooner than writing them out. */
function shortFractionOperands(size: number): PluralOperands | undefined {
  const whole = Math.floor(size);
  for (let places = 1, power = 10; places <= TRIED_PLACES && size * power < SAFE_UNITS; places++, power *= 10) {
    const units = Math.round(size * power);
    const fraction = units - whole * power;
    if (units / power === size) return [size, whole, places, places, fraction, fraction, 0];
  }
  return undefined;
}

/** For digits, with or without a point. */
function plainOperands(text: string): PluralOperands {
  const dot = text.indexOf('.');
  return dot < 0 ? digitOperands(text, '') : digitOperands(text.slice(0, dot), text.slice(dot + 1));
}

function doubleOperands(size: number): PluralOperands {
  if (Number.isInteger(size) || !(size >= LEAST_PLAIN && size < Infinity)) return exactOperands(size);
  return shortFractionOperands(size) ?? plainOperands(`${size}`);
}

/** The operands of a number as it is written: the string "1.50" has two fraction digits, and "1.2c6" an exponent. */
export function writtenOperands(value: NumberInput): PluralOperands {
  if (typeof value === 'number') return doubleOperands(Math.abs(value));
  if (typeof value !== 'string') return exactOperands(value);
  if (value.length <= SHORT_TEXT && /^\d+(?:\.\d+)?$/.test(value)) return plainOperands(value);
  const [, fraction = '', exponent = 0] = /^[^.ce]*(?:\.(\d*))?(?:[ce]([+-]?\d{1,4})$)?/i.exec(value)!;
  const whole = toDecimal(value.replace(/c(?=\d{1,4}$)/i, 'e'));
  return roundedOperands(toRoundedNumber(shift(whole, -exponent), 1, fraction.length, Number(exponent)));
}
