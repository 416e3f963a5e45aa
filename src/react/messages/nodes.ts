import * as React from 'react';

/** Joins neighbouring texts, drops what React would not show, and gives each element a key of its own. */
export function toNodes(chunks: readonly unknown[]): React.ReactNode[] {
  const nodes: React.ReactNode[] = [];
  const keys = new Set<string | null>([null]);
  for (const chunk of chunks.flat()) {
    if (chunk == null || typeof chunk === 'boolean' || typeof chunk === 'symbol' || chunk === '') continue;
    if (Object(chunk) !== chunk) {
      nodes.push((typeof nodes.at(-1) === 'string' ? (nodes.pop() as string) : '') + String(chunk));
    } else if (React.isValidElement(chunk)) {
      let { key } = chunk;
      while (keys.has(key)) key = `${key ?? ''}.${nodes.length}`;
      keys.add(key);
      nodes.push(key === chunk.key ? chunk : React.cloneElement(chunk, { key }));
    } else nodes.push(chunk as React.ReactNode);
  }
  return nodes;
}

/** A string if there is only text, and otherwise the nodes. */
export function textOrNodes(nodes: React.ReactNode[]): React.ReactNode {
  return nodes.every((node) => typeof node === 'string') ? nodes.join('') : nodes;
}

/** Whether React can render the value as it is: all but functions and the objects that are none of React's. */
export function isNode(value: unknown): boolean {
  if (Object(value) !== value) return true;
  return ['$$typeof', 'then', Symbol.iterator].some((key) => key in (value as object));
}
