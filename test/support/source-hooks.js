// Module hooks that lead `icu4ts` to the source, and compile each file of it once.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = new URL('../../src/', import.meta.url).href;
const DIST = new URL('../../dist/', import.meta.url).href;
const CACHE = join(import.meta.dirname, '../../node_modules/.cache/source');
const ENTRIES = new Map([
  ['icu4ts', 'server/index.ts'],
  ['icu4ts/intl', 'server/intl.ts'],
  ['icu4ts/intl/polyfill', 'server/polyfill.ts'],
  ['icu4ts/intl/polyfill-force', 'server/polyfill-force.ts'],
  ['icu4ts/lazy', 'server/lazy.ts'],
  ['icu4ts/react', 'server/react.ts'],
]);

function sourceUrl(specifier, parentURL) {
  if (ENTRIES.has(specifier)) return SOURCE + ENTRIES.get(specifier);
  const url = specifier.startsWith('.') && parentURL && new URL(specifier, parentURL).href;
  if (!url || !url.startsWith(SOURCE)) return undefined;
  // src/packs only declares what the data compiler writes.
  return url.startsWith(`${SOURCE}packs/`) ? url.replace(SOURCE, DIST) : url.replace(/\.js$/, '.ts');
}

export function resolve(specifier, context, next) {
  const url = sourceUrl(specifier, context.parentURL);
  return url ? { url, shortCircuit: true } : next(specifier, context);
}

async function compiled(file) {
  const text = readFileSync(file, 'utf8');
  const cached = join(CACHE, createHash('sha1').update(file).update(text).digest('hex'));
  if (existsSync(cached)) return readFileSync(cached, 'utf8');
  const { transform } = await import('esbuild');
  const { code } = await transform(text, { loader: 'ts', target: 'es2022', sourcefile: file, sourcemap: 'inline' });
  // Tests run side by side, so none may see half a file.
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${cached}.${process.pid}`, code);
  renameSync(`${cached}.${process.pid}`, cached);
  return code;
}

export async function load(url, context, next) {
  if (!url.startsWith(SOURCE) || !url.endsWith('.ts')) return next(url, context);
  return { format: 'module', source: await compiled(fileURLToPath(url)), shortCircuit: true };
}
