// https://unicode.org/reports/tr35/tr35-general.html#ListPatterns
import { LocalePart } from '../locale/data/part.js';

/**
 * `joiner` goes between two items and `suffix` after the second. If the second matches the regular expression `before`,
 * `otherJoiner` takes the joiner's place, as Spanish has "e" for "y" before an i.
 */
export type Junction = readonly [joiner: string, suffix?: string, before?: string, otherJoiner?: string];

export type ListPatterns = readonly [start: string, middle: string, end: Junction, two: Junction];

/** By `and-wide`, `units-narrow` and so on. A width that is absent is as the next wider one. */
export type ListData = Readonly<Record<string, ListPatterns | undefined>>;

export const listsPart = /* @__PURE__ */ new LocalePart<ListData>('lists');

/** Gives the text that goes before the item at `index`, or after the last item if `index` is past it. */
export type ListLayout = (items: readonly string[], index: number) => string;

function compileJunction([joiner, , before, otherJoiner]: Junction): (next: string) => string {
  if (!before) return () => joiner;
  const context = new RegExp(before, 'iu');
  return (next) => (context.test(next) ? otherJoiner! : joiner);
}

export function compileListLayout([start, middle, end, two]: ListPatterns): ListLayout {
  const [joinEnd, joinTwo] = [compileJunction(end), compileJunction(two)];
  return (items, index) => {
    const count = items.length;
    if (!index || count < 2) return '';
    if (index === count) return (count === 2 ? two : end)[1] ?? '';
    if (index === count - 1) return (count === 2 ? joinTwo : joinEnd)(items[index]!);
    return index === 1 ? start : middle;
  };
}
