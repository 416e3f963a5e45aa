// Temporal's month codes: M01 to M13, with an L for a leap month after the month of that number.
import { illegal } from '../../core/arguments.js';
import { isChinese } from '../calendar-system.js';
import { fieldLimits } from './limits.js';
import type { CalendarState } from './calendar-state.js';
import { setMonth } from './set-field.js';

const ADAR_I = 5;

function codeOf(type: string, month: number, isLeapMonth: boolean): string {
  const isHebrew = type === 'hebrew';
  const number = isHebrew && month >= ADAR_I ? month : month + 1;
  return `M${String(number).padStart(2, '0')}${isLeapMonth || (isHebrew && month === ADAR_I) ? 'L' : ''}`;
}

export function monthCode({ system, date }: CalendarState): string {
  return codeOf(system.type, date.month, date.isLeapMonth);
}

export function setMonthCode(state: CalendarState, code: string): number {
  const { type } = state.system;
  const codes: string[] = [];
  for (let month = 0; month <= fieldLimits(state, 'month').maximum; month++) {
    for (const isLeapMonth of isChinese(type) ? [false, true] : [false]) {
      codes.push(codeOf(type, month, isLeapMonth));
      if (codes.at(-1) === code) return setMonth(state, month, isLeapMonth);
    }
  }
  throw illegal('month code', code, `one of ${codes.join(', ')}`);
}
