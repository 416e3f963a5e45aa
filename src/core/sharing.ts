// What keeps the instances and constants that all callers share as they were made.
import { IllegalArgumentError } from './errors.js';

/** The first argument of a private constructor, since `private` means nothing to a caller in plain JavaScript. */
export const FACTORY: unique symbol = /* @__PURE__ */ Symbol();

export function noConstructor(factory: string): IllegalArgumentError {
  return new IllegalArgumentError(`This class has no public constructor. Call ${factory}().`);
}

/**
 * Goes before a long list of static fields. V8 copies a class's whole shape for each one that it adds, unless a deleted
 * property has turned the class into a table, as `lockConstants` would anyway. This saves a tenth of Node's start-up.
 */
export function expectConstants(owner: object): void {
  Object.assign(owner, { first: 0, second: 0 });
  for (const name of Object.keys(owner)) Reflect.deleteProperty(owner, name);
}

/** Makes the static fields defined so far read-only. Static methods stay open, for test spies. */
export function lockConstants(owner: object): void {
  for (const name of Object.keys(owner)) Object.defineProperty(owner, name, { writable: false, configurable: false });
}
