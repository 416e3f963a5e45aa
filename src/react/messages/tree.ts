// A message as the writer takes it, from its source or from the tree that FormatJS precompiled.
import { checkObject, checkString, illegal } from '../../core/arguments.js';
import { BoundedCache, memoize } from '../../core/cache.js';
import { MAX_MESSAGE_DEPTH } from '../../core/limits.js';
import { ICU_SYNTAX, parseMessage } from '../../message/syntax/parser.js';
import type { Branch, BranchingType, MessageNode } from '../../message/syntax/tree.js';
import type { MessageFormatElement, MessageSource } from './types.js';

type Elements = readonly MessageFormatElement[];

interface Skeleton {
  /** Of a date. */
  readonly pattern?: string;
  /** Of a number. */
  readonly tokens?: readonly { stem: string; options: readonly string[] }[];
}

/** By FormatJS's numbers. */
const TYPES = ['text', 'plain', 'number', 'date', 'time', 'select', 'plural', '#', 'tag'] as const;
/** A tree has no source for a place to be in. Spread into a node, these would give each node a shape of its own in V8. */
const start = 0;
const end = 0;

function styleText(style: MessageFormatElement['style']): string {
  if (!style || typeof style === 'string') return style || '';
  const { pattern, tokens } = style as Skeleton;
  const skeleton = pattern ?? tokens?.map(({ stem, options }) => [stem, ...options].join('/')).join(' ');
  return `::${checkString(skeleton, 'skeleton')}`;
}

function toBranches(type: BranchingType, { options }: MessageFormatElement, depth: number): Branch[] {
  if (!checkObject(options, `cases of a ${type}`).other) throw illegal(type, options, 'an "other" case');
  return Object.entries(options!).map(([key, option]) => {
    const isExact = type !== 'select' && key.startsWith('=');
    const [selector, value] = isExact ? ['=', Number(key.slice(1))] : [key, NaN];
    return { start, end, selectorStart: 0, selector, value, nodes: fromElements(option?.value, depth) };
  });
}

function fromElement(element: MessageFormatElement, depth: number): MessageNode {
  const type = TYPES[checkObject(element, 'node of a precompiled message').type];
  if (!type) throw illegal('type of a precompiled node', element.type, 'a number from 0 to 8');
  if (type === '#') return { start, end, type };
  const name = checkString(element.value, 'value of a precompiled node');
  if (type === 'text') return name;
  if (type === 'tag') return { start, end, type, name, nodes: fromElements(element.children, depth) };
  if (type !== 'select' && type !== 'plural') return { start, end, type, name, style: styleText(element.style) };
  const kind = element.pluralType === 'ordinal' ? 'selectordinal' : type;
  return { start, end, type: kind, name, offset: element.offset ?? 0, branches: toBranches(kind, element, depth) };
}

function fromElements(elements: Elements | undefined, depth: number): MessageNode[] {
  if (!Array.isArray(elements)) throw illegal('message', elements, 'a string, or the array that FormatJS compiles');
  if (depth > MAX_MESSAGE_DEPTH) throw illegal('message', elements, `at most ${MAX_MESSAGE_DEPTH} levels of nesting`);
  // Unlike `map`, this visits holes, so that they are refused.
  return Array.from(elements, (element: MessageFormatElement) => fromElement(element, depth + 1));
}

const CACHED_MESSAGES = 8192;
const withTags = /* @__PURE__ */ new BoundedCache<string, readonly MessageNode[]>(CACHED_MESSAGES);
const withoutTags = /* @__PURE__ */ new BoundedCache<string, readonly MessageNode[]>(CACHED_MESSAGES);
const precompiled = /* @__PURE__ */ memoize((elements: Elements) => fromElements(elements, 0));

/** The text of a message that has no syntax, as most have. */
export function plainText(source: MessageSource): string | undefined {
  if (typeof source === 'string') return /[{}<']/.test(source) ? undefined : source;
  const only = Array.isArray(source) && source.length === 1 ? (source[0] as MessageFormatElement | null) : null;
  return only?.type === 0 && typeof only.value === 'string' ? only.value : undefined;
}

export function messageNodes(source: MessageSource, hasTags: boolean): readonly MessageNode[] {
  if (typeof source !== 'string') return precompiled(source);
  const cache = hasTags ? withTags : withoutTags;
  return cache.get(source) ?? cache.set(source, parseMessage(source, { ...ICU_SYNTAX, hasTags }).nodes);
}
