import { inspect } from 'node:util';
import { createRandom } from '../support/random.js';
import { DATE_TARGETS } from './date-targets.js';
import { DURATION_TARGETS } from './duration-targets.js';
import { NUMBER_TARGETS } from './number-targets.js';
import { attempt } from './outcome.js';

const TARGETS = Object.entries({ ...DATE_TARGETS, ...DURATION_TARGETS, ...NUMBER_TARGETS });
export const TARGET_NAMES = TARGETS.map(([name]) => name);

/** A seed and a number stand for one case. The targets take turns. */
function makeCase(seed, number) {
  const [name, target] = TARGETS[number % TARGETS.length];
  return { name, target, input: target.input(createRandom(`${seed}/${number}`)) };
}

/** Whether the input was accepted. Throws if the library misbehaves. */
export function runCase(seed, number) {
  const { target, input } = makeCase(seed, number);
  return attempt(() => (target.use(input), true)) ?? false;
}

export function describeCase(seed, number) {
  const { name, input } = makeCase(seed, number);
  return `${name}: ${inspect(input, { breakLength: Infinity, maxStringLength: 500 })}`;
}

export const replayCommand = (seed, number) => `node test/fuzz/run.js --seed ${JSON.stringify(seed)} --case ${number}`;
