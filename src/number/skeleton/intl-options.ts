// Translates the options of Intl.NumberFormat into a skeleton. https://tc39.es/ecma402/#sec-intl.numberformat
import { checkInteger, checkOneOf, checkString, illegal } from '../../core/arguments.js';
import { isDecimalSystem } from '../../locale/numbering-system.js';
import { checkCurrencyCode, currencyRounding } from '../currency/currency-data.js';
import { UNITS } from '../features.js';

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

const MAX_FRACTION = 100;
const MAX_SIGNIFICANT = 21;
const MAX_INTEGER = 21;
const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000];

// Each option's values, with what they are in a skeleton. The first is the default.
const CHOICES = {
  style: { decimal: 'decimal', percent: 'percent', currency: 'currency', unit: 'unit' },
  currencyDisplay: { symbol: 'short', narrowSymbol: 'narrow', code: 'iso-code', name: 'full-name' },
  currencySign: { standard: '', accounting: '-accounting' },
  unitDisplay: { short: 'short', narrow: 'narrow', long: 'full-name' },
  notation: { standard: '', scientific: 'scientific', engineering: 'engineering', compact: 'compact' },
  compactDisplay: { short: 'short', long: 'long' },
  signDisplay: { auto: '-auto', always: '-always', never: '-never', exceptZero: '-except-zero', negative: '-negative' },
  roundingPriority: { auto: '', morePrecision: 'r', lessPrecision: 's' },
  roundingMode: {
    halfExpand: 'half-up',
    halfTrunc: 'half-down',
    halfCeil: 'half-ceiling',
    halfFloor: 'half-floor',
    halfEven: 'half-even',
    expand: 'up',
    trunc: 'down',
    ceil: 'ceiling',
    floor: 'floor',
  },
  trailingZeroDisplay: { auto: '', stripIfInteger: '/w' },
};

function choice(options: NumberFormatOptions, name: keyof typeof CHOICES): string {
  const stems: Readonly<Record<string, string>> = CHOICES[name];
  const values = Object.keys(stems);
  return stems[checkOneOf(options[name] ?? values[0], values, name)]!;
}

function count(
  options: NumberFormatOptions,
  name: keyof NumberFormatOptions,
  min: number,
  max: number,
): number | undefined {
  return options[name] === undefined ? undefined : checkInteger(options[name], name, min, max);
}

function precisionStem(options: NumberFormatOptions, defaultMin: number, defaultMax: number): string {
  const priority = choice(options, 'roundingPriority');
  const increment = checkOneOf(options.roundingIncrement ?? 1, INCREMENTS, 'roundingIncrement');
  const minSignificant = count(options, 'minimumSignificantDigits', 1, MAX_SIGNIFICANT);
  const maxSignificant = count(options, 'maximumSignificantDigits', minSignificant ?? 1, MAX_SIGNIFICANT);
  const significant = '@'.repeat(minSignificant ?? 1).padEnd(maxSignificant ?? MAX_SIGNIFICANT, '#');
  const hasSignificant = (minSignificant ?? maxSignificant) !== undefined;
  const hasFraction = (options.minimumFractionDigits ?? options.maximumFractionDigits) !== undefined;
  const isCompactDefault = options.notation === 'compact' && !hasFraction;
  if (increment > 1 && (priority || hasSignificant || isCompactDefault)) {
    throw illegal('roundingIncrement', increment, '1, unless rounding is by fraction digits alone');
  }
  if (!priority && hasSignificant) return significant;
  if (!priority && isCompactDefault) return './@#r';

  const askedMin = count(options, 'minimumFractionDigits', 0, MAX_FRACTION);
  const askedMax = count(options, 'maximumFractionDigits', askedMin ?? 0, MAX_FRACTION);
  const min = askedMin ?? Math.min(defaultMin, askedMax ?? defaultMin);
  const max = askedMax ?? Math.max(min, increment > 1 ? defaultMin : defaultMax);
  const fraction = `.${'0'.repeat(min).padEnd(max, '#')}`;
  if (increment === 1) return priority ? `${fraction}/${significant}${priority}` : fraction;
  if (min !== max) throw illegal('maximumFractionDigits', max, `${min}, the minimum, with a roundingIncrement`);
  const digits = String(increment).padStart(max + 1, '0');
  return `precision-increment/${max ? `${digits.slice(0, -max)}.${digits.slice(-max)}` : digits}`;
}

function groupingStem({ useGrouping }: NumberFormatOptions): string {
  if (useGrouping === undefined || useGrouping === 'true' || useGrouping === 'false') return '';
  const value = checkOneOf(useGrouping, [true, false, 'auto', 'always', 'min2'], 'useGrouping');
  return `group-${value === false ? 'off' : value === true || value === 'always' ? 'on-aligned' : value}`;
}

function unitStem({ unit }: NumberFormatOptions): string {
  const text = checkString(unit, 'unit');
  if (/^[a-z-]+$/.test(text) && (!UNITS.code || UNITS.code.typeOf(text))) return `unit/${text}`;
  throw illegal('unit', unit, 'one that ECMA-402 sanctions, such as "meter", or two of them joined by "-per-"');
}

export function optionsSkeleton(options: NumberFormatOptions): string {
  if (typeof options !== 'object' || !options) throw illegal('options', options, 'an object');
  const style = choice(options, 'style');
  const notation = choice(options, 'notation');
  const [compactStyle, unitWidth] = [choice(options, 'compactDisplay'), choice(options, 'unitDisplay')];
  const [currencyWidth, accounting] = [choice(options, 'currencyDisplay'), choice(options, 'currencySign')];
  const sign = choice(options, 'signDisplay');
  const currency = style === 'currency' ? checkCurrencyCode(options.currency) : undefined;
  const digits = currency ? currencyRounding(currency, 'standard').digits : undefined;
  const { numberingSystem: system } = options;
  return [
    notation === 'compact' ? `compact-${compactStyle}` : notation,
    style === 'percent' && 'percent scale/100',
    style === 'unit' && `${unitStem(options)} unit-width-${unitWidth}`,
    currency && `currency/${currency} unit-width-${currencyWidth}`,
    precisionStem(options, digits ?? 0, digits ?? (style === 'percent' ? 0 : 3)) +
      choice(options, 'trailingZeroDisplay'),
    `rounding-mode-${choice(options, 'roundingMode')}`,
    groupingStem(options),
    `integer-width/*${'0'.repeat(count(options, 'minimumIntegerDigits', 1, MAX_INTEGER) ?? 1)}`,
    system !== undefined && isDecimalSystem(checkString(system, 'numberingSystem')) && `numbering-system/${system}`,
    currency && accounting && sign !== '-never' ? `sign-accounting${sign.replace('-auto', '')}` : `sign${sign}`,
  ]
    .filter(Boolean)
    .join(' ');
}
