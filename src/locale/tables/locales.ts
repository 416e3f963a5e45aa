// What needs the list of all locales: the list itself, CLDR's parents, and choosing a locale for a reader.
import { illegal, own } from '../../core/arguments.js';
import { IllegalArgumentError } from '../../core/errors.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../locale-id.js';
import { isLocaleList, localeText, type LocaleInput, type SingleLocale } from '../locale-input.js';
import type { LocaleTable } from '../pack-types.js';
import { requirePack } from '../require-pack.js';
import { maximize } from './likely-subtags.js';
import { bestMatch } from './matching.js';

/** No browser sends as many, and a header must not be able to keep a server busy. */
const MAX_HEADER_ENTRIES = 100;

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

/** The header comes from outside the program, so an entry that makes no sense is skipped, as is `*`. */
function readAcceptLanguage(header: string): LocaleId[] {
  const weighted = header.split(',', MAX_HEADER_ENTRIES).flatMap((entry) => {
    const [tag = '', parameter = 'q=1'] = entry.split(';').map((piece) => piece.trim());
    const weight = Number(/^q ?= ?([\d.]+)$/i.exec(parameter)?.[1]);
    try {
      return tag && weight > 0 && weight <= 1 ? { id: parseLocaleId(tag), weight } : [];
    } catch (error) {
      if (error instanceof IllegalArgumentError) return [];
      throw error;
    }
  });
  return weighted.sort((a, b) => b.weight - a.weight).map(({ id }) => id);
}

export function acceptLanguage(
  accepted: LocaleInput,
  available: readonly SingleLocale[] = availableTags(),
): SingleLocale | undefined {
  if (!isLocaleList(available)) throw illegal('list of available locales', available, 'an array');
  if (accepted === undefined) throw illegal('accepted locales', accepted, 'an Accept-Language header or an array');
  const parse = (locales: readonly SingleLocale[]): LocaleId[] =>
    Array.from(locales, (locale) => parseLocaleId(localeText(locale)));
  const desired = typeof accepted === 'string' ? readAcceptLanguage(accepted) : parse([accepted].flat());
  return available[bestMatch(localeTable(), desired, parse(available))];
}
