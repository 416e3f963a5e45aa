import type { CalendarSystem, DayFields } from '../calendar/calendar-system.js';
import { DAY_MILLIS } from '../core/time.js';
import type { PartialKind } from '../zone/input/wall-fields.js';
import { rulesOf, type TimeZone } from '../zone/time-zone.js';

/** An instant as the clocks and calendars of one zone show it: what field writers read. */
export class ZonedFields implements DayFields {
  // Only declared, since a field that starts as `undefined` is slower to set and to read.
  declare era: number;
  declare year: number;
  declare extendedYear: number;
  declare month: number;
  declare isLeapMonth: boolean;
  declare day: number;
  declare dayOfYear: number;
  declare readonly time: number;
  declare readonly zone: TimeZone;
  declare readonly offset: number;
  declare readonly epochDay: number;
  declare readonly millisInDay: number;
  declare readonly hour: number;
  declare readonly minute: number;
  declare readonly second: number;
  /** Set for a value that has only some of the fields. The others must not be shown. */
  declare partial?: PartialKind;

  /** `time` must be a valid one. An `offset` other than the zone's gives a wall time that its clocks skip. */
  constructor(time: number, zone: TimeZone, system: CalendarSystem, offset = rulesOf(zone).offsetAt(time)) {
    const epochDay = Math.floor((time + offset) / DAY_MILLIS) | 0;
    const millisInDay = (time + offset - epochDay * DAY_MILLIS) | 0;
    const seconds = (millisInDay / 1000) | 0;
    const minutes = (seconds / 60) | 0;
    const hour = (minutes / 60) | 0;
    this.time = time;
    this.zone = zone;
    this.offset = offset;
    this.epochDay = epochDay;
    this.millisInDay = millisInDay;
    this.hour = hour;
    this.minute = minutes - 60 * hour;
    this.second = seconds - 60 * minutes;
    this.era = this.year = this.extendedYear = this.month = this.day = this.dayOfYear = 0;
    this.isLeapMonth = false;
    system.fill(epochDay, this);
  }
}
