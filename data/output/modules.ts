// Writes the modules that a bundle imports. A module registers packs and installs features.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NEEDS, type Installer } from '../imports.js';
import { languageOf, type Table } from '../lib/cldr.js';
import type { Pack } from '../lib/pack.js';
import { PROJECT, specifier, writeOutput } from './files.js';

export interface DataModule {
  /** Below dist, without `.js`. What lies in `data` is public, and what lies in `packs` is not. */
  readonly path: string;
  /** The packs that other modules get by importing this one. A pack without such a home is copied to where it is needed. */
  readonly homeOf?: readonly string[];
  /** The packs that it holds a copy of, to save a bundler hundreds of small files. */
  readonly copies?: readonly string[];
  /** The packs that it brings, from their homes if they have any. */
  readonly packs?: readonly string[];
  /** The paths of other modules. */
  readonly imports?: readonly string[];
  readonly features?: readonly Installer[];
  /** The locale that a program asks for by importing it. */
  readonly tag?: string;
}

interface Contents {
  readonly imports: readonly DataModule[];
  /** The modules that it imports, directly or not. */
  readonly reached: ReadonlySet<DataModule>;
  readonly packs: readonly string[];
  readonly features: readonly Installer[];
  /** The keys and installers in this module and in all that it imports. */
  readonly provided: ReadonlySet<string>;
}

/** Read from the lines of src/features.ts, since importing that list itself would bring every feature. */
const INSTALLER_PATHS: Table = Object.fromEntries(
  Array.from(
    readFileSync(join(PROJECT, 'src/features.ts'), 'utf8').matchAll(/\{ (\w+) \} from '\.\/(.+)\.js'/g),
    ([, name, path]) => [name!, path!],
  ),
);

function needsOf({ key, needs = [] }: Pack): { packs: string[]; features: readonly Installer[] } {
  const [kind, locale = '', part] = key.split('/');
  const isLocalePack = kind === 'locale';
  const listed = NEEDS[isLocalePack ? `locale/*/${part}` : key] ?? NEEDS[`${kind}/*`];
  const packs = [...needs, ...(listed?.packs ?? []).map((other) => other.replace('*', locale))];
  // Whatever can be the first data of a locale that a program asks for brings the means to choose it.
  if (isLocalePack && (part === 'basics' || part === 'names')) packs.push(`language/${languageOf(locale)}`);
  return { packs, features: listed?.features ?? [] };
}

class ModulePlanner {
  readonly #packs: ReadonlyMap<string, Pack>;
  readonly #byPath: ReadonlyMap<string, DataModule>;
  readonly #homes: ReadonlyMap<string, DataModule>;
  readonly #contents = new Map<DataModule, Contents>();

  constructor(packs: ReadonlyMap<string, Pack>, modules: readonly DataModule[]) {
    this.#packs = packs;
    this.#byPath = new Map(modules.map((module) => [module.path, module]));
    this.#homes = new Map(modules.flatMap((module) => (module.homeOf ?? []).map((key) => [key, module])));
    if (this.#byPath.size < modules.length) throw new Error('Two modules have the same path');
  }

  contentsOf(module: DataModule): Contents {
    if (!this.#contents.has(module)) this.#contents.set(module, this.#plan(module));
    return this.#contents.get(module)!;
  }

  #plan(module: DataModule): Contents {
    const imports = new Set(module.imports?.map((path) => this.#byPath.get(path) ?? missing('module', path)));
    const features = new Set(module.features);
    const held = new Set([...(module.homeOf ?? []), ...(module.copies ?? [])]);
    const bring = (key: string): void => {
      const home = this.#homes.get(key);
      if (home && !held.has(key)) imports.add(home);
      else held.add(key);
    };
    module.packs?.forEach(bring);
    // The loop also visits the keys that it adds.
    for (const key of held) {
      const needs = needsOf(this.#packs.get(key) ?? missing('pack', key));
      needs.packs.forEach(bring);
      for (const feature of needs.features) features.add(feature);
    }
    const imported = new Set([...imports].flatMap((other) => [...this.contentsOf(other).provided]));
    const indirect = new Set([...imports].flatMap((other) => [...this.contentsOf(other).reached]));
    return {
      imports: [...imports].filter((other) => other.tag || !indirect.has(other)),
      reached: new Set([...imports, ...indirect]),
      packs: [...held].filter((key) => !imported.has(key)),
      features: [...features].filter((feature) => !imported.has(feature)),
      provided: new Set([...imported, ...held, ...features]),
    };
  }
}

function missing(kind: string, name: string): never {
  throw new Error(`The ${kind} ${name} is needed, but nothing makes it`);
}

function moduleText({ path, tag }: DataModule, contents: Contents, packs: ReadonlyMap<string, Pack>): string {
  // The parent's module comes last, so that `register` finds its tag at the end of the imported ones.
  const isParent = (other: DataModule): boolean => !!tag && !!other.tag && other.tag !== tag;
  const parents = contents.imports.filter(isParent);
  const imports = [...contents.imports.filter((other) => !isParent(other)), ...parents];
  const lines = [
    ...imports.map((other) => `import ${specifier(path, other.path)};`),
    ...contents.features.map((name) => `import { ${name} } from ${specifier(path, INSTALLER_PATHS[name]!)};`),
  ];
  const registers = contents.packs.length > 0 || tag !== undefined;
  if (registers) lines.push(`import { register } from ${specifier(path, 'locale/data/registry')};`);
  lines.push(...contents.features.map((name) => `${name}();`));
  if (registers) {
    const rows = contents.packs.map((key) => `"${key}":${JSON.stringify(packs.get(key)!.data)},\n`);
    const tags = [tag, parents.at(-1)?.tag].flatMap((each) => (each ? `, "${each}"` : []));
    lines.push(`register({\n${rows.join('')}}${tags.join('')});`);
  }
  return `${lines.join('\n') || 'export {};'}\n`;
}

export function writeModules(packs: ReadonlyMap<string, Pack>, modules: readonly DataModule[]): void {
  const planner = new ModulePlanner(packs, modules);
  for (const module of modules) writeOutput(`${module.path}.js`, moduleText(module, planner.contentsOf(module), packs));
}
