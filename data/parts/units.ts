// The part `units`.
import type { PluralForms } from '../../src/number/plural/plural-select.js';
import { UNITS_BY_TYPE, type UnitPatterns, type UnitsData } from '../../src/number/units.js';
import { localeFile, type Table } from '../lib/cldr.js';
import { bySystem, changedEntries, numberElements, pluralForms, section } from '../lib/numbers.js';
import { localePacks, type Pack } from '../lib/pack.js';

function patterns(cldr: Table<Table>): UnitPatterns {
  const table: Table<PluralForms> = { per: cldr.per!.compoundUnitPattern! };
  for (const [type, names] of Object.entries(UNITS_BY_TYPE)) {
    for (const unit of names.split(' ')) {
      const entries = cldr[`${type}-${unit}`]!;
      table[unit] = pluralForms(entries, 'unitPattern')!;
      if (entries.perUnitPattern) table[`per-${unit}`] = entries.perUnitPattern;
    }
  }
  return table;
}

/**
 * Where a language's own digits inherit a separator that is also their decimal one, as in Urdu, its clocks keep that of
 * Latin digits.
 */
function timeSeparator(locale: string, system: string): string {
  const own = section(locale, 'symbols', system);
  const isAmbiguous = own && own.timeSeparator === own.decimal;
  return numberElements(locale, isAmbiguous ? 'latn' : system).timeSeparator!;
}

function units(locale: string): UnitsData {
  const file = localeFile<{ units: Table<Table<Table>> }>('cldr-units-full', locale, 'units').units;
  const short = patterns(file.short!);
  const changed = (width: string): UnitPatterns => changedEntries(patterns(file[width]!), short) as UnitPatterns;
  const timeSeparators = bySystem(locale, (system) => timeSeparator(locale, system));
  return { short, long: changed('long'), narrow: changed('narrow'), timeSeparators };
}

export default function compile(): Pack[] {
  return localePacks({
    name: 'units',
    compile: units,
  });
}
