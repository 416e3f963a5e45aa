// CLDR's plural rules, by locale.
import { parsePluralDescription, type PluralDescription } from '../../src/number/plural/plural-syntax.js';
import { ancestry, supplemental, type Table } from './cldr.js';

const RULES = {
  cardinal: supplemental<Table<Table<Table>>>('plurals')['plurals-type-cardinal']!,
  ordinal: supplemental<Table<Table<Table>>>('ordinals')['plurals-type-ordinal']!,
};
const RANGES = supplemental<{ plurals: Table<Table> }>('pluralRanges').plurals;

/** Plural rules are inherited by dropping subtags, so `pt-AO` has those of `pt` although its parent is `pt-PT`. */
function entriesFor(table: Table<Table>, locale: string): [string, string][] {
  const subtags = locale.split('-');
  const ids = [
    ...subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-')),
    ...ancestry(locale),
  ];
  return Object.entries(ids.map((id) => table[id]).find(Boolean) ?? {});
}

export function pluralDescription(locale: string, type: keyof typeof RULES): PluralDescription {
  const rules = entriesFor(RULES[type], locale).map(
    ([key, rule]) => `${key.replace('pluralRule-count-', '')}: ${rule}`,
  );
  // ICU tries the rules in alphabetical order, which decides where a negative exponent makes two of them hold.
  return parsePluralDescription(rules.sort().join('; '));
}

export function pluralRanges(locale: string): Table {
  const ranges = entriesFor(RANGES, locale).filter(([, category]) => category !== 'other');
  return Object.fromEntries(ranges.map(([key, category]) => [key.replace(/.*start-(\w+)-end-/, '$1 '), category]));
}
