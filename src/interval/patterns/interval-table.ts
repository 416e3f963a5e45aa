// https://www.unicode.org/reports/tr35/tr35-dates.html#intervalFormats
import { own } from '../../core/arguments.js';
import type { Difference } from '../../pattern/letters.js';
import type { CalendarPatterns } from '../../pattern/packs/pack-types.js';
import { fieldTokens } from '../../pattern/tokens.js';

export type IntervalTable = Pick<CalendarPatterns, 'intervalFormats' | 'intervalFallback'>;

export interface OrderedPattern {
  readonly pattern: string;
  /** Whether the end of the interval is written before its start. */
  readonly laterFirst: boolean;
}

export interface SplitPattern {
  readonly first: string;
  readonly second: string;
  readonly laterFirst: boolean;
}

export function intervalPattern(table: IntervalTable, skeleton: string, difference: Difference): string | undefined {
  return own(table.intervalFormats, skeleton)?.[difference];
}

export function isLaterFirst({ intervalFallback }: IntervalTable): boolean {
  return intervalFallback.indexOf('{1}') < intervalFallback.indexOf('{0}');
}

/** Takes off a leading `latestFirst:` or `earliestFirst:`, which overrules the order of the fallback pattern. */
export function readOrder(table: IntervalTable, pattern: string): OrderedPattern {
  const [prefix = '', order] = /^(latest|earliest)First:/.exec(pattern) ?? [];
  return { pattern: pattern.slice(prefix.length), laterFirst: order ? order === 'latest' : isLaterFirst(table) };
}

/** The table's patterns, each with a prefix that says its order. */
export function withOrders(table: IntervalTable): IntervalTable['intervalFormats'] {
  const prefixed = ([difference, filed]: [string, string]): [string, string] => {
    const { pattern, laterFirst } = readOrder(table, filed);
    return [difference, `${laterFirst ? 'latest' : 'earliest'}First:${pattern}`];
  };
  return Object.fromEntries(
    Object.entries(table.intervalFormats).map(([skeleton, patterns]) => [
      skeleton,
      Object.fromEntries(Object.entries(patterns).map(prefixed)),
    ]),
  );
}

/** The second date begins at the first field that the pattern repeats. */
export function splitInterval(pattern: string, laterFirst: boolean): SplitPattern {
  const seen = new Set<string>();
  for (const { letter, index } of fieldTokens(pattern)) {
    // A month may be in its stand-alone form at one end only.
    const key = letter === 'L' ? 'M' : letter;
    if (seen.has(key)) return { first: pattern.slice(0, index), second: pattern.slice(index), laterFirst };
    seen.add(key);
  }
  return { first: pattern, second: '', laterFirst };
}
