import { missingImport } from '../core/errors.js';
import { lineageOf, type Lineage } from './ancestors.js';
import { hostLocaleTag } from './host.js';
import { parseLocaleId } from './locale-id.js';
import { findPack } from './registry.js';

/** The outcome of negotiation: the locale that won, with its likely script and region filled in. */
export interface ResolvedLocale extends Lineage {
  /** The ancestor whose data is in use. */
  readonly dataId: string;
  /** The region for preferences such as the hour cycle and the first day of the week: `-u-rg-`, or else `region`. */
  readonly preferenceRegion: string;
}

const LAST_RESORT = 'en-US';

export function nearestLoaded(locale: Lineage, part: string): string | undefined {
  return locale.ancestors.find((id) => findPack(`locale/${id}/${part}`));
}

export function missingPart(locale: Lineage, part: string): Error {
  const id = locale.ancestors[0]!;
  return missingImport(`The "${part}" data of locale ${id}`, `locale/${id}/${part}`);
}

/** The locales to try for a request, in order. A single locale that CLDR has admits no other. */
export function candidatesFor(texts: readonly string[], isList: boolean): Lineage[] {
  const asked = texts.map((text) => lineageOf(parseLocaleId(text)));
  const candidates = asked.filter(({ ancestors }) => ancestors.length);
  if (isList || !candidates.length) {
    let host = lineageOf(parseLocaleId(hostLocaleTag()));
    if (!host.ancestors.length) host = lineageOf(parseLocaleId(LAST_RESORT));
    candidates.push({ ...host, keywords: new Map([...host.keywords, ...(asked[0]?.keywords ?? [])]) });
  }
  return candidates;
}

export function negotiate(candidates: readonly Lineage[], part: string): ResolvedLocale {
  for (const locale of candidates) {
    const dataId = nearestLoaded(locale, part);
    if (!dataId) continue;
    const override = /^([a-z]{2}|\d{3})[a-z\d]{1,4}$/.exec(locale.keywords.get('rg') ?? '')?.[1];
    return { ...locale, dataId, preferenceRegion: override?.toUpperCase() ?? locale.region };
  }
  throw missingPart(candidates[0]!, part);
}
