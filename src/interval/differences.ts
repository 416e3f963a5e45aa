// The largest field in which the ends of an interval differ decides how it is shown.
import { quarterOf } from '../calendar/calendar-system.js';
import { localDayOfWeek, yearOfWeek } from '../calendar/week.js';
import type { Layout } from '../date/setup/layout.js';
import { fieldWriter } from '../date/write/field-writers.js';
import type { ZonedFields } from '../date/zoned-fields.js';
import {
  DIFFERENCES,
  LETTERS,
  type Difference,
  type Letter,
  type Period,
  type WrittenLetter,
} from '../pattern/letters.js';
import { fieldLetters, fieldTokens } from '../pattern/tokens.js';

/** From the smallest. */
export const DATE_DIFFERENCES: readonly Difference[] = ['d', 'M', 'y', 'G'];

export function isWithinDay(difference: Difference): boolean {
  return !DATE_DIFFERENCES.includes(difference);
}

/** The index in `DIFFERENCES` of the largest field that differs, or its length if none does. */
export function largestDifference(from: ZonedFields, to: ZonedFields): number {
  if (from.era !== to.era) return 0;
  if (from.year !== to.year) return 1;
  if (from.month !== to.month || from.isLeapMonth !== to.isLeapMonth) return 2;
  if (from.day !== to.day) return 3;
  if (from.hour < 12 !== to.hour < 12) return 4;
  if (from.hour !== to.hour) return 5;
  if (from.minute !== to.minute) return 6;
  if (from.second !== to.second) return 7;
  return from.millisInDay === to.millisInDay ? DIFFERENCES.length : 8;
}

function letterReaches(letter: Letter, difference: Difference): boolean {
  const { rank } = LETTERS[letter];
  return rank !== null && DIFFERENCES.indexOf(rank) >= DIFFERENCES.indexOf(difference);
}

/** Whether a pattern or skeleton has a field as small as the one that differs. */
export function reaches(pattern: string, difference: Difference): boolean {
  return fieldLetters(pattern).some((letter) => letterReaches(letter, difference));
}

/** Gives the same value for two dates just if they lie in the same period. */
export type PeriodOf = (date: ZonedFields) => number | string;

const PERIODS: Readonly<Record<Period, (layout: Layout, letter: Letter, count: number) => PeriodOf>> = {
  'week-year':
    ({ system, weekRules }) =>
    (date) =>
      yearOfWeek(system, weekRules, date.epochDay, date),
  quarter: () => (date) => `${date.era} ${date.year} ${quarterOf(date)}`,
  week:
    ({ weekRules }) =>
    ({ epochDay }) =>
      epochDay - localDayOfWeek(weekRules, epochDay),
  'week-of-month':
    ({ weekRules }) =>
    ({ epochDay, day }) =>
      epochDay - Math.min(day, localDayOfWeek(weekRules, epochDay)),
  'seven-days':
    () =>
    ({ epochDay, day }) =>
      epochDay - ((day - 1) % 7),
  'day-period'(layout, letter, count) {
    const write = fieldWriter(layout, letter as WrittenLetter, count);
    return (date) => date.epochDay + write(date);
  },
  fraction:
    (_layout, _letter, count) =>
    ({ time, offset }) =>
      Math.floor((time + offset) / 10 ** Math.max(0, 3 - count)),
};

/**
 * Where only fields such as a quarter or a week reach a difference, it shows just if the ends lie in different periods
 * of one of them. This gives those periods, or `undefined` where the difference always shows or never does.
 */
export function decidingPeriods(layout: Layout, difference: Difference): PeriodOf[] | undefined {
  const periods: PeriodOf[] = [];
  for (const { letter, count } of fieldTokens(layout.pattern)) {
    if (!letterReaches(letter, difference)) continue;
    const { period } = LETTERS[letter];
    if (!period) return undefined;
    periods.push(PERIODS[period](layout, letter, count));
  }
  return periods.length ? periods : undefined;
}
