import type { CalendarSystem } from '../calendar-system.js';

/** What defines a calendar whose years all have the same months, with a leap day at most. */
export interface RegularRules {
  readonly type: string;
  readonly months: number;
  /** In days. It only guides a search, so it need not be exact. */
  readonly meanYear: number;
  /** The epoch day on which a month begins; `month` is within the year. */
  readonly monthStart: (year: number, month: number) => number;
  readonly relatedYear: (year: number) => number;
}

/** A system with one era, whose years count down through 0. */
export function regularSystem({ type, months, meanYear, monthStart, relatedYear }: RegularRules): CalendarSystem {
  const origin = monthStart(0, 0);
  const longestMonth = Math.ceil(meanYear / 12);
  return {
    type,
    fill(epochDay, out) {
      let year = Math.floor((epochDay - origin) / meanYear) + 1;
      let newYear = monthStart(year, 0);
      while (newYear > epochDay) newYear = monthStart(--year, 0);
      let month = Math.min(Math.floor((epochDay - newYear) / longestMonth) + 1, months - 1);
      let start = monthStart(year, month);
      while (start > epochDay) start = monthStart(year, --month);
      out.era = 0;
      out.year = out.extendedYear = year;
      out.month = month;
      out.isLeapMonth = false;
      out.day = epochDay - start + 1;
      out.dayOfYear = epochDay - newYear + 1;
    },
    epochDay(year, month, day) {
      const carry = Math.floor(month / months);
      return monthStart(year + carry, month - carry * months) + day - 1;
    },
    ordinalMonth: (_, month) => month,
    monthsInYear: () => months,
    extendedYear: (_, year) => year,
    isLeapYear: (year) => monthStart(year + 1, 0) - monthStart(year, 0) > meanYear,
    relatedYear: (fields) => relatedYear(fields.extendedYear),
  };
}
