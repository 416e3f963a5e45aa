// What a check can report.

/** An error breaks the message; a warning is a likely slip. */
export const SEVERITIES = {
  syntax: 'error',
  'swallowed-placeholder': 'error',
  'missing-plural': 'error',
  'missing-rare-plural': 'warning',
  'unreachable-case': 'warning',
  'missing-argument': 'error',
  'extra-argument': 'error',
  'argument-type': 'error',
  'duplicate-key': 'error',
  'not-a-message': 'warning',
  'week-year-without-week': 'warning',
  'year-with-week': 'warning',
  'day-of-year-with-month': 'warning',
  'minutes-in-date': 'warning',
  'hour-without-period': 'warning',
} as const;

export type FindingCode = keyof typeof SEVERITIES;

/** A finding in one message, at an index of its text. */
export interface Fault {
  readonly code: FindingCode;
  readonly index: number;
  readonly message: string;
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
