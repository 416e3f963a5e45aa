// https://unicode.org/reports/tr35/#LanguageMatching
import { memoize } from '../../core/cache.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../ids/locale-id.js';
import type { LocaleTable } from '../data/pack-types.js';
import { canonicalize } from './aliases.js';
import { maximize } from './likely-subtags.js';

type Subtags = readonly [language: string, script: string, region: string];
type MatchRule = readonly [desired: readonly string[], supported: readonly string[], distance: number];

interface Candidate {
  readonly subtags: Subtags;
  /** A bit for each subtag that was given and not inferred. */
  readonly given: number;
}

/** The distance between unrelated scripts, at which a reader is no longer served. */
const NO_MATCH = 50;
/** What each step down the list of desired locales costs: as much as the greatest difference between regions. */
const DEMOTION = 5;

/** The rules for one, two and three subtags, by the desired language. */
const rulesOf = /* @__PURE__ */ memoize(({ distances }: LocaleTable) => {
  const levels = [0, 1, 2].map(() => new Map<string, MatchRule[]>());
  const add = (rule: MatchRule): void => {
    const [level, language] = [levels[rule[0].length - 1]!, rule[0][0]!];
    level.set(language, [...(level.get(language) ?? []), rule]);
  };
  for (const [desired, supported, distance, isOneWay] of distances) {
    add([desired.split('-'), supported.split('-'), distance]);
    if (!isOneWay) add([supported.split('-'), desired.split('-'), distance]);
  }
  return levels;
});

function toCandidate(original: LocaleId): Candidate {
  const id = canonicalize(original);
  // The root locale stands for no language, so it is not taken for English.
  const { language, script, region } = id.language || id.script || id.region ? maximize(id) : id;
  return {
    subtags: [language, script, region],
    given: (id.language ? 4 : 0) + (id.script ? 2 : 0) + (id.region ? 1 : 0),
  };
}

interface Offer extends Candidate {
  readonly hasLikelyRegion: boolean;
}

const offerOf = /* @__PURE__ */ memoize((id: LocaleId): Offer => {
  const { subtags, given } = toCandidate(id);
  const [language, script, region] = subtags;
  return { subtags, given, hasLikelyRegion: maximize(parseLocaleId(joinSubtags(language, script))).region === region };
});

function fits(table: LocaleTable, pattern: readonly string[], subtags: Subtags): boolean {
  for (let i = 0; i < pattern.length; i++) {
    const wanted = pattern[i]!;
    const subtag = subtags[i]!;
    if (wanted !== subtag && wanted !== '*' && !(wanted[0] === '$' && isInSet(table, wanted, subtag))) return false;
  }
  return true;
}

/** `$americas` is a set of regions, and `$!americas` all that lies wholly outside it. */
function isInSet({ regionSets }: LocaleTable, name: string, region: string): boolean {
  const isOutside = name[1] === '!';
  const [inside, partly] = regionSets[name.slice(isOutside ? 2 : 1)]!;
  return isOutside ? !inside.includes(region) && !partly.includes(region) : inside.includes(region);
}

function distanceBetween(table: LocaleTable, desired: Subtags, supported: Subtags): number {
  const levels = rulesOf(table);
  const applies = (rule: MatchRule): boolean => fits(table, rule[1], supported) && fits(table, rule[0], desired);
  let total = 0;
  for (let i = 0; i < levels.length && total < NO_MATCH; i++) {
    if (desired[i] === supported[i]) continue;
    total += (levels[i]!.get(desired[0])?.find(applies) ?? levels[i]!.get('*')!.find(applies))![2];
  }
  return total;
}

/** Below 1, so that it only settles ties: first by the subtags given, then for the language's likely region. */
function tieBreaker(table: LocaleTable, desired: Candidate, supported: Offer): number {
  const [language, , region] = supported.subtags;
  const isParadigm = table.paradigms.includes(joinSubtags(language, region));
  const isSameLocale = desired.subtags.every((subtag, i) => subtag === supported.subtags[i]);
  const givenByOnlyOne = isSameLocale ? desired.given ^ supported.given : 0;
  return (givenByOnlyOne * 4 + (supported.hasLikelyRegion ? 0 : 2) + (isParadigm ? 0 : 1)) / 32;
}

/** The index of the supported locale that serves the desired ones best, or -1. */
export function bestMatch(table: LocaleTable, desired: readonly LocaleId[], supported: readonly LocaleId[]): number {
  const offers = supported.map(offerOf);
  let [best, least] = [-1, NO_MATCH];
  for (const [rank, id] of desired.entries()) {
    const toBeat = Math.floor(least);
    if (rank * DEMOTION >= toBeat) break;
    const wish = toCandidate(id);
    for (let index = 0; index < offers.length; index++) {
      const offer = offers[index]!;
      const distance = rank * DEMOTION + distanceBetween(table, wish.subtags, offer.subtags);
      const score = distance < toBeat ? distance + tieBreaker(table, wish, offer) : Infinity;
      if (score < least) [best, least] = [index, score];
    }
  }
  return best;
}
