/**
 * Loads the data of any locale on demand, in a bundle that is split into chunks.
 *
 * @module icu4ts/lazy
 */
import { own } from './core/arguments.js';
import { parseLocaleId } from './locale/ids/locale-id.js';
import { localeText, type LocaleInput } from './locale/ids/locale-input.js';
import { preferredLocale } from './locale/negotiation/preferred-locale.js';
import { loadAliases, localeLoaders } from './packs/locale-loaders.js';

/** A three-letter code can be another name for a language, as `deu` is. */
function needsAliases(locale: LocaleInput | undefined): boolean {
  const languages = [locale].flat().map((each) => parseLocaleId(localeText(each)).language);
  return languages.some((language) => language.length === 3 && !own(localeLoaders, language));
}

/**
 * Fetches the common parts for the locale that the formatters would choose if they had all of CLDR, and resolves to that
 * locale's tag. The bundler makes a chunk for each of some 350 languages and scripts, so an application that has a list
 * of its own locales is better served by a `LocaleSet`.
 *
 * @example
 * ```ts
 * await loadLocale('zh-TW'); // "zh-Hant"
 * ```
 */
export async function loadLocale(locale?: LocaleInput): Promise<string> {
  if (needsAliases(locale)) await loadAliases();
  const fetched = new Set<() => Promise<unknown>>();
  // A language's data settles the choice, and may show that CLDR lacks the script, so the choice is made again.
  for (;;) {
    const id = preferredLocale(locale).ancestors[0]!;
    const [language = '', script] = id.split('-');
    const load = own(localeLoaders, `${language}-${script}`) ?? localeLoaders[language]!;
    if (fetched.has(load)) return id;
    fetched.add(load);
    await load();
  }
}
