// The part `numbers`, and the symbols that a formatter works with.
import { memoize } from '../core/cache.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { localeDigits } from '../locale/numbering-system.js';
import { LocalePart } from '../locale/data/part.js';
import type { PluralForms } from './plural/plural-select.js';

/** The patterns for thousands, tens of thousands and so on. The last also serves all larger numbers. */
export type CompactPatterns = readonly PluralForms[];

/** The symbols that the part `basics` does not have. */
export interface FurtherSymbols {
  readonly plus: string;
  readonly percent: string;
  readonly perMille: string;
  readonly exponential: string;
  readonly times: string;
  readonly infinity: string;
  readonly nan: string;
  readonly list: string;
  readonly approximately: string;
  readonly currencyDecimal?: string;
  readonly currencyGroup?: string;
}

export interface SystemData {
  readonly symbols: FurtherSymbols;
  readonly patterns: { readonly decimal: string; readonly percent: string; readonly scientific: string };
  readonly short: CompactPatterns;
  readonly long: CompactPatterns;
}

/** Data for Latin digits, and for each other numbering system what differs from that. */
export interface BySystem<Data> {
  readonly latn: Data;
  readonly [system: string]: Partial<Data>;
}

export interface NumbersData {
  readonly systems: BySystem<SystemData>;
  readonly pluralSamples: Readonly<Record<'cardinal' | 'ordinal', Readonly<Record<string, string>>>>;
  /** By the categories of start and end, as in `one few`. Ranges that are `other` are left out. */
  readonly pluralRanges: Readonly<Record<string, string>>;
  /** What stands between the two ends of a range. */
  readonly rangeSeparator: string;
}

export interface Symbols extends FurtherSymbols {
  readonly locale: ResolvedLocale;
  readonly system: string;
  /** `undefined` for ASCII. */
  readonly digits: readonly string[] | undefined;
  readonly decimal: string;
  readonly group: string;
  readonly minus: string;
  readonly minGrouping: number;
  readonly currencyDecimal: string;
  readonly currencyGroup: string;
  /** Whose currency applies if none is named. Empty for a locale such as `en`, which has none. */
  readonly currencyRegion: string;
  readonly currency?: string;
  // What a user has put in place of the currency's own symbols.
  readonly currencySymbol?: string;
  readonly isoSymbol?: string;
  readonly monetaryDecimal?: string;
  readonly monetaryGroup?: string;
  // What a user has put in place of `#`, `@` and `*` in localized patterns.
  readonly digitSign?: string;
  readonly significantSign?: string;
  readonly padEscape?: string;
}

export const numbersPart = /* @__PURE__ */ new LocalePart<NumbersData>('numbers');

export function forSystem<Data>(systems: BySystem<Data>, system: string): Data {
  return { ...systems.latn, ...systems[system] };
}

export function systemData({ locale, system }: Pick<Symbols, 'locale' | 'system'>): SystemData {
  return forSystem(numbersPart.data(locale).systems, system);
}

export function systemSymbols(locale: ResolvedLocale, name?: string): Symbols {
  const { name: system, digits, decimal, group, minus, minGrouping } = localeDigits(locale, name);
  const currency = locale.keywords.get('cu');
  return {
    locale,
    system,
    digits,
    decimal,
    group,
    minus,
    minGrouping,
    currencyDecimal: decimal,
    currencyGroup: group,
    ...systemData({ locale, system }).symbols,
    // A price must not turn into dollars for no better reason than that it is in English.
    currencyRegion: locale.namesRegion || locale.keywords.has('rg') ? locale.preferenceRegion : '',
    currency: currency && /^[a-z]{3}$/i.test(currency) ? currency.toUpperCase() : undefined,
  };
}

export const localeSymbols = /* @__PURE__ */ memoize((locale: ResolvedLocale) => systemSymbols(locale));
