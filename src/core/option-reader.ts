// Options in the manner of ECMA-402 are read once, for `fromOptions` and for `icu4ts/intl`. A reader says how strictly.
import { checkBoolean, checkInteger, checkOneOf, checkString, illegal } from './arguments.js';

/** Each method takes an option's value and its name. `undefined` passes through, for the caller's default. */
export interface OptionReader {
  choice<T extends string>(value: unknown, name: string, allowed: readonly T[]): T | undefined;
  text(value: unknown, name: string): string | undefined;
  flag(value: unknown, name: string): boolean | undefined;
  integer(value: unknown, name: string, min: number, max: number): number | undefined;
  /** The error for a value that is not allowed: ECMA-402's RangeError. */
  invalid(name: string, value: unknown, expected: string): Error;
  /** The error for an option that is missing, or does not go with the others: ECMA-402's TypeError. */
  conflict(name: string, value: unknown, expected: string): Error;
}

/** Converts nothing, and throws IllegalArgumentError. */
export const STRICT_READER: OptionReader = {
  choice: (value, name, allowed) => (value === undefined ? value : checkOneOf(value, allowed, name)),
  text: (value, name) => (value === undefined ? value : checkString(value, name)),
  flag: (value, name) => (value === undefined ? value : checkBoolean(value, name)),
  integer: (value, name, min, max) => (value === undefined ? value : checkInteger(value, name, min, max)),
  invalid: illegal,
  conflict: illegal,
};
