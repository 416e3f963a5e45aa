// The cases of a choice as plain texts, for ChoiceFormat and for parsing.
import { illegal } from '../../core/arguments.js';
import type { Branch } from '../syntax/tree.js';

export interface Choice extends Pick<Branch, 'selector' | 'value'> {
  readonly text: string;
}

/** The quoting is undone, and an argument stays as it is written. */
export function toChoices(source: string, branches: readonly Branch[]): Choice[] {
  return branches.map(({ selector, value, nodes }) => ({
    selector,
    value,
    text: nodes.map((node) => (typeof node === 'string' ? node : source.slice(node.start, node.end))).join(''),
  }));
}

/** The first of the longest texts that stand at the index. */
export function matchChoice(choices: readonly Choice[], text: string, index: number): Choice | undefined {
  let best: Choice | undefined;
  for (const choice of choices) {
    if (choice.text.length > (best?.text.length ?? 0) && text.startsWith(choice.text, index)) best = choice;
  }
  return best;
}

/** The next number up or down. As in Java, none lies beyond an infinity. */
export function neighbour(value: number, isUp: boolean): number {
  if (typeof value !== 'number') throw illegal('number', value, 'a number');
  if (Number.isNaN(value) || value === (isUp ? Infinity : -Infinity)) return value;
  if (!value) return isUp ? Number.MIN_VALUE : -Number.MIN_VALUE;
  // Doubles of one sign are in the order of their bits, so the next one away from zero has those bits plus one.
  const double = Float64Array.of(value);
  const bits = new BigInt64Array(double.buffer);
  const isAwayFromZero = isUp ? value > 0 : value < 0;
  bits[0]! += isAwayFromZero ? 1n : -1n;
  return double[0]!;
}

/** The least number that chooses this case. */
export function limitOf({ selector, value }: Choice): number {
  return selector === '<' ? neighbour(value, true) : value;
}

export function choicePattern(limits: readonly number[], texts: readonly string[]): string {
  const ascends = (limit: unknown, i: number): boolean =>
    typeof limit === 'number' && limit >= (limits[i - 1] ?? limit);
  if (!Array.isArray(limits) || !limits.length || !Array.from(limits).every(ascends)) {
    throw illegal('limits', limits, 'a pattern, or an array of numbers in ascending order');
  }
  if (
    !Array.isArray(texts) ||
    texts.length !== limits.length ||
    Array.from(texts).some((text) => typeof text !== 'string')
  ) {
    throw illegal('formats', texts, 'an array with a string for each limit');
  }
  const cases = limits.map((limit: number, i) => {
    const [at, above] = [`${limit}#`, `${neighbour(limit, false)}<`];
    const quoted = (texts[i] as string).replaceAll("'", "''").replace(/[{}|][{}|']*/g, "'$&'");
    return (above.length < at.length ? above : at).replace('Infinity', '∞') + quoted;
  });
  return cases.join('|');
}
