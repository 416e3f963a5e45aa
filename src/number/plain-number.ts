// The locale's plain decimal format, from the part `basics` alone and without the pattern engine.
import { memoize } from '../core/cache.js';
import type { FormatPart } from '../core/parts.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import { round, toDecimal, type NumberInput } from './decimal.js';
import { localeDigits } from '../locale/numbering-system.js';
import { integerOperands, shownOperands } from './plural-select.js';
import {
  writeSmallCount,
  digitParts,
  pushField,
  toShown,
  writeDigits,
  writeInteger,
  type NumberWriter,
  type Shown,
} from './shown.js';

const MAX_FRACTION_DIGITS = 3;

function isCount(value: NumberInput): value is number {
  return Number.isSafeInteger(value) && 1 / (value as number) > 0;
}

function show(value: NumberInput): Shown {
  return toShown(round(toDecimal(value), MAX_FRACTION_DIGITS), 1, 0, 0);
}

/** Writes as `NumberFormat.getInstance(locale)` does, but refuses NaN and the infinities. */
export const plainNumberWriter = /* @__PURE__ */ memoize((locale: ResolvedLocale): NumberWriter => {
  const layout = { ...localeDigits(locale), minGrouping: 1 };
  const smallLimit = !layout.digits && layout.primary === 3 && layout.secondary === 3 ? 1e6 : 0;
  return {
    format(value) {
      if (isCount(value))
        return value < smallLimit ? writeSmallCount(value, layout.group) : writeInteger(`${value}`, layout);
      const shown = show(value);
      return (shown.negative ? layout.minus : '') + writeDigits(shown, layout);
    },
    formatToParts(value) {
      const shown = show(value);
      const sign: FormatPart[] = [];
      if (shown.negative) pushField(sign, 'minusSign', layout.minus);
      return [...sign, ...digitParts(shown, layout)];
    },
    operands: (value) => (isCount(value) ? integerOperands(value) : shownOperands(show(value))),
  };
});
