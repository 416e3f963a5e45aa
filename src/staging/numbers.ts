export { Currency, CurrencyAmount, type CurrencyNameStyle } from '../number/currency.js';
export type { NumberInput } from '../number/decimal.js';
export { DecimalFormatSymbols } from '../number/decimal-format-symbols.js';
export type { FormattedNumber } from '../number/formatted-number.js';
export type { NumberFormatOptions } from '../number/intl-options.js';
export { DecimalFormat, NumberFormat } from '../number/number-format.js';
export {
  NumberFormatter,
  type LocalizedNumberFormatter,
  type UnlocalizedNumberFormatter,
} from '../number/number-formatter.js';
export type { PadPosition } from '../number/number-pattern.js';
export { PluralRules, type PluralType } from '../number/plural-rules.js';
export { RoundingMode } from '../number/rounding-mode.js';
export type { CurrencyUsage } from '../number/slots.js';
export type { NumberStyle } from '../number/styles.js';
export type { RelativeStyle } from '../relative/relative-data.js';
export { RelativeDateTimeFormatter } from '../relative/relative-date-time-formatter.js';
export type { RelativeTimePart } from '../relative/relative-writer.js';
export {
  AbsoluteUnit,
  Direction,
  RelativeDateTimeUnit,
  RelativeUnit,
  LAST_2,
  LAST,
  THIS,
  NEXT,
  NEXT_2,
  PLAIN,
  SECONDS,
  MINUTES,
  HOURS,
  DAYS,
  WEEKS,
  MONTHS,
  QUARTERS,
  YEARS,
} from '../relative/relative-enums.js';
