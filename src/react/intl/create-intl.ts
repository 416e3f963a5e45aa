import { resolveConfig } from './config.js';
import { intlFormatters } from './formatters.js';
import { intlFunctions } from './functions.js';
import type { IntlConfig, IntlShape } from './types.js';
import type { MessageSource } from '../messages/types.js';

/** What {@link createIntlCache} returns. */
export type IntlCache = object;

/**
 * Makes the formatting functions for a configuration. It uses no context or hooks, so it works in a server component
 * and outside React. A cache is accepted and not needed.
 *
 * @example
 * ```ts
 * import { createIntl } from 'icu4ts/react';
 *
 * const intl = createIntl({ locale: 'de', messages: { files: '{n, plural, one {# Datei} other {# Dateien}}' } });
 * intl.formatMessage({ id: 'files' }, { n: 1200 }); // "1.200 Dateien"
 * ```
 */
export function createIntl(config: IntlConfig<MessageSource>, cache?: IntlCache): IntlShape;
export function createIntl(given: IntlConfig<MessageSource>): IntlShape {
  const config = resolveConfig(given);
  // Not frozen, so that a test can spy on a function.
  return Object.assign({}, config, intlFunctions(config), { formatters: intlFormatters(config) });
}

/**
 * For programs that were written for react-intl. The cache stays empty, since all intl objects share their formatters.
 *
 * @example
 * ```ts
 * import { createIntl, createIntlCache } from 'icu4ts/react';
 *
 * createIntl({ locale: 'de' }, createIntlCache()).formatNumber(1.5); // "1,5"
 * ```
 */
export function createIntlCache(): IntlCache {
  return {};
}
