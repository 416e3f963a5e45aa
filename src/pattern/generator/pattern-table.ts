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

export interface Conflict {
  readonly kind: 'base-conflict' | 'conflict';
  readonly pattern: string;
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

/** The patterns that a generator chooses from. It is filled once, and only read after that. */
export class PatternTable {
  readonly #byKey: Map<string, PatternEntry>;
  /** The key of the first pattern that was added with each base skeleton. */
  readonly #firstWithBase: Map<string, string>;
  #ordered: readonly PatternEntry[] | undefined;

  constructor(original?: PatternTable) {
    this.#byKey = new Map(original ? original.#byKey : []);
    this.#firstWithBase = new Map(original ? original.#firstWithBase : []);
  }

  /** Without `override`, a pattern in conflict is left out. A named skeleton never replaces another named one. */
  add(entry: PatternEntry, override: boolean): Conflict | undefined {
    const sameBase = this.#byKey.get(this.#firstWithBase.get(entry.baseKey) ?? entry.key);
    const same = this.#byKey.get(entry.key);
    let conflict: Conflict | undefined;
    if (sameBase && !sameBase.isNamed) conflict = { kind: 'base-conflict', pattern: sameBase.pattern };
    if (same && (override || !conflict)) conflict = { kind: 'conflict', pattern: same.pattern };
    if ((conflict && !override) || (entry.isNamed && same?.isNamed)) return conflict;

    this.#byKey.set(entry.key, entry);
    if (!sameBase) this.#firstWithBase.set(entry.baseKey, entry.key);
    return conflict;
  }

  /** In the order that settles ties: by first letter, then as they were added. */
  entries(): readonly PatternEntry[] {
    this.#ordered ??= [...this.#byKey.values()].sort((a, b) => a.key.charCodeAt(0) - b.key.charCodeAt(0));
    return this.#ordered;
  }

  /** The pattern nearest to those fields of `wanted` that are in `mask`. */
  nearest(wanted: Skeleton, mask: number): PatternMatch | undefined {
    let best: PatternMatch | undefined;
    let least = Infinity;
    for (const entry of this.entries()) {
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
}
