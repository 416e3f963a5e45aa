// The tokens of the message syntax.
import { checkString } from '../core/arguments.js';
import { PatternSyntaxError } from '../core/errors.js';
import { MAX_MESSAGE_LENGTH } from '../core/limits.js';
import type { Quote } from './tree.js';

const IDENTIFIER = /[^\p{Pat_Syn}\p{Pat_WS}]*/uy;
const WHITE_SPACE = /\p{Pat_WS}/u;
const NUMERIC = /[-+.\de∞]*/iy;

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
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
    return this.source.slice(this.index, (this.index = token.lastIndex));
  }

  identifier(): string {
    const { source, index: start } = this;
    let end = start;
    // Most are ASCII letters before a comma, a brace or a space, which a loop finds sooner than an expression does.
    while (isLetter(source.charCodeAt(end))) end++;
    const next = source.charCodeAt(end);
    const isWhole = next === 44 || next === 125 || next === 32 || next === 123;
    return isWhole ? source.slice(start, (this.index = end)) : this.read(IDENTIFIER);
  }

  /** Reads up to the next of `'{}#|<`. */
  text(): string {
    const { source, index: start } = this;
    let end = start;
    for (; end < source.length; end++) {
      const code = source.charCodeAt(end);
      if ((code >= 123 && code <= 125) || code === 39 || code === 35 || code === 60) break;
    }
    return source.slice(start, (this.index = end));
  }

  skipSpace(): void {
    for (; !this.atEnd; this.index++) {
      const code = this.source.charCodeAt(this.index);
      if (code !== 32 && ((code > 32 && code < 127) || !WHITE_SPACE.test(this.source[this.index]!))) return;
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
      else if (char === '}' && !depth--) break;
      else if (char === "'") {
        const close = source.indexOf("'", this.index + 1);
        if (close < 0) this.fail("Unclosed quote in a style; write '' for an apostrophe");
        this.index = close;
      }
    }
    return source.slice(start, this.index);
  }
}
