// What a reader of zones finds, and the instant that it means once the date has been read too.
import type { TimeZone } from '../time-zone.js';
import { wallTimeToInstant, type RepeatedWallTime, type SkippedWallTime } from '../wall-time.js';

export interface ZonedInstant {
  readonly zone: TimeZone;
  readonly time: number;
}

export interface ZoneReading {
  readonly end: number;
  /** The likeliest zone. Where a name has moved between zones, only `placeZoneReading` can be sure. */
  readonly zone: TimeZone;
  readonly kind: 'offset' | 'standard' | 'daylight' | 'generic';
  /** Set for an abbreviation that today stands for several offsets, or for none. `zone` is then a mere guess. */
  readonly problem?: string;
  /** Set for a name, whose meaning depends on the date. It throws an IllegalArgumentError if it is unclear then. */
  readonly place?: (wallMillis: number, repeated?: RepeatedWallTime, skipped?: SkippedWallTime) => ZonedInstant;
}

/** `preferred` is the formatter's zone. */
export type ZoneReader = (
  text: string,
  index: number,
  preferred: TimeZone,
  lenient: boolean,
) => ZoneReading | undefined;

/**
 * The instant at which the zone that was read shows `wallMillis`, and that zone. A standard or daylight name settles a
 * repeated or skipped hour, and keeps its own offset out of season; otherwise the options do, as in `wallTimeToInstant`.
 */
export function placeZoneReading(
  { zone, place }: ZoneReading,
  wallMillis: number,
  repeated?: RepeatedWallTime,
  skipped?: SkippedWallTime,
): ZonedInstant {
  return (
    place?.(wallMillis, repeated, skipped) ?? { zone, time: wallTimeToInstant(zone, wallMillis, repeated, skipped) }
  );
}
