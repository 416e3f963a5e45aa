// The tokens of the message syntax.
import { checkString } from '../../core/arguments.js';
import { PatternSyntaxError } from '../../core/errors.js';
import { MAX_MESSAGE_LENGTH } from '../../core/limits.js';
import type { Quote } from './tree.js';

const IDENTIFIER = /[^\p{Pat_Syn}\p{Pat_WS}]*/uy;
const WHITE_SPACE = /\p{Pat_WS}/u;
const NUMERIC = /[-+.\de∞]*/iy;

// The loops below compare character codes, which is quicker than an expression for the short runs of a message.
const SPACE = 0x20;
const HASH = 0x23;
const APOSTROPHE = 0x27;
const COMMA = 0x2c;
const LESS_THAN = 0x3c;
const OPEN_BRACE = 0x7b;
const BAR = 0x7c;
const CLOSE_BRACE = 0x7d;
const DELETE = 0x7f;

/** Whether the code is that of an ASCII letter. */
export function isLetter(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a);
}

export class Scanner {
  readonly source: string;
  readonly quotes: Quote[] = [];
  index = 0;

  constructor(source: string) {
    this.source = checkString(source, 'message', MAX_MESSAGE_LENGTH);
  }

  get atEnd(): boolean {
    return this.index >= this.source.length;
  }

  fail(problem: string, index = this.index): never {
    throw new PatternSyntaxError(problem, this.source, index);
  }

  /** Moves past the character if it comes next. */
  accept(char: string): boolean {
    const isNext = this.source.charCodeAt(this.index) === char.charCodeAt(0);
    if (isNext) this.index++;
    return isNext;
  }

  /** Reads with a sticky expression that also matches nothing. */
  read(token: RegExp): string {
    token.lastIndex = this.index;
    token.test(this.source);
    return this.#takeUpTo(token.lastIndex);
  }

  #takeUpTo(end: number): string {
    const text = this.source.slice(this.index, end);
    this.index = end;
    return text;
  }

  identifier(): string {
    const { source } = this;
    let end = this.index;
    // Most are ASCII letters before a comma, a brace or a space.
    while (isLetter(source.charCodeAt(end))) end++;
    const next = source.charCodeAt(end);
    const isWhole = next === COMMA || next === CLOSE_BRACE || next === SPACE || next === OPEN_BRACE;
    return isWhole ? this.#takeUpTo(end) : this.read(IDENTIFIER);
  }

  /** Reads up to the next of `'{}#|<`. */
  text(): string {
    const { source } = this;
    let end = this.index;
    for (; end < source.length; end++) {
      const code = source.charCodeAt(end);
      if (code === OPEN_BRACE || code === CLOSE_BRACE || code === BAR) break;
      if (code === APOSTROPHE || code === HASH || code === LESS_THAN) break;
    }
    return this.#takeUpTo(end);
  }

  skipSpace(): void {
    for (; !this.atEnd; this.index++) {
      const code = this.source.charCodeAt(this.index);
      if (code === SPACE) continue;
      const isVisibleAscii = code > SPACE && code < DELETE;
      if (isVisibleAscii || !WHITE_SPACE.test(this.source[this.index]!)) return;
    }
  }

  number(allowsInfinity: boolean): number {
    const start = this.index;
    const text = this.read(NUMERIC);
    const value = text ? Number(allowsInfinity ? text.replace('∞', 'Infinity') : text) : NaN;
    return Number.isNaN(value) ? this.fail('Expected a number', start) : value;
  }

  /** Reads quoted text, from its opening apostrophe. */
  quoted(): string {
    const { source, index: start } = this;
    let close = source.indexOf("'", start + 1);
    while (close >= 0 && source[close + 1] === "'") close = source.indexOf("'", close + 2);
    const isClosed = close >= 0;
    this.index = isClosed ? close + 1 : source.length;
    this.quotes.push({ start, end: this.index, isClosed });
    return source.slice(start + 1, isClosed ? close : undefined).replaceAll("''", "'");
  }

  /** Reads the style of a simple argument, in which braces pair up and every apostrophe quotes. */
  style(): string {
    const { source, index: start } = this;
    for (let depth = 0; !this.atEnd; this.index++) {
      const char = source[this.index];
      if (char === '{') depth++;
      else if (char === '}') {
        if (depth === 0) break;
        depth--;
      } else if (char === "'") {
        const close = source.indexOf("'", this.index + 1);
        if (close < 0) this.fail("Unclosed quote in a style; write '' for an apostrophe");
        this.index = close;
      }
    }
    return source.slice(start, this.index);
  }
}
