import { IllegalArgumentError } from '../../core/errors.js';

/** The error to throw for one that the core threw: what that refuses is a RangeError in ECMA-402. */
export function inSpecTerms(error: unknown): unknown {
  return error instanceof IllegalArgumentError ? new RangeError(error.message) : error;
}
