import { checkString, illegal } from '../core/arguments.js';
import { lockConstants } from '../core/sharing.js';
import { chooseDefaults, defaultLocaleTag } from './negotiation/defaults.js';
import { parseLocaleId, type LocaleId } from './ids/locale-id.js';
import { localeText, type LocaleInput, type SingleLocale } from './ids/locale-input.js';
import {
  baseNameOf,
  extensionsOf,
  legacyKeywords,
  nameOf,
  tagOf,
  unicodeKeywords,
  variantOf,
} from './ids/locale-text.js';
import { ALIASES, KEYWORDS, LIKELY_SUBTAGS, LOCALES, ORIENTATION, displayName } from './features.js';
import type { ULocaleBuilder } from './tables/builder.js';

function idOf(locale: SingleLocale): LocaleId {
  return parseLocaleId(localeText(locale));
}

function joinedId(locale: SingleLocale, second: unknown, third: unknown): LocaleId {
  const rest = `_${checkString(second, 'subtag')}_${checkString(third, 'subtag')}`;
  return parseLocaleId(localeText(locale) + (rest === '__' ? '' : rest.replace(/_{1,2}$/, '')));
}

/** Reads the name as the parser will, so that `ca` and `calendar` are one keyword. */
function legacyKeyOf(keyword: string): string {
  if (!/^[a-z\d]+$/i.test(checkString(keyword, 'keyword'))) throw illegal('keyword', keyword, 'one such as "calendar"');
  return legacyKeywords(parseLocaleId(`@${keyword}=-`))[0]![0];
}

/**
 * A locale identifier: a language, script, region, variants and keywords. It is immutable.
 *
 * In a bundle, a method whose description names a table needs `import 'icu4ts/table/<name>'`. ICU's spelling of a
 * keyword other than `calendar`, `currency`, `fw`, `hours`, `numbers` and `rg` needs the table `keywords`, and the
 * display names need the part `names` of the display locale.
 *
 * @example
 * ```ts
 * new ULocale('th_TH@calendar=buddhist').toLanguageTag(); // "th-TH-u-ca-buddhist"
 * ULocale.addLikelySubtags('zh-TW').getScript(); // "Hant"
 * ULocale.GERMANY.getDisplayName('fr'); // "allemand (Allemagne)"
 * ```
 */
export class ULocale {
  static readonly ROOT: ULocale = new ULocale('');
  static readonly ENGLISH: ULocale = new ULocale('en');
  static readonly FRENCH: ULocale = new ULocale('fr');
  static readonly GERMAN: ULocale = new ULocale('de');
  static readonly ITALIAN: ULocale = new ULocale('it');
  static readonly JAPANESE: ULocale = new ULocale('ja');
  static readonly KOREAN: ULocale = new ULocale('ko');
  static readonly CHINESE: ULocale = new ULocale('zh');
  static readonly SIMPLIFIED_CHINESE: ULocale = new ULocale('zh_Hans');
  static readonly TRADITIONAL_CHINESE: ULocale = new ULocale('zh_Hant');
  static readonly FRANCE: ULocale = new ULocale('fr_FR');
  static readonly GERMANY: ULocale = new ULocale('de_DE');
  static readonly ITALY: ULocale = new ULocale('it_IT');
  static readonly JAPAN: ULocale = new ULocale('ja_JP');
  static readonly KOREA: ULocale = new ULocale('ko_KR');
  static readonly CHINA: ULocale = new ULocale('zh_Hans_CN');
  static readonly PRC: ULocale = new ULocale('zh_Hans_CN');
  static readonly TAIWAN: ULocale = new ULocale('zh_Hant_TW');
  static readonly UK: ULocale = new ULocale('en_GB');
  static readonly US: ULocale = new ULocale('en_US');
  static readonly CANADA: ULocale = new ULocale('en_CA');
  static readonly CANADA_FRENCH: ULocale = new ULocale('fr_CA');
  static readonly PRIVATE_USE_EXTENSION = 'x';
  static readonly UNICODE_LOCALE_EXTENSION = 'u';

  readonly #id: LocaleId;

  /** Reads a BCP 47 tag, an ICU or POSIX id, or an `Intl.Locale`. Outdated codes stay: see {@link createCanonical}. */
  constructor(locale: SingleLocale);
  /** Joins a language with a script or region, and a region or variant. */
  constructor(language: string, scriptOrRegion: string, regionOrVariant?: string);
  constructor(first: SingleLocale, second = '', third = '') {
    this.#id = joinedId(first, second, third);
    if (new.target === ULocale) Object.freeze(this);
  }

  /** The class that builds a locale field by field. Table `keywords`. */
  static get Builder(): typeof ULocaleBuilder {
    return KEYWORDS.require().Builder;
  }

  /**
   * The locale given to {@link setDefault}. Without one, it is the host's if its data is loaded, or else English if that is
   * loaded, or else the first locale imported.
   */
  static getDefault(): ULocale {
    return new ULocale(defaultLocaleTag());
  }

  /**
   * Sets the locale of the formatters that are made from now on without one. `null` undoes it. It holds for the whole
   * program, so a server should give each request's locale to its formatters instead.
   *
   * @example
   * ```ts
   * ULocale.setDefault('de');
   * DateFormat.getDateInstance('long').format('2024-07-14'); // "14. Juli 2024"
   * ULocale.setDefault(null);
   * ```
   */
  static setDefault(locale: SingleLocale | null): void {
    if (locale === undefined) throw illegal('locale', locale, 'a locale, or null');
    chooseDefaults({ locale: locale === null ? undefined : new ULocale(locale).toString() });
  }

  /** Reads a BCP 47 tag. Irregular old ones such as `i-klingon` need the table `aliases`. */
  static forLanguageTag(tag: string): ULocale {
    checkString(tag, 'language tag');
    return new ULocale(ALIASES.code?.replaceIrregularTag(tag) ?? tag);
  }

  /** Replaces outdated subtags, so that `iw` is `he` and `sh` is `sr_Latn`. Table `aliases`. */
  static createCanonical(locale: SingleLocale): ULocale {
    const given = ULocale.forLanguageTag(localeText(locale));
    const id = ALIASES.require().canonicalize(given.#id);
    return id === given.#id ? given : new ULocale(nameOf(id));
  }

  /** The name of the locale that {@link createCanonical} gives. */
  static canonicalize(locale: SingleLocale): string {
    return ULocale.createCanonical(locale).getName();
  }

  /** Fills in the likely language, script and region. Table `likely-subtags`. */
  static addLikelySubtags(locale: SingleLocale): ULocale {
    return new ULocale(nameOf(LIKELY_SUBTAGS.require().maximize(idOf(locale))));
  }

  /** Drops the subtags that {@link addLikelySubtags} would put back. Table `likely-subtags`. */
  static minimizeSubtags(locale: SingleLocale): ULocale {
    return new ULocale(nameOf(LIKELY_SUBTAGS.require().minimize(idOf(locale))));
  }

  /**
   * The available locale (by default, of all that CLDR has) that best serves an `Accept-Language` header or a list in
   * order of preference, or `null` if none does. In a header, `q=0` refuses a locale, and `*` takes the first available
   * one that the header does not name. A header counts up to its 100th entry. Table `locales`.
   */
  static acceptLanguage(accepted: LocaleInput, available?: readonly SingleLocale[]): ULocale | null {
    const best = LOCALES.require().acceptLanguage(accepted, available);
    return best === undefined ? null : new ULocale(best);
  }

  /** Every locale that the package has data for, loaded or not. Table `locales`. */
  static getAvailableLocales(): ULocale[] {
    return LOCALES.require()
      .availableTags()
      .map((tag) => new ULocale(tag));
  }

  /** The two-letter codes of ISO 639. Table `aliases`. */
  static getISOLanguages(): string[] {
    return ALIASES.require().isoCodes('Languages');
  }

  /** The two-letter codes of ISO 3166. Table `aliases`. */
  static getISOCountries(): string[] {
    return ALIASES.require().isoCodes('Regions');
  }

  /** BCP 47's key for a keyword (`co` for `collation`), or `null`. Table `keywords`. */
  static toUnicodeLocaleKey(keyword: string): string | null {
    return KEYWORDS.require().toUnicodeKey(keyword);
  }

  /** BCP 47's type for a keyword's value (`phonebk` for `phonebook`), or `null`. Table `keywords`. */
  static toUnicodeLocaleType(keyword: string, value: string): string | null {
    return KEYWORDS.require().toUnicodeType(keyword, value);
  }

  /** ICU's name for a keyword (`collation` for `co`), or `null`. Table `keywords`. */
  static toLegacyKey(keyword: string): string | null {
    return KEYWORDS.require().toLegacyKey(keyword);
  }

  /** ICU's name for a keyword's value (`phonebook` for `phonebk`), or `null`. Table `keywords`. */
  static toLegacyType(keyword: string, value: string): string | null {
    return KEYWORDS.require().toLegacyType(keyword, value);
  }

  /** A keyword's name in words. */
  static getDisplayKeyword(keyword: string, displayLocale?: LocaleInput): string {
    return displayName(ULocale.ROOT.#id, 'key', displayLocale, keyword);
  }

  /** The language code in lower case, or `''`. */
  getLanguage(): string {
    return this.#id.language;
  }

  /** The script code, such as `Latn`, or `''`. */
  getScript(): string {
    return this.#id.script;
  }

  /** The region code in upper case, or `''`. */
  getCountry(): string {
    return this.#id.region;
  }

  /** The variants in upper case, joined by `_`, or `''`. */
  getVariant(): string {
    return variantOf(this.#id);
  }

  /** ICU's id without the keywords, such as `th_TH`. */
  getBaseName(): string {
    return baseNameOf(this.#id);
  }

  /** ICU's id, such as `th_TH@calendar=buddhist`. */
  getName(): string {
    return nameOf(this.#id, legacyKeywords(this.#id));
  }

  /** The BCP 47 tag, such as `th-TH-u-ca-buddhist`. */
  toLanguageTag(): string {
    return tagOf(this.#id);
  }

  /** {@link getName}, except that a keyword whose table is not loaded keeps the spelling that it was given. */
  toString(): string {
    return nameOf(this.#id, legacyKeywords(this.#id, KEYWORDS.code?.toLegacyKeyword ?? ((key, type) => [key, type])));
  }

  /**
   * The BCP 47 tag, for `JSON.stringify`.
   *
   * @example
   * ```ts
   * JSON.stringify(new ULocale('pt_BR')); // '"pt-BR"'
   * ```
   */
  toJSON(): string {
    return this.toLanguageTag();
  }

  /** Whether `other` is a ULocale with the same name. */
  equals(other: unknown): boolean {
    return other instanceof ULocale && this.compareTo(other) === 0;
  }

  /** Orders by language, script, region, variants and keywords; the result is -1, 0 or 1. */
  compareTo(other: SingleLocale): number {
    const [a, b] = [this, new ULocale(other)].map((locale) =>
      [locale.#id.language, locale.#id.script, locale.#id.region, locale.getVariant(), locale].join(' '),
    );
    return a! < b! ? -1 : Number(a !== b);
  }

  /** The locale without its last subtag, with the same keywords; `null` for the root. */
  getFallback(): ULocale | null {
    const base = this.getBaseName();
    return base ? new ULocale(base.replace(/_*[^_]+$/, '') + nameOf(this.#id).slice(base.length)) : null;
  }

  /** The locale from which this one inherits in CLDR (`es_419` for `es_MX`); `null` for the root. Table `locales`. */
  getParent(): ULocale | null {
    const parent = LOCALES.require().parentTag(this.#id);
    return parent === undefined ? null : new ULocale(parent);
  }

  /** The keywords by ICU's names, in order. */
  getKeywords(): string[] {
    return legacyKeywords(this.#id).map(([key]) => key);
  }

  /** A keyword's value in ICU's spelling, or `null`. */
  getKeywordValue(keyword: string): string | null {
    return new Map(legacyKeywords(this.#id)).get(legacyKeyOf(keyword)) ?? null;
  }

  /** A copy with the keyword set, or removed if `value` is `null`. A `keyword` of `null` removes them all. */
  withKeywordValue(keyword: string | null, value: string | null): ULocale {
    if (keyword === null) return new ULocale(this.getBaseName());
    const name = legacyKeyOf(keyword);
    const keywords = legacyKeywords(this.#id).filter(([key]) => key !== name);
    if (value !== null) {
      if (!/^[\w/+-]+$/.test(checkString(value, 'keyword value')))
        throw illegal('keyword value', value, 'one such as "buddhist"');
      keywords.push([name, value]);
    }
    return new ULocale(nameOf(this.#id, keywords));
  }

  /** The letters of the tag's extensions. */
  getExtensionKeys(): Set<string> {
    return new Set(extensionsOf(this.#id).keys());
  }

  /** The text of the extension with that letter, or `null`. */
  getExtension(key: string): string | null {
    return extensionsOf(this.#id).get(checkString(key, 'extension key').toLowerCase()) ?? null;
  }

  /** The `-u-` attributes. */
  getUnicodeLocaleAttributes(): Set<string> {
    return new Set(this.#id.keywords.get('attribute')?.split('-'));
  }

  /** The `-u-` keys. */
  getUnicodeLocaleKeys(): Set<string> {
    return new Set(unicodeKeywords(this.#id).flatMap(([key]) => (key.length === 2 ? key : [])));
  }

  /** The type of a `-u-` key, or `null`. */
  getUnicodeLocaleType(key: string): string | null {
    if (checkString(key, 'key').length !== 2) throw illegal('key', key, 'one such as "ca"');
    return new Map(unicodeKeywords(this.#id)).get(key.toLowerCase()) ?? null;
  }

  /** The language's three-letter code, or `''`. Table `aliases`. */
  getISO3Language(): string {
    return ALIASES.require().iso3Language(this.#id);
  }

  /** The country's three-letter code, or `''`. Table `aliases`. */
  getISO3Country(): string {
    return ALIASES.require().iso3Region(this.#id);
  }

  /** Whether the locale's likely script runs from right to left. Table `orientation`. */
  isRightToLeft(): boolean {
    return this.getCharacterOrientation() === 'right-to-left';
  }

  /** The direction of a line's characters. Table `orientation`. */
  getCharacterOrientation(): 'left-to-right' | 'right-to-left' | 'top-to-bottom' {
    return ORIENTATION.require().characterOrder(this.#id);
  }

  /** The direction in which lines follow each other. Table `orientation`. */
  getLineOrientation(): 'top-to-bottom' | 'left-to-right' {
    return this.getCharacterOrientation() === 'top-to-bottom' ? 'left-to-right' : 'top-to-bottom';
  }

  /** The whole locale in words: "English (United Kingdom)". */
  getDisplayName(displayLocale?: LocaleInput): string {
    return displayName(this.#id, 'name', displayLocale);
  }

  /** As {@link getDisplayName}, with the name of a dialect where there is one: "British English". */
  getDisplayNameWithDialect(displayLocale?: LocaleInput): string {
    return displayName(this.#id, 'name', displayLocale, true);
  }

  /** The language's name. */
  getDisplayLanguage(displayLocale?: LocaleInput): string {
    return displayName(this.#id, 'language', displayLocale);
  }

  /** The name of the dialect where there is one, or else of the language. */
  getDisplayLanguageWithDialect(displayLocale?: LocaleInput): string {
    return displayName(this.#id, 'language', displayLocale, true);
  }

  /** The script's name, or `''`. */
  getDisplayScript(displayLocale?: LocaleInput): string {
    return displayName(this.#id, 'script', displayLocale);
  }

  /** The region's name, or `''`. */
  getDisplayCountry(displayLocale?: LocaleInput): string {
    return displayName(this.#id, 'region', displayLocale);
  }

  /** The variant's name, or `''`. */
  getDisplayVariant(displayLocale?: LocaleInput): string {
    return displayName(this.#id, 'variant', displayLocale);
  }

  /** A keyword's value in words, or `''` if the locale lacks the keyword. */
  getDisplayKeywordValue(keyword: string, displayLocale?: LocaleInput): string {
    return displayName(this.#id, 'type', displayLocale, keyword);
  }
}

lockConstants(ULocale);
