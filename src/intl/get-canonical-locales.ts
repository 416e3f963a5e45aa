import { canonicalizeLocaleList } from './locales/locale-list.js';

/**
 * `Intl.getCanonicalLocales`.
 *
 * @example
 * ```ts
 * import { getCanonicalLocales } from 'icu4ts/intl';
 *
 * getCanonicalLocales(['EN-us', 'iw']).join(); // "en-US,he"
 * ```
 */
export const getCanonicalLocales = (locales?: Intl.LocalesArgument): string[] => canonicalizeLocaleList(locales);
