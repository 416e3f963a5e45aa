// Takes a user's skeleton apart into the date and the time that interval patterns are filed under.
import { is24HourLetter } from '../pattern/hour-cycle.js';
import { fieldLetters } from '../pattern/tokens.js';
import { countOf } from './interval-table.js';

export interface IntervalSkeleton {
  /** The fields as they were asked for. */
  readonly date: string;
  readonly time: string;
  /** The same, with the widths that make no difference to the choice of a pattern evened out. */
  readonly dateKey: string;
  readonly timeKey: string;
}

const HOUR_LETTERS = /[jJChHkK]+/;
const PERIOD_LETTERS = /[abB]+/;

/** Spells out the hour and the day period that the locale will use, since the table has no `j`. */
function withLocaleHours(skeleton: string, bestPattern: (skeleton: string) => string): string {
  const hours = HOUR_LETTERS.exec(skeleton)?.[0];
  if (!hours) return skeleton;
  const period = PERIOD_LETTERS.exec(skeleton)?.[0] ?? '';
  const letters = fieldLetters(bestPattern(hours[0]!));
  const hour = /[hKk]/.exec(letters)?.[0] ?? 'H';
  const longest = Math.max(hours.length, period.length);
  const periodLetter = /[bB]/.exec(letters)?.[0] ?? period[0] ?? 'a';
  const localePeriod = is24HourLetter(hour) ? '' : periodLetter.repeat(longest > 4 ? 5 : longest > 2 ? 3 : 1);
  return skeleton.replace(PERIOD_LETTERS, '').replace(HOUR_LETTERS, hour + localePeriod);
}

export function splitSkeleton(asked: string, bestPattern: (skeleton: string) => string): IntervalSkeleton {
  const skeleton = withLocaleHours(asked, bestPattern);
  const date = skeleton.replace(/[^GyYuUrQqMLlwWdDFgEec]/g, '');
  const time = skeleton.replace(/[^abBhHkKmsSAzZOvVXx]/g, '');
  const widthAbove = (letter: string, narrowest: number): string => {
    const count = countOf(date, letter);
    return letter.repeat(count > narrowest ? Math.min(count, 5) : Math.min(count, 1));
  };
  return {
    date,
    time,
    dateKey:
      date.replace(/[yMEd]/g, '') +
      date.replace(/[^y]/g, '') +
      widthAbove('M', 2) +
      widthAbove('E', 3) +
      (date.includes('d') ? 'd' : ''),
    timeKey: time.replace(/([hHkKmzv])\1+/g, '$1'),
  };
}
