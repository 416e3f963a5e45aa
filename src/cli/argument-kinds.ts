import type { Argument, ParsedMessage } from '../message/syntax/tree.js';

export type ArgumentKind = 'number' | 'date';

/** What an argument demands of its value. A plain one and a select take anything. */
export function kindOf({ type }: Argument): ArgumentKind | undefined {
  if (type === 'plain' || type === 'select') return undefined;
  return type === 'date' || type === 'time' ? 'date' : 'number';
}

/** The name of each argument at any depth, with the first demand that the message makes of it. */
export function argumentKinds({ allArguments }: ParsedMessage): Map<string, ArgumentKind | undefined> {
  const kinds = new Map<string, ArgumentKind | undefined>();
  for (const argument of allArguments) kinds.set(argument.name, kinds.get(argument.name) ?? kindOf(argument));
  return kinds;
}
