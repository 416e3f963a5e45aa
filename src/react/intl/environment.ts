// What formatting needs of a configuration: its locale, its zone and its named formats.
import { checkObject, checkString, illegal, own } from '../../core/arguments.js';
import { show } from '../../core/errors.js';
import { UnsupportedFormatterError } from './errors.js';
import type { CustomFormatConfig, CustomFormats, ResolvedIntlConfig } from './types.js';
import { factsOf, hasLoadedData, workingLocale } from './working-locale.js';

export interface Environment extends Pick<ResolvedIntlConfig, 'timeZone' | 'formats' | 'onError'> {
  /** The working locale. */
  readonly locale: string;
  /** The locale of the translations' plural rules, where the working one has another language's. */
  readonly grammarLocale: string | undefined;
}

/** Follows the locale's data, which may still be on its way. An object literal with a getter is slow to make and to read. */
export class LiveEnvironment implements Environment {
  readonly grammarLocale;
  readonly timeZone;
  readonly formats;
  readonly onError;
  readonly #config;
  /** Data that is there stays, so then nothing need be looked up. */
  readonly #isLoaded;

  constructor(config: ResolvedIntlConfig) {
    this.grammarLocale = factsOf(config.locale).grammarLocale;
    this.timeZone = config.timeZone;
    this.formats = config.formats;
    this.onError = config.onError;
    this.#config = config;
    this.#isLoaded = hasLoadedData(config.locale);
  }

  get locale(): string {
    return this.#isLoaded ? this.#config.locale : workingLocale(this.#config);
  }
}

export const NO_OPTIONS = {};

export function namedFormat<Kind extends keyof CustomFormats>(
  { formats, onError }: Environment,
  kind: Kind,
  name: string,
): NonNullable<CustomFormats[Kind]>[string] | undefined {
  const options = own<object>(formats[kind], checkString(name, 'format name'));
  if (!options) onError(new UnsupportedFormatterError(`No format is named ${show(name)}. Add it to formats.${kind}.`));
  else if (typeof options !== 'object' || Array.isArray(options))
    throw illegal(`format ${show(name)}`, options, 'an object');
  return (options || undefined) as never;
}

/** The given options, over those of the format that they name. */
export function resolveOptions<Options extends CustomFormatConfig>(
  environment: Environment,
  kind: keyof CustomFormats,
  options: Options | undefined,
): Options {
  const given = checkObject(options ?? (NO_OPTIONS as Options), 'options');
  return given.format ? Object.assign({}, namedFormat(environment, kind, given.format), given) : given;
}
