import { IllegalArgumentError } from '../../core/errors.js';
import { grammarLocaleOf, hasLocaleData } from '../../locale/negotiation/ancestors.js';
import { defaultLocaleTag, isTagLoaded } from '../../locale/negotiation/defaults.js';
import { localeText } from '../../locale/ids/locale-input.js';
import { dataCache } from './data-cache.js';

interface LocaleFacts {
  /** Whether CLDR has data for it. */
  readonly isKnown: boolean;
  readonly grammarLocale: string | undefined;
}

const CACHED_LOCALES = 256;
const loaded = /* @__PURE__ */ dataCache<boolean>(CACHED_LOCALES);
const facts = /* @__PURE__ */ dataCache<LocaleFacts>(CACHED_LOCALES);

/** Throws for a malformed locale. A server asks at every request. */
export function factsOf(locale: string): LocaleFacts {
  const text = localeText(locale);
  return facts.get(text) ?? facts.set(text, { isKnown: hasLocaleData(text), grammarLocale: grammarLocaleOf(text) });
}

function isSoundAndLoaded(locale: string): boolean {
  try {
    return isTagLoaded(localeText(locale));
  } catch (error) {
    if (error instanceof IllegalArgumentError) return false;
    throw error;
  }
}

export function hasLoadedData(locale: string): boolean {
  return loaded.get(locale) ?? loaded.set(locale, isSoundAndLoaded(locale));
}

/**
 * The locale that a configuration formats in: its own if that is loaded, or else its default one, or else the program's.
 * Where none is loaded it is the one whose import the errors should name.
 */
export function workingLocale({ locale, defaultLocale }: { locale: string; defaultLocale: string }): string {
  if (hasLoadedData(locale)) return locale;
  const standIn = [defaultLocale, defaultLocaleTag()].find(hasLoadedData);
  return standIn ?? (factsOf(locale).isKnown ? locale : defaultLocale);
}
