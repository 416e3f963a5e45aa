// From a day, a time of day and the zones that were read to an instant.
import { dayFields } from '../../../calendar/calendar-system.js';
import { GREGORIAN } from '../../../calendar/systems/gregorian.js';
import { IllegalArgumentError } from '../../../core/errors.js';
import { DAY_MILLIS, MAX_TIME } from '../../../core/time.js';
import { offsetZoneId } from '../../../zone/offset-text.js';
import { placeZoneReading, type ZonedInstant, type ZoneReading } from '../../../zone/parse/zone-reading.js';
import { toTimeZone } from '../../../zone/time-zone.js';
import { wallTimeToInstant } from '../../../zone/wall-time.js';
import type { DateSettings } from '../../setup/date-settings.js';
import { DAYS_FROM_TODAY, MONTH, type DateReading, type Failure } from '../reading.js';
import { hasYear } from './day-check.js';
import { epochDayOf, OUT_OF_RANGE } from './day.js';
import { timeOfDay } from './time-of-day.js';

/**
 * A calendar that rests on a table refuses the years outside it, and an abbreviation may fit several zones at a date. For
 * a text, either is a failure to read.
 */
export function failureFor(error: unknown, index: number): Failure {
  if (!(error instanceof IllegalArgumentError)) throw error;
  return { problem: error.message, index };
}

/** In the zone that was read, or else in the format's. `undefined` beyond the range of a Date. */
export function placeWallTime(
  settings: DateSettings,
  read: ZoneReading | undefined,
  wall: number,
  repeated = settings.options.repeated,
): ZonedInstant | undefined {
  if (!(Math.abs(wall) < MAX_TIME + DAY_MILLIS)) return undefined;
  const { skipped } = settings.options;
  const placed = read
    ? placeZoneReading(read, wall, repeated, skipped)
    : { zone: settings.zone, time: wallTimeToInstant(settings.zone, wall, repeated, skipped) };
  return Math.abs(placed.time) <= MAX_TIME ? placed : undefined;
}

/** 1970 only stands in for a missing year, so a name has the offset that it has today, or on that day of this year. */
function placeWithoutYear(reading: DateReading, day: number, millis: number): ZonedInstant {
  const { settings, values, zone } = reading;
  const today = reading.now().epochDay;
  const { month, day: dayOfMonth } = dayFields(GREGORIAN, day);
  const thisYear = dayFields(GREGORIAN, today).extendedYear;
  const presentDay = values[MONTH] === undefined ? today : GREGORIAN.epochDay(thisYear, month, dayOfMonth);
  const presentWall = presentDay * DAY_MILLIS + millis;
  const present = placeZoneReading(zone!, presentWall, settings.options.repeated, settings.options.skipped);
  const offset = presentWall - present.time;
  const time = day * DAY_MILLIS + millis - offset;
  // A Calendar must show the time that was read, which the zone's rules of 1970 may not.
  return { time, zone: present.zone.getOffset(time) === offset ? present.zone : toTimeZone(offsetZoneId(offset)) };
}

function place(reading: DateReading, day: number, millis: number): ZonedInstant | undefined {
  const { settings, values, zone } = reading;
  const wall = day * DAY_MILLIS + millis;
  const offset = reading.offset && placeWallTime(settings, reading.offset, wall);
  if (offset) {
    // A name beside the offset still gives the zone, if it agrees.
    const agrees = zone?.zone.getOffset(offset.time) === wall - offset.time;
    return agrees ? { zone: zone.zone, time: offset.time } : offset;
  }
  const isDated = hasYear(reading) || reading.reference || values[DAYS_FROM_TODAY] !== undefined;
  if (!zone || zone.kind === 'offset' || isDated) return placeWallTime(settings, reading.offset ?? zone, wall);
  return placeWithoutYear(reading, day, millis);
}

export function instantOf(reading: DateReading): ZonedInstant | Failure {
  const { start } = reading;
  const millis = timeOfDay(reading, reading.reference);
  if (typeof millis !== 'number') return millis;
  try {
    const day = epochDayOf(reading, millis);
    if (typeof day !== 'number') return { problem: day.problem, index: Math.max(day.index, start) };
    return place(reading, day, millis) ?? { problem: OUT_OF_RANGE, index: start };
  } catch (error) {
    return failureFor(error, start);
  }
}
