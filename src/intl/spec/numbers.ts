// What NumberFormat and PluralRules share.
import { MAX_NUMBER_DIGITS } from '../../core/limits.js';
import { toDecimal, type NumberInput } from '../../number/decimal/decimal.js';
import { nearDouble } from '../../number/decimal/short-double.js';
import type { DigitSettings } from '../../number/options/digit-options.js';
import { isObject, rangeError, toNumber, typeError } from './options.js';

/** A `number` keeps every decimal of this many digits, unless it is tiny. */
const EXACT_DIGITS = 15;
const SMALLEST_EXACT = 1e-307;
const PERCENT_SCALE = 2;

/** ECMAScript's ToPrimitive, with the hint "number". */
function toPrimitive(value: object): unknown {
  const methods = value as Record<PropertyKey, unknown>;
  const convert = methods[Symbol.toPrimitive];
  if (convert != null) {
    const result: unknown = Reflect.apply(convert as () => unknown, value, ['number']);
    if (!isObject(result)) return result;
  } else {
    for (const name of ['valueOf', 'toString']) {
      const method = methods[name];
      const result: unknown = typeof method === 'function' ? method.call(value) : value;
      if (!isObject(result)) return result;
    }
  }
  throw typeError('number', value, 'an object that converts to a number or a string');
}

/** Refuses here what a formatter would refuse with an error that Intl does not have. */
function withinLimit(value: string | bigint): NumberInput {
  try {
    toDecimal(value);
    toDecimal(value, PERCENT_SCALE);
    return value;
  } catch {
    throw rangeError('number', value, `at most ${MAX_NUMBER_DIGITS} digits`);
  }
}

/** https://tc39.es/ecma402/#sec-tointlmathematicalvalue */
export function toMathematicalValue(given: unknown): NumberInput {
  if (typeof given === 'number') return given;
  const value = isObject(given) ? toPrimitive(given) : given;
  if (typeof value !== 'string' && typeof value !== 'bigint') return toNumber(value);
  // Reading plain digits here is quicker than the engine's conversion, and a formatter takes them as they are.
  const near = typeof value === 'string' && nearDouble(value);
  if (near) return value.length <= EXACT_DIGITS ? near : value;
  const nearest = Number(value);
  if (typeof value === 'bigint') {
    return Number.isSafeInteger(nearest) ? nearest : Number.isFinite(nearest) ? value : withinLimit(value);
  }
  // A text that is too large or too small for a `number` counts as an infinity or a zero.
  if (!nearest || !Number.isFinite(nearest)) return nearest;
  if (value.length <= EXACT_DIGITS && Math.abs(nearest) >= SMALLEST_EXACT) return nearest;
  const text = value.trim();
  if (/^0[box]/i.test(text)) return BigInt(text);
  return text.length > MAX_NUMBER_DIGITS / 2 ? withinLimit(text) : text;
}

export function toRange(start: unknown, end: unknown): [start: NumberInput, end: NumberInput] {
  if (start === undefined || end === undefined) throw typeError('end of a range', undefined, 'a number');
  const from = toMathematicalValue(start);
  const to = toMathematicalValue(end);
  if (Number.isNaN(from) || Number.isNaN(to)) throw rangeError('end of a range', NaN, 'a number');
  return [from, to];
}

/** The result of `resolvedOptions`: the digits come after `before`, and the rest of rounding after `between`. */
export function resolvedWithDigits<T extends object>(before: object, digits: DigitSettings, between: T): T {
  const entries = Object.entries(digits);
  const rounding = entries.splice(entries.findIndex(([name]) => name === 'roundingIncrement'));
  const all = [...Object.entries(before), ...entries, ...Object.entries(between), ...rounding];
  return Object.fromEntries(all.filter(([, value]) => value !== undefined)) as T;
}
