// The part `currencies`, and the pack `currency-codes`.
import type { CurrenciesData, CurrencyCodes, CurrencyPatterns } from '../../src/number/currency/currency-data.js';
import { localeFile, parentOf, supplemental, type Table } from '../lib/cldr.js';
import { compactPatterns, differencesBySystem, numberElements, pluralForms, section } from '../lib/numbers.js';
import { localePacks, type Pack } from '../lib/pack.js';

interface CurrencyData {
  fractions: Table<{ _digits: string; _cashDigits?: string; _cashRounding?: string }>;
  region: Table<Table<{ _to?: string; _tender?: string }>[]>;
}

function currencyCodes(): CurrencyCodes {
  const { fractions, region } = supplemental<{ currencyData: CurrencyData }>('currencyData').currencyData;
  const regions: Table = {};
  for (const [name, history] of Object.entries(region)) {
    const [code] = history.flatMap(Object.entries).find(([, use]) => !use._to && use._tender !== 'false') ?? [];
    if (code) regions[code] = regions[code] ? `${regions[code]} ${name}` : name;
  }
  const unusual = Object.entries(fractions).flatMap(([code, { _digits, _cashDigits, _cashRounding }]) => {
    const [digits, cashDigits, step] = [Number(_digits), Number(_cashDigits ?? _digits), Number(_cashRounding ?? 0)];
    if (step || cashDigits !== digits) return [[code, [digits, cashDigits, step]]];
    return digits === 2 ? [] : [[code, [digits]]];
  });
  return { regions, fractions: Object.fromEntries(unusual) as CurrencyCodes['fractions'] };
}

function patterns(locale: string, system: string): CurrencyPatterns {
  const { currencyFormat, accountingFormat } = numberElements(locale, system);
  const compact = (name: string): Table | undefined =>
    section<{ short?: { standard: Table } }>(locale, 'currencyFormats', name)?.short?.standard;
  return {
    standard: currencyFormat!,
    accounting: accountingFormat!,
    compact: compactPatterns(compact(system) ?? compact('latn')!),
  };
}

const formatsByLocale = new Map<string, CurrenciesData['formats']>();

/** What a currency's own format leaves open is settled by the locale that defines it, not by those that inherit it. */
function ownFormats(locale: string, entries?: Table<Table>): CurrenciesData['formats'] {
  if (formatsByLocale.has(locale)) return formatsByLocale.get(locale)!;
  const parent = parentOf(locale);
  const formats = { ...(parent && ownFormats(parent)) };
  const { currencyFormat, decimal, group } = numberElements(locale, 'latn');
  for (const [code, entry] of Object.entries(entries ?? currencyEntries(locale))) {
    const given = (['pattern', 'decimal', 'group'] as const).filter((key) => entry[key] !== undefined);
    if (given.every((key) => entry[key] === formats[code]?.[key])) continue;
    formats[code] = {
      pattern: entry.pattern ?? currencyFormat!,
      decimal: entry.decimal ?? decimal!,
      group: entry.group ?? group!,
    };
  }
  formatsByLocale.set(locale, formats);
  return formats;
}

function currencyEntries(locale: string): Table<Table> {
  return localeFile<{ numbers: { currencies: Table<Table> } }>('cldr-numbers-full', locale, 'currencies').numbers
    .currencies;
}

function currencies(locale: string): CurrenciesData {
  const entries = currencyEntries(locale);
  /** Keeps the values that differ from what their absence gives. */
  const byCode = <T>(read: (entry: Table, code: string) => [value: T | undefined, fallback?: string]): Table<T> => {
    const table: Table<T> = {};
    for (const [code, entry] of Object.entries(entries)) {
      const [value, fallback] = read(entry, code);
      if (value !== undefined && value !== fallback) table[code] = value;
    }
    return table;
  };
  const alternative = (kind: string): Table =>
    byCode((entry, code) => [entry[`symbol-alt-${kind}`], entry.symbol ?? code]);
  return {
    systems: differencesBySystem(locale, (system) => patterns(locale, system)),
    withName: pluralForms(section(locale, 'currencyFormats', 'latn')!, 'unitPattern', '{0} {1}')!,
    symbol: byCode((entry, code) => [entry.symbol, code]),
    narrow: alternative('narrow'),
    formal: alternative('formal'),
    variant: alternative('variant'),
    name: byCode((entry, code) => [entry.displayName, code]),
    plural: byCode((entry, code) => [
      pluralForms(entry, 'displayName', entry.displayName ?? code),
      entry.displayName ?? code,
    ]),
    formats: ownFormats(locale, entries),
  };
}

export default function compile(): Pack[] {
  return [
    { key: 'currency-codes', data: currencyCodes() },
    ...localePacks({ name: 'currencies', compile: currencies }),
  ];
}
