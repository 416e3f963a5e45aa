import { IllegalArgumentError } from '../../core/errors.js';
import { hasLocaleData } from '../../locale/negotiation/ancestors.js';
import { defaultLocaleTag, isTagLoaded } from '../../locale/negotiation/defaults.js';
import { localeText } from '../../locale/ids/locale-input.js';
import { dataCache } from './data-cache.js';

const CACHED_LOCALES = 256;
const loaded = /* @__PURE__ */ dataCache<boolean>(CACHED_LOCALES);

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
  return standIn ?? (hasLocaleData(localeText(locale)) ? locale : defaultLocale);
}
