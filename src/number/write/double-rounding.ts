// Rounds a double as a plan says, in binary arithmetic. What that needs is worked out once for each magnitude.
import { MAX_UNIT_DIGITS, nearestUnits, roundToUnits } from '../decimal/binary-rounding.js';
import { isPowerOfTen } from '../decimal/decimal-math.js';
import { decimalText, fractionDigits, shift, type NumberInput, type Rounder } from '../decimal/decimal.js';
import { row } from '../decimal/digit-row.js';
import { fewestFractionDigits, mostFractionDigits } from '../decimal/precision.js';
import {
  digitCount,
  SMALL_DIGITS,
  SMALL_LIMIT,
  smallNumber,
  type DigitRounding,
  type RoundedDigits,
} from '../decimal/rounded-digits.js';
import { nearDouble, shortDouble } from '../decimal/short-double.js';
import type { RoundingPlan } from './number-plan.js';

/** All that a double holds exactly. */
// prettier-ignore
const POWERS_OF_TEN = [
  1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];
/** The sizes whose scale is exact start here. */
const LEAST_SIZE = 1e-10;
/** The sizes that are estimated have at most this many digits before the point, or zeros after it. */
const FARTHEST_POINT = 280;
/** An estimate is off by less than one part in 10¹⁴, so by less than 0.05 of this many units. */
const MAX_ESTIMATED_UNITS = 4e12;
/** From here on, JavaScript writes a number with an exponent. */
const SIZE_LIMIT = 1e21;

/** 1 for a negative power, and NaN beyond the table. */
function powerOfTen(power: number): number {
  return POWERS_OF_TEN[Math.max(power, 0)] ?? NaN;
}

/** The `point` of the number's decimal. */
function pointOf(size: number): number {
  if (size < 1) {
    let zeros = 0;
    while (size && size < 1 / POWERS_OF_TEN[zeros + 1]!) zeros++;
    return size ? 0 - zeros : 1;
  }
  let point = size < SMALL_LIMIT ? digitCount(size) : SMALL_DIGITS + 1;
  while (size >= POWERS_OF_TEN[point]!) point++;
  return point;
}

/** How the numbers of one magnitude become units. */
interface Scale {
  /** The fraction digits that the units stand for; -2 for hundreds. */
  readonly places: number;
  readonly unitsInOne: number;
  readonly minInteger: number;
  readonly minFraction: number;
  /** The fraction digits of a whole number. */
  readonly wholePlaces: number;
  readonly exponent: number;
  /** A number in units is the number × `times` / `over`. */
  readonly times: number;
  readonly over: number;
  /** From a number to steps of the increment, inexactly. */
  readonly toSteps: number;
  /** The precision allows more digits than a double can tell, so only a number that needs no rounding fits. */
  readonly isCut: boolean;
  /** The units that fit: from `least`, and below `limit`. Others have another magnitude, where that matters. */
  readonly least: number;
  readonly limit: number;
  /** What a unit is worth, where that is ten or more; else 1. */
  readonly worth: number;
  /** A number whose whole part is below this has the small form. */
  readonly smallLimit: number;
}

function magnitudeMatters({ notation, precision }: RoundingPlan): boolean {
  return !!notation || precision.maxSignificant !== undefined;
}

/** `step` is the increment in units of the last of `stepPlaces` fraction digits. */
function scaleFor(plan: RoundingPlan, inputPoint: number, step: number, stepPlaces: number | undefined): Scale {
  const { precision, notation, multiplier } = plan;
  const scaledPoint = inputPoint + multiplier.point - 1;
  const exponent = notation?.exponentFor(scaledPoint - 1) ?? 0;
  const point = scaledPoint - exponent;
  const allowed = stepPlaces ?? mostFractionDigits(point, precision);
  const places = Math.min(allowed, MAX_UNIT_DIGITS - point);
  const power = point - inputPoint + places;
  const [times, over, unitsInOne] = [powerOfTen(power), powerOfTen(-power), powerOfTen(places)];
  const minFraction = fewestFractionDigits(point, precision);
  const isCut = places < allowed;
  const goesByMagnitude = magnitudeMatters(plan);
  return {
    places,
    unitsInOne,
    minInteger: plan.minInteger,
    minFraction,
    wholePlaces: precision.stripsIfInteger ? 0 : minFraction,
    exponent,
    times,
    over,
    toSteps: Number(`1e${power}`) / step,
    isCut,
    least: isCut && step > 1 ? Infinity : goesByMagnitude ? powerOfTen(point + places - 1) : 0,
    limit: goesByMagnitude ? powerOfTen(point + places) : Infinity,
    worth: powerOfTen(-places),
    smallLimit: places <= SMALL_DIGITS && minFraction <= Math.max(places, 0) ? SMALL_LIMIT : 0,
  };
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** `value` gives the sign, here and below. `rest` is the fraction in units. */
function fromParts(value: number, whole: number, rest: number, scale: Scale): RoundedDigits {
  let places = rest ? scale.places : scale.wholePlaces;
  if (rest) for (; places > scale.minFraction && rest % 10 === 0; places--) rest = (rest / 10) | 0;
  return smallNumber(isNegative(value), whole, rest, scale.minInteger, places, scale.exponent);
}

function fromRow(value: number, units: number, places: number, scale: Scale): RoundedDigits {
  row.loadUnits(isNegative(value), units, places);
  return row.toRounded(scale.minInteger, row.count > row.point ? scale.minFraction : scale.wholePlaces, scale.exponent);
}

function fromUnits(value: number, units: number, scale: Scale): RoundedDigits {
  const whole = Math.floor(units / scale.unitsInOne) * scale.worth;
  if (!(whole < scale.smallLimit)) return fromRow(value, units, scale.places, scale);
  return fromParts(value, whole, (units * scale.worth - whole * scale.unitsInOne) | 0, scale);
}

/** A long string is rounded as quickly digit by digit, unless an increment calls for arithmetic on bigints. */
function nearValue(input: NumberInput, hasIncrement: boolean): number {
  if (typeof input === 'string') return hasIncrement ? nearDouble(input) : NaN;
  return typeof input === 'number' || typeof input === 'bigint' ? Number(input) : NaN;
}

/** `roundDecimal` gets what only the decimal digits can settle: too many digits, or a near tie in a long value. */
export function doubleRounding(plan: RoundingPlan, roundsAway: Rounder, roundDecimal: DigitRounding): DigitRounding {
  const { precision, mode, multiplier } = plan;
  const { increment } = precision;
  const stepPlaces = increment && fractionDigits(increment).length;
  const step = increment ? Number(decimalText(shift(increment, stepPlaces!))) : 1;
  if (!isPowerOfTen(multiplier) || mode === 'unnecessary' || step >= powerOfTen(MAX_UNIT_DIGITS)) {
    return roundDecimal;
  }
  const isNearest = mode.startsWith('half');
  const scales: (Scale | undefined)[] = [];
  // Points above and below zero take turns, so that the usual ones come first in the list.
  const scaleAt = (point: number): Scale =>
    (scales[point > 0 ? 2 * point : 1 - 2 * point] ??= scaleFor(plan, point, step, stepPlaces));
  // Where the magnitude does not matter, one scale serves all numbers up to a size.
  const usual = scaleAt(1);
  const usualLimit =
    magnitudeMatters(plan) || usual.isCut ? 0 : (powerOfTen(MAX_UNIT_DIGITS) * usual.over) / usual.times;
  const keepsWholeNumbers = !magnitudeMatters(plan) && !increment && multiplier.point === 1;

  /** Positive and negative zero. */
  const zeros: (RoundedDigits | undefined)[] = [];

  /** For a long value, or a double too large or small to scale exactly. An estimate settles all but the near ties. */
  const estimated: DigitRounding = (input) => {
    const value = nearValue(input, !!increment);
    const size = Math.abs(value);
    // A format that shows every integer digit needs more of them than an estimate has.
    if (!isNearest || !size || (usualLimit && size >= usualLimit)) return roundDecimal(input);
    const point = Math.floor(Math.log10(size)) + 1;
    if (Math.abs(point) > FARTHEST_POINT) return roundDecimal(input);
    const scale = scaleAt(point);
    const units = nearestUnits(size * scale.toSteps) * step;
    // Within a step of either end of the scale, the value itself may have another magnitude than its estimate.
    const fits =
      !scale.isCut && units - step >= scale.least && units + step <= Math.min(scale.limit, MAX_ESTIMATED_UNITS);
    return fits ? fromUnits(value, units, scale) : roundDecimal(input);
  };

  const rounding: DigitRounding = (input) => {
    const value = typeof input === 'number' ? input : shortDouble(input);
    const size = Math.abs(value);
    if (keepsWholeNumbers && Number.isSafeInteger(size)) {
      return size < SMALL_LIMIT ? fromParts(value, size, 0, usual) : fromRow(value, size, 0, usual);
    }
    let scale = usual;
    if (!(size < usualLimit)) {
      if (size === 0) return (zeros[+Object.is(value, -0)] ??= roundDecimal(value));
      if (!(size < SIZE_LIMIT && size >= LEAST_SIZE)) return estimated(input);
      scale = scaleAt(pointOf(size));
    }
    let units = isNearest || scale.isCut ? nearestUnits(size * scale.toSteps) * step : NaN;
    if (scale.isCut) units = (units * scale.over) / scale.times === size ? units : NaN;
    else if (Number.isNaN(units)) units = roundToUnits(value, scale.times, scale.over, step, roundsAway);
    if (units >= scale.least && units < scale.limit) return fromUnits(value, units, scale);
    // A number that rounds up to the next power of ten is written as that is: 999,999 is 1M.
    const carries = units === scale.limit && units > scale.least && size >= 1 && !increment;
    return carries ? rounding(Math.sign(value) * powerOfTen(pointOf(size))) : roundDecimal(input);
  };
  if (!isNearest || increment || !usualLimit || usual.worth !== 1) return rounding;

  // Most formats round to the nearest of a few fraction digits. Taking the whole part off first saves them a division.
  const toWhole = Number(`1e${multiplier.point - 1}`);
  const wholeLimit = Math.min(usual.smallLimit, usualLimit * toWhole) - 1;
  return (input) => {
    const size = typeof input === 'number' ? Math.abs(input) * toWhole : NaN;
    if (!(size < wholeLimit)) return rounding(input);
    const whole = size | 0;
    const rest = nearestUnits((size - whole) * usual.unitsInOne);
    if (rest < usual.unitsInOne) return fromParts(input as number, whole, rest | 0, usual);
    return Number.isNaN(rest) ? rounding(input) : fromParts(input as number, whole + 1, 0, usual);
  };
}
