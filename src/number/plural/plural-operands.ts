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
/** Far within the limit on digits. */
const SHORT_TEXT = 100;

/** Most fractions are short, and arithmetic finds their digits sooner than writing them out. */
function shortFractionOperands(size: number): PluralOperands | undefined {
  const whole = Math.floor(size);
  for (let places = 1, power = 10; size > whole && Math.max(size, 1) * power < SAFE_UNITS; places++, power *= 10) {
    const units = Math.round(size * power);
    const fraction = units - whole * power;
    if (units / power === size) return [size, whole, places, places, fraction, fraction, 0];
  }
  return undefined;
}

/** The operands of a number as it is written: the string "1.50" has two fraction digits, and "1.2c6" an exponent. */
export function writtenOperands(value: NumberInput): PluralOperands {
  if (typeof value === 'number') return shortFractionOperands(Math.abs(value)) ?? exactOperands(value);
  if (typeof value !== 'string') return exactOperands(value);
  if (value.length <= SHORT_TEXT && /^\d+(?:\.\d+)?$/.test(value)) {
    const dot = value.indexOf('.');
    return dot < 0 ? digitOperands(value, '') : digitOperands(value.slice(0, dot), value.slice(dot + 1));
  }
  const [, fraction = '', exponent = 0] = /^[^.ce]*(?:\.(\d*))?(?:[ce]([+-]?\d{1,4})$)?/i.exec(value)!;
  const whole = toDecimal(value.replace(/c(?=\d{1,4}$)/i, 'e'));
  return roundedOperands(toRoundedNumber(shift(whole, -exponent), 1, fraction.length, Number(exponent)));
}
