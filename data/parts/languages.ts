// What negotiation needs: the index of languages and a pack for each.
import type { LanguageIndex, LanguagePack } from '../../src/locale/pack-types.js';
import {
  languageOf,
  LIKELY_SUBTAGS,
  likelySubtags,
  LOCALES,
  PARENT_EXCEPTIONS,
  parentOf,
  ROOT,
  type Table,
} from '../lib/cldr.js';
import { DEFAULT_CONTENT, replacements } from '../lib/locale-codes.js';
import type { Pack } from '../lib/pack.js';

const LANGUAGES = [...new Set(LOCALES.map(languageOf))];

function languageRows(): string {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const group = (first: string, second: string): string => {
    const thirds = LANGUAGES.filter((code) => code.startsWith(first + second)).map((code) => code[2] ?? '-');
    return thirds.length ? second.toUpperCase() + thirds.join('') : '';
  };
  return letters.map((first) => letters.map((second) => group(first, second)).join('')).join(' ');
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

function lessLikelyScripts(): string {
  const ids = LOCALES.filter((id) => /-[A-Z][a-z]{3}$/.test(id));
  return ids
    .filter((id) => likelySubtags(id).script !== likelySubtags(languageOf(id)).script)
    .map((id) => {
      const regions = [id, ...LOCALES.filter((other) => other.startsWith(`${id}-`))].map(
        (other) => likelySubtags(other).region,
      );
      const implies = (region: string): boolean => id.endsWith(likelySubtags(`${languageOf(id)}-${region}`).script);
      return ` ${[id, ...new Set(regions.filter(implies))].join('-')}`;
    })
    .join('');
}

/** Entry points for the tags that users know but that have no data of their own, such as `en-US` and `zh-TW`. */
function otherEntryPoints(): Pack[] {
  const targets = new Map(DEFAULT_CONTENT.map((id) => [id, parentOf(id)!]));
  for (const id of [...LOCALES, ...DEFAULT_CONTENT]) {
    const short = id.replace(/-[A-Z][a-z]{3}(?=-[A-Z]{2}$)/, '');
    if (likelySubtags(short).script !== likelySubtags(id).script || LOCALES.includes(short)) continue;
    if (!targets.has(short)) targets.set(short, targets.get(id) ?? id);
  }
  return [...targets].map(([id, target]) => ({ key: `locale/${id}`, needs: [`locale/${target}`] }));
}

export default function compile(): Pack[] {
  const index: LanguageIndex = {
    languages: languageRows(),
    aliases: Object.fromEntries(Object.entries(replacements('language')).filter(([code]) => code.length === 2)),
    scripts: lessLikelyScripts(),
  };
  const likelyKeys = Object.keys(LIKELY_SUBTAGS).filter((key) => key.includes('-'));
  return [
    { key: 'languages', data: index },
    ...LANGUAGES.map((language) => ({
      key: `language/${language}`,
      data: languagePack(language, likelyKeys),
      needs: ['languages'],
    })),
    ...otherEntryPoints(),
  ];
}
