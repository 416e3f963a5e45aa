// What `getLocale` gives in a bundle that lacks ULocale, which would be a sixth of the smallest one.
import { EngineSlot } from './engine.js';
import { parseLocaleId, type LocaleId } from './locale-id.js';
import { baseNameOf, variantOf } from './locale-text.js';
import { table } from './table-slots.js';
import type { ULocale } from './ulocale.js';

export const ulocaleSlot = /* @__PURE__ */ new EngineSlot<(tag: string) => ULocale>();

const OTHER_METHODS = [
  'compareTo',
  'getCharacterOrientation',
  'getDisplayCountry',
  'getDisplayKeywordValue',
  'getDisplayLanguage',
  'getDisplayLanguageWithDialect',
  'getDisplayName',
  'getDisplayNameWithDialect',
  'getDisplayScript',
  'getDisplayVariant',
  'getExtension',
  'getExtensionKeys',
  'getFallback',
  'getISO3Country',
  'getISO3Language',
  'getKeywordValue',
  'getKeywords',
  'getLineOrientation',
  'getParent',
  'getUnicodeLocaleAttributes',
  'getUnicodeLocaleKeys',
  'getUnicodeLocaleType',
  'isRightToLeft',
  'withKeywordValue',
] as const;

/** Answers for the subtags and names of a locale without keywords. Every other method asks for ULocale. */
export class PlainLocale {
  static {
    for (const name of OTHER_METHODS) {
      (this.prototype as unknown as Record<string, unknown>)[name] = function (
        this: PlainLocale,
        ...args: [never, never]
      ): unknown {
        const whole = ulocaleSlot.feature('ulocale')(this.#tag);
        return whole[name](...args);
      };
    }
  }

  readonly #tag: string;
  readonly #id: LocaleId;

  constructor(tag: string) {
    this.#tag = tag;
    this.#id = parseLocaleId(tag);
  }

  getLanguage(): string {
    return this.#id.language;
  }

  getScript(): string {
    return this.#id.script;
  }

  getCountry(): string {
    return this.#id.region;
  }

  getVariant(): string {
    return variantOf(this.#id);
  }

  getBaseName(): string {
    return baseNameOf(this.#id);
  }

  getName(): string {
    return baseNameOf(this.#id);
  }

  toString(): string {
    return baseNameOf(this.#id);
  }

  toLanguageTag(): string {
    return this.#tag;
  }

  equals(other: unknown): boolean {
    return other instanceof PlainLocale ? other.#tag === this.#tag : !!ulocaleSlot.engine?.(this.#tag).equals(other);
  }
}

/** The ULocale for the id of a locale with data. */
export function dataLocale(tag: string): ULocale {
  return ulocaleSlot.engine?.(tag) ?? (new PlainLocale(tag) as unknown as ULocale);
}

export function availableLocales(): ULocale[] {
  return table('locales').availableTags().map(dataLocale);
}
