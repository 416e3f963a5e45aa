import { IllegalArgumentError, show } from './errors.js';

/** The error for a `value` that cannot serve as `what`; `expected` says what can. */
export function illegal(what: string, value: unknown, expected: string): IllegalArgumentError {
  return new IllegalArgumentError(`Invalid ${what}: ${show(value)}. Expected ${expected}.`);
}

/**
 * Refuses a method that was taken off its object, as in `dates.map(format.format)`, or copied to a plain one. An
 * `instanceof` test would be stricter, but would add a fifth to the time of a quick call.
 */
export function checkThis(receiver: object | undefined): void {
  if (!receiver || receiver.constructor === Object) {
    throw new IllegalArgumentError('The method was called without its object. Write (x) => format.format(x).');
  }
}

export function checkString(value: unknown, what: string, maxLength = Infinity): string {
  if (typeof value !== 'string') throw illegal(what, value, 'a string');
  if (value.length > maxLength) throw illegal(what, value, `at most ${maxLength} characters`);
  return value;
}

export function checkBoolean(value: unknown, what: string): boolean {
  if (typeof value !== 'boolean') throw illegal(what, value, 'true or false');
  return value;
}

export function checkInteger(value: unknown, what: string, min: number, max: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  throw illegal(what, value, `an integer from ${min} to ${max}`);
}

/** Accepts one of an enum object's values, or of an array's items. */
export function checkOneOf<T>(value: unknown, allowed: Readonly<Record<string, T>> | readonly T[], what: string): T {
  const values: readonly T[] = Array.isArray(allowed) ? allowed : Object.values(allowed);
  if (values.includes(value as T)) return value as T;
  throw illegal(what, value, `one of ${values.join(', ')}`);
}

/** Looks up a user's text in a data table, where `constructor` and `__proto__` are ordinary words. */
export function own<T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

export function checkObject<T>(value: T, what: string): T & object {
  if (typeof value !== 'object' || !value || Array.isArray(value)) throw illegal(what, value, 'an object');
  return value;
}

export function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[name] === 'function';
}
