import { calendarSystem } from '../calendar/systems.js';
import { checkInteger, checkObject, checkOneOf, checkThis, illegal } from '../core/arguments.js';
import { memoize } from '../core/cache.js';
import { Format } from '../core/format.js';
import { STRICT_READER } from '../core/option-reader.js';
import { toFormattedValue, type FormattedValue } from '../core/parts.js';
import { FACTORY, noConstructor } from '../core/sharing.js';
import { CALENDAR_TYPES } from '../locale/calendar-types.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { ULocale } from '../locale/ulocale.js';
import type { NumberInput } from '../number/decimal/decimal.js';
import { unitsPart } from '../number/units.js';
import type { DateInput } from '../zone/date-input.js';
import { defaultZoneFor, toTimeZone, type TimeZone, type TimeZoneInput } from '../zone/time-zone.js';
import { countBetween } from './count/between.js';
import { fit } from './count/fit.js';
import { checkMillis, countMillis } from './count/millis.js';
import { NO_LIMITS, precisionOf, type Limits, type Precision } from './count/precision.js';
import { NO_UNIT, UNITS, type Duration } from './duration.js';
import { readDuration } from './read/read-duration.js';
import type {
  DurationFormatOptions,
  DurationInput,
  DurationPart,
  DurationRounding,
  DurationStyle,
  DurationUnit,
} from './types.js';
import { readWording, STYLES } from './wording.js';
import { DurationWriter, writerFromOptions } from './write/duration-writer.js';

interface Settings extends Limits {
  readonly writer: DurationWriter;
  /** Whether `format` gives no text for zero, as `Intl` does. */
  readonly hidesZero: boolean;
  readonly zone: TimeZone | undefined;
}

const instances = /* @__PURE__ */ memoize<ResolvedLocale, Map<string, DurationFormat>>(() => new Map());

function checkUnit(name: unknown, what: string): number {
  const unit = UNITS.findIndex((each) => name === each || name === `${each}s`);
  if (unit < 0) throw illegal(what, name, `one of ${UNITS.join(', ')}`);
  return unit;
}

/** A region's own calendar does not apply, so that the count is the same in every language. */
function askedCalendar({ keywords }: ResolvedLocale): string {
  const asked = keywords.get('ca');
  return asked && CALENDAR_TYPES.includes(asked) ? asked : 'gregory';
}

/**
 * Writes a length of time, from its fields, from milliseconds, or from two dates.
 *
 * @example
 * ```ts
 * const long = DurationFormat.getInstance('en', 'long');
 * long.format({ hours: 1, minutes: 30 }); // "1 hour, 30 minutes"
 * long.withMaximumUnits(2).formatBetween('2006-12-14', '2024-01-13'); // "17 years, 30 days"
 * DurationFormat.getInstance('en', 'digital').formatMillis(3_730_000); // "1:02:10"
 * ```
 */
export class DurationFormat extends Format {
  readonly #settings: Settings;
  readonly #writer: DurationWriter;
  readonly #givenPrecision: Precision;
  readonly #countedPrecision: Precision;

  private constructor(key: typeof FACTORY, settings: Settings) {
    super();
    if (key !== FACTORY) throw noConstructor('DurationFormat.getInstance');
    this.#settings = settings;
    this.#writer = settings.writer;
    this.#givenPrecision = precisionOf(settings, settings.writer.wording, false);
    this.#countedPrecision = precisionOf(settings, settings.writer.wording, true);
    Object.freeze(this);
  }

  /** The locale's formatter, by default in the style `long`. In a bundle it needs the part `units`. */
  static getInstance(locale?: LocaleInput, style: DurationStyle = 'long'): DurationFormat {
    const resolved = unitsPart.resolve(locale);
    const cache = instances(resolved);
    let instance = cache.get(style);
    if (!instance) {
      const wording = readWording({ style: checkOneOf(style, STYLES, 'style') }, STRICT_READER);
      instance = DurationFormat.#create(new DurationWriter(resolved, undefined, wording), false);
      cache.set(style, instance);
    }
    return instance;
  }

  /**
   * Takes the options of `Intl.DurationFormat`. As there, the default style is `short`, and `format` writes a zero only
   * for a unit that is always displayed.
   *
   * @example
   * ```ts
   * DurationFormat.fromOptions({ minutes: 'numeric' }, 'en').format({ minutes: 3, seconds: 7 }); // "3:07"
   * ```
   */
  static fromOptions(options: DurationFormatOptions = {}, locale?: LocaleInput): DurationFormat {
    return DurationFormat.#create(writerFromOptions(unitsPart.resolve(locale), checkObject(options, 'options')), true);
  }

  /** Shows the fields as given, so 90 minutes stay 90 minutes. Fields that are zero are left out. */
  format(duration: DurationInput): string {
    checkThis(this);
    return this.#writer.format(this.#given(duration));
  }

  /** The pieces of what {@link format} returns. */
  formatToParts(duration: DurationInput): DurationPart[] {
    checkThis(this);
    return this.#writer.formatToParts(this.#given(duration));
  }

  /** What {@link format} returns, together with its pieces and their offsets. */
  formatToValue(duration: DurationInput): FormattedValue<DurationPart> {
    checkThis(this);
    return toFormattedValue(this.formatToParts(duration));
  }

  /** Counts milliseconds in units up to days of 24 hours, or in those of {@link withUnitRange}. */
  formatMillis(millis: NumberInput): string {
    checkThis(this);
    return this.#writer.format(countMillis(checkMillis(millis), this.#countedPrecision));
  }

  /** The pieces of what {@link formatMillis} returns. */
  formatMillisToParts(millis: NumberInput): DurationPart[] {
    checkThis(this);
    return this.#writer.formatToParts(countMillis(checkMillis(millis), this.#countedPrecision));
  }

  /**
   * Counts the completed years, months, days and time from one date to another, on the calendar of the formatter's
   * zone, as Temporal's `until` does. The duration is negative if `to` is the earlier.
   */
  formatBetween(from: DateInput, to: DateInput): string {
    checkThis(this);
    return this.#writer.format(this.#between(from, to));
  }

  /** The pieces of what {@link formatBetween} returns. */
  formatBetweenToParts(from: DateInput, to: DateInput): DurationPart[] {
    checkThis(this);
    return this.#writer.formatToParts(this.#between(from, to));
  }

  /**
   * Uses no unit outside the range. Larger ones are counted in `largest`, and smaller ones are rounded. Weeks are
   * counted only if they are an end of the range.
   *
   * @example
   * ```ts
   * DurationFormat.getInstance('en', 'digital').withUnitRange('second', 'minute').formatMillis(3_730_500); // "62:10"
   * ```
   */
  withUnitRange(
    smallest: DurationUnit | `${DurationUnit}s`,
    largest: DurationUnit | `${DurationUnit}s`,
  ): DurationFormat {
    const [last, first] = [checkUnit(smallest, 'smallest unit'), checkUnit(largest, 'largest unit')];
    if (first > last)
      throw illegal('largest unit', largest, `${UNITS[last]} or a larger one, as the smallest comes first`);
    return this.#with({ range: [first, last] });
  }

  /** Keeps so many of the largest units that are not zero, and rounds the rest. */
  withMaximumUnits(count: number): DurationFormat {
    return this.#with({ maximumUnits: checkInteger(count, 'maximum of units', 1, NO_UNIT) });
  }

  /**
   * Sets what becomes of the units that are left out. The default is `floor`, which counts only what is complete.
   *
   * @example
   * ```ts
   * DurationFormat.getInstance('en').withMaximumUnits(1).withRounding('round').format('PT59.6M'); // "1 hour"
   * ```
   */
  withRounding(rounding: DurationRounding): DurationFormat {
    return this.#with({ rounding: checkOneOf(rounding, ['floor', 'round', 'ceil'] as const, 'rounding') });
  }

  /** Sets the zone in which {@link formatBetween} counts days, and places dates without an offset. */
  withTimeZone(zone: TimeZoneInput): DurationFormat {
    return this.#with({ zone: toTimeZone(zone) });
  }

  /** The zone that was set, or else the locale's or the default one. */
  getTimeZone(): TimeZone {
    return this.#settings.zone ?? defaultZoneFor(this.#writer.locale);
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#writer.locale.dataId);
  }

  /** Whether `other` is a DurationFormat with the same locale, digits, calendar, zone and settings. */
  equals(other: unknown): boolean {
    if (!(other instanceof DurationFormat)) return false;
    const describe = ({ writer, hidesZero, range, maximumUnits, rounding }: Settings): string => {
      const { locale, numberingSystem, wording } = writer;
      const limits = [range, maximumUnits, rounding];
      return JSON.stringify([locale.dataId, askedCalendar(locale), numberingSystem, wording, hidesZero, limits]);
    };
    return describe(this.#settings) === describe(other.#settings) && this.getTimeZone().equals(other.getTimeZone());
  }

  static #create(writer: DurationWriter, hidesZero: boolean): DurationFormat {
    const { range, maximumUnits, rounding } = NO_LIMITS;
    return new DurationFormat(FACTORY, { writer, hidesZero, zone: undefined, range, maximumUnits, rounding });
  }

  #with(changes: Partial<Settings>): DurationFormat {
    return new DurationFormat(FACTORY, { ...this.#settings, ...changes });
  }

  #given(input: DurationInput): Duration {
    return fit(readDuration(input, this.#settings.hidesZero), this.#givenPrecision);
  }

  #between(from: DateInput, to: DateInput): Duration {
    const system = calendarSystem(askedCalendar(this.#writer.locale));
    return countBetween(from, to, this.getTimeZone(), system, this.#countedPrecision);
  }
}
