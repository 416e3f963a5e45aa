// What every command is made of.
import { IllegalArgumentError, MissingResourceError, ParseError } from '../server/index.js';
import type { OptionName, Options } from './options.js';

export interface Outcome {
  /** For standard output, and already safe for a terminal. */
  readonly output?: string;
  /** For standard error, one line each. */
  readonly errors?: readonly string[];
  readonly exitCode?: 0 | 1 | 2;
}

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** As the help shows them: `[NAME]` may be left out, and `NAME...` repeated. */
  readonly operands: readonly string[];
  readonly details: string;
  /** Each option that it takes, with its line of help. */
  readonly options: Readonly<Partial<Record<OptionName, string>>>;
  /** What follows the command's name. */
  readonly examples: readonly string[];
  run(operands: readonly string[], options: Options): Outcome;
}

export class UsageError extends Error {}

/** Whether the input is at fault, and the message says how. */
export function isUserError(error: unknown): error is Error {
  return [UsageError, IllegalArgumentError, ParseError, MissingResourceError].some((type) => error instanceof type);
}
