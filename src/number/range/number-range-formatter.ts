import { checkThis } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { INTERNALS } from '../../core/sharing.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { ULocale } from '../../locale/ulocale.js';
import type { NumberInput } from '../decimal/decimal.js';
import { localeSymbols, numbersPart } from '../number-data.js';
import { NumberFormatter, type UnlocalizedNumberFormatter } from '../number-formatter.js';
import type { NumberFormatOptions } from '../skeleton/intl-options.js';
import { FormattedNumberRange } from './formatted-number-range.js';
import { NumberRangeFormatterSettings, sameSettings, type RangeSettings } from './range-settings.js';
import { RANGE_COLLAPSE, RANGE_IDENTITY_FALLBACK, RANGE_IDENTITY_RESULT, type NumberRangePart } from './range-types.js';
import { rangeWriter, type RangeWriter } from './range-writer.js';

const CACHED_VARIANTS = 16;

/**
 * Settings for ranges of numbers that still need a locale. Get one from {@link NumberRangeFormatter}.
 *
 * @example
 * ```ts
 * const days = NumberRangeFormatter.forSkeleton('unit/day unit-width-full-name');
 * days.locale('de').formatRange(3, 5).toString(); // "3–5 Tage"
 * ```
 */
export class UnlocalizedNumberRangeFormatter extends NumberRangeFormatterSettings<UnlocalizedNumberRangeFormatter> {
  /** @internal */
  constructor(settings: RangeSettings) {
    super(settings, unlocalized);
    Object.freeze(this);
  }

  /** These settings in a locale. */
  locale(locale?: LocaleInput): LocalizedNumberRangeFormatter {
    return inLocale(this)(numbersPart.resolve(locale));
  }

  /** Whether `other` has the same settings. */
  equals(other: unknown): boolean {
    return other instanceof UnlocalizedNumberRangeFormatter && sameSettings(other[INTERNALS], this[INTERNALS]);
  }
}

/**
 * Formats ranges of numbers. Get one from {@link NumberRangeFormatter}.
 *
 * @example
 * ```ts
 * const prices = NumberRangeFormatter.forSkeleton('currency/USD precision-integer').locale('en');
 * prices.formatRange(3, 5).toString(); // "$3 – $5"
 * ```
 */
export class LocalizedNumberRangeFormatter extends NumberRangeFormatterSettings<LocalizedNumberRangeFormatter> {
  readonly #locale: ResolvedLocale;
  readonly #writer: RangeWriter;

  /** @internal */
  constructor(settings: RangeSettings, locale: ResolvedLocale) {
    super(settings, (changed) => inLocale(unlocalized(changed))(locale));
    const { first, second } = settings;
    this.#locale = locale;
    this.#writer = rangeWriter(locale, { ...settings, first: first[INTERNALS], second: second?.[INTERNALS] });
    Object.freeze(this);
  }

  /** Formats a range. The result's `toString()` is the text. */
  formatRange(first: NumberInput, second: NumberInput): FormattedNumberRange {
    checkThis(this);
    return new FormattedNumberRange(this.#writer, first, second);
  }

  /** Formats a range, and labels each piece of the text with its type and its source. */
  formatRangeToParts(first: NumberInput, second: NumberInput): NumberRangePart[] {
    checkThis(this);
    return this.#writer.formatToParts(first, second);
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#locale.dataId);
  }

  /** Whether `other` has the same settings, locale data and digits. */
  equals(other: unknown): boolean {
    return (
      other instanceof LocalizedNumberRangeFormatter &&
      sameSettings(other[INTERNALS], this[INTERNALS]) &&
      other.#locale.dataId === this.#locale.dataId &&
      localeSymbols(other.#locale).system === localeSymbols(this.#locale).system
    );
  }
}

const inLocale = /* @__PURE__ */ memoize((formatter: UnlocalizedNumberRangeFormatter) =>
  memoize((locale: ResolvedLocale) => new LocalizedNumberRangeFormatter(formatter[INTERNALS], locale)),
);

/** The last few that start with a number formatter, so that a repeated chain of calls compiles nothing. */
const recent = /* @__PURE__ */ memoize<UnlocalizedNumberFormatter, UnlocalizedNumberRangeFormatter[]>(() => []);

function unlocalized(settings: RangeSettings): UnlocalizedNumberRangeFormatter {
  const formatters = recent(settings.first);
  const known = formatters.find((formatter) => sameSettings(formatter[INTERNALS], settings));
  if (known) return known;
  if (formatters.unshift(new UnlocalizedNumberRangeFormatter(settings)) > CACHED_VARIANTS) formatters.pop();
  return formatters[0]!;
}

function forBoth(first: UnlocalizedNumberFormatter): UnlocalizedNumberRangeFormatter {
  return unlocalized({ first, collapse: 'auto', identityFallback: 'approximately' });
}

/**
 * Formats ranges of numbers, currencies and units, from an ICU number skeleton or from the options of
 * `Intl.NumberFormat`.
 *
 * @example
 * ```ts
 * NumberRangeFormatter.forSkeleton('compact-long').locale('en').formatRange(3000, 5000).toString(); // "3–5 thousand"
 * NumberRangeFormatter.fromOptions({ maximumFractionDigits: 0 }).locale('en').formatRange(4.9, 5).toString(); // "~5"
 * ```
 */
export const NumberRangeFormatter = /* @__PURE__ */ Object.freeze({
  /** What the two ends write only once. */
  RangeCollapse: RANGE_COLLAPSE,
  /** How a range is written whose ends look the same. */
  RangeIdentityFallback: RANGE_IDENTITY_FALLBACK,
  /** What {@link FormattedNumberRange.getIdentityResult} gives. */
  RangeIdentityResult: RANGE_IDENTITY_RESULT,
  /** The settings of a skeleton, for both ends. */
  forSkeleton: (skeleton: string): UnlocalizedNumberRangeFormatter => forBoth(NumberFormatter.forSkeleton(skeleton)),
  /** The settings that `Intl.NumberFormat` has with these options, for both ends. */
  fromOptions: (options?: NumberFormatOptions): UnlocalizedNumberRangeFormatter =>
    forBoth(NumberFormatter.fromOptions(options)),
  /** The default settings: grouping, and up to six fraction digits. */
  with: (): UnlocalizedNumberRangeFormatter => forBoth(NumberFormatter.with()),
  /** The default settings in a locale. */
  withLocale: (locale?: LocaleInput): LocalizedNumberRangeFormatter => forBoth(NumberFormatter.with()).locale(locale),
});
