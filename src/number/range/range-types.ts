import type { FormatPart } from '../../core/parts.js';

export const RANGE_COLLAPSE = /* @__PURE__ */ Object.freeze({
  /** Units, and affixes of more than one character: "3–5 thousand meters", but "$3 – $5". The default. */
  AUTO: 'auto',
  /** Nothing: "3K m – 5K m". */
  NONE: 'none',
  /** Units, currencies and percent signs: "3K – 5K m". */
  UNIT: 'unit',
  /** All that the two ends have in common: "3–5K m". */
  ALL: 'all',
} as const);

/** What the two ends of a range write only once: the values of `NumberRangeFormatter.RangeCollapse`. */
export type RangeCollapse = 'auto' | 'none' | 'unit' | 'all';

export const RANGE_IDENTITY_FALLBACK = /* @__PURE__ */ Object.freeze({
  /** "5". */
  SINGLE_VALUE: 'single-value',
  /** "5" if the ends were equal before rounding, and "~5" if not. */
  APPROXIMATELY_OR_SINGLE_VALUE: 'approximately-or-single-value',
  /** "~5". The default. */
  APPROXIMATELY: 'approximately',
  /** "5–5". */
  RANGE: 'range',
} as const);

/** How a range is written whose ends look the same: the values of `NumberRangeFormatter.RangeIdentityFallback`. */
export type RangeIdentityFallback = 'single-value' | 'approximately-or-single-value' | 'approximately' | 'range';

export const RANGE_IDENTITY_RESULT = /* @__PURE__ */ Object.freeze({
  EQUAL_BEFORE_ROUNDING: 'equal-before-rounding',
  EQUAL_AFTER_ROUNDING: 'equal-after-rounding',
  NOT_EQUAL: 'not-equal',
} as const);

/** Whether the ends of a range are the same: the values of `NumberRangeFormatter.RangeIdentityResult`. */
export type RangeIdentityResult = 'equal-before-rounding' | 'equal-after-rounding' | 'not-equal';

/**
 * A piece of a formatted range of numbers.
 *
 * @example
 * ```ts
 * NumberRangeFormatter.withLocale('en').formatRangeToParts(3, 5)[2]; // { type: 'integer', value: '5', source: 'endRange' }
 * ```
 */
export interface NumberRangePart extends FormatPart {
  /** Which of the two numbers the piece belongs to, as in `Intl`. */
  source: 'startRange' | 'endRange' | 'shared';
}
