import { IllegalArgumentError } from '../../core/errors.js';
import { dayFields } from '../calendar-system.js';
import { GREGORIAN } from './gregorian.js';

/** The months of a calendar that follows the moon, as packs hold them. */
export interface MonthData {
  /** The extended year in which the table begins, and its first epoch day. */
  readonly firstYear: number;
  readonly firstDay: number;
  /** Six months to a character: its code less `MONTH_CODE_BASE` has a bit for each, lowest first, set for 30 days. */
  readonly lengths: string;
  /** A letter for each year: `a` without a leap month, or else `b` for one that follows the first month, and so on. */
  readonly leapMonths?: string;
}

export const MONTH_CODE_BASE = 0x3f;
export const LEAP_CODE_BASE = 0x61;
export const MEAN_MONTH = 29.530_589;

/** Tells on which days years and months begin, and throws for a date outside the table. */
export class MonthTable {
  readonly firstYear: number;
  /** The first year that the table lacks. */
  readonly endYear: number;
  readonly #type: string;
  readonly #leapMonths: string;
  readonly #monthStarts: number[];
  readonly #firstMonths = [0];

  constructor(type: string, { firstYear, firstDay, lengths, leapMonths }: MonthData) {
    this.#type = type;
    this.#leapMonths = leapMonths ?? '';
    this.firstYear = firstYear;
    this.endYear = firstYear + (leapMonths?.length ?? lengths.length / 2);
    this.#monthStarts = [firstDay];
    for (let year = firstYear, index = 0, day = firstDay; year < this.endYear; year++) {
      for (const end = index + (this.leapMonth(year) ? 13 : 12); index < end; index++) {
        const bits = lengths.charCodeAt(Math.floor(index / 6)) - MONTH_CODE_BASE;
        day += 29 + ((bits >> (index % 6)) & 1);
        this.#monthStarts.push(day);
      }
      this.#firstMonths.push(index);
    }
  }

  /** The ordinal of the year's leap month, or 0 if it has none. */
  leapMonth(year: number): number {
    if (year < this.firstYear || year >= this.endYear) this.#refuse(`the year ${year}`);
    return this.#leapMonths ? this.#leapMonths.charCodeAt(year - this.firstYear) - LEAP_CODE_BASE : 0;
  }

  /** The epoch day on which a month begins. The ordinal may lie outside the year. */
  monthStart(year: number, ordinal: number): number {
    const first = this.#firstMonths[year - this.firstYear] ?? this.#refuse(`the year ${year}`);
    return this.#monthStarts[first + ordinal] ?? this.#refuse(`month ${ordinal} of the year ${year}`);
  }

  yearOf(epochDay: number): number {
    const starts = this.#monthStarts;
    if (!(epochDay >= starts[0]! && epochDay < starts.at(-1)!)) this.#refuse(isoDate(epochDay));
    const years = this.endYear - this.firstYear;
    const estimate = this.firstYear + Math.floor(((epochDay - starts[0]!) * years) / (starts.at(-1)! - starts[0]!));
    if (this.monthStart(estimate, 0) > epochDay) return estimate - 1;
    return this.monthStart(estimate + 1, 0) > epochDay ? estimate : estimate + 1;
  }

  /** `year` is that of the day. */
  ordinalOf(epochDay: number, year: number): number {
    const nearest = Math.round((epochDay - this.monthStart(year, 0)) / MEAN_MONTH);
    return this.monthStart(year, nearest) > epochDay ? nearest - 1 : nearest;
  }

  #refuse(what: string): never {
    const range = `${isoDate(this.#monthStarts[0]!)} to ${isoDate(this.#monthStarts.at(-1)! - 1)}`;
    const advice = this.#leapMonths ? 'another calendar' : 'islamic-civil';
    throw new IllegalArgumentError(
      `The ${this.#type} calendar is known only from ${range}, not for ${what}. Use ${advice} outside that range.`,
    );
  }
}

function isoDate(epochDay: number): string {
  const { extendedYear, month, day } = dayFields(GREGORIAN, epochDay);
  return [extendedYear, ...[month + 1, day].map((value) => String(value).padStart(2, '0'))].join('-');
}
