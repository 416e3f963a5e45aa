// Counts units from the reference date.
import { addToField } from '../calendar/arithmetic/add.js';
import { stateAt } from '../calendar/arithmetic/calendar-state.js';
import { DAY_MILLIS, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../core/time.js';
import { dayInSameWeek } from '../date/parse/resolve/day-in-year.js';
import { OUT_OF_RANGE } from '../date/parse/resolve/day.js';
import { failureFor } from '../date/parse/resolve/instant.js';
import type { RelativeDateTimeUnit } from '../relative/relative-enums.js';
import { toTimeZone } from '../zone/time-zone.js';
import { flaw, type DayPiece } from './pieces.js';
import type { Question } from './question.js';

type ByUnit = Readonly<Partial<Record<RelativeDateTimeUnit, number>>>;

const MILLIS: ByUnit = { second: SECOND_MILLIS, minute: MINUTE_MILLIS, hour: HOUR_MILLIS };
const DAYS: ByUnit = { day: 1, week: 7 };
const MONTHS: ByUnit = { month: 1, quarter: 3, year: 12 };
const WEEKDAYS: ByUnit = { sunday: 1, monday: 2, tuesday: 3, wednesday: 4, thursday: 5, friday: 6, saturday: 7 };
/** More than the range of a Date holds of any unit but those of the clock. */
const TOO_MANY = 1e9;

/** In the locale's calendar. A day that the month lacks becomes its last. */
function addToDay({ settings, reference }: Question, field: 'month' | 'year', amount: number): number {
  const state = stateAt({ ...settings.calendar, zone: toTimeZone('UTC') }, reference.epochDay * DAY_MILLIS);
  return addToField(state, field, amount) / DAY_MILLIS;
}

/** `undefined` for a fraction that is no whole number of months or weeks. */
function shiftedDay(question: Question, unit: RelativeDateTimeUnit, count: number): number | undefined {
  const { epochDay } = question.reference;
  const [days, months, weekday] = [DAYS[unit], MONTHS[unit], WEEKDAYS[unit]];
  if (days) return epochDay + days * count;
  // Some calendars have years of thirteen months.
  if (unit === 'year' && Number.isInteger(count)) return addToDay(question, 'year', count);
  if (months) return Number.isInteger(months * count) ? addToDay(question, 'month', months * count) : undefined;
  const { weekRules } = question.settings.layout;
  return Number.isInteger(count) ? dayInSameWeek(weekRules, epochDay, weekday!) + 7 * count : undefined;
}

/** `index` is where the phrase begins. */
export function shifted(
  question: Question,
  unit: RelativeDateTimeUnit,
  count: number,
  index: number,
): DayPiece['meaning'] {
  // A part of a day is elapsed time, as hours are.
  const days = DAYS[unit] ?? 0;
  const millis = MILLIS[unit] ?? (days && !Number.isInteger(days * count) ? days * DAY_MILLIS : 0);
  if (millis) return { kind: 'moment', time: question.reference.time + Math.round(millis * count) };
  if (!(Math.abs(count) < TOO_MANY)) return flaw({ problem: OUT_OF_RANGE, index });
  try {
    const epochDay = shiftedDay(question, unit, count);
    if (epochDay === undefined) return flaw({ problem: 'That fraction does not lead to a day', index });
    return { kind: 'day', epochDay, takesTime: true, isRelative: true };
  } catch (error) {
    return flaw(failureFor(error, index));
  }
}
