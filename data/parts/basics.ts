// The internal part `basics`: digits and the few symbols that dates and relative times need, without the number data.
import type { BasicsData, BasicSymbols, NumberingSystems } from '../../src/locale/numbering-system.js';
import { supplemental, type Table } from '../lib/cldr.js';
import { bySystem, cldrNumbers, numberElements } from '../lib/numbers.js';
import { localePacks, type Pack } from '../lib/pack.js';

function numberingSystems(): NumberingSystems {
  const systems = supplemental<{ numberingSystems: Table<{ _digits?: string }> }>('numberingSystems').numberingSystems;
  const entries = Object.entries(systems).map(([name, { _digits: digits = '' }]) => {
    const codes = Array.from(digits, (digit) => digit.codePointAt(0)!);
    const isRun = digits && codes.every((code, value) => code === codes[0]! + value);
    return name + (isRun ? String.fromCodePoint(codes[0]!) : digits || ' ');
  });
  return ` ${entries.join('')}`;
}

function basicSymbols(locale: string, system: string): BasicSymbols {
  const { minusSign, decimal, group, decimalFormat } = numberElements(locale, system);
  const [primary = 0, secondary = primary] = decimalFormat!
    .split('.')[0]!
    .split(',')
    .slice(1)
    .map((digits) => digits.length)
    .reverse();
  return [minusSign!, decimal!, group!, primary, secondary];
}

function basics(locale: string): BasicsData {
  const {
    defaultNumberingSystem: standard,
    otherNumberingSystems: others,
    minimumGroupingDigits,
  } = cldrNumbers(locale);
  return {
    systems: {
      default: standard,
      native: others.native === standard ? undefined : others.native,
      traditio: others.traditional,
      finance: others.finance,
    },
    symbols: bySystem(locale, (system) => basicSymbols(locale, system)),
    minGrouping: Number(minimumGroupingDigits),
  };
}

export default function compile(): Pack[] {
  return [{ key: 'numbering-systems', data: numberingSystems() }, ...localePacks({ name: 'basics', compile: basics })];
}
