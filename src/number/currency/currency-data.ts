// The part `currencies` and the pack `currency-codes`.
import { illegal, own } from '../../core/arguments.js';
import { missingPart, type ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { LocalePart } from '../../locale/data/part.js';
import { findPack } from '../../locale/data/registry.js';
import type { BySystem, CompactPatterns, Symbols } from '../number-data.js';
import { pluralForm, type PluralForms } from '../plural/plural-select.js';
import type { CurrencyUsage } from './features.js';

type ByCode<T> = Readonly<Record<string, T>>;

export interface CurrencyPatterns {
  readonly standard: string;
  readonly accounting: string;
  readonly compact: CompactPatterns;
}

/** A name or symbol that its fallback gives is left out. */
export interface CurrenciesData {
  readonly systems: BySystem<CurrencyPatterns>;
  /** Joins a number, `{0}`, and a name, `{1}`. */
  readonly withName: PluralForms;
  readonly symbol: ByCode<string>;
  readonly narrow: ByCode<string>;
  readonly formal: ByCode<string>;
  readonly variant: ByCode<string>;
  readonly name: ByCode<string>;
  readonly plural: ByCode<PluralForms>;
  readonly formats: ByCode<{ readonly pattern: string; readonly decimal: string; readonly group: string }>;
}

/** The pack `currency-codes`. */
export interface CurrencyCodes {
  /** Each currency, with the regions whose main one it is, separated by spaces. */
  readonly regions: ByCode<string>;
  /** Fraction digits, then those for cash, then the step for cash in units of its last digit. Absent: 2, 2, 0. */
  readonly fractions: ByCode<readonly [digits: number, cashDigits?: number, cashStep?: number]>;
}

export type SymbolKind = 'symbol' | 'narrow' | 'formal' | 'variant';

export const NO_CURRENCY = 'XXX';

export const currenciesPart = /* @__PURE__ */ new LocalePart<CurrenciesData>('currencies');

function currencyCodes(): CurrencyCodes {
  const pack = findPack<CurrencyCodes>('currency-codes');
  if (!pack) throw missingPart(undefined, 'currencies');
  return pack;
}

export function checkCurrencyCode(code: unknown): string {
  // Changing the case is slow even where there is nothing to change.
  if (typeof code === 'string' && /^[A-Z]{3}$/.test(code)) return code;
  if (typeof code === 'string' && /^[a-z]{3}$/i.test(code)) return code.toUpperCase();
  throw illegal('currency', code, 'an ISO 4217 code of three letters, such as "EUR"');
}

/** The currency that the symbols name, or else that of their region. */
export function localCurrency({ currency, currencyRegion }: Symbols): string | undefined {
  if (currency || !currencyRegion) return currency;
  const { regions } = currencyCodes();
  return Object.keys(regions).find((code) => regions[code]!.split(' ').includes(currencyRegion));
}

export function circulatingCurrencies(): string[] {
  return Object.keys(currencyCodes().regions);
}

export function currencyRounding(code: string, usage: CurrencyUsage): { digits: number; step: number } {
  const [digits, cashDigits = digits, cashStep = 0] = currencyCodes().fractions[code] ?? [2];
  return usage === 'cash' ? { digits: cashDigits, step: cashStep } : { digits, step: 0 };
}

export function currencySymbol(locale: ResolvedLocale, code: string, kind: SymbolKind): string {
  const data = currenciesPart.data(locale);
  return data[kind][code] ?? data.symbol[code] ?? code;
}

/** Without a plural category, the name that stands alone. */
export function currencyName(locale: ResolvedLocale, code: string, category?: string): string {
  const { name, plural } = currenciesPart.data(locale);
  const forms = category === undefined ? undefined : own(plural, code);
  return forms === undefined ? (name[code] ?? code) : pluralForm(forms, category!);
}
