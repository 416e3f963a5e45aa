// The largest field in which the ends of an interval differ decides how it is shown.
import type { ZonedFields } from '../date/zoned-fields.js';
import { DIFFERENCES, LETTERS, type Difference } from '../pattern/letters.js';
import { fieldLetters } from '../pattern/tokens.js';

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

/** Whether a pattern or skeleton has a field as small as the one that differs. */
export function reaches(pattern: string, difference: Difference): boolean {
  return fieldLetters(pattern).some((letter) => {
    const { rank } = LETTERS[letter];
    return rank !== null && DIFFERENCES.indexOf(rank) >= DIFFERENCES.indexOf(difference);
  });
}
