// Compiles the data into dist/data. With names of files in data/parts as arguments, it rewrites only their packs.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { OUTPUT, writePack } from './lib/module-writer.js';
import type { Pack } from './lib/pack.js';

const chosen = process.argv.slice(2);
const every = readdirSync(join(import.meta.dirname, 'parts')).map((file) => basename(file, '.ts'));

if (!chosen.length) rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT, { recursive: true });
writeFileSync(join(OUTPUT, 'empty.d.ts'), 'export {};\n');

const written = new Set<string>();
const needed = new Set<string>();
for (const name of chosen.length ? chosen : every) {
  const { default: compile } = (await import(`./parts/${name}.js`)) as { default: () => Pack[] };
  for (const pack of compile()) {
    if (written.has(pack.key)) throw new Error(`Two packs have the key ${pack.key}`);
    written.add(pack.key);
    for (const key of pack.needs ?? []) needed.add(key);
    writePack(pack);
  }
}

const absent = chosen.length ? [] : [...needed].filter((key) => !written.has(key));
if (absent.length) throw new Error(`Packs need others that no part wrote: ${absent.slice(0, 5).join(', ')}`);
