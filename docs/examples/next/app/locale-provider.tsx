'use client';
// The only set-up: the locales that the browser can load.
import { LocaleSet } from 'icu4ts';
import { IntlProvider, type IntlConfig } from 'icu4ts/react';
import type { ReactNode } from 'react';

const locales = new LocaleSet({ en: () => import('icu4ts/locale/en'), de: () => import('icu4ts/locale/de') }, 'en');

export function LocaleProvider(props: IntlConfig & { children: ReactNode }): ReactNode {
  return <IntlProvider locales={locales} {...props} />;
}
