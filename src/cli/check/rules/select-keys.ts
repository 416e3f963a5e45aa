// Finds the keys of a select that were translated or misspelled, so that no value reaches them.
import { show } from '../../../core/errors.js';
import type { ParsedMessage } from '../../../message/syntax/tree.js';
import type { Fault } from '../findings.js';

/** A translation may name the value that the source leaves to `other`. */
const FAMILIES = [
  ['true', 'false'],
  ['yes', 'no'],
  ['on', 'off'],
  ['male', 'female', 'neutral', 'neuter', 'nonbinary', 'unknown'],
  ['masculine', 'feminine', 'neutral', 'neuter'],
];

function keysOf({ allArguments }: ParsedMessage, name: string): Set<string> {
  const selects = allArguments.flatMap((each) => (each.type === 'select' && each.name === name ? each.branches : []));
  return new Set(selects.map(({ selector }) => selector));
}

/** A language may need more keys than the source, or fewer. Only a new key in place of one of the source's is a fault. */
export function selectKeyFaults(translation: ParsedMessage, source: ParsedMessage): Fault[] {
  return translation.allArguments.flatMap((argument) => {
    if (argument.type !== 'select') return [];
    const given = keysOf(source, argument.name);
    const isKnown = (key: string): boolean =>
      given.has(key) || FAMILIES.some((family) => family.includes(key) && family.some((each) => given.has(each)));
    const unknown = argument.branches.filter(({ selector }) => !isKnown(selector));
    const lost = [...given].filter((key) => !argument.branches.some(({ selector }) => selector === key));
    if (!unknown.length || !lost.length) return [];
    const [own, theirs] = [unknown.map(({ selector }) => selector), lost].map((keys) => keys.map(show).join(', '));
    const message = `The select of ${show(argument.name)} has ${own} where the source has ${theirs}. Keys stay untranslated.`;
    return { code: 'select-key', index: unknown[0]!.selectorStart, message };
  });
}
