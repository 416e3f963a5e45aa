// What messages need to agree with java.text.MessageFormat about apostrophes.
import { JAVA_APOSTROPHES } from '../features.js';
import { parseMessage } from './parser.js';
import type { Branch, MessageNode, Syntax } from './tree.js';

/** Doubles the apostrophes outside arguments that start no quote, and closes a quote that is left open. */
export function autoQuote(pattern: string): string {
  const token = /''|'[{}][^']*'?|'.?|[^]/sy;
  let quoted = '';
  for (let depth = 0, index = 0; index < pattern.length;) {
    token.lastIndex = index;
    const text = depth ? pattern[index]! : token.exec(pattern)![0];
    index += text.length;
    if (text === '{') depth++;
    else if (text === '}' && depth) depth--;
    const lacksPartner = !depth && text[0] === "'" && !/.'$/s.test(text);
    if (!lacksPartner) quoted += text;
    else quoted += /[{}]/.test(text) ? `${text}'` : `'${text}`;
  }
  return quoted;
}

/** Takes away one level of quoting: a lone apostrophe goes, and a pair becomes one. */
export function reduceApostrophes(text: string): string {
  return text.replace(/'('?)/g, '$1');
}

/**
 * In the mode `double-required`, a sub-message that has a brace once its quoting is undone is parsed a second time.
 * Gives that second pattern and its nodes, or `undefined` where the first reading stands.
 */
export function secondReading(
  source: string,
  { nodes, start, end }: Branch,
  syntax: Syntax,
  depth: number,
): { source: string; nodes: MessageNode[] } | undefined {
  // A character that the sub-message lacks holds the place of `#`, so that the number is never read as syntax.
  const used = new Set(source.slice(start, end));
  let code = 0x10000;
  while (used.has(String.fromCodePoint(code))) code++;
  const mark = String.fromCodePoint(code);

  const unquote = (node: MessageNode): string => {
    if (typeof node === 'string') return node;
    if (node.type === '#') return mark;
    if (node.type !== 'tag') return reduceApostrophes(source.slice(node.start, node.end));
    return node.nodes ? `<${node.name}>${node.nodes.map(unquote).join('')}</${node.name}>` : `<${node.name}/>`;
  };
  const second = nodes.map(unquote).join('');
  if (!second.includes('{')) return undefined;

  const restore = (node: MessageNode): MessageNode | MessageNode[] => {
    if (typeof node === 'string')
      return node.split(mark).flatMap((text, i) => (i ? [{ type: '#', start, end }, text] : text));
    if (node.type === 'tag') return { ...node, nodes: node.nodes?.flatMap(restore) };
    const written = second.slice(node.start, node.end);
    return written.includes(mark) ? restore(written) : node;
  };
  return { source: second, nodes: parseMessage(second, syntax, depth).nodes.flatMap(restore) };
}

export function installJavaApostrophes(): void {
  JAVA_APOSTROPHES.install({ autoQuote, secondReading });
}
