import type { Difference } from './pack-types.js';

export function isRecord(value: unknown): value is Difference {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Unchanged branches are shared with `base`, not copied. */
export function applyDifference(base: Difference, difference: Difference): Difference {
  const keys = Object.keys(difference);
  if (!keys.length) return base;
  const result: Record<string, unknown> = { ...base };
  for (const key of keys) {
    const inherited = base[key];
    const value = difference[key];
    if (value === null) Reflect.deleteProperty(result, key);
    else result[key] = isRecord(value) && isRecord(inherited) ? applyDifference(inherited, value) : value;
  }
  return result;
}
