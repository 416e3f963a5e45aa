// The steps that go by the calendar. This code comes with the part `dates`.
import { monthLength, quarterOf, type CalendarSystem } from '../../calendar/calendar-system.js';
import { calendarSystem, calendarTypeFor } from '../../calendar/systems.js';
import { localDayOfWeek, weekRulesFor } from '../../calendar/week.js';
import { joinParts, pushLiteral, type FormatPart } from '../../core/parts.js';
import { DAY_MILLIS, MAX_TIME, SECOND_MILLIS } from '../../core/time.js';
import { writeParts, writerOf, writeText, type DateWriter } from '../../date/write/date-writer.js';
import { localeChoices, makeLayout } from '../../date/setup/layout.js';
import { ZonedFields } from '../../date/zoned-fields.js';
import type { ResolvedLocale } from '../../locale/negotiation.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { findChange } from '../../zone/rules/zone-rules.js';
import { defaultZoneFor, toTimeZone, type TimeZone, type TimeZoneInput } from '../../zone/time-zone.js';
import {
  TIME_AGO_DATES,
  type Counts,
  type DateWording,
  type Label,
  type StepWriter,
  type TimeAgoSettings,
} from './time-ago-settings.js';

const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'];
const LAST_NAMED_DAY = 6;
const LAST_DAY_IN_WEEKS = 27;

/** A label, and the first epoch day on which it may differ. */
type DayLabel = [label: () => Label, lastsUntil: number];
type DayChooser = (date: ZonedFields, now: ZonedFields, isFuture: boolean) => DayLabel | undefined;

export function zoneFor(locale: ResolvedLocale, zone: TimeZoneInput | undefined): TimeZone {
  return zone === undefined ? defaultZoneFor(locale) : toTimeZone(zone);
}

/** A time after `now` that is not later than the start of the given day, nor than a jump of the clocks into it. */
function approach(epochDay: number, now: ZonedFields): number {
  const { zone, offset, time } = now;
  const midnight = (now.epochDay + 1) * DAY_MILLIS - offset;
  if (midnight <= MAX_TIME && zone.getOffset(midnight) !== offset) {
    return findChange((at) => zone.getOffset(at), Math.floor(time / SECOND_MILLIS) * SECOND_MILLIS, midnight);
  }
  // No change of offset exceeds a day.
  return Math.max(midnight, (epochDay - 2) * DAY_MILLIS - offset);
}

function nextYear(system: CalendarSystem, now: ZonedFields): number {
  return system.epochDay(now.extendedYear + 1, 0, 1);
}

function calendarChooser({ locale, range }: TimeAgoSettings, counts: Counts, system: CalendarSystem): DayChooser {
  const weekRules = weekRulesFor(locale, system.type);
  const weekStart = ({ epochDay }: ZonedFields): number => epochDay - localDayOfWeek(weekRules, epochDay);
  const ordinal = (day: ZonedFields): number => system.ordinalMonth(day.extendedYear, day.month, day.isLeapMonth);
  const quarter = (day: ZonedFields): number => day.extendedYear * 4 + quarterOf(day);
  const monthsBetween = (from: ZonedFields, to: ZonedFields): number => {
    if (from.epochDay > to.epochDay) return 0 - monthsBetween(to, from);
    let months = ordinal(to) - ordinal(from);
    for (let year = from.extendedYear; year < to.extendedYear; year++) months += system.monthsInYear(year);
    return months;
  };
  const naturalUnit = (date: ZonedFields, now: ZonedFields): string => {
    const days = Math.abs(date.epochDay - now.epochDay);
    const years = Math.abs(date.extendedYear - now.extendedYear);
    if (days <= LAST_NAMED_DAY) return days ? 'day' : 'hour';
    if (years > 1) return 'year';
    const months = Math.abs(monthsBetween(now, date));
    if (days <= LAST_DAY_IN_WEEKS || !months) return 'week';
    return months < 12 || !years ? 'month' : 'year';
  };
  const [smallest, largest] = (range ?? ['second', 'year']).map((unit) => UNITS.indexOf(unit));

  return (date, now, isFuture) => {
    const unit = UNITS[Math.min(Math.max(UNITS.indexOf(naturalUnit(date, now)), smallest!), largest!)]!;
    if (unit === 'hour') return undefined;
    const days = date.epochDay - now.epochDay;
    const label = (): Label => {
      let value = days;
      if (unit === 'week') value = (weekStart(date) - weekStart(now)) / 7;
      else if (unit === 'month') value = monthsBetween(now, date);
      else if (unit === 'quarter') value = quarter(date) - quarter(now);
      else if (unit === 'year') value = date.extendedYear - now.extendedYear;
      return counts.label(unit, value, value ? value > 0 : isFuture, true);
    };
    // Far from the date, only a new month changes the count, or for whole years a new year.
    if (unit === 'day' || unit === 'week' || Math.abs(days) < 64) return [label, now.epochDay + 1];
    if (unit === 'year' && Math.abs(date.extendedYear - now.extendedYear) > 1) return [label, nextYear(system, now)];
    return [label, now.epochDay - now.day + 1 + monthLength(system, now.extendedYear, ordinal(now))];
  };
}

function dateChooser(
  settings: TimeAgoSettings,
  counts: Counts,
  system: CalendarSystem,
  isFriendly: boolean,
): DayChooser {
  const writers = new Map<string, DateWriter>();
  const writer = (skeleton: string): DateWriter => {
    // The time follows "today at", so it never starts the text.
    const context = skeleton === 'jm' ? 'capitalization-none' : settings.context;
    if (!writers.has(skeleton)) {
      writers.set(skeleton, writerOf(makeLayout({ ...localeChoices(settings.locale, { skeleton }), context })));
    }
    return writers.get(skeleton)!;
  };
  const today = (date: ZonedFields): Label => {
    const [before, after] = counts.todayAt();
    const parts: FormatPart[] = [];
    pushLiteral(parts, before);
    pushLiteral(writeParts(writer('jm'), date, parts), after!);
    return { text: joinParts(parts), value: 0, unit: 'day', parts: () => parts };
  };

  return (date, now) => {
    const value = date.epochDay - now.epochDay;
    const asDate = (skeleton: string) => (): Label => ({
      text: writeText(writer(skeleton), date),
      value,
      unit: 'day',
      parts: () => writeParts(writer(skeleton), date),
    });
    if (isFriendly && Math.abs(value) <= LAST_NAMED_DAY) {
      const named = (): Label => (value ? counts.label('day', value, value > 0, true) : today(date));
      return [Math.abs(value) > 1 ? asDate('EEEE') : named, now.epochDay + 1];
    }
    const years = date.extendedYear - now.extendedYear;
    // The text changes when the year comes or goes.
    let until = Infinity;
    if (years > 0) until = system.epochDay(date.extendedYear, 0, 1);
    else if (years === 0) until = nextYear(system, now);
    if (isFriendly && value > 0) until = Math.min(until, date.epochDay - LAST_NAMED_DAY);
    return [asDate((years ? 'y' : '') + (isFriendly ? 'MMMMd' : 'MMMd')), until];
  };
}

export function datesWriter(wording: DateWording, settings: TimeAgoSettings, counts: Counts): StepWriter {
  const { locale } = settings;
  DATES.data(locale);
  const system = calendarSystem(calendarTypeFor(locale));
  const zone = zoneFor(locale, settings.zone);
  const hours = counts.writer({ unit: 'hour' });
  const choose =
    wording === 'calendar'
      ? calendarChooser(settings, counts, system)
      : dateChooser(settings, counts, system, wording === 'friendly');
  const moment = (time: number): ZonedFields => new ZonedFields(time, zone, system);
  return {
    label: (date, now, leansAhead) =>
      choose(moment(date), moment(now), date > now || leansAhead)?.[0]() ?? hours.label(date, now, leansAhead),
    holdsUntil(date, now, leansAhead) {
      const present = moment(now);
      const chosen = choose(moment(date), present, false);
      const dayChange = approach(chosen?.[1] ?? present.epochDay + 1, present);
      return chosen ? dayChange : Math.min(dayChange, hours.holdsUntil(date, now, leansAhead));
    },
  };
}

export function installTimeAgoDates(): void {
  TIME_AGO_DATES.install({ zone: zoneFor, writer: datesWriter });
}
