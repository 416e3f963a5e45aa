// Chooses among an application's own locales. It reads no pack, so a browser and a server choose alike before any
// data is loaded.
import { own } from '../../core/arguments.js';
import { isRefused, type Preference } from './accept-language.js';
import { LANGUAGE_ALIASES, LIKELY_REGIONS, LIKELY_SCRIPTS, REGIONAL_PARENTS } from '../data/language-index.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../ids/locale-id.js';

/** One of the application's locales. */
export interface Offer {
  readonly id: LocaleId;
}

function groupOf(groups: Readonly<Record<string, string>>, item: string, prefix = ''): string | undefined {
  return Object.keys(groups).find((name) => name.startsWith(prefix) && groups[name]!.split(' ').includes(item));
}

function withModernCodes(id: LocaleId): LocaleId {
  const alias = parseLocaleId(own(LANGUAGE_ALIASES, id.language) ?? id.language);
  const region = id.region === 'UK' ? 'GB' : id.region || alias.region;
  return { ...id, language: alias.language, script: id.script || alias.script, region };
}

/** The language and its script, as in `zh-Hant`. The data of all its regions comes with one import. */
function writtenForm({ language, script, region }: LocaleId): string {
  const implied = (): string | undefined =>
    groupOf(LIKELY_SCRIPTS, `${language}-${region}`) ?? groupOf(LIKELY_SCRIPTS, language);
  return `${language}-${script || (implied() ?? 'Latn')}`;
}

/** Norwegian is written in Bokmål unless it says otherwise, and platforms send either code. */
function isReadable(wanted: string, offered: string): boolean {
  return wanted.replace(/^no-/, 'nb-') === offered.replace(/^no-/, 'nb-');
}

/** The region and those whose data it inherits, nearest first: `AT`, `150` and `001` in English. */
function regionChain(form: string, region: string): string[] {
  const parent = groupOf(REGIONAL_PARENTS, region, `${form}-`)?.slice(form.length + 1);
  return parent ? [region, ...regionChain(form, parent)] : [region];
}

function likelyRegion(form: string): string {
  const tag = LIKELY_REGIONS.split(' ').find((each) => each.startsWith(`${form}-`));
  return tag?.slice(form.length + 1) ?? '';
}

/** The regions that a reader of a group such as `en-001` knows best, where the group itself is not offered. */
const LEADING_REGIONS = ['GB', 'MX'];

/** How well an offer in a readable language serves, as tests in order of weight. */
function merits(wanted: LocaleId, offered: LocaleId): boolean[] {
  const form = writtenForm(wanted);
  const likely = likelyRegion(form);
  const wantedChain = regionChain(form, wanted.region || likely);
  const offeredChain = regionChain(form, offered.region || likely);
  const sharesData = wantedChain.at(-1) === offeredChain.at(-1);
  return [
    offered.language === wanted.language,
    offered.variants.every((variant) => wanted.variants.includes(variant)),
    offered.variants.length > 0,
    offered.region === wanted.region,
    offeredChain[0] === wantedChain[0],
    offeredChain[0] === wantedChain[1],
    wantedChain.includes(offeredChain[0]!),
    sharesData && LEADING_REGIONS.includes(offered.region),
    sharesData,
    !offered.region,
    offered.region === likely,
    offeredChain.length === 1,
  ];
}

function closestOffer<Item extends Offer>(wanted: LocaleId, offers: readonly Item[]): Item | undefined {
  const form = writtenForm(wanted);
  const scored = offers
    .map((offer) => ({ offer, id: withModernCodes(offer.id) }))
    .filter(({ id }) => isReadable(form, writtenForm(id)))
    .map(({ offer, id }) => ({ offer, score: merits(wanted, id).reduce((sum, merit) => sum * 2 + Number(merit), 0) }));
  return scored.sort((a, b) => b.score - a.score)[0]?.offer;
}

/** The tag to format in. An offer without a region brings all regions, so then the reader keeps theirs. */
function servedTag(wanted: LocaleId, offer: LocaleId): string | undefined {
  const { language, region, variants } = withModernCodes(offer);
  if (region || variants.length || language !== wanted.language) return undefined;
  return joinSubtags(language, wanted.script, wanted.region, ...wanted.variants);
}

/**
 * The offer that serves the first preference that any can serve, and the reader's own tag if the offer's data covers
 * that. `*` takes the first offer that is not refused.
 */
export function closestLocale<Item extends Offer>(
  preferences: readonly Preference[],
  offers: readonly Item[],
): { offer: Item; tag?: string | undefined } | undefined {
  const acceptable = offers.filter(({ id }) => !isRefused(preferences, id));
  for (const { id, weight } of preferences) {
    if (weight === 0) continue;
    const wanted = id && withModernCodes(id);
    const offer = wanted ? closestOffer(wanted, acceptable) : acceptable[0];
    if (offer) return { offer, tag: wanted && servedTag(wanted, offer.id) };
  }
  return undefined;
}
