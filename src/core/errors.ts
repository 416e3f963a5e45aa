/** The stable identifier that each of the exported errors carries. */
export type ErrorCode = 'ILLEGAL_ARGUMENT' | 'PATTERN_SYNTAX' | 'PARSE' | 'MISSING_RESOURCE';

/**
 * An argument has the wrong type, is out of range, or names something that does not exist.
 *
 * @example
 * ```ts
 * TimeZone.getTimeZone('Europe/Berlim'); // throws IllegalArgumentError
 * ```
 */
export class IllegalArgumentError extends Error {
  override readonly name: string = 'IllegalArgumentError';
  readonly code: ErrorCode = 'ILLEGAL_ARGUMENT';
}

/**
 * A pattern, skeleton, rule or message is malformed.
 *
 * @example
 * ```ts
 * new SimpleDateFormat("h 'o clock", 'en'); // throws PatternSyntaxError
 * ```
 */
export class PatternSyntaxError extends IllegalArgumentError {
  override readonly name: string = 'PatternSyntaxError';
  override readonly code: ErrorCode = 'PATTERN_SYNTAX';
  /** Where the fault is, in UTF-16 code units from 0. */
  readonly index: number;
  /** The line of {@link index}, from 1. */
  readonly line: number;
  /** The column of {@link index}, from 1. */
  readonly column: number;

  constructor(problem: string, pattern: string, index: number) {
    const lines = pattern.slice(0, index).split(/\r\n?|\n/);
    const column = lines.at(-1)!.length + 1;
    const place = lines.length > 1 ? `line ${lines.length}, column ${column}` : `index ${index}`;
    super(`${problem} (at ${place} of ${excerpt(pattern, index)})`);
    this.index = index;
    this.line = lines.length;
    this.column = column;
  }
}

/**
 * A text does not match the format that was asked to read it.
 *
 * @example
 * ```ts
 * new SimpleDateFormat('yyyy-MM-dd', 'en').parse('2022-02-31'); // throws ParseError
 * ```
 */
export class ParseError extends Error {
  override readonly name: string = 'ParseError';
  readonly code: ErrorCode = 'PARSE';
  /** Where reading failed, in UTF-16 code units from 0. */
  readonly index: number;

  constructor(problem: string, text: string, index: number) {
    super(`${problem} (at index ${index} of ${excerpt(text, index)})`);
    this.index = index;
  }
}

/**
 * A bundle lacks data or code that the call needs. The message names the import to add.
 *
 * @example
 * ```ts
 * try {
 *   DateFormat.getDateInstance(DateFormat.LONG, 'fr');
 * } catch (error) {
 *   if (error instanceof MissingResourceError) await loadLocale('fr');
 * }
 * ```
 */
export class MissingResourceError extends Error {
  override readonly name: string = 'MissingResourceError';
  readonly code: ErrorCode = 'MISSING_RESOURCE';
}

/** The error for data that is not loaded; `entry` is the path below `icu4ts/` that brings it. */
export function missingImport(what: string, entry: string): MissingResourceError {
  return new MissingResourceError(`${what} is not loaded. Add: import 'icu4ts/${entry}'`);
}

/** The message without its place, for reporting the fault at its place in a larger text. */
export function problemOf(error: PatternSyntaxError): string {
  return error.message.replace(/ \(at (index|line) \d.*/s, '');
}

const EXCERPT_RADIUS = 40;

function excerpt(text: string, index: number): string {
  const start = Math.max(0, index - EXCERPT_RADIUS);
  const end = start + 2 * EXCERPT_RADIUS;
  return JSON.stringify((start ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : ''));
}

/** Shows any value in an error message, briefly and without running the value's own code. */
export function show(value: unknown): string {
  if (typeof value === 'string') return excerpt(value, 0);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'an array' : 'an object';
  if (typeof value === 'bigint' && BigInt.asIntN(256, value) !== value) return 'a huge bigint';
  return String(value).slice(0, 2 * EXCERPT_RADIUS);
}
