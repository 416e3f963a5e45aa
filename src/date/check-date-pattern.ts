import type { PatternField } from '../pattern/fields.js';
import { isWritten, LETTERS, type Letter } from '../pattern/letters.js';
import { isField, tokenize, type FieldToken } from '../pattern/tokens.js';

/**
 * A likely slip in a date pattern.
 *
 * @example
 * ```ts
 * checkDatePattern('yyyy-mm-dd')[0].code; // "minutes-in-date"
 * ```
 */
export interface DatePatternWarning {
  /** A stable name for the kind of slip. */
  readonly code:
    | 'week-year-without-week'
    | 'year-with-week'
    | 'day-of-year-with-month'
    | 'minutes-in-date'
    | 'hour-without-period'
    | 'month-in-time'
    | 'fraction-without-second'
    | 'second-as-fraction'
    | 'day-as-weekday'
    | 'hour-as-week-year';
  /** Where the field begins in the pattern. */
  readonly index: number;
  /** What is wrong, and what was probably meant. */
  readonly message: string;
}

type Slip = [code: DatePatternWarning['code'], meaning: string, remedy: string];

/** A field with what stands around it. */
interface Place {
  readonly token: FieldToken;
  readonly previous: PatternField | undefined;
  readonly next: PatternField | undefined;
  /** The pattern's text between this field and the previous one. */
  readonly gap: string;
}

interface Survey {
  has(letter: Letter): boolean;
  shows(field: PatternField): boolean;
}

const instead = (letter: Letter, { count }: FieldToken): string => `Use "${letter.repeat(count)}"`;
const isDayOrYear = (field: PatternField | undefined): boolean =>
  field === 'year' || field === 'day' || field === 'day-of-year';

function dateSlip({ token, previous, next, gap }: Place, { has, shows }: Survey): Slip | undefined {
  const { letter, count } = token;
  if (letter === 'Y' && !has('w')) {
    const meaning = 'the year of the week, which is another year for some days around 1 January';
    return ['week-year-without-week', meaning, instead('y', token)];
  }
  if (letter === 'y' && has('w') && !has('Y'))
    return ['year-with-week', 'the calendar year, which is not always the year of the week "w"', instead('Y', token)];
  if (letter === 'D') {
    const standsForDay = !has('d') && (shows('month') || (count < 3 && shows('weekday') && !shows('year')));
    const touchesMonth = count < 3 && (previous === 'month' || next === 'month');
    if (standsForDay || touchesMonth) return ['day-of-year-with-month', 'the day of the year', instead('d', token)];
  }
  if (letter === 'd' && count > 2)
    return ['day-as-weekday', 'the day of the month with leading zeros', `${instead('E', token)} for the weekday`];
  const followsHour = previous === 'hour' && (gap === ':' || (!has('m') && !isDayOrYear(next)));
  if (letter === 'M' && count < 3 && (followsHour || (next === 'second' && !has('m'))))
    return ['month-in-time', 'the month', `${instead('m', token)} for the minute`];
  return undefined;
}

function timeSlip({ token, previous, next }: Place, { has, shows }: Survey): Slip | undefined {
  const { letter, count } = token;
  const isInTime = previous === 'hour' || next === 'second';
  if (letter === 'm' && (count > 2 || (!isInTime && (isDayOrYear(previous) || isDayOrYear(next)))))
    return ['minutes-in-date', 'the minute', `${instead('M', token)} for the month`];
  if (letter === 'S' && !has('s') && (previous === 'minute' || (previous === 'month' && shows('hour'))))
    return ['fraction-without-second', 'the fraction of a second', 'Use "ss" for the second'];
  if (letter === 's' && (previous === 'second' || count > 2))
    return ['second-as-fraction', 'the second', `${instead('S', token)} for its fraction`];
  if (letter === 'k' && count > 2)
    return ['hour-as-week-year', 'the hour from 1 to 24', `${instead('Y', token)} for the year of the week`];
  if (LETTERS[letter].clock === 12 && !shows('dayperiod')) {
    const meaning = 'the hour on a 12-hour clock, but nothing shows AM or PM';
    return ['hour-without-period', meaning, `${instead('H', token)}, or add "a"`];
  }
  return undefined;
}

/** The letter that the author had in mind, so that one slip does not hide another or pass for two. */
function meantLetter({ letter, count }: FieldToken): Letter {
  if (count < 3) return letter;
  return letter === 'd' ? 'E' : letter === 'm' ? 'M' : letter === 'k' ? 'Y' : letter;
}

/**
 * Finds the well-known slips that LDML allows in a pattern. A malformed pattern is a {@link PatternSyntaxError}.
 *
 * @example
 * ```ts
 * checkDatePattern('YYYY-MM-dd').length; // 1
 * checkDatePattern('yyyy-MM-dd').length; // 0
 * ```
 */
export function checkDatePattern(pattern: string): DatePatternWarning[] {
  const fields = tokenize(pattern).filter(isField);
  const meant = fields.map(meantLetter);
  const shown = meant.map((letter) => LETTERS[letter].field);
  const letters: Letter[] = [...new Set(meant)].filter(isWritten);
  const survey: Survey = {
    has: (letter) => letters.includes(letter),
    shows: (field) => letters.some((each) => LETTERS[each].field === field),
  };
  return fields.flatMap((token, at) => {
    const { source, index } = token;
    const [previous, next] = [shown[at - 1], shown[at + 1]];
    const before = fields[at - 1];
    const place = { token, previous, next, gap: before ? pattern.slice(before.index + before.count, index) : '' };
    const [code, meaning, remedy] = dateSlip(place, survey) ?? timeSlip(place, survey) ?? [];
    return code ? { code, index, message: `"${source}" is ${meaning!}. ${remedy!}.` } : [];
  });
}
