import { BoundedCache, memoize } from '../../core/cache.js';
import { nearestLoaded } from '../negotiation/ancestors.js';
import { chosenDefaults } from '../negotiation/defaults.js';
import { applyDifference } from './difference.js';
import { isLocaleList, localeText, type LocaleInput } from '../ids/locale-input.js';
import { candidatesFor, missingPart, negotiate, type ResolvedLocale } from '../negotiation/negotiation.js';
import type { Difference, LocalePack } from './pack-types.js';
import { findPack, onChange } from './registry.js';

const CACHED_LOCALES = 256;

/**
 * The way to one part of the locale data, such as `dates`.
 *
 * `resolve` gives the same object for the same request, so `memoize` over a `ResolvedLocale` makes a per-locale cache
 * that is bounded, and that a later import of data or a new default renews.
 */
export class LocalePart<Data> {
  readonly #name: string;
  readonly #byLocale = new BoundedCache<string, ResolvedLocale>(CACHED_LOCALES);
  readonly #byList = new BoundedCache<string, ResolvedLocale>(CACHED_LOCALES);
  #default: ResolvedLocale | undefined;
  #found = new WeakMap<ResolvedLocale, Data>();
  readonly #merged = memoize((pack: LocalePack): Difference => {
    const [difference, parent] = pack;
    return parent ? applyDifference(this.#dataOf(parent), difference) : difference;
  });

  constructor(name: string) {
    this.#name = name;
    onChange(() => {
      this.#byLocale.clear();
      this.#byList.clear();
      this.#default = undefined;
      this.#found = new WeakMap();
    });
  }

  /** Chooses the locale to serve a request from those that have this part. */
  resolve(input: LocaleInput | undefined): ResolvedLocale {
    if (input === undefined) return (this.#default ??= this.resolve(chosenDefaults().locale ?? []));
    if (!isLocaleList(input)) {
      const text = localeText(input);
      return this.#byLocale.get(text) ?? this.#byLocale.set(text, negotiate(candidatesFor([text], false), this.#name));
    }
    const texts = Array.from(input, localeText);
    const key = JSON.stringify(texts);
    return this.#byList.get(key) ?? this.#byList.set(key, negotiate(candidatesFor(texts, true), this.#name));
  }

  /** This part's data for a locale that any part resolved. The data is shared: never change it or hand it out. */
  data(locale: ResolvedLocale): Data {
    let data = this.#found.get(locale);
    if (!data) {
      data = this.find(locale);
      if (!data) throw missingPart(locale, this.#name);
      this.#found.set(locale, data);
    }
    return data;
  }

  /** As `data`, but `undefined` where the part is not loaded. */
  find(locale: ResolvedLocale): Data | undefined {
    const id = nearestLoaded(locale, this.#name);
    return id === undefined ? undefined : (this.#dataOf(id) as Data);
  }

  #dataOf(id: string): Difference {
    return this.#merged(findPack<LocalePack>(`locale/${id}/${this.#name}`)!);
  }
}
