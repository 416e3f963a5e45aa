// https://tc39.es/ecma402/#sec-abstract-operations
import { show } from '../../core/errors.js';
import type { OptionReader } from '../../core/option-reader.js';

export type Options = Readonly<Record<string, unknown>>;

const NO_OPTIONS: Options = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.create(null));

export function rangeError(what: string, value: unknown, expected: string): RangeError {
  return new RangeError(`Invalid ${what}: ${show(value)}. Expected ${expected}.`);
}

export function typeError(what: string, value: unknown, expected: string): TypeError {
  return new TypeError(`Invalid ${what}: ${show(value)}. Expected ${expected}.`);
}

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** ECMAScript's ToString, which unlike `String` refuses a symbol. */
export function toText(value: unknown): string {
  return typeof value === 'string' ? value : `${value as string}`;
}

/** ECMAScript's ToNumber, which unlike `Number` refuses a bigint. */
export function toNumber(value: unknown): number {
  return +(value as number);
}

/** GetOptionsObject, which the newer classes use. */
export function optionsObject(options: unknown): Options {
  if (options === undefined) return NO_OPTIONS;
  if (isObject(options)) return options as Options;
  throw typeError('options', options, 'an object');
}

/** CoerceOptionsToObject, which the older classes use. */
export function coercedOptions(options: unknown): Options {
  return optionsObject(options === undefined || options === null ? options : Object(options));
}

/** Converts values as GetOption and DefaultNumberOption do, and throws RangeError and TypeError. */
export const SPEC_READER: OptionReader = {
  choice<T extends string>(value: unknown, name: string, allowed: readonly T[]) {
    if (value === undefined) return value;
    const text = toText(value) as T;
    if (allowed.includes(text)) return text;
    throw rangeError(name, text, `one of ${allowed.join(', ')}`);
  },
  text: (value) => (value === undefined ? value : toText(value)),
  flag: (value) => (value === undefined ? value : !!value),
  integer(value, name, min, max) {
    if (value === undefined) return value;
    const number = toNumber(value);
    if (number >= min && number <= max) return Math.floor(number) + 0;
    throw rangeError(name, number, `a number from ${min} to ${max}`);
  },
  invalid: rangeError,
  conflict: typeError,
};

const MATCHERS = ['lookup', 'best fit'];

/** Both matchers give the same locale here, but the option must be read and checked. */
export function readLocaleMatcher(options: Options): void {
  SPEC_READER.choice(options.localeMatcher, 'localeMatcher', MATCHERS);
}

/** Reads an option that is the type of a `-u-` key, such as `calendar`. It need not be a known one. */
export function readKeywordType(value: unknown, name: string): string | undefined {
  const type = SPEC_READER.text(value, name);
  if (type === undefined || /^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/i.test(type)) return type;
  throw rangeError(name, type, 'words of 3 to 8 letters or digits, joined by hyphens');
}
