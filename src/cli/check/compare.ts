// Compares the arguments of a translation with those of its source.
import type { MessageNode, ParsedMessage } from '../../message/syntax/tree.js';
import { argumentKinds, kindOf } from '../argument-kinds.js';
import type { Fault } from './findings.js';

/** Each `{argument}` and `<tag>` at any depth, with the index of its first use. */
function placeholders(nodes: readonly MessageNode[], found = new Map<string, number>()): Map<string, number> {
  for (const node of nodes) {
    if (typeof node === 'string' || node.type === '#') continue;
    const label = node.type === 'tag' ? `<${node.name}>` : `{${node.name}}`;
    if (!found.has(label)) found.set(label, node.start);
    if (node.type === 'tag') placeholders(node.nodes ?? [], found);
    else if ('branches' in node) for (const branch of node.branches) placeholders(branch.nodes, found);
  }
  return found;
}

export function sourceFaults(translation: ParsedMessage, source: ParsedMessage): Fault[] {
  const [used, given] = [placeholders(translation.nodes), placeholders(source.nodes)];
  const faults: Fault[] = [];
  for (const label of given.keys()) {
    if (used.has(label)) continue;
    faults.push({ code: 'missing-argument', index: 0, message: `The source has ${label}, which this message lacks.` });
  }
  for (const [label, index] of used) {
    if (!given.has(label)) faults.push({ code: 'extra-argument', index, message: `The source has no ${label}.` });
  }
  // A language may need a plural where the source has a plain argument, so only a number against a date is a fault.
  const kinds = argumentKinds(source);
  for (const argument of translation.allArguments) {
    const [kind, sourceKind] = [kindOf(argument), kinds.get(argument.name)];
    if (!kind || !sourceKind || kind === sourceKind) continue;
    const message = `{${argument.name}} is a ${kind} here, but a ${sourceKind} in the source.`;
    faults.push({ code: 'argument-type', index: argument.start, message });
  }
  return faults;
}
