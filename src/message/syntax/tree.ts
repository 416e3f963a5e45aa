// A parsed message. Offsets count UTF-16 code units in the pattern, and each `end` is past the last one.

/**
 * When an apostrophe starts quoted text. With `'double-optional'`, ICU's default, it does so only before a character
 * that would be syntax. With `'double-required'`, as in `java.text.MessageFormat`, it always does.
 */
export type ApostropheMode = 'double-optional' | 'double-required';

export interface Syntax {
  readonly apostropheMode: ApostropheMode;
  readonly hasTags: boolean;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** From the opening apostrophe to the closing one, or to the end of the pattern. */
export interface Quote extends Span {
  readonly isClosed: boolean;
}

export const STYLED_TYPES = ['number', 'date', 'time', 'spellout', 'ordinal', 'duration'] as const;
export const BRANCHING_TYPES = ['plural', 'select', 'selectordinal', 'choice'] as const;
export type BranchingType = (typeof BRANCHING_TYPES)[number];

/** `{name}`, whose type is `plain`, or `{name, type}` or `{name, type, style}`. */
export interface SimpleArgument extends Span {
  readonly type: 'plain' | (typeof STYLED_TYPES)[number];
  readonly name: string;
  /** As it is written, with its spaces and apostrophes. It ends at the closing brace. */
  readonly style: string;
}

/** The span is that of the sub-message, without its braces. */
export interface Branch extends Span {
  /** A keyword, `=` for an exact value, or in a choice `#`, `≤` or `<`. */
  readonly selector: string;
  /** The exact value or the limit; NaN for a keyword. */
  readonly value: number;
  readonly selectorStart: number;
  readonly nodes: readonly MessageNode[];
}

export interface Branches {
  readonly offset: number;
  readonly branches: readonly Branch[];
}

export interface BranchingArgument extends Span, Branches {
  readonly type: BranchingType;
  readonly name: string;
}

export interface Tag extends Span {
  readonly type: 'tag';
  readonly name: string;
  /** `undefined` for `<br/>`. */
  readonly nodes: readonly MessageNode[] | undefined;
}

export interface NumberSign extends Span {
  readonly type: '#';
}

export type Argument = SimpleArgument | BranchingArgument;

/** A string is text, with its quoting already undone. */
export type MessageNode = string | Argument | Tag | NumberSign;

export interface ParsedMessage {
  readonly nodes: readonly MessageNode[];
  /** Every argument, at any depth. */
  readonly allArguments: readonly Argument[];
  readonly quotes: readonly Quote[];
}

export function isNumbered({ name }: Argument): boolean {
  return /^\d+$/.test(name);
}

/** The nodes of one level, to which the content of a tag belongs, since to ICU a tag is just text. */
export function levelNodes(nodes: readonly MessageNode[], found: (Argument | NumberSign)[] = []): typeof found {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    if (node.type === 'tag') levelNodes(node.nodes ?? [], found);
    else found.push(node);
  }
  return found;
}

export function topArguments({ nodes }: ParsedMessage): Argument[] {
  return levelNodes(nodes) as Argument[];
}
