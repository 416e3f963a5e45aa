// Fresh realms in which `Intl` is ours.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import vm from 'node:vm';
import { build } from 'esbuild';

const ROOT = join(import.meta.dirname, '../..');
const require = createRequire(import.meta.url);

/** The compressed data holds only strings, so all realms can share it. */
const sharedArchives = {
  name: 'shared-archives',
  setup({ onResolve }) {
    onResolve({ filter: /archives\.cjs$/ }, () => ({ path: join(ROOT, 'dist/packs/archives.cjs'), external: true }));
  },
};

async function prelude(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    // `sideEffects` in package.json names only built files.
    ignoreAnnotations: true,
    plugins: [sharedArchives],
    write: false,
  });
  return new vm.Script(`(function (require, process, Buffer) {${outputFiles[0].text}\n})`);
}

const temporal = await prelude("import { Temporal } from 'temporal-polyfill/full'; globalThis.Temporal = Temporal;");
const polyfill = await prelude("import './src/server/polyfill-force.ts';");

export function createRealm(withTemporal) {
  const context = vm.createContext();
  const global = vm.runInContext('globalThis', context);
  global.$262 = {
    global,
    createRealm: () => createRealm(withTemporal).$262,
    evalScript: (source) => vm.runInContext(source, context),
  };
  for (const script of withTemporal ? [temporal, polyfill] : [polyfill]) {
    script.runInContext(context)(require, process, Buffer);
  }
  return context;
}
