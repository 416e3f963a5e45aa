// Tells the arguments whose values a reader sees from those that only choose a case.
import { levelNodes, type Branch, type MessageNode } from '../../../message/syntax/tree.js';
import { isPlural } from './categories.js';

/** A case for one number can spell it out, so what it shows says nothing of what the others must. */
function isForOneNumber({ selector }: Branch): boolean {
  return ['=', 'zero', 'one', 'two'].includes(selector);
}

/** The names that some case shows, at any depth. `plural` is the name that `#` stands for. */
export function shownNames(nodes: readonly MessageNode[], plural?: string): Set<string> {
  const names = levelNodes(nodes).flatMap((node) => {
    if (node.type === '#') return plural ?? [];
    if (!('branches' in node)) return node.name;
    return node.branches.flatMap((branch) => {
      // Outside ICU itself, a # inside a select inside a plural is the plural's number too.
      const inherited = node.type === 'select' && plural !== undefined && hasNumberSign(branch.nodes) ? [plural] : [];
      const shown = [...inherited, ...shownNames(branch.nodes, isPlural(node) ? node.name : plural)];
      return isPlural(node) && isForOneNumber(branch) ? shown.filter((name) => name !== node.name) : shown;
    });
  });
  return new Set(names);
}

function hasNumberSign(nodes: readonly MessageNode[]): boolean {
  return nodes.some((node) =>
    typeof node === 'string' ? node.includes('#') : node.type === 'tag' && hasNumberSign(node.nodes ?? []),
  );
}
