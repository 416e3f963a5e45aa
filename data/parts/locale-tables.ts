// `icu4ts/table/<name>`: the tables behind ULocale's less common methods.
import { readdirSync } from 'node:fs';
import type {
  AliasTable,
  KeywordTable,
  LikelySubtagTable,
  LocaleTable,
  OrientationTable,
} from '../../src/locale/data/pack-types.js';
import {
  languageOf,
  LIKELY_SUBTAGS,
  likelySubtags,
  localeFile,
  LOCALES,
  packagePath,
  PARENT_EXCEPTIONS,
  readJson,
  ROOT,
  supplemental,
  type Table,
} from '../lib/cldr.js';
import { DEFAULT_CONTENT, replacements } from '../lib/locale-codes.js';
import type { Pack } from '../lib/pack.js';

/** The keys, separated by spaces, that have each value. */
function invert(entries: readonly (readonly [string, string])[]): Table {
  const table: Table = {};
  for (const [key, value] of entries) table[value] = value in table ? `${table[value]} ${key}` : key;
  return table;
}

type KeywordType = { _alias?: string; _preferred?: string };
type KeywordTypes = Table<KeywordType> & { _alias?: string };

/** The keys of the extension `-u-` or `-t-`, each with its types. */
function extensionKeys(letter: 'u' | 't'): [key: string, types: KeywordTypes][] {
  type File = { keyword: Table<Table<KeywordTypes> | undefined> };
  return readdirSync(packagePath('cldr-bcp47', 'bcp47'))
    .sort()
    .flatMap((file) => Object.entries(readJson<File>('cldr-bcp47', 'bcp47', file).keyword[letter] ?? {}));
}

/** One that was split takes its first successor, and one that became a region stands for the whole of that. */
function subdivisionAliases(): Table {
  return Object.fromEntries(
    Object.entries(replacements('subdivision')).map(([code, successors]) => [
      code,
      successors.split(' ')[0]!.replace(/^[A-Z]{2}$/, (region) => `${region.toLowerCase()}zzzz`),
    ]),
  );
}

function transformAliases(): Table {
  return Object.fromEntries(
    extensionKeys('t').flatMap(([key, types]) =>
      Object.entries(types as Table<KeywordType>).flatMap(([type, { _alias }]) =>
        (_alias?.split(' ') ?? []).map((alias) => [`${key}-${alias}`, type]),
      ),
    ),
  );
}

function aliasTable(): AliasTable {
  const [language, region] = [replacements('language'), replacements('territory')];
  const overlong = Object.entries(replacements('language', 'overlong')).filter(([, code]) => code.length === 2);
  // Where two languages were merged (`mol` and `ron` are both `ro`), the survivor's code starts as the short one does.
  const longCodeOf = (short: string): string => {
    const codes = overlong.filter(([, code]) => code === short).map(([long]) => long);
    return codes.find((long) => long[0] === short[0]) ?? codes[0]!;
  };
  const { codeMappings } = supplemental<{ codeMappings: Table<{ _alpha3?: string; _numeric?: string }> }>(
    'codeMappings',
  );
  // ISO 3166 leaves the numbers from 900 to its users; of those, keep the places that have locales, such as Kosovo.
  const countries = Object.entries(codeMappings).filter(
    ([code, { _alpha3, _numeric }]) =>
      _alpha3 && !(code in region) && (Number(_numeric) < 900 || LOCALES.some((id) => id.endsWith(`-${code}`))),
  );
  return {
    language,
    script: replacements('script'),
    region,
    variant: replacements('variant'),
    subdivision: subdivisionAliases(),
    transform: transformAliases(),
    iso3Languages: Object.fromEntries(overlong.map(([, short]) => [short, longCodeOf(short)]).sort()),
    iso3Regions: Object.fromEntries(countries.map(([code, { _alpha3 }]) => [code, _alpha3!])),
  };
}

function likelySubtagTable(): LikelySubtagTable {
  const aliases = replacements('language');
  const entries = Object.entries(LIKELY_SUBTAGS).map(([key, tag]): [string, string] => [
    key,
    key.length === 2 && key in aliases ? (LIKELY_SUBTAGS[aliases[key]!] ?? tag) : tag,
  ]);
  const isPlain = ([key, tag]: [string, string]): boolean => key === languageOf(tag);
  return {
    languages: invert(entries.filter(isPlain).map(([key, tag]) => [key, tag.slice(key.length + 1)])),
    tags: Object.fromEntries(entries.filter((entry) => !isPlain(entry))),
  };
}

function orientationTable(): OrientationTable {
  const { scriptMetadata } = readJson<{ scriptMetadata: Table<{ rtl: string }> }>('cldr-core', 'scriptMetadata.json');
  const rightToLeft = Object.keys(scriptMetadata).filter((script) => scriptMetadata[script]!.rtl === 'YES');
  const orderOf = (id: string): string | undefined =>
    localeFile<{ layout: { orientation: Table } }>('cldr-misc-full', id, 'layout').layout.orientation.characterOrder;
  const vertical = new Set(
    LOCALES.filter((id) => orderOf(id) === 'top-to-bottom').map((id) => likelySubtags(id).script),
  );
  const scriptOf = (key: string): string => LIKELY_SUBTAGS[key]!.split('-')[1]!;
  const isListed = (key: string): boolean => rightToLeft.includes(scriptOf(key)) || vertical.has(scriptOf(key));
  const keys = Object.keys(LIKELY_SUBTAGS).filter((key) => !/-[A-Z][a-z]{3}/.test(key));
  return {
    rightToLeftScripts: rightToLeft.join(' '),
    verticalScripts: [...vertical].join(' '),
    users: invert(keys.filter(isListed).map((key) => [key, scriptOf(key)])),
    exceptions: keys.filter((key) => !isListed(key) && isListed(languageOf(key))).join(' '),
  };
}

function keywordTable(): KeywordTable {
  return Object.fromEntries(
    extensionKeys('u').map(([key, entries]) => {
      const types: Table<string[]> = {};
      const all = Object.entries(entries as Table<KeywordType>);
      for (const [type, { _alias, _preferred }] of all) if (_alias && !_preferred) types[type] = _alias.split(' ');
      for (const [type, { _preferred }] of all) if (_preferred) (types[_preferred] ??= [_preferred]).push(type);
      return [key, [(entries._alias ?? key).toLowerCase(), types]];
    }),
  );
}

interface Matching {
  readonly paradigmLocales: { _locales: string[] };
  readonly matchVariables: Table<{ _value: string }>;
  readonly languageMatch: { _desired: string; _supported: string; _distance: number; _oneway?: true }[];
}

function regionSets(variables: Matching['matchVariables']): LocaleTable['regionSets'] {
  const groups = supplemental<{ territoryContainment: Table<{ _contains: string[] }> }>(
    'territoryContainment',
  ).territoryContainment;
  const countriesOf = (region: string): string[] => groups[region]?._contains.flatMap(countriesOf) ?? [region];
  const codes = Object.keys(groups).filter((code) => !code.includes('-'));
  return Object.fromEntries(
    Object.entries(variables).map(([name, { _value }]) => {
      const countries = _value.split('+').flatMap(countriesOf);
      const isInside = (country: string): boolean => countries.includes(country);
      const whole = codes.filter((code) => countriesOf(code).every(isInside));
      const partly = codes.filter((code) => !whole.includes(code) && countriesOf(code).some(isInside));
      return [name.slice(1), [[...countries, ...whole], partly]];
    }),
  );
}

function localeTable(): LocaleTable {
  const matching = supplemental<{ languageMatching: Table<Matching> }>('languageMatching').languageMatching[
    'written-new'
  ]!;
  return {
    available: [...LOCALES.filter((id) => id !== ROOT), ...DEFAULT_CONTENT].sort().join(' '),
    parents: PARENT_EXCEPTIONS,
    distances: matching.languageMatch.map(({ _desired, _supported, _distance, _oneway }) =>
      _oneway ? [_desired, _supported, _distance, true] : [_desired, _supported, _distance],
    ),
    regionSets: regionSets(matching.matchVariables),
    paradigms: matching.paradigmLocales._locales,
  };
}

export default function compile(): Pack[] {
  const table = (name: string, data: unknown): Pack => ({ key: `table/${name}`, data });
  return [
    table('aliases', aliasTable()),
    table('likely-subtags', likelySubtagTable()),
    table('orientation', orientationTable()),
    table('keywords', keywordTable()),
    table('locales', localeTable()),
  ];
}
