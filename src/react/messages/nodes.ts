import * as React from 'react';

function withOwnKey(element: React.ReactElement, taken: Set<string>, place: number): React.ReactElement {
  let { key } = element;
  while (key === null || taken.has(key)) key = `${key ?? ''}.${place}`;
  taken.add(key);
  return key === element.key ? element : React.cloneElement(element, { key });
}

/** Joins neighbouring texts, drops what React would not show, and gives each element a key of its own. */
export function toNodes(chunks: readonly unknown[]): React.ReactNode[] {
  const nodes: React.ReactNode[] = [];
  let keys: Set<string> | undefined;
  let text = '';
  const add = (chunk: unknown): void => {
    if (typeof chunk === 'string') text += chunk;
    else if (typeof chunk === 'number' || typeof chunk === 'bigint') text += String(chunk);
    else if (Object(chunk) === chunk) {
      if (text) nodes.push(text);
      text = '';
      nodes.push(
        React.isValidElement(chunk) ? withOwnKey(chunk, (keys ??= new Set()), nodes.length) : (chunk as never),
      );
    }
  };
  for (const chunk of chunks) {
    if (Array.isArray(chunk)) chunk.forEach(add);
    else add(chunk);
  }
  if (text) nodes.push(text);
  return nodes;
}

/** For what `toNodes` gave: a string if there is only text, and otherwise the nodes. */
export function textOrNodes(nodes: React.ReactNode[]): React.ReactNode {
  const [first = ''] = nodes;
  return nodes.length < 2 && typeof first === 'string' ? first : nodes;
}

/** Whether React can render the value as it is: all but functions and the objects that are none of React's. */
export function isNode(value: unknown): boolean {
  if (typeof value === 'string' || Object(value) !== value) return true;
  return ['$$typeof', 'then', Symbol.iterator].some((key) => key in (value as object));
}
