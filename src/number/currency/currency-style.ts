// How a locale writes a currency. https://www.unicode.org/reports/tr35/tr35-numbers.html#Currencies
import type { FormatPart } from '../../core/parts.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { toDecimal } from '../decimal/decimal.js';
import { forSystem, systemData, type Symbols } from '../number-data.js';
import { localePluralRules, pluralForm } from '../plural/plural-select.js';
import { wrapParts } from '../write/affix.js';
import type { UnitWidth } from '../write/number-plan.js';
import {
  circulatingCurrencies,
  currenciesPart,
  currencyName,
  currencyRounding,
  currencySymbol,
  localCurrency,
  NO_CURRENCY,
  type CurrenciesData,
} from './currency-data.js';
import { CURRENCIES, type CurrencyStyle } from './features.js';

/** Letters are set off from digits, as in "CHF 12", and signs are not, as in "$12". All locales agree on that. */
function spacing(left: FormatPart | undefined, right: FormatPart | undefined): string {
  if (!left || !right) return '';
  const isSpaced =
    left.type === 'currency'
      ? /[^\p{S}\p{Z}]$/u.test(left.value) && /^\p{Nd}/u.test(right.value)
      : right.type === 'currency' && /\p{Nd}$/u.test(left.value) && /^[^\p{S}\p{Z}]/u.test(right.value);
  return isSpaced ? '\u00a0' : '';
}

/**
 * As in ICU, a format that a locale has for its own currency serves the others too. The exception is one whose decimal
 * separator is that currency's sign, as in the escudo's "12$50".
 */
function specialFormat(
  { formats }: CurrenciesData,
  code: string,
  local: string,
): CurrenciesData['formats'][string] | undefined {
  const borrowed = formats[local];
  return formats[code] ?? (borrowed && !/\p{Sc}/u.test(borrowed.decimal) ? borrowed : undefined);
}

export function makeCurrencyStyle(symbols: Symbols, named?: string): CurrencyStyle {
  const { locale } = symbols;
  const data = currenciesPart.data(locale);
  const local = localCurrency(symbols) ?? NO_CURRENCY;
  const code = named ?? local;
  const patterns = forSystem(data.systems, symbols.system);
  const format = specialFormat(data, code, local);
  const isoSymbol = symbols.isoSymbol ?? code;

  function symbolAt(width: UnitWidth): string {
    if (width === 'hidden') return '';
    if (width === 'iso-code') return isoSymbol;
    if (width === 'narrow' || width === 'formal' || width === 'variant') return currencySymbol(locale, code, width);
    return symbols.currencySymbol ?? currencySymbol(locale, code, 'symbol');
  }

  return {
    code,
    decimal: symbols.monetaryDecimal ?? format?.decimal ?? symbols.currencyDecimal,
    group: symbols.monetaryGroup ?? format?.group ?? symbols.currencyGroup,
    compact: patterns.compact,
    pattern: (isAccounting) => format?.pattern ?? (isAccounting ? patterns.accounting : patterns.standard),
    precision(usage) {
      const { digits, step } = currencyRounding(code, usage);
      return {
        minFraction: digits,
        maxFraction: digits,
        increment: step ? toDecimal(`${step}e-${digits}`) : undefined,
      };
    },
    text: (width) => ({
      spacing,
      symbol(count, category) {
        if (count === 1 || count === 5) return symbolAt(count === 1 ? width : 'narrow');
        if (count === 3) return currencyName(locale, code, category);
        return count === 2 ? isoSymbol : '\ufffd';
      },
    }),
    names() {
      const categories = [...localePluralRules(locale).map(([keyword]) => keyword), 'other', undefined];
      const signs = (['short', 'iso-code', 'formal', 'variant', 'narrow'] as const).map(symbolAt);
      return [...signs, ...categories.map((category) => currencyName(locale, code, category))];
    },
    wrap(number, category) {
      const pattern = pluralForm(data.withName, category).replace('{1}', () => currencyName(locale, code, category));
      return wrapParts(pattern, 'currency', number);
    },
    namePattern(category) {
      const around = pluralForm(data.withName, category).replace('{1}', '¤¤¤');
      const subpatterns = systemData(symbols).patterns.decimal.split(';');
      return subpatterns.map((number) => around.replace('{0}', number)).join(';');
    },
  };
}

export function uniqueCurrencyNames(locale: ResolvedLocale): [name: string, code: string][] {
  const { symbol, name, plural } = currenciesPart.data(locale);
  return [...new Set([...Object.keys({ ...symbol, ...name }), ...circulatingCurrencies()])].flatMap((code) => {
    const forms = plural[code] ?? {};
    const names = [code, symbol[code], name[code], ...(typeof forms === 'string' ? [forms] : Object.values(forms))];
    return names.flatMap((text): [string, string][] => (text ? [[text, code]] : []));
  });
}

export function installCurrencies(): void {
  CURRENCIES.install({ style: makeCurrencyStyle, uniqueNames: uniqueCurrencyNames });
}
