// The options for rounding, which Intl's NumberFormat and PluralRules share.
// https://tc39.es/ecma402/#sec-setnfdigitoptions
import type { OptionReader } from '../../core/option-reader.js';
import { makeDecimal } from '../decimal/decimal.js';
import type { Precision } from '../decimal/precision.js';
import type { RoundingMode } from '../decimal/rounding-mode.js';

const MAX_FRACTION = 100;
const MAX_SIGNIFICANT = 21;
const MAX_INTEGER = 21;
const MAX_INCREMENT = 5000;
const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000];
const PRIORITIES = ['auto', 'morePrecision', 'lessPrecision'] as const;
const TRAILING_ZEROS = ['auto', 'stripIfInteger'] as const;
export const NOTATIONS = ['standard', 'scientific', 'engineering', 'compact'] as const;
export const COMPACT_DISPLAYS = ['short', 'long'] as const;

/** ICU's name for each of Intl's rounding modes. */
export const ROUNDING_MODES = {
  halfExpand: 'half-up',
  halfTrunc: 'half-down',
  halfCeil: 'half-ceiling',
  halfFloor: 'half-floor',
  halfEven: 'half-even',
  expand: 'up',
  trunc: 'down',
  ceil: 'ceiling',
  floor: 'floor',
} as const satisfies Record<string, RoundingMode>;
const MODE_NAMES = /* @__PURE__ */ Object.keys(ROUNDING_MODES) as (keyof typeof ROUNDING_MODES)[];

export type NotationName = (typeof NOTATIONS)[number];

/** As `resolvedOptions` reports them. A pair of limits that rounding does not use is `undefined`. */
export interface DigitSettings {
  readonly minimumIntegerDigits: number;
  readonly minimumFractionDigits: number | undefined;
  readonly maximumFractionDigits: number | undefined;
  readonly minimumSignificantDigits: number | undefined;
  readonly maximumSignificantDigits: number | undefined;
  readonly roundingIncrement: number;
  readonly roundingMode: keyof typeof ROUNDING_MODES;
  readonly roundingPriority: (typeof PRIORITIES)[number];
  readonly trailingZeroDisplay: (typeof TRAILING_ZEROS)[number];
}

export type DigitOptions = { readonly [Name in keyof DigitSettings]?: unknown };

/** `usualMin` and `usualMax` are the fraction digits of the style. */
export function readDigitSettings(
  read: OptionReader,
  options: DigitOptions,
  notation: NotationName,
  usualMin: number,
  usualMax: number,
): DigitSettings {
  const minimumIntegerDigits = read.integer(options.minimumIntegerDigits, 'minimumIntegerDigits', 1, MAX_INTEGER) ?? 1;
  // These four are converted last, and only if rounding uses them.
  const { minimumFractionDigits, maximumFractionDigits, minimumSignificantDigits, maximumSignificantDigits } = options;
  const increment = read.integer(options.roundingIncrement, 'roundingIncrement', 1, MAX_INCREMENT) ?? 1;
  if (increment > 1 && !INCREMENTS.includes(increment)) {
    throw read.invalid('roundingIncrement', increment, `one of ${INCREMENTS.join(', ')}`);
  }
  const roundingMode = read.choice(options.roundingMode, 'roundingMode', MODE_NAMES) ?? 'halfExpand';
  let priority = read.choice(options.roundingPriority, 'roundingPriority', PRIORITIES) ?? 'auto';
  const trailingZeroDisplay = read.choice(options.trailingZeroDisplay, 'trailingZeroDisplay', TRAILING_ZEROS) ?? 'auto';

  const hasSignificant = minimumSignificantDigits !== undefined || maximumSignificantDigits !== undefined;
  const hasFraction = minimumFractionDigits !== undefined || maximumFractionDigits !== undefined;
  let minSignificant, maxSignificant, minFraction, maxFraction;
  if (hasSignificant || priority !== 'auto') {
    minSignificant = read.integer(minimumSignificantDigits, 'minimumSignificantDigits', 1, MAX_SIGNIFICANT) ?? 1;
    maxSignificant =
      read.integer(maximumSignificantDigits, 'maximumSignificantDigits', minSignificant, MAX_SIGNIFICANT) ??
      MAX_SIGNIFICANT;
  }
  if (priority === 'auto' && notation === 'compact' && !hasSignificant && !hasFraction) {
    // Whole numbers, but at least two significant digits: 1.2K, 12K, 123K.
    minFraction = maxFraction = 0;
    minSignificant = 1;
    maxSignificant = 2;
    priority = 'morePrecision';
  } else if (priority !== 'auto' || !hasSignificant) {
    minFraction = read.integer(minimumFractionDigits, 'minimumFractionDigits', 0, MAX_FRACTION);
    maxFraction = read.integer(maximumFractionDigits, 'maximumFractionDigits', minFraction ?? 0, MAX_FRACTION);
    minFraction ??= Math.min(usualMin, maxFraction ?? usualMin);
    maxFraction ??= Math.max(minFraction, increment > 1 ? usualMin : usualMax);
  }
  if (increment > 1 && maxSignificant) {
    throw read.conflict('roundingIncrement', increment, '1, unless rounding is by fraction digits alone');
  }
  if (increment > 1 && minFraction !== maxFraction) {
    throw read.invalid('maximumFractionDigits', maxFraction, `${minFraction}, the minimum, with a roundingIncrement`);
  }
  return {
    minimumIntegerDigits,
    minimumFractionDigits: minFraction,
    maximumFractionDigits: maxFraction,
    minimumSignificantDigits: minSignificant,
    maximumSignificantDigits: maxSignificant,
    roundingIncrement: increment,
    roundingMode,
    roundingPriority: priority,
    trailingZeroDisplay,
  };
}

export function sameDigitSettings(a: DigitSettings, b: DigitSettings): boolean {
  return (
    a.maximumFractionDigits === b.maximumFractionDigits &&
    a.minimumFractionDigits === b.minimumFractionDigits &&
    a.maximumSignificantDigits === b.maximumSignificantDigits &&
    a.minimumSignificantDigits === b.minimumSignificantDigits &&
    a.minimumIntegerDigits === b.minimumIntegerDigits &&
    a.roundingIncrement === b.roundingIncrement &&
    a.roundingMode === b.roundingMode &&
    a.roundingPriority === b.roundingPriority &&
    a.trailingZeroDisplay === b.trailingZeroDisplay
  );
}

export function digitPrecision(digits: DigitSettings): Precision {
  const { minimumFractionDigits: minFraction, roundingIncrement } = digits;
  const stripsIfInteger = digits.trailingZeroDisplay === 'stripIfInteger';
  if (roundingIncrement > 1) {
    const units = `${roundingIncrement}`;
    return { increment: makeDecimal(false, units, units.length - minFraction!), minFraction, stripsIfInteger };
  }
  return {
    minFraction,
    maxFraction: digits.maximumFractionDigits,
    minSignificant: digits.minimumSignificantDigits,
    maxSignificant: digits.maximumSignificantDigits,
    isStrict: digits.roundingPriority === 'lessPrecision',
    stripsIfInteger,
  };
}
