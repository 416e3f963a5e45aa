import { LocaleSet } from 'icu4ts';
import type { IntlConfig } from 'icu4ts/react';
import { headers } from 'next/headers';

const MESSAGES = {
  en: { guests: '{n, plural, one {# guest} other {# guests}}', invite: 'Invite one more' },
  de: { guests: '{n, plural, one {# Gast} other {# Gäste}}', invite: 'Noch einen einladen' },
};

// A server has all the data, so this set only chooses.
const languages = new LocaleSet({ en: () => {}, de: () => {} }, 'en');

export async function requestConfig(): Promise<IntlConfig> {
  const { key, locale } = languages.getBestMatch((await headers()).get('accept-language'));
  return { locale, messages: MESSAGES[key], timeZone: 'Europe/Vienna' };
}
