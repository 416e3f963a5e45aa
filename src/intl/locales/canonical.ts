// https://unicode.org/reports/tr35/#Canonical_Unicode_Locale_Identifiers
// A bundle without the tables `aliases` and `keywords` replaces only the outdated codes that formatters understand.
import { own } from '../../core/arguments.js';
import type { AliasTable } from '../../locale/data/pack-types.js';
import { findPack } from '../../locale/data/registry.js';
import { ALIASES, KEYWORDS, LIKELY_SUBTAGS } from '../../locale/features.js';
import { joinSubtags, LEGACY_TYPES, type LocaleId } from '../../locale/ids/locale-id.js';
import { replaceAliases } from '../../locale/negotiation/ancestors.js';
import {
  baseNameOf,
  keywordsText,
  parseKeywords,
  parseSubtags,
  splitTransform,
  toLocaleId,
  toSubtags,
  type LanguageTag,
  type Subtags,
} from './language-tag.js';

const aliasTable = (): AliasTable | undefined => findPack('table/aliases');

function canonicalId(id: LocaleId): LocaleId {
  const aliases = ALIASES.code;
  if (!aliases) return { ...replaceAliases(id), variants: [...id.variants].sort() };
  // Only likely subtags can choose among the successors of a region that was split.
  const mustStay = !LIKELY_SUBTAGS.code && own(aliasTable()?.region, id.region)?.includes(' ');
  return mustStay ? { ...aliases.canonicalize({ ...id, region: '' }), region: id.region } : aliases.canonicalize(id);
}

function canonicalSubtags(subtags: Subtags): Subtags {
  return toSubtags(canonicalId(toLocaleId(subtags)));
}

/** The current spelling of a `-u-` key's type. */
export function canonicalType(key: string, given: string): string {
  const type = given.toLowerCase();
  if (key === 'rg' || key === 'sd') return own(aliasTable()?.subdivision, type) ?? type;
  const current = (key === 'ca' && own(LEGACY_TYPES, type)) || (KEYWORDS.code?.toUnicodeType(key, type) ?? type);
  return current === 'true' ? '' : current;
}

function canonicalTransform(text: string): string {
  const [source, keywords] = splitTransform(text);
  const language = source && baseNameOf(canonicalSubtags(parseSubtags(source)!)).toLowerCase();
  const types = parseKeywords(keywords);
  for (const [key, type] of types) types.set(key, own(aliasTable()?.transform, `${key}-${type}`) ?? type);
  return joinSubtags(language, keywordsText(types));
}

export function canonicalTag(tag: LanguageTag): LanguageTag {
  const { language, script, region, variants } = canonicalSubtags(tag);
  const keywords = new Map<string, string>();
  for (const [key, type] of tag.keywords) keywords.set(key, canonicalType(key, type));
  const transform = tag.extensions.get('t');
  const extensions = transform ? new Map(tag.extensions).set('t', canonicalTransform(transform)) : tag.extensions;
  return { language, script, region, variants, keywords, attributes: tag.attributes, extensions };
}
