// https://tc39.es/ecma402/#numberformat-objects
import { BoundedCache, memoize } from '../core/cache.js';
import type { FormatPart } from '../core/parts.js';
import { onChange } from '../locale/data/registry.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { localeSymbols, numbersPart } from '../number/number-data.js';
import { readNumberSettings, type NumberOptionReader, type NumberSettings } from '../number/options/number-options.js';
import { settingsSpec } from '../number/options/settings-spec.js';
import { rangeWriter, type RangeWriter } from '../number/range/range-writer.js';
import { specWriter } from '../number/skeleton/skeleton-writer.js';
import { sanctionedUnits } from '../number/units.js';
import type { NumberWriter } from '../number/write/number-writer.js';
import { canonicalizeLocaleList } from './locales/locale-list.js';
import { NUMBERING_KEY, Service, type Negotiated } from './locales/service.js';
import { defineCallableClass, unwrap } from './spec/define-class.js';
import { resolvedWithDigits, toMathematicalValue, toRange } from './spec/numbers.js';
import {
  coercedOptions,
  rangeError,
  readKeywordType,
  readLocaleMatcher,
  SPEC_READER,
  toText,
  typeError,
} from './spec/options.js';

let simpleUnits: readonly string[] | undefined;

function isSanctioned(unit: string): boolean {
  const units = (simpleUnits ??= sanctionedUnits());
  if (units.includes(unit)) return true;
  const sides = unit.split('-per-');
  return sides.length === 2 && sides.every((side) => units.includes(side));
}

/** An option that one style needs, and that is checked whatever the style. */
function subjectReader(name: string, isValid: (text: string) => boolean, expected: string): NumberOptionReader['unit'] {
  return (value, isUsed) => {
    if (value === undefined) {
      if (isUsed) throw typeError(name, value, expected);
      return value;
    }
    const text = toText(value);
    if (!isValid(text)) throw rangeError(name, text, expected);
    return isUsed ? text : undefined;
  };
}

const READER = /* @__PURE__ */ ((): NumberOptionReader => {
  const readCurrency = subjectReader('currency', (code) => /^[a-z]{3}$/i.test(code), 'an ISO 4217 code such as "EUR"');
  return {
    ...SPEC_READER,
    currency: (value, isUsed) => readCurrency(value, isUsed)?.toUpperCase(),
    unit: subjectReader('unit', isSanctioned, 'a unit such as "meter", or two of them joined by "-per-"'),
    isOff: (value) => !value,
    alwaysUsesCurrencyDigits: false,
  };
})();

const service = /* @__PURE__ */ new Service('numbers', [NUMBERING_KEY]);

/** What all the instances with one locale and the same settings share. */
interface Compiled {
  readonly tag: string;
  readonly locale: ResolvedLocale;
  readonly settings: NumberSettings;
  readonly writer: NumberWriter;
  ranges?: RangeWriter;
  resolved?: object;
}

const compiledFor = /* @__PURE__ */ memoize(({ locale: tag, id }: Negotiated) => {
  const locale = numbersPart.resolve(id);
  return memoize((settings: NumberSettings): Compiled => {
    const writer = specWriter(locale, settingsSpec(settings));
    return { tag, locale, settings, writer, ranges: undefined, resolved: undefined };
  });
});

let usualSettings: NumberSettings | undefined;

function compile(locales: unknown, given: unknown): Compiled {
  const requested = canonicalizeLocaleList(locales);
  const options = coercedOptions(given);
  if (given === undefined) {
    return compiledFor(service.resolve(requested))((usualSettings ??= readNumberSettings(READER, options)));
  }
  readLocaleMatcher(options);
  const negotiated = service.resolve(requested, readKeywordType(options.numberingSystem, 'numberingSystem'));
  return compiledFor(negotiated)(readNumberSettings(READER, options));
}

function rangesOf(compiled: Compiled): RangeWriter {
  return (compiled.ranges ??= rangeWriter(compiled.locale, { first: settingsSpec(compiled.settings) }));
}

function resolvedOf({ tag, locale, settings }: Compiled): object {
  const { style, currency, currencyDisplay, currencySign, unit, unitDisplay } = settings;
  const { digits, useGrouping, notation, compactDisplay, signDisplay } = settings;
  const numberingSystem = localeSymbols(locale).system;
  return resolvedWithDigits(
    { locale: tag, numberingSystem, style, currency, currencyDisplay, currencySign, unit, unitDisplay },
    digits,
    { useGrouping, notation, compactDisplay, signDisplay },
  );
}

class OurNumberFormat {
  readonly #compiled: Compiled;
  readonly #format: (value: unknown) => string;

  constructor(locales: unknown, options: unknown) {
    const { writer } = (this.#compiled = compile(locales, options));
    this.#format = (value) => writer.format(toMathematicalValue(value));
  }

  static supportedLocalesOf(locales: unknown, options: unknown = undefined): string[] {
    return service.supportedLocalesOf(locales, options);
  }

  get format(): (value: unknown) => string {
    return (#format in this ? this : unwrap<OurNumberFormat>(this, OurNumberFormat)).#format;
  }

  formatToParts(value: unknown): FormatPart[] {
    return this.#compiled.writer.formatToParts(toMathematicalValue(value));
  }

  formatRange(start: unknown, end: unknown): string {
    const ranges = rangesOf(this.#compiled);
    const range = toRange(start, end);
    return ranges.format(range[0], range[1]);
  }

  formatRangeToParts(start: unknown, end: unknown): FormatPart[] {
    const ranges = rangesOf(this.#compiled);
    const range = toRange(start, end);
    return ranges.formatToParts(range[0], range[1]);
  }

  resolvedOptions(): object {
    const compiled = (#compiled in this ? this : unwrap<OurNumberFormat>(this, OurNumberFormat)).#compiled;
    return { ...(compiled.resolved ??= resolvedOf(compiled)) };
  }
}

/**
 * `Intl.NumberFormat`.
 *
 * @example
 * ```ts
 * import { NumberFormat } from 'icu4ts/intl';
 *
 * new NumberFormat('en', { style: 'currency', currency: 'EUR' }).format(1234.5); // "€1,234.50"
 * ```
 */
export const NumberFormat: typeof Intl.NumberFormat = /* @__PURE__ */ defineCallableClass(
  'NumberFormat',
  OurNumberFormat,
);
export type NumberFormat = Intl.NumberFormat;

const CACHED_TAGS = 256;

/** For calls without options, by their tag. Choosing the locale anew would take as long as writing the number. */
const usualWriters = /* @__PURE__ */ (() => {
  const cache = new BoundedCache<string | undefined, NumberWriter>(CACHED_TAGS);
  onChange(() => cache.clear());
  return cache;
})();

function localeString(value: number | bigint, locales: unknown, options: unknown): string {
  const isUsual = options === undefined && (locales === undefined || typeof locales === 'string');
  const writer = isUsual
    ? (usualWriters.get(locales) ?? usualWriters.set(locales, compile(locales, options).writer))
    : compile(locales, options).writer;
  return writer.format(toMathematicalValue(value));
}

// `valueOf` unwraps the receiver, and refuses one of another type.
export const NUMBER_METHODS = {
  toLocaleString(this: unknown, locales: unknown = undefined, options: unknown = undefined): string {
    return localeString(Number.prototype.valueOf.call(this), locales, options);
  },
};

export const BIGINT_METHODS = {
  toLocaleString(this: unknown, locales: unknown = undefined, options: unknown = undefined): string {
    return localeString(BigInt.prototype.valueOf.call(this), locales, options);
  },
};
