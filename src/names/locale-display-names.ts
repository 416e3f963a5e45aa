import { checkBoolean, checkOneOf, checkString, checkThis, illegal } from '../core/arguments.js';
import { capitalize, needsCapital } from '../core/capitalization.js';
import { DisplayContext, type CapitalizationContext } from '../core/display-context.js';
import { MAX_LOCALE_ID_LENGTH } from '../core/limits.js';
import { FACTORY, lockConstants, noConstructor } from '../core/sharing.js';
import { parseLocaleId } from '../locale/ids/locale-id.js';
import { localeText, type LocaleInput, type SingleLocale } from '../locale/ids/locale-input.js';
import { baseNameOf, nameOf } from '../locale/ids/locale-text.js';
import { LIKELY_SUBTAGS } from '../locale/features.js';
import { ULocale } from '../locale/ulocale.js';
import { namesPart, type SubtagKind } from './name-data.js';
import { localeName, scriptNameAlone, subtagName, typeName, type NameStyle } from './name-writer.js';
import { distinguish } from './ui-list.js';

/** The four groups of {@link DisplayContext}, of which a setting from each applies. */
export type DisplayContextType = 'dialect-handling' | 'capitalization' | 'display-length' | 'substitute-handling';

/** One line of a menu of locales. */
export interface UiListItem {
  /** The shortest form of the locale. */
  readonly minimized: ULocale;
  /** The locale with the subtags that tell it from the others in the menu. */
  readonly modified: ULocale;
  readonly nameInDisplayLocale: string;
  readonly nameInSelf: string;
}

type Contexts = Record<DisplayContextType, DisplayContext>;

const DEFAULT_CONTEXTS: Contexts = {
  'dialect-handling': 'standard-names',
  capitalization: 'capitalization-none',
  'display-length': 'length-full',
  'substitute-handling': 'substitute',
};

function typeOf(context: DisplayContext): DisplayContextType {
  if (context.startsWith('capitalization')) return 'capitalization';
  if (context.startsWith('length')) return 'display-length';
  return context.endsWith('names') ? 'dialect-handling' : 'substitute-handling';
}

function checkCode(code: unknown, what: string): string {
  return checkString(code, what, MAX_LOCALE_ID_LENGTH);
}

function checkedComparator<Item>(compare: (a: Item, b: Item) => number): (a: Item, b: Item) => number {
  const expected = 'a function that returns a number, such as new Intl.Collator().compare';
  if (typeof compare !== 'function') throw illegal('comparator', compare, expected);
  return (a, b) => {
    const order = compare(a, b);
    if (typeof order !== 'number') throw illegal('result of the comparator', order, expected);
    return order;
  };
}

/**
 * The names of locales, languages, scripts and regions, in one locale. Where that locale has no name, a method returns
 * the code, or `null` under `DisplayContext.NO_SUBSTITUTE`. Codes may be in any letter case.
 *
 * @example
 * ```ts
 * LocaleDisplayNames.getInstance('de').localeDisplayName('pt-BR'); // "Portugiesisch (Brasilien)"
 * LocaleDisplayNames.getInstance('en', DisplayContext.DIALECT_NAMES).localeDisplayName('nl-BE'); // "Flemish"
 * LocaleDisplayNames.getInstance('fr').regionDisplayName('JP'); // "Japon"
 * ```
 */
export class LocaleDisplayNames {
  static readonly DialectHandling = /* @__PURE__ */ Object.freeze({
    STANDARD_NAMES: 'standard-names',
    DIALECT_NAMES: 'dialect-names',
  } as const);

  readonly #contexts = { ...DEFAULT_CONTEXTS };
  readonly #style: NameStyle;

  private constructor(key: typeof FACTORY, input: LocaleInput | undefined, contexts: readonly DisplayContext[]) {
    if (key !== FACTORY) throw noConstructor('LocaleDisplayNames.getInstance');
    for (const context of contexts)
      this.#contexts[typeOf(checkOneOf(context, DisplayContext, 'display context'))] = context;
    const chosen = Object.values(this.#contexts);
    const locale = namesPart.resolve(input);
    this.#style = {
      locale,
      data: namesPart.data(locale),
      prefersDialects: chosen.includes('dialect-names'),
      isShort: chosen.includes('length-short'),
      isStrict: chosen.includes('no-substitute'),
    };
  }

  /** The names in a locale. By default they are standard, full, not capitalized, and codes stand in for missing ones. */
  static getInstance(locale?: LocaleInput, ...contexts: DisplayContext[]): LocaleDisplayNames {
    return new LocaleDisplayNames(FACTORY, locale, contexts);
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#style.locale.dataId);
  }

  /** Whether `en-GB` is "English (United Kingdom)" or "British English". */
  getDialectHandling(): 'standard-names' | 'dialect-names' {
    return this.#style.prefersDialects ? 'dialect-names' : 'standard-names';
  }

  /** The setting in one group. */
  getContext(type: DisplayContextType): DisplayContext {
    return this.#contexts[checkOneOf(type, Object.keys(DEFAULT_CONTEXTS) as DisplayContextType[], 'context type')];
  }

  /** A whole locale in words, with its script, region, variant and keywords. */
  localeDisplayName(locale: SingleLocale): string | null {
    checkThis(this);
    if (locale === undefined) throw illegal('locale', locale, 'the locale to name');
    return this.#finish('language', localeName(this.#style, parseLocaleId(localeText(locale))), '');
  }

  /** The name for a language code such as `de`. For a whole tag, use {@link localeDisplayName}. */
  languageDisplayName(language: string): string | null {
    checkThis(this);
    const isBare = !/[-_]/.test(checkCode(language, 'language'));
    return this.#finish('language', isBare ? subtagName(this.#style, 'language', language) : undefined, language);
  }

  /** The name for a script code such as `Cyrl`. */
  scriptDisplayName(script: string): string | null {
    checkThis(this);
    return this.#finish('script', scriptNameAlone(this.#style, checkCode(script, 'script')), script);
  }

  /** The name for a region code such as `CH` or `419`. */
  regionDisplayName(region: string): string | null {
    checkThis(this);
    return this.#name('region', region);
  }

  /** The name for a variant such as `1996`. */
  variantDisplayName(variant: string): string | null {
    checkThis(this);
    return this.#name('variant', variant);
  }

  /** The name for a keyword such as `calendar` or `ca`. */
  keyDisplayName(key: string): string | null {
    checkThis(this);
    return this.#name('key', key);
  }

  /** The name for a keyword's value. A currency's name needs the part `currencies`. */
  keyValueDisplayName(key: string, value: string): string | null {
    checkThis(this);
    return this.#finish('type', typeName(this.#style, checkCode(key, 'key'), checkCode(value, 'keyword value')), value);
  }

  /**
   * The lines of a menu of locales, sorted by their names in this locale or, with `inSelf`, in their own. A bundle
   * needs `icu4ts/table/likely-subtags`, and the part `names` of each locale.
   */
  getUiList(locales: Iterable<SingleLocale>, inSelf: boolean, compare: (a: string, b: string) => number): UiListItem[] {
    const name = checkBoolean(inSelf, 'inSelf') ? 'nameInSelf' : 'nameInDisplayLocale';
    const order = checkedComparator(compare);
    return this.getUiListCompareWholeItems(
      locales,
      (a, b) => order(a[name], b[name]) || a.modified.compareTo(b.modified),
    );
  }

  /** As {@link getUiList}, in an order of your own. */
  getUiListCompareWholeItems(
    locales: Iterable<SingleLocale>,
    compare: (a: UiListItem, b: UiListItem) => number,
  ): UiListItem[] {
    if (typeof locales !== 'object' || !locales || !(Symbol.iterator in locales))
      throw illegal('locales', locales, 'an array or a set');
    const order = checkedComparator(compare);
    const isMenu = this.#contexts.capitalization === 'capitalization-for-ui-list-or-menu';
    const items = distinguish(Array.from(locales, (locale) => parseLocaleId(localeText(locale)))).map((id) => {
      const nameIn = (locale: NameStyle['locale']): string => {
        const name = localeName({ locale, data: namesPart.data(locale) }, id)!;
        return isMenu ? capitalize(name, locale.language) : name;
      };
      return {
        minimized: new ULocale(nameOf(LIKELY_SUBTAGS.require().minimize(id, 'script'))),
        modified: new ULocale(nameOf(id)),
        nameInDisplayLocale: nameIn(this.#style.locale),
        nameInSelf: nameIn(namesPart.resolve(baseNameOf(id))),
      };
    });
    return items.sort(order);
  }

  #name(kind: SubtagKind, code: string): string | null {
    return this.#finish(kind, subtagName(this.#style, kind, checkCode(code, kind)), code);
  }

  #finish(kind: SubtagKind | 'type', name: string | undefined, code: string): string | null {
    const { locale, data, isStrict } = this.#style;
    if (name === undefined && isStrict) return null;
    const isCapital = needsCapital(this.#contexts.capitalization as CapitalizationContext, data.capitals[kind]);
    return isCapital ? capitalize(name ?? code, locale.language) : (name ?? code);
  }
}

lockConstants(LocaleDisplayNames);
