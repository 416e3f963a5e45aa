// The names that a user gives to rule sets, for display.
import { checkString, illegal } from '../../core/arguments.js';
import { localeText, type SingleLocale } from '../../locale/ids/locale-input.js';
import { ULocale } from '../../locale/ulocale.js';
import type { RuleBook, RuleSet } from './rule.js';

export interface RuleLabels {
  /** The sets to list, the default one first. */
  readonly names: readonly string[];
  /** By a locale's base name, a label for each of the names. */
  readonly byLocale: ReadonlyMap<string, readonly string[]>;
}

/** Last first, as ICU4J lists them. */
export function publicNames(book: RuleBook): string[] {
  return Object.keys(book.publicSets).reverse();
}

export function publicSet(book: RuleBook, name: string): RuleSet {
  const set = typeof name === 'string' && book.publicSets[name];
  if (set) return set;
  const names = publicNames(book);
  throw illegal('rule set', name, `one of ${names.slice(0, 12).join(', ')}${names.length > 12 ? ', …' : ''}`);
}

export function readLabels(book: RuleBook, rows: readonly (readonly string[])[]): RuleLabels {
  const [names, ...others] = Array.from(rows, (row) => {
    if (!Array.isArray(row) || !row.length) throw illegal('row of localizations', row, 'an array of strings');
    return Array.from(row, (text) => checkString(text, 'localization'));
  });
  for (const name of names!) publicSet(book, name);
  const labelsOf = ([locale, ...labels]: string[]): [string, string[]] => {
    if (labels.length !== names!.length) throw illegal('localizations for', locale, `${names!.length} names after it`);
    return [new ULocale(locale!).getBaseName(), labels];
  };
  return { names: names!, byLocale: new Map(others.map(labelsOf)) };
}

/** Tries the locale and the default locale, each with its fallbacks. A set without a label has its name without `%`. */
export function labelsIn({ names, byLocale }: RuleLabels, locale: SingleLocale | undefined): string[] {
  for (const start of [locale, undefined]) {
    for (let next: ULocale | null = new ULocale(localeText(start)); next; next = next.getFallback()) {
      const labels = byLocale.get(next.getBaseName());
      if (labels) return [...labels];
    }
  }
  return names.map((name) => name.slice(1));
}
