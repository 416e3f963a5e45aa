// Gives a class the properties that ECMA-402 demands of a built-in constructor.
import { keepHostIntl } from '../../core/host-intl.js';
import { isObject } from './options.js';

type Constructor = new (...args: never[]) => object;

const FALLBACK = /* @__PURE__ */ Symbol('IntlLegacyConstructedSymbol');

function defineHidden(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: false, configurable: true });
}

/** Sets the name, which a minifier would change, and the length. `Public` is TypeScript's type for the constructor. */
export function defineClass<Public>(name: string, Class: Constructor, length = 0): Public {
  keepHostIntl();
  defineHidden(Class, 'name', name);
  defineHidden(Class, 'length', length);
  defineHidden(Class.prototype, Symbol.toStringTag, `Intl.${name}`);
  return Class as Public;
}

/**
 * As `defineClass`, for the two constructors that can be called without `new`.
 * https://tc39.es/ecma402/#sec-chainnumberformat
 */
export function defineCallableClass<Public>(
  name: string,
  Class: Constructor & { supportedLocalesOf: unknown },
): Public {
  function Callable(this: unknown, locales: never, options: never): object {
    const target: unknown = new.target;
    if (target && target !== Callable) return Reflect.construct(Class, [locales, options], target as Constructor);
    const instance = new Class(locales, options);
    if (target || !Object.prototype.isPrototypeOf.call(Class.prototype, this as object)) return instance;
    return Object.defineProperty(this as object, FALLBACK, { value: instance });
  }
  Object.defineProperty(Callable, 'prototype', { value: Class.prototype, writable: false });
  Object.defineProperty(Callable, 'supportedLocalesOf', Object.getOwnPropertyDescriptor(Class, 'supportedLocalesOf')!);
  Object.defineProperty(Class.prototype, 'constructor', { value: Callable });
  return defineClass(name, Callable as unknown as Constructor);
}

/**
 * For the `format` getter and `resolvedOptions` of those two, where `receiver` lacks the class's private fields: the
 * instance that a call without `new` attached to it. Anything else comes back, and fails at the first private field.
 */
export function unwrap<Instance extends object>(receiver: Instance, Class: Constructor): Instance {
  if (!isObject(receiver) || !Object.prototype.isPrototypeOf.call(Class.prototype, receiver)) return receiver;
  return (receiver as Record<symbol, Instance>)[FALLBACK]!;
}
