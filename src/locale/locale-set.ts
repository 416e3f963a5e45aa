import { checkObject, checkOneOf, illegal } from '../core/arguments.js';
import { INTERNALS } from '../core/sharing.js';
import { MAX_PREFERENCES, readAcceptLanguage, type Preference } from './negotiation/accept-language.js';
import { closestLocale, type Offer } from './negotiation/closest-locale.js';
import { parseLocaleId } from './ids/locale-id.js';
import { isLocaleObject, type LocaleInput } from './ids/locale-input.js';
import { tagOf } from './ids/locale-text.js';

/**
 * The locale of a {@link LocaleSet} that serves a visitor best.
 *
 * @example
 * ```ts
 * const locales = new LocaleSet({ de: () => import('icu4ts/locale/de') }, 'de');
 * locales.getBestMatch('de-CH'); // { key: 'de', locale: 'de-CH' }
 * ```
 */
export interface LocaleMatch<Key extends string = string> {
  /** One of the set's keys, by which to choose the messages. */
  readonly key: Key;
  /** The tag to give to formatters. It keeps the visitor's region unless the key names one. */
  readonly locale: string;
}

/** `waiting` lasts until a load has ended, and `failed` until one has succeeded. */
export type LoadState = 'waiting' | 'loaded' | 'failed';

interface Entry<Key extends string> extends Offer {
  readonly key: Key;
  readonly loader: () => unknown;
  /** Unset before the first load, and after one that failed. */
  loading?: Promise<void> | undefined;
  state: LoadState;
}

/** It comes from a visitor, so whatever is no locale is skipped. */
function toPreferences(input: unknown): Preference[] {
  const items: unknown[] = Array.isArray(input) ? input.slice(0, MAX_PREFERENCES) : [input];
  return items.flatMap((item) =>
    typeof item === 'string' || isLocaleObject(item) ? readAcceptLanguage(item.toString()) : [],
  );
}

function loadEntry(entry: Entry<string>): Promise<void> {
  const run = async (): Promise<unknown> => entry.loader();
  return (entry.loading ??= run().then(
    () => {
      entry.state = 'loaded';
    },
    (error: unknown) => {
      entry.loading = undefined;
      entry.state = 'failed';
      throw error;
    },
  ));
}

/**
 * An application's own locales. It chooses the best one for a visitor, and loads its data on demand. A bundler makes a
 * chunk for each of them and for no other.
 *
 * @example
 * ```ts
 * const locales = new LocaleSet({ en: () => import('icu4ts/locale/en'), de: () => import('icu4ts/locale/de') }, 'en');
 * const { locale } = await locales.load('fr, de-AT;q=0.8');
 * DateFormat.getDateInstance('long', locale).format('2024-01-14'); // "14. Jänner 2024"
 * ```
 */
export class LocaleSet<Key extends string = string> {
  /** The fallback is the first, so that it wins a tie. */
  readonly #entries: readonly Entry<Key>[];

  /**
   * @param loaders For each locale, a function that imports `icu4ts/locale/<tag>`, or parts of it, under the same tag.
   * @param fallback The key for a visitor whom no other serves.
   */
  constructor(loaders: Readonly<Record<Key, () => unknown>>, fallback: NoInfer<Key>) {
    const keys = Object.keys(checkObject(loaders, 'set of locale loaders')) as Key[];
    const first = checkOneOf(fallback, keys, 'fallback locale');
    this.#entries = [first, ...keys.filter((key) => key !== first)].map((key) => {
      const loader = loaders[key];
      if (typeof loader !== 'function') {
        throw illegal(`loader of ${key}`, loader, `a function such as () => import('icu4ts/locale/de')`);
      }
      return { key, id: parseLocaleId(key), loader, state: 'waiting' };
    });
  }

  /**
   * The best locale for a tag, a list such as `navigator.languages`, or an `Accept-Language` header. It never crosses
   * scripts. Whatever makes no sense is skipped, and where nothing is left the result is the fallback.
   */
  getBestMatch(preferences?: LocaleInput | null): LocaleMatch<Key> {
    const { offer = this.#entries[0]!, tag } = closestLocale(toPreferences(preferences), this.#entries) ?? {};
    return { key: offer.key, locale: tag ?? tagOf(offer.id) };
  }

  /**
   * Gives what {@link getBestMatch} does, once the match and the fallback are loaded. Each loader is called once, unless
   * it fails: then this rejects with its error, and the next call tries it again.
   */
  async load(preferences?: LocaleInput | null): Promise<LocaleMatch<Key>> {
    const match = this.getBestMatch(preferences);
    // Even when one fails, the other is awaited, so that a caller who catches the error can use the fallback.
    const loads = this.#neededFor(match.key).map(loadEntry);
    await Promise.all(loads.map((load) => load.catch(() => {})));
    await Promise.all(loads);
    return match;
  }

  /** @internal The states of a key and of the fallback. */
  [INTERNALS](key: Key): LoadState[] {
    return this.#neededFor(key).map(({ state }) => state);
  }

  #neededFor(key: Key): Entry<Key>[] {
    return this.#entries.filter((entry, index) => index === 0 || entry.key === key);
  }
}
