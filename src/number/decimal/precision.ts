// How many digits a number keeps, and how many it shows.
import { rounderFor, roundToIncrement } from './decimal-math.js';
import { round, type Decimal } from './decimal.js';
import type { RoundingMode } from './rounding-mode.js';

/** Limits on fraction digits, on significant digits or on both; or an increment. A maximum may be `Infinity`. */
export interface Precision {
  readonly minFraction?: number;
  readonly maxFraction?: number;
  readonly minSignificant?: number;
  readonly maxSignificant?: number;
  /** With both kinds of limit: the one that keeps fewer digits wins, instead of the one that keeps more. */
  readonly isStrict?: boolean;
  /** With both kinds of limit: both minimums hold, instead of only the winner's. */
  readonly keepsMinimums?: boolean;
  readonly increment?: Decimal;
  /** A whole number shows no fraction digits, whatever the minimums. */
  readonly stripsIfInteger?: boolean;
}

/** For a pattern or skeleton that sets none. */
export const DEFAULT_PRECISION: Precision = { minFraction: 0, maxFraction: 6 };

function significantWins(value: Decimal, { maxFraction, maxSignificant, isStrict = false }: Precision): boolean {
  if (maxSignificant === undefined) return false;
  if (maxFraction === undefined) return true;
  const keepsMore = maxSignificant - value.point >= maxFraction;
  return isStrict ? !keepsMore : keepsMore;
}

export function applyPrecision(value: Decimal, precision: Precision, mode: RoundingMode): Decimal {
  if (precision.increment) return roundToIncrement(value, precision.increment, mode);
  const places = significantWins(value, precision) ? precision.maxSignificant! - value.point : precision.maxFraction!;
  return round(value, places, rounderFor(mode));
}

/** The fewest fraction digits to show of `value`, which is `unrounded` after rounding. */
export function fewestFractionDigits(value: Decimal, unrounded: Decimal, precision: Precision): number {
  const { minFraction = 0, minSignificant = 1 } = precision;
  if (precision.stripsIfInteger && value.digits.length <= value.point) return 0;
  if (precision.keepsMinimums) return Math.max(minFraction, minSignificant - value.point);
  return significantWins(value.digits ? value : unrounded, precision) ? minSignificant - value.point : minFraction;
}
