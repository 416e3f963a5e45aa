// From the time fields that were read to milliseconds since midnight.
import type { ZonedFields } from '../../zoned-fields.js';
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
const TOO_FAR = PERIOD_SLACK + 1;

const covers = (period: number, hour: number): boolean => (period & (1 << ((hour + 24) % 24))) !== 0;

/** How far an hour lies outside a period, up to `TOO_FAR`. AM, PM, noon and midnight do not stretch. */
function distance(period: number, hour: number): number {
  if (covers(period, hour)) return 0;
  if (period === MORNING || period === AFTERNOON || period === MIDNIGHT || period === NOON) return TOO_FAR;
  for (let hours = 1; hours <= PERIOD_SLACK; hours++)
    if (covers(period, hour - hours) || covers(period, hour + hours)) return hours;
  return TOO_FAR;
}

/** The hour that a period stands for by itself, which is its middle, as in ICU. */
function typicalHour(period: number): number {
  let start = 0;
  while (start < 23 && !(covers(period, start) && !covers(period, start - 1))) start++;
  let length = 1;
  while (length < 24 && covers(period, start + length)) length++;
  return (start + Math.floor(length / 2)) % 24;
}

const fitsLaterHalf = (period: number, hour: number): boolean =>
  hour < 12 && distance(period, hour + 12) < distance(period, hour);

function hourOf(reading: DateReading, rollsOver: boolean, defaultHour: number): number | Failure {
  const hour = reading.values[HOUR];
  const half = reading.values[HOUR_OF_HALF_DAY];
  const period = reading.values[PERIOD];
  if (period === undefined && half === undefined) return hour ?? defaultHour;
  if (hour === undefined && (period === MORNING || period === AFTERNOON))
    return (half ?? 0) + (period === MORNING ? 0 : 12);
  let result = hour ?? half ?? (period ? typicalHour(period) : defaultHour);
  if (hour === undefined && half !== undefined) {
    if (period ? fitsLaterHalf(period, half) : defaultHour >= 12) result += 12;
  }
  // As in ICU, "09:00 at night" is 21:00 even on the 24-hour clock.
  if (rollsOver) return hour && period && period !== NOON && fitsLaterHalf(period, hour) ? hour + 12 : result;
  if (half !== undefined && half !== result % 12) return reading.failure(HOUR_OF_HALF_DAY, 'The two hours disagree');
  if (period && distance(period, result) === TOO_FAR)
    return reading.failure(PERIOD, 'That hour is not in this day period');
  return result;
}

function checkMillisInDay(reading: DateReading, millis: number): Failure | undefined {
  const hours = Math.floor(millis / 3_600_000);
  const implied = [
    [HOUR, hours],
    [HOUR_OF_HALF_DAY, hours % 12],
    [MINUTE, Math.floor(millis / 60_000) % 60],
    [SECOND, Math.floor(millis / 1000) % 60],
  ] as const;
  const contradicted = implied.find(([slot, value]) => (reading.values[slot] ?? value) !== value);
  return contradicted && reading.failure(contradicted[0], 'This disagrees with the milliseconds of the day');
}

/** The time of `base` supplies the fields that were not read. */
export function timeOfDay(reading: DateReading, base?: ZonedFields): number | Failure {
  const { values } = reading;
  const { rollsOver } = reading.settings.options;
  const hour = hourOf(reading, rollsOver, base ? base.hour : 0);
  if (typeof hour !== 'number') return hour;
  const whole = values[MILLIS_IN_DAY];
  if (whole === undefined) {
    const minute = values[MINUTE] ?? base?.minute ?? 0;
    const second = values[SECOND] ?? base?.second ?? 0;
    return ((hour * 60 + minute) * 60 + second) * 1000 + (values[MILLISECOND] ?? (base ? base.millisInDay % 1000 : 0));
  }
  return (rollsOver ? undefined : checkMillisInDay(reading, whole)) ?? whole;
}
