import { illegal } from '../../core/arguments.js';
import { defaultLocaleTag } from '../negotiation/defaults.js';
import type { ULocale } from '../ulocale.js';

/**
 * One locale: a {@link ULocale}, an `Intl.Locale`, or a string such as `pt-BR`, `pt_BR`, `en_US.UTF-8` or
 * `th@calendar=buddhist`, in any letter case.
 */
export type SingleLocale = ULocale | string | { readonly baseName: string; toString(): string };

/**
 * A locale, or a list of them in order of preference. Left out, it is the {@link ULocale.getDefault | default locale}.
 *
 * @example
 * ```ts
 * DateFormat.getDateInstance(DateFormat.LONG, ['tlh', 'fr-CA', 'en']).getLocale().toLanguageTag(); // "fr-CA"
 * ```
 */
export type LocaleInput = SingleLocale | readonly SingleLocale[];

export function isLocaleObject(value: unknown): value is Exclude<SingleLocale, string> {
  const isLocale = typeof value === 'object' && !!value && ('baseName' in value || 'getBaseName' in value);
  return isLocale && typeof value.toString === 'function';
}

export function localeText(locale: SingleLocale | undefined): string {
  if (typeof locale === 'string') return locale;
  if (locale === undefined) return defaultLocaleTag();
  if (isLocaleObject(locale)) return locale.toString();
  throw illegal('locale', locale, 'a string, a ULocale, an Intl.Locale or a list of them');
}

export function isLocaleList(input: LocaleInput | undefined): input is readonly SingleLocale[] {
  return Array.isArray(input);
}
