// https://tc39.es/ecma402/#durationformat-objects
import type { Duration } from '../duration/duration.js';
import { objectFields, toDuration } from '../duration/read/given-fields.js';
import { isoFields } from '../duration/read/iso-duration.js';
import type { DurationFormatOptions, DurationInput, DurationPart } from '../duration/types.js';
import { OPTION_NAMES, readWording } from '../duration/wording.js';
import { DurationWriter } from '../duration/write/duration-writer.js';
import { unitsPart } from '../number/units.js';
import { canonicalizeLocaleList } from './locales/locale-list.js';
import { NUMBERING_KEY, Service } from './locales/service.js';
import { defineClass } from './spec/define-class.js';
import { inSpecTerms } from './spec/errors.js';
import {
  isObject,
  optionsObject,
  rangeError,
  readKeywordType,
  readLocaleMatcher,
  SPEC_READER,
  toNumber,
  typeError,
} from './spec/options.js';

const service = /* @__PURE__ */ new Service('units', [NUMBERING_KEY]);

/** The getters of Temporal.Duration as they were at the start, which alone reach its slots whatever a program overrides. */
const temporalGetters = /* @__PURE__ */ (() => {
  const prototype: object | undefined = Reflect.get(globalThis, 'Temporal')?.Duration?.prototype;
  return (
    prototype && { prototype, getters: Object.create(null, Object.getOwnPropertyDescriptors(prototype)) as object }
  );
})();

function withOriginalGetters(object: object): object {
  if (!temporalGetters || !Object.prototype.isPrototypeOf.call(temporalGetters.prototype, object)) return object;
  return Object.fromEntries(OPTION_NAMES.map(([name]) => [name, Reflect.get(temporalGetters.getters, name, object)]));
}

function toWholeNumber(value: unknown, name: string): number {
  const number = toNumber(value);
  if (Number.isInteger(number)) return number;
  throw rangeError(name, number, 'a whole number');
}

function readDuration(input: unknown): Duration {
  const given = isObject(input) ? objectFields(withOriginalGetters(input), toWholeNumber) : undefined;
  if (!given && typeof input !== 'string')
    throw typeError('duration', input, 'fields such as { hours: 1 }, or a string');
  try {
    return toDuration(given ?? isoFields(input as string), true);
  } catch (error) {
    throw inSpecTerms(error);
  }
}

class OurDurationFormat {
  readonly #locale: string;
  readonly #writer: DurationWriter;

  constructor(locales?: unknown, given?: unknown) {
    const requested = canonicalizeLocaleList(locales);
    const options = optionsObject(given);
    readLocaleMatcher(options);
    const { locale, id } = service.resolve(requested, readKeywordType(options.numberingSystem, 'numberingSystem'));
    this.#locale = locale;
    this.#writer = new DurationWriter(unitsPart.resolve(id), undefined, readWording(options, SPEC_READER));
  }

  static supportedLocalesOf(locales: unknown, options: unknown = undefined): string[] {
    return service.supportedLocalesOf(locales, options);
  }

  format(duration: unknown): string {
    return this.#writer.format(readDuration(duration));
  }

  formatToParts(duration: unknown): DurationPart[] {
    return this.#writer.formatToParts(readDuration(duration));
  }

  resolvedOptions(): object {
    const { numberingSystem, wording } = this.#writer;
    const { style, styles, isAlwaysShown, fractionalDigits } = wording;
    const unitOptions = OPTION_NAMES.flatMap(([name, displayName], unit) => [
      [name, styles[unit]],
      [displayName, isAlwaysShown[unit] ? 'always' : 'auto'],
    ]);
    return {
      locale: this.#locale,
      numberingSystem,
      style,
      ...Object.fromEntries(unitOptions),
      ...(fractionalDigits !== undefined && { fractionalDigits }),
    };
  }
}

type ResolvedOptions = {
  [Name in Exclude<keyof DurationFormatOptions, 'localeMatcher' | 'fractionalDigits'>]-?: NonNullable<
    DurationFormatOptions[Name]
  >;
} & { locale: string; fractionalDigits?: number };

/** For programs whose TypeScript or `lib` is too old to know Intl.DurationFormat. */
interface FallbackDurationFormat {
  new (
    locales?: Intl.LocalesArgument,
    options?: DurationFormatOptions,
  ): {
    format(duration: DurationInput): string;
    formatToParts(duration: DurationInput): DurationPart[];
    resolvedOptions(): ResolvedOptions;
  };
  supportedLocalesOf(locales?: Intl.LocalesArgument, options?: { localeMatcher?: 'lookup' | 'best fit' }): string[];
}

type DurationFormatConstructor = typeof Intl extends { DurationFormat: infer Known extends new () => object }
  ? Known
  : FallbackDurationFormat;

/**
 * `Intl.DurationFormat`. In a bundle it needs the part `units`.
 *
 * @example
 * ```ts
 * import { DurationFormat } from 'icu4ts/intl';
 *
 * new DurationFormat('de', { style: 'long' }).format({ hours: 1, minutes: 30 }); // "1 Stunde, 30 Minuten"
 * ```
 */
export const DurationFormat: DurationFormatConstructor = /* @__PURE__ */ defineClass(
  'DurationFormat',
  OurDurationFormat,
);
export type DurationFormat = InstanceType<DurationFormatConstructor>;
