// From a value to the digits that are shown.
import { shift, toDecimal, type NumberInput } from './decimal.js';
import { isPowerOfTen, multiply } from './decimal-math.js';
import { applyPrecision, fewestFractionDigits } from './precision.js';
import type { Settings } from './settings.js';
import { toShown, type Shown } from './shown.js';

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
/** Bounds the relative distance from a scaled double to the scaled decimal that it stands for: twice 2⁻⁵², and more. */
const SCALING_ERROR = 5e-16;

function showExactly(input: NumberInput, settings: Settings): Shown {
  const { precision, mode, notation } = settings;
  const value = multiply(toDecimal(input), settings.multiplier);
  let exponent = notation && value.digits ? notation.exponentFor(value.point - 1) : 0;
  let rounded = applyPrecision(shift(value, -exponent), precision, mode);
  // Rounding can carry into the next exponent: 999,999 is 1M, not 1000K.
  if (notation && rounded.digits && rounded.point + exponent !== value.point) {
    const next = notation.exponentFor(value.point);
    if (next !== exponent) rounded = applyPrecision(shift(rounded, exponent - next), precision, mode);
    exponent = next;
  }
  const zeroDigits = value.digits ? undefined : notation?.zeroDigits;
  const minFraction = fewestFractionDigits(
    zeroDigits === undefined ? rounded : { ...rounded, point: zeroDigits },
    shift(value, -exponent),
    precision,
  );
  const isSignificantZero =
    !rounded.digits && zeroDigits !== 0 && precision.maxFraction === undefined && !precision.increment;
  return toShown(rounded, Math.max(settings.minInteger, isSignificantZero ? 1 : 0), minFraction, exponent);
}

const TABLED_DIGITS = 3;
/** For each pair of limits up to `TABLED_DIGITS`, the results of `fractionText` as far as they have been needed. */
const fractionTexts: (string | undefined)[][] = [];

/** `units` counts in the last of the `most` digits. */
function fractionText(units: number, fewest: number, most: number): string {
  const digits = `${units}`.padStart(most, '0');
  let end = most;
  while (end > fewest && digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** Makes the function that rounds a finite value. Ordinary numbers are rounded in binary, where that is surely right. */
export function compileShow(settings: Settings): (value: NumberInput) => Shown {
  const { precision, multiplier, minInteger } = settings;
  const { minFraction = 0, maxFraction = Infinity } = precision;
  const unit = POWERS_OF_TEN[maxFraction];
  const factor = POWERS_OF_TEN[maxFraction + multiplier.point - 1];
  const isPlain =
    !settings.notation &&
    !precision.maxSignificant &&
    !precision.increment &&
    !precision.stripsIfInteger &&
    minInteger > 0 &&
    settings.mode.startsWith('half') &&
    isPowerOfTen(multiplier);
  if (!isPlain || !unit || !factor) return (value) => showExactly(value, settings);

  const zeros = '0'.repeat(minFraction);
  const texts =
    maxFraction > TABLED_DIGITS
      ? undefined
      : (fractionTexts[minFraction * (TABLED_DIGITS + 1) + maxFraction] ??= new Array<undefined>(unit));
  return (value) => {
    if (typeof value !== 'number') return showExactly(value, settings);
    let whole = Math.abs(value);
    let fraction = zeros;
    if (factor !== unit || !Number.isSafeInteger(whole)) {
      const scaled = whole * factor;
      const units = Math.round(scaled);
      if (!(Math.abs(scaled - units) < 0.5 - scaled * SCALING_ERROR)) return showExactly(value, settings);
      whole = Math.floor(units / unit);
      const rest = units - whole * unit;
      fraction = texts
        ? (texts[rest] ??= fractionText(rest, minFraction, maxFraction))
        : fractionText(rest, minFraction, maxFraction);
    }
    const integer = minInteger > 1 ? `${whole}`.padStart(minInteger, '0') : `${whole}`;
    return { negative: value < 0 || 1 / value < 0, integer, fraction, exponent: 0 };
  };
}
