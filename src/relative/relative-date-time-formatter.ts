import { checkOneOf, checkString, checkThis } from '../core/arguments.js';
import { memoize } from '../core/cache.js';
import { checkCapitalization, needsCapital } from '../core/capitalization.js';
import type { CapitalizationContext } from '../core/display-context.js';
import { Format } from '../core/format.js';
import { toFormattedValue, type FormattedValue } from '../core/parts.js';
import { FACTORY, lockConstants, noConstructor } from '../core/sharing.js';
import { fillPlaces } from '../core/template.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { localeDigits, numberingSystemName } from '../locale/numbering-system.js';
import { ULocale } from '../locale/ulocale.js';
import type { NumberInput } from '../number/decimal/decimal.js';
import { defaultNumberFormat } from '../number/features.js';
import type { NumberFormat } from '../number/number-format.js';
import { BasicWriter, customWriter } from './quantity-writer.js';
import { dateTimeGlue, RELATIVE_STYLES, relativePart, type RelativeStyle } from './relative-data.js';
import { AbsoluteUnit, Direction, RelativeDateTimeUnit, RelativeUnit } from './relative-enums.js';
import { RelativeWriter, type RelativeTimePart } from './relative-writer.js';

const instances = /* @__PURE__ */ memoize<ResolvedLocale, Map<string, RelativeDateTimeFormatter>>(() => new Map());

/**
 * Formats a time relative to now, in a unit that the caller chooses.
 *
 * @example
 * ```ts
 * const format = RelativeDateTimeFormatter.getInstance('en');
 * format.format(3, NEXT, DAYS); // "in 3 days"
 * format.format(NEXT, AbsoluteUnit.TUESDAY); // "next Tuesday"
 * format.format(-1, RelativeDateTimeUnit.DAY); // "yesterday"
 * ```
 */
export class RelativeDateTimeFormatter extends Format {
  static readonly Style = /* @__PURE__ */ Object.freeze({ LONG: 'long', SHORT: 'short', NARROW: 'narrow' } as const);
  static readonly Direction = Direction;
  static readonly RelativeUnit = RelativeUnit;
  static readonly AbsoluteUnit = AbsoluteUnit;
  static readonly RelativeDateTimeUnit = RelativeDateTimeUnit;

  readonly #locale: ResolvedLocale;
  readonly #numberFormat: NumberFormat | null;
  readonly #style: RelativeStyle;
  readonly #context: CapitalizationContext;
  readonly #writer: RelativeWriter;

  private constructor(
    key: typeof FACTORY,
    locale: ResolvedLocale,
    numberFormat: NumberFormat | null,
    style: RelativeStyle,
    context: CapitalizationContext,
  ) {
    super();
    if (key !== FACTORY) throw noConstructor('RelativeDateTimeFormatter.getInstance');
    this.#locale = locale;
    this.#numberFormat = numberFormat;
    this.#style = style;
    this.#context = context;
    // As `NumberFormat.getInstance` does, the plain format groups "1.234" even in Spanish.
    const numbers =
      numberFormat === null
        ? new BasicWriter(Object.assign(localeDigits(locale), { minGrouping: 1 }))
        : customWriter(numberFormat);
    this.#writer = new RelativeWriter(locale, style, numbers, needsCapital(context));
    Object.freeze(this);
  }

  /** A formatter for the locale. Without a number format it uses the locale's plain one. */
  static getInstance(
    locale?: LocaleInput,
    numberFormat: NumberFormat | null = null,
    style: RelativeStyle = 'long',
    context: CapitalizationContext = 'capitalization-none',
  ): RelativeDateTimeFormatter {
    const resolved = relativePart.resolve(locale);
    const key = checkOneOf(style, RELATIVE_STYLES, 'style') + checkCapitalization(context);
    const cache = numberFormat === null ? instances(resolved) : undefined;
    const instance = cache?.get(key) ?? new RelativeDateTimeFormatter(FACTORY, resolved, numberFormat, style, context);
    cache?.set(key, instance);
    return instance;
  }

  /** A quantity in the past (`LAST`) or the future (`NEXT`): "3 days ago". */
  format(quantity: NumberInput, direction: Direction, unit: RelativeUnit): string;
  /** Words without a number: "next Tuesday". Gives `null` if the locale has none. */
  format(direction: Direction, unit: AbsoluteUnit): string | null;
  /** A signed offset, in words where the locale has them ("yesterday") and otherwise with a number. */
  format(offset: NumberInput, unit: RelativeDateTimeUnit): string;
  format(first: unknown, second: unknown, third?: unknown): string | null {
    checkThis(this);
    return this.#writer.text(this.#writer.choose(first, second, third));
  }

  /** The pieces of a quantity in the past or the future. */
  formatToParts(quantity: NumberInput, direction: Direction, unit: RelativeUnit): RelativeTimePart[];
  /** Words without a number as one piece, or `null` if the locale has none. */
  formatToParts(direction: Direction, unit: AbsoluteUnit): RelativeTimePart[] | null;
  /** The pieces of a signed offset. */
  formatToParts(offset: NumberInput, unit: RelativeDateTimeUnit): RelativeTimePart[];
  formatToParts(first: unknown, second: unknown, third?: unknown): RelativeTimePart[] | null {
    checkThis(this);
    return this.#writer.parts(this.#writer.choose(first, second, third));
  }

  /** The text and the pieces of a quantity in the past or the future. */
  formatToValue(quantity: NumberInput, direction: Direction, unit: RelativeUnit): FormattedValue<RelativeTimePart>;
  /** The text and the piece of words without a number, or `null` if the locale has none. */
  formatToValue(direction: Direction, unit: AbsoluteUnit): FormattedValue<RelativeTimePart> | null;
  /** The text and the pieces of a signed offset. */
  formatToValue(offset: NumberInput, unit: RelativeDateTimeUnit): FormattedValue<RelativeTimePart>;
  formatToValue(first: unknown, second: unknown, third?: unknown): FormattedValue<RelativeTimePart> | null {
    checkThis(this);
    const parts = this.#writer.parts(this.#writer.choose(first, second, third));
    return parts && toFormattedValue(parts);
  }

  /** A signed offset, always with a number: "1 day ago". Zero is the future, and -0 the past. */
  formatNumeric(offset: NumberInput, unit: RelativeDateTimeUnit): string {
    checkThis(this);
    return this.#writer.text(this.#writer.numeric(offset, unit))!;
  }

  /** As {@link formatNumeric}, with the pieces of the text. */
  formatNumericToValue(offset: NumberInput, unit: RelativeDateTimeUnit): FormattedValue<RelativeTimePart> {
    checkThis(this);
    return toFormattedValue(this.#writer.parts(this.#writer.numeric(offset, unit))!);
  }

  /** Joins a relative day and a time in the locale's way: "yesterday, 3:45 PM". */
  combineDateAndTime(relativeDate: string, time: string): string {
    checkThis(this);
    return fillPlaces(
      dateTimeGlue(this.#locale),
      checkString(time, 'time'),
      checkString(relativeDate, 'relative date'),
    );
  }

  /** The number format. In a bundle, the default one needs `icu4ts/feature/number-format` and the part `numbers`. */
  getNumberFormat(): NumberFormat {
    return this.#numberFormat ?? defaultNumberFormat(this.#locale);
  }

  /** The length of the wording. */
  getFormatStyle(): RelativeStyle {
    return this.#style;
  }

  /** Where the text will stand. As in ICU, only the beginning of a sentence is capitalized. */
  getCapitalizationContext(): CapitalizationContext {
    return this.#context;
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#locale.dataId);
  }

  /** Whether `other` is a RelativeDateTimeFormatter with the same locale data and settings. */
  equals(other: unknown): boolean {
    return (
      other instanceof RelativeDateTimeFormatter &&
      other.#summary() === this.#summary() &&
      (this.#numberFormat?.equals(other.#numberFormat) ?? !other.#numberFormat)
    );
  }

  #summary(): string {
    const locale = this.#locale;
    return [locale.dataId, numberingSystemName(locale), dateTimeGlue(locale), this.#style, this.#context].join();
  }
}

lockConstants(RelativeDateTimeFormatter);
