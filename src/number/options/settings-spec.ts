// What the settings of Intl.NumberFormat are in ICU's terms.
import type { Decimal } from '../decimal/decimal.js';
import type { NumberSpec } from '../skeleton/skeleton.js';
import { digitPrecision, ROUNDING_MODES } from './digit-options.js';
import type { NumberSettings } from './number-options.js';

const HUNDRED: Decimal = { negative: false, digits: '1', point: 3 };
const WIDTHS = {
  symbol: 'short',
  narrowSymbol: 'narrow',
  code: 'iso-code',
  name: 'full-name',
  short: 'short',
  narrow: 'narrow',
  long: 'full-name',
} as const;

export function settingsSpec(settings: NumberSettings): NumberSpec {
  const { digits, notation, useGrouping, signDisplay } = settings;
  const isPercent = settings.style === 'percent';
  const hasExponent = notation === 'scientific' || notation === 'engineering';
  return {
    compact: settings.compactDisplay,
    scientific: hasExponent ? { interval: notation === 'engineering' ? 3 : 1, minDigits: 1, sign: 'auto' } : undefined,
    currency: settings.currency,
    unit: isPercent ? 'percent' : settings.unit,
    isRatio: isPercent,
    scale: isPercent ? HUNDRED : undefined,
    width: WIDTHS[settings.currencyDisplay ?? settings.unitDisplay ?? 'short'],
    precision: digitPrecision(digits),
    mode: ROUNDING_MODES[digits.roundingMode],
    grouping: useGrouping === 'always' ? 'on-aligned' : useGrouping || 'off',
    minInteger: digits.minimumIntegerDigits,
    system: settings.numberingSystem,
    sign: signDisplay === 'exceptZero' ? 'except-zero' : signDisplay,
    isAccounting: settings.currencySign === 'accounting' && signDisplay !== 'never',
  };
}
