// Writes a plain number: grouped digits between a fixed prefix and suffix. DecimalFormat, NumberFormatter, messages and
// relative times all write theirs here. It needs no pattern, so that a small bundle can do without the code for those.
import { memoize } from '../../core/cache.js';
import { joinParts, type FormatPart } from '../../core/parts.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { localeDigits, type Digits } from '../../locale/numbering-system.js';
import { isNonFinite, round, toDecimal, type NumberInput } from '../decimal/decimal.js';
import { toRoundedNumber, type Rounding } from '../decimal/rounded-number.js';
import { digitOperands, integerOperands } from '../plural/plural-select.js';
import { digitParts, pushAll, pushField, writeDigits, writeInteger, type DigitLayout } from './digits.js';
import type { NumberWriter } from './number-writer.js';

export type AffixParts = readonly [prefix: readonly FormatPart[], suffix: readonly FormatPart[]];

export interface PlainStyle {
  readonly rounding: Rounding;
  /** Whether `rounding` leaves a whole number as it is, so that a count can skip it. */
  readonly keepsWholeNumbers: boolean;
  readonly layout: DigitLayout;
  readonly positive: AffixParts;
  readonly negative: AffixParts;
  /** Without them, NaN and the infinities are refused. */
  readonly symbols?: { readonly infinity: string; readonly nan: string };
}

export function plainWriter(style: PlainStyle): NumberWriter {
  const { rounding, keepsWholeNumbers, layout, positive, negative, symbols } = style;
  const [prefix, suffix] = positive.map(joinParts) as [string, string];
  const [negativePrefix, negativeSuffix] = negative.map(joinParts) as [string, string];
  const isCount = (value: NumberInput): value is number =>
    keepsWholeNumbers && Number.isSafeInteger(value) && (value as number) > 0;

  function withAffixes(isNegative: boolean, body: readonly FormatPart[]): FormatPart[] {
    const [before, after] = isNegative ? negative : positive;
    const parts: FormatPart[] = [];
    pushAll(parts, [...before, ...body, ...after]);
    return parts;
  }

  function formatToParts(value: NumberInput): FormatPart[] {
    if (symbols && isNonFinite(value)) {
      const type = Number.isNaN(value) ? 'nan' : 'infinity';
      return withAffixes(value < 0, [{ type, value: symbols[type] }]);
    }
    const rounded = rounding(value);
    return withAffixes(rounded.negative, digitParts(rounded, layout));
  }

  return {
    format(value) {
      let digits: string;
      if (isCount(value)) digits = writeInteger(`${value}`, layout);
      else if (isNonFinite(value)) return joinParts(formatToParts(value));
      else {
        const rounded = rounding(value);
        digits = writeDigits(rounded, layout);
        if (rounded.negative) return negativePrefix + digits + negativeSuffix;
      }
      return prefix === '' && suffix === '' ? digits : prefix + digits + suffix;
    },
    formatToParts,
    operands(value) {
      if (isCount(value)) return integerOperands(value);
      if (isNonFinite(value)) return integerOperands(NaN);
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
