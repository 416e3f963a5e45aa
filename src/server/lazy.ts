// `icu4ts/lazy` on a server, where there is nothing to fetch.
import { preferredLocale } from '../locale/negotiation/preferred-locale.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import './index.js';

export async function loadLocale(locale?: LocaleInput): Promise<string> {
  return preferredLocale(locale).ancestors[0]!;
}
