import { BoundedCache } from '../../core/cache.js';

const CACHED_FOR_EACH = 64;
/** For all owners and kinds together, since a full cache in each of many locales would take hundreds of megabytes. */
const CACHED_IN_ALL = 2048;
/** A compiled pattern near the limit of length takes megabytes, so a count alone would not bound the cache. */
const LONGEST_KEY = 200;

/** Gives what `make` gave before for the same owner, such as a locale, and the same key. */
export type FormatCache<Value> = (owner: object, key: unknown, make: () => Value) => Value;

/** By kind of format, and then by owner. */
let caches = /* @__PURE__ */ new WeakMap<object, WeakMap<object, BoundedCache<unknown, unknown>>>();
let count = 0;

export function formatCache<Value>(): FormatCache<Value> {
  const kind: FormatCache<Value> = (owner, key, make) => {
    const known = caches.get(kind)?.get(owner)?.get(key) as Value | undefined;
    if (known || (typeof key === 'string' && key.length > LONGEST_KEY)) return known ?? make();
    const made = make();
    if (++count % CACHED_IN_ALL === 0) caches = new WeakMap();
    const byOwner = caches.get(kind) ?? new WeakMap<object, BoundedCache<unknown, unknown>>();
    const cache = byOwner.get(owner) ?? new BoundedCache(CACHED_FOR_EACH);
    caches.set(kind, byOwner.set(owner, cache));
    return cache.set(key, made) as Value;
  };
  return kind;
}
