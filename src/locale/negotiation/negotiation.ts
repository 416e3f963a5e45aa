import { missingImport } from '../../core/errors.js';
import { isLoaded, lineageOf, nearestLoaded, type Lineage } from './ancestors.js';
import { chosenDefaults, fallbackTags } from './defaults.js';
import { parseLocaleId } from '../ids/locale-id.js';

/** The outcome of negotiation: the locale that won, with its likely script and region filled in. */
export interface ResolvedLocale extends Lineage {
  /** The ancestor whose data is in use. */
  readonly dataId: string;
  /** The region for preferences such as the hour cycle and the first day of the week: `-u-rg-`, or else `region`. */
  readonly preferenceRegion: string;
  /** The TimeZone that was set as the default when this was resolved, so that a later one changes no formatter. */
  readonly defaultZone: object | undefined;
}

/** These have no import of their own, and come with the others. */
const INTERNAL_PARTS = ['basics', 'generic', 'gmt', 'plurals'];

export function missingLocale({ ancestors: [id] }: Lineage): Error {
  return missingImport(`The data of locale ${id}`, `locale/${id}`);
}

/** Without a locale, the error is about the default one. */
export function missingPart(asked: Lineage | undefined, part: string): Error {
  const locale = asked ?? mainCandidate(candidatesFor([], true));
  if (INTERNAL_PARTS.includes(part)) return missingLocale(locale);
  const [id] = locale.ancestors;
  return missingImport(`The "${part}" data of locale ${id}`, `locale/${id}/${part}`);
}

function knownToCldr(locales: readonly Lineage[]): Lineage[] {
  return locales.filter(({ ancestors }) => ancestors.length);
}

/**
 * The locales to try for a request, in order. A single locale that CLDR has admits no other. Any other request ends at
 * the default locale and whatever can stand in for that, with the keywords of the first locale asked for.
 */
export function candidatesFor(texts: readonly string[], isList: boolean): Lineage[] {
  const read = (text: string): Lineage => lineageOf(parseLocaleId(text));
  const asked = texts.map(read);
  const known = knownToCldr(asked);
  if (known.length && !isList) return known;
  const defaults = knownToCldr([chosenDefaults().locale ?? [], fallbackTags()].flat().map(read));
  const keywords = asked[0]?.keywords ?? [];
  const standsInFor = isList ? undefined : texts[0];
  return [
    ...known,
    ...defaults.map((locale) => ({ ...locale, standsInFor, keywords: new Map([...locale.keywords, ...keywords]) })),
  ];
}

/** The candidate to name in an error: the first that the program has imported something of. */
function mainCandidate(candidates: readonly Lineage[]): Lineage {
  return candidates.find(isLoaded) ?? candidates[0]!;
}

/** The region in a type of `-u-rg-` or `-u-sd-`, such as `gbzzzz`. */
export function regionOfSubdivision(type = ''): string | undefined {
  return /^([a-z]{2}|\d{3})[a-z\d]{1,4}$/.exec(type)?.[1]!.toUpperCase();
}

export function negotiate(candidates: readonly Lineage[], part: string): ResolvedLocale {
  for (const locale of candidates) {
    const dataId = nearestLoaded(locale, part);
    if (!dataId) continue;
    const preferenceRegion = regionOfSubdivision(locale.keywords.get('rg')) ?? locale.region;
    return { ...locale, dataId, preferenceRegion, defaultZone: chosenDefaults().zone };
  }
  throw missingPart(mainCandidate(candidates), part);
}
