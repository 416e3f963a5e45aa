// Reads JSON, keeping what JSON.parse loses: where each value is, and keys that are repeated.
import { show } from '../../../core/errors.js';
import { codePointOf, FileError, positionFinder } from '../findings.js';
import { placed, readBackslash, type Spelling } from './places.js';
import { MAX_DEPTH, type Container, type Member, type TreeNode, type TreeString } from './tree.js';

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const SPELLING: Spelling = { escape: ESCAPE, read: readBackslash };

/** What people write that JSON forbids. */
const KNOWN_SLIPS: readonly [RegExp, string][] = [
  [/^$/, 'The file ends too early'],
  [/^(\/[/*]|#)/, 'JSON has no comments'],
  [/^```/, 'Remove the Markdown fence'],
  [/^['‘’“”„«»]/, 'JSON needs straight double quotes'],
];

class JsonReader {
  readonly #text: string;
  #index = 0;

  constructor(text: string) {
    this.#text = text;
  }

  document(): TreeNode {
    const node = this.#value(0);
    this.#read(SPACE);
    return this.#index < this.#text.length ? this.#expected('the end of the file') : node;
  }

  #fail(problem: string, index = this.#index): never {
    throw new FileError(`Invalid JSON. ${problem}.`, positionFinder(this.#text)(index));
  }

  #expected(what: string): never {
    const rest = this.#text.slice(this.#index, this.#index + 8);
    const [char = ''] = rest;
    const slip = KNOWN_SLIPS.find(([start]) => start.test(rest))?.[1];
    if (slip) this.#fail(`${slip}; expected ${what}`);
    this.#fail(`Expected ${what}, but found ${/[\p{C}\p{Z}]/u.test(char) ? codePointOf(char) : show(char)}`);
  }

  #read(token: RegExp): string {
    token.lastIndex = this.#index;
    const text = token.exec(this.#text)?.[0] ?? '';
    this.#index += text.length;
    return text;
  }

  #peek(): string | undefined {
    this.#read(SPACE);
    return this.#text[this.#index];
  }

  #accept(char: string): boolean {
    const isNext = this.#peek() === char;
    if (isNext) this.#index++;
    return isNext;
  }

  #value(depth: number): TreeNode {
    const char = this.#peek();
    if (char === '"') return this.#string();
    if (char === '{' || char === '[') return this.#container(char === '{' ? 'object' : 'array', depth + 1);
    return { type: 'literal', start: this.#index, raw: this.#read(LITERAL) || this.#expected('a value') };
  }

  #string(): TreeString {
    const start = this.#index++;
    do this.#read(PLAIN_TEXT);
    while (this.#read(ESCAPE));
    const char = this.#text[this.#index];
    if (char === '\\') this.#fail('Unknown escape; write \\\\ for a backslash, and an apostrophe without one');
    if (!char || '\r\n'.includes(char))
      this.#fail('A string is not closed on its line; write \\n for a line end', start);
    if (char !== '"') this.#fail(`A string holds the control character ${codePointOf(char)}; write it as an escape`);
    const value = JSON.parse(this.#text.slice(start, ++this.#index)) as string;
    return { type: 'string', ...placed(this.#text, start + 1, this.#index - 1, value, SPELLING), start };
  }

  #key(): string {
    const key = this.#peek() === '"' ? this.#string().value : this.#expected('a key in double quotes');
    return this.#accept(':') ? key : this.#expected('a colon');
  }

  #container(type: Container['type'], depth: number): Container {
    if (depth > MAX_DEPTH) this.#fail(`There are more than ${MAX_DEPTH} levels of nesting`);
    const close = type === 'object' ? '}' : ']';
    const members: Member[] = [];
    const start = this.#index++;
    while (!this.#accept(close)) {
      if (members.length) {
        if (!this.#accept(',')) this.#expected(`a comma or ${close}`);
        const comma = this.#index - 1;
        if (this.#peek() === close) this.#fail(`Remove the comma before ${close}`, comma);
      }
      members.push({
        start: this.#index,
        key: type === 'object' ? this.#key() : `${members.length}`,
        node: this.#value(depth),
      });
    }
    return { type, start, members };
  }
}

export function parseJson(text: string): TreeNode {
  return new JsonReader(text).document();
}
