// What JSON and YAML are read into. It keeps where each value is, and keys that are repeated.
import type { PlacedText } from './catalogue.js';

export const MAX_DEPTH = 100;

export interface TreeString extends PlacedText {
  readonly type: 'string';
}

/** An array's keys are its indexes. */
export interface Container {
  readonly type: 'object' | 'array';
  readonly start: number;
  readonly members: readonly Member[];
}

export interface Member {
  readonly key: string;
  readonly start: number;
  readonly node: TreeNode;
}

export interface Literal {
  readonly type: 'literal';
  readonly start: number;
  /** What it is, for a finding. */
  readonly raw: string;
}

export type TreeNode = TreeString | Container | Literal;

/** The value that JSON.parse would give for a key. */
export function memberOf(node: TreeNode | undefined, key: string): TreeNode | undefined {
  return node?.type === 'object' ? node.members.findLast((member) => member.key === key)?.node : undefined;
}

export function stringAt(node: TreeNode, key: string): string | undefined {
  const member = memberOf(node, key);
  return member?.type === 'string' ? member.value : undefined;
}
