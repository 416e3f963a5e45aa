// Chooses the rule of a set that writes a number.
import { memoize } from '../../core/cache.js';
import { narrow, quotient, remainder, SAFE_DIGITS, type Amount, type Whole } from './amount.js';
import type { FractionKey, Rule, RuleFinder, RuleSet } from './rule.js';

const DENSE_NUMBERS = 128;
const INDEXED_BITS = 32;

function basesReached(rules: readonly Rule[], value: Whole): number {
  let [low, high] = [0, rules.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rules[middle]!.base <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function ruleForWhole(rules: readonly Rule[], value: Whole, reached = basesReached(rules, value)): Rule | undefined {
  const rule = rules[reached - 1];
  return rule?.yieldsRoundNumbers && !remainder(value, rule.divisor) ? rules[reached - 2] : rule;
}

function makeFinder({ rules }: RuleSet): RuleFinder {
  return {
    smallest: Array.from({ length: DENSE_NUMBERS }, (_, value) => ruleForWhole(rules, value)),
    bases: Float64Array.from([...rules.map(({ base }) => Number(base)), Infinity]),
    reached: Array.from({ length: INDEXED_BITS + 2 }, (_, bits) => basesReached(rules, 2 ** (bits - 1))),
  };
}

/** As `chooseRule`, for a safe integer that is not negative. It has no answer for a set that writes fractions. */
export function ruleForCount(set: RuleSet, count: number): Rule | undefined {
  if (set.isForFractions) return undefined;
  const finder = (set.finder ??= makeFinder(set));
  if (count < DENSE_NUMBERS) return finder.smallest[count];
  let reached = finder.reached[count < 2 ** INDEXED_BITS ? INDEXED_BITS - Math.clz32(count) : INDEXED_BITS + 1]!;
  while (finder.bases[reached]! <= count) reached++;
  return ruleForWhole(set.rules, count, reached);
}

/** The amount's magnitude in units of `1 / denominator`, with halves rounded up. */
export function numeratorOf({ whole, fraction }: Amount, denominator: Whole): Whole {
  if (typeof whole === 'number' && typeof denominator === 'number' && fraction.length < SAFE_DIGITS) {
    let bottom = 1;
    for (let i = 0; i < fraction.length; i++) bottom *= 10;
    const doubled = 2 * (whole * bottom + Number(fraction)) * denominator + bottom;
    if (Number.isSafeInteger(doubled)) return quotient(doubled, 2 * bottom);
  }
  const bottom = 10n ** BigInt(fraction.length);
  return narrow((2n * BigInt(whole + fraction) * BigInt(denominator) + bottom) / (2n * bottom));
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return a;
}

const FINEST_UNIT = 10n ** 40n;

/** Measuring in the common denominator lets 0.3333 count as exactly a third. */
const commonDenominator = /* @__PURE__ */ memoize((rules: readonly Rule[]): Whole => {
  const bases = rules.map(({ base }) => BigInt(base));
  return narrow(bases.reduce((a, b) => (a > FINEST_UNIT ? a : (a * b) / greatestCommonDivisor(a, b)), 1n));
});

/** The first denominator that brings the amount nearest to a whole numerator. */
function ruleForFraction(rules: readonly Rule[], amount: Amount): Rule | undefined {
  const common = commonDenominator(rules);
  const unit = BigInt(common);
  const units = BigInt(numeratorOf(amount, common));
  let best = 0;
  let leastError = unit;
  for (let i = 0; i < rules.length && leastError; i++) {
    const excess = (units * BigInt(rules[i]!.base)) % unit;
    const error = 2n * excess > unit ? unit - excess : excess;
    if (error < leastError) [best, leastError] = [i, error];
  }
  // Of two rules with one denominator, the first is for the numerator 1.
  const hasPlural = best + 1 < rules.length && rules[best + 1]!.base === rules[best]!.base;
  return rules[hasPlural && numeratorOf(amount, rules[best]!.base) !== 1 ? best + 1 : best];
}

/** Gives `undefined` where the set has no rule for the amount. */
export function chooseRule(set: RuleSet, amount: Amount, decimalSeparator: string): Rule | undefined {
  const { rules, special } = set;
  const { isNegative, whole, fraction } = amount;
  const forNegative = isNegative && special.get('-x');
  if (forNegative) return forNegative;
  if (typeof whole === 'number' && !Number.isFinite(whole)) return special.get(whole ? 'Inf' : 'NaN');
  if (set.isForFractions) return ruleForFraction(rules, amount);
  if (!fraction && rules.length) return ruleForWhole(rules, whole);

  const find = (key: FractionKey): Rule | undefined => {
    const variants = set.fractional[key];
    return variants?.get(decimalSeparator) ?? variants?.get('');
  };
  const forFraction = fraction ? ((whole ? undefined : find('0x')) ?? find('xx')) : undefined;
  return forFraction ?? find('x0') ?? ruleForWhole(rules, numeratorOf(amount, 1));
}
