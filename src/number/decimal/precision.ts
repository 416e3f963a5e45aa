// How many digits a number keeps, and how many it shows.
import type { Decimal } from './decimal.js';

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

/** `point` is that of a `Decimal`, here and below. */
function significantWins(point: number, { maxFraction, maxSignificant, isStrict }: Precision): boolean {
  if (maxSignificant === undefined) return false;
  if (maxFraction === undefined) return true;
  const keepsMore = maxSignificant - point >= maxFraction;
  return isStrict ? !keepsMore : keepsMore;
}

/** The fraction digits that a number keeps, without an increment; -2 rounds to hundreds. */
export function mostFractionDigits(point: number, precision: Precision): number {
  return significantWins(point, precision) ? precision.maxSignificant! - point : precision.maxFraction!;
}

/** The fewest fraction digits to show of a rounded number. For zero, `decidingPoint` is that before rounding. */
export function fewestFractionDigits(point: number, precision: Precision, decidingPoint = point): number {
  const { minFraction = 0, minSignificant = 1 } = precision;
  if (precision.keepsMinimums) return Math.max(minFraction, minSignificant - point);
  return significantWins(decidingPoint, precision) ? Math.max(minSignificant - point, 0) : minFraction;
}
