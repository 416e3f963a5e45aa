/**
 * Which way a number goes when digits are dropped. The `HALF_…` modes go to the nearest value and differ only in ties.
 *
 * @example
 * ```ts
 * NumberFormat.getIntegerInstance('en').format(2.5); // "2"
 * NumberFormat.getIntegerInstance('en').withRoundingMode(RoundingMode.HALF_UP).format(2.5); // "3"
 * ```
 */
export const RoundingMode = /* @__PURE__ */ Object.freeze({
  /** Away from zero. */
  UP: 'up',
  /** Towards zero. */
  DOWN: 'down',
  CEILING: 'ceiling',
  FLOOR: 'floor',
  HALF_UP: 'half-up',
  HALF_DOWN: 'half-down',
  /** The default. */
  HALF_EVEN: 'half-even',
  HALF_ODD: 'half-odd',
  HALF_CEILING: 'half-ceiling',
  HALF_FLOOR: 'half-floor',
  /** A value that would need rounding is an `IllegalArgumentError`. */
  UNNECESSARY: 'unnecessary',
} as const);
export type RoundingMode = (typeof RoundingMode)[keyof typeof RoundingMode];
