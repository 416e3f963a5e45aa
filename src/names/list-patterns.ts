// https://unicode.org/reports/tr35/tr35-general.html#ListPatterns
import { memoize } from '../core/cache.js';
import type { FormatPart } from '../core/parts.js';
import { LocalePart } from '../locale/data/part.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';

/** What a list means: all of its items, one of them, or the parts of one measure ("3 ft, 7 in"). */
export type ListType = 'and' | 'or' | 'units';

/** How much room a list's joining words take. */
export type ListWidth = 'wide' | 'short' | 'narrow';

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

function compileLayout([start, middle, end, two]: ListPatterns): ListLayout {
  const [joinEnd, joinTwo] = [compileJunction(end), compileJunction(two)];
  const [afterEnd = '', afterTwo = ''] = [end[1], two[1]];
  return (items, index) => {
    const count = items.length;
    if (!index || count < 2) return '';
    if (index === count) return count === 2 ? afterTwo : afterEnd;
    if (index === count - 1) return (count === 2 ? joinTwo : joinEnd)(items[index]!);
    return index === 1 ? start : middle;
  };
}

const layoutsOf = /* @__PURE__ */ memoize<ResolvedLocale, Record<ListType, Partial<Record<ListWidth, ListLayout>>>>(
  () => ({ and: {}, or: {}, units: {} }),
);

function patternsOf(locale: ResolvedLocale, type: ListType, width: ListWidth): ListPatterns {
  const data = listsPart.data(locale);
  const short = width === 'wide' ? undefined : data[`${type}-short`];
  return data[`${type}-${width}`] ?? short ?? data[`${type}-wide`]!;
}

export function listLayout(locale: ResolvedLocale, type: ListType, width: ListWidth): ListLayout {
  return (layoutsOf(locale)[type][width] ??= compileLayout(patternsOf(locale, type, width)));
}

export function joinList(layout: ListLayout, items: readonly string[]): string {
  let text = '';
  for (let i = 0; i < items.length; i++) text += items[i]! + layout(items, i + 1);
  return text;
}

export function listToParts(layout: ListLayout, items: readonly string[]): FormatPart[] {
  const parts: FormatPart[] = [];
  for (let i = 0; i < items.length; i++) {
    const following = layout(items, i + 1);
    parts.push({ type: 'element', value: items[i]! });
    if (following) parts.push({ type: 'literal', value: following });
  }
  return parts;
}
