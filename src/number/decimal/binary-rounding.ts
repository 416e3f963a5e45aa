// Rounds a `number` without writing out its digits, which is several times quicker, and just as exact. A rounded number
// is counted in units of its last digit: with three fraction digits, 0.05 is 50 units.
import type { Rounder } from './decimal.js';
import type { RoundedNumber } from './rounded-number.js';

/** With one more for a half, these are the 15 digits that every decimal keeps in a double. */
export const MAX_UNIT_DIGITS = 14;
const MAX_UNITS = 1e14;
/** Scaling puts fewer than `MAX_UNITS` off by less than 0.05. */
const CLEAR_OF_TIE = 0.45;

/** The nearest whole number to a size that scaling has made inexact; NaN if it is too large, or too near a tie to tell. */
export function nearestUnits(scaled: number): number {
  const units = Math.floor(scaled + 0.5);
  return Math.abs(scaled - units) < CLEAR_OF_TIE && units < MAX_UNITS ? units : NaN;
}

/**
 * Rounds the size of `value` × `times` / `over` to a multiple of `step`, in any mode; NaN if that is too large. One of
 * the factors is 1, and the other an exact power of ten. The product serves only to find the nearest multiple of half a
 * step. Scaled back, that mark is the same double as the value just if the value's decimal is on it, and otherwise lies
 * on the same side of both.
 */
export function roundToUnits(value: number, times: number, over: number, step: number, roundsAway: Rounder): number {
  const size = Math.abs(value);
  const halves = Math.floor((2 * size * times) / (over * step) + 0.5);
  const mark = (halves * step) / 2;
  if (!(mark < MAX_UNITS)) return NaN;
  const quarters = 2 * halves + Math.sign(size - (mark * over) / times);
  const steps = Math.floor(quarters / 4);
  const excess = quarters - 4 * steps - 2;
  return (excess > -2 && roundsAway(value < 0, excess, (steps & 1) === 1) ? steps + 1 : steps) * step;
}

export interface UnitScale {
  /** The fraction digits that the units stand for, and ten to that power. */
  readonly places: number;
  readonly unitsInOne: number;
}

/** The fraction has no zeros at its end. `value` gives the sign. */
export function fromUnits(value: number, units: number, { places, unitsInOne }: UnitScale): RoundedNumber {
  let fraction = '';
  const whole = Math.floor(units / unitsInOne);
  let rest = units - whole * unitsInOne;
  if (rest) {
    for (; Number.isInteger(rest / 10); places--) rest /= 10;
    fraction = `${rest}`;
    while (fraction.length < places) fraction = `0${fraction}`;
  }
  return { negative: value < 0 || Object.is(value, -0), integer: `${whole}`, fraction, exponent: 0 };
}
