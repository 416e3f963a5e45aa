// A configuration's defaults, and its named formats.
import { hasMethod, checkObject, checkString, illegal, own } from '../../core/arguments.js';
import { IllegalArgumentError, show } from '../../core/errors.js';
import { hasLocaleData } from '../../locale/negotiation/ancestors.js';
import { localeText } from '../../locale/ids/locale-input.js';
import { missingLocale } from '../../locale/negotiation/negotiation.js';
import { preferredLocale } from '../../locale/negotiation/preferred-locale.js';
import { toTimeZone, type TimeZoneInput } from '../../zone/time-zone.js';
import { CONSOLE, InvalidConfigError, MissingDataError, UnsupportedFormatterError, type Reporter } from './errors.js';
import type { CustomFormatConfig, CustomFormats, IntlConfig, ResolvedIntlConfig } from './types.js';
import { workingLocale } from './working-locale.js';

/** What formatting needs of a configuration. */
export interface Environment extends Pick<ResolvedIntlConfig, 'timeZone' | 'formats' | 'onError'> {
  /** The working locale. */
  readonly locale: string;
  /** The locale of the translations' plural rules, where the working one has another language's. */
  readonly grammarLocale: string | undefined;
}

export function namedFormat<Kind extends keyof CustomFormats>(
  { formats, onError }: Environment,
  kind: Kind,
  name: string,
): NonNullable<CustomFormats[Kind]>[string] | undefined {
  const options = own<object>(formats[kind], checkString(name, 'format name'));
  if (!options) onError(new UnsupportedFormatterError(`No format is named ${show(name)}. Add it to formats.${kind}.`));
  return (options && checkObject(options, `format ${show(name)}`)) as never;
}

/** The given options, over those of the format that they name. */
export function resolveOptions<Options extends CustomFormatConfig>(
  environment: Environment,
  kind: keyof CustomFormats,
  options: Options | undefined,
): Options {
  const given = checkObject(options ?? ({} as Options), 'options');
  return given.format ? { ...namedFormat(environment, kind, given.format), ...given } : given;
}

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
    isKnown = hasLocaleData(localeText(locale));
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

export function resolveConfig(given: IntlConfig): ResolvedIntlConfig {
  const settings = Object.entries(checkObject(given, 'configuration')).filter(([, value]) => value != null);
  const config = {
    messages: {},
    formats: {},
    defaultLocale: 'en',
    defaultFormats: {},
    fallbackOnEmptyString: true,
    onError: CONSOLE.onError,
    textComponent: undefined,
    defaultRichTextElements: undefined,
    onWarn: (warning: string) => console.warn(warning),
    ...Object.fromEntries(settings),
  } as ResolvedIntlConfig;
  const { timeZone, onError } = config;
  for (const name of ['messages', 'formats', 'defaultFormats'] as const) checkObject(config[name], name);
  if (typeof onError !== 'function') throw illegal('onError', onError, 'a function');
  if (timeZone !== undefined && typeof timeZone !== 'string' && !hasMethod(timeZone, 'getID')) {
    throw illegal('time zone', timeZone, 'an IANA id such as "Europe/Berlin", or a TimeZone');
  }
  return { ...config, locale: usableLocale(config), timeZone: usableZone(config, timeZone) };
}
