// Counts calendar units: the boundaries between two dates, or for a duration the units that were completed.
import { monthLength, quarterOf, type CalendarSystem } from '../../calendar/calendar-system.js';
import { localDayOfWeek, weekRulesFor } from '../../calendar/week.js';
import type { ZonedFields } from '../../date/zoned-fields.js';
import type { Counts, Label, TimeAgoSettings } from './time-ago-settings.js';

const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'];
export const LAST_NAMED_DAY = 6;
const LAST_DAY_IN_WEEKS = 27;

/** A label, and the first epoch day on which it may differ. A call needs only one of them. */
export type DayLabel = [label: () => Label, lastsUntil: () => number];
/** Gives `undefined` where the distance is counted in hours. */
export type DayChooser = (
  date: ZonedFields,
  now: ZonedFields,
  hasTime: boolean,
  isFuture: boolean,
) => DayLabel | undefined;

/** How many of a unit, from days up, lie between an earlier and a later date. */
type Span = (unit: string) => number;

export function nextYear(system: CalendarSystem, now: ZonedFields): number {
  return system.epochDay(now.extendedYear + 1, 0, 1);
}

export function calendarChooser(settings: TimeAgoSettings, counts: Counts, system: CalendarSystem): DayChooser {
  const { locale, range, isPlain } = settings;
  const weekRules = weekRulesFor(locale, system.type);
  const [smallest, largest] = (range ?? ['second', 'year']).map((unit) => UNITS.indexOf(unit));
  const weekStart = ({ epochDay }: ZonedFields): number => epochDay - localDayOfWeek(weekRules, epochDay);
  const quarter = (day: ZonedFields): number => day.extendedYear * 4 + quarterOf(day);
  const ordinal = (day: ZonedFields, year = day.extendedYear): number =>
    system.ordinalMonth(year, day.month, day.isLeapMonth);

  const crossed =
    (from: ZonedFields, to: ZonedFields): Span =>
    (unit) => {
      if (unit === 'day') return to.epochDay - from.epochDay;
      if (unit === 'week') return (weekStart(to) - weekStart(from)) / 7;
      if (unit === 'quarter') return quarter(to) - quarter(from);
      if (unit === 'year') return to.extendedYear - from.extendedYear;
      let months = ordinal(to) - ordinal(from);
      for (let year = from.extendedYear; year < to.extendedYear; year++) months += system.monthsInYear(year);
      return months;
    };

  const completed = (from: ZonedFields, to: ZonedFields, hasTime: boolean): Span => {
    // As in a subtraction, each unit borrows one from the next where the later date has not reached the earlier's value.
    const dayBorrow = Number(hasTime && to.millisInDay < from.millisInDay);
    const monthBorrow = Number(to.day - dayBorrow < from.day);
    const yearBorrow = Number(ordinal(to) - monthBorrow < ordinal(from, to.extendedYear));
    const boundaries = crossed(from, to);
    const span: Span = (unit) => {
      if (unit === 'week') return Math.floor(span('day') / 7);
      if (unit === 'quarter') return Math.floor(span('month') / 3);
      if (unit === 'day') return boundaries(unit) - dayBorrow;
      return boundaries(unit) - (unit === 'month' ? monthBorrow : yearBorrow);
    };
    return span;
  };

  const naturalUnit = (span: Span, { partial }: ZonedFields, hasTime: boolean): string => {
    const [days, years] = [span('day'), span('year')];
    if (years > 1 || partial === 'year') return 'year';
    if (!partial && days <= LAST_NAMED_DAY) return days || !hasTime ? 'day' : 'hour';
    const months = span('month');
    if (!partial && (days <= LAST_DAY_IN_WEEKS || !months)) return 'week';
    return months < 12 || !years ? 'month' : 'year';
  };

  const lastsUntil = (unit: string, span: Span, date: ZonedFields, now: ZonedFields): number => {
    if (unit === 'day' || unit === 'week' || span('day') < 64) return now.epochDay + 1;
    // Far from the date, a count changes only with a new month or year, and a duration also at the date's day of the month.
    if (!isPlain && unit === 'year' && span(unit) > 1) return nextYear(system, now);
    const daysToNextMonth = monthLength(system, now.extendedYear, ordinal(now)) - now.day + 1;
    const mayComplete = isPlain && date.day >= now.day && (unit !== 'year' || Math.abs(date.month - now.month) <= 1);
    const daysToSameDay = mayComplete ? date.day - now.day : Infinity;
    return now.epochDay + Math.min(daysToNextMonth, daysToSameDay);
  };

  return (date, now, hasTime, isFuture) => {
    const isAhead = (date.epochDay - now.epochDay || date.millisInDay - now.millisInDay) > 0;
    const [from, to] = isAhead ? [now, date] : [date, now];
    const span = isPlain ? completed(from, to, hasTime) : crossed(from, to);
    const unit = UNITS[Math.min(Math.max(UNITS.indexOf(naturalUnit(span, date, hasTime)), smallest!), largest!)]!;
    if (unit === 'hour') return undefined;
    const label = (): Label => {
      const count = span(unit);
      return counts.label(unit, isAhead ? count : 0 - count, count ? isAhead : isFuture, true);
    };
    return [label, () => lastsUntil(unit, span, date, now)];
  };
}
