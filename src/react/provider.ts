'use client';
import * as React from 'react';
import { RawIntlProvider } from './context.js';
import { createIntl } from './create-intl.js';
import type { IntlConfig } from './types.js';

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
];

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
export function IntlProvider(props: IntlConfig & { children?: React.ReactNode }): React.ReactElement {
  const { children, ...config } = props;
  const value = React.useMemo(
    () => createIntl(config),
    SETTINGS.map((name) => config[name]),
  );
  return React.createElement(RawIntlProvider, { value }, children);
}
