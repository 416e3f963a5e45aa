// A configuration's defaults.
import { hasMethod, checkObject, illegal } from '../../core/arguments.js';
import { IllegalArgumentError, show } from '../../core/errors.js';
import { missingLocale } from '../../locale/negotiation/negotiation.js';
import { preferredLocale } from '../../locale/negotiation/preferred-locale.js';
import { toTimeZone, type TimeZoneInput } from '../../zone/time-zone.js';
import { CONSOLE, InvalidConfigError, MissingDataError, type Reporter } from './errors.js';
import type { IntlConfig, ResolvedIntlConfig } from './types.js';
import { factsOf, workingLocale } from './working-locale.js';
import type { MessageSource } from '../messages/types.js';

/** A zone that is null, empty or unknown gives way to the default one. An unknown one is reported. */
export function usableZone<Zone extends TimeZoneInput>(
  { onError }: Reporter,
  zone: Zone | null | undefined,
): Zone | undefined {
  if (!zone) return undefined;
  try {
    toTimeZone(zone);
  } catch (error) {
    // Otherwise it lacks data, which may yet come, and which only a date needs.
    if (!(error instanceof IllegalArgumentError)) return zone;
    onError(new InvalidConfigError(`${error.message} The default zone stands in for it.`, error));
    return undefined;
  }
  return zone;
}

/** A locale that is missing or malformed gives way to the default one. One without data stays, since that may yet come. */
function usableLocale(config: ResolvedIntlConfig): string {
  const { locale, defaultLocale, onError } = config;
  let isKnown: boolean;
  try {
    if (!locale) throw illegal('locale', locale, 'a language tag such as "de-CH"');
    ({ isKnown } = factsOf(locale));
  } catch (error) {
    onError(new InvalidConfigError(`${(error as Error).message} ${show(defaultLocale)} stands in for it.`, error));
    return defaultLocale;
  }
  const working = workingLocale(config);
  if (working !== locale) {
    const problem = isKnown
      ? missingLocale(preferredLocale(locale)).message
      : `CLDR has no data for the locale ${show(locale)}`;
    onError(new MissingDataError(`${problem}. ${show(working)} stands in for it.`));
  }
  return locale;
}

const warn = (warning: string): void => console.warn(warning);

export function resolveConfig(given: IntlConfig<MessageSource>): ResolvedIntlConfig {
  const settings: Record<string, unknown> = {
    locale: undefined,
    timeZone: undefined,
    messages: {},
    formats: {},
    defaultLocale: 'en',
    defaultFormats: {},
    fallbackOnEmptyString: true,
    onError: CONSOLE.onError,
    textComponent: undefined,
    defaultRichTextElements: undefined,
    onWarn: warn,
  };
  for (const name of Object.keys(checkObject(given, 'configuration'))) {
    const value = given[name as keyof IntlConfig];
    if (value != null && name !== '__proto__') settings[name] = value;
  }
  const config = settings as unknown as ResolvedIntlConfig;
  const { timeZone, onError } = config;
  for (const name of ['messages', 'formats', 'defaultFormats'] as const) checkObject(config[name], name);
  if (typeof onError !== 'function') throw illegal('onError', onError, 'a function');
  if (timeZone !== undefined && typeof timeZone !== 'string' && !hasMethod(timeZone, 'getID')) {
    throw illegal('time zone', timeZone, 'an IANA id such as "Europe/Berlin", or a TimeZone');
  }
  settings.locale = usableLocale(config);
  settings.timeZone = usableZone(config, timeZone);
  return config;
}
