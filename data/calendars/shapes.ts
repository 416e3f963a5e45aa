// Brings names into the compact shapes of the packs, from either source.
import { isDeepStrictEqual } from 'node:util';
import { FALLBACK_FORMS } from '../../src/pattern/packs/name-forms.js';
import type { ByForm, ByWidth, NameForm } from '../../src/pattern/packs/pack-types.js';
import type { Table } from '../lib/cldr.js';

/** Flattens `{ 'stand-alone': { wide } }` into `{ 'standalone-wide' }`. */
export function byForm<Raw, T>(contexts: Table<Table<Raw>>, convert: (raw: Raw) => T): ByForm<T> {
  const entries = Object.entries(contexts).flatMap(([context, widths]) =>
    Object.entries(widths).map(([width, raw]) => [`${context.replace('-', '')}-${width}`, convert(raw)]),
  );
  return Object.fromEntries(entries) as ByForm<T>;
}

export function withoutFallbackForms<T>(forms: ByForm<T>): ByForm<T> {
  const isFallback = (form: NameForm): boolean => isDeepStrictEqual(forms[form], forms[FALLBACK_FORMS[form]!]);
  return Object.fromEntries(Object.entries(forms).filter(([form]) => !isFallback(form as NameForm)));
}

export function withoutAlternatives<T>(table: Table<T>): Table<T> {
  return Object.fromEntries(Object.entries(table).filter(([key]) => !/-alt-|%/.test(key)));
}

export function entriesNotIn(table: Table, other: Table | undefined): Table {
  return Object.fromEntries(Object.entries(table).filter(([key, value]) => other?.[key] !== value));
}

export function byWidth(abbreviated: Table, wide: Table = {}, narrow: Table = {}): ByWidth {
  const differing = (names: Table): Table => entriesNotIn(withoutAlternatives(names), abbreviated);
  return { abbreviated: withoutAlternatives(abbreviated), wide: differing(wide), narrow: differing(narrow) };
}

/** ICU reads a bundle's skeletons in this order, which settles ties between patterns. */
export function sortedByKey<T>(table: Table<T>): Table<T> {
  return Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** CLDR files a difference in the hour under `h` or `H`, and one in the day period under `a` or, by preference, `B`. */
export function byDifference(intervals: Table<Table>): Table<Table> {
  const rekeyed = ({ B, H, ...rest }: Table): Table => ({ ...rest, ...(B && { a: B }), ...(H && { h: H }) });
  return Object.fromEntries(
    Object.entries(withoutAlternatives(intervals)).map(([skeleton, patterns]) => [
      skeleton,
      rekeyed(withoutAlternatives(patterns)),
    ]),
  );
}
