// `icu4ts/locale/<tag>` and `icu4ts/locale/<tag>/<part>`. A tag with a region brings that region, and one without brings
// every region of its language and script.
import { CALENDAR_SOURCES } from '../calendars/sources.js';
import { COMMON, PART_FILES } from '../imports.js';
import { CALENDAR_PREFERENCES, languageOf, LANGUAGES, LOCALES, ROOT } from '../lib/cldr.js';
import { FAMILIAR_TAGS, FAMILIES, namesNoRegion, type Family } from '../lib/families.js';
import { specifier, writeOutput } from './files.js';
import type { DataModule } from './modules.js';

/** The calendars that are the usual ones somewhere. A visitor of any language may be in such a region. */
const REGIONAL_CALENDARS = [...new Set(Object.values(CALENDAR_PREFERENCES).map(([usual]) => usual!))].filter(
  (type) => type !== 'gregorian',
);

/** A language with more locales has a pack too large to copy into each part. */
const FEW_LOCALES = 8;

const keysOf = (ids: readonly string[], parts: readonly string[]): string[] =>
  ids.flatMap((id) => parts.map((part) => `locale/${id}/${part}`));

/** The module that holds the data of some locales. Their calendars have no home, so that `dates` can copy just one. */
function homeModule(path: string, ids: readonly string[], parts: readonly string[], tag?: string): DataModule {
  const homed = parts.filter((part) => !(part in CALENDAR_SOURCES));
  return { path, homeOf: keysOf(ids, homed), packs: keysOf(ids, parts), ...(tag && { tag }) };
}

function familyPartModules({ tag, locales, bases }: Family, familiar: readonly string[], file: string): DataModule[] {
  const parts = PART_FILES[file]!;
  const pathOf = (each: string): string => `data/locale/${each}/${file}`;
  const alias = (each: string, target: string): DataModule => ({
    path: pathOf(each),
    imports: [pathOf(target)],
    tag: each,
  });
  if (tag === ROOT) return [homeModule(pathOf(ROOT), bases, parts)];

  const regional = locales.filter((id) => !bases.includes(id));
  const likelyRegion = familiar.find((each) => !namesNoRegion(each) && bases.includes(FAMILIAR_TAGS.get(each)!));
  const base = homeModule(
    likelyRegion ? pathOf(likelyRegion) : `packs/locale/${tag}/${file}`,
    bases,
    parts,
    likelyRegion,
  );
  const targetOf = (each: string): string => {
    const target = FAMILIAR_TAGS.get(each)!;
    if (namesNoRegion(each)) return tag;
    return bases.includes(target) ? likelyRegion! : target;
  };
  const whole: DataModule[] =
    likelyRegion || regional.length
      ? [base, { path: pathOf(tag), imports: [base.path], copies: keysOf(regional, parts), tag }]
      : [homeModule(pathOf(tag), bases, parts, tag)];
  return [
    ...whole,
    ...regional.map((id) => homeModule(pathOf(id), [id], parts, id)),
    ...bases.filter((id) => id !== tag).map((id) => alias(id, tag)),
    ...familiar.filter((each) => each !== likelyRegion).map((each) => alias(each, targetOf(each))),
  ];
}

function commonModule(tag: string, family: Family): DataModule {
  const path = `data/locale/${tag}`;
  const files = COMMON.files.map((file) => `${path}/${file}`);
  const shared = { path, imports: [...files, ...COMMON.features.map((name) => `data/feature/${name}`)] };
  const calendars = namesNoRegion(tag) && tag !== ROOT ? keysOf(family.locales, REGIONAL_CALENDARS) : [];
  return { ...shared, packs: [...COMMON.packs, ...calendars] };
}

function familyModules(family: Family): DataModule[] {
  const familiar = [...FAMILIAR_TAGS].filter(([, id]) => family.locales.includes(id)).map(([tag]) => tag);
  return [
    ...Object.keys(PART_FILES).flatMap((file) => familyPartModules(family, familiar, file)),
    ...[...family.locales, ...familiar].map((tag) => commonModule(tag, family)),
  ];
}

export function localeModules(): DataModule[] {
  const isLarge = (language: string): boolean =>
    LOCALES.filter((id) => languageOf(id) === language).length > FEW_LOCALES;
  const shared = [
    ...LANGUAGES.filter(isLarge).map((language) => `language/${language}`),
    ...keysOf([ROOT], ['basics', 'generic', 'gmt', 'plurals', ...Object.keys(CALENDAR_SOURCES)]),
  ];
  return [...FAMILIES.flatMap(familyModules), ...shared.map((key) => ({ path: `packs/${key}`, homeOf: [key] }))];
}

/** The imports behind `icu4ts/lazy`, spelled out because bundlers split only at an import with a literal path. */
export function writeLocaleLoaders(): void {
  const path = 'packs/locale-loaders';
  const loader = (target: string): string => `() => import(${specifier(path, target)})`;
  const rows = FAMILIES.map(({ tag }) => `  "${tag}": ${loader(`data/locale/${tag}`)},\n`);
  writeOutput(
    `${path}.js`,
    `export const localeLoaders = {\n${rows.join('')}};\nexport const loadAliases = ${loader('data/table/aliases')};\n`,
  );
}
