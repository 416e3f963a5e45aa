// Reads JSON, keeping what JSON.parse loses: where each value is, and keys that are repeated.
import { show } from '../../core/errors.js';
import { FileError, positionFinder } from './findings.js';

export interface JsonString {
  readonly type: 'string';
  /** The index of the opening quote. */
  readonly start: number;
  readonly value: string;
}

/** An array's keys are its indexes. */
export interface JsonContainer {
  readonly type: 'object' | 'array';
  readonly start: number;
  readonly members: readonly JsonMember[];
}

export interface JsonMember {
  readonly key: string;
  readonly start: number;
  readonly node: JsonNode;
}

export type JsonNode = JsonString | JsonContainer | { readonly type: 'literal'; readonly start: number; raw: string };

const MAX_DEPTH = 100;
const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** What people write that JSON forbids. */
const KNOWN_SLIPS: readonly [RegExp, string][] = [
  [/^$/, 'The file ends too early'],
  [/^(<{7}|={7}|>{7})/, 'A merge conflict is not resolved'],
  [/^(\/[/*]|#)/, 'JSON has no comments'],
  [/^```/, 'Remove the Markdown fence'],
  [/^['‘’“”„«»]/, 'JSON needs straight double quotes'],
];

export function codePointOf(char: string): string {
  return `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

class JsonReader {
  readonly #text: string;
  #index = 0;

  constructor(text: string) {
    this.#text = text;
  }

  document(): JsonNode {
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

  #value(depth: number): JsonNode {
    const char = this.#peek();
    if (char === '"') return this.#string();
    if (char === '{' || char === '[') return this.#container(char === '{' ? 'object' : 'array', depth + 1);
    return { type: 'literal', start: this.#index, raw: this.#read(LITERAL) || this.#expected('a value') };
  }

  #string(): JsonString {
    const start = this.#index++;
    do this.#read(PLAIN_TEXT);
    while (this.#read(ESCAPE));
    const char = this.#text[this.#index];
    if (char === '\\') this.#fail('Unknown escape; write \\\\ for a backslash, and an apostrophe without one');
    if (!char || '\r\n'.includes(char))
      this.#fail('A string is not closed on its line; write \\n for a line end', start);
    if (char !== '"') this.#fail(`A string holds the control character ${codePointOf(char)}; write it as an escape`);
    return { type: 'string', start, value: JSON.parse(this.#text.slice(start, ++this.#index)) as string };
  }

  #key(): string {
    const key = this.#peek() === '"' ? this.#string().value : this.#expected('a key in double quotes');
    return this.#accept(':') ? key : this.#expected('a colon');
  }

  #container(type: JsonContainer['type'], depth: number): JsonContainer {
    if (depth > MAX_DEPTH) this.#fail(`There are more than ${MAX_DEPTH} levels of nesting`);
    const close = type === 'object' ? '}' : ']';
    const members: JsonMember[] = [];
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

export function parseJson(text: string): JsonNode {
  if (!text.trim()) throw new FileError('The file is empty. A catalogue without messages is {}.');
  return new JsonReader(text).document();
}

/** The value that JSON.parse would give for a key. */
export function memberOf(node: JsonNode, key: string): JsonNode | undefined {
  return node.type === 'object' ? node.members.findLast((member) => member.key === key)?.node : undefined;
}

/** Where an index of a string's value is in the file, in which escapes take more room. */
export function indexInFile(text: string, { start }: JsonString, index: number): number {
  let at = start + 1;
  for (let i = 0; i < index; i++) {
    if (text[at] !== '\\') at++;
    else at += text[at + 1] === 'u' ? '\\u0000'.length : '\\n'.length;
  }
  return at;
}
