import { IllegalArgumentError } from '../../core/errors.js';
import { DAY_MILLIS } from '../../core/time.js';
import { addToField, checkCountsTime } from './add.js';
import { CLOCK_FIELDS, DAYS_IN_UNIT, isClockField, type CalendarField } from '../fields.js';
import { stateAt, type CalendarState } from './calendar-state.js';

/** Only to start the search near its end. */
const ROUGH_DAYS: typeof DAYS_IN_UNIT = { month: 30.44, year: 365.25 };

/** The most units of a field that can be added without passing `target`; negative towards the past. */
export function fieldDifference(state: CalendarState, target: number, field: CalendarField): number {
  // Faults of the arguments must surface here, since the search takes an error to mean "too far".
  const { date } = stateAt(state, target);
  checkCountsTime(field);
  if (isClockField(field) && field !== 'am-pm') return Math.trunc((target - state.time) / CLOCK_FIELDS[field].unit) + 0;
  const sign = Math.sign(target - state.time);
  if (!sign) return 0;

  const most = field === 'era' ? Math.abs(date.era - state.date.era) : Infinity;
  const fits = (units: number): boolean => {
    try {
      return units <= most && sign * (target - addToField(state, field, sign * units)) >= 0;
    } catch (error) {
      if (error instanceof IllegalArgumentError) return false;
      throw error;
    }
  };
  let units = Math.floor(
    Math.abs(target - state.time) / DAY_MILLIS / (DAYS_IN_UNIT[field] ?? ROUGH_DAYS[field] ?? Infinity),
  );
  for (let back = 1; units && !fits(units); back *= 2) units = Math.max(units - back, 0);
  // A binary search: find a step that is too large, then add each smaller one that still fits.
  let step = 1;
  while (fits(units + step)) step *= 2;
  for (step /= 2; step >= 1; step /= 2) {
    if (fits(units + step)) units += step;
  }
  return sign * units + 0;
}
