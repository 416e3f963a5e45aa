// https://tc39.es/ecma402/#sec-locale-and-parameter-negotiation
import { BoundedCache } from '../../core/cache.js';
import { onChange } from '../../locale/data/registry.js';
import { parseLocaleId } from '../../locale/ids/locale-id.js';
import { lineageOf, nearestLoaded } from '../../locale/negotiation/ancestors.js';
import { chosenDefaults, fallbackTags } from '../../locale/negotiation/defaults.js';
import { missingPart } from '../../locale/negotiation/negotiation.js';
import { isDecimalSystem } from '../../locale/numbering-system.js';
import { coercedOptions, readLocaleMatcher } from '../spec/options.js';
import { canonicalType } from './canonical.js';
import { baseNameOf, keywordsText, parseLanguageTag, toSubtags } from './language-tag.js';
import { canonicalizeLocaleList } from './locale-list.js';

const CACHED_REQUESTS = 256;

/** The same object serves the same request until data is imported or a default is set, so `memoize` can key on it. */
export interface Negotiated {
  /** What `resolvedOptions` reports: the locale, with those of the request's keywords that are in force. */
  readonly locale: string;
  /** The tag for the package's own classes: the locale with every keyword in force, from an option or the request. */
  readonly id: string;
  /** Those keywords. For a key that is absent, the locale's default applies. */
  readonly keywords: ReadonlyMap<string, string>;
  /** Whether the locale is not loaded, and the class's standby data serves it. */
  readonly isStandby: boolean;
}

/** A `-u-` key that a class honours, and whether it supports a type that an option or the tag asks for. */
export type RelevantKey = readonly [key: string, isSupported: (type: string, isOption: boolean) => boolean];

export const NUMBERING_KEY: RelevantKey = ['nu', isDecimalSystem];

function withKeywords(baseName: string, keywords: ReadonlyMap<string, string>): string {
  return keywords.size ? `${baseName}-u-${keywordsText(keywords)}` : baseName;
}

/** Chooses the locale for one of Intl's classes, from those that have its part of the data. */
export class Service {
  readonly #part: string;
  readonly #keys: readonly RelevantKey[];
  readonly #hasStandby: ((tag: string) => boolean) | undefined;
  readonly #negotiated = new BoundedCache<string, Negotiated>(CACHED_REQUESTS);
  readonly #available = new BoundedCache<string, string>(CACHED_REQUESTS);

  /** `hasStandby` tells whether a tag that is not loaded is served all the same when it is asked for alone. */
  constructor(part: string, keys: readonly RelevantKey[] = [], hasStandby?: (tag: string) => boolean) {
    this.#part = part;
    this.#keys = keys;
    this.#hasStandby = hasStandby;
    onChange(() => {
      this.#negotiated.clear();
      this.#available.clear();
    });
  }

  supportedLocalesOf(locales: unknown, options: unknown): string[] {
    const requested = canonicalizeLocaleList(locales);
    readLocaleMatcher(coercedOptions(options));
    return requested.filter((tag) => this.#availableFor(tag));
  }

  /**
   * `requested` is from `canonicalizeLocaleList`. `types` are the options for the relevant keys, in their order. `null`
   * puts the request's keyword out of force and sets none, as `hour12` does to `hc`.
   */
  resolve(requested: readonly string[], ...types: readonly (string | null | undefined)[]): Negotiated {
    const tag = requested.find((candidate) => this.#availableFor(candidate)) ?? this.#standbyTag(requested);
    let key = tag;
    for (let index = 0; index < types.length; index++) {
      if (types[index] !== undefined) key += ` ${index}${types[index] ?? ''}`;
    }
    return this.#negotiated.get(key) ?? this.#negotiated.set(key, this.#negotiate(tag, types));
  }

  #standbyTag(requested: readonly string[]): string {
    return requested.length === 1 && this.#hasStandby?.(requested[0]!) ? requested[0]! : '';
  }

  #negotiate(tag: string, types: readonly (string | null | undefined)[]): Negotiated {
    const loaded = tag ? this.#availableFor(tag) : this.#defaultLocale();
    const baseName = loaded || baseNameOf(parseLanguageTag(tag));
    const asked = tag ? parseLanguageTag(tag).keywords : undefined;
    const [keywords, reported] = [new Map<string, string>(), new Map<string, string>()];
    this.#keys.forEach(([key, isSupported], index) => {
      const option = types[index];
      if (option === null) return;
      const type = [option && canonicalType(key, option), asked?.get(key)].find(
        (one, source) => one && isSupported(one, source === 0),
      );
      if (!type) return;
      keywords.set(key, type);
      if (type === asked?.get(key)) reported.set(key, type);
    });
    return {
      locale: withKeywords(baseName, reported),
      id: withKeywords(baseName, keywords),
      keywords,
      isStandby: !loaded,
    };
  }

  #defaultLocale(): string {
    for (const text of [chosenDefaults().locale ?? [], fallbackTags()].flat()) {
      const found = this.#lookUp(baseNameOf(toSubtags(parseLocaleId(text))));
      if (found) return found;
    }
    throw missingPart(undefined, this.#part);
  }

  #availableFor(tag: string): string {
    return this.#available.get(tag) ?? this.#available.set(tag, this.#lookUp(baseNameOf(parseLanguageTag(tag))));
  }

  /** The longest start of a tag that has data of its own, or `''`. A locale whose data is not loaded has none. */
  #lookUp(baseName: string): string {
    // No language has data under a longer code, and the core would take `posix` for an id of another kind.
    if (!/^(?!und\b)\w{2,3}\b/.test(baseName)) return '';
    const shorter = baseName.replace(/(^|-)\w+$/, '');
    const [locale, parent] = [baseName, shorter].map((name) => lineageOf(parseLocaleId(name)));
    if (!locale!.ancestors.length) return this.#lookUp(shorter);
    const dataId = nearestLoaded(locale!, this.#part);
    if (!dataId) return '';
    // CLDR keeps the data of a language's main region, such as de-DE, or of the world under the language.
    const isMainRegion = [parent!.region, '001'].some((region) => baseName.endsWith(`-${region}`));
    return isMainRegion || !shorter || dataId !== nearestLoaded(parent!, this.#part) ? baseName : this.#lookUp(shorter);
  }
}
