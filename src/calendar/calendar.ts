import { checkBoolean, checkOneOf } from '../core/arguments.js';
import { memoize } from '../core/cache.js';
import { FACTORY, INTERNALS, lockConstants, noConstructor } from '../core/sharing.js';
import { MAX_TIME } from '../core/time.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { LocalePart } from '../locale/data/part.js';
import { readPointInTime, type DateInput } from '../zone/date-input.js';
import { defaultZoneFor, toTimeZone, type TimeZone, type TimeZoneInput } from '../zone/time-zone.js';
import { wallTimeToInstant, type RepeatedWallTime, type SkippedWallTime } from '../zone/wall-time.js';
import { addToField } from './arithmetic/add.js';
import { fieldDifference } from './arithmetic/difference.js';
import { CALENDAR } from './features.js';
import { checkAmount, type CalendarField } from './fields.js';
import { actualMaximum, actualMinimum, fieldLimits } from './arithmetic/limits.js';
import { checkField, checkResult, fieldValue, stateAt, type CalendarState } from './arithmetic/calendar-state.js';
import { monthCode, setMonthCode } from './arithmetic/month-code.js';
import { calendarsOfRegion, icuTypeName } from './preferences.js';
import { rollField } from './arithmetic/roll.js';
import { setDateTime, setField } from './arithmetic/set-field.js';
import { sameSettings, type CalendarSettings } from './calendar-settings.js';
import { calendarSystem, calendarTypeFor } from './systems.js';
import { withJulianBefore } from './systems/julian-change.js';
import { weekRulesFor } from './week.js';
import {
  isInWeekend,
  joinWeekData,
  regionWeekData,
  regionWeekend,
  splitWeekData,
  type WeekData,
  type Weekend,
} from './week-data.js';

const BASICS = /* @__PURE__ */ new LocalePart('basics');
const REPEATED_OPTIONS = ['walltime-last', 'walltime-first'] as const;
const SKIPPED_OPTIONS = ['walltime-last', 'walltime-first', 'walltime-next-valid'] as const;

const preferencesOf = /* @__PURE__ */ memoize((locale: ResolvedLocale) => {
  const type = calendarTypeFor(locale);
  return { system: calendarSystem(type), weekRules: weekRulesFor(locale, type) };
});
const weekendOf = /* @__PURE__ */ memoize((locale: ResolvedLocale) => regionWeekend(locale.preferenceRegion));

function isLocaleObject(value: unknown): value is LocaleInput {
  return (
    typeof value === 'object' && !!value && (Array.isArray(value) || 'baseName' in value || 'getBaseName' in value)
  );
}

/**
 * An instant, read as the fields of a calendar system in a time zone. It is immutable: `with…`, `add` and `roll` return
 * a new one. Months count from 0 and days of the week from 1 for Sunday, as in ICU.
 *
 * @example
 * ```ts
 * const calendar = Calendar.getInstance('Asia/Jerusalem', 'he-u-ca-hebrew').withTime('2024-03-25');
 * calendar.get(Calendar.YEAR); // 5784
 * calendar.add(Calendar.MONTH, 1).getTime().toISOString(); // "2024-04-22T21:00:00.000Z"
 * ```
 */
export class Calendar {
  static readonly ERA = 'era';
  static readonly YEAR = 'year';
  static readonly MONTH = 'month';
  static readonly WEEK_OF_YEAR = 'week-of-year';
  static readonly WEEK_OF_MONTH = 'week-of-month';
  static readonly DATE = 'day-of-month';
  static readonly DAY_OF_MONTH = 'day-of-month';
  static readonly DAY_OF_YEAR = 'day-of-year';
  static readonly DAY_OF_WEEK = 'day-of-week';
  static readonly DAY_OF_WEEK_IN_MONTH = 'day-of-week-in-month';
  static readonly AM_PM = 'am-pm';
  static readonly HOUR = 'hour';
  static readonly HOUR_OF_DAY = 'hour-of-day';
  static readonly MINUTE = 'minute';
  static readonly SECOND = 'second';
  static readonly MILLISECOND = 'millisecond';
  static readonly ZONE_OFFSET = 'zone-offset';
  static readonly DST_OFFSET = 'dst-offset';
  static readonly YEAR_WOY = 'year-woy';
  static readonly DOW_LOCAL = 'dow-local';
  static readonly EXTENDED_YEAR = 'extended-year';
  static readonly JULIAN_DAY = 'julian-day';
  static readonly MILLISECONDS_IN_DAY = 'milliseconds-in-day';
  static readonly IS_LEAP_MONTH = 'is-leap-month';
  static readonly ORDINAL_MONTH = 'ordinal-month';

  static readonly SUNDAY = 1;
  static readonly MONDAY = 2;
  static readonly TUESDAY = 3;
  static readonly WEDNESDAY = 4;
  static readonly THURSDAY = 5;
  static readonly FRIDAY = 6;
  static readonly SATURDAY = 7;

  static readonly JANUARY = 0;
  static readonly FEBRUARY = 1;
  static readonly MARCH = 2;
  static readonly APRIL = 3;
  static readonly MAY = 4;
  static readonly JUNE = 5;
  static readonly JULY = 6;
  static readonly AUGUST = 7;
  static readonly SEPTEMBER = 8;
  static readonly OCTOBER = 9;
  static readonly NOVEMBER = 10;
  static readonly DECEMBER = 11;
  static readonly UNDECIMBER = 12;

  static readonly AM = 0;
  static readonly PM = 1;

  static readonly WALLTIME_LAST = 'walltime-last';
  static readonly WALLTIME_FIRST = 'walltime-first';
  static readonly WALLTIME_NEXT_VALID = 'walltime-next-valid';

  readonly #settings: CalendarSettings;
  readonly #locale: ResolvedLocale;
  readonly #time: number;
  #knownState: CalendarState | undefined;

  private constructor(key: typeof FACTORY, settings: CalendarSettings, locale: ResolvedLocale, time: number) {
    if (key !== FACTORY) throw noConstructor('Calendar.getInstance');
    this.#settings = settings;
    this.#locale = locale;
    this.#time = time;
  }

  /** @internal */
  static [FACTORY](settings: CalendarSettings, locale: ResolvedLocale, time: number): Calendar {
    return new Calendar(FACTORY, settings, locale, time);
  }

  /** @internal */
  get [INTERNALS](): CalendarSettings {
    return this.#settings;
  }

  /** The present moment, in the calendar system and with the week rules of the locale. */
  static getInstance(zone?: TimeZoneInput, locale?: LocaleInput): Calendar;
  /** The same in the default zone. A string in this place is always a zone. */
  static getInstance(locale: Exclude<LocaleInput, string>): Calendar;
  static getInstance(first?: TimeZoneInput | LocaleInput, locale?: LocaleInput): Calendar {
    const isLocale = locale === undefined && isLocaleObject(first);
    const zone = isLocale ? undefined : (first as TimeZoneInput | undefined);
    const resolved = BASICS.resolve(isLocale ? first : locale);
    const { system, weekRules } = preferencesOf(resolved);
    const settings: CalendarSettings = {
      system,
      weekRules,
      zone: zone === undefined ? defaultZoneFor(resolved) : toTimeZone(zone),
      repeated: 'walltime-last',
      skipped: 'walltime-last',
      lenient: true,
    };
    return new Calendar(FACTORY, settings, resolved, Date.now());
  }

  /** A region's first day of the week and its weekend. An unknown region has the world's. */
  static getWeekDataForRegion(region: string): WeekData {
    return regionWeekData(region);
  }

  /** The calendars of the locale's region, the preferred one first; unless `commonlyUsed`, all others follow. */
  static getKeywordValuesForLocale(key: 'calendar' | 'ca', locale: LocaleInput, commonlyUsed: boolean): string[] {
    return calendarsOfRegion(key, BASICS.resolve(locale).preferenceRegion, commonlyUsed);
  }

  /** ICU's name of the calendar system, such as `gregorian` or `islamic-civil`. */
  getType(): string {
    return icuTypeName(this.#settings.system.type);
  }

  /** The instant, as a new `Date`. */
  getTime(): Date {
    return new Date(this.#time);
  }

  /** The instant, in epoch milliseconds. */
  getTimeInMillis(): number {
    return this.#time;
  }

  /** The same calendar at another instant. A date without an offset is ISO 8601 wall time in the calendar's zone. */
  withTime(date: DateInput): Calendar {
    return this.#at(this.#instantOf(date));
  }

  /** As {@link withTime}. */
  withTimeInMillis(millis: number): Calendar {
    return this.withTime(millis);
  }

  /** The value of a field. */
  get(field: CalendarField): number {
    return fieldValue(this.#state, checkField(field));
  }

  /** Sets one field and keeps the others. In a lenient calendar, 31 February carries over into March. */
  with(field: CalendarField, value: number): Calendar;
  /** Sets the date, within the present era, and optionally the time of day, all at once. */
  with(year: number, month: number, day: number, hourOfDay?: number, minute?: number, second?: number): Calendar;
  with(first: CalendarField | number, ...rest: (number | undefined)[]): Calendar {
    if (typeof first === 'number' && rest.length > 1) return this.#at(setDateTime(this.#state, [first, ...rest]));
    const field = checkField(first);
    return this.#at(setField(this.#state, field, checkAmount(rest[0], field)));
  }

  /** Moves by units of a field. Months and years stop at the end of a short month; days keep the time of day. */
  add(field: CalendarField, amount: number): Calendar {
    return this.#at(addToField(this.#state, checkField(field), checkAmount(amount, 'amount')));
  }

  /** As {@link add}, but the field wraps around and larger fields stay. `true` is 1 and `false` is -1. */
  roll(field: CalendarField, amount: number | boolean): Calendar {
    const units = typeof amount === 'boolean' ? (amount ? 1 : -1) : checkAmount(amount, 'amount');
    return this.#at(rollField(this.#state, checkField(field), units));
  }

  /** The whole units of a field from here to `when`: the most that {@link add} can take without passing it. */
  fieldDifference(when: DateInput, field: CalendarField): number {
    return fieldDifference(this.#state, this.#instantOf(when), checkField(field));
  }

  /** The month as Temporal names it: `M01`, or `M05L` for a leap month after the fifth. */
  getTemporalMonthCode(): string {
    return monthCode(this.#state);
  }

  /** Sets the month by its Temporal code. */
  withTemporalMonthCode(code: string): Calendar {
    return this.#at(setMonthCode(this.#state, code));
  }

  /** Whether the year has a leap day or a leap month. */
  inTemporalLeapYear(): boolean {
    return this.#settings.system.isLeapYear(this.#state.date.extendedYear);
  }

  /** The lowest value of a field around this date. */
  getActualMinimum(field: CalendarField): number {
    return actualMinimum(this.#state, checkField(field));
  }

  /** The highest value of a field around this date, such as the length of this month. */
  getActualMaximum(field: CalendarField): number {
    return actualMaximum(this.#state, checkField(field));
  }

  /** The lowest value of a field at any date. */
  getMinimum(field: CalendarField): number {
    return fieldLimits(this.#settings, checkField(field)).minimum;
  }

  /** The highest that a field's actual minimum can be. */
  getGreatestMinimum(field: CalendarField): number {
    return fieldLimits(this.#settings, checkField(field)).greatestMinimum;
  }

  /** The lowest that a field's actual maximum can be. */
  getLeastMaximum(field: CalendarField): number {
    return fieldLimits(this.#settings, checkField(field)).leastMaximum;
  }

  /** The highest value of a field at any date. */
  getMaximum(field: CalendarField): number {
    return fieldLimits(this.#settings, checkField(field)).maximum;
  }

  /** The zone in which the fields are read. */
  getTimeZone(): TimeZone {
    return this.#settings.zone;
  }

  /** The same instant in another zone. */
  withTimeZone(zone: TimeZoneInput): Calendar {
    return this.#with({ zone: toTimeZone(zone) });
  }

  /** Whether {@link with} carries values over. It does by default. */
  isLenient(): boolean {
    return this.#settings.lenient;
  }

  /** With `false`, {@link with} refuses a value out of range and a time that the zone's clocks skip. */
  withLenient(lenient: boolean): Calendar {
    return this.#with({ lenient: checkBoolean(lenient, 'lenient') });
  }

  /** Which instant a time means that the clocks show twice; by default the last. */
  getRepeatedWallTimeOption(): RepeatedWallTime {
    return this.#settings.repeated;
  }

  /** Takes `WALLTIME_LAST` or `WALLTIME_FIRST`. */
  withRepeatedWallTimeOption(option: RepeatedWallTime): Calendar {
    return this.#with({
      repeated: checkOneOf(option, REPEATED_OPTIONS, 'option for repeated wall times'),
      hasWallTimeOption: true,
    });
  }

  /** What becomes of a time that the clocks skip; by default it moves forward by the length of the gap. */
  getSkippedWallTimeOption(): SkippedWallTime {
    return this.#settings.skipped;
  }

  /** Takes `WALLTIME_LAST` (forward), `WALLTIME_FIRST` (back) or `WALLTIME_NEXT_VALID` (to the end of the gap). */
  withSkippedWallTimeOption(option: SkippedWallTime): Calendar {
    return this.#with({
      skipped: checkOneOf(option, SKIPPED_OPTIONS, 'option for skipped wall times'),
      hasWallTimeOption: true,
    });
  }

  /** The instant before which dates are Julian. By default there are none, and this is the earliest `Date`. */
  getGregorianChange(): Date {
    return new Date(this.#settings.system.gregorianChange ?? -MAX_TIME);
  }

  /** Makes the days before a date Julian, in a calendar with the Gregorian months. ICU's default is `'1582-10-15'`. */
  withGregorianChange(date: DateInput): Calendar {
    const change = readPointInTime(date);
    const time = typeof change === 'number' ? change : checkResult(change.wallMillis);
    return this.#with({ system: withJulianBefore(this.#settings.system.type, time) });
  }

  /** From `SUNDAY` to `SATURDAY`. */
  getFirstDayOfWeek(): number {
    return this.#settings.weekRules.firstDay;
  }

  /** Begins weeks on another day. */
  withFirstDayOfWeek(day: number): Calendar {
    return this.withWeekData({ ...this.getWeekData(), firstDayOfWeek: day });
  }

  /** How many of its days a week needs in a year or month to be the first week there. */
  getMinimalDaysInFirstWeek(): number {
    return this.#settings.weekRules.minimalDays;
  }

  /** Takes 1 to 7; ISO 8601 has 4. */
  withMinimalDaysInFirstWeek(days: number): Calendar {
    return this.withWeekData({ ...this.getWeekData(), minimalDaysInFirstWeek: days });
  }

  /** The week rules and the weekend. */
  getWeekData(): WeekData {
    return joinWeekData(this.#settings.weekRules, this.#weekend);
  }

  /** Replaces the week rules and the weekend. */
  withWeekData(data: WeekData): Calendar {
    return this.#with(splitWeekData(data));
  }

  /** Whether a date, by default this calendar's own, is in the weekend. */
  isWeekend(date: DateInput = this.#time): boolean {
    const time = this.#instantOf(date);
    return isInWeekend(this.#weekend, time + this.#settings.zone.getOffset(time));
  }

  /** Whether this instant is earlier than `when`. */
  before(when: DateInput): boolean {
    return this.compareTo(when) < 0;
  }

  /** Whether this instant is later than `when`. */
  after(when: DateInput): boolean {
    return this.compareTo(when) > 0;
  }

  /** -1, 0 or 1 as this instant is earlier than `when`, the same or later. */
  compareTo(when: DateInput): number {
    return Math.sign(this.#time - this.#instantOf(when));
  }

  /** Whether the other has the same system, zone, week rules and options, at whatever instant. */
  isEquivalentTo(other: Calendar): boolean {
    return other instanceof Calendar && sameSettings(this.#settings, other.#settings);
  }

  /** Whether the other is an equivalent calendar at the same instant. */
  equals(other: unknown): boolean {
    return other instanceof Calendar && this.#time === other.#time && this.isEquivalentTo(other);
  }

  /** For logs: the instant, the zone and the system, as in `2024-03-25T00:00:00.000Z[UTC][u-ca=hebrew]`. */
  toString(): string {
    return `${this.getTime().toISOString()}[${this.#settings.zone.getID()}][u-ca=${this.#settings.system.type}]`;
  }

  /**
   * The text of {@link toString}, for `JSON.stringify`. Any method that takes a date reads it as the same instant.
   *
   * @example
   * ```ts
   * Calendar.getInstance('UTC', 'en').withTime(0).toJSON(); // "1970-01-01T00:00:00.000Z[UTC][u-ca=gregory]"
   * ```
   */
  toJSON(): string {
    return this.toString();
  }

  get #weekend(): Weekend {
    return this.#settings.weekend ?? weekendOf(this.#locale);
  }

  get #state(): CalendarState {
    return (this.#knownState ??= stateAt(this.#settings, this.#time));
  }

  #instantOf(input: DateInput): number {
    const date = readPointInTime(input);
    if (typeof date === 'number') return date;
    const { zone, repeated, skipped } = this.#settings;
    return checkResult(wallTimeToInstant(zone, date.wallMillis, repeated, skipped));
  }

  #at(time: number): Calendar {
    return new Calendar(FACTORY, this.#settings, this.#locale, time);
  }

  #with(changes: Partial<CalendarSettings>): Calendar {
    return new Calendar(FACTORY, { ...this.#settings, ...changes }, this.#locale, this.#time);
  }
}

lockConstants(Calendar);

export function installCalendar(): void {
  CALENDAR.install({
    settingsOf: (calendar) => (calendar instanceof Calendar ? calendar[INTERNALS] : undefined),
    make: Calendar[FACTORY],
  });
}

// A program that uses the class needs no import of the feature.
installCalendar();
