// Checks the cases of plurals and selects.
import { memoize } from '../../core/cache.js';
import { show } from '../../core/errors.js';
import type { Branch, BranchingArgument, ParsedMessage } from '../../message/syntax/tree.js';
import { CATEGORIES } from '../../number/plural/plural-select.js';
import { PluralRules } from '../../server/index.js';
import type { Fault } from './findings.js';

/** CLDR's rules repeat after these, except for round millions. */
const EVERYDAY_COUNTS = Array.from({ length: 1200 }, (_, count) => count);
const RARE_COUNTS = [0.5, 1.5, 1_000_000, 2_000_000];
const SHOWN_COUNTS = 3;

const countsByCategory = memoize((rules: PluralRules) => {
  const countsOf = (counts: readonly number[], category: string): number[] =>
    counts.filter((count) => rules.select(count) === category);
  return CATEGORIES.filter((category) => rules.getKeywords().has(category)).map((category) => {
    const everyday = countsOf(EVERYDAY_COUNTS, category);
    return { category, isRare: !everyday.length, counts: everyday.length ? everyday : countsOf(RARE_COUNTS, category) };
  });
});

function isPlural({ type }: { readonly type: string }): boolean {
  return type === 'plural' || type === 'selectordinal';
}

export function hasPlural({ allArguments }: ParsedMessage): boolean {
  return allArguments.some(isPlural);
}

function missingCases(
  { type, name, offset, branches, start }: BranchingArgument,
  rules: PluralRules,
  locale: string,
): Fault[] {
  const selectors = new Set(branches.map(({ selector }) => selector));
  const exact = new Set(branches.map(({ value }) => value));
  return countsByCategory(rules).flatMap(({ category, isRare, counts }) => {
    // `=1` does the work of `one` in English, but not in Russian, where 21 is `one` too.
    const uncovered = counts.map((count) => count + offset).filter((count) => !exact.has(count));
    if (selectors.has(category) || !uncovered.length) return [];
    const shown =
      uncovered.slice(0, SHOWN_COUNTS).join(', ') + (isRare || uncovered.length > SHOWN_COUNTS ? ', …' : '');
    const message = `The ${type} of ${show(name)} lacks "${category}", which ${locale} needs for ${shown}`;
    return {
      code: isRare ? 'missing-rare-plural' : 'missing-plural',
      index: start,
      message: message.replace(/\d$/, '$&.'),
    };
  });
}

function unreachableCases(argument: BranchingArgument, lacksZero: boolean): Fault[] {
  const seen = new Set<string>();
  const problemOf = ({ selector, value }: Branch): string | undefined => {
    const label = selector === '=' ? `=${value}` : selector;
    if (seen.has(label)) return `The case ${show(label)} is repeated, and only the first counts.`;
    seen.add(label);
    if (!isPlural(argument) || selector === '=') return undefined;
    if (selector === 'zero' && lacksZero) return 'This language never chooses "zero". Write =0.';
    if (CATEGORIES.includes(selector)) return undefined;
    const remedy = /^\d+$/.test(selector) ? `Write =${selector}` : `Use ${CATEGORIES.join(', ')} or =N, untranslated`;
    return `${show(selector)} is not a plural category. ${remedy}.`;
  };
  return argument.branches.flatMap((branch) => {
    const message = problemOf(branch);
    return message ? { code: 'unreachable-case', index: branch.selectorStart, message } : [];
  });
}

/** In ARB, Flutter reads `zero` as `=0` in every language. */
export function caseFaults({ allArguments }: ParsedMessage, locale: string | undefined, isArb: boolean): Fault[] {
  return allArguments.flatMap((argument) => {
    if (!('branches' in argument) || argument.type === 'choice') return [];
    if (!locale || !isPlural(argument)) return unreachableCases(argument, false);
    const rules = PluralRules.forLocale(locale, argument.type === 'plural' ? 'cardinal' : 'ordinal');
    const lacksZero = !isArb && !rules.getKeywords().has('zero');
    return [...missingCases(argument, rules, locale), ...unreachableCases(argument, lacksZero)];
  });
}
