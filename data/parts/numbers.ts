// The part `numbers`: symbols, standard and compact patterns, and what PluralRules has beyond the rules.
import type { CompactPatterns, NumbersData, SystemData } from '../../src/number/number-data.js';
import type { Table } from '../lib/cldr.js';
import { compactPatterns, differencesBySystem, numberElements, section } from '../lib/numbers.js';
import { localePacks, type Pack } from '../lib/pack.js';
import { pluralDescription, pluralRanges } from '../lib/plural-rules.js';

type DecimalFormats = Table<{ decimalFormat: Table } | undefined>;

function compact(locale: string, system: string, style: string): CompactPatterns {
  const table = (name: string): Table | undefined =>
    section<DecimalFormats>(locale, 'decimalFormats', name)?.[style]?.decimalFormat;
  return compactPatterns(table(system) ?? table('latn')!);
}

function systemData(locale: string, system: string): SystemData {
  const elements = numberElements(locale, system);
  return {
    symbols: {
      plus: elements.plusSign!,
      percent: elements.percentSign!,
      perMille: elements.perMille!,
      exponential: elements.exponential!,
      times: elements.superscriptingExponent!,
      infinity: elements.infinity!,
      nan: elements.nan!,
      list: elements.list!,
      // Wolof's sign is its minus sign, which would turn "about 5" into a negative number.
      approximately: elements.approximatelySign === elements.minusSign ? '~' : elements.approximatelySign!,
      currencyDecimal: elements.currencyDecimal,
      currencyGroup: elements.currencyGroup,
    },
    patterns: {
      decimal: elements.decimalFormat!,
      percent: elements.percentFormat!,
      scientific: elements.scientificFormat!,
    },
    short: compact(locale, system, 'short'),
    long: compact(locale, system, 'long'),
  };
}

function rangeSeparator(locale: string): string {
  const { range } = section(locale, 'miscPatterns', 'latn')!;
  const separator = /^\{0\}(.+)\{1\}$/.exec(range!)?.[1];
  if (!separator) throw new Error(`The range pattern of ${locale} is more than a separator: ${range}`);
  return separator;
}

function numbers(locale: string): NumbersData {
  const samples = (type: 'cardinal' | 'ordinal'): Table => Object.fromEntries(pluralDescription(locale, type).samples);
  return {
    systems: differencesBySystem(locale, (system) => systemData(locale, system)),
    pluralSamples: { cardinal: samples('cardinal'), ordinal: samples('ordinal') },
    pluralRanges: pluralRanges(locale),
    rangeSeparator: rangeSeparator(locale),
  };
}

export default function compile(): Pack[] {
  return localePacks({
    name: 'numbers',
    compile: numbers,
  });
}
