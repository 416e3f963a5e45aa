// Checks the tags that the parser takes for text: those of HTML, those of Lingui, and all of them without --tags.
import type { ParsedMessage } from '../../../message/syntax/tree.js';
import type { Fault } from '../findings.js';

interface Mark {
  readonly name: string;
  readonly index: number;
  readonly kind: 'opening' | 'closing';
}

export interface Markup {
  /** The tags that are closed. */
  readonly whole: readonly Mark[];
  readonly unpaired: readonly Mark[];
}

const TAG = /<(\/?)([a-z][\w.-]*|\d+)(?:\s+[\w:-]+=(?:"[^"]*"|'[^']*'|[^\s<>]+))*\s*(\/?)>/gi;
const NEVER_CLOSED = /^(br|hr|img|wbr|input)$/i;

/** Each case of a plural or select has to close its own tags. */
export function markupOf(text: string, parsed: ParsedMessage | undefined, isNumberedOnly = false): Markup {
  const whole: Mark[] = [];
  const unpaired: Mark[] = [];
  // An argument is listed after those inside it, so the first case that holds an index is the innermost.
  const cases = parsed?.allArguments.flatMap((argument) => ('branches' in argument ? argument.branches : [])) ?? [];
  const stacks = new Map<unknown, Mark[]>();
  for (const { 1: closing, 2: name = '', 3: empty, index } of text.matchAll(TAG)) {
    const holdsIt = ({ start, end }: { start: number; end: number }): boolean => start <= index && index < end;
    if ((isNumberedOnly && !/^\d/.test(name)) || NEVER_CLOSED.test(name) || parsed?.quotes.some(holdsIt)) continue;
    const scope = cases.find(holdsIt);
    const open = stacks.get(scope) ?? [];
    stacks.set(scope, open);
    if (!closing) (empty ? whole : open).push({ name, index, kind: 'opening' });
    else {
      const depth = open.findLastIndex((mark) => mark.name === name);
      if (depth < 0) unpaired.push({ name, index, kind: 'closing' });
      else {
        const [opening, ...inside] = open.splice(depth);
        whole.push(opening!);
        unpaired.push(...inside);
      }
    }
  }
  return { whole, unpaired: [...unpaired, ...[...stacks.values()].flat()].sort((a, b) => a.index - b.index) };
}

/** `known` has the tags of all the source's messages. Without a tag of the source to go by, `<name>` is text. */
export function tagFaults(own: Markup, source: Markup, known: ReadonlySet<string>): Fault[] {
  const hasPlainTags = source.whole.length > 0 && !source.unpaired.length;
  const isTag = (name: string): boolean =>
    hasPlainTags || (known.has(name) && !source.unpaired.some((mark) => mark.name === name));
  const first = own.unpaired.find(({ name }) => isTag(name));
  if (!first) return [];
  const { name, index, kind } = first;
  const message = kind === 'opening' ? `Unclosed tag; add "</${name}>".` : `"</${name}>" closes no tag.`;
  return [{ code: 'unclosed-tag', index, message }];
}
