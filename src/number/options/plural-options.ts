// The options of Intl.PluralRules. https://tc39.es/ecma402/#sec-intl.pluralrules
import type { OptionReader } from '../../core/option-reader.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { ONE } from '../decimal/decimal-math.js';
import { isNonFinite, type NumberInput } from '../decimal/decimal.js';
import type { Rounding } from '../decimal/rounded-number.js';
import { numbersPart } from '../number-data.js';
import { roundedOperands, selectPlural, type PluralRule } from '../plural/plural-select.js';
import { wholePluralIndex, wholePlurals } from '../plural/whole-plurals.js';
import { compactExponents } from '../write/notation.js';
import type { Notation } from '../write/number-plan.js';
import { compileRounding } from '../write/plan-rounding.js';
import {
  COMPACT_DISPLAYS,
  digitPrecision,
  NOTATIONS,
  readDigitSettings,
  ROUNDING_MODES,
  type DigitOptions,
  type DigitSettings,
  type NotationName,
} from './digit-options.js';

const TYPES = ['cardinal', 'ordinal'] as const;
const USUAL_MAX_FRACTION = 3;

export interface PluralSettings {
  readonly type: (typeof TYPES)[number];
  readonly notation: NotationName;
  /** Only in compact notation. */
  readonly compactDisplay: (typeof COMPACT_DISPLAYS)[number] | undefined;
  readonly digits: DigitSettings;
}

export function readPluralSettings(
  read: OptionReader,
  options: DigitOptions & { readonly [Name in keyof PluralSettings]?: unknown },
): PluralSettings {
  const type = read.choice(options.type, 'type', TYPES) ?? 'cardinal';
  const notation = read.choice(options.notation, 'notation', NOTATIONS) ?? 'standard';
  const compactDisplay = read.choice(options.compactDisplay, 'compactDisplay', COMPACT_DISPLAYS) ?? 'short';
  return {
    type,
    notation,
    compactDisplay: notation === 'compact' ? compactDisplay : undefined,
    digits: readDigitSettings(read, options, notation, 0, USUAL_MAX_FRACTION),
  };
}

function notationOf(locale: ResolvedLocale, { notation, compactDisplay }: PluralSettings): Notation | undefined {
  if (notation === 'standard') return undefined;
  if (compactDisplay) return compactExponents(numbersPart.data(locale).systems.latn[compactDisplay]);
  const interval = notation === 'engineering' ? 3 : 1;
  return { exponentFor: (magnitude) => Math.floor(magnitude / interval) * interval };
}

/** Rounds as Intl.NumberFormat does with the same options. */
export function pluralRounding(locale: ResolvedLocale, settings: PluralSettings): Rounding {
  return compileRounding({
    precision: digitPrecision(settings.digits),
    mode: ROUNDING_MODES[settings.digits.roundingMode],
    minInteger: 1,
    multiplier: ONE,
    notation: notationOf(locale, settings),
  });
}

export function roundedCategory(rules: readonly PluralRule[], rounding: Rounding, value: NumberInput): string {
  return isNonFinite(value) ? 'other' : selectPlural(rules, roundedOperands(rounding(value)));
}

/** Whether a whole number is shown as it is. */
function keepsWholes({ notation, digits }: PluralSettings): boolean {
  const isByFraction = digits.maximumSignificantDigits === undefined && digits.roundingIncrement === 1;
  return notation === 'standard' && isByFraction && !digits.minimumFractionDigits;
}

/** As `roundedCategory`, for many numbers. */
export function categorySelector(
  rules: readonly PluralRule[],
  rounding: Rounding,
  settings: PluralSettings,
): (value: NumberInput) => string {
  const wholes = keepsWholes(settings) && wholePlurals(rules);
  return (value) => {
    const index = wholes ? wholePluralIndex(wholes, value as number) : -1;
    return index < 0 ? roundedCategory(rules, rounding, value) : (rules[index]?.[0] ?? 'other');
  };
}
