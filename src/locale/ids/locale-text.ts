// Writes a locale id as ICU's name and as a BCP 47 tag.
import { own } from '../../core/arguments.js';
import { joinSubtags, LEGACY_KEYS, LEGACY_TYPES, type LocaleId } from './locale-id.js';
import { KEYWORDS, type Keyword } from '../features.js';

/** The keys that ICU and BCP 47 spell alike, or that `LEGACY_KEYS` and `LEGACY_TYPES` cover. */
const NEEDS_NO_TABLE = /^(ca|cu|fw|hc|nu|rg|attribute|.)$/;

/** A key and its type as BCP 47 allows them: private use, another extension, and a keyword or attributes. */
const FITS_A_TAG = /^(x(-[a-z\d]{1,8})+|\w(-[a-z\d]{2,8})+|(\w\w)?(-[a-z\d]{3,8})+)$/;

function byKey([a]: Keyword, [b]: Keyword): number {
  return a < b ? -1 : 1;
}

function keyOf(names: Readonly<Record<string, string>>, value: string): string {
  return Object.keys(names).find((key) => names[key] === value && key !== 'islamicc') ?? value;
}

/** In ICU's spelling. */
export function variantOf({ variants }: LocaleId): string {
  return variants.join('_').toUpperCase();
}

export function baseNameOf({ language, script, region, variants }: LocaleId): string {
  const tail = variants.length ? [region, ...variants].join('_').toUpperCase() : region;
  return language + (script && `_${script}`) + (tail && `_${tail}`);
}

/** In ICU's spelling and order. */
export function legacyKeywords(id: LocaleId, convert?: (key: string, type: string) => Keyword): Keyword[] {
  return [...id.keywords]
    .map(([key, type]): Keyword => {
      if (!NEEDS_NO_TABLE.test(key)) return (convert ?? KEYWORDS.require().toLegacyKeyword)(key, type);
      return [keyOf(LEGACY_KEYS, key), key.length === 2 ? keyOf(LEGACY_TYPES, type) : type];
    })
    .sort(byKey);
}

export function nameOf(id: LocaleId, keywords: readonly Keyword[] = [...id.keywords]): string {
  return baseNameOf(id) + keywords.map(([key, type], i) => `${i ? ';' : '@'}${key}=${type}`).join('');
}

/** In BCP 47's spelling and order, without those that it cannot express. Attributes have the key `''`. */
export function unicodeKeywords(id: LocaleId): Keyword[] {
  const keywords = [...id.keywords].map(([key, type]): Keyword => {
    if (key === 'attribute') return ['', type];
    return key.length > 2 || (key === 'tz' && !/^[a-z\d]+$/.test(type))
      ? KEYWORDS.require().toUnicodeKeyword(key, type)
      : [key, type];
  });
  if (id.variants.includes('posix')) keywords.push(['va', 'posix']);
  return keywords.filter(([key, type]) => FITS_A_TAG.test(`${key}-${type}`)).sort(byKey);
}

/** Each extension's text by its letter, in the order of a tag. */
export function extensionsOf(id: LocaleId): Map<string, string> {
  const keywords = unicodeKeywords(id);
  const unicode = joinSubtags(
    ...keywords.map(([key, type]) => (key.length === 1 ? '' : type === 'true' ? key : joinSubtags(key, type))),
  );
  const extensions = keywords.filter(([key]) => key.length === 1);
  if (unicode) extensions.push(['u', unicode]);
  // Private use comes last, as it runs to the end of the tag.
  return new Map(extensions.sort((a, b) => (a[0] === 'x' ? 1 : b[0] === 'x' ? -1 : byKey(a, b))));
}

export function tagOf(id: LocaleId): string {
  const variants = id.variants.filter((variant) => variant !== 'posix').sort();
  const language = own({ in: 'id', iw: 'he', ji: 'yi', jw: 'jv', mo: 'ro' }, id.language) ?? id.language;
  const extensions = [...extensionsOf(id)].map(([letter, text]) => `${letter}-${text}`);
  return joinSubtags(language || 'und', id.script, id.region, ...variants, ...extensions);
}
