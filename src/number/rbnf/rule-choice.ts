// Chooses the rule of a set that writes a number.
import { remainder, type Amount, type Whole } from './amount.js';
import type { Rule, RuleSet } from './rule.js';

function ruleForWhole(rules: readonly Rule[], value: Whole): Rule | undefined {
  let [low, high] = [0, rules.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rules[middle]!.base <= value) low = middle + 1;
    else high = middle;
  }
  const rule = rules[low - 1];
  // 200 is not "two hundred zero": a round number goes back to the rule for round numbers.
  const isTooSpecific = rule?.hasRemainder && !remainder(value, rule.divisor) && remainder(rule.base, rule.divisor);
  return isTooSpecific ? rules[low - 2] : rule;
}

/** The amount's magnitude as a numerator and a power of ten. */
function toRatio({ whole, fraction }: Amount): [bigint, bigint] {
  return [BigInt(whole + fraction), 10n ** BigInt(fraction.length)];
}

/** The amount in units of `1 / denominator`, with halves rounded up. */
export function numeratorOf(amount: Amount, denominator: Whole): bigint {
  const [top, bottom] = toRatio(amount);
  return (2n * top * BigInt(denominator) + bottom) / (2n * bottom);
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return a;
}

const FINEST_UNIT = 10n ** 40n;

/** The first denominator that brings the amount nearest to a whole numerator. */
function ruleForFraction(rules: readonly Rule[], amount: Amount): Rule | undefined {
  const bases = rules.map(({ base }) => BigInt(base));
  // Measuring in the common denominator lets 0.3333 count as exactly a third.
  const unit = bases.reduce((a, b) => (a > FINEST_UNIT ? a : (a * b) / greatestCommonDivisor(a, b)), 1n);
  const units = numeratorOf(amount, unit);
  let [best, leastError] = [0, unit];
  bases.forEach((base, i) => {
    const excess = (units * base) % unit;
    const error = 2n * excess > unit ? unit - excess : excess;
    if (error < leastError) [best, leastError] = [i, error];
  });
  // Of two rules with one denominator, the first is for the numerator 1.
  const hasPlural = best + 1 < bases.length && bases[best + 1] === bases[best];
  return rules[hasPlural && numeratorOf(amount, bases[best]!) !== 1n ? best + 1 : best];
}

/** Gives `undefined` where the set has no rule for the amount. */
export function chooseRule(set: RuleSet, amount: Amount, decimalSeparator: string): Rule | undefined {
  const { rules, special } = set;
  const { isNegative, whole, fraction } = amount;
  if (isNegative && special.has('-x')) return special.get('-x');
  if (typeof whole === 'number' && !Number.isFinite(whole)) return special.get(whole ? 'Inf' : 'NaN');
  if (set.isForFractions) return ruleForFraction(rules, amount);
  if (!fraction && rules.length) return ruleForWhole(rules, whole);

  const find = (key: string): Rule | undefined => special.get(key + decimalSeparator) ?? special.get(key);
  const forFraction = fraction ? ((whole ? undefined : find('0x')) ?? find('xx')) : undefined;
  return forFraction ?? find('x0') ?? ruleForWhole(rules, numeratorOf(amount, 1));
}
