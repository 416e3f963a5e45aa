// A configuration's defaults, and how its faults are reported.
import { hasMethod, checkObject, checkString, illegal, own } from '../../core/arguments.js';
import { MissingResourceError, show } from '../../core/errors.js';
import { hasLocaleData } from '../../locale/ancestors.js';
import { localeText } from '../../locale/locale-input.js';
import { missingLocale } from '../../locale/negotiation.js';
import { preferredLocale } from '../../locale/preferred-locale.js';
import type {
  CustomFormatConfig,
  CustomFormats,
  IntlConfig,
  IntlError,
  MessageDescriptor,
  ResolvedIntlConfig,
} from './types.js';
import { workingLocale } from './working-locale.js';

/** What formatting needs of a configuration. Its locale is the working one. */
export type Environment = Pick<ResolvedIntlConfig, 'locale' | 'timeZone' | 'formats' | 'onError'> & {
  /** The locale of the translations' plural rules, where the working one has another language's. */
  readonly grammarLocale: string | undefined;
};

type Reporter = Pick<Environment, 'onError'>;

export function report(
  { onError }: Reporter,
  code: IntlError['code'],
  message: string,
  descriptor?: MessageDescriptor,
  cause?: unknown,
): void {
  onError(Object.assign(new Error(message, cause ? { cause } : {}), { name: 'IntlError', code, descriptor }));
}

/** Gives `undefined` after reporting what `format` threw. */
export function attempt<Result>(
  reporter: Reporter,
  what: string,
  format: () => Result,
  descriptor?: MessageDescriptor,
): Result | undefined {
  try {
    return format();
  } catch (error) {
    const code = error instanceof MissingResourceError ? 'MISSING_DATA' : 'FORMAT_ERROR';
    const subject = descriptor ? `${what} ${show(descriptor.id)}` : what;
    report(
      reporter,
      code,
      `Cannot format the ${subject}. ${error instanceof Error ? error.message : show(error)}`,
      descriptor,
      error,
    );
    return undefined;
  }
}

function withoutUndefined<Options extends object>(options: Options): Options {
  const entries = Object.entries(options);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
}

export function namedFormat<Kind extends keyof CustomFormats>(
  environment: Environment,
  kind: Kind,
  name: string,
): NonNullable<CustomFormats[Kind]>[string] | undefined {
  const options = own<object>(environment.formats[kind], checkString(name, 'format name'));
  if (!options)
    report(environment, 'UNSUPPORTED_FORMATTER', `No format is named ${show(name)}. Add it to formats.${kind}.`);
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

export function resolveConfig(given: IntlConfig): ResolvedIntlConfig {
  const config = {
    messages: {},
    formats: {},
    defaultLocale: 'en',
    defaultFormats: {},
    fallbackOnEmptyString: true,
    onError: (error: IntlError) => console.error(error),
    ...withoutUndefined(checkObject(given, 'configuration')),
  } as ResolvedIntlConfig;
  const { locale, defaultLocale, timeZone, onError } = config;
  for (const name of ['messages', 'formats', 'defaultFormats'] as const) checkObject(config[name], name);
  if (typeof onError !== 'function') throw illegal('onError', onError, 'a function');
  if (timeZone != null && typeof timeZone !== 'string' && !hasMethod(timeZone, 'getID')) {
    throw illegal('time zone', timeZone, 'an IANA id such as "Europe/Berlin", or a TimeZone');
  }
  let isKnown: boolean;
  try {
    if (!locale) throw illegal('locale', locale, 'a language tag such as "de-CH"');
    isKnown = hasLocaleData(localeText(locale));
  } catch (error) {
    report(
      config,
      'INVALID_CONFIG',
      `${(error as Error).message} ${show(defaultLocale)} stands in for it.`,
      undefined,
      error,
    );
    return { ...config, locale: defaultLocale };
  }
  const working = workingLocale(config);
  if (working !== locale) {
    const problem = isKnown
      ? missingLocale(preferredLocale(locale)).message
      : `CLDR has no data for the locale ${show(locale)}`;
    report(config, 'MISSING_DATA', `${problem}. ${show(working)} stands in for it.`);
  }
  return config;
}
