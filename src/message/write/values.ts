// The values that a caller gives for a message's arguments.
import { hasMethod, illegal } from '../../core/arguments.js';
import { show } from '../../core/errors.js';

export function describe(name: string): string {
  return `value for ${show(name)}`;
}

/** `undefined` where the argument is missing. */
export function valueOf(values: object, name: string): unknown {
  if (values instanceof Map) return values.get(values.has(name) ? name : Number(name));
  // In V8 this is quicker than `Object.hasOwn`.
  return Object.prototype.hasOwnProperty.call(values, name) ? (values as Record<string, unknown>)[name] : undefined;
}

/** A Date of any realm, or a Calendar. */
export function isDate(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Date]' || hasMethod(value, 'getTimeInMillis');
}

function isPlain(value: unknown): boolean {
  return Object(value) !== value && value !== undefined && typeof value !== 'symbol';
}

/** Refuses what would print as "[object Object]", "undefined" or source code. */
export function toText(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  if (isPlain(value)) return String(value);
  if (Array.isArray(value)) {
    if (value.every(isPlain)) return value.map(String).join();
  } else if (typeof value === 'object' && hasMethod(value, 'toString')) {
    const text: unknown = value!.toString();
    if (typeof text === 'string' && text !== Object.prototype.toString.call(value)) return text;
  }
  throw illegal(describe(name), value, 'a value that has a text; formatToChunks keeps other values as they are');
}
