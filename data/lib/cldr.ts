// Reads the cldr-* packages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CAPITALIZED_IN_MENUS, CAPITALIZED_STANDING_ALONE } from '../../src/core/capitalization.js';

export type Table<T = string> = Record<string, T>;

const require = createRequire(import.meta.url);
const folders = new Map<string, string>();

export function packagePath(name: string, ...path: string[]): string {
  if (!folders.has(name)) folders.set(name, dirname(require.resolve(`${name}/package.json`)));
  return join(folders.get(name)!, ...path);
}

export function readJson<T>(name: string, ...path: string[]): T {
  return JSON.parse(readFileSync(packagePath(name, ...path), 'utf8')) as T;
}

/** The contents of `supplemental` in one of cldr-core's files. */
export function supplemental<T>(file: string): T {
  return readJson<{ supplemental: T }>('cldr-core', 'supplemental', `${file}.json`).supplemental;
}

export function hasLocaleFile(name: string, locale: string, file: string): boolean {
  return existsSync(packagePath(name, 'main', locale, `${file}.json`));
}

/** One locale's data in a file of a package. The packages hold it with all inheritance resolved. */
export function localeFile<T>(name: string, locale: string, file: string): T {
  return readJson<{ main: Table<T> }>(name, 'main', locale, `${file}.json`).main[locale]!;
}

export const ROOT = 'und';
export const LOCALES: readonly string[] = readdirSync(packagePath('cldr-dates-full', 'main')).sort();
export const LANGUAGES: readonly string[] = [...new Set(LOCALES.map(languageOf))];
export const LIKELY_SUBTAGS = supplemental<{ likelySubtags: Table }>('likelySubtags').likelySubtags;
export const PARENT_EXCEPTIONS = supplemental<{ parentLocales: { parentLocale: Table } }>('parentLocales').parentLocales
  .parentLocale;

/** By region, the calendars in use there, the usual one first. */
export const CALENDAR_PREFERENCES = supplemental<{ calendarPreferenceData: Table<string[]> }>(
  'calendarPreferenceData',
).calendarPreferenceData;

export function languageOf(locale: string): string {
  return locale.split('-')[0]!;
}

export function likelySubtags(locale: string): { language: string; script: string; region: string } {
  const [, language = '', script, region] = /^(\w+)(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3}))?/.exec(locale)!;
  const likely = LIKELY_SUBTAGS[`${language}-${script ?? region}`] ?? LIKELY_SUBTAGS[language]!;
  const [, likelyScript = '', likelyRegion = ''] = likely.split('-');
  return { language, script: script ?? likelyScript, region: region ?? likelyRegion };
}

/** The nearest CLDR ancestor that has data; the root has none. */
export function parentOf(locale: string): string | undefined {
  if (locale === ROOT) return undefined;
  let parent = PARENT_EXCEPTIONS[locale] ?? (locale.split('-').slice(0, -1).join('-') || ROOT);
  const dropsScript = parent === languageOf(locale) && /-[A-Z][a-z]{3}$/.test(locale);
  if (dropsScript && likelySubtags(locale).script !== likelySubtags(parent).script) parent = ROOT;
  return LOCALES.includes(parent) ? parent : parentOf(parent);
}

/** The locale and its ancestors, ending with the root. */
export function ancestry(locale: string): string[] {
  const parent = parentOf(locale);
  return parent ? [locale, ...ancestry(parent)] : [locale];
}

/** The contexts in which the locale capitalizes a usage such as `relative`, as bits for `needsCapital`. */
export function capitalizationBits(locale: string, usage: string): number {
  const holder = ancestry(locale).find((id) => hasLocaleFile('cldr-misc-full', id, 'contextTransforms'));
  if (!holder) return 0;
  const file = localeFile<{ contextTransforms: Table<Table> }>('cldr-misc-full', holder, 'contextTransforms');
  const bit = (context: string, value: number): number =>
    file.contextTransforms[usage]?.[context] === 'titlecase-firstword' ? value : 0;
  return bit('uiListOrMenu', CAPITALIZED_IN_MENUS) | bit('stand-alone', CAPITALIZED_STANDING_ALONE);
}
