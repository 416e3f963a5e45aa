import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// Unset when a bundler has turned this module into CommonJS. Such a server imports its data, as a browser does.
const folder = import.meta.dirname as string | undefined;

/** Reads a pack out of its data module, which the compiler writes with the JSON alone on the last line but one. */
export function readPack(key: string): unknown {
  if (!folder || !/^[\w+-]+(\/[\w+-]+)*$/.test(key)) return undefined;
  let source: string;
  try {
    source = readFileSync(join(folder, '../data', `${key}.js`), 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  const end = source.lastIndexOf('\n)');
  return end < 0 ? undefined : JSON.parse(source.slice(source.lastIndexOf('\n', end - 1), end));
}
