// Compiles the data: dist/data holds the modules that users import, and dist/packs what only the package does.
import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Pack } from './lib/pack.js';
import { writeArchives } from './output/archives.js';
import { DIST, writeOutput } from './output/files.js';
import { writeLanguageIndex } from './output/language-index.js';
import { localeModules, writeLocaleLoaders } from './output/locale-modules.js';
import { writeModules } from './output/modules.js';
import { otherModules } from './output/other-modules.js';
import { writePolyfillModule } from './output/polyfill-module.js';

const packs = new Map<string, Pack>();
for (const file of readdirSync(join(import.meta.dirname, 'parts')).sort()) {
  const { default: compile } = (await import(`./parts/${basename(file, '.ts')}.js`)) as { default: () => Pack[] };
  for (const pack of compile()) {
    if (packs.has(pack.key)) throw new Error(`Two packs have the key ${pack.key}`);
    packs.set(pack.key, pack);
  }
}

for (const folder of ['data', 'packs']) rmSync(join(DIST, folder), { recursive: true, force: true });
writeLanguageIndex();
writeArchives(packs.values());
writeModules(packs, [...localeModules(), ...otherModules([...packs.keys()])]);
writeLocaleLoaders();
writePolyfillModule(packs);
// What an import of data leads to on a server, and its types everywhere.
writeOutput('packs/nothing.cjs', '');
writeOutput('packs/nothing.d.cts', 'export {};\n');
