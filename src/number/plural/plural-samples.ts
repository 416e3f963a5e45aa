// The whole numbers that illustrate a plural category.
import { integerOperands, NEGATED, selectPlural, type PluralRule, type Relation } from './plural-select.js';

export interface IntegerSamples {
  readonly values: number[];
  /** Whether no other whole number is in the category. */
  readonly isComplete: boolean;
}

const MAX_SAMPLES = 1000;
const PROBED_BELOW = 200;
const OPEN_ENDED_SAMPLES = 20;

/** Expands the `@integer` list of a rule's samples. */
export function listedSamples(text: string): IntegerSamples {
  const ranges = /@integer (.*?)(?: @|$)/.exec(text)?.[1]!.split(', ') ?? [];
  const values = new Set<number>();
  for (const range of ranges) {
    const [first = NaN, last = first] = range.replaceAll('c', 'e').split('~').map(Number);
    for (let step = 0; step <= last - first && step < MAX_SAMPLES; step++) values.add(first + step);
    if (values.size >= MAX_SAMPLES) break;
  }
  return { values: [...values].sort((a, b) => a - b), isComplete: !ranges.includes('…') && values.size < MAX_SAMPLES };
}

/** Whether the relation admits only the values that it lists for `n` or `i`. */
function isBounding([operand, modulus, flags]: Relation): boolean {
  return operand < 2 && !modulus && !(flags & NEGATED);
}

/** For rules that list no samples. */
export function probedSamples(rules: readonly PluralRule[], keyword: string): IntegerSamples {
  const limits = rules.find(([name]) => name === keyword)?.[1].map((relations) => relations.find(isBounding));
  const selects = (value: number): boolean => selectPlural(rules, integerOperands(value)) === keyword;
  if (limits?.every((limit) => limit !== undefined)) {
    const bounds = limits.flatMap((limit) => limit.slice(3));
    const ranges = bounds.flatMap((low, i) => (i % 2 ? [] : `${low}~${bounds[i + 1]}`));
    const { values, isComplete } = listedSamples(`@integer ${ranges.join(', ')}`);
    return { values: values.filter(selects), isComplete };
  }
  const probes = [...Array(PROBED_BELOW).keys(), 1e6];
  return { values: probes.filter(selects).slice(0, OPEN_ENDED_SAMPLES), isComplete: false };
}
