// Writes a plain number: grouped digits between a fixed prefix and suffix. Messages and relative times write theirs
// here, so that a small bundle can do without the code for patterns and plans.
import { memoize } from '../../core/cache.js';
import { joinParts, type FormatPart } from '../../core/parts.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { localeDigits, type Digits } from '../../locale/numbering-system.js';
import { round, toDecimal, type NumberInput } from '../decimal/decimal.js';
import { toRoundedNumber, type Rounding } from '../decimal/rounded-number.js';
import { digitOperands, integerOperands } from '../plural/plural-select.js';
import { digitParts, pushField, surrounded, writeDigits, writeInteger, type DigitLayout } from './digits.js';
import type { NumberWriter } from './number-writer.js';

export type AffixParts = readonly [prefix: readonly FormatPart[], suffix: readonly FormatPart[]];

export interface PlainStyle {
  readonly rounding: Rounding;
  /** Whether `rounding` leaves a whole number as it is, so that a count can skip it. */
  readonly keepsWholeNumbers: boolean;
  readonly layout: DigitLayout;
  readonly positive: AffixParts;
  readonly negative: AffixParts;
}

/** It refuses NaN and the infinities. */
export function plainWriter({ rounding, keepsWholeNumbers, layout, positive, negative }: PlainStyle): NumberWriter {
  const [prefix, suffix, negativePrefix, negativeSuffix] = [...positive, ...negative].map(joinParts);
  const isCount = (value: NumberInput): value is number =>
    keepsWholeNumbers && Number.isSafeInteger(value) && (value as number) > 0;
  return {
    format(value) {
      if (isCount(value)) return prefix! + writeInteger(`${value}`, layout) + suffix!;
      const rounded = rounding(value);
      const digits = writeDigits(rounded, layout);
      return rounded.negative ? negativePrefix! + digits + negativeSuffix! : prefix! + digits + suffix!;
    },
    formatToParts(value) {
      const rounded = rounding(value);
      const [before, after] = rounded.negative ? negative : positive;
      return surrounded(before, digitParts(rounded, layout), after);
    },
    operands(value) {
      if (isCount(value)) return integerOperands(value);
      const { integer, fraction } = rounding(value);
      return digitOperands(integer, fraction);
    },
  };
}

const DEFAULT_MAX_FRACTION = 3;

/** A locale's decimal style from the part `basics` alone, which has no symbol for NaN. */
export function basicWriter(layout: Digits): NumberWriter {
  const minus: FormatPart[] = [];
  pushField(minus, 'minusSign', layout.minus);
  return plainWriter({
    rounding: (value) => toRoundedNumber(round(toDecimal(value), DEFAULT_MAX_FRACTION)),
    keepsWholeNumbers: true,
    layout,
    positive: [[], []],
    negative: [minus, []],
  });
}

/** The style of `NumberFormat.getInstance(locale)`, which groups "1.234" even in Spanish. */
export const basicNumberWriter = /* @__PURE__ */ memoize((locale: ResolvedLocale) =>
  basicWriter({ ...localeDigits(locale), minGrouping: 1 }),
);
