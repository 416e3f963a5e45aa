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

/** Fields that stand twice, and all between the first and the last of them, belong to one end. It marks in place. */
export function markSources(parts: FormatPart[], isSingle: boolean, laterFirst: boolean): IntervalPart[] {
  const types = parts.map(({ type }) => type);
  const marked = parts as IntervalPart[];
  for (const part of marked) part.source = 'shared';
  if (isSingle) return marked;
  const mark = (isEnd: boolean, hasTwin: (type: string, index: number) => boolean): void => {
    const twins = types.map((type, index) => type !== 'literal' && hasTwin(type, index));
    const [first, last] = [twins.indexOf(true), twins.lastIndexOf(true)];
    for (const part of marked.slice(first, last + 1)) part.source = isEnd ? 'endRange' : 'startRange';
  };
  mark(!laterFirst, (type, index) => types.indexOf(type) < index);
  mark(laterFirst, (type, index) => types.includes(type, index + 1));
  return marked;
}
