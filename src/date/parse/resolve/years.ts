// Which years a text can mean.
import { isChinese, dayFields, fromRelatedYear, mod } from '../../../calendar/calendar-system.js';
import { yearOfWeek } from '../../../calendar/week.js';
import { DAY_MILLIS } from '../../../core/time.js';
import { gregorianEpochDay } from '../../../core/gregorian.js';
import { GREGORIAN } from '../../../calendar/systems/gregorian.js';
import { ZonedFields } from '../../zoned-fields.js';
import type { DateSettings } from '../../setup/date-settings.js';
import { ERA, EXTENDED_YEAR, RELATED_YEAR, WEEK_YEAR, YEAR, type DateReading } from '../reading.js';

const YEARS_BACK = 80;
const CYCLE = 60;
/** Enough years to hold every day and leap month that comes round in a lifetime. */
const YEARS_SEARCHED = 80;

export function twoDigitYearStart(settings: DateSettings): number {
  const given = settings.options.twoDigitYearStart;
  if (given !== undefined) return settings.instantOf(given);
  const now = settings.now();
  const today = Math.floor(now / DAY_MILLIS);
  const { extendedYear, month, day } = dayFields(GREGORIAN, today);
  return now + (gregorianEpochDay(extendedYear - YEARS_BACK, month, day) - today) * DAY_MILLIS;
}

export function fieldsNow(settings: DateSettings): ZonedFields {
  return new ZonedFields(settings.now(), settings.zone, settings.layout.system);
}

export function referenceFields(settings: DateSettings): ZonedFields | undefined {
  const date = settings.options.referenceDate;
  return date === undefined ? date : new ZonedFields(settings.instantOf(date), settings.zone, settings.layout.system);
}

/** The era that was read, or else that of the reference date or the present. */
export function eraOf({ values, settings, reference }: DateReading): number {
  return values[ERA] ?? reference?.era ?? (settings.layout.system === GREGORIAN ? 1 : fieldsNow(settings).era);
}

/** Whether a year of two digits needs a century. It does not in a short or past era, or after an explicit "AD". */
function lacksCentury({ values, settings }: DateReading, slot: number): boolean {
  const { system, pattern } = settings.layout;
  if (slot === WEEK_YEAR) return true;
  if (system.type === 'japanese' || isChinese(system.type)) return false;
  const now = fieldsNow(settings);
  if ((values[ERA] ?? now.era) !== now.era) return false;
  const asksForTwoDigits = /(^|[^y])yy(?!y)/.test(pattern);
  if (asksForTwoDigits) return true;
  return now.year >= 1000 && (values[ERA] === undefined || (system.type !== 'gregory' && system.type !== 'iso8601'));
}

/**
 * The extended year for a year that was read. Two digits lie in the hundred years from `twoDigitYearStart`. That start
 * falls within a year, so `wallTimeIn` is asked whether the date that was read would come before it in that year.
 */
function fullYear(reading: DateReading, slot: number, wallTimeIn: (extendedYear: number) => number): number {
  const { settings } = reading;
  const { system } = settings.layout;
  const year = reading.values[slot]!;
  if (!(reading.shortYears & (1 << slot)) || !lacksCentury(reading, slot)) {
    return slot === YEAR ? system.extendedYear(eraOf(reading), year) : year;
  }
  const start = new ZonedFields(twoDigitYearStart(settings), settings.zone, system);
  const after = mod(year - (slot === YEAR ? start.year : start.extendedYear), 100);
  const isBeforeStart = !after && wallTimeIn(start.extendedYear) < start.time + start.offset;
  return start.extendedYear + (isBeforeStart ? 100 : after);
}

/** The extended years that the text can mean, the likeliest first. The other fields may rule some out. */
export function candidateYears(
  reading: DateReading,
  isByWeek: boolean,
  wallTimeIn: (extendedYear: number) => number,
): number[] {
  const { values, settings } = reading;
  const { system } = settings.layout;
  const { [EXTENDED_YEAR]: extended, [RELATED_YEAR]: related, [YEAR]: year, [ERA]: era } = values;
  const hasWeekYear = values[WEEK_YEAR] !== undefined;
  if (hasWeekYear && isByWeek) return [fullYear(reading, WEEK_YEAR, wallTimeIn)];
  if (extended !== undefined) return [extended];
  const isCyclic = era === undefined && isChinese(system.type);
  if (year !== undefined && !isCyclic) return [fullYear(reading, YEAR, wallTimeIn)];
  if (related !== undefined) {
    const first = fromRelatedYear(system, related);
    return [first, first + 1];
  }
  if (year !== undefined) {
    const start = new ZonedFields(twoDigitYearStart(settings), settings.zone, system);
    const last = start.extendedYear + 99 - mod(start.year + 99 - year, CYCLE);
    return [last, last - CYCLE, last + CYCLE, last - 2 * CYCLE];
  }
  if (hasWeekYear) {
    const weekYear = fullYear(reading, WEEK_YEAR, wallTimeIn);
    return [weekYear, weekYear - 1, weekYear + 1];
  }
  const { reference } = reading;
  if (reference && isByWeek) return [yearOfWeek(system, settings.layout.weekRules, reference.epochDay, reference)];
  if (reference) return [system.extendedYear(era ?? reference.era, reference.year)];
  const epoch = dayFields(system, 0);
  const first = era === undefined || era === epoch.era ? epoch.extendedYear : system.extendedYear(era, 1);
  return Array.from({ length: YEARS_SEARCHED }, (_, later) => first + later);
}
