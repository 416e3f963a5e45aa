// Checks the cases of plurals and selects.
import { show } from '../../../core/errors.js';
import type { Branch, BranchingArgument, MessageNode, ParsedMessage } from '../../../message/syntax/tree.js';
import { CATEGORIES } from '../../../number/plural/plural-select.js';
import type { Fault } from '../findings.js';
import { categoriesOf, isPlural, labelOf, sentence, shownCounts, type Category } from './categories.js';
import type { Dialect } from './dialect.js';

function hasWords(nodes: readonly MessageNode[]): boolean {
  return nodes.some((node) => {
    if (typeof node === 'string') return /\p{L}/u.test(node.replace(/<[^<>]*>/g, ''));
    return node.type === 'tag' ? hasWords(node.nodes ?? []) : node.type !== '#';
  });
}

/** `=0 {no} other {#}` only puts a word in place of zero, and has none that would change with the number. */
function onlyNamesZero({ branches }: BranchingArgument): boolean {
  const rest = branches.filter(({ value }) => value !== 0);
  return branches.length === 2 && rest.length === 1 && !hasWords(rest[0]!.nodes);
}

function missingCases({ type, name, start }: BranchingArgument, categories: Category[], locale: string): Fault[] {
  const missing = categories.filter(({ branch, counts }) => !branch && counts.length);
  if (!missing.length) return [];
  const needs = missing.map(
    (each, i) => `"${each.name}", ${i ? '' : `which ${locale} needs `}for ${shownCounts(each)}`,
  );
  return [
    {
      code: missing.every(({ isRare }) => isRare) ? 'missing-rare-plural' : 'missing-plural',
      index: start,
      message: sentence(`The ${type} of ${show(name)} lacks ${needs.join('; and ')}`),
    },
  ];
}

function unreachableCases(argument: BranchingArgument, lacksZero: boolean): Fault[] {
  const seen = new Set<string>();
  const problemOf = (branch: Branch): string | undefined => {
    const { selector } = branch;
    const label = labelOf(branch);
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

export function caseFaults({ allArguments }: ParsedMessage, locale: string | undefined, dialect: Dialect): Fault[] {
  return allArguments.flatMap((argument) => {
    if (!('branches' in argument) || argument.type === 'choice') return [];
    if (!locale || !isPlural(argument)) return unreachableCases(argument, false);
    const categories = categoriesOf(argument, locale, dialect);
    const lacksZero = !dialect.namesCategoriesByNumber && !categories.some(({ name }) => name === 'zero');
    const missing = onlyNamesZero(argument) ? [] : missingCases(argument, categories, locale);
    return [...missing, ...unreachableCases(argument, lacksZero)];
  });
}
