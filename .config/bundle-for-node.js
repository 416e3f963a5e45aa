// Writes dist/node from the compiled modules. Node takes ten times as long to load the modules one by one as to load
// them in one file, while bundlers shake the separate modules better, so the package has both.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';

const DIST = join(import.meta.dirname, '../dist');
const OUTPUT = join(DIST, 'node');
/** The data modules and `icu4ts/lazy` reach these too, so there must be one copy of each. */
const SHARED = ['locale/registry.js', 'core/errors.js'].map((file) => join(DIST, file));
const LIBRARY_IMPORT = /(from|^import) '\.\.\/([^']+)'/gm;

const isPackage = (id) => !/^[./\0]/.test(id);
const write = (file, text) => writeFileSync(join(OUTPUT, file), text);

/** Short ASCII source compiles fastest. */
function compact(code) {
  // Without its module syntax it is a script, whose classes and functions keep their names for stack traces.
  const moduleLine = /^(?:#!|import |export [{*]).*\n?/gm;
  const script = code.replace(moduleLine, '').replaceAll('import.meta', 'IMPORT_META');
  const short = transformSync(script, { minify: true, lineLimit: 160 }).code.replaceAll('IMPORT_META', 'import.meta');
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return [...(code.match(moduleLine) ?? []), short.replace(/[\u0080-\uffff]/g, escape)].join('\n');
}

async function bundle(input, sources, options, external) {
  const build = await rollup({
    input,
    external,
    treeshake: false,
    onwarn(warning) {
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(warning.message);
    },
    plugins: [
      {
        resolveId: (id) => (id in sources ? id : null),
        load: (id) => sources[id],
        resolveImportMeta: (property, { format }) => (format === 'cjs' && property === 'dirname' ? '__dirname' : null),
        renderChunk: compact,
      },
    ],
  });
  await build.write({ dir: OUTPUT, ...options });
}

/** The React modules stay apart, since "use client" marks whole files. They take the library from the one file. */
function copyReactModules() {
  const needed = new Set(['node.js']);
  for (const file of readdirSync(join(DIST, 'react')).filter((name) => name.endsWith('.js'))) {
    const source = readFileSync(join(DIST, 'react', file), 'utf8');
    for (const [, , path] of source.matchAll(LIBRARY_IMPORT)) needed.add(path);
    write(`react/${file}`, source.replace(LIBRARY_IMPORT, "$1 '../library.js'"));
  }
  return [...needed];
}

async function writeModules() {
  const library = copyReactModules().map((path) => `export * from ${JSON.stringify(join(DIST, path))};`);
  const paths = (id) => (isPackage(id) ? id : relative(OUTPUT, id).replaceAll('\\', '/'));
  const external = (id, _, isResolved) => (isResolved ? SHARED.includes(id) : id.startsWith('node:'));
  await bundle({ library: 'library' }, { library: library.join('\n') }, { paths }, external);
  await bundle({ cli: join(DIST, 'cli/main.js') }, {}, { paths }, external);
  chmodSync(join(OUTPUT, 'cli.js'), 0o755);
  const names = Object.keys(await import('../dist/index.js'));
  // Named here too, the shared files are read while the library is, not after it.
  const early = SHARED.map((file) => `import '${paths(file)}';\n`).join('');
  write('index.js', `${early}export { ${names.join(', ')} } from './library.js';\n`);
}

/** For Jest and other hosts whose `require` cannot load ES modules. There, all data is read from disk. */
async function writeCommonJs() {
  const input = { index: join(DIST, 'node.js'), react: join(DIST, 'react/node.js') };
  const options = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'library.cjs' };
  await bundle(input, {}, options, (id, _, isResolved) => !isResolved && /^(node:|react$)/.test(id));
  write('data.cjs', '');
  write(
    'lazy.cjs',
    "exports.loadLocale = async (locale) => require('./index.cjs').DateFormat.getInstance(locale).getLocale().toLanguageTag();\n",
  );
  for (const [name, path] of Object.entries({ index: 'index', lazy: 'lazy', react: 'react/index' })) {
    write(`${name}.d.cts`, `export * from '../${path}.js';\n`);
  }
  write('data.d.cts', 'export {};\n');
}

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(join(OUTPUT, 'react'), { recursive: true });
await writeModules();
await writeCommonJs();
