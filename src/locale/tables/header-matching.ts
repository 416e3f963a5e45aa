// Chooses a locale for an Accept-Language header. https://www.rfc-editor.org/rfc/rfc9110#name-accept-language
import { isRefused, readAcceptLanguage, type Preference } from '../negotiation/accept-language.js';
import type { LocaleId } from '../ids/locale-id.js';
import type { LocaleTable } from '../data/pack-types.js';
import { canonicalize } from './aliases.js';
import { bestMatch } from './matching.js';

function sharesLanguage(ids: readonly LocaleId[], { language }: LocaleId): boolean {
  return ids.some((id) => id.language === language);
}

/** Codes are compared in canonical form, so that `iw;q=0` refuses `he`. */
function acceptableTo(preferences: readonly Preference[]): (offer: LocaleId) => boolean {
  const canonical = preferences.map(({ id, weight }) => ({ id: id && canonicalize(id), weight }));
  const wanted = canonical.flatMap(({ id, weight }) => (id && weight ? id : []));
  const refusesOthers = preferences.find(({ id }) => !id)?.weight === 0;
  return (offer) => {
    const id = canonicalize(offer);
    return !isRefused(canonical, id) && (!refusesOthers || sharesLanguage(wanted, id));
  };
}

/** The index of the best offer, or -1. `*` takes an offer that serves one of `favourites`, or else the first. */
export function matchHeader(
  table: LocaleTable,
  header: string,
  offers: readonly LocaleId[],
  favourites: readonly LocaleId[],
): number {
  const preferences = readAcceptLanguage(header);
  const hasRefusals = preferences.some(({ weight }) => weight === 0);
  const acceptable = hasRefusals ? offers.filter(acceptableTo(preferences)) : offers;
  const bestOf = (desired: readonly LocaleId[], among: readonly LocaleId[]): LocaleId | undefined =>
    among[bestMatch(table, desired, among)];

  const wildcardWeight = preferences.find(({ id }) => !id)?.weight ?? 0;
  const aboveWildcard: LocaleId[] = [];
  const belowWildcard: LocaleId[] = [];
  for (const { id, weight } of preferences) {
    if (!id || !weight) continue;
    if (weight >= wildcardWeight) aboveWildcard.push(id);
    else belowWildcard.push(canonicalize(id));
  }
  let best = bestOf(aboveWildcard, acceptable);
  if (!best && wildcardWeight > 0) {
    const unnamed = acceptable.filter((offer) => !sharesLanguage(belowWildcard, canonicalize(offer)));
    best = bestOf(favourites, unnamed) ?? unnamed[0] ?? bestOf(belowWildcard, acceptable) ?? acceptable[0];
  }
  return best ? offers.indexOf(best) : -1;
}
