// `icu4ts/numbering/<name>`: for each algorithmic numbering system, the rule sets that it reaches.
import type { NumberingPack } from '../../src/number/algorithmic.js';
import { ROOT, supplemental, type Table } from '../lib/cldr.js';
import type { Pack } from '../lib/pack.js';
import { ownRules, splitRuleSets } from '../lib/rbnf.js';

const SET_NAME = /%%?[\w-]+/g;

/** `path` is `hebrew` or `ja/SpelloutRules/spellout-cardinal`. */
function rulesAt(path: string): string {
  const [name, group = 'NumberingSystemRules', locale = ROOT] = path.split('/').reverse();
  const sets = splitRuleSets(ownRules(locale, group)!);
  const reached = new Set([`%${name}`]);
  for (const set of reached) for (const [other] of sets.get(set)!.matchAll(SET_NAME)) reached.add(other);
  const order = [...reached];
  const shorten = (set: string): string => (set === order[0] ? '%0' : `%%${order.indexOf(set)}`);
  return order.map((set) => sets.get(set)!.replace(SET_NAME, shorten)).join('');
}

export default function compile(): Pack[] {
  const { numberingSystems } = supplemental<{ numberingSystems: Table<{ _rules?: string }> }>('numberingSystems');
  return Object.entries(numberingSystems).flatMap(([name, { _rules: path }]) =>
    path ? { key: `numbering/${name}`, data: { rules: rulesAt(path) } satisfies NumberingPack } : [],
  );
}
