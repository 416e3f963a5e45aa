import { missingImport } from '../core/errors.js';
import { findPack } from './registry.js';

/** For a pack that users import by its key. */
export function requirePack<T>(key: string, what: string): T {
  const pack = findPack<T>(key);
  if (pack === undefined) throw missingImport(what, key);
  return pack;
}
