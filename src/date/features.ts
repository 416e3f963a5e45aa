// Code that date formats reach only where a bundle has it.
import type { Calendar } from '../calendar/calendar.js';
import type { ParsePosition } from '../core/parse-position.js';
import { Feature } from '../locale/feature.js';
import type { TimeZone } from '../zone/time-zone.js';
import type { DateFormatSymbols } from './date-format-symbols.js';
import type { DateSettings } from './setup/date-settings.js';
import type { Layout } from './setup/layout.js';

export interface DateParsing {
  /** Without a position it reads the whole text, and throws where it would return `null`. */
  parse(settings: DateSettings, text: string, position?: ParsePosition): Date | null;
  parseToCalendar(
    settings: DateSettings,
    text: string,
    second?: ParsePosition | Calendar,
    position?: ParsePosition,
  ): Calendar | null;
  twoDigitYearStart(settings: DateSettings): number;
}

export const DATE_PARSING = /* @__PURE__ */ new Feature<DateParsing>('feature/date-parsing');
export const DATE_FORMAT_SYMBOLS = /* @__PURE__ */ new Feature<(layout: Layout) => DateFormatSymbols>(
  'feature/date-format-symbols',
);
/** The zone that a date brings with it, if any. `time` is the date's instant. */
export const INPUT_ZONE = /* @__PURE__ */ new Feature<(date: unknown, time: number) => TimeZone | undefined>(
  'feature/input-time-zone',
);
export const SEMANTIC_SKELETONS = /* @__PURE__ */ new Feature<
  (fieldSet: unknown, options: unknown, locale: unknown) => DateSettings
>('feature/semantic-skeletons');
