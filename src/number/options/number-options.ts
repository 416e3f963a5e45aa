// Reads the options of Intl.NumberFormat. https://tc39.es/ecma402/#sec-intl.numberformat
import { BoundedCache } from '../../core/cache.js';
import type { OptionReader } from '../../core/option-reader.js';
import { currencyRounding } from '../currency/currency-data.js';
import {
  COMPACT_DISPLAYS,
  NOTATIONS,
  readDigitSettings,
  sameDigitSettings,
  type DigitOptions,
  type DigitSettings,
  type NotationName,
} from './digit-options.js';

const STYLES = ['decimal', 'percent', 'currency', 'unit'] as const;
const CURRENCY_DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'] as const;
const CURRENCY_SIGNS = ['standard', 'accounting'] as const;
const UNIT_DISPLAYS = ['short', 'narrow', 'long'] as const;
const SIGN_DISPLAYS = ['auto', 'always', 'never', 'exceptZero', 'negative'] as const;
const GROUPINGS = ['auto', 'always', 'min2', 'true', 'false'] as const;

const CACHED_SUBJECTS = 256;
const CACHED_FOR_A_SUBJECT = 64;

/** As `resolvedOptions` reports them, so what the style or the notation does not use is `undefined`. */
export interface NumberSettings {
  readonly numberingSystem: string | undefined;
  readonly style: (typeof STYLES)[number];
  readonly currency: string | undefined;
  readonly currencyDisplay: (typeof CURRENCY_DISPLAYS)[number] | undefined;
  readonly currencySign: (typeof CURRENCY_SIGNS)[number] | undefined;
  readonly unit: string | undefined;
  readonly unitDisplay: (typeof UNIT_DISPLAYS)[number] | undefined;
  readonly digits: DigitSettings;
  readonly useGrouping: false | 'auto' | 'always' | 'min2';
  readonly notation: NotationName;
  readonly compactDisplay: (typeof COMPACT_DISPLAYS)[number] | undefined;
  readonly signDisplay: (typeof SIGN_DISPLAYS)[number];
}

export type NumberOptions = DigitOptions & { readonly [Name in keyof NumberSettings]?: unknown };

/** A reader, with the other points in which `fromOptions` and `icu4ts/intl` differ. */
export interface NumberOptionReader extends OptionReader {
  /** The code in upper case, if the style uses it. */
  currency(value: unknown, isUsed: boolean): string | undefined;
  unit(value: unknown, isUsed: boolean): string | undefined;
  /** Whether a value of `useGrouping` other than `undefined` turns grouping off. */
  isOff(value: unknown): boolean;
  /** Whether a currency sets the fraction digits in every notation, and not just in the standard one. */
  readonly alwaysUsesCurrencyDigits: boolean;
}

export function usualGrouping(notation: NotationName): 'min2' | 'auto' {
  return notation === 'compact' ? 'min2' : 'auto';
}

function readGrouping(read: NumberOptionReader, value: unknown, notation: NotationName): NumberSettings['useGrouping'] {
  if (value === undefined) return usualGrouping(notation);
  if (value === true) return 'always';
  if (read.isOff(value)) return false;
  const grouping = read.choice(value, 'useGrouping', GROUPINGS);
  return !grouping || grouping === 'true' || grouping === 'false' ? usualGrouping(notation) : grouping;
}

function sameSettings(a: NumberSettings, b: NumberSettings): boolean {
  return (
    sameDigitSettings(a.digits, b.digits) &&
    a.style === b.style &&
    a.currencyDisplay === b.currencyDisplay &&
    a.currencySign === b.currencySign &&
    a.unitDisplay === b.unitDisplay &&
    a.useGrouping === b.useGrouping &&
    a.notation === b.notation &&
    a.compactDisplay === b.compactDisplay &&
    a.signDisplay === b.signDisplay &&
    a.numberingSystem === b.numberingSystem
  );
}

const bySubject = /* @__PURE__ */ new BoundedCache<string, NumberSettings[]>(CACHED_SUBJECTS);

/** A program has few settings for one currency, unit or style, and comparing with those is quicker than making a key. */
function shared(settings: NumberSettings): NumberSettings {
  const subject = settings.currency ?? settings.unit ?? settings.style;
  const known = bySubject.get(subject) ?? bySubject.set(subject, []);
  for (let index = 0; index < known.length; index++) if (sameSettings(known[index]!, settings)) return known[index]!;
  if (known.push(settings) > CACHED_FOR_A_SUBJECT) known.shift();
  return settings;
}

/**
 * Reads the options that come after those for the locale, of which `numberingSystem` is one. Equal settings are one
 * object, so `memoize` can key on them.
 */
export function readNumberSettings(
  read: NumberOptionReader,
  options: NumberOptions,
  numberingSystem?: string,
): NumberSettings {
  const style = read.choice(options.style, 'style', STYLES) ?? 'decimal';
  const currency = read.currency(options.currency, style === 'currency');
  const currencyDisplay = read.choice(options.currencyDisplay, 'currencyDisplay', CURRENCY_DISPLAYS) ?? 'symbol';
  const currencySign = read.choice(options.currencySign, 'currencySign', CURRENCY_SIGNS) ?? 'standard';
  const unit = read.unit(options.unit, style === 'unit');
  const unitDisplay = read.choice(options.unitDisplay, 'unitDisplay', UNIT_DISPLAYS) ?? 'short';
  const notation = read.choice(options.notation, 'notation', NOTATIONS) ?? 'standard';
  const usesCurrencyDigits = currency !== undefined && (notation === 'standard' || read.alwaysUsesCurrencyDigits);
  const usualMin = usesCurrencyDigits ? currencyRounding(currency, 'standard').digits : 0;
  const usualMax = usesCurrencyDigits || style === 'percent' ? usualMin : 3;
  const digits = readDigitSettings(read, options, notation, usualMin, usualMax);
  const compactDisplay = read.choice(options.compactDisplay, 'compactDisplay', COMPACT_DISPLAYS) ?? 'short';
  return shared({
    numberingSystem,
    style,
    currency,
    currencyDisplay: currency ? currencyDisplay : undefined,
    currencySign: currency ? currencySign : undefined,
    unit,
    unitDisplay: unit ? unitDisplay : undefined,
    digits,
    useGrouping: readGrouping(read, options.useGrouping, notation),
    notation,
    compactDisplay: notation === 'compact' ? compactDisplay : undefined,
    signDisplay: read.choice(options.signDisplay, 'signDisplay', SIGN_DISPLAYS) ?? 'auto',
  });
}
