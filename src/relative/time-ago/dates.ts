// The steps that go by the calendar. This code comes with the part `dates`.
import type { CalendarSystem } from '../../calendar/calendar-system.js';
import { calendarSystem, calendarTypeFor } from '../../calendar/systems.js';
import { joinParts, pushLiteral, type FormatPart } from '../../core/parts.js';
import { DAY_MILLIS, MAX_TIME, SECOND_MILLIS } from '../../core/time.js';
import { fieldsAsGiven } from '../../date/wall-time-fields.js';
import { writeParts, writerOf, writeText, type DateWriter } from '../../date/write/date-writer.js';
import { localeChoices, makeLayout } from '../../date/setup/layout.js';
import { ZonedFields } from '../../date/zoned-fields.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { hasTimeOfDay, type WallTime } from '../../zone/input/wall-fields.js';
import { findChange } from '../../zone/rules/zone-rules.js';
import { defaultZoneFor, toTimeZone, type TimeZone, type TimeZoneInput } from '../../zone/time-zone.js';
import { calendarChooser, LAST_NAMED_DAY, nextYear, type DayChooser } from './calendar-counts.js';
import {
  TIME_AGO_DATES,
  type Counts,
  type DateWording,
  type Label,
  type StepWriter,
  type TimeAgoSettings,
} from './time-ago-settings.js';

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

  const month = isFriendly ? 'MMMM' : 'MMM';
  const [inThisYear, inAnotherYear] = [`${month}d`, `y${month}d`];
  const byCalendar = calendarChooser(settings, counts, system);

  return (date, now, hasTime, isFuture) => {
    const value = date.epochDay - now.epochDay;
    const asDate = (skeleton: string) => (): Label => ({
      text: writeText(writer(skeleton), date),
      value,
      unit: 'day',
      parts: () => writeParts(writer(skeleton), date),
    });
    const tomorrow = (): number => now.epochDay + 1;
    if (date.partial) return [asDate(date.partial === 'year' ? 'y' : `y${month}`), () => Infinity];
    if (isFriendly && Math.abs(value) <= LAST_NAMED_DAY) {
      if (Math.abs(value) > 1) return [asDate('EEEE'), tomorrow];
      return hasTime && !value ? [() => today(date), tomorrow] : byCalendar(date, now, hasTime, isFuture);
    }
    const years = date.extendedYear - now.extendedYear;
    // The text changes when the year comes or goes.
    let until = Infinity;
    if (years > 0) until = system.epochDay(date.extendedYear, 0, 1);
    else if (years === 0) until = nextYear(system, now);
    if (isFriendly && value > 0) until = Math.min(until, date.epochDay - LAST_NAMED_DAY);
    return [asDate(years ? inAnotherYear : inThisYear), () => until];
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
  const fieldsAt = (time: number, wall?: WallTime): ZonedFields =>
    wall ? fieldsAsGiven(wall, time, zone, system) : new ZonedFields(time, zone, system);
  return {
    label(date, now, leansAhead, wall) {
      const chosen = choose(fieldsAt(date, wall), fieldsAt(now), hasTimeOfDay(wall), date > now || leansAhead);
      return chosen?.[0]() ?? hours.label(date, now, leansAhead);
    },
    holdsUntil(date, now, leansAhead, wall) {
      const [then, present] = [fieldsAt(date, wall), fieldsAt(now)];
      const chosen = choose(then, present, hasTimeOfDay(wall), false);
      // A duration completes a day at the date's time of day. Towards a future date it loses one just after that time.
      const wait = then.millisInDay - present.millisInDay + Number(date > now);
      return Math.min(
        approach(chosen?.[1]() ?? present.epochDay + 1, present),
        chosen ? Infinity : hours.holdsUntil(date, now, leansAhead),
        settings.isPlain && wait > 0 ? now + wait : Infinity,
      );
    },
  };
}

export function installTimeAgoDates(): void {
  TIME_AGO_DATES.install({ zone: zoneFor, writer: datesWriter });
}
