// Which units a duration is counted in, and how the rest is rounded.
import { MILLISECOND, NANOSECOND, NO_UNIT, WEEK, YEAR } from '../duration.js';
import type { DurationRounding } from '../types.js';
import type { Wording } from '../wording.js';

/** What the `with…` methods set. */
export interface Limits {
  readonly range: readonly [first: number, last: number] | undefined;
  readonly maximumUnits: number;
  readonly rounding: DurationRounding;
}

export const NO_LIMITS: Limits = { range: undefined, maximumUnits: Infinity, rounding: 'floor' };

export interface Precision {
  /** The largest and the smallest unit that may be shown. */
  readonly first: number;
  readonly last: number;
  /** A duration is rounded to a multiple of `increment` in this unit, if not more coarsely for `maximumUnits`. */
  readonly finest: number;
  readonly increment: number;
  readonly maximumUnits: number;
  readonly rounding: DurationRounding;
  /** As in Temporal, days are gathered into weeks only if the range starts or ends with those. */
  readonly hasWeeks: boolean;
}

/** Without a range, the fields of `format` are kept to the nanosecond, and what is counted to the millisecond. */
export function precisionOf(limits: Limits, wording: Wording, isCounted: boolean): Precision {
  const { range, maximumUnits, rounding } = limits;
  const { fractionStart, fractionalDigits: digits } = wording;
  const first = range?.[0] ?? YEAR;
  const last = range?.[1] ?? NANOSECOND;
  let finest = isCounted && !range ? MILLISECOND : last;
  let increment = 1;
  // The writer would cut off the digits that it has no room for.
  if (rounding !== 'floor' && digits !== undefined && fractionStart < NO_UNIT) {
    const unitOfLastDigit = Math.max(fractionStart - 1, first) + Math.ceil(digits / 3);
    if (unitOfLastDigit <= finest) [finest, increment] = [unitOfLastDigit, [1, 100, 10][digits % 3]!];
  }
  return { first, last, finest, increment, maximumUnits, rounding, hasWeeks: first === WEEK || last === WEEK };
}

/** The unit that uses up `maximumUnits`, or NO_UNIT if the duration has fewer. */
export function lastAllowedUnit(counts: readonly number[], maximumUnits: number): number {
  let unit = YEAR;
  for (let left = maximumUnits; unit < NO_UNIT; unit++) if (counts[unit] && !--left) break;
  return unit;
}

/** Whether what is left over, of a step of this length, counts as one more. */
export function roundsUp<Amount extends number | bigint>(
  rounding: DurationRounding,
  rest: Amount,
  step: Amount,
): boolean {
  return rest > 0 && (rounding === 'round' ? rest >= step - rest : rounding === 'ceil');
}
