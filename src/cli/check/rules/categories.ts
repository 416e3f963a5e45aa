// Which numbers reach each case of a plural.
import { memoize } from '../../../core/cache.js';
import type { Argument, Branch, BranchingArgument } from '../../../message/syntax/tree.js';
import { CATEGORIES } from '../../../number/plural/plural-select.js';
import { PluralRules } from '../../../server/index.js';
import type { Dialect } from './dialect.js';

export interface Category {
  readonly name: string;
  /** Whether only fractions or round millions have it. */
  readonly isRare: boolean;
  /** Samples of the values that have it, less those that an exact case takes. */
  readonly counts: readonly number[];
  readonly branch: Branch | undefined;
}

/** CLDR's rules repeat after these, except for round millions. */
const EVERYDAY_COUNTS = Array.from({ length: 1200 }, (_, count) => count);
const RARE_COUNTS = [0.5, 1.5, 1_000_000, 2_000_000];
const SHOWN_COUNTS = 3;
export const CATEGORY_OF_NUMBER = ['zero', 'one', 'two'];

const countsByCategory = memoize((rules: PluralRules) => {
  const countsOf = (counts: readonly number[], name: string): number[] =>
    counts.filter((count) => rules.select(count) === name);
  return CATEGORIES.filter((name) => rules.getKeywords().has(name)).map((name) => {
    const everyday = countsOf(EVERYDAY_COUNTS, name);
    return { name, isRare: !everyday.length, counts: everyday.length ? everyday : countsOf(RARE_COUNTS, name) };
  });
});

export function isPlural(argument: Argument): argument is BranchingArgument & { type: 'plural' | 'selectordinal' } {
  return argument.type === 'plural' || argument.type === 'selectordinal';
}

export function labelOf({ selector, value }: Branch): string {
  return selector === '=' ? `=${value}` : selector;
}

/** The locale's categories, each with the case that the plural has for it. */
export function categoriesOf(
  { type, offset, branches }: BranchingArgument,
  locale: string,
  dialect: Dialect,
): Category[] {
  const rules = PluralRules.forLocale(locale, type === 'plural' ? 'cardinal' : 'ordinal');
  const exact = new Set(branches.map(({ value }) => value));
  return countsByCategory(rules).map(({ name, isRare, counts }) => ({
    name,
    isRare,
    // `=1` does the work of `one` in English, but not in Russian, where 21 is `one` too.
    counts: counts.map((count) => count + offset).filter((count) => !exact.has(count)),
    branch:
      branches.find(({ selector }) => selector === name) ??
      branches.find(({ value }) => dialect.namesCategoriesByNumber && CATEGORY_OF_NUMBER[value] === name),
  }));
}

export function shownCounts({ counts, isRare }: Category): string {
  return counts.slice(0, SHOWN_COUNTS).join(', ') + (isRare || counts.length > SHOWN_COUNTS ? ', …' : '');
}

/** Adds the full stop, unless the sentence ends in an ellipsis. */
export function sentence(text: string): string {
  return text.endsWith('…') ? text : `${text}.`;
}
