// What negotiation needs: the index of languages, a pack for each, and the table of aliases.
import type { AliasTable, LanguageIndex, LanguagePack } from '../../src/locale/pack-types.js';
import {
  languageOf,
  LIKELY_SUBTAGS,
  likelySubtags,
  LOCALES,
  PARENT_EXCEPTIONS,
  parentOf,
  ROOT,
  supplemental,
  type Table,
} from '../lib/cldr.js';
import type { Pack } from '../lib/pack.js';

const LANGUAGES = [...new Set(LOCALES.map(languageOf))];

function aliasTable(): AliasTable {
  const { alias } = supplemental<{ metadata: { alias: Table<Table<{ _replacement: string }>> } }>('aliases').metadata;
  const replacements = (kind: string): Table =>
    Object.fromEntries(Object.entries(alias[`${kind}Alias`]!).map(([code, entry]) => [code, entry._replacement]));
  return {
    language: replacements('language'),
    script: replacements('script'),
    region: replacements('territory'),
    variant: replacements('variant'),
  };
}

function tableOrNothing(entries: [string, string][]): Table | undefined {
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function languagePack(language: string, likelyKeys: readonly string[]): LanguagePack {
  const locales = LOCALES.filter((id) => languageOf(id) === language);
  const parents = Object.fromEntries(locales.map((id) => [id, parentOf(id) ?? '']));
  if (language === ROOT) return { script: '', regions: {}, parents };
  const { script } = likelySubtags(language);
  const scripts = new Set(locales.map((id) => likelySubtags(id).script));
  return {
    script,
    regions: Object.fromEntries([...scripts].map((code) => [code, likelySubtags(`${language}-${code}`).region])),
    scripts: tableOrNothing(
      likelyKeys
        .filter((key) => languageOf(key) === language && /^\w+-([A-Z]{2}|\d{3})$/.test(key))
        .map((key): [string, string] => [likelySubtags(key).region, likelySubtags(key).script])
        .filter(([, regional]) => regional !== script),
    ),
    parents,
    standIns: tableOrNothing(
      Object.entries(PARENT_EXCEPTIONS).filter(
        ([id, parent]) => languageOf(id) === language && !locales.includes(id) && locales.includes(parent),
      ),
    ),
  };
}

export default function compile(): Pack[] {
  const aliases = aliasTable();
  const index: LanguageIndex = {
    languages: ` ${LANGUAGES.join(' ')} `,
    aliases: Object.fromEntries(Object.entries(aliases.language).filter(([code]) => code.length === 2)),
  };
  const likelyKeys = Object.keys(LIKELY_SUBTAGS).filter((key) => key.includes('-'));
  return [
    { key: 'languages', data: index },
    { key: 'table/aliases', data: aliases },
    ...LANGUAGES.map((language) => ({
      key: `language/${language}`,
      data: languagePack(language, likelyKeys),
      needs: ['languages'],
    })),
  ];
}
