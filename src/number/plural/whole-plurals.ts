// The plural rule of a whole number, by table. In most languages it repeats with every hundred after the first.
import { memoize } from '../../core/cache.js';
import { integerOperands, pluralIndex, type PluralRule, type Relation } from './plural-select.js';

const PERIOD = 100;

export interface WholePlurals {
  /** The table holds for the numbers below this. */
  readonly limit: number;
  /** `pluralIndex` of the first two hundreds. */
  readonly indexes: Uint8Array;
}

/** The number up to which the relation gives the same answers in every hundred after the first. */
function repeatsBelow([, modulus, , ...bounds]: Relation): number {
  if (modulus ? PERIOD % modulus === 0 : Math.max(...bounds) < PERIOD) return Infinity;
  // A test for a multiple of a million, as in French, first holds at a million.
  return Math.max(bounds.some(Boolean) ? 0 : modulus, 2 * PERIOD);
}

export const wholePlurals = /* @__PURE__ */ memoize((rules: readonly PluralRule[]): WholePlurals => ({
  limit: Math.min(1e9, ...rules.flatMap(([, alternatives]) => alternatives.flat().map(repeatsBelow))),
  indexes: Uint8Array.from({ length: 2 * PERIOD }, (_, count) => pluralIndex(rules, integerOperands(count))),
}));

/** As `pluralIndex`, or -1 where the table does not hold. */
export function wholePluralIndex({ limit, indexes }: WholePlurals, count: number): number {
  if (!Number.isInteger(count) || count < 0 || count >= limit) return -1;
  // The remainder of a large number is slow unless the engine knows it for an integer.
  return indexes[count < PERIOD ? count : PERIOD + ((count | 0) % PERIOD)]!;
}
