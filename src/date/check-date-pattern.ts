import { tokenize, type Token } from '../pattern/tokens.js';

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

function slipAt(fields: readonly Token[], at: number, letters: string): Slip | undefined {
  const { letter, count } = fields[at]!;
  const has = (any: string): boolean => [...any].some((each) => letters.includes(each));
  const neighbours = [fields[at - 1]?.letter, fields[at + 1]?.letter].filter((each) => each !== undefined);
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
  if (letter === 'D' && has('ML') && !has('d')) return ['day-of-year-with-month', 'the day of the year', instead('d')];
  if (letter === 'm' && neighbours.length && neighbours.every((each) => 'yYudD'.includes(each))) {
    return ['minutes-in-date', 'the minute', `${instead('M')} for the month`];
  }
  if ((letter === 'h' || letter === 'K') && !has('abB')) {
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
  const fields = tokenize(pattern).filter(({ letter }) => letter);
  const letters = [...new Set(fields.map(({ letter }) => letter))].join('');
  return fields.flatMap(({ source, index }, at) => {
    const [code, meaning, remedy] = slipAt(fields, at, letters) ?? [];
    return code ? { code, index, message: `"${source}" is ${meaning!}. ${remedy!}.` } : [];
  });
}
