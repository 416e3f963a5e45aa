import { DAY_MILLIS, MAX_TIME, SECOND_MILLIS } from '../core/time.js';
import { findChange } from './rules/zone-rules.js';

/** What these functions need of a `TimeZone`. */
export interface OffsetSource {
  getOffset(time: number): number;
}

/**
 * Which instant a wall time means when the clocks go back and show it twice.
 *
 * @example
 * ```ts
 * Calendar.getInstance('Europe/Berlin', 'de').getRepeatedWallTimeOption(); // "walltime-last"
 * ```
 */
export type RepeatedWallTime = 'walltime-last' | 'walltime-first';

/**
 * Which instant a wall time means when the clocks go forward and skip it.
 *
 * @example
 * ```ts
 * Calendar.getInstance('Europe/Berlin', 'de').getSkippedWallTimeOption(); // "walltime-last"
 * ```
 */
export type SkippedWallTime = RepeatedWallTime | 'walltime-next-valid';

function offsetNear(zone: OffsetSource, time: number): number {
  return zone.getOffset(time < -MAX_TIME ? -MAX_TIME : time > MAX_TIME ? MAX_TIME : time);
}

/**
 * The instant at which the zone's clocks show `wallMillis`, which counts from 1970-01-01T00:00 on those clocks. For a
 * time that they show twice or never, `walltime-last` is the later of the two readings and `walltime-first` the earlier;
 * `walltime-next-valid` is the end of the gap. The result may lie outside the range of `Date`.
 */
export function wallTimeToInstant(
  zone: OffsetSource,
  wallMillis: number,
  repeated: RepeatedWallTime = 'walltime-last',
  skipped: SkippedWallTime = 'walltime-last',
): number {
  const before = offsetNear(zone, wallMillis - DAY_MILLIS);
  const after = offsetNear(zone, wallMillis + DAY_MILLIS);
  if (before === after) return wallMillis - before;
  const [byOld, byNew] = [wallMillis - before, wallMillis - after];
  const oldHolds = offsetNear(zone, byOld) === before;
  const newHolds = offsetNear(zone, byNew) === after;
  if (oldHolds !== newHolds) return oldHolds ? byOld : byNew;
  // Both offsets hold for a repeated time, and neither for a skipped one.
  if (oldHolds) return repeated === 'walltime-first' ? byOld : byNew;
  if (skipped !== 'walltime-next-valid') return skipped === 'walltime-first' ? byNew : byOld;
  return findChange(
    offsetNear.bind(undefined, zone),
    Math.floor(byNew / SECOND_MILLIS) * SECOND_MILLIS,
    Math.ceil(byOld / SECOND_MILLIS) * SECOND_MILLIS,
  );
}
