// Converts keywords between ICU's spelling (`collation=phonebook`) and BCP 47's (`co-phonebk`).
import { checkString, own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { MAX_LOCALE_ID_LENGTH } from '../../core/limits.js';
import { KEYWORDS, type Keyword } from '../features.js';
import type { KeywordTable } from '../data/pack-types.js';
import { requirePack } from '../data/require-pack.js';
import { ULocaleBuilder } from './builder.js';

type Types = KeywordTable[string][1];

const keywordTable = (): KeywordTable => requirePack('table/keywords', 'The table "keywords"');
const lowerCase = (text: string, what: string): string => checkString(text, what, MAX_LOCALE_ID_LENGTH).toLowerCase();

const typesByName = /* @__PURE__ */ memoize(
  (types: Types) =>
    new Map(
      Object.entries(types).flatMap(([type, names]) => [type, ...names].map((name) => [name.toLowerCase(), type])),
    ),
);

const keysByLegacyName = /* @__PURE__ */ memoize(
  (table: KeywordTable) => new Map(Object.entries(table).map(([key, [legacyKey]]) => [legacyKey, key])),
);

export function toUnicodeKey(keyword: string): string | null {
  const name = lowerCase(keyword, 'keyword');
  return keysByLegacyName(keywordTable()).get(name) ?? (/^[a-z\d][a-z]$/.test(name) ? name : null);
}

export function toLegacyKey(keyword: string): string | null {
  const name = lowerCase(keyword, 'keyword');
  return own(keywordTable(), name)?.[0] ?? (/^[a-z\d]+$/.test(name) ? name : null);
}

function findType(keyword: string, value: string): [type: string, legacyType: string] | undefined {
  const types = own(keywordTable(), toUnicodeKey(keyword) ?? '')?.[1];
  const name = lowerCase(value, 'keyword value');
  const type = types && typesByName(types).get(name);
  return type ? [type, types[type]![0]!] : undefined;
}

export function toUnicodeType(keyword: string, value: string): string | null {
  return findType(keyword, value)?.[0] ?? (/^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/i.test(value) ? value.toLowerCase() : null);
}

export function toLegacyType(keyword: string, value: string): string | null {
  return findType(keyword, value)?.[1] ?? (/^[a-z\d]+([_/-][a-z\d]+)*$/i.test(value) ? value : null);
}

export function toLegacyKeyword(key: string, type: string): Keyword {
  // ICU keeps the spelling of a zone's long id, since one short id stands for several.
  const keepsType = key === 'tz' && /[/A-Z]/.test(type);
  return [toLegacyKey(key) ?? key, keepsType ? type : (toLegacyType(key, type) ?? type)];
}

export function toUnicodeKeyword(key: string, type: string): Keyword {
  return [toUnicodeKey(key) ?? key, toUnicodeType(key, type) ?? type];
}

export function installKeywords(): void {
  KEYWORDS.install({
    Builder: ULocaleBuilder,
    toUnicodeKey,
    toUnicodeType,
    toUnicodeKeyword,
    toLegacyKey,
    toLegacyType,
    toLegacyKeyword,
  });
}
