// https://www.unicode.org/reports/tr35/tr35-dates.html#intervalFormats
import { own } from '../core/arguments.js';
import type { CalendarPatterns } from '../pattern/pack-types.js';
import { splitPattern } from '../pattern/tokens.js';

export type IntervalTable = Pick<CalendarPatterns, 'intervalFormats' | 'intervalFallback'>;

/** The fields in which two dates can differ, from the largest, each by its pattern letter. */
export const DIFFERENCES = 'GyMdahmsS';

export interface SplitPattern {
  readonly first: string;
  readonly second: string;
  readonly laterFirst: boolean;
}

export function intervalPattern(table: IntervalTable, skeleton: string, difference: string): string | undefined {
  return own(table.intervalFormats, skeleton)?.[difference];
}

export function isLaterFirst({ intervalFallback }: IntervalTable): boolean {
  return intervalFallback.indexOf('{1}') < intervalFallback.indexOf('{0}');
}

/** Takes off a leading `latestFirst:` or `earliestFirst:`, which overrules the order of the fallback pattern. */
export function readOrder(table: IntervalTable, pattern: string): { pattern: string; laterFirst: boolean } {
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
  const repeated = splitPattern(pattern).find(({ letter }) => letter && seen.size === seen.add(letter).size);
  const index = repeated?.index ?? pattern.length;
  return { first: pattern.slice(0, index), second: pattern.slice(index), laterFirst };
}

export function countOf(skeleton: string, letter: string): number {
  return skeleton.split(letter).length - 1;
}

/** CLDR has interval patterns only for `v`, `h` and `H`, which serve for the letters like them. */
function withTableLetters(skeleton: string): string {
  return skeleton.replace(/[zkKab]/g, (letter) => ({ z: 'v', k: 'H', K: 'h' })[letter] ?? '');
}

const NUMBER_FOR_NAME = 0x100;

/** The table's skeleton that has the same fields and the nearest widths, if any has. */
export function nearestSkeleton(
  table: IntervalTable,
  skeleton: string,
): { skeleton: string; isExact: boolean } | undefined {
  const wanted = withTableLetters(skeleton);
  const letters = new Set(wanted);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of Object.keys(table.intervalFormats)) {
    if (new Set(candidate).size !== letters.size) continue;
    let distance = 0;
    for (const letter of letters) {
      const [asked, offered] = [countOf(wanted, letter), countOf(candidate, letter)];
      if (!offered) distance = Infinity;
      else distance += letter === 'M' && asked > 2 !== offered > 2 ? NUMBER_FOR_NAME : Math.abs(asked - offered);
    }
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest === undefined ? undefined : { skeleton: nearest, isExact: !least && wanted === skeleton };
}
