// https://tc39.es/ecma402/#datetimeformat-objects
import type { FormatPart } from '../../core/parts.js';
import type { Layout } from '../../date/setup/layout.js';
import { writeParts, writerOf, writeText, type DateWriter } from '../../date/write/date-writer.js';
import type { ZonedFields } from '../../date/zoned-fields.js';
import type { IntervalPart } from '../../interval/interval-parts.js';
import { writersOf, type IntervalWriter } from '../../interval/interval-writer.js';
import { calendarData } from '../../pattern/packs/calendar-data.js';
import { defineCallableClass, unwrap } from '../spec/define-class.js';
import { typeError } from '../spec/options.js';
import { resolvedOptions } from './resolved-options.js';
import { dateService, layoutOf, readSetup, type Setup } from './setup.js';
import { temporalLayout } from './temporal.js';
import { fieldsAt, toFormattable, type Formattable } from './values.js';

interface Range {
  readonly writer: IntervalWriter;
  readonly start: ZonedFields;
  readonly end: ZonedFields;
}

// No other calendar stands in for one that is not loaded, since Temporal's polyfills would take its fields for that one's.
const service = /* @__PURE__ */ dateService(() => true);

const typeOf = (value: Formattable): string => (typeof value === 'number' ? 'Date' : value[Symbol.toStringTag]);

function rangeWriterOf(layout: Layout): IntervalWriter {
  return writersOf(layout)(calendarData(layout.locale, layout.system.type));
}

class OurDateTimeFormat {
  readonly #setup: Setup;
  /** For a Date or a number. Each of Temporal's types has a layout of its own. */
  readonly #layout: Layout;
  readonly #writer: DateWriter;
  // An object, since under React Native's Babel preset an instance that its user froze could not set a field.
  readonly #made: { rangeWriter?: IntervalWriter; format?: (date?: unknown) => string } = {};

  constructor(locales: unknown, options: unknown) {
    this.#setup = readSetup(service, locales, options);
    this.#layout = layoutOf(this.#setup, this.#setup.fields);
    this.#writer = writerOf(this.#layout);
  }

  static supportedLocalesOf(locales: unknown, options: unknown = undefined): string[] {
    return service.supportedLocalesOf(locales, options);
  }

  resolvedOptions(): object {
    const self = #setup in this ? this : unwrap<this>(this, OurDateTimeFormat);
    return resolvedOptions(self.#setup, self.#layout);
  }

  get format(): (date?: unknown) => string {
    const self = #setup in this ? this : unwrap<this>(this, OurDateTimeFormat);
    return (self.#made.format ??= self.#boundFormat());
  }

  formatToParts(date: unknown): FormatPart[] {
    return this.#write(date, writeParts);
  }

  formatRange(startDate: unknown, endDate: unknown): string {
    const { writer, start, end } = this.#range(startDate, endDate);
    return writer.presentationFor(start, end).text(start, end);
  }

  formatRangeToParts(startDate: unknown, endDate: unknown): IntervalPart[] {
    const { writer, start, end } = this.#range(startDate, endDate);
    return writer.presentationFor(start, end).parts(start, end);
  }

  /** The function must have no name, which an assignment would give it. */
  #boundFormat(): (date?: unknown) => string {
    return (date) => this.#write(date, writeText);
  }

  #write<Result>(date: unknown, write: (writer: DateWriter, fields: ZonedFields) => Result): Result {
    const value = date === undefined ? Date.now() : toFormattable(date);
    const writer = typeof value === 'number' ? this.#writer : writerOf(this.#layoutFor(value));
    return write(writer, fieldsAt(value, this.#setup.zone.timeZone, this.#layout));
  }

  #range(startDate: unknown, endDate: unknown): Range {
    if (startDate === undefined || endDate === undefined) throw typeError('end of a range', undefined, 'a date');
    const from = toFormattable(startDate);
    const to = toFormattable(endDate);
    if (typeOf(from) !== typeOf(to)) {
      throw typeError('type of the end', typeOf(to), `${typeOf(from)}, as for the start`);
    }
    // Both have the same layout, but either may be in a calendar that the format refuses.
    if (typeof to !== 'number') this.#layoutFor(to);
    const writer =
      typeof from === 'number'
        ? (this.#made.rangeWriter ??= rangeWriterOf(this.#layout))
        : rangeWriterOf(this.#layoutFor(from));
    const { timeZone } = this.#setup.zone;
    return { writer, start: fieldsAt(from, timeZone, this.#layout), end: fieldsAt(to, timeZone, this.#layout) };
  }

  #layoutFor(value: Exclude<Formattable, number>): Layout {
    return temporalLayout(this.#setup, this.#layout.system.type, value);
  }
}

/**
 * `Intl.DateTimeFormat`. It also takes Temporal's objects, whether the host's or a polyfill's.
 *
 * @example
 * ```ts
 * import { DateTimeFormat } from 'icu4ts/intl';
 *
 * new DateTimeFormat('de', { dateStyle: 'long', timeZone: 'UTC' }).format(Date.UTC(2024, 6, 14)); // "14. Juli 2024"
 * ```
 */
export const DateTimeFormat: typeof Intl.DateTimeFormat = /* @__PURE__ */ defineCallableClass(
  'DateTimeFormat',
  OurDateTimeFormat,
);
export type DateTimeFormat = Intl.DateTimeFormat;
