import { BoundedCache } from '../../core/cache.js';

const CACHED_FOR_EACH = 64;
/** For all owners together, since a full cache in each of many locales would take hundreds of megabytes. */
const CACHED_IN_ALL = 2048;
/** A compiled pattern near the limit of length takes megabytes, so a count alone would not bound the cache. */
const LONGEST_KEY = 200;

/** Gives what `make` gave before for the same owner, such as a locale, and the same key. */
export type FormatCache<Value> = (owner: object, key: unknown, make: () => Value) => Value;

export function formatCache<Value>(): FormatCache<Value> {
  let caches = new WeakMap<object, BoundedCache<unknown, Value>>();
  let count = 0;
  return (owner, key, make) => {
    const known = caches.get(owner)?.get(key);
    if (known || (typeof key === 'string' && key.length > LONGEST_KEY)) return known ?? make();
    const made = make();
    if (++count % CACHED_IN_ALL === 0) caches = new WeakMap();
    if (!caches.has(owner)) caches.set(owner, new BoundedCache(CACHED_FOR_EACH));
    return caches.get(owner)!.set(key, made);
  };
}
