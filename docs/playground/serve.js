// Builds the playground in memory and serves it to this machine only.
// Usage: serve.js [--port N]
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join, relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const HERE = import.meta.dirname;
const DIST = join(HERE, '../../dist');
const USUAL_PORT = 4780;
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };
const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; " +
    "frame-ancestors 'none'; require-trusted-types-for 'script'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

const modulesIn = (folder) => readdirSync(join(DIST, folder)).flatMap((file) => /^.+(?=\.js$)/.exec(file) ?? []);
const urlOf = (file) => `/${relative(DIST, file).replaceAll(sep, '/')}`;

/** Chunks for every locale in every calendar are slow to build, so the data is fetched just as the package has it. */
const dataOnDemand = {
  name: 'data-on-demand',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\.\/data\// }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import' ? { path: `.${urlOf(join(resolveDir, path))}`, external: true } : undefined,
    );
  },
};

async function buildSite() {
  // What the data imports stays at its own path, and shares its code with the page.
  const features = (await readFile(join(DIST, 'features.js'), 'utf8')).match(/(?<=from '\.\/).*(?=\.js')/g);
  const shared = ['locale/data/registry', ...features];
  const own = ['index.html', 'style.css', 'icon.svg', 'app.js'];
  const { outputFiles } = await build({
    entryPoints: [
      ...own.map((file) => ({ in: join(HERE, file), out: basename(file, extname(file)) })),
      ...shared.map((path) => ({ in: join(DIST, `${path}.js`), out: path })),
    ],
    loader: { '.html': 'copy', '.svg': 'copy' },
    define: { ALGORITHMIC_SYSTEMS: JSON.stringify(modulesIn('data/numbering')) },
    plugins: [dataOnDemand],
    bundle: true,
    splitting: true,
    minify: true,
    charset: 'utf8',
    platform: 'browser',
    format: 'esm',
    outdir: DIST,
    allowOverwrite: true,
    write: false,
  });
  return new Map(outputFiles.map((file) => [urlOf(file.path), file.contents]));
}

async function readData(path) {
  if (/^\/(data|packs)(\/[\w+-]+)+\.js$/.test(path)) return readFile(join(DIST, path)).catch(() => undefined);
}

function stop(reason) {
  console.error(reason);
  process.exit(1);
}

const { port } = parseArgs({ options: { port: { type: 'string' } } }).values;
if (port !== undefined && !(/^\d+$/.test(port) && port < 65536)) stop(`The port "${port}" is not from 0 to 65535.`);
if (!existsSync(join(DIST, 'data'))) stop('The package is not built yet. Run: npm run build');

const site = await buildSite();
const server = createServer(async (request, response) => {
  const path = request.url.split('?')[0].replace(/^\/$/, '/index.html');
  const body = site.get(path) ?? (await readData(path));
  if (!body) return response.writeHead(404, HEADERS).end();
  response.writeHead(200, { ...HEADERS, 'content-type': `${TYPES[extname(path)]}; charset=utf-8` }).end(body);
});
server.on('listening', () => console.log(`The playground is at http://127.0.0.1:${server.address().port}/`));
server.on('error', (error) =>
  error.code === 'EADDRINUSE' && port === undefined ? server.listen(0, '127.0.0.1') : stop(error.message),
);
server.listen(Number(port ?? USUAL_PORT), '127.0.0.1');
