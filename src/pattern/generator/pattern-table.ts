import { FIELDS } from '../fields.js';
import { skeletonOf, spell, type Skeleton } from '../skeleton.js';
import { splitPattern } from '../tokens.js';

export interface PatternEntry {
  readonly pattern: string;
  readonly skeleton: Skeleton;
  readonly key: string;
  readonly baseKey: string;
  /** Whether the locale named the skeleton, rather than its being read off the pattern. */
  readonly isNamed: boolean;
}

export interface PatternMatch {
  readonly entry: PatternEntry;
  /** The wanted fields that the pattern lacks. */
  readonly missing: number;
  /** Whether the pattern has a field that is not wanted. */
  readonly hasExtra: boolean;
}

// Distances decide between patterns, so these weights are ICU's.
const COST_OF_LACKING = 0x1000;
const COST_OF_SURPLUS = 0x10000;

export function patternEntry(pattern: string, namedSkeleton?: string): PatternEntry {
  const skeleton = skeletonOf(splitPattern(namedSkeleton ?? pattern));
  const key = spell(skeleton, 'count', true);
  const baseKey = spell(skeleton, 'baseCount', true);
  return { pattern, skeleton, key, baseKey, isNamed: namedSkeleton !== undefined };
}

/** The patterns that a generator chooses from, in the order that settles ties: by first letter, then as they were added. */
export type PatternTable = readonly PatternEntry[];

/** A later pattern replaces one with the same skeleton, but a named skeleton never replaces another named one. */
export function patternTable(entries: readonly PatternEntry[]): PatternTable {
  const byKey = new Map<string, PatternEntry>();
  for (const entry of entries) if (!(entry.isNamed && byKey.get(entry.key)?.isNamed)) byKey.set(entry.key, entry);
  return [...byKey.values()].sort((a, b) => a.key.charCodeAt(0) - b.key.charCodeAt(0));
}

/** The pattern nearest to those fields of `wanted` that are in `mask`. */
export function nearestPattern(table: PatternTable, wanted: Skeleton, mask: number): PatternMatch | undefined {
  let best: PatternMatch | undefined;
  let least = Infinity;
  for (const entry of table) {
    let distance = 0;
    let missing = 0;
    let hasExtra = false;
    for (let index = 0; index < FIELDS.length; index++) {
      const asked = mask & (1 << index) ? wanted[index] : undefined;
      const offered = entry.skeleton[index];
      if (asked && offered) distance += Math.abs(asked.position - offered.position);
      else if (offered) {
        distance += COST_OF_SURPLUS;
        hasExtra = true;
      } else if (asked) {
        distance += COST_OF_LACKING;
        missing |= 1 << index;
      }
    }
    // Of two equally near patterns, the one that lacks smaller fields is better.
    if (distance < least || (distance === least && missing > best!.missing)) {
      least = distance;
      best = { entry, missing, hasExtra };
    }
  }
  return best;
}
