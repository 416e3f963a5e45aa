// Sorting is the host's job, so these describe the host's Collator.

/** The types of `-u-co-` that a Collator can report. */
const COLLATIONS =
  'big5han compat dict emoji eor gb2312 phonebk phonetic pinyin reformed searchjl stroke trad unihan zhuyin';
const ROOT_COLLATIONS = ['emoji', 'eor'];

/** Languages that between them have every collation in CLDR. */
const LANGUAGES = ['ar', 'de', 'es', 'ko', 'ln', 'si', 'sv', 'zh', 'zh-Hant'];

export function collationsOf(tags: readonly string[] = LANGUAGES): string[] {
  const Collator: typeof Intl.Collator | undefined = globalThis.Intl?.Collator;
  const supported = Collator?.supportedLocalesOf([...tags]) ?? [];
  // A Collator calls the language's usual collation "default" when it is asked for by name, but keeps the keyword.
  const has = (tag: string, type: string): boolean =>
    new Collator(`${tag}-u-co-${type}`).resolvedOptions().locale.endsWith(`-co-${type}`);
  return COLLATIONS.split(' ').filter(
    (type) => ROOT_COLLATIONS.includes(type) || supported.some((tag) => has(tag, type)),
  );
}
