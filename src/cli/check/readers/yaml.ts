// Reads YAML into a tree.
import type { ParsedNode, Scalar, YAMLError } from 'yaml';
import { codePointOf } from '../findings.js';
import type { Catalogue } from './catalogue.js';
import { yamlParser } from './parsers.js';
import { placed, readBackslash, type Spelling } from './places.js';
import { MAX_DEPTH, type Member, type TreeNode } from './tree.js';

/** A few aliases of aliases can stand for billions of values. */
const MAX_ALIASED_VALUES = 100_000;
const SPELLINGS: Partial<Record<Scalar.Type, Spelling>> = {
  QUOTE_DOUBLE: { escape: /\\(?:x..|u.{4}|U.{8}|[^])/y, read: readBackslash },
  QUOTE_SINGLE: { escape: /''/y, read: () => "'" },
};

function problemOf({ code, message, pos }: YAMLError, text: string): string {
  if (code === 'MULTIPLE_DOCS') return 'The file has several documents. Keep each in a file of its own';
  const line = text.slice(text.lastIndexOf('\n', pos[0] - 1) + 1).split('\n', 1)[0]!;
  if (line.startsWith('```')) return 'Remove the Markdown fence';
  const oddSpace = /^\s*[^\s:]+:([^\S \t])|^ *([^\S \t])/.exec(line)?.slice(1).join('');
  if (oddSpace) return `The space ${codePointOf(oddSpace)} cannot indent or follow a key. Write a plain space`;
  const needsQuotes = /:\s+(\{|[^\s"'].*: )/.test(line);
  return needsQuotes ? `${message}. Put a message in quotes if it starts with { or has a colon` : message;
}

function scalarNode(text: string, { type, value, range: [start, end] }: Scalar.Parsed): TreeNode {
  if (typeof value !== 'string') return { type: 'literal', start, raw: text.slice(start, end) || 'null' };
  const spelling = SPELLINGS[type!];
  if (spelling) return { type: 'string', ...placed(text, start + 1, end - 1, value, spelling), start };
  // A block's text starts on the line after its | or >.
  const first = type === 'PLAIN' ? start : text.indexOf('\n', start) + 1 || end;
  return { type: 'string', ...placed(text, first, end, value), start };
}

export function parseYaml(catalogue: Catalogue): TreeNode {
  const { isAlias, isMap, isScalar, parseDocument } = yamlParser();
  const { text } = catalogue;
  const document = parseDocument(text, { uniqueKeys: false, prettyErrors: false, logLevel: 'error' });
  const invalid = (problem: string, index: number): Error => catalogue.error(`Invalid YAML. ${problem}.`, index);
  const [error] = document.errors;
  if (error) throw invalid(problemOf(error, text), error.pos[0]);
  let aliasedValues = 0;

  const convert = (node: ParsedNode | null, at: number, depth: number, isAliased: boolean): TreeNode => {
    if (!node) return { type: 'literal', start: at, raw: 'null' };
    const [start, end] = node.range;
    if (depth > MAX_DEPTH) throw invalid(`There are more than ${MAX_DEPTH} levels of nesting`, start);
    if (isAliased && ++aliasedValues > MAX_ALIASED_VALUES) throw invalid('Its aliases repeat too much', start);
    if (isScalar(node)) return scalarNode(text, node);
    if (isAlias(node)) {
      const target = node.resolve(document) as ParsedNode | undefined;
      if (!target) throw invalid('The alias has no anchor. Put a message in quotes if it starts with *', start);
      return { ...convert(target, start, depth + 1, true), start };
    }
    const child = (item: ParsedNode | null, index: number): TreeNode => convert(item, index, depth + 1, isAliased);
    if (!isMap(node)) {
      const items = node.items as ParsedNode[];
      // Tags such as !!omap fill a list with bare pairs.
      if (items.some((item) => !item.range)) throw invalid('Expected a plain list or map', start);
      const members = items.map((item, i) => ({ key: `${i}`, start: item.range[0], node: child(item, start) }));
      return { type: 'array', start, members };
    }
    if (node.flow && node.items.length && node.items.every(({ value }) => !value)) {
      return { type: 'literal', start, raw: `the map ${text.slice(start, end)}. Put it in quotes` };
    }
    const own: Member[] = [];
    const merged = new Map<string, Member>();
    for (const { key, value } of node.items) {
      const [keyStart, keyEnd] = key.range;
      const name = isScalar(key) ? key.source : text.slice(keyStart, keyEnd);
      const member = { key: name, start: keyStart, node: child(value, keyEnd) };
      if (text.slice(keyStart, keyEnd) !== '<<') own.push(member);
      else for (const each of mergedMembers(member.node)) if (!merged.has(each.key)) merged.set(each.key, each);
    }
    for (const { key } of own) merged.delete(key);
    return { type: 'object', start, members: [...merged.values(), ...own] };
  };
  const root = convert(document.contents, 0, 0, false);
  return root.type === 'literal' && root.raw === 'null' ? { type: 'object', start: 0, members: [] } : root;
}

/** What `<<: *defaults` or `<<: [*a, *b]` brings in. */
function mergedMembers(node: TreeNode): readonly Member[] {
  if (node.type === 'array') return node.members.flatMap((member) => mergedMembers(member.node));
  return node.type === 'object' ? node.members : [];
}
