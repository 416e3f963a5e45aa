import { isNonFinite, shift, toDecimal, type NumberInput } from '../decimal/decimal.js';
import { toRoundedNumber } from '../decimal/rounded-number.js';
import { integerOperands, roundedOperands, type PluralOperands } from './plural-select.js';

/** The operands of a number with all its digits. */
export function exactOperands(value: number | bigint): PluralOperands {
  if (Number.isSafeInteger(value)) return integerOperands(Math.abs(value as number));
  return isNonFinite(value) ? integerOperands(NaN) : roundedOperands(toRoundedNumber(toDecimal(value)));
}

/** The operands of a number as it is written: the string "1.50" has two fraction digits, and "1.2c6" an exponent. */
export function writtenOperands(value: NumberInput): PluralOperands {
  if (typeof value !== 'string') return exactOperands(value);
  const [, fraction = '', exponent = 0] = /^[^.ce]*(?:\.(\d*))?(?:[ce]([+-]?\d{1,4})$)?/i.exec(value)!;
  const whole = toDecimal(value.replace(/c(?=\d{1,4}$)/i, 'e'));
  return roundedOperands(toRoundedNumber(shift(whole, -exponent), 1, fraction.length, Number(exponent)));
}
