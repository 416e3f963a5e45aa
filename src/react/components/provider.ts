'use client';
import * as React from 'react';
import { show } from '../../core/errors.js';
import type { LocaleSet } from '../../locale/locale-set.js';
import { onChange } from '../../locale/data/registry.js';
import { RawIntlProvider } from './context.js';
import { createIntl } from '../intl/create-intl.js';
import { MissingDataError } from '../intl/errors.js';
import type { IntlConfig, IntlShape } from '../intl/types.js';
import { useLocaleSet } from './use-locale-set.js';
import { hasLoadedData } from '../intl/working-locale.js';
import type { MessageSource } from '../messages/types.js';

interface ProviderProps extends Omit<IntlConfig<MessageSource>, 'locale'> {
  locale: string | readonly string[] | null | undefined;
  locales?: LocaleSet | undefined;
  children?: React.ReactNode;
}

const SETTINGS: readonly (keyof IntlConfig)[] = [
  'locale',
  'messages',
  'timeZone',
  'formats',
  'defaultLocale',
  'defaultFormats',
  'defaultRichTextElements',
  'textComponent',
  'fallbackOnEmptyString',
  'onError',
  'onWarn',
  'wrapRichTextChunksInFragment',
];

/**
 * Gives the components below it the best of an application's locales for a visitor. It suspends until that locale's data
 * is loaded. `locale` may be a tag, a list or an `Accept-Language` header, and `defaultLocale` is the set's fallback
 * unless given.
 *
 * @example
 * ```tsx
 * const locales = new LocaleSet({ en: () => import('icu4ts/locale/en'), de: () => import('icu4ts/locale/de') }, 'en');
 *
 * <IntlProvider locales={locales} locale={navigator.languages}>
 *   <App />
 * </IntlProvider>;
 * ```
 */
export function IntlProvider(
  props: Omit<IntlConfig<MessageSource>, 'locale'> & {
    locales: LocaleSet;
    locale: string | readonly string[] | null | undefined;
    children?: React.ReactNode;
  },
): React.ReactElement;
/**
 * Gives the components below it their locale, zone and messages. It inherits nothing from a provider above it.
 *
 * @example
 * ```tsx
 * <IntlProvider locale="fr" timeZone="Europe/Paris" messages={messages}>
 *   <App />
 * </IntlProvider>
 * ```
 */
export function IntlProvider(
  props: IntlConfig<MessageSource> & { locales?: LocaleSet | undefined; children?: React.ReactNode },
): React.ReactElement;
export function IntlProvider(props: ProviderProps): React.ReactElement {
  const { children, locales, ...given } = props;
  const chosen = useLocaleSet(locales, given.locale, (cause) => {
    value.onError(new MissingDataError(`The data of the locale ${show(value.locale)} failed to load.`, cause));
  });
  const config = {
    ...given,
    ...(chosen && { locale: chosen.locale, defaultLocale: given.defaultLocale ?? chosen.defaultLocale }),
  } as IntlConfig<MessageSource>;
  // Data that comes late renders the components anew.
  const isLoaded = (): boolean => hasLoadedData(config.locale);
  const hasData = React.useSyncExternalStore(onChange, isLoaded, isLoaded);
  const value: IntlShape = React.useMemo(() => createIntl(config), [hasData, ...SETTINGS.map((name) => config[name])]);
  return React.createElement(RawIntlProvider, { value }, children);
}
