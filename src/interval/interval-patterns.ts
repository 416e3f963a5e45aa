// Chooses how to show an interval for each field in which its ends can differ.
import { fillPlaces } from '../core/template.js';
import { fieldLetters, mapFields } from '../pattern/tokens.js';
import { splitSkeleton } from './interval-skeleton.js';
import {
  countOf,
  DIFFERENCES,
  intervalPattern,
  nearestSkeleton,
  readOrder,
  splitInterval,
  type IntervalTable,
  type SplitPattern,
} from './interval-table.js';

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
  bestPattern(skeleton: string): string;
}

interface Found {
  readonly pattern: string;
  readonly laterFirst: boolean;
}

/** The letters that show each of `DIFFERENCES`. Those for zones and day periods that reveal none are left out. */
const LETTERS_BY_SIZE = ['G', 'yYuUr', 'QqMLwD', 'WdEecF', 'aA', 'hHkK', 'm', 's', 'S'];

/** Whether a pattern or skeleton has a field as small as the one that differs. */
function shows(pattern: string, difference: string): boolean {
  const small = LETTERS_BY_SIZE.slice(DIFFERENCES.indexOf(difference)).join('');
  return [...fieldLetters(pattern)].some((letter) => small.includes(letter));
}

const STAND_INS: Readonly<Record<string, string>> = { v: 'z', h: 'K', H: 'k', a: 'b' };

/** Fits a pattern that is filed under `filedAs` to the letters and the greater widths of `wanted`. */
function fit(request: IntervalRequest, filed: string, wanted: string, filedAs: string): Found {
  const found = readOrder(request.table, filed);
  let pattern = mapFields(found.pattern, ({ letter, count }) => {
    const standIn = STAND_INS[letter];
    if (standIn && wanted.includes(standIn)) return standIn.repeat(count);
    if (letter === 'a' && request.skeleton.includes('J')) return '\0';
    const key = letter === 'L' ? 'M' : letter;
    return letter.repeat(count === countOf(filedAs, key) ? Math.max(count, countOf(wanted, key)) : count);
  });
  if (pattern.includes('\0'))
    pattern = pattern
      .replace(/[\u00a0\u202f]\0|\0[\u00a0\u202f]?/g, '')
      .replaceAll('  ', ' ')
      .trim();
  return { ...found, pattern };
}

function timePatterns(request: IntervalRequest, wanted: string): Map<string, Found> {
  const found = new Map<string, Found>();
  const filedAs = nearestSkeleton(request.table, wanted)?.skeleton;
  if (filedAs === undefined) return found;
  for (const difference of 'ahmsS') {
    const filed =
      intervalPattern(request.table, filedAs, difference) ??
      (difference === 'a' && shows(filedAs, 'a') ? intervalPattern(request.table, filedAs, 'h') : undefined);
    if (filed) found.set(difference, fit(request, filed, wanted, filedAs));
  }
  return found;
}

/** Where a skeleton lacks a field that differs, such as the year of `MMMd`, the skeleton with that field serves. */
function datePatterns(request: IntervalRequest, key: string): Map<string, Found> {
  const { table } = request;
  const found = new Map<string, Found>();
  const nearest = nearestSkeleton(table, key);
  if (!nearest) return found;
  let [wanted, filedAs] = [key, nearest.skeleton];
  let keepsExtensions = false;
  for (const difference of 'dMyG') {
    const own = intervalPattern(table, filedAs, difference);
    if (own) found.set(difference, fit(request, own, wanted, filedAs));
    if (own || !shows(filedAs, difference)) continue;

    const extended = difference + filedAs;
    const direct = intervalPattern(table, extended, difference);
    const near = direct || !nearest.isExact ? undefined : nearestSkeleton(table, extended)?.skeleton;
    const filed = direct ?? (near && intervalPattern(table, near, difference));
    if (keepsExtensions) [wanted, filedAs] = [difference + wanted, extended];
    if (filed) found.set(difference, fit(request, filed, wanted, near ?? filedAs));
    if (filed && difference === 'M') [wanted, filedAs, keepsExtensions] = [difference + wanted, extended, true];
  }
  return found;
}

/** The skeleton that shows both ends whole when they are on different days. */
function skeletonAcrossDays(skeleton: string, date: string, time: string, difference: string): string {
  if (!date) return (difference === 'G' ? 'GyMd' : 'yMd') + time;
  if (date.includes(difference)) return skeleton;
  const needed = 'dMyG'.slice(0, 'dMyG'.indexOf(difference) + 1);
  return (
    [...needed]
      .filter((letter) => !date.includes(letter))
      .reverse()
      .join('') + skeleton
  );
}

/** One presentation for each of `DIFFERENCES`. */
export function presentations(request: IntervalRequest): Presentation[] {
  const { skeleton, dateTimeFormat } = request;
  const bestPattern = (of: string): string => request.bestPattern(of);
  const { date, time, dateKey, timeKey } = splitSkeleton(skeleton, bestPattern);
  const found = time ? timePatterns(request, timeKey) : datePatterns(request, dateKey);
  const whole = bestPattern(skeleton);

  return Array.from(DIFFERENCES, (difference): Presentation => {
    const isSameDay = !'GyMd'.includes(difference);
    if (time && !isSameDay && (!date || found.size))
      return { kind: 'whole', pattern: bestPattern(skeletonAcrossDays(skeleton, date, time, difference)) };
    const { pattern, laterFirst = false } = found.get(difference) ?? {};
    if (pattern) {
      const joined = date && time ? fillPlaces(dateTimeFormat, pattern, bestPattern(date)) : pattern;
      return { kind: 'split', ...splitInterval(joined, laterFirst) };
    }
    if (!shows(whole, difference)) return { kind: 'single' };
    if (date && time && isSameDay) return { kind: 'times', date: bestPattern(dateKey), time: bestPattern(timeKey) };
    return { kind: 'whole', pattern: whole };
  });
}
