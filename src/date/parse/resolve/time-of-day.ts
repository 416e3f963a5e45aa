// From the time fields that were read to milliseconds since midnight.
import {
  AFTERNOON,
  HOUR,
  HOUR_OF_HALF_DAY,
  MIDNIGHT,
  MILLIS_IN_DAY,
  MILLISECOND,
  MINUTE,
  MORNING,
  NOON,
  PERIOD,
  SECOND,
  type Failure,
  type DateReading,
} from '../reading.js';

/** People stretch "in the evening" or "at night" beyond CLDR's bounds, but not by more hours than this. */
const PERIOD_SLACK = 3;

const covers = (period: number, hour: number): boolean => (period & (1 << ((hour + 24) % 24))) !== 0;

/** How far an hour lies outside a period; `Infinity` if too far. AM, PM, noon and midnight do not stretch. */
function distance(period: number, hour: number): number {
  const slack = [MORNING, AFTERNOON, MIDNIGHT, NOON].includes(period) ? 0 : PERIOD_SLACK;
  for (let hours = 0; hours <= slack; hours++)
    if (covers(period, hour - hours) || covers(period, hour + hours)) return hours;
  return Infinity;
}

/** The hour that a period stands for by itself: the start of AM and PM, and the middle of any other, as in ICU. */
function typicalHour(period: number): number {
  if (period === MORNING || period === AFTERNOON) return period === MORNING ? 0 : 12;
  let start = 0;
  while (start < 23 && !(covers(period, start) && !covers(period, start - 1))) start++;
  let length = 1;
  while (length < 24 && covers(period, start + length)) length++;
  return (start + Math.floor(length / 2)) % 24;
}

const fitsLaterHalf = (period: number, hour: number): boolean =>
  hour < 12 && distance(period, hour + 12) < distance(period, hour);

function hourOf(reading: DateReading, rollsOver: boolean, defaultHour: number): number | Failure {
  const { [HOUR]: hour, [HOUR_OF_HALF_DAY]: half, [PERIOD]: period } = reading.values;
  let result = hour ?? half ?? (period ? typicalHour(period) : defaultHour);
  if (hour === undefined && half !== undefined) {
    if (period ? period === AFTERNOON || fitsLaterHalf(period, half) : defaultHour >= 12) result += 12;
  }
  // As in ICU, "09:00 at night" is 21:00 even on the 24-hour clock.
  if (rollsOver) return hour && period && period !== NOON && fitsLaterHalf(period, hour) ? hour + 12 : result;
  if (half !== undefined && half !== result % 12) return reading.failure(HOUR_OF_HALF_DAY, 'The two hours disagree');
  if (period && distance(period, result) === Infinity)
    return reading.failure(PERIOD, 'That hour is not in this day period');
  return result;
}

/** `base` is the time of day that supplies the fields that were not read. */
export function timeOfDay(reading: DateReading, base = 0): number | Failure {
  const { values } = reading;
  const { rollsOver } = reading.settings.options;
  const hour = hourOf(reading, rollsOver, Math.floor(base / 3_600_000));
  if (typeof hour !== 'number') return hour;
  const whole = values[MILLIS_IN_DAY];
  if (whole === undefined) {
    const minute = values[MINUTE] ?? Math.floor(base / 60_000) % 60;
    const second = values[SECOND] ?? Math.floor(base / 1000) % 60;
    return ((hour * 60 + minute) * 60 + second) * 1000 + (values[MILLISECOND] ?? base % 1000);
  }
  const hours = Math.floor(whole / 3_600_000);
  const implied = [
    [HOUR, hours],
    [HOUR_OF_HALF_DAY, hours % 12],
    [MINUTE, Math.floor(whole / 60_000) % 60],
    [SECOND, Math.floor(whole / 1000) % 60],
  ] as const;
  const contradicted = rollsOver ? undefined : implied.find(([slot, value]) => (values[slot] ?? value) !== value);
  return contradicted ? reading.failure(contradicted[0], 'This disagrees with the milliseconds of the day') : whole;
}
