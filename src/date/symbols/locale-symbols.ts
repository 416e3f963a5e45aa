import { memoize } from '../../core/cache.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { calendarData, DATES } from '../../pattern/packs/calendar-data.js';
import type { CalendarData, CalendarNames, DatesPack } from '../../pattern/packs/pack-types.js';
import { PATTERN_LETTERS } from '../../pattern/letters.js';

/** The names that a date format shows. */
export interface DateSymbols
  extends Omit<CalendarNames, 'weekdays'>, Pick<DatesPack, 'weekdays' | 'quarters' | 'dayPeriods'> {
  /** What `toLocalizedPattern` writes for each of `PATTERN_LETTERS`. */
  readonly patternChars: string;
  /** Only where a program has set them. No format shows them. */
  readonly zoneStrings?: readonly (readonly (string | null)[])[];
}

const byCalendar = /* @__PURE__ */ memoize((locale: ResolvedLocale) =>
  memoize(({ eras, months, leapMonths, yearNames, zodiacs, weekdays: ownWeekdays }: CalendarData): DateSymbols => {
    const { weekdays, quarters, dayPeriods } = DATES.data(locale);
    return {
      eras,
      months,
      leapMonths,
      yearNames,
      zodiacs,
      weekdays: ownWeekdays ?? weekdays,
      quarters,
      dayPeriods,
      patternChars: PATTERN_LETTERS,
    };
  }),
);

export function localeSymbols(locale: ResolvedLocale, calendarType: string): DateSymbols {
  return byCalendar(locale)(calendarData(locale, calendarType));
}
