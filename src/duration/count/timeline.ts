// The instants that lie whole years, months, weeks and days from a start, at its time of day.
import { dayFields, type CalendarSystem, type DayFields } from '../../calendar/calendar-system.js';
import { DAY_MILLIS } from '../../core/time.js';
import { wallTimeToInstant, type OffsetSource } from '../../zone/wall-time.js';
import { DAY, MONTH, noCounts, WEEK, YEAR } from '../duration.js';

export class Timeline {
  readonly #start: number;
  /** -1 where counts lead into the past. */
  readonly #sign: number;
  readonly #zone: OffsetSource;
  readonly #system: CalendarSystem;
  readonly #startDay: number;
  readonly #startDate: DayFields;
  readonly #timeOfDay: number;

  constructor(start: number, sign: number, zone: OffsetSource, system: CalendarSystem) {
    const wall = start + zone.getOffset(start);
    this.#start = start;
    this.#sign = sign;
    this.#zone = zone;
    this.#system = system;
    this.#startDay = Math.floor(wall / DAY_MILLIS);
    this.#startDate = dayFields(system, this.#startDay);
    this.#timeOfDay = wall - this.#startDay * DAY_MILLIS;
  }

  /** The milliseconds from the end of the years, months, weeks and days in `counts` on to `time`. */
  beyond(counts: readonly number[], time: number): number {
    return this.#sign * (time - this.instantAfter(counts));
  }

  instantAfter(counts: readonly number[]): number {
    return this.#instantOn(this.#dayAfterMonths(counts) + this.#sign * (7 * counts[WEEK]! + counts[DAY]!));
  }

  /** The years, months and days that are complete at `end`, from the unit `first` down. */
  completedAt(end: number, first: number): number[] {
    const sign = this.#sign;
    const system = this.#system;
    const endDay = this.#lastCompleteDay(end);
    const counts = noCounts();
    if (first <= MONTH) {
      const [from, to] = [this.#startDate, dayFields(system, endDay)];
      const endMonth = this.#monthIn(to.extendedYear, to);
      // The day of the month is compared as it is, so a month from 31 January is not yet complete on 28 February.
      const daysAhead = sign * (to.day - from.day);
      if (first === YEAR) {
        const monthsAhead = sign * (endMonth - this.#monthIn(to.extendedYear, from));
        // So is a leap month that the last year lacks.
        const namesAhead = sign * (to.month - from.month || Number(to.isLeapMonth) - Number(from.isLeapMonth));
        const isShort = namesAhead < 0 || (monthsAhead || daysAhead) < 0;
        counts[YEAR] = Math.abs(to.extendedYear - from.extendedYear) - Number(isShort);
      }
      const year = from.extendedYear + sign * counts[YEAR]!;
      let months = sign * (endMonth - this.#monthIn(year, from));
      for (let each = Math.min(year, to.extendedYear); each < Math.max(year, to.extendedYear); each++) {
        months += system.monthsInYear(each);
      }
      counts[MONTH] = Math.abs(months) - Number(daysAhead < 0);
    }
    counts[DAY] = Math.abs(endDay - this.#dayAfterMonths(counts));
    return counts;
  }

  #lastCompleteDay(end: number): number {
    const sign = this.#sign;
    // The last day on which the clocks showed the start's time of day, which a change of offset may have moved past `end`.
    let day = sign * Math.floor((sign * (end + this.#zone.getOffset(end) - this.#timeOfDay)) / DAY_MILLIS);
    // Clocks that go back can show an earlier day than the start's.
    if (sign * (day - this.#startDay) < 0) return this.#startDay;
    while (sign * (end - this.#instantOn(day)) < 0) day -= sign;
    return day;
  }

  /** The place of a date's month in a year. As in Temporal, a leap month that the year lacks is the month it repeats. */
  #monthIn(year: number, { month, isLeapMonth }: DayFields): number {
    const system = this.#system;
    const place = system.ordinalMonth(year, month, false);
    return place + Number(isLeapMonth && dayFields(system, system.epochDay(year, place + 1, 1)).isLeapMonth);
  }

  /** A day that the month lacks becomes its last. */
  #dayAfterMonths(counts: readonly number[]): number {
    if (!counts[YEAR] && !counts[MONTH]) return this.#startDay;
    const date = this.#startDate;
    const year = date.extendedYear + this.#sign * counts[YEAR]!;
    const month = this.#monthIn(year, date) + this.#sign * counts[MONTH]!;
    return Math.min(this.#system.epochDay(year, month, date.day), this.#system.epochDay(year, month + 1, 1) - 1);
  }

  /** As in Temporal, a time that the clocks show twice is the earlier, and one that they skip moves forward. */
  #instantOn(day: number): number {
    if (day === this.#startDay) return this.#start;
    return wallTimeToInstant(this.#zone, day * DAY_MILLIS + this.#timeOfDay, 'walltime-first');
  }
}
