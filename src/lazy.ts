/**
 * Loads locale data on demand, in a bundle that is split into chunks.
 *
 * @module icu4ts/lazy
 */
import { own } from './core/arguments.js';
import { languages } from './data/locale-loaders.js';
import { parseLocaleId } from './locale/locale-id.js';
import { isLocaleList, localeText, type LocaleInput } from './locale/locale-input.js';
import { candidatesFor } from './locale/negotiation.js';

/**
 * Fetches what `import 'icu4ts/locale/<tag>'` brings, for the locale that the formatters would choose if they had all
 * of CLDR. Resolves to that locale's tag.
 *
 * @example
 * ```ts
 * await loadLocale('zh-TW'); // "zh-Hant"
 * ```
 */
export async function loadLocale(locale?: LocaleInput): Promise<string> {
  const texts = isLocaleList(locale) ? Array.from(locale, localeText) : [localeText(locale)];
  const best = (): string => candidatesFor(texts, isLocaleList(locale))[0]!.ancestors[0]!;
  // A three-letter code can be another name for a language, as `deu` is.
  const needsAliases = texts.map(parseLocaleId).some((id) => id.language.length === 3 && !own(languages, id.language));
  if (needsAliases) await import('./data/table/aliases.js');
  for (;;) {
    const language = best().split('-')[0]!;
    const { locales } = await languages[language]!();
    // The language's pack settles the choice, unless it shows that CLDR lacks the script.
    const id = best();
    const load = own(locales, id);
    if (load) return load().then(() => id);
  }
}
