// Puts the classes of `icu4ts/intl` where programs look for the host's.
import { DATE_METHODS } from './date-time-format/date-methods.js';
import * as members from './index.js';
import { BIGINT_METHODS, NUMBER_METHODS } from './number-format.js';

type Methods = Readonly<Record<string, unknown>>;

/** The methods that format through a class, by the name of that class and of the global whose prototype has them. */
const LOCALE_METHODS: readonly (readonly [className: string, owner: string, methods: Methods])[] = [
  ['DateTimeFormat', 'Date', DATE_METHODS],
  ['NumberFormat', 'Number', NUMBER_METHODS],
  ['NumberFormat', 'BigInt', BIGINT_METHODS],
];

function define(owner: object, name: string, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, enumerable: false, configurable: true });
}

/** Installs what the host lacks, or with `force` everything. */
export function installIntl(force: boolean): void {
  if (typeof Intl === 'undefined') {
    define(globalThis, 'Intl', Object.defineProperty({}, Symbol.toStringTag, { value: 'Intl', configurable: true }));
  }
  const wanted = Object.entries(members).filter(([name]) => force || !Reflect.get(Intl, name));
  for (const [name, member] of wanted) {
    // A minifier may have renamed it.
    define(Intl, name, Object.defineProperty(member, 'name', { value: name }));
  }
  for (const [className, owner, methods] of LOCALE_METHODS) {
    const prototype: object | undefined = Reflect.get(globalThis, owner)?.prototype;
    if (!prototype || !wanted.some(([name]) => name === className)) continue;
    for (const [name, method] of Object.entries(methods)) define(prototype, name, method);
  }
}
