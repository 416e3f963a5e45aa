// For each language, what it takes to choose among its locales.
import type { LanguagePack } from '../../src/locale/data/pack-types.js';
import {
  languageOf,
  LANGUAGES,
  LIKELY_SUBTAGS,
  likelySubtags,
  LOCALES,
  PARENT_EXCEPTIONS,
  parentOf,
  ROOT,
  type Table,
} from '../lib/cldr.js';
import type { Pack } from '../lib/pack.js';

function tableOrNothing(entries: [string, string][]): Table | undefined {
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function languagePack(language: string, likelyKeys: readonly string[]): LanguagePack {
  const locales = LOCALES.filter((id) => languageOf(id) === language);
  const parents = Object.fromEntries(locales.map((id) => [id, parentOf(id) ?? '']));
  if (language === ROOT) return { script: '', regions: {}, parents };
  const { script } = likelySubtags(language);
  const withScript = likelyKeys.filter((key) => languageOf(key) === language && /-[A-Z][a-z]{3}$/.test(key));
  const scripts = new Set([...locales, ...withScript].map((id) => likelySubtags(id).script));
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
  const likelyKeys = Object.keys(LIKELY_SUBTAGS).filter((key) => key.includes('-'));
  return LANGUAGES.map((language) => ({ key: `language/${language}`, data: languagePack(language, likelyKeys) }));
}
