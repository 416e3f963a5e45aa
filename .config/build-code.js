// Compiles src into dist, and joins the compiled modules into dist/server. Bundlers shake separate modules best, while
// Node loads joined ones ten times as fast.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { rollup } from 'rollup';

const ROOT = join(import.meta.dirname, '..');
const DIST = join(ROOT, 'dist');
const SERVER = join(DIST, 'server');
/** The data compiler's. */
const DATA_FOLDERS = ['data', 'packs'];
const ENTRIES = { index: 'index', intl: 'intl/index', lazy: 'lazy', react: 'react/index' };
/** Entry points that export nothing. */
const POLYFILLS = ['polyfill', 'polyfill-force'];
const USE_CLIENT = "'use client';";

const remove = (path) => rmSync(path, { recursive: true, force: true });
const read = (path) => readFileSync(join(DIST, path), 'utf8');

function write(path, text) {
  mkdirSync(dirname(join(SERVER, path)), { recursive: true });
  writeFileSync(join(SERVER, path), text);
}

function compile() {
  for (const name of existsSync(DIST) ? readdirSync(DIST) : [])
    if (!DATA_FOLDERS.includes(name)) remove(join(DIST, name));
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc], { cwd: ROOT, stdio: 'inherit' });
}

/** The licences of the packages that these files are from, as a comment. */
function licenceComment(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const text = (name) => readFileSync(join(ROOT, folder, name), 'utf8').trim();
    const { name, version } = JSON.parse(text('package.json'));
    return `${name} ${version}\n\n${text('LICENSE')}`;
  });
  return `/*! This file includes the following packages.\n\n${notices.join('\n\n---\n\n')}\n*/\n`;
}

/** Puts the parsers of catalogue formats into the command's file, so that the package depends on nothing. */
function withParsers(code) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: code, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    external: ['./library.cjs', '../packs/archives.cjs'],
    minifyWhitespace: true,
    lineLimit: 160,
    metafile: true,
    write: false,
  });
  return outputFiles[0].text + licenceComment(Object.keys(metafile.inputs));
}

/** Node compiles short ASCII text fastest. The names of classes and top-level functions stay, for stack traces. */
function compact(code) {
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return transformSync(code, { minify: true, lineLimit: 160 }).code.replace(/[\u0080-\uffff]/g, escape);
}

/** A module that only one entry point needs goes into that one's file, so that the others start sooner. */
function sharedFileOf(module) {
  if (/^(cli|react)\b|^intl.polyfill|^server.(intl|lazy|polyfill|react)/.test(module)) return undefined;
  return /^intl\b/.test(module) ? 'intl-library' : 'library';
}

/** One CommonJS library serves `import` and `require` alike, so no loader or test runner can end up with two. */
async function joinForServers() {
  const input = Object.fromEntries(
    [...Object.keys(ENTRIES), ...POLYFILLS].map((name) => [name, join(SERVER, `${name}.js`)]),
  );
  const build = await rollup({
    input: { ...input, cli: join(DIST, 'cli/main.js') },
    external: (id) => /^node:|^react$|archives\.cjs$/.test(id),
    treeshake: false,
    // The directive marks a whole file, so it goes to the stand-ins that writeReactEntry makes.
    plugins: [{ transform: (code) => code.replace(USE_CLIENT, '') }],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  const options = {
    hoistTransitiveImports: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
    manualChunks: (id) => sharedFileOf(relative(DIST, id)),
    paths: (id) => (id.endsWith('archives.cjs') ? '../packs/archives.cjs' : id),
  };
  const { output } = await build.generate({ ...options, format: 'cjs' });
  // An ES module bundle cannot `require` a React that it leaves external, so bundlers get this one file as a module.
  const modules = await build.generate({ ...options, format: 'es', minifyInternalExports: false });
  const reactModule = { ...modules.output.find(({ name }) => name === 'react'), fileName: 'react-for-bundlers.js' };
  remove(SERVER);
  remove(join(DIST, 'cli'));
  for (const { fileName, code } of [...output, reactModule]) {
    if (fileName === 'cli.cjs') write(fileName, withParsers(code));
    else write(fileName, fileName.endsWith('.cjs') ? compact(code) : code);
  }
  chmodSync(join(SERVER, 'cli.cjs'), 0o755);
  return Object.fromEntries(output.map(({ name, exports }) => [name, exports]));
}

const reexport = (names, source) => `export { ${names.join(', ')} } from '${source}';\n`;

/**
 * A bundler for server components follows a "use client" module into the browser's build too. So each such module has a
 * stand-in here that takes its exports from `#react`, which is the server's build on a server and the plain one elsewhere.
 */
function writeReactEntry(names) {
  let entry = '';
  let others = names;
  for (const [, list, file] of read('react/index.js').matchAll(/^export \{(.*)\} from '\.\/(.*)';$/gm)) {
    if (!read(`react/${file}`).startsWith(USE_CLIENT)) continue;
    const clientNames = list.match(/\w+/g);
    write(`client/${file}`, `${USE_CLIENT}\n${reexport(clientNames, '#react')}`);
    entry += reexport(clientNames, `./client/${file}`);
    others = others.filter((name) => !clientNames.includes(name));
  }
  write('react.js', entry + reexport(others, '#react'));
}

/** Of the declaration files, users need only those that the entry points reach. */
function removeUnreachedTypes() {
  const reached = new Set(Object.values(ENTRIES).map((path) => join(`${path}.d.ts`)));
  for (const file of reached) {
    for (const [, path] of read(file).matchAll(/['"](\.[^'"]*)\.js['"]/g))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
  const files = readdirSync(DIST, { recursive: true });
  for (const file of files) if (file.endsWith('.d.ts') && !reached.has(file)) remove(join(DIST, file));
}

compile();
const exportsOf = await joinForServers();
for (const name of ['index', 'intl', 'lazy']) write(`${name}.js`, reexport(exportsOf[name], `./${name}.cjs`));
writeReactEntry(exportsOf.react);
for (const [name, path] of Object.entries(ENTRIES)) write(`${name}.d.cts`, `export * from '../${path}.js';\n`);
removeUnreachedTypes();
