import { Calendar } from '../calendar/calendar.js';
import { checkThis } from '../core/arguments.js';
import { FACTORY, noConstructor } from '../core/sharing.js';
import type { DateSettings } from '../date/setup/date-settings.js';
import { styleSettings } from '../date/setup/factories.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import { ULocale } from '../locale/ulocale.js';
import { relativePart } from '../relative/relative-data.js';
import { readPointInTime, type DateInput } from '../zone/date-input.js';
import { toTimeZone, type TimeZone, type TimeZoneInput } from '../zone/time-zone.js';
import { answer } from './answer.js';

/**
 * Reads the dates and times that people type into a field, in whichever of the locale's forms they come. A text with
 * two readings is refused. In a bundle it needs `icu4ts/locale/<tag>`.
 *
 * @example
 * ```ts
 * const parser = DateParser.getInstance('en').withTimeZone('UTC').withReferenceDate('2024-07-10');
 * parser.parse('jul 4th').toISOString(); // "2024-07-04T00:00:00.000Z"
 * parser.parse('next Tuesday 3pm').toISOString(); // "2024-07-16T15:00:00.000Z"
 * parser.parse('13/4'); // throws ParseError
 * ```
 */
export class DateParser {
  readonly #settings: DateSettings;

  private constructor(key: typeof FACTORY, settings: DateSettings) {
    if (key !== FACTORY) throw noConstructor('DateParser.getInstance');
    this.#settings = settings;
    Object.freeze(this);
  }

  /** A parser for the locale and its calendar. Its zone is the locale's `-u-tz-`, or else the default one. */
  static getInstance(locale?: LocaleInput): DateParser {
    const settings = styleSettings(undefined, 'medium', 'none', locale);
    // A missing import is reported now, and not at the first text.
    relativePart.data(settings.layout.locale);
    return new DateParser(FACTORY, settings);
  }

  /** Reads a whole text, or throws a {@link ParseError}. */
  parse(text: string): Date {
    checkThis(this);
    return new Date(answer(this.#settings, text).time);
  }

  /** As `parse`, but gives a Calendar, which is in the zone that the text names if it names one. */
  parseToCalendar(text: string): Calendar {
    checkThis(this);
    const { calendar, layout } = this.#settings;
    const { time, zone } = answer(this.#settings, text);
    return Calendar[FACTORY]({ ...calendar, zone, lenient: true }, layout.locale, time);
  }

  /** The zone of a text that names none. */
  getTimeZone(): TimeZone {
    return this.#settings.zone;
  }

  /** Sets the zone of a text that names none, in which "today" is counted too. */
  withTimeZone(zone: TimeZoneInput): DateParser {
    return new DateParser(FACTORY, this.#settings.withZone(toTimeZone(zone)));
  }

  /** Sets the date that "tomorrow" counts from, and that gives a missing year or day. By default it is the present. */
  withReferenceDate(date: DateInput): DateParser {
    return new DateParser(FACTORY, this.#settings.withOptions({ referenceDate: readPointInTime(date) }));
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#settings.layout.locale.dataId);
  }

  /** Whether `other` is a DateParser with the same locale data and settings. */
  equals(other: unknown): boolean {
    return other instanceof DateParser && this.#settings.equals(other.#settings);
  }
}
