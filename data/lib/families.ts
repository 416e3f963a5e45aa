// Groups the locales by language and script, and finds the tags by which users know them.
import { languageOf, likelySubtags, LOCALES, parentOf, ROOT } from './cldr.js';
import { DEFAULT_CONTENT } from './locale-codes.js';

/** The locales of one language in one script. */
export interface Family {
  /** The shortest tag, such as `zh` or `zh-Hant`. */
  readonly tag: string;
  readonly locales: readonly string[];
  /** The locales that name no region or variant: `zh` and `zh-Hans`. They hold the data of the likely region. */
  readonly bases: readonly string[];
}

export function namesNoRegion(tag: string): boolean {
  return /^[a-z]+(-[A-Z][a-z]{3})?$/.test(tag);
}

function groupFamilies(): Family[] {
  const groups = new Map<string, string[]>();
  for (const id of LOCALES) {
    const key = id === ROOT ? ROOT : `${languageOf(id)}-${likelySubtags(id).script}`;
    groups.set(key, [...(groups.get(key) ?? []), id]);
  }
  return [...groups.values()].map((locales) => {
    const bases = locales.filter(namesNoRegion);
    return { tag: bases[0]!, locales, bases };
  });
}

export const FAMILIES: readonly Family[] = groupFamilies();

function familiarTags(): Map<string, string> {
  const targets = new Map(DEFAULT_CONTENT.map((id) => [id, parentOf(id)!]));
  for (const id of [...LOCALES, ...DEFAULT_CONTENT]) {
    const short = id.replace(/-[A-Z][a-z]{3}(?=-[A-Z]{2}$)/, '');
    if (likelySubtags(short).script !== likelySubtags(id).script || LOCALES.includes(short)) continue;
    if (!targets.has(short)) targets.set(short, targets.get(id) ?? id);
  }
  return targets;
}

/** The tags that have no data of their own, such as `en-US` and `zh-TW`, each with the locale that has it. */
export const FAMILIAR_TAGS: ReadonlyMap<string, string> = familiarTags();
