// An epoch day counts days from 1970-01-01. An extended year numbers all years in one sequence, whatever their era.

export const JULIAN_DAY_OF_EPOCH = 2_440_588;

/** One day in one calendar system, with ICU's field values. */
export interface DayFields {
  era: number;
  year: number;
  extendedYear: number;
  /** From 0. Hebrew years skip 5 (Adar I) unless they are leap years; a Chinese leap month repeats a number. */
  month: number;
  /** Only in the Chinese and Korean calendars. */
  isLeapMonth: boolean;
  day: number;
  dayOfYear: number;
}

/** The arithmetic of one calendar. A system that rests on a table throws IllegalArgumentError outside it. */
export interface CalendarSystem {
  /** The BCP 47 type, such as `gregory` or `islamic-civil`. */
  readonly type: string;
  /** The instant before which the calendar is Julian, if it ever is. */
  readonly gregorianChange?: number;
  /** For days within JavaScript's range of dates, give or take a few years. */
  fill(epochDay: number, out: DayFields): void;
  /** The way back. Months beyond the year and days beyond the month carry over, in either direction. */
  epochDay(extendedYear: number, ordinalMonth: number, day: number): number;
  /** A month's place in its year, from 0. A leap month that the year lacks gives a neighbour, as in ICU. */
  ordinalMonth(extendedYear: number, month: number, isLeapMonth: boolean): number;
  monthsInYear(extendedYear: number): number;
  extendedYear(era: number, year: number): number;
  /** Whether the year has a leap day or, in the Hebrew, Chinese and Korean calendars, a leap month. */
  isLeapYear(extendedYear: number): boolean;
  /** The Gregorian year that the pattern letter `r` shows. */
  relatedYear(fields: Pick<DayFields, 'extendedYear'>): number;
  /** Where it is not just `month`: the month's place in the list of names, or else its number less one. */
  readonly shownMonth?: (fields: DayFields, asName: boolean) => number;
}

function newDayFields(): DayFields {
  return { era: 0, year: 0, extendedYear: 0, month: 0, isLeapMonth: false, day: 0, dayOfYear: 0 };
}

export function dayFields(system: CalendarSystem, epochDay: number): DayFields {
  const fields = newDayFields();
  system.fill(epochDay, fields);
  return fields;
}

export function yearLength(system: CalendarSystem, extendedYear: number): number {
  return system.epochDay(extendedYear + 1, 0, 1) - system.epochDay(extendedYear, 0, 1);
}

export function monthLength(system: CalendarSystem, extendedYear: number, ordinalMonth: number): number {
  return system.epochDay(extendedYear, ordinalMonth + 1, 1) - system.epochDay(extendedYear, ordinalMonth, 1);
}

/** The extended year whose related year is the given one. Where two Islamic years share one, the first. */
export function fromRelatedYear(system: CalendarSystem, relatedYear: number): number {
  const related = (extendedYear: number): number => system.relatedYear({ extendedYear });
  const span = 10_000;
  let year = Math.floor(((relatedYear - related(0)) * span) / (related(span) - related(0)));
  while (related(year) >= relatedYear) year--;
  while (related(year) < relatedYear) year++;
  return year;
}

/** The remainder that is never negative. */
export function mod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** The Chinese and Korean calendars, which repeat a month's number in a leap month and number their 60-year eras. */
export function isChinese(type: string): boolean {
  return type === 'chinese' || type === 'dangi';
}

/** From 0. A thirteenth month belongs to the last quarter. */
export function quarterOf({ month }: Pick<DayFields, 'month'>): number {
  return Math.min((month / 3) | 0, 3);
}
