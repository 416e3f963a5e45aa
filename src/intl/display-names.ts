// https://tc39.es/ecma402/#intl-displaynames-objects
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import {
  DATE_FIELDS,
  displayName,
  partWithNames,
  readNameSettings,
  type CodeReader,
  type NameSettings,
  type NameType,
} from '../names/name-options.js';
import { subtagName } from '../names/name-writer.js';
import { parseSubtags, toLocaleId } from './locales/language-tag.js';
import { canonicalizeLocaleList, canonicalText } from './locales/locale-list.js';
import { Service } from './locales/service.js';
import { defineClass } from './spec/define-class.js';
import { optionsObject, rangeError, readKeywordType, readLocaleMatcher, SPEC_READER, toText } from './spec/options.js';

const names = /* @__PURE__ */ new Service('names');
const currencies = /* @__PURE__ */ new Service('currencies');
const dates = /* @__PURE__ */ new Service('dates');

/** https://tc39.es/ecma402/#sec-canonicalcodefordisplaynames */
function canonicalCode(type: NameType, code: string): string {
  switch (type) {
    case 'language':
      if (!/-\w-/.test(code)) return canonicalText(code);
      throw rangeError(type, code, 'a tag without extensions, such as "pt-BR"');
    case 'region':
      if (/^(?:[a-z]{2}|\d{3})$/i.test(code)) return code.toUpperCase();
      throw rangeError(type, code, 'two letters or three digits');
    case 'script':
      if (/^[a-z]{4}$/i.test(code)) return code[0]!.toUpperCase() + code.slice(1).toLowerCase();
      throw rangeError(type, code, 'four letters');
    case 'currency':
      if (/^[a-z]{3}$/i.test(code)) return code.toUpperCase();
      throw rangeError(type, code, 'three letters');
    case 'calendar':
      return readKeywordType(code, type)!.toLowerCase();
    case 'dateTimeField':
      return SPEC_READER.choice(code, type, DATE_FIELDS)!;
  }
}

const CODES: CodeReader = {
  language: (code) => toLocaleId(parseSubtags(code.toLowerCase())!),
  // As in V8, it is "Simplified" and not "Simplified Han".
  scriptName: (style, code) => subtagName(style, 'script', code),
};

class OurDisplayNames {
  readonly #tag: string;
  readonly #locale: ResolvedLocale;
  readonly #settings: NameSettings;

  constructor(locales: unknown, given: unknown) {
    const requested = canonicalizeLocaleList(locales);
    const options = optionsObject(given);
    readLocaleMatcher(options);
    this.#settings = readNameSettings(SPEC_READER, options);
    const { type } = this.#settings;
    this.#tag = (type === 'currency' ? currencies : type === 'dateTimeField' ? dates : names).resolve(requested).locale;
    this.#locale = partWithNames(type).resolve(this.#tag);
  }

  static supportedLocalesOf(locales: unknown, options: unknown = undefined): string[] {
    return names.supportedLocalesOf(locales, options);
  }

  of(code: unknown): string | undefined {
    const settings = this.#settings;
    return displayName(this.#locale, settings, canonicalCode(settings.type, toText(code)), CODES);
  }

  resolvedOptions(): object {
    const locale = this.#tag;
    const { style, type, fallback, languageDisplay } = this.#settings;
    return type === 'language' ? { locale, style, type, fallback, languageDisplay } : { locale, style, type, fallback };
  }
}

/**
 * `Intl.DisplayNames`. In a bundle, currencies need the part `currencies`, fields `dates`, and all else `names`.
 *
 * @example
 * ```ts
 * import { DisplayNames } from 'icu4ts/intl';
 *
 * new DisplayNames('fr', { type: 'region' }).of('JP'); // "Japon"
 * ```
 */
export const DisplayNames: typeof Intl.DisplayNames = /* @__PURE__ */ defineClass('DisplayNames', OurDisplayNames, 2);
export type DisplayNames = Intl.DisplayNames;
