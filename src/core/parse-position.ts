import { checkInteger } from './arguments.js';

/**
 * A cursor for reading part of a text. `parse(text, position)` starts at the index and moves it past what was read; on
 * failure it returns `null`, leaves the index alone and sets the error index. Unlike the formatters, it is mutable.
 *
 * @example
 * ```ts
 * const position = new ParsePosition(4);
 * new SimpleDateFormat('yyyy-MM-dd', 'en').parse('due 2024-07-14, or later', position);
 * position.getIndex(); // 14
 * ```
 */
export class ParsePosition {
  #index = 0;
  #errorIndex = -1;

  constructor(index = 0) {
    this.setIndex(index);
  }

  getIndex(): number {
    return this.#index;
  }

  setIndex(index: number): void {
    this.#index = checkInteger(index, 'index', 0, Number.MAX_SAFE_INTEGER);
  }

  /** Where the last failure was, or -1. */
  getErrorIndex(): number {
    return this.#errorIndex;
  }

  setErrorIndex(index: number): void {
    this.#errorIndex = checkInteger(index, 'error index', -1, Number.MAX_SAFE_INTEGER);
  }
}
