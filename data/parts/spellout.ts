import { readFileSync } from 'node:fs';
import type { SpelloutData } from '../../src/number/rbnf/spellout-data.js';
import { ancestry, capitalizationBits, type Table } from '../lib/cldr.js';
import { localePacks, type Pack } from '../lib/pack.js';
import { ownRules, splitRuleSets } from '../lib/rbnf.js';

const supplement = readFileSync(new URL('../supplements/duration-rules.json', import.meta.url), 'utf8');
const DURATIONS = (JSON.parse(supplement) as { rules: Table<string[]> }).rules;

/** ICU's bundle for Hong Kong is a copy of the Cantonese one, which cldr-rbnf does not say. Macao's is not. */
const BORROWED: Table = { 'zh-Hant-HK': 'yue' };

const compiled = new Map<string, string | undefined>();

/** A locale has a whole group of rules of its own, or inherits the whole of it. */
export function inheritedRules(locale: string, group: string): string {
  for (const id of ancestry(BORROWED[locale] ?? locale)) {
    const key = `${id} ${group}`;
    if (!compiled.has(key)) {
      const rules = group === 'DurationRules' ? DURATIONS[id]?.join('\n') : ownRules(id, group);
      compiled.set(key, rules && [...splitRuleSets(rules).values()].join(''));
    }
    if (compiled.get(key)) return compiled.get(key)!;
  }
  throw new Error(`The root has no ${group}`);
}

export default function compile(): Pack[] {
  return localePacks<SpelloutData>({
    name: 'spellout',
    compile: (locale) => ({
      spellout: inheritedRules(locale, 'SpelloutRules'),
      ordinal: inheritedRules(locale, 'OrdinalRules'),
      duration: inheritedRules(locale, 'DurationRules'),
      'numbering-system': inheritedRules(locale, 'NumberingSystemRules'),
      capitals: capitalizationBits(locale, 'number-spellout'),
    }),
  });
}
