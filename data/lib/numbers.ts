// A locale's number symbols and patterns for each numbering system, as the parts about numbers need them.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { BySystem, CompactPatterns } from '../../src/number/number-data.js';
import type { PluralForms } from '../../src/number/plural/plural-select.js';
import { ancestry, localeFile, type Table } from './cldr.js';

export interface CldrNumbers extends Table<unknown> {
  defaultNumberingSystem: string;
  otherNumberingSystems: { native: string; traditional?: string; finance?: string };
  minimumGroupingDigits: string;
}

const { locales: SUPPLEMENT } = JSON.parse(
  readFileSync(new URL('../supplements/number-systems.json', import.meta.url), 'utf8'),
) as { locales: Table<Table<Table>> };

const PLURAL_COUNTS = ['1', 'zero', 'one', 'two', 'few', 'many'];

const files = new Map<string, CldrNumbers>();

export function cldrNumbers(locale: string): CldrNumbers {
  if (!files.has(locale)) {
    files.set(locale, localeFile<{ numbers: CldrNumbers }>('cldr-numbers-full', locale, 'numbers').numbers);
  }
  return files.get(locale)!;
}

/** A section such as `decimalFormats`, where cldr-numbers-full has it for the numbering system. */
export function section<T = Table>(locale: string, name: string, system: string): T | undefined {
  return cldrNumbers(locale)[`${name}-numberSystem-${system}`] as T | undefined;
}

/** The symbols, under CLDR's names, and the patterns `decimalFormat`, `percentFormat` and so on. */
export function numberElements(locale: string, system: string): Table {
  const symbols = section(locale, 'symbols', system);
  if (symbols) {
    const pattern = (name: string, type = 'standard'): string =>
      section(locale, name, system)?.[type] ?? section(locale, name, 'latn')![type]!;
    return {
      ...symbols,
      decimalFormat: pattern('decimalFormats'),
      percentFormat: pattern('percentFormats'),
      scientificFormat: pattern('scientificFormats'),
      currencyFormat: pattern('currencyFormats'),
      accountingFormat: pattern('currencyFormats', 'accounting'),
    };
  }
  const inherited = ancestry(locale).map((id) => SUPPLEMENT[id]?.[system]);
  const elements = Object.assign({}, ...inherited.reverse()) as Table;
  if (elements.currencyFormat) elements.accountingFormat ??= elements.currencyFormat;
  return { ...numberElements(locale, 'latn'), ...elements };
}

/** A value for `latn`, and for each other numbering system that does not share it. */
export function bySystem<T>(locale: string, compile: (system: string) => T): Table<T> {
  const systems = new Set([
    ...Object.keys(cldrNumbers(locale)).flatMap((key) => /^symbols-numberSystem-(\w+)$/.exec(key)?.[1] ?? []),
    ...ancestry(locale).flatMap((id) => Object.keys(SUPPLEMENT[id] ?? {})),
  ]);
  const latn = compile('latn');
  const others = [...systems].map((system): [string, T] => [system, compile(system)]);
  return { latn, ...Object.fromEntries(others.filter(([, value]) => !isDeepStrictEqual(value, latn))) };
}

/** As `bySystem`, but each other system keeps only the entries that differ from those of `latn`. */
export function differencesBySystem<T extends object>(locale: string, compile: (system: string) => T): BySystem<T> {
  const { latn, ...others } = bySystem(locale, compile);
  const differences = Object.entries(others).map(([system, value]) => [system, changedEntries(value, latn!)]);
  return { latn: latn!, ...Object.fromEntries(differences) } as BySystem<T>;
}

export function changedEntries<T extends object>(value: T, base: T): Partial<T> {
  const entries = Object.entries(value).filter(([key, item]) => !isDeepStrictEqual(item, base[key as keyof T]));
  return Object.fromEntries(entries) as Partial<T>;
}

/** Gathers the entries `<stem>-count-<category>`; `undefined` if there is none for `other`. */
export function pluralForms(entries: Table, stem: string, fallback?: string): PluralForms | undefined {
  const other = entries[`${stem}-count-other`] ?? fallback;
  const forms = PLURAL_COUNTS.flatMap((count) => {
    const text = entries[`${stem}-count-${count}`];
    return text === undefined || (text === other && count !== '1') ? [] : [[count, text]];
  });
  return forms.length && other !== undefined ? (Object.fromEntries([...forms, ['other', other]]) as Table) : other;
}

export function compactPatterns(entries: Table): CompactPatterns {
  const rows: PluralForms[] = [];
  for (let power = '1000', forms; (forms = pluralForms(entries, power)); power += '0') rows.push(forms);
  return rows;
}
