// Translates the options of Intl.NumberFormat into a skeleton, for `fromOptions`.
import { checkString, illegal } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { STRICT_READER } from '../../core/option-reader.js';
import { isDecimalSystem } from '../../locale/numbering-system.js';
import { checkCurrencyCode } from '../currency/currency-data.js';
import { UNITS } from '../features.js';
import type { DigitSettings } from '../options/digit-options.js';
import {
  readNumberSettings,
  usualGrouping,
  type NumberOptionReader,
  type NumberSettings,
} from '../options/number-options.js';
import { settingsSpec } from '../options/settings-spec.js';

/**
 * The options of `Intl.NumberFormat`, with the same meanings and defaults. An `Intl.NumberFormatOptions` fits.
 *
 * @example
 * ```ts
 * NumberFormatter.fromOptions({ style: 'currency', currency: 'EUR' }).locale('de').format(5).text; // "5,00 €"
 * ```
 */
export interface NumberFormatOptions {
  /** Ignored. */
  localeMatcher?: string | undefined;
  numberingSystem?: string | undefined;
  style?: 'decimal' | 'percent' | 'currency' | 'unit' | undefined;
  currency?: string | undefined;
  currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name' | undefined;
  currencySign?: 'standard' | 'accounting' | undefined;
  unit?: string | undefined;
  unitDisplay?: 'short' | 'narrow' | 'long' | undefined;
  notation?: 'standard' | 'scientific' | 'engineering' | 'compact' | undefined;
  compactDisplay?: 'short' | 'long' | undefined;
  useGrouping?: boolean | 'auto' | 'always' | 'min2' | 'true' | 'false' | undefined;
  signDisplay?: 'auto' | 'always' | 'never' | 'exceptZero' | 'negative' | undefined;
  minimumIntegerDigits?: number | undefined;
  minimumFractionDigits?: number | undefined;
  maximumFractionDigits?: number | undefined;
  minimumSignificantDigits?: number | undefined;
  maximumSignificantDigits?: number | undefined;
  roundingPriority?: 'auto' | 'morePrecision' | 'lessPrecision' | undefined;
  roundingIncrement?: number | undefined;
  roundingMode?:
    | 'ceil'
    | 'floor'
    | 'expand'
    | 'trunc'
    | 'halfCeil'
    | 'halfFloor'
    | 'halfExpand'
    | 'halfTrunc'
    | 'halfEven'
    | undefined;
  trailingZeroDisplay?: 'auto' | 'stripIfInteger' | undefined;
}

/** It overlooks a currency or a unit that the style does not use, and takes `null` for the default of a choice. */
const READER: NumberOptionReader = {
  ...STRICT_READER,
  choice: (value, name, allowed) => STRICT_READER.choice(value ?? undefined, name, allowed),
  integer: (value, name, min, max) =>
    value === null && name === 'roundingIncrement' ? undefined : STRICT_READER.integer(value, name, min, max),
  currency: (value, isUsed) => (isUsed ? checkCurrencyCode(value) : undefined),
  unit: (value, isUsed) => (isUsed ? checkString(value, 'unit') : undefined),
  isOff(value) {
    if (value === null) throw illegal('useGrouping', value, 'true, false, "auto", "always" or "min2"');
    return value === false;
  },
  alwaysUsesCurrencyDigits: true,
};

function precisionStem(digits: DigitSettings): string {
  const { minimumFractionDigits = 0, maximumFractionDigits: places, roundingIncrement, roundingPriority } = digits;
  const significant = '@'
    .repeat(digits.minimumSignificantDigits ?? 0)
    .padEnd(digits.maximumSignificantDigits ?? 0, '#');
  if (places === undefined) return significant;
  if (roundingIncrement > 1) {
    const units = `${roundingIncrement}`.padStart(places + 1, '0');
    return `precision-increment/${places ? `${units.slice(0, -places)}.${units.slice(-places)}` : units}`;
  }
  const fraction = `.${'0'.repeat(minimumFractionDigits).padEnd(places, '#')}`;
  return significant ? `${fraction}/${significant}${roundingPriority === 'lessPrecision' ? 's' : 'r'}` : fraction;
}

function unitStem(unit: string): string {
  if (/^[a-z-]+$/.test(unit) && (!UNITS.code || UNITS.code.typeOf(unit))) return `unit/${unit}`;
  throw illegal('unit', unit, 'one that ECMA-402 sanctions, such as "meter", or two of them joined by "-per-"');
}

const skeletonOf = /* @__PURE__ */ memoize((settings: NumberSettings): string => {
  const { digits, notation, unit } = settings;
  const { compact, currency, isRatio, width, mode, grouping, system, sign, isAccounting } = settingsSpec(settings);
  return [
    compact ? `compact-${compact}` : notation !== 'standard' && notation,
    isRatio && 'percent scale/100',
    unit !== undefined && unitStem(unit),
    currency && `currency/${currency}`,
    `unit-width-${width}`,
    precisionStem(digits) + (digits.trailingZeroDisplay === 'auto' ? '' : '/w'),
    `rounding-mode-${mode}`,
    grouping !== usualGrouping(notation) && `group-${grouping}`,
    `integer-width/*${'0'.repeat(digits.minimumIntegerDigits)}`,
    system && `numbering-system/${system}`,
    isAccounting ? `sign-accounting${sign === 'auto' ? '' : `-${sign}`}` : `sign-${sign}`,
  ]
    .filter(Boolean)
    .join(' ');
});

/** The same options give the same string again, without building it anew. */
export function optionsSkeleton(options: NumberFormatOptions): string {
  if (typeof options !== 'object' || !options) throw illegal('options', options, 'an object');
  const system = READER.text(options.numberingSystem, 'numberingSystem');
  return skeletonOf(readNumberSettings(READER, options, system && isDecimalSystem(system) ? system : undefined));
}
