// An index from every name that a locale has for zones to what the name can mean.
import { memoize } from '../../core/cache.js';
import { fold } from './fold.js';
import { metazoneTable, periodsOf } from '../naming/metazones.js';
import { UNKNOWN_SHORT_ID, type NameBook, type NameKind } from '../naming/name-book.js';
import { zoneRecords, type ZoneRecord } from '../ids/zone-table.js';

/** One meaning of a text: a zone, or else any zone of a metazone. */
export interface Meaning {
  readonly name: string;
  readonly kind: NameKind;
  readonly zone?: ZoneRecord;
  readonly metazone?: string;
}

export interface NameIndex {
  /** By folded name. */
  readonly meanings: ReadonlyMap<string, readonly Meaning[]>;
  readonly longest: number;
}

export const NAME_STYLES = ['zzzz', 'z', 'vvvv', 'v', 'VVVV', 'VVV', 'V'] as const;
export type NameStyle = (typeof NAME_STYLES)[number];

function* namesOfKind(book: NameBook, kind: NameKind, long: boolean): Generator<Meaning> {
  for (const zone of zoneRecords().values()) yield { name: book.name(zone.shortId, kind, long), kind, zone };
  for (const metazone of Object.keys(metazoneTable().references)) {
    yield { name: book.name(metazone, kind, long), kind, metazone };
  }
}

function* meaningsOf(book: NameBook, style: NameStyle): Generator<Meaning> {
  const long = style.length === 4;
  if (style.startsWith('z')) {
    yield* namesOfKind(book, 'standard', long);
    yield* namesOfKind(book, 'daylight', long);
    return;
  }
  if (style === 'VVV') yield { name: book.unknownCity(), kind: 'generic', zone: zoneRecords().get(UNKNOWN_SHORT_ID) };
  if (style.startsWith('v')) yield* namesOfKind(book, 'generic', long);
  for (const zone of zoneRecords().values()) {
    const kind = 'generic';
    if (style === 'V') yield { name: zone.shortId, kind, zone };
    else if (style === 'VVV') yield { name: book.city(zone), kind, zone };
    else if (style === 'VVVV') yield { name: book.location(zone), kind, zone };
    else {
      for (const metazone of new Set(periodsOf(zone).map(([name]) => name))) {
        yield { name: book.partialLocation(zone, metazone, long), kind, zone };
      }
    }
  }
}

const indexesOf = /* @__PURE__ */ memoize<NameBook, Map<NameStyle, NameIndex>>(() => new Map());

/** The names that belong to one style alone; `v` also falls back on those of `z` and `VVVV`. Built at first use. */
export function nameIndex(book: NameBook, style: NameStyle): NameIndex {
  const indexes = indexesOf(book);
  let index = indexes.get(style);
  if (index) return index;
  const meanings = new Map<string, Meaning[]>();
  let longest = 0;
  for (const meaning of meaningsOf(book, style)) {
    const key = fold(meaning.name);
    if (key) meanings.set(key, meanings.get(key)?.concat(meaning) ?? [meaning]);
    longest = Math.max(longest, key.length);
  }
  index = { meanings, longest };
  indexes.set(style, index);
  return index;
}
