// The value and the unit of a live <FormattedRelativeTime>.
import { own } from '../../core/arguments.js';
import { UNIT_LENGTHS } from '../../relative/time-ago/styles.js';
import type { TimeAgoUnit } from '../../relative/time-ago/types.js';

export interface Count {
  readonly value: number;
  readonly unit: TimeAgoUnit;
  /** The milliseconds for which both are sure to hold. */
  readonly holds: number;
}

/** The units to count in, from the largest: the given one and those below it, and at least days. */
export function unitsFor(given: string): TimeAgoUnit[] | undefined {
  const unit = String(given).replace(/s$/, '') as TimeAgoUnit;
  if (!own(UNIT_LENGTHS, unit)) return undefined;
  const longer: TimeAgoUnit[] = unit === 'quarter' || unit === 'year' ? [unit, 'month'] : [unit];
  return [...longer.filter((name) => UNIT_LENGTHS[name] > UNIT_LENGTHS.day), 'day', 'hour', 'minute', 'second'];
}

/** `offset` is in milliseconds, and falls as time passes. */
export function countOf(offset: number, units: readonly TimeAgoUnit[]): Count {
  const unit = units.find((name) => Math.abs(offset) >= UNIT_LENGTHS[name]) ?? 'second';
  const length = UNIT_LENGTHS[unit];
  const value = Math.round(offset / length);
  // The next to be passed are a half count, the ends of the unit's range, and zero, where the direction turns.
  const ends = [(value - 0.5) * length, 0, ...units.flatMap((name) => [UNIT_LENGTHS[name], -UNIT_LENGTHS[name]])];
  return { value, unit, holds: offset - Math.max(...ends.filter((end) => end <= offset)) };
}
