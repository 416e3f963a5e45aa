// https://www.rfc-editor.org/rfc/rfc9110#name-accept-language
import { IllegalArgumentError } from '../../core/errors.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../ids/locale-id.js';

/** No browser sends as many, and a header must not be able to keep a server busy. */
export const MAX_PREFERENCES = 100;

export interface Preference {
  /** `undefined` for `*`, which stands for every language that the header does not name. */
  readonly id: LocaleId | undefined;
  /** From 1 down to 0, which refuses the language. */
  readonly weight: number;
}

function readEntry(entry: string): Preference | undefined {
  const end = entry.indexOf(';');
  const tag = (end < 0 ? entry : entry.slice(0, end)).trim();
  const weight = end < 0 ? 1 : Number(/^[^;]*;\s*q ?= ?([\d.]+)\s*(?:;|$)/i.exec(entry)?.[1]);
  if (!tag || !(weight <= 1)) return undefined;
  try {
    return { id: tag === '*' ? undefined : parseLocaleId(tag), weight };
  } catch (error) {
    if (error instanceof IllegalArgumentError) return undefined;
    throw error;
  }
}

/** The most wanted first. The header comes from outside the program, so an entry that makes no sense is skipped. */
export function readAcceptLanguage(header: string): Preference[] {
  return header
    .split(',', MAX_PREFERENCES)
    .map(readEntry)
    .filter((preference) => !!preference)
    .sort((a, b) => b.weight - a.weight);
}

/** Whether the most specific entry that names the locale, or a shorter tag of it, has the weight 0. */
export function isRefused(preferences: readonly Preference[], locale: LocaleId): boolean {
  if (preferences.every(({ weight }) => weight > 0)) return false;
  const prefixOf = ({ language, script, region, variants }: LocaleId): string =>
    `${joinSubtags(language, script, region, ...variants)}-`;
  const tag = prefixOf(locale);
  const covering = preferences
    .flatMap(({ id, weight }) => (id ? { prefix: prefixOf(id), weight } : []))
    .filter(({ prefix }) => tag.startsWith(prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  return covering[0]?.weight === 0;
}
