// Puts the classes of `icu4ts/intl` where programs look for the host's.
import { hostIntl } from '../core/host-intl.js';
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

/**
 * Jest copies the host's `Intl` before any set-up file runs, and its fake timers put that copy in place, which would
 * quietly undo a polyfill. So there the copy gets our members too. Ours tell the time by `Date.now`, which is faked.
 */
function outlastFakeTimers(installed: readonly (readonly [name: string, member: unknown])[]): void {
  // Deno would ask for leave to read the environment.
  if ('Deno' in globalThis || !globalThis.process?.env?.JEST_WORKER_ID) return;
  let current = Intl;
  Object.defineProperty(globalThis, 'Intl', {
    configurable: true,
    get: () => current,
    set(next: typeof Intl) {
      const isCopyOfHost = !!next?.NumberFormat && next.NumberFormat === hostIntl().NumberFormat;
      if (isCopyOfHost) for (const [name, member] of installed) define(next, name, member);
      current = next;
    },
  });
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
  outlastFakeTimers(wanted);
  for (const [className, owner, methods] of LOCALE_METHODS) {
    const prototype: object | undefined = Reflect.get(globalThis, owner)?.prototype;
    if (!prototype || !wanted.some(([name]) => name === className)) continue;
    for (const [name, method] of Object.entries(methods)) define(prototype, name, method);
  }
}
