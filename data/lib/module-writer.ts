import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Pack } from './pack.js';

export const OUTPUT = join(import.meta.dirname, '../../dist/data');

/** The import specifier by which the pack `from` reaches the path `to`, both relative to dist/data. */
export function specifier(from: string, to: string): string {
  const path = posix.relative(posix.join('/data', from, '..'), posix.join('/data', to));
  return JSON.stringify(`${path.startsWith('.') ? '' : './'}${path}.js`);
}

// One file serves both ways of loading: a bundler runs it, and src/locale/node-loader.ts cuts the JSON line out of it.
function moduleText({ key, data, needs = [], engines = [], code = '' }: Pack): string {
  const paths = new Set([...engines.map((engine) => `../engines/${engine}`), ...needs]);
  const imports = [...paths].map((path) => `import ${specifier(key, path)};\n`).join('');
  if (data === undefined) return imports + code;
  const registry = `import { register } from ${specifier(key, '../locale/registry')};\n`;
  return `${imports}${registry}register("${key}",\n${JSON.stringify(data)}\n);\n`;
}

const madeFolders = new Set<string>();

export function writePack(pack: Pack): void {
  const file = join(OUTPUT, `${pack.key}.js`);
  if (!madeFolders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
  madeFolders.add(dirname(file));
  writeFileSync(file, moduleText(pack));
}
