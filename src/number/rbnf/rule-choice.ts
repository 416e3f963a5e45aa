// Chooses the rule of a set that writes a number.
import { memoize } from '../../core/cache.js';
import { narrow, quotient, remainder, SAFE_DIGITS, type Amount, type Whole } from './amount.js';
import type { Rule, RuleSet } from './rule.js';

export const ASCII_ZERO = 48;

export function basesReached(rules: readonly Rule[], value: Whole): number {
  let [low, high] = [0, rules.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rules[middle]!.base <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function ruleForWhole(rules: readonly Rule[], value: Whole): Rule | undefined {
  const reached = basesReached(rules, value);
  const rule = rules[reached - 1];
  return rule?.yieldsRoundNumbers && !remainder(value, rule.divisor) ? rules[reached - 2] : rule;
}

function digitsValue(digits: string): number {
  let value = 0;
  for (let i = 0; i < digits.length; i++) value = value * 10 + digits.charCodeAt(i) - ASCII_ZERO;
  return value;
}

/** The amount's magnitude in units of `1 / denominator`, with halves rounded up. */
export function numeratorOf({ whole, fraction }: Amount, denominator: Whole): Whole {
  if (typeof whole === 'number' && typeof denominator === 'number' && fraction.length < SAFE_DIGITS) {
    let bottom = 1;
    for (let i = 0; i < fraction.length; i++) bottom *= 10;
    const doubled = 2 * (whole * bottom + digitsValue(fraction)) * denominator + bottom;
    if (Number.isSafeInteger(doubled)) return quotient(doubled, 2 * bottom);
  }
  const bottom = 10n ** BigInt(fraction.length);
  return narrow((2n * BigInt(whole + fraction) * BigInt(denominator) + bottom) / (2n * bottom));
}

export function nearestWhole(amount: Amount): Whole {
  const { whole, fraction } = amount;
  return typeof whole === 'number' && whole < Number.MAX_SAFE_INTEGER
    ? whole + +(fraction[0]! >= '5')
    : numeratorOf(amount, 1);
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

/** How far `units / common` × `base` is from a whole number, in the same units. */
function distanceFromWhole(units: Whole, base: Whole, common: Whole): Whole {
  if (typeof units === 'number' && typeof base === 'number' && typeof common === 'number') {
    // The base divides the common denominator, so this order keeps the product below that.
    const excess = (remainder(units, common / base) as number) * base;
    return Math.min(excess, common - excess);
  }
  const unit = BigInt(common);
  const excess = (BigInt(units) * BigInt(base)) % unit;
  return 2n * excess > unit ? unit - excess : excess;
}

/** The first denominator that brings the amount nearest to a whole numerator. */
function ruleForFraction(rules: readonly Rule[], amount: Amount): Rule | undefined {
  const common = commonDenominator(rules);
  const units = numeratorOf(amount, common);
  let best = 0;
  let leastError = common;
  for (let i = 0; i < rules.length && leastError; i++) {
    const error = distanceFromWhole(units, rules[i]!.base, common);
    if (error < leastError) [best, leastError] = [i, error];
  }
  // Of two rules with one denominator, the first is for the numerator 1.
  const hasPlural = best + 1 < rules.length && rules[best + 1]!.base === rules[best]!.base;
  return rules[hasPlural && numeratorOf(amount, rules[best]!.base) !== 1 ? best + 1 : best];
}

function variantFor(variants: ReadonlyMap<string, Rule> | undefined, decimalSeparator: string): Rule | undefined {
  return variants && (variants.get(decimalSeparator) ?? variants.get(''));
}

/** Gives `undefined` where the set has no rule for the amount. */
export function chooseRule(set: RuleSet, amount: Amount, decimalSeparator: string): Rule | undefined {
  const { rules, special } = set;
  const { isNegative, whole, fraction } = amount;
  const forNegative = isNegative && special['-x'];
  if (forNegative) return forNegative;
  if (typeof whole === 'number' && !Number.isFinite(whole)) return whole ? special.Inf : special.NaN;
  if (set.isForFractions) return ruleForFraction(rules, amount);
  if (!fraction && rules.length) return ruleForWhole(rules, whole);

  const { fractional } = set;
  const belowOne = whole ? undefined : variantFor(fractional['0x'], decimalSeparator);
  const forFraction = fraction ? (belowOne ?? variantFor(fractional.xx, decimalSeparator)) : undefined;
  return forFraction ?? variantFor(fractional.x0, decimalSeparator) ?? ruleForWhole(rules, nearestWhole(amount));
}
