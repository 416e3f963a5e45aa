import { DAY_MILLIS, type CalendarSystem, type DayFields } from '../calendar/calendar-system.js';
import type { TimeZone } from '../zone/time-zone.js';

/** An instant as the clocks and calendars of one zone show it: what field writers read. */
export class Moment implements DayFields {
  era = 0;
  year = 0;
  extendedYear = 0;
  month = 0;
  isLeapMonth = false;
  day = 0;
  dayOfYear = 0;
  readonly time: number;
  readonly zone: TimeZone;
  readonly offset: number;
  readonly epochDay: number;
  readonly millisInDay: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;

  constructor(time: number, zone: TimeZone, system: CalendarSystem) {
    const offset = zone.getOffset(time);
    const epochDay = Math.floor((time + offset) / DAY_MILLIS);
    const millisInDay = (time + offset - epochDay * DAY_MILLIS) | 0;
    const seconds = (millisInDay / 1000) | 0;
    this.time = time;
    this.zone = zone;
    this.offset = offset;
    this.epochDay = epochDay | 0;
    this.millisInDay = millisInDay;
    this.hour = (seconds / 3600) | 0;
    this.minute = ((seconds / 60) | 0) % 60;
    this.second = seconds % 60;
    system.fill(this.epochDay, this);
  }
}
