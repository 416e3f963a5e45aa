// https://tc39.es/ecma402/#sec-canonicalizelocalelist
import { BoundedCache } from '../../core/cache.js';
import { onChange } from '../../locale/data/registry.js';
import { isObject, toNumber, toText, typeError } from '../spec/options.js';
import { canonicalTag } from './canonical.js';
import { languageTagText, parseLanguageTag, type LanguageTag } from './language-tag.js';

const CACHED_TAGS = 256;

/** The tag of each of our Locale objects. It is kept here, so that a bundle needs that class only if it names it. */
export const tagsOfLocales = /* @__PURE__ */ new WeakMap<object, LanguageTag>();

interface CanonicalLocale {
  readonly tag: LanguageTag;
  readonly text: string;
}

const canonicalLocales = /* @__PURE__ */ (() => {
  const cache = new BoundedCache<string, CanonicalLocale>(CACHED_TAGS);
  onChange(() => cache.clear());
  return cache;
})();

export function canonicalLocale(text: string): CanonicalLocale {
  const known = canonicalLocales.get(text);
  if (known) return known;
  const tag = canonicalTag(parseLanguageTag(text));
  return canonicalLocales.set(text, { tag, text: languageTagText(tag) });
}

export function canonicalText(text: string): string {
  return canonicalLocale(text).text;
}

/** A Locale of the host's, or of another polyfill, would otherwise count as an empty list. */
function isLocale(value: object): boolean {
  return tagsOfLocales.has(value) || Object.getPrototypeOf(value)?.[Symbol.toStringTag] === 'Intl.Locale';
}

/** The text of a locale that is given as a string or an object. */
export function localeArgument(locale: unknown): string {
  if (typeof locale === 'string') return locale;
  if (!isObject(locale)) throw typeError('locale', locale, 'a string or an Intl.Locale');
  const tag = tagsOfLocales.get(locale);
  return tag ? languageTagText(tag) : toText(locale);
}

export function canonicalizeLocaleList(locales: unknown): string[] {
  if (locales === undefined) return [];
  if (typeof locales === 'string') return [canonicalText(locales)];
  if (locales === null) throw typeError('locales', locales, 'a tag or a list of tags');
  const list = Object(locales) as ArrayLike<unknown>;
  if (isLocale(list)) return [canonicalText(localeArgument(list))];
  const tags = new Set<string>();
  const length = Math.floor(toNumber(list.length));
  for (let index = 0; index < length; index++) if (index in list) tags.add(canonicalText(localeArgument(list[index])));
  return [...tags];
}
