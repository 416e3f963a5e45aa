// Chooses how to show an interval for each field in which its ends can differ.
import { fillPlaces } from '../../core/template.js';
import { DIFFERENCES, type Difference } from '../../pattern/letters.js';
import { DATE_DIFFERENCES, isWithinDay, reaches } from '../differences.js';
import { datePatterns, timePatterns, withoutAmPm } from './find-patterns.js';
import { splitSkeleton, type BestPattern } from './interval-skeleton.js';
import { splitInterval, type IntervalTable, type SplitPattern } from './interval-table.js';

export type Presentation =
  /** The difference does not show: one date. */
  | { readonly kind: 'single' }
  /** An interval pattern, in which the two dates share some fields. */
  | ({ readonly kind: 'split' } & SplitPattern)
  /** Both dates in full, in the fallback pattern. */
  | { readonly kind: 'whole'; readonly pattern: string }
  /** One date, joined to both times in the fallback pattern. */
  | { readonly kind: 'times'; readonly date: string; readonly time: string };

export interface IntervalRequest {
  readonly skeleton: string;
  readonly table: IntervalTable;
  /** The template that joins a date and a time. */
  readonly dateTimeFormat: string;
  readonly bestPattern: BestPattern;
}

/** The skeleton that shows both ends whole when they are on different days. */
function skeletonAcrossDays(skeleton: string, date: string, time: string, difference: Difference): string {
  if (!date) return (difference === 'G' ? 'GyMd' : 'yMd') + time;
  if (date.includes(difference)) return skeleton;
  const needed = DATE_DIFFERENCES.slice(0, DATE_DIFFERENCES.indexOf(difference) + 1);
  const lacking = needed.filter((letter) => !date.includes(letter));
  return lacking.reverse().join('') + skeleton;
}

/** One presentation for each of `DIFFERENCES`. */
export function presentations({ skeleton, table, dateTimeFormat, bestPattern }: IntervalRequest): Presentation[] {
  const { date, time, dateKey, timeKey } = splitSkeleton(skeleton, bestPattern);
  const patterns = time ? timePatterns(table, timeKey) : datePatterns(table, dateKey);
  const whole = bestPattern(skeleton);

  return DIFFERENCES.map((difference): Presentation => {
    const isSameDay = isWithinDay(difference);
    if (time && !isSameDay && (!date || patterns.size)) {
      return { kind: 'whole', pattern: bestPattern(skeletonAcrossDays(skeleton, date, time, difference)) };
    }
    const found = patterns.get(difference);
    if (found) {
      const pattern = skeleton.includes('J') ? withoutAmPm(found.pattern) : found.pattern;
      const joined = date && time ? fillPlaces(dateTimeFormat, pattern, bestPattern(date)) : pattern;
      return { kind: 'split', ...splitInterval(joined, found.laterFirst) };
    }
    if (!reaches(whole, difference)) return { kind: 'single' };
    if (date && time && isSameDay) return { kind: 'times', date: bestPattern(dateKey), time: bestPattern(timeKey) };
    return { kind: 'whole', pattern: whole };
  });
}
