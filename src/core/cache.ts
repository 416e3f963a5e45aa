/** A cache of bounded size. When full it forgets its oldest entry, so a hit costs one `Map` lookup and no upkeep. */
export class BoundedCache<K, V> {
  readonly #entries = new Map<K, V>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: K): V | undefined {
    return this.#entries.get(key);
  }

  /** Stores the value and returns it, for `cache.get(key) ?? cache.set(key, make())`. */
  set(key: K, value: V): V {
    const entries = this.#entries;
    if (entries.size >= this.#capacity) entries.delete(entries.keys().next().value as K);
    entries.set(key, value);
    return value;
  }

  clear(): void {
    this.#entries.clear();
  }
}

/** Remembers one result for each key object, for as long as the key lives. */
export function memoize<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = make(key)));
    return result;
  };
}
