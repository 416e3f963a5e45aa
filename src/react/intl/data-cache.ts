import { BoundedCache } from '../../core/cache.js';
import { onChange } from '../../locale/data/registry.js';

/** A cache of formatters, emptied when an import brings data that could change them. */
export function dataCache<Value>(capacity: number): BoundedCache<string, Value> {
  const cache = new BoundedCache<string, Value>(capacity);
  onChange(() => cache.clear());
  return cache;
}
