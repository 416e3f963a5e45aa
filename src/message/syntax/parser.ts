// Parses ICU's message syntax. https://unicode-org.github.io/icu/userguide/format_parse/messages/
import { illegal } from '../../core/arguments.js';
import { show } from '../../core/errors.js';
import { MAX_MESSAGE_DEPTH } from '../../core/limits.js';
import { isLetter, Scanner } from './scanner.js';
import {
  BRANCHING_TYPES,
  STYLED_TYPES,
  type Argument,
  type Branch,
  type Branches,
  type BranchingType,
  type MessageNode,
  type ParsedMessage,
  type Syntax,
  type Tag,
} from './tree.js';

export const ICU_SYNTAX: Syntax = { apostropheMode: 'double-optional', hasTags: false };

const MAX_ARGUMENT_NUMBER = 32767;
const TYPES = /* @__PURE__ */ [STYLED_TYPES, BRANCHING_TYPES].flat();
const TAG_NAME = /(?:[a-zA-Z][-.·\p{IDC}]*|\d+)?/uy;
const NUMBERED_TAG = /<(\d+)\s*(\/?)>/y;

class Parser extends Scanner {
  readonly allArguments: Argument[] = [];
  readonly #syntax: Syntax;
  #depth: number;
  /** Where the last closing tag of each number is. */
  #closings: Map<string, number> | undefined;

  constructor(source: string, syntax: Syntax, depth: number) {
    super(source);
    this.#syntax = syntax;
    this.#depth = depth;
  }

  /** Reads a message: the whole pattern, a case of an argument of the type `parent`, or the content of a tag. */
  message(parent?: BranchingType, isInTag?: boolean): MessageNode[] {
    if (this.#depth++ > MAX_MESSAGE_DEPTH) {
      throw illegal('message', this.source, `at most ${MAX_MESSAGE_DEPTH} levels of nesting`);
    }
    const { source } = this;
    const { hasTags } = this.#syntax;
    const special = specialCharacter(parent);
    const nodes: MessageNode[] = [];
    let text = '';
    for (;;) {
      text += this.text();
      if (this.atEnd) break;
      const start = this.index;
      const char = source[start]!;
      let node: MessageNode | undefined;
      if (char === '{') node = this.#argument();
      else if ((char === '}' && parent) || (char === '|' && char === special)) break;
      else if (char === special) node = { type: '#', start, end: ++this.index };
      else if (char === "'") text += this.#apostrophe(special);
      else if (char === '<' && hasTags && source[start + 1] === '/') {
        if (isInTag) break;
        this.fail("Closing tag without an opening one; write '<' for the character");
      } else if (char === '<' && hasTags && this.#startsTag()) node = this.#tag(parent);
      else text += source[this.index++];
      if (!node) continue;
      if (text) nodes.push(text);
      nodes.push(node);
      text = '';
    }
    if (text) nodes.push(text);
    this.#depth--;
    return nodes;
  }

  /** Reads up to the brace that closes the argument at `start`, or up to the end. */
  branches(type: BranchingType, start: number): Branches {
    if (type === 'choice') return { offset: 0, branches: this.#choices() };
    const branches: Branch[] = [];
    let offset: number | undefined;
    for (this.skipSpace(); !this.atEnd && this.source[this.index] !== '}'; this.skipSpace()) {
      const selectorStart = this.index;
      const isExact = type !== 'select' && this.accept('=');
      const value = isExact ? this.number(false) : NaN;
      const selector = isExact ? '=' : this.identifier() || this.fail(`Expected a keyword of the ${type}, or }`);
      if (selector === 'offset' && type !== 'select' && this.accept(':')) {
        if (branches.length || offset !== undefined) this.fail('"offset:" must come first', selectorStart);
        this.skipSpace();
        offset = this.number(false);
        continue;
      }
      this.skipSpace();
      if (!this.accept('{')) this.fail(`Expected { after ${show(this.source.slice(selectorStart, this.index).trim())}`);
      const branch = this.#branch(type, selector, value, selectorStart);
      this.#close(branch.start - 1);
      branches.push(branch);
    }
    if (!branches.some(({ selector }) => selector === 'other')) {
      this.fail(`The ${type} has no "other" case; add other {…}`, start);
    }
    return { offset: offset ?? 0, branches };
  }

  #choices(): Branch[] {
    const branches: Branch[] = [];
    do {
      this.skipSpace();
      const selectorStart = this.index;
      const limit = this.number(true);
      this.skipSpace();
      const selector = this.read(/[#<≤]?/y) || this.fail('Expected #, < or ≤ after the limit');
      branches.push(this.#branch('choice', selector, limit, selectorStart));
    } while (this.accept('|'));
    return branches;
  }

  #branch(type: BranchingType, selector: string, value: number, selectorStart: number): Branch {
    const start = this.index;
    const nodes = this.message(type);
    return { selector, value, selectorStart, start, nodes, end: this.index };
  }

  #apostrophe(special: string): string {
    const next = this.source[this.index + 1];
    const { apostropheMode, hasTags } = this.#syntax;
    if (next === "'") this.index++;
    else if (next && (apostropheMode === 'double-required' || `{}${special}${hasTags ? '<>' : ''}`.includes(next))) {
      return this.quoted();
    }
    this.index++;
    return "'";
  }

  /** Moves past the brace that closes the one at `start`, and returns the new index. */
  #close(start: number): number {
    if (this.accept('}')) return this.index;
    if (!this.atEnd) this.fail('Expected , or }');
    const quote = this.quotes.at(-1);
    const mend = quote?.isClosed === false ? `the apostrophe at index ${quote.start} quotes the rest` : 'add }';
    return this.fail(`Unclosed brace; ${mend}`, start);
  }

  /** Reads a word with the space around it. */
  #word(start: number, problemOf: (word: string) => string | undefined): string {
    this.skipSpace();
    if (this.atEnd) this.#close(start);
    const word = this.identifier();
    const problem = problemOf(word);
    if (problem) this.fail(problem, this.index - word.length);
    this.skipSpace();
    return word;
  }

  #argument(): Argument {
    const start = this.index++;
    const name = this.#word(start, nameProblem);
    const type = this.accept(',') ? (this.#word(start, typeProblem).toLowerCase() as Argument['type']) : 'plain';
    const hasStyle = this.accept(',');
    let node: Argument;
    if (isBranching(type)) {
      if (!hasStyle) this.fail(`Expected a comma and the cases of the ${type}`);
      const { offset, branches } = this.branches(type, start);
      node = { type, name, offset, branches, start, end: this.#close(start) };
    } else node = { type, name, style: hasStyle ? this.style() : '', start, end: this.#close(start) };
    this.allArguments.push(node);
    return node;
  }

  /** A number names a tag only in `<0/>` or where `</0>` follows, so that "<3" stays text. */
  #startsTag(): boolean {
    const { source, index } = this;
    if (isLetter(source.charCodeAt(index + 1))) return true;
    NUMBERED_TAG.lastIndex = index;
    const [, name, slash] = NUMBERED_TAG.exec(source) ?? [];
    if (!name) return false;
    this.#closings ??= new Map(Array.from(source.matchAll(/<\/(\d+)\s*>/g), (match) => [match[1]!, match.index]));
    return !!slash || this.#closings.get(name)! > index;
  }

  #tag(parent: BranchingType | undefined): Tag {
    const start = this.index++;
    const name = this.read(TAG_NAME);
    this.skipSpace();
    const isEmpty = this.accept('/');
    if (!this.accept('>')) this.fail("Expected > or />, since tags have no attributes; write '<' for the character");
    const nodes = isEmpty ? undefined : this.message(parent, true);
    if (nodes) {
      const isClosed = this.accept('<') && this.accept('/') && this.read(TAG_NAME) === name;
      this.skipSpace();
      if (!isClosed || !this.accept('>')) this.fail(`Unclosed tag; add ${show(`</${name}>`)}`, start);
    }
    return { type: 'tag', name, nodes, start, end: this.index };
  }
}

/** The character that is syntax only inside this type of argument. `{`, which always is, stands for none. */
function specialCharacter(parent: BranchingType | undefined): string {
  if (parent === 'choice') return '|';
  return parent === 'plural' || parent === 'selectordinal' ? '#' : '{';
}

function isBranching(type: string): type is BranchingType {
  return BRANCHING_TYPES.includes(type as BranchingType);
}

function nameProblem(name: string): string | undefined {
  if (!name) return "Expected an argument name; write '{' for the character";
  const isBadNumber = name[0]! <= '9' && /^\d+$/.test(name) && (/^0./.test(name) || Number(name) > MAX_ARGUMENT_NUMBER);
  return isBadNumber ? `Expected an argument number up to ${MAX_ARGUMENT_NUMBER}, without a leading zero` : undefined;
}

function typeProblem(type: string): string | undefined {
  if ((TYPES as string[]).includes(type.toLowerCase())) return undefined;
  return `Unknown argument type ${show(type)}; use one of ${TYPES.join(', ')}`;
}

/** Checks the syntax, except for that of number and date styles. `depth` is the nesting around the pattern. */
export function parseMessage(pattern: string, syntax = ICU_SYNTAX, depth = 0): ParsedMessage {
  const parser = new Parser(pattern, syntax, depth);
  return { nodes: parser.message(), allArguments: parser.allArguments, quotes: parser.quotes };
}

/** Parses the cases of a plural, select or choice that stands alone. */
export function parseBranches(pattern: string, type: BranchingType): Branches {
  const parser = new Parser(pattern, ICU_SYNTAX, 1);
  const branches = parser.branches(type, 0);
  return parser.atEnd ? branches : parser.fail("Closing brace without an opening one; write '}' for the character");
}
