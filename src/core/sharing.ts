// What keeps the instances and constants that all callers share as they were made.
import { IllegalArgumentError } from './errors.js';

/** The first argument of a private constructor, since `private` means nothing to a caller in plain JavaScript. */
export const FACTORY: unique symbol = /* @__PURE__ */ Symbol();

export function noConstructor(factory: string): IllegalArgumentError {
  return new IllegalArgumentError(`This class has no public constructor. Call ${factory}().`);
}

/**
 * The key of a getter by which the library's own modules read an object's private state. (A `static {}` block could hand
 * out the same access, but React Native's Babel preset refuses those.)
 */
export const INTERNALS: unique symbol = /* @__PURE__ */ Symbol();

/** Makes a class's static fields read-only. Static methods stay open, for test spies. */
export function lockConstants(owner: object): void {
  for (const name of Object.keys(owner)) Object.defineProperty(owner, name, { writable: false, configurable: false });
}
