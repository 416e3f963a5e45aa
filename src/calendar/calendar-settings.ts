import type { TimeZone } from '../zone/time-zone.js';
import type { RepeatedWallTime, SkippedWallTime } from '../zone/wall-time.js';
import type { CalendarSystem } from './calendar-system.js';
import type { Weekend } from './week-data.js';
import type { WeekRules } from './week.js';

/** All that turns an instant into fields and back. A DateFormat holds these in place of a Calendar. */
export interface CalendarSettings {
  readonly system: CalendarSystem;
  readonly weekRules: WeekRules;
  readonly zone: TimeZone;
  readonly repeated: RepeatedWallTime;
  readonly skipped: SkippedWallTime;
  /** Whether the user has set `repeated` or `skipped`. A format then applies them to the wall times that it shows. */
  readonly hasWallTimeOption?: boolean;
  readonly lenient: boolean;
  /** Left out, it is that of the locale's region. */
  readonly weekend?: Weekend;
}

export function sameSettings(a: CalendarSettings, b: CalendarSettings): boolean {
  return (
    a.system.type === b.system.type &&
    a.system.gregorianChange === b.system.gregorianChange &&
    a.weekRules.firstDay === b.weekRules.firstDay &&
    a.weekRules.minimalDays === b.weekRules.minimalDays &&
    a.zone.equals(b.zone) &&
    a.repeated === b.repeated &&
    a.skipped === b.skipped &&
    a.lenient === b.lenient
  );
}
