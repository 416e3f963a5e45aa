// What each numeric field holds.
import { mod } from '../../../calendar/calendar-system.js';
import type { NumberLetter } from '../../../pattern/letters.js';
import type { Layout } from '../../setup/layout.js';
import * as slots from '../reading.js';

export interface NumberField {
  readonly slot: number;
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** The digits that the field has when others abut it and the pattern does not pad it. */
  readonly digits: number;
  /** The number in the text that is 0 in the slot: 1 for the months, which all move down, or an hour such as 12. */
  readonly zero: number;
}

/** Beyond the years of JavaScript's dates in every calendar. */
export const LAST_YEAR = 300_000;

function field(
  slot: number,
  name: string,
  min: number,
  max: number,
  zero = 0,
  digits = String(max).length,
): NumberField {
  return { slot, name, min, max, digits, zero };
}

function year(slot: number): NumberField {
  return field(slot, 'year', -LAST_YEAR, LAST_YEAR, 0, 4);
}

function quarter(): NumberField {
  return field(slots.QUARTER, 'quarter', 1, 4);
}

function month({ system }: Layout): NumberField {
  const slot = system.type === 'hebrew' ? slots.ORDINAL_MONTH : slots.MONTH;
  const months = /^(hebrew|coptic|ethio)/.test(system.type) ? 13 : 12;
  return field(slot, 'month', 1, months, 1);
}

function localWeekday(): NumberField {
  return field(slots.WEEKDAY, 'day of the week', 1, 7);
}

const NUMBER_FIELDS: Readonly<Record<NumberLetter, (layout: Layout) => NumberField>> = {
  G: () => field(slots.ERA, 'cycle', 0, 99),
  y: () => year(slots.YEAR),
  Y: () => year(slots.WEEK_YEAR),
  u: () => year(slots.EXTENDED_YEAR),
  U: () => year(slots.YEAR),
  r: () => year(slots.RELATED_YEAR),
  Q: quarter,
  q: quarter,
  M: month,
  L: month,
  w: () => field(slots.WEEK, 'week', 1, 56),
  W: () => field(slots.WEEK_OF_MONTH, 'week of the month', 0, 6),
  d: () => field(slots.DAY, 'day', 1, 31),
  D: () => field(slots.DAY_OF_YEAR, 'day of the year', 1, 385),
  F: () => field(slots.WEEKDAY_IN_MONTH, 'count of the weekday in the month', 1, 5),
  g: () => field(slots.JULIAN_DAY, 'Julian day', -2e8, 2e8, 0, 7),
  e: localWeekday,
  c: localWeekday,
  h: () => field(slots.HOUR_OF_HALF_DAY, 'hour', 1, 12, 12),
  K: () => field(slots.HOUR_OF_HALF_DAY, 'hour', 0, 11),
  H: () => field(slots.HOUR, 'hour', 0, 23),
  k: () => field(slots.HOUR, 'hour', 1, 24, 24),
  m: () => field(slots.MINUTE, 'minute', 0, 59),
  s: () => field(slots.SECOND, 'second', 0, 59),
  S: () => field(slots.MILLISECOND, 'fraction of a second', 0, 999, 0, 1),
  A: () => field(slots.MILLIS_IN_DAY, 'number of milliseconds', 0, 86_399_999),
};

export function numberField(layout: Layout, letter: NumberLetter): NumberField {
  return NUMBER_FIELDS[letter](layout);
}

/** The digits that a field takes where other numbers abut it. */
export function abuttingDigits(layout: Layout, letter: NumberLetter, count: number): number {
  return count > 1 ? count : numberField(layout, letter).digits;
}

/** From the number in the text to the slot's value. */
export function slotValue({ slot, zero }: NumberField, number: number, reading: slots.DateReading): number {
  if (slot === slots.WEEKDAY) return mod(number + reading.settings.layout.weekRules.firstDay - 2, 7) + 1;
  return zero === 1 || number === zero ? number - zero : number;
}
