// The fields that a format shows for a value without an offset.
import type { CalendarSystem } from '../calendar/calendar-system.js';
import { illegal } from '../core/arguments.js';
import type { WallTime } from '../zone/input/wall-fields.js';
import type { TimeZone } from '../zone/time-zone.js';
import { ZonedFields } from './zoned-fields.js';

const sameAsGregorian = (type: string): string => (type === 'iso8601' ? 'gregory' : type);

/** The months and years of one calendar overlap those of another, so only a whole date converts. */
function checkCalendar({ kind, calendar, wallMillis }: WallTime, { type, gregorianChange }: CalendarSystem): void {
  const shown = wallMillis < (gregorianChange ?? -Infinity) ? 'Julian' : type;
  if (sameAsGregorian(calendar) !== sameAsGregorian(shown)) {
    throw illegal(
      `calendar of a ${kind}`,
      calendar,
      `the format's, which is ${shown}. Change that, or give a whole date`,
    );
  }
}

/** The value's own fields, even if the zone's clocks skip them. `time` is the instant that stands for it in the zone. */
export function fieldsAsGiven(wall: WallTime, time: number, zone: TimeZone, system: CalendarSystem): ZonedFields {
  const { kind, wallMillis } = wall;
  if (kind === 'date' || kind === 'date-time') return new ZonedFields(time, zone, system, wallMillis - time);
  if (kind !== 'time') checkCalendar(wall, system);
  const fields = new ZonedFields(wallMillis, zone, system, 0);
  fields.partial = kind;
  // Month-days have different stand-in years in some calendars, which an interval must not take for a difference.
  if (kind === 'month-day') fields.era = fields.year = 0;
  return fields;
}
