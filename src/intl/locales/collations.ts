// Sorting is the host's job, so these describe the host's Collator.
import { BoundedCache, memoize } from '../../core/cache.js';

/** The types of `-u-co-` that a Collator can report. */
const COLLATIONS =
  'big5han compat dict emoji eor gb2312 phonebk phonetic pinyin reformed searchjl stroke trad unihan zhuyin';
const ROOT_COLLATIONS = ['emoji', 'eor'];

/** Languages that between them have every collation in CLDR. */
const LANGUAGES = ['ar', 'de', 'es', 'ko', 'ln', 'si', 'sv', 'zh', 'zh-Hant'];

const CACHED_TAGS = 64;

/** Asking takes a Collator for each type, which is slow to make. */
const collationFinder = /* @__PURE__ */ memoize((Collator: typeof Intl.Collator) => {
  const known = new BoundedCache<string, readonly string[]>(CACHED_TAGS);
  // A Collator calls the language's usual collation "default" when it is asked for by name, but keeps the keyword.
  const has = (tag: string, type: string): boolean =>
    new Collator(`${tag}-u-co-${type}`).resolvedOptions().locale.endsWith(`-co-${type}`);
  const find = (tag: string): string[] =>
    Collator.supportedLocalesOf([tag]).flatMap((own) => COLLATIONS.split(' ').filter((type) => has(own, type)));
  return (tag: string) => known.get(tag) ?? known.set(tag, find(tag));
});

export function collationsOf(tags: readonly string[] = LANGUAGES): string[] {
  const Collator: typeof Intl.Collator | undefined = globalThis.Intl?.Collator;
  const found = Collator ? tags.flatMap(collationFinder(Collator)) : [];
  return [...new Set([...ROOT_COLLATIONS, ...found])].sort();
}
