import { isDeepStrictEqual } from 'node:util';
import type { Junction, ListData, ListPatterns } from '../../src/names/list-patterns.js';
import { languageOf, localeFile, type Table } from '../lib/cldr.js';
import { localePacks, type Pack } from '../lib/pack.js';

const TYPES = { and: 'standard', or: 'or', units: 'unit' };
const WIDTHS = { wide: '', short: '-short', narrow: '-narrow' };

/** UTS #35 gives these in prose: for a language's joiner, the items before which it changes, and into what. */
const CONTEXT_RULES: Table<Table<[before: string, joiner: string]>> = {
  es: { ' y ': ['^(i|hi(?![ae]))', ' e '], ' o ': ['^(h?o|8|11( |$))', ' u '] },
  he: { ' ו': ['^\\P{Script=Hebrew}', ' ו-'] },
};

function junction(locale: string, pattern: string): Junction {
  const [, joiner, suffix] = /^\{0\}(.*)\{1\}(.*)$/.exec(pattern) ?? [];
  if (joiner === undefined) throw new Error(`The list pattern ${pattern} of ${locale} has a shape not foreseen`);
  const rule = CONTEXT_RULES[languageOf(locale)]?.[joiner];
  if (suffix) return [joiner, suffix];
  return rule ? [joiner, '', ...rule] : [joiner];
}

function innerJoiner(locale: string, pattern: string): string {
  const [joiner, suffix] = junction(locale, pattern);
  if (suffix) throw new Error(`The list pattern ${pattern} of ${locale} has text after its last item`);
  return joiner;
}

function listData(locale: string): ListData {
  const { listPatterns } = localeFile<{ listPatterns: Table<Table> }>('cldr-misc-full', locale, 'listPatterns');
  const data: Table<ListPatterns> = {};
  for (const [type, cldrType] of Object.entries(TYPES)) {
    let wider: ListPatterns | undefined;
    for (const [width, cldrWidth] of Object.entries(WIDTHS)) {
      const { start, middle, end, 2: two } = listPatterns[`listPattern-type-${cldrType}${cldrWidth}`]!;
      const patterns: ListPatterns = [
        innerJoiner(locale, start!),
        innerJoiner(locale, middle!),
        junction(locale, end!),
        junction(locale, two!),
      ];
      if (!isDeepStrictEqual(patterns, wider)) data[`${type}-${width}`] = patterns;
      wider = patterns;
    }
  }
  return data;
}

export default function compile(): Pack[] {
  return localePacks({ name: 'lists', compile: listData });
}
