// What needs the list of all locales: the list itself, CLDR's parents, and choosing a locale for a reader.
import { illegal, own } from '../../core/arguments.js';
import { BoundedCache } from '../../core/cache.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../ids/locale-id.js';
import { isLocaleList, localeText, type LocaleInput, type SingleLocale } from '../ids/locale-input.js';
import type { LocaleTable } from '../data/pack-types.js';
import { requirePack } from '../data/require-pack.js';
import { matchHeader } from './header-matching.js';
import { maximize } from './likely-subtags.js';
import { bestMatch } from './matching.js';
import { LOCALES } from '../features.js';

const localeTable = (): LocaleTable => requirePack('table/locales', 'The table "locales"');

export function availableTags(): string[] {
  return localeTable().available.split(' ');
}

/** https://unicode.org/reports/tr35/#Parent_Locales */
export function parentTag(id: LocaleId): string | undefined {
  const { language, script, region, variants } = id;
  const subtags = [language, script, region, ...variants].filter(Boolean);
  if (!language) return subtags.length ? '' : undefined;
  const listed = own(localeTable().parents, joinSubtags(...subtags));
  if (listed) return listed;
  if (variants.length || !(script || region)) return joinSubtags(...subtags.slice(0, -1));
  // A parent is never in another script: zh-TW goes to zh-Hant, and zh-Hant to the root.
  const ownScript = maximize(id).script;
  const isUsualScript = ownScript === maximize({ ...id, script: '', region: '' }).script;
  if (!region) return isUsualScript ? language : '';
  return script || !isUsualScript ? joinSubtags(language, ownScript) : language;
}

/** Room for all of CLDR's locales. A server names the same ones at every request. */
const CACHED_IDS = 1024;
const ids = /* @__PURE__ */ new BoundedCache<string, LocaleId>(CACHED_IDS);

function toIds(locales: readonly (SingleLocale | undefined)[]): LocaleId[] {
  return [...locales].map(localeText).map((text) => ids.get(text) ?? ids.set(text, parseLocaleId(text)));
}

export function acceptLanguage(accepted: LocaleInput, available?: readonly SingleLocale[]): SingleLocale | undefined {
  const offered = available === undefined ? availableTags() : available;
  if (!isLocaleList(offered)) throw illegal('list of available locales', offered, 'an array');
  if (accepted === undefined) throw illegal('accepted locales', accepted, 'an Accept-Language header or an array');
  const table = localeTable();
  if (typeof accepted !== 'string') return offered[bestMatch(table, toIds([accepted].flat()), toIds(offered))];
  // The list of all locales has no order of preference, so there `*` takes the default locale.
  const favourites = available ? [] : toIds([undefined]);
  return offered[matchHeader(table, accepted, toIds(offered), favourites)];
}

export function installLocales(): void {
  LOCALES.install({ availableTags, parentTag, acceptLanguage });
}
