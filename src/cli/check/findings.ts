// What a check can report.
import { problemOf } from '../../core/errors.js';
import { IllegalArgumentError, PatternSyntaxError } from '../../server/index.js';

/** An error breaks the message; a warning is a likely slip. */
export const SEVERITIES = {
  syntax: 'error',
  'swallowed-placeholder': 'error',
  'missing-plural': 'error',
  'missing-rare-plural': 'warning',
  'missing-number': 'error',
  'unreachable-case': 'warning',
  'missing-argument': 'error',
  'extra-argument': 'error',
  'argument-type': 'error',
  'select-key': 'error',
  'unclosed-tag': 'error',
  'unknown-format': 'warning',
  'duplicate-key': 'error',
  'not-a-message': 'warning',
  'week-year-without-week': 'warning',
  'year-with-week': 'warning',
  'day-of-year-with-month': 'warning',
  'minutes-in-date': 'warning',
  'hour-without-period': 'warning',
  'month-in-time': 'warning',
  'fraction-without-second': 'warning',
  'second-as-fraction': 'warning',
  'day-as-weekday': 'warning',
  'hour-as-week-year': 'warning',
} as const;

export type FindingCode = keyof typeof SEVERITIES;

/** A finding in one message, at an index of its text. */
export interface Fault {
  readonly code: FindingCode;
  readonly index: number;
  readonly message: string;
}

export function syntaxFault(error: unknown, offset = 0): Fault {
  if (!(error instanceof IllegalArgumentError)) throw error;
  if (!(error instanceof PatternSyntaxError)) return { code: 'syntax', index: offset, message: error.message };
  // The finding has a position in the file, which replaces those in the message.
  const problem = problemOf(error).replace(/the (\w+) at index \d+/, 'an $1');
  return { code: 'syntax', index: offset + error.index, message: `${problem}.` };
}

export function codePointOf(char: string): string {
  return `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A finding at an index of a file's text. */
export interface KeyedFault extends Fault {
  readonly key: string;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Why a file cannot be checked, and if it is known, where. */
export class FileError extends Error {
  constructor(
    message: string,
    readonly position?: Position,
  ) {
    super(message);
  }
}

/** Gives the line and column of an index, both from 1. Columns count UTF-16 code units, as most editors do. */
export function positionFinder(text: string): (index: number) => Position {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  return (index) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= index) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: index - starts[low]! + 1 };
  };
}
