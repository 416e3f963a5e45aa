// Which years a text can mean.
import { isChinese, dayFields, fromRelatedYear, mod } from '../../../calendar/calendar-system.js';
import { yearOfWeek } from '../../../calendar/week.js';
import { DAY_MILLIS } from '../../../core/time.js';
import { gregorianEpochDay } from '../../../core/gregorian.js';
import { GREGORIAN } from '../../../calendar/systems/gregorian.js';
import { ZonedFields } from '../../zoned-fields.js';
import type { DateSettings } from '../../setup/date-settings.js';
import { ERA, EXTENDED_YEAR, RELATED_YEAR, UNDER_YY, WEEK, WEEK_YEAR, YEAR, type DateReading } from '../reading.js';
import { dayIn } from './day-in-year.js';

const YEARS_BACK = 80;
const MEAN_YEAR = 31_556_952_000;
const CYCLE = 60;
/** Enough years to hold every day and leap month that comes round in a lifetime. */
const YEARS_SEARCHED = 80;

export function twoDigitYearStart(settings: DateSettings, present?: ZonedFields): number {
  const given = settings.options.twoDigitYearStart;
  if (given !== undefined) return settings.instantOf(given);
  const now = present?.time ?? settings.now();
  const today = Math.floor(now / DAY_MILLIS);
  const { extendedYear, month, day } = dayFields(GREGORIAN, today);
  return now + (gregorianEpochDay(extendedYear - YEARS_BACK, month, day) - today) * DAY_MILLIS;
}

function centuryStart({ settings, present }: DateReading): ZonedFields {
  return new ZonedFields(twoDigitYearStart(settings, present), settings.zone, settings.layout.system);
}

/** Within a year of the usual Gregorian `centuryStart`, and 0 for any other. */
function roughStartYear({ settings, present }: DateReading): number {
  if (settings.layout.system !== GREGORIAN || settings.options.twoDigitYearStart !== undefined) return 0;
  return 1970 - YEARS_BACK + Math.floor((present?.time ?? settings.now()) / MEAN_YEAR);
}

export function referenceFields(settings: DateSettings): ZonedFields | undefined {
  const date = settings.options.referenceDate;
  return date === undefined ? date : new ZonedFields(settings.instantOf(date), settings.zone, settings.layout.system);
}

/** The era that was read, or else that of the reference date or the present. */
export function eraOf(reading: DateReading): number {
  const { values, settings, reference } = reading;
  return values[ERA] ?? reference?.era ?? (settings.layout.system === GREGORIAN ? 1 : reading.now().era);
}

/** Whether a year of two digits needs a century. It does not in a short or past era, or after an explicit "AD". */
function lacksCentury(reading: DateReading, slot: number): boolean {
  const { type } = reading.settings.layout.system;
  const era = reading.values[ERA];
  if (slot === WEEK_YEAR) return true;
  if (type === 'japanese' || isChinese(type) || (era !== undefined && era !== reading.now().era)) return false;
  if (reading.shortYears & UNDER_YY) return true;
  return reading.now().year >= 1000 && (era === undefined || (type !== 'gregory' && type !== 'iso8601'));
}

/**
 * The extended year for a year that was read. Two digits lie in the hundred years from `twoDigitYearStart`. That start
 * falls within a year, where it matters whether the date that was read would come before it.
 */
export function fullYear(reading: DateReading, slot: number, placing: number, millisInDay: number): number {
  const year = reading.values[slot]!;
  if (!(reading.shortYears & (1 << slot)) || !lacksCentury(reading, slot))
    return slot === YEAR ? reading.settings.layout.system.extendedYear(eraOf(reading), year) : year;
  // Only at the ends of the hundred years does it take more than a rough idea of their start.
  const near = roughStartYear(reading);
  const distance = mod(year - near, 100);
  if (near > 1 && distance > 1 && distance < 98) return near + distance;
  const start = centuryStart(reading);
  const after = mod(year - (slot === YEAR ? start.year : start.extendedYear), 100);
  const isBeforeStart =
    !after && dayIn(reading, placing, start.extendedYear) * DAY_MILLIS + millisInDay < start.time + start.offset;
  return start.extendedYear + (isBeforeStart ? 100 : after);
}

/** As `candidateYear`, for a text that does not give its year outright. */
function impliedYear(reading: DateReading, placing: number, millisInDay: number, rank: number): number | undefined {
  const { values, settings, reference } = reading;
  const { system, weekRules } = settings.layout;
  const related = values[RELATED_YEAR];
  const inCycle = values[YEAR];
  const era = values[ERA];
  if (related !== undefined) return rank < 2 ? fromRelatedYear(system, related) + rank : undefined;
  if (inCycle !== undefined) {
    const start = centuryStart(reading);
    const last = start.extendedYear + 99 - mod(start.year + 99 - inCycle, CYCLE);
    return [last, last - CYCLE, last + CYCLE, last - 2 * CYCLE][rank];
  }
  if (reading.has(WEEK_YEAR)) {
    const weekYear = fullYear(reading, WEEK_YEAR, placing, millisInDay);
    return [weekYear, weekYear - 1, weekYear + 1][rank];
  }
  if (rank >= (reference ? 1 : YEARS_SEARCHED)) return undefined;
  if (reference && placing === WEEK) return yearOfWeek(system, weekRules, reference.epochDay, reference);
  if (reference) return system.extendedYear(era ?? reference.era, reference.year);
  const epoch = dayFields(system, 0);
  return rank + (era === undefined || era === epoch.era ? epoch.extendedYear : system.extendedYear(era, 1));
}

/**
 * One of the extended years that the text can mean, from the rank 0 for the likeliest; `undefined` after the last. The
 * other fields may rule some out.
 */
export function candidateYear(
  reading: DateReading,
  placing: number,
  millisInDay: number,
  rank: number,
): number | undefined {
  if (placing === WEEK && reading.has(WEEK_YEAR))
    return rank ? undefined : fullYear(reading, WEEK_YEAR, placing, millisInDay);
  if (reading.has(EXTENDED_YEAR)) return rank ? undefined : reading.values[EXTENDED_YEAR];
  if (reading.has(YEAR) && (reading.has(ERA) || !isChinese(reading.settings.layout.system.type)))
    return rank ? undefined : fullYear(reading, YEAR, placing, millisInDay);
  return impliedYear(reading, placing, millisInDay, rank);
}
