// Writes dist/node from the compiled modules. Node takes ten times as long to load the modules one by one as to load
// them joined, while bundlers shake the separate modules better, so the package has both.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { deferredCode } from './deferred-code.js';

const DIST = join(import.meta.dirname, '../dist');
const OUTPUT = join(DIST, 'node');
/** The data modules reach it too, so there must be one copy. */
const REGISTRY = join(DIST, 'locale/registry.js');
const inDist = (...files) => files.map((file) => join(DIST, file));
/** What a first date in a named zone runs, and what those modules import for other jobs. */
const START_UP = {
  atOnce: inDist('date/date-format.js', 'engines/zone-rules.js', 'locale/node-loader.js'),
  rare: inDist('date/intl-options.js', 'date/localized-pattern.js', 'zone/zone-writer.js'),
};
const LIBRARY_IMPORT = /^import \{ (.*) \} from '\.\.?\/(?!data\/)(\w+\/[^']+)'/gm;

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

async function bundle(input, options, external, ...plugins) {
  const build = await rollup({
    input,
    external,
    treeshake: false,
    onwarn(warning) {
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(warning.message);
    },
    preserveEntrySignatures: 'allow-extension',
    plugins: [
      ...plugins,
      {
        resolveImportMeta: (property, { format }) => (format === 'cjs' && property === 'dirname' ? '__dirname' : null),
        renderChunk: compact,
      },
    ],
  });
  await build.write({ dir: OUTPUT, ...options });
}

/**
 * Copies the other entry points, which take the library from its one file by `#library`, and gives the lines that
 * export what they need of it. The React modules stay apart, since "use client" marks whole files.
 */
function copyEntryPoints() {
  const react = readdirSync(join(DIST, 'react')).filter((name) => name.endsWith('.js'));
  const needed = new Map();
  for (const file of ['lazy.js', ...react.map((name) => `react/${name}`)]) {
    const source = readFileSync(join(DIST, file), 'utf8');
    for (const [, names, path] of source.matchAll(LIBRARY_IMPORT)) {
      for (const name of names.split(', ')) needed.set(name.split(' ')[0], path);
    }
    const copy = source.replace(LIBRARY_IMPORT, "import { $1 } from '#library'");
    write(file, copy.replaceAll("'./data/", "'../data/").replace("import '../node.js'", "import '#library'"));
  }
  return [...needed].map(([name, path]) => `export { ${name} } from '../${path}';`);
}

async function writeModules() {
  // The bundle takes the place of its own entry.
  const library = join(OUTPUT, 'library.js');
  write('library.js', ["export * from '../node.js';", ...copyEntryPoints()].join('\n'));
  const { plugin, inputs, loadsAtOnce } = await deferredCode(DIST, library, START_UP);
  const paths = (id) => (isPackage(id) ? id : relative(OUTPUT, id).replaceAll('\\', '/'));
  const external = (id, _, isResolved) => (isResolved ? id === REGISTRY : id.startsWith('node:'));
  const manualChunks = (id) => (loadsAtOnce(id) ? 'library' : undefined);
  const options = { paths, manualChunks, chunkFileNames: '[name].js', hoistTransitiveImports: false };
  await bundle({ library, ...inputs }, options, external, plugin);
  await bundle({ cli: join(DIST, 'cli/main.js') }, { paths }, external);
  chmodSync(join(OUTPUT, 'cli.js'), 0o755);

  const exports = `export { ${Object.keys(await import('../dist/index.js')).join(', ')} } from './library.js';\n`;
  // Named here too, the registry is read while the library is, not after it.
  write('index.js', `import '${paths(REGISTRY)}';\n${exports}`);
  // For bundlers, and for hosts whose `require` cannot load the deferred code. Node itself must never import
  // this, since it cannot `require` a module while an import of it is under way.
  const groups = Object.keys(inputs);
  const imports = groups.map((group) => `import * as ${group} from './${group}.js';\n`).join('');
  const filling = `import { groups } from './library.js';\n${imports}Object.assign(groups, { ${groups} });\n`;
  write('whole-library.js', `${filling}export * from './library.js';\n`);
  write('whole.js', exports.replace('./library', './whole-library'));
}

/** For Jest and other hosts whose `require` cannot load ES modules. There, all data is read from disk. */
async function writeCommonJs() {
  const input = { index: join(DIST, 'node.js'), react: join(DIST, 'react/node.js') };
  const options = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'library.cjs' };
  await bundle(input, options, (id, _, isResolved) => !isResolved && /^(node:|react$)/.test(id));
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
