// Most of Node's start-up goes to compiling code that a program never runs. This finds the modules that can wait, and
// puts a stand-in for each into the library: its functions load the real ones, a folder at a time, at their first call.
import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';

/** tsc writes each on one line. The first group holds the names, and is absent where there are none or all. */
const IMPORT = /^(?:import|export) (?:\{(.*)\} from |\*.* from )?'(\.[^']+)';$/gm;
const [LOADER, STAND_IN, GROUP] = ['\0loader', '\0stand-in:', '\0group:'];

const loaderSource = (root) => `
  import { MissingResourceError } from ${JSON.stringify(join(root, 'core/errors.js'))};
  export const groups = {};
  function load(group) {
    try {
      return process.getBuiltinModule('node:module').createRequire(import.meta.url)(\`./\${group}.js\`);
    } catch (cause) {
      const mend = 'If it is bundled, give the bundler the export condition "module".';
      throw new MissingResourceError(\`icu4ts could not load its file \${group}.js. \${mend}\`, { cause });
    }
  }
  export function deferred(group, key) {
    let real;
    return function (...args) {
      real ??= (groups[group] ??= load(group))[key];
      return new.target ? new real(...args) : real(...args);
    };
  }`;

function importsOf(file) {
  const source = readFileSync(file, 'utf8');
  const body = source.replace(IMPORT, '').replace(/\/\*[^]*?\*\//g, '');
  return Array.from(source.matchAll(IMPORT), ([line, names, path]) => ({
    target: join(dirname(file), path),
    names: names?.match(/(?<!as )\b(?!as\b)\w+/g),
    isForEffect: line.startsWith("import '"),
    isOnlyConstructed: (name) => line.startsWith('import {') && !new RegExp(`(?<!new )\\b${name}\\b`).test(body),
  }));
}

/**
 * The `entry` loads at once, and so does all that `atOnce` imports but for the `rare` modules. Any other module waits
 * if those only call or construct what it exports. Gives the names wanted of each module that waits.
 */
async function findDeferred(entry, { atOnce, rare }) {
  const eager = new Set(atOnce);
  for (const file of eager) for (const { target } of importsOf(file)) if (!rare.includes(target)) eager.add(target);
  eager.add(entry);

  const wanted = new Map();
  for (const file of eager) {
    for (const { target, names, isForEffect, isOnlyConstructed } of importsOf(file)) {
      const exports = await import(pathToFileURL(target));
      const used = names ?? Object.keys(exports);
      const canWait = (name) =>
        typeof exports[name] === 'function' && (!String(exports[name]).startsWith('class') || isOnlyConstructed(name));
      if (isForEffect || !used.every(canWait)) eager.add(target);
      else wanted.set(target, new Set([...(wanted.get(target) ?? []), ...used]));
    }
  }
  return { eager, wanted: new Map([...wanted].filter(([file]) => !eager.has(file))) };
}

/** The Rollup plugin and the inputs that it adds. The entry gains the export `groups`, the table of what is loaded. */
export async function deferredCode(root, entry, choices) {
  const { eager, wanted } = await findDeferred(entry, choices);
  const groupOf = (file) => relative(root, dirname(file)).replace(/\W/g, '_');
  const keyOf = (file, name) => `${name}$${[...wanted.keys()].indexOf(file)}`;
  const lines = (files, line) =>
    files.flatMap((file) => [...wanted.get(file)].map((name) => line(file, name))).join('\n');

  const standIn = (file) =>
    `import { deferred } from '${LOADER}';\n` +
    lines([file], (_, name) => `export const ${name} = deferred('${groupOf(file)}', '${keyOf(file, name)}');`);
  const groupEntry = (group) =>
    lines(
      [...wanted.keys()].filter((file) => groupOf(file) === group),
      (file, name) => `export { ${name} as ${keyOf(file, name)} } from ${JSON.stringify(file)};`,
    );

  const plugin = {
    resolveId(id, importer) {
      if (id.startsWith('\0')) return id;
      const file = eager.has(importer) && join(dirname(importer), id);
      return wanted.has(file) ? STAND_IN + file : null;
    },
    load(id) {
      if (id === entry) return `${readFileSync(entry, 'utf8')}\nexport { groups } from '${LOADER}';`;
      if (id === LOADER) return loaderSource(root);
      if (id.startsWith(STAND_IN)) return standIn(id.slice(STAND_IN.length));
      return id.startsWith(GROUP) ? groupEntry(id.slice(GROUP.length)) : null;
    },
  };
  return {
    plugin,
    inputs: Object.fromEntries([...wanted.keys()].map(groupOf).map((group) => [group, GROUP + group])),
    loadsAtOnce: (id) => eager.has(id) || id === LOADER || id.startsWith(STAND_IN),
  };
}
