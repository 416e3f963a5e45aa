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
    'week-year-without-week' | 'year-with-week' | 'day-of-year-with-month' | 'minutes-in-date' | 'hour-without-period';
  /** Where the field begins in the pattern. */
  readonly index: number;
  /** What is wrong, and what was probably meant. */
  readonly message: string;
}

type Slip = [code: DatePatternWarning['code'], meaning: string, remedy: string];

/** The parts that stand beside the month in a date of numbers. */
const BESIDE_MONTH = ['year', 'day', 'dayOfYear'];

function slipAt(fields: readonly FieldToken[], at: number, letters: readonly Letter[]): Slip | undefined {
  const { letter, count } = fields[at]!;
  const has = (other: Letter): boolean => letters.includes(other);
  const shows = (field: PatternField): boolean => letters.some((each) => LETTERS[each].field === field);
  const neighbours = [fields[at - 1], fields[at + 1]].flatMap((each) => (each ? LETTERS[each.letter].part : []));
  const instead = (other: string): string => `Use "${other.repeat(count)}"`;
  if (letter === 'Y' && !has('w')) {
    return [
      'week-year-without-week',
      'the year of the week, which is another year for some days around 1 January',
      instead('y'),
    ];
  }
  if (letter === 'y' && has('w') && !has('Y')) {
    return ['year-with-week', 'the calendar year, which is not always the year of the week "w"', instead('Y')];
  }
  if (letter === 'D' && shows('month') && !has('d'))
    return ['day-of-year-with-month', 'the day of the year', instead('d')];
  if (letter === 'm' && neighbours.length && neighbours.every((each) => BESIDE_MONTH.includes(each))) {
    return ['minutes-in-date', 'the minute', `${instead('M')} for the month`];
  }
  if (LETTERS[letter].clock === 12 && !shows('dayperiod')) {
    return [
      'hour-without-period',
      'the hour on a 12-hour clock, but nothing shows AM or PM',
      `${instead('H')}, or add "a"`,
    ];
  }
  return undefined;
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
  const letters = [...new Set(fields.map(({ letter }) => letter))].filter(isWritten);
  return fields.flatMap(({ source, index }, at) => {
    const [code, meaning, remedy] = slipAt(fields, at, letters) ?? [];
    return code ? { code, index, message: `"${source}" is ${meaning!}. ${remedy!}.` } : [];
  });
}
