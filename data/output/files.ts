import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';

export const PROJECT = join(import.meta.dirname, '../..');
export const DIST = join(PROJECT, 'dist');

const madeFolders = new Set<string>();

/** `path` is below dist. */
export function writeOutput(path: string, text: string): void {
  const file = join(DIST, path);
  if (!madeFolders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
  madeFolders.add(dirname(file));
  writeFileSync(file, text);
}

/** The quoted specifier by which one module reaches another. Both paths are below dist, without `.js`. */
export function specifier(from: string, to: string): string {
  const path = posix.relative(posix.join('/', from, '..'), posix.join('/', to));
  return JSON.stringify(`${path.startsWith('.') ? '' : './'}${path}.js`);
}
