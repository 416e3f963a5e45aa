import type { FormatPart } from '../core/parts.js';

/**
 * A piece of a formatted interval.
 *
 * @example
 * ```ts
 * DateIntervalFormat.getInstance('MMMd', 'en').formatToParts('2007-01-10', '2007-01-20')[2];
 * // { type: 'day', value: '10', source: 'startRange' }
 * ```
 */
export interface IntervalPart extends FormatPart {
  /** The end of the interval that the piece belongs to, or `shared` if it stands once for both. */
  source: 'startRange' | 'endRange' | 'shared';
}

interface Span {
  readonly first: number;
  readonly last: number;
  readonly source: IntervalPart['source'];
}

/** Fields that stand twice, and all between the first and the last of them, belong to one end. */
export function markSources(parts: readonly FormatPart[], laterFirst: boolean): IntervalPart[] {
  const firstPlaces: number[] = [];
  const secondPlaces: number[] = [];
  const placeOfType = new Map<string, number>();
  parts.forEach(({ type }, index) => {
    const twin = placeOfType.get(type);
    if (type !== 'literal') placeOfType.set(type, index);
    if (twin === undefined) return;
    firstPlaces.push(twin);
    secondPlaces.push(index);
  });

  const span = (places: number[], source: IntervalPart['source']): Span => ({
    first: Math.min(...places),
    last: Math.max(...places),
    source,
  });
  const spans = [
    span(firstPlaces, laterFirst ? 'endRange' : 'startRange'),
    span(secondPlaces, laterFirst ? 'startRange' : 'endRange'),
  ];
  return parts.map((part, index) => {
    const within = spans.find(({ first, last }) => index >= first && index <= last);
    return { ...part, source: within?.source ?? 'shared' };
  });
}
