import { own } from '../../core/arguments.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../ids/locale-id.js';
import { LANGUAGE_ALIASES, LANGUAGE_ROWS, OTHER_SCRIPTS } from '../data/language-index.js';
import type { AliasTable, LanguagePack } from '../data/pack-types.js';
import { findPack } from '../data/registry.js';

const ROOT_ID = 'und';

/** A locale that a user asked for, with its likely subtags and the CLDR locales that can serve it. */
export interface Lineage extends LocaleId {
  /**
   * The ids of the locales with data, nearest first. It keeps to one language and one script, so it ends before the
   * root, and it is empty where CLDR has nothing for them.
   */
  readonly ancestors: readonly string[];
  /** Whether the region was given, and is not merely the likely one. */
  readonly namesRegion?: boolean;
  /** On a default locale, the single locale that was asked for and that CLDR lacks. */
  readonly standsInFor?: string | undefined;
}

function isCldrLanguage(language: string): boolean {
  const row = LANGUAGE_ROWS.split(' ')[language.charCodeAt(0) - 'a'.charCodeAt(0)]!;
  const [, second = '', third = '-', more] = language;
  return !more && new RegExp(`${second.toUpperCase()}[^A-Z]*${third}`).test(row);
}

export function replaceAliases(id: LocaleId): LocaleId {
  let { language, script, region } = id;
  if (language && !isCldrLanguage(language)) {
    const alias = own(LANGUAGE_ALIASES, language) ?? own(findPack<AliasTable>('table/aliases')?.language, language);
    if (alias) {
      const replacement = parseLocaleId(alias);
      language = replacement.language;
      script ||= replacement.script;
      region ||= replacement.region;
    }
  }
  if (region === 'UK') region = 'GB';
  return { ...id, language, script, region };
}

/** The locale to name in an error while the language's own pack is not loaded. */
function guessLocale(language: string, { script, region }: LocaleId): string {
  const entry = new RegExp(` (${language}-${script || '\\w+'})${script ? '' : `\\S*-${region}`}(?![^ -])`);
  return entry.exec(OTHER_SCRIPTS)?.[1] ?? language;
}

export function lineageOf(requested: LocaleId): Lineage {
  const id = replaceAliases(requested);
  const language = id.language || ROOT_ID;
  if (!isCldrLanguage(language)) return { ...id, ancestors: [] };
  const pack = findPack<LanguagePack>(`language/${language}`);
  if (!pack) return { ...id, ancestors: [guessLocale(language, id)] };

  const script = id.script || own(pack.scripts, id.region) || pack.script;
  const region = id.region || own(pack.regions, script) || '001';
  // Ids leave out a script that is the likely one, except in some languages that have several.
  const stems = [joinSubtags(language, script)];
  if (script === pack.script || !id.language) stems[id.script || id.region ? 'push' : 'unshift'](language);
  const [variant] = id.variants;
  const tails = [...(variant ? [joinSubtags(region, variant), variant] : []), ...(id.region ? [region] : []), ''];

  const ancestors: string[] = [];
  let ancestor = tails
    .flatMap((tail) => stems.map((stem) => joinSubtags(stem, tail)))
    .map((candidate) => own(pack.standIns, candidate) ?? candidate)
    .find((candidate) => own(pack.parents, candidate) !== undefined);
  for (; ancestor && own(pack.parents, ancestor) !== undefined; ancestor = pack.parents[ancestor]) {
    ancestors.push(ancestor);
  }
  return { ...id, script, region, ancestors, namesRegion: !!requested.region };
}

export function nearestLoaded(locale: Lineage, part: string): string | undefined {
  return locale.ancestors.find((id) => findPack(`locale/${id}/${part}`));
}

/** Whether any data can serve the locale. Every part but `names` brings `basics`. */
export function isLoaded(locale: Lineage): boolean {
  return !!(nearestLoaded(locale, 'basics') ?? nearestLoaded(locale, 'names'));
}

/** Whether CLDR has data for the locale, so that it would not be served by the default one. */
export function hasLocaleData(id: string): boolean {
  return lineageOf(parseLocaleId(id)).ancestors.length > 0;
}

/**
 * For a language in a script that CLDR lacks, such as `ru-Latn`, the locale that has the language's plural rules. No text
 * of that locale can serve, but the program's own messages are still in its language.
 */
export function grammarLocaleOf(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const id = parseLocaleId(text);
  if (lineageOf(id).ancestors.length) return undefined;
  const withoutScript = [id.region, ''].map((region) => lineageOf({ ...id, script: '', region }).ancestors[0]);
  return withoutScript.find(Boolean);
}
