// Chooses among an application's own locales. It reads no pack, so a browser and a server choose alike before any
// data is loaded.
import { own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { isRefused, type Preference } from './accept-language.js';
import { LANGUAGE_ALIASES, LIKELY_REGIONS, LIKELY_SCRIPTS, REGIONAL_PARENTS } from '../data/language-index.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../ids/locale-id.js';

/** One of the application's locales. */
export interface Offer {
  readonly id: LocaleId;
}

/** The index's tables, turned round for looking up. */
let tables: Record<'scripts' | 'parents' | 'regions', ReadonlyMap<string, string>> | undefined;

/** `en-Latn-GB` as its written form and its region. */
function splitRegion(tag: string): [form: string, region: string] {
  const end = tag.lastIndexOf('-');
  return [tag.slice(0, end), tag.slice(end + 1)];
}

function readTables(): NonNullable<typeof tables> {
  const members = (groups: Readonly<Record<string, string>>): (readonly [item: string, group: string])[] =>
    Object.entries(groups).flatMap(([group, items]) => items.split(' ').map((item) => [item, group] as const));
  const parents = members(REGIONAL_PARENTS).map(([region, group]) => {
    const [form, parent] = splitRegion(group);
    return [`${form}-${region}`, parent] as const;
  });
  const regions = LIKELY_REGIONS.split(' ').map(splitRegion);
  return { scripts: new Map(members(LIKELY_SCRIPTS)), parents: new Map(parents), regions: new Map(regions) };
}

/** A locale in modern codes, with what it is compared by. */
interface Profile {
  readonly id: LocaleId;
  /** The language and its script, as in `zh-Hant`. The data of all its regions comes with one import. */
  readonly form: string;
  /** The same for all forms that one reader can read. */
  readonly family: string;
}

function profileOf(given: LocaleId): Profile {
  const { scripts } = (tables ??= readTables());
  const replacement = own(LANGUAGE_ALIASES, given.language);
  const alias = replacement ? parseLocaleId(replacement) : given;
  const { language } = alias;
  const script = given.script || alias.script;
  const region = given.region === 'UK' ? 'GB' : given.region || alias.region;
  const written = script || (scripts.get(`${language}-${region}`) ?? scripts.get(language) ?? 'Latn');
  const form = `${language}-${written}`;
  // Norwegian is written in Bokmål unless it says otherwise, and platforms send either code.
  const family = language === 'no' ? `nb-${written}` : form;
  return { id: { language, script, region, variants: given.variants, keywords: given.keywords }, form, family };
}

const offerProfile = /* @__PURE__ */ memoize(({ id }: Offer) => profileOf(id));

/** The region and those whose data it inherits, nearest first: `AT`, `150` and `001` in English. */
function regionChain(form: string, region: string): string[] {
  const parent = tables!.parents.get(`${form}-${region}`);
  return parent ? [region, ...regionChain(form, parent)] : [region];
}

/** The regions that a reader of a group such as `en-001` knows best, where the group itself is not offered. */
const LEADING_REGIONS = ['GB', 'MX'];

/** How well an offer in a readable language serves, as tests in order of weight. */
function merits({ id: wanted, form }: Profile, offered: LocaleId): boolean[] {
  const likely = tables!.regions.get(form) ?? '';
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

function closestOffer<Item extends Offer>(wanted: Profile, offers: readonly Item[]): Item | undefined {
  const readable = offers.filter((offer) => offerProfile(offer).family === wanted.family);
  if (readable.length < 2) return readable[0];
  const scores = readable.map((offer) =>
    merits(wanted, offerProfile(offer).id).reduce((sum, merit) => sum * 2 + Number(merit), 0),
  );
  return readable[scores.indexOf(Math.max(...scores))];
}

/** The tag to format in. An offer without a region brings all regions, so then the reader keeps theirs. */
function servedTag(wanted: LocaleId, offer: Offer): string | undefined {
  const { language, region, variants } = offerProfile(offer).id;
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
    const wanted = id && profileOf(id);
    const offer = wanted ? closestOffer(wanted, acceptable) : acceptable[0];
    if (offer) return { offer, tag: wanted && servedTag(wanted.id, offer) };
  }
  return undefined;
}
