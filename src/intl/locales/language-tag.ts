// ECMA-402 takes only well-formed Unicode locale identifiers, where the rest of the package reads many spellings.
// https://tc39.es/ecma402/#sec-language-tags
import { MAX_LOCALE_ID_LENGTH } from '../../core/limits.js';
import { joinSubtags, type LocaleId } from '../../locale/ids/locale-id.js';
import { rangeError } from '../spec/options.js';

export type Subtags = Omit<LocaleId, 'keywords'>;

/** All in lower case, but for the script and the region. The language of the root locale is `und`. */
export interface LanguageTag extends Subtags {
  /** The `-u-` keywords. A key that stands alone has the type `''`. */
  readonly keywords: ReadonlyMap<string, string>;
  /** What stands before the first `-u-` key. */
  readonly attributes: readonly string[];
  /** The text of each other extension, by its letter. */
  readonly extensions: ReadonlyMap<string, string>;
}

const SUBTAGS = /^([a-z]{2,3}|[a-z]{5,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)$/;
const EXTENSIONS = /^((?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*)(?:-x((?:-[a-z\d]{1,8})+))?$/;
const UNICODE = /^((?:-\w{3,})*)((?:-\w[a-z](?:-\w{3,})*)*)$/;
const TRANSFORM = /^(.*?)((?:(?:^|-)[a-z]\d(?:-\w{3,})+)*)$/;

const wordsOf = (text: string): string[] => text.split('-').filter(Boolean);

/** Reads a lower-case tag without extensions. */
export function parseSubtags(text: string): Subtags | undefined {
  const [, language, script = '', region = '', rest] = SUBTAGS.exec(text) ?? [];
  if (!language) return undefined;
  const variants = wordsOf(rest!);
  if (new Set(variants).size < variants.length) return undefined;
  return { language, script: script.charAt(0).toUpperCase() + script.slice(1), region: region.toUpperCase(), variants };
}

/** The types in a text such as `-ca-roc-kn`, by their keys. The first of two with one key counts. */
export function parseKeywords(text: string): Map<string, string> {
  const keywords = new Map<string, string>();
  for (const [, key, type] of text.matchAll(/(\w\w)((?:-\w{3,})*)/g)) {
    if (!keywords.has(key!)) keywords.set(key!, type!.slice(1));
  }
  return keywords;
}

/** The text of a `-t-` extension is a language, then keywords, or either alone. */
export function splitTransform(text: string): [language: string, keywords: string] {
  return TRANSFORM.exec(text)!.slice(1) as [string, string];
}

function parseLowerCase(text: string): LanguageTag | undefined {
  const start = text.search(/-\w-|$/);
  const subtags = parseSubtags(text.slice(0, start));
  const [whole, others, privateUse] = EXTENSIONS.exec(text.slice(start)) ?? [];
  if (!subtags || whole === undefined) return undefined;

  const extensions = new Map<string, string>();
  for (const [, letter, words] of others!.matchAll(/(\w)((?:-\w\w+)+)/g)) {
    if (extensions.has(letter!)) return undefined;
    extensions.set(letter!, words!.slice(1));
  }
  if (privateUse) extensions.set('x', privateUse.slice(1));
  const [source] = splitTransform(extensions.get('t') ?? '');
  const unicode = UNICODE.exec(extensions.has('u') ? `-${extensions.get('u')}` : '');
  if (!unicode || (source && !parseSubtags(source))) return undefined;
  extensions.delete('u');
  return { ...subtags, keywords: parseKeywords(unicode[2]!), attributes: wordsOf(unicode[1]!), extensions };
}

export function parseLanguageTag(text: string): LanguageTag {
  const isAscii = text.length <= MAX_LOCALE_ID_LENGTH && /^[a-z\d-]+$/i.test(text);
  const tag = isAscii && parseLowerCase(text.toLowerCase());
  if (!tag) throw rangeError('language tag', text, 'a BCP 47 tag such as "pt-BR"');
  return tag;
}

export function baseNameOf({ language, script, region, variants }: Subtags): string {
  return joinSubtags(language, script, region, ...variants);
}

export function keywordsText(keywords: ReadonlyMap<string, string>): string {
  let text = '';
  for (const key of [...keywords.keys()].sort()) text = joinSubtags(text, key, keywords.get(key));
  return text;
}

export function languageTagText(tag: LanguageTag): string {
  const keywords = tag.keywords.size ? keywordsText(tag.keywords) : '';
  const unicode = tag.attributes.length ? joinSubtags(...[...new Set(tag.attributes)].sort(), keywords) : keywords;
  if (!tag.extensions.size) return baseNameOf(tag) + (unicode && `-u-${unicode}`);
  const extensions = new Map(tag.extensions);
  if (unicode) extensions.set('u', unicode);
  const letters = [...extensions.keys()].filter((letter) => letter !== 'x').sort();
  // Private use comes last, as it runs to the end of the tag.
  if (extensions.has('x')) letters.push('x');
  return joinSubtags(baseNameOf(tag), ...letters.flatMap((letter) => [letter, extensions.get(letter)]));
}

/** The form that the rest of the package uses, without keywords. */
export function toLocaleId({ language, script, region, variants }: Subtags): LocaleId {
  return { language: language === 'und' ? '' : language, script, region, variants, keywords: new Map() };
}

export function toSubtags({ language, script, region, variants }: LocaleId): Subtags {
  return { language: language || 'und', script, region, variants };
}
