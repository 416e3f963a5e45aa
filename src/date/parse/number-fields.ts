// What each numeric field holds.
import { mod } from '../../calendar/calendar-system.js';
import type { Layout } from '../layout.js';
import * as slots from './reading.js';

export interface NumberField {
  readonly slot: number;
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** The digits that the field has when others abut it and the pattern does not pad it. */
  readonly digits: number;
  /** From the number in the text to the slot's value. */
  readonly convert?: (number: number) => number;
}

/** Beyond the years of JavaScript's dates in every calendar. */
export const LAST_YEAR = 300_000;

export function numberField({ system, weekRules }: Layout, letter: string): NumberField {
  const field = (
    slot: number,
    name: string,
    min: number,
    max: number,
    convert?: NumberField['convert'],
  ): NumberField => {
    const digits = max === LAST_YEAR ? 4 : String(max).length;
    return { slot, name, min, max, digits, convert };
  };
  const year = (slot: number): NumberField => field(slot, 'year', -LAST_YEAR, LAST_YEAR);
  switch (letter) {
    case 'G':
      return field(slots.ERA, 'cycle', 0, 99);
    case 'y':
    case 'U':
      return year(slots.YEAR);
    case 'Y':
      return year(slots.WEEK_YEAR);
    case 'u':
      return year(slots.EXTENDED_YEAR);
    case 'r':
      return year(slots.RELATED_YEAR);
    case 'Q':
    case 'q':
      return field(slots.QUARTER, 'quarter', 1, 4);
    case 'M':
    case 'L': {
      const months = /^(hebrew|coptic|ethio)/.test(system.type) ? 13 : 12;
      return field(
        system.type === 'hebrew' ? slots.ORDINAL_MONTH : slots.MONTH,
        'month',
        1,
        months,
        (month) => month - 1,
      );
    }
    case 'w':
      return field(slots.WEEK, 'week', 1, 56);
    case 'W':
      return field(slots.WEEK_OF_MONTH, 'week of the month', 0, 6);
    case 'd':
      return field(slots.DAY, 'day', 1, 31);
    case 'D':
      return field(slots.DAY_OF_YEAR, 'day of the year', 1, 385);
    case 'F':
      return field(slots.WEEKDAY_IN_MONTH, 'count of the weekday in the month', 1, 5);
    case 'g':
      return { ...field(slots.JULIAN_DAY, 'Julian day', -2e8, 2e8), digits: 7 };
    case 'e':
    case 'c':
      return field(slots.WEEKDAY, 'day of the week', 1, 7, (local) => mod(local + weekRules.firstDay - 2, 7) + 1);
    case 'h':
      return field(slots.HOUR_OF_HALF_DAY, 'hour', 1, 12, (hour) => (hour === 12 ? 0 : hour));
    case 'K':
      return field(slots.HOUR_OF_HALF_DAY, 'hour', 0, 11);
    case 'H':
      return field(slots.HOUR, 'hour', 0, 23);
    case 'k':
      return field(slots.HOUR, 'hour', 1, 24, (hour) => (hour === 24 ? 0 : hour));
    case 'm':
      return field(slots.MINUTE, 'minute', 0, 59);
    case 's':
      return field(slots.SECOND, 'second', 0, 59);
    case 'S':
      return { ...field(slots.MILLISECOND, 'fraction of a second', 0, 999), digits: 1 };
    default:
      return field(slots.MILLIS_IN_DAY, 'number of milliseconds', 0, 86_399_999);
  }
}
