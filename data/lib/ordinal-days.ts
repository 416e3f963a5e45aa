// The ordinal forms of the days of a month, from a locale's rules for ordinals.
import { integerOperands, selectPlural } from '../../src/number/plural/plural-select.js';
import { readRuleBook } from '../../src/number/rbnf/rule-book.js';
import { ruleWriter, writeNumber } from '../../src/number/rbnf/rule-writer.js';
import { inheritedRules } from '../parts/spellout.js';
import { pluralDescription } from './plural-rules.js';

const LAST_DAY = 31;
/** No day is "the firsts". */
const PLURAL_SET = /plural/;

/** See `DatesPack.ordinalDays`. */
export function ordinalDays(locale: string): [form: string, days: number][] | undefined {
  const book = readRuleBook(inheritedRules(locale, 'OrdinalRules'));
  const rules = {
    cardinal: pluralDescription(locale, 'cardinal').rules,
    ordinal: pluralDescription(locale, 'ordinal').rules,
  };
  const writer = ruleWriter(book, {
    decimalSeparator: '.',
    minusSign: '-',
    formatDecimal: () => '#',
    pluralCategory: (count, type) => selectPlural(rules[type], integerOperands(Number(count))),
  });
  const daysByForm = new Map<string, number>();
  for (const set of Object.values(book.publicSets)) {
    if (PLURAL_SET.test(set.name)) continue;
    for (let day = 1; day <= LAST_DAY; day++) {
      const form = writeNumber(writer, set, day);
      // A dot alone is what the root has for every language, and is tolerated anyway.
      if (form.includes('#') && /\p{L}/u.test(form))
        daysByForm.set(form, (daysByForm.get(form) ?? 0) | (1 << (day - 1)));
    }
  }
  return daysByForm.size ? [...daysByForm] : undefined;
}
