import { checkThis } from '../core/arguments.js';
import { BoundedCache, memoize } from '../core/cache.js';
import { Format } from '../core/format.js';
import type { FormatPart } from '../core/parts.js';
import { INTERNALS } from '../core/sharing.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { ULocale } from '../locale/ulocale.js';
import type { NumberInput } from './decimal/decimal.js';
import { FormattedNumber } from './formatted-number.js';
import { localeSymbols, numbersPart } from './number-data.js';
import { optionsSkeleton, type NumberFormatOptions } from './skeleton/intl-options.js';
import { specWriter } from './skeleton/skeleton-writer.js';
import { parseSkeleton, type NumberSpec, type Skeleton } from './skeleton/skeleton.js';
import type { NumberWriter } from './write/number-writer.js';

const CACHED_SKELETONS = 256;
const DEFAULT_STEMS =
  /^(notation-simple|base-unit|rounding-mode-half-even|integer-width\/[*+]0|unit-width-short|sign-auto|decimal-auto|scale\/1)$/;

function skeletonText({ spec, stems }: Skeleton): string {
  return stems
    .filter((stem) => !DEFAULT_STEMS.test(stem) && (stem !== 'group-auto' || spec.compact))
    .map((stem) =>
      stem.startsWith('scale') ? stem : stem.replace(/^\.(?=\/|$)/, 'precision-integer').replaceAll('+', '*'),
    )
    .join(' ');
}

/**
 * Number settings that still need a locale. Get one from {@link NumberFormatter}.
 *
 * @example
 * ```ts
 * const compact = NumberFormatter.forSkeleton('compact-long');
 * compact.locale('fr').format(2500000).toString(); // "2,5 millions"
 * ```
 */
export class UnlocalizedNumberFormatter {
  readonly #skeleton: Skeleton;
  readonly #localized = memoize((locale: ResolvedLocale) => new LocalizedNumberFormatter(this.#skeleton, locale));

  /** @internal */
  constructor(skeleton: Skeleton) {
    this.#skeleton = skeleton;
    Object.freeze(this);
  }

  /** @internal */
  get [INTERNALS](): NumberSpec {
    return this.#skeleton.spec;
  }

  /** These settings in a locale. */
  locale(locale?: LocaleInput): LocalizedNumberFormatter {
    return this.#localized(numbersPart.resolve(locale));
  }

  /** The settings as a skeleton in long form, without those that are the default. */
  toSkeleton(): string {
    return skeletonText(this.#skeleton);
  }

  /** Whether `other` has the same skeleton. */
  equals(other: unknown): boolean {
    return other === this || (other instanceof UnlocalizedNumberFormatter && other.toSkeleton() === this.toSkeleton());
  }
}

/**
 * Formats numbers with the settings of a skeleton. Get one from {@link NumberFormatter}.
 *
 * @example
 * ```ts
 * const speed = NumberFormatter.forSkeleton('unit/kilometer-per-hour').locale('en');
 * speed.format(50).toString(); // "50 km/h"
 * ```
 */
export class LocalizedNumberFormatter {
  readonly #skeleton: Skeleton;
  readonly #locale: ResolvedLocale;
  readonly #writer: NumberWriter;

  /** @internal */
  constructor(skeleton: Skeleton, locale: ResolvedLocale) {
    this.#skeleton = skeleton;
    this.#locale = locale;
    this.#writer = specWriter(locale, skeleton.spec);
    Object.freeze(this);
  }

  /** Formats a number. The result's `toString()` is the text. */
  format(value: NumberInput): FormattedNumber {
    checkThis(this);
    return new FormattedNumber(this.#writer, value);
  }

  /** Formats a number, and labels each piece of the text. */
  formatToParts(value: NumberInput): FormatPart[] {
    checkThis(this);
    return this.#writer.formatToParts(value);
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#locale.dataId);
  }

  /** The settings as a skeleton in long form, without those that are the default. */
  toSkeleton(): string {
    return skeletonText(this.#skeleton);
  }

  /** This formatter as a {@link Format}, whose `format` returns a string. */
  toFormat(): Format & { format(value: NumberInput): string; formatToParts(value: NumberInput): FormatPart[] } {
    return new SkeletonFormat(this);
  }

  /** Whether `other` has the same skeleton, locale data and digits. */
  equals(other: unknown): boolean {
    return (
      other instanceof LocalizedNumberFormatter &&
      other.toSkeleton() === this.toSkeleton() &&
      other.#locale.dataId === this.#locale.dataId &&
      localeSymbols(other.#locale).system === localeSymbols(this.#locale).system
    );
  }
}

class SkeletonFormat extends Format {
  readonly #formatter: LocalizedNumberFormatter;

  constructor(formatter: LocalizedNumberFormatter) {
    super();
    this.#formatter = formatter;
  }

  format(value: NumberInput): string {
    checkThis(this);
    return this.#formatter.format(value).text;
  }

  formatToParts(value: NumberInput): FormatPart[] {
    checkThis(this);
    return this.#formatter.formatToParts(value);
  }

  getLocale(): ULocale {
    return this.#formatter.getLocale();
  }

  equals(other: unknown): boolean {
    return other instanceof SkeletonFormat && other.#formatter.equals(this.#formatter);
  }
}

const bySkeleton = /* @__PURE__ */ new BoundedCache<string, UnlocalizedNumberFormatter>(CACHED_SKELETONS);

function forSkeleton(skeleton: string): UnlocalizedNumberFormatter {
  return bySkeleton.get(skeleton) ?? bySkeleton.set(skeleton, new UnlocalizedNumberFormatter(parseSkeleton(skeleton)));
}

/**
 * Formats numbers, currencies and units from an ICU number skeleton or from the options of `Intl.NumberFormat`.
 *
 * @example
 * ```ts
 * NumberFormatter.forSkeleton('compact-short .00').locale('en').format(999995000).toString(); // "1.00B"
 * NumberFormatter.fromOptions({ style: 'percent' }).locale('en').format(0.125).toString(); // "13%"
 * ```
 */
export const NumberFormatter = /* @__PURE__ */ Object.freeze({
  /** The settings of a skeleton, in long or concise form. */
  forSkeleton: (skeleton: string): UnlocalizedNumberFormatter => forSkeleton(skeleton),
  /** The settings that `Intl.NumberFormat` has with these options. Like it, they round ties away from zero. */
  fromOptions: (options: NumberFormatOptions = {}): UnlocalizedNumberFormatter => forSkeleton(optionsSkeleton(options)),
  /** The default settings: grouping, and up to six fraction digits. */
  with: (): UnlocalizedNumberFormatter => forSkeleton(''),
  /** The default settings in a locale. */
  withLocale: (locale?: LocaleInput): LocalizedNumberFormatter => forSkeleton('').locale(locale),
});
