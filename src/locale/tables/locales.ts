// What needs the list of all locales: the list itself, CLDR's parents, and choosing a locale for a reader.
import { illegal, own } from '../../core/arguments.js';
import { readAcceptLanguage } from '../accept-language.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../locale-id.js';
import { isLocaleList, localeText, type LocaleInput, type SingleLocale } from '../locale-input.js';
import type { LocaleTable } from '../pack-types.js';
import { requirePack } from '../require-pack.js';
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

export function acceptLanguage(
  accepted: LocaleInput,
  available: readonly SingleLocale[] = availableTags(),
): SingleLocale | undefined {
  if (!isLocaleList(available)) throw illegal('list of available locales', available, 'an array');
  if (accepted === undefined) throw illegal('accepted locales', accepted, 'an Accept-Language header or an array');
  const parse = (locales: readonly SingleLocale[]): LocaleId[] =>
    Array.from(locales, (locale) => parseLocaleId(localeText(locale)));
  const desired =
    typeof accepted === 'string'
      ? readAcceptLanguage(accepted).flatMap(({ id, weight }) => (id && weight ? id : []))
      : parse([accepted].flat());
  return available[bestMatch(localeTable(), desired, parse(available))];
}

export function installLocales(): void {
  LOCALES.install({ availableTags, parentTag, acceptLanguage });
}
