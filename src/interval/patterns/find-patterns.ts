// Finds the locale's interval patterns for a skeleton: https://www.unicode.org/reports/tr35/tr35-dates.html#intervalFormats
import { DIFFERENCES, LETTERS, lettersWhere, type Difference, type Letter } from '../../pattern/letters.js';
import { fieldLetters, mapFields } from '../../pattern/tokens.js';
import { DATE_DIFFERENCES, isWithinDay, reaches } from '../differences.js';
import { countOf } from './interval-skeleton.js';
import { intervalPattern, readOrder, type IntervalTable, type OrderedPattern } from './interval-table.js';

export type PatternsByDifference = Map<Difference, OrderedPattern>;

/** A month in the other form, a name for a number or the reverse, is further off than any difference of width. */
const OTHER_FORM = 0x100;

/** The skeleton in the letters that patterns are filed under. AM and PM go without saying there. */
function inTableLetters(skeleton: string): string {
  const letters = Array.from(skeleton, (letter) => LETTERS[letter as Letter].filedAs ?? letter);
  return letters.filter((letter) => letter !== 'a').join('');
}

/** `Infinity` unless the two have the same letters. */
function distanceBetween(wanted: string, candidate: string): number {
  const letters = new Set(wanted);
  if (new Set(candidate).size !== letters.size) return Infinity;
  let distance = 0;
  for (const letter of letters) {
    const asked = countOf(wanted, letter);
    const offered = countOf(candidate, letter);
    if (!offered) return Infinity;
    distance += letter === 'M' && asked > 2 !== offered > 2 ? OTHER_FORM : Math.abs(asked - offered);
  }
  return distance;
}

/** The table's skeleton that has the same fields and the nearest widths, if any has. */
function nearestSkeleton(table: IntervalTable, skeleton: string): string | undefined {
  const wanted = inTableLetters(skeleton);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of Object.keys(table.intervalFormats)) {
    const distance = distanceBetween(wanted, candidate);
    if (distance < least) {
      nearest = candidate;
      least = distance;
    }
  }
  return nearest;
}

/** Gives a pattern that is filed under `filedAs` the letters of `wanted`, and its widths where they are greater. */
function fit(table: IntervalTable, filed: string, wanted: string, filedAs: string): OrderedPattern {
  const { pattern, laterFirst } = readOrder(table, filed);
  const fitted = mapFields(pattern, ({ letter, count }) => {
    const [shown = letter] = lettersWhere((row) => row.filedAs === letter, wanted);
    const key = letter === 'L' ? 'M' : letter;
    // A skeleton for twelve hours does not spell out its AM and PM.
    const filedCount = countOf(filedAs, key) || Number(letter === 'a');
    const wantedCount = countOf(wanted, shown === letter ? key : shown);
    // Where the pattern does not have the width of its own skeleton, the locale has chosen another on purpose.
    return shown.repeat(count === filedCount ? Math.max(count, wantedCount) : count);
  });
  return { pattern: fitted, laterFirst };
}

/** For `J`: takes AM and PM out of a pattern, each with a space beside it. */
export function withoutAmPm(pattern: string): string {
  if (!fieldLetters(pattern).includes('a')) return pattern;
  const marked = mapFields(pattern, ({ letter, source }) => (letter === 'a' ? '\0' : source));
  return marked
    .replace(/[\u00a0\u202f]\0|\0[\u00a0\u202f]?/g, '')
    .replaceAll('  ', ' ')
    .trim();
}

export function timePatterns(table: IntervalTable, wanted: string): PatternsByDifference {
  const found: PatternsByDifference = new Map();
  const filedAs = nearestSkeleton(table, wanted);
  if (filedAs === undefined) return found;
  for (const difference of DIFFERENCES.filter(isWithinDay)) {
    let filed = intervalPattern(table, filedAs, difference);
    // A 24-hour clock has no pattern for a change from AM to PM, which is a change of the hour to it.
    if (difference === 'a' && reaches(filedAs, 'a')) filed ??= intervalPattern(table, filedAs, 'h');
    if (filed) found.set(difference, fit(table, filed, wanted, filedAs));
  }
  return found;
}

/** Where a skeleton lacks a field that differs, such as the year of `MMMd`, the skeleton with that field serves. */
export function datePatterns(table: IntervalTable, key: string): PatternsByDifference {
  const found: PatternsByDifference = new Map();
  const nearest = nearestSkeleton(table, key);
  if (nearest === undefined) return found;
  const isExact = distanceBetween(key, nearest) === 0;

  let wanted = key;
  let filedAs = nearest;
  let hasAddedMonth = false;
  for (const difference of DATE_DIFFERENCES) {
    const own = intervalPattern(table, filedAs, difference);
    if (own) found.set(difference, fit(table, own, wanted, filedAs));
    if (own || !reaches(filedAs, difference)) continue;

    const extended = difference + filedAs;
    const direct = intervalPattern(table, extended, difference);
    // ICU goes on to other widths of the extended skeleton only if the table had the user's own widths.
    const near = !direct && isExact ? nearestSkeleton(table, extended) : undefined;
    const filed = direct ?? (near && intervalPattern(table, near, difference));
    if (hasAddedMonth) {
      wanted = difference + wanted;
      filedAs = extended;
    }
    if (filed) found.set(difference, fit(table, filed, wanted, near ?? filedAs));
    // Once a month is added, every added field stays for the larger differences: `d` becomes `Md`, then `yMd`.
    if (filed && difference === 'M') {
      wanted = difference + wanted;
      filedAs = extended;
      hasAddedMonth = true;
    }
  }
  return found;
}
