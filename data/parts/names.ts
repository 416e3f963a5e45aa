import type { NameData } from '../../src/names/name-data.js';
import { ancestry, capitalizationBits, hasLocaleFile, localeFile, type Table } from '../lib/cldr.js';
import { replacements } from '../lib/locale-codes.js';
import { localePacks, type Pack } from '../lib/pack.js';

const PACKAGE = 'cldr-localenames-full';
const USAGES = {
  language: 'languages',
  script: 'script',
  region: 'territory',
  variant: 'variant',
  key: 'key',
  type: 'keyValue',
};
const SUCCESSORS = Object.fromEntries(
  Object.entries(replacements('territory'))
    .filter(([code]) => code.length === 2)
    .map(([code, successors]) => [code, successors.slice(0, 2)]),
);

interface DisplayNames {
  readonly localeDisplayPattern: Table;
  readonly keys?: Table;
  readonly types?: Table<Table>;
}

/** Keeps the names and their short and stand-alone forms, with the codes in lower case. */
function namesOf(names: Table = {}): Table {
  return Object.fromEntries(
    Object.entries(names)
      .map(([code, name]): [string, string] => [
        code.replace('-alt-short', '/short').replace('-alt-stand-alone', '/alone'),
        name,
      ])
      // `core` is not a type: it is what the JSON form leaves of the names for menus.
      .filter(([code]) => !/-(alt|menu)-/.test(code) && code !== 'core')
      .map(([code, name]) => [code.toLowerCase(), name]),
  );
}

/** In ICU a locale capitalizes whatever an ancestor does, even where CLDR has it opt out. */
function inheritedBits(locale: string, usage: string): number {
  return ancestry(locale).reduce((bits, id) => bits | capitalizationBits(id, usage), 0);
}

function nameData(locale: string): NameData {
  const file = <T>(name: string): T | undefined =>
    hasLocaleFile(PACKAGE, locale, name)
      ? localeFile<{ localeDisplayNames: T }>(PACKAGE, locale, name).localeDisplayNames
      : undefined;
  const table = (name: string): Table => namesOf(file<Table<Table>>(name)?.[name]);
  const { localeDisplayPattern: patterns, keys, types = {} } = file<DisplayNames>('localeDisplayNames')!;
  return {
    pattern: patterns.localePattern!,
    separator: patterns.localeSeparator!,
    keywordPattern: patterns.localeKeyTypePattern!,
    capitals: Object.fromEntries(Object.entries(USAGES).map(([kind, usage]) => [kind, inheritedBits(locale, usage)])),
    successors: SUCCESSORS,
    language: table('languages'),
    script: table('scripts'),
    region: table('territories'),
    variant: table('variants'),
    key: namesOf(keys),
    type: Object.fromEntries(Object.entries(types).map(([key, names]) => [key.toLowerCase(), namesOf(names)])),
  };
}

export default function compile(): Pack[] {
  return localePacks({
    name: 'names',
    compile: nameData,
  });
}
