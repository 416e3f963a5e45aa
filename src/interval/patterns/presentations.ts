// Chooses how to show an interval for each field in which its ends can differ.
import { fillPlaces } from '../../core/template.js';
import { isDateField } from '../../pattern/fields.js';
import { lettersWhere, type Difference } from '../../pattern/letters.js';
import { fieldLetters } from '../../pattern/tokens.js';
import { DATE_DIFFERENCES, isWithinDay, reaches } from '../differences.js';
import { lackingLetters, needsLargerFields, unambiguous } from './clearer-skeletons.js';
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

/** The presentation that ICU has for a difference, with the fields that it would otherwise leave in doubt. */
export function presentationOf(request: IntervalRequest, difference: Difference): Presentation {
  const { skeleton, table, dateTimeFormat, bestPattern } = request;
  const { date, time, dateKey, timeKey } = splitSkeleton(skeleton, bestPattern);
  const whole = bestPattern(skeleton);
  const isSameDay = isWithinDay(difference);
  const patterns = time ? timePatterns(table, timeKey) : datePatterns(table, dateKey);
  // ICU adds fields only to a time that has interval patterns. One with seconds has none, but may need them too.
  const lacksField = reaches(whole, 'a') && !fieldLetters(whole).includes(difference);
  if (time && !isSameDay && (!date || patterns.size || lacksField)) {
    return { kind: 'whole', pattern: bestPattern(skeletonAcrossDays(skeleton, date, time, difference)) };
  }

  const found = patterns.get(difference);
  if (found) {
    const pattern = skeleton.includes('J') ? withoutAmPm(found.pattern) : found.pattern;
    const joined = date && time ? fillPlaces(dateTimeFormat, pattern, bestPattern(date)) : pattern;
    return { kind: 'split', ...splitInterval(joined, found.laterFirst) };
  }
  if (!reaches(whole, difference)) return { kind: 'single' };
  const lacking = needsLargerFields(skeleton) ? lackingLetters(whole, difference) : '';
  if (date && time && isSameDay)
    return { kind: 'times', date: bestPattern(dateKey), time: bestPattern(lacking + timeKey) };
  return { kind: 'whole', pattern: lacking ? bestPattern(lacking + skeleton) : whole };
}

/** For ends that the usual presentation writes alike, from the one that is nearest to what was asked for. */
export function clearerPresentations(request: IntervalRequest, difference: Difference): Presentation[] {
  const skeleton = unambiguous(request.skeleton, difference);
  const pattern = request.bestPattern(skeleton);
  // A few locales have no pattern that tells the ends apart: the year of a 60-year cycle has only its name.
  const label = difference === 'G' ? 'r' : difference;
  return [
    presentationOf({ ...request, skeleton }, difference),
    { kind: 'whole', pattern },
    { kind: 'whole', pattern: `${pattern} (${label})` },
  ];
}

/** Shows every field of the time, and so the zone, for each end. A date that the ends share stands once. */
export function eachTimeInFull({ skeleton, bestPattern }: IntervalRequest, isSameDay: boolean): Presentation {
  const date = lettersWhere(({ field }) => isDateField(field), skeleton);
  const time = lettersWhere(({ field }) => !isDateField(field), skeleton);
  if (date && isSameDay) return { kind: 'times', date: bestPattern(date), time: bestPattern(time) };
  return { kind: 'whole', pattern: bestPattern(skeleton) };
}
