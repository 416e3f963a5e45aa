// Takes a user's skeleton apart into the date and the time that interval patterns are filed under.
import { isDateField, type PatternField } from '../../pattern/fields.js';
import { is24HourLetter } from '../../pattern/hour-cycle.js';
import { FORMAT_LETTERS, LETTERS, lettersWhere, SKELETON_LETTERS } from '../../pattern/letters.js';
import { fieldLetters } from '../../pattern/tokens.js';

export type BestPattern = (skeleton: string) => string;

export interface IntervalSkeleton {
  /** The fields as they were asked for. */
  readonly date: string;
  readonly time: string;
  /** The same, with the widths that make no difference to the choice of a pattern evened out. */
  readonly dateKey: string;
  readonly timeKey: string;
}

export function countOf(skeleton: string, letter: string): number {
  return skeleton.split(letter).length - 1;
}

function runOf(field: PatternField): RegExp {
  return new RegExp(`[${lettersWhere((row) => row.field === field, SKELETON_LETTERS)}]+`);
}

/** Spells out the hour and the day period that the locale will use, since no interval pattern is filed under `j`. */
function withLocaleHours(skeleton: string, bestPattern: BestPattern): string {
  const hourRun = runOf('hour');
  const periodRun = runOf('dayperiod');
  const askedHour = hourRun.exec(skeleton)?.[0];
  if (!askedHour) return skeleton;
  const askedPeriod = periodRun.exec(skeleton)?.[0] ?? '';

  const letters = fieldLetters(bestPattern(askedHour[0]!));
  const hour = letters.find((letter) => LETTERS[letter].field === 'hour') ?? 'H';
  const localePeriod = letters.find((letter) => LETTERS[letter].field === 'dayperiod' && letter !== 'a');
  const longest = Math.max(askedHour.length, askedPeriod.length);
  const periodCount = longest > 4 ? 5 : longest > 2 ? 3 : 1;
  const period = is24HourLetter(hour) ? '' : (localePeriod ?? askedPeriod[0] ?? 'a').repeat(periodCount);
  return skeleton.replace(periodRun, '').replace(hourRun, hour + period);
}

/** The days of all intervals have the locale's length, and so do numeric months and abbreviated weekdays. */
function dateKeyOf(date: string): string {
  const evened = (letter: string, longestAlike: number): string => {
    const count = countOf(date, letter);
    return letter.repeat(Math.min(count, count > longestAlike ? 5 : 1));
  };
  const others = date.replace(/[yMEd]/g, '');
  return others + 'y'.repeat(countOf(date, 'y')) + evened('M', 2) + evened('E', 3) + evened('d', Infinity);
}

/** As in ICU, hours, minutes and the names of zones have the locale's length. */
function timeKeyOf(time: string): string {
  return time.replace(/([hHkKmzv])\1+/g, '$1');
}

export function splitSkeleton(asked: string, bestPattern: BestPattern): IntervalSkeleton {
  const skeleton = [...withLocaleHours(asked, bestPattern)].filter((char) => FORMAT_LETTERS.includes(char)).join('');
  const date = lettersWhere(({ field }) => isDateField(field), skeleton);
  const time = lettersWhere(({ field }) => !isDateField(field), skeleton);
  return { date, time, dateKey: dateKeyOf(date), timeKey: timeKeyOf(time) };
}
