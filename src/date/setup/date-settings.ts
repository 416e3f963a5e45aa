import type { Calendar } from '../../calendar/calendar.js';
import { calendarSettings } from '../../calendar/features.js';
import { sameSettings, type CalendarSettings } from '../../calendar/calendar-settings.js';
import { calendarSystem } from '../../calendar/systems.js';
import { weekRulesFor } from '../../calendar/week.js';
import { checkTime, readDate, toInstant, type DateInput, type WallTime } from '../../zone/date-input.js';
import { defaultZoneFor, type TimeZone } from '../../zone/time-zone.js';
import { wallTimeToInstant, type RepeatedWallTime, type SkippedWallTime } from '../../zone/wall-time.js';
import { makeLayout, type Layout, type LayoutChoices } from './layout.js';
import { ZonedFields } from '../zoned-fields.js';
import { uniformTolerance, type Tolerance } from './tolerance.js';

/** The settings that decide how dates are read and placed in time, and not what a pattern writes. */
export interface DateOptions {
  readonly tolerance: Tolerance;
  /** Whether a value out of range carries over into the next field. */
  readonly rollsOver: boolean;
  readonly repeated: RepeatedWallTime;
  readonly skipped: SkippedWallTime;
  /** Unset, it is 80 years before now. */
  readonly twoDigitYearStart: number | WallTime | undefined;
  readonly clock: (() => DateInput) | undefined;
}

const DEFAULT_OPTIONS: DateOptions = {
  tolerance: /* @__PURE__ */ uniformTolerance(true),
  rollsOver: false,
  repeated: 'walltime-last',
  skipped: 'walltime-last',
  twoDigitYearStart: undefined,
  clock: undefined,
};

export function isCalendar(value: unknown): value is Calendar {
  return typeof value === 'object' && typeof (value as Calendar | null)?.isWeekend === 'function';
}

/** The whole state of a date format. */
export class DateSettings {
  readonly layout: Layout;
  readonly options: DateOptions;
  /** The public object for these settings, once there is one. */
  format: object | undefined;
  /** The default zone is looked up only when it is needed, since asking the host is slow. */
  #zone: TimeZone | undefined;

  constructor(layout: Layout, zone?: TimeZone, options = DEFAULT_OPTIONS) {
    this.layout = layout;
    this.options = options;
    this.#zone = zone;
  }

  get zone(): TimeZone {
    return (this.#zone ??= defaultZoneFor(this.layout.locale));
  }

  get calendar(): CalendarSettings {
    const { repeated, skipped, rollsOver } = this.options;
    const { system, weekRules } = this.layout;
    return { system, weekRules, zone: this.zone, repeated, skipped, lenient: rollsOver };
  }

  withZone(zone: TimeZone): DateSettings {
    return new DateSettings(this.layout, zone, this.options);
  }

  withLayout(changes: Partial<LayoutChoices>): DateSettings {
    return new DateSettings(makeLayout({ ...this.layout, ...changes }), this.#zone, this.options);
  }

  withOptions(changes: Partial<DateOptions>): DateSettings {
    return new DateSettings(this.layout, this.#zone, { ...this.options, ...changes });
  }

  /** A Calendar's leniency is not taken over: it is on by default there, and would make parsing misread silently. */
  withCalendar(calendar: Calendar | string): DateSettings {
    const { layout } = this;
    const given = typeof calendar === 'string' ? undefined : calendarSettings(calendar);
    const system = given?.system ?? calendarSystem(calendar as string);
    const changed = this.withLayout({
      system,
      weekRules: given?.weekRules ?? weekRulesFor(layout.locale, system.type),
      // Names that were given for one calendar do not fit the months and eras of another.
      ownSymbols: system.type === layout.system.type ? layout.ownSymbols : undefined,
    });
    return given
      ? changed.withZone(given.zone).withOptions({ repeated: given.repeated, skipped: given.skipped })
      : changed;
  }

  instantOf(input: DateInput | WallTime): number {
    if (typeof input === 'number' || input instanceof Date) return toInstant(input, this.zone);
    const date = readDate(input);
    if (typeof date === 'number') return date;
    return toInstant(
      wallTimeToInstant(this.zone, date.wallMillis, this.options.repeated, this.options.skipped),
      this.zone,
    );
  }

  /** As in ICU, a Calendar is shown in its own zone. */
  fieldsAt(input: DateInput | WallTime): ZonedFields {
    const { system } = this.layout;
    if (typeof input === 'number') return new ZonedFields(checkTime(input), this.zone, system);
    if (!isCalendar(input)) return new ZonedFields(this.instantOf(input), this.zone, system);
    const given = calendarSettings(input);
    return new ZonedFields(
      input.getTimeInMillis(),
      given.zone,
      given.system.type === system.type ? given.system : system,
    );
  }

  now(): number {
    const { clock } = this.options;
    return clock ? this.instantOf(clock()) : Date.now();
  }

  equals(other: DateSettings): boolean {
    const describe = ({ layout, options }: DateSettings): string => {
      const { locale, pattern, numbering, symbols, context, plainSpaces } = layout;
      const digits = locale.keywords.get('nu');
      return JSON.stringify([locale.dataId, digits, pattern, numbering, symbols, context, plainSpaces, options]);
    };
    const sameFormats = Object.entries(this.layout.numbering).every(
      ([letter, numerals]) => typeof numerals !== 'object' || numerals.equals(other.layout.numbering[letter]),
    );
    const sameClock = this.options.clock === other.options.clock;
    return (
      describe(this) === describe(other) && sameFormats && sameClock && sameSettings(this.calendar, other.calendar)
    );
  }
}
