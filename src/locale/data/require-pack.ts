import { missingImport } from '../../core/errors.js';
import { findPack } from './registry.js';

/** `entry` is the path below `icu4ts/` that brings the pack. */
export function requirePack<T>(key: string, what: string, entry = key): T {
  const pack = findPack<T>(key);
  if (pack === undefined) throw missingImport(what, entry);
  return pack;
}
