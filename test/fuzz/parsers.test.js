import test from 'ava';
import { replayCommand, runCase, TARGET_NAMES } from './cases.js';

const SEED = 'quick';
const CASES_EACH = 120;

for (const [first, name] of TARGET_NAMES.entries()) {
  test(`any ${name} is used or refused with an exported error`, (t) => {
    let accepted = 0;
    for (let round = 0; round < CASES_EACH; round++) {
      const number = first + round * TARGET_NAMES.length;
      t.notThrows(() => (accepted += runCase(SEED, number)), replayCommand(SEED, number));
    }
    t.true(accepted > CASES_EACH / 10, `only ${accepted} inputs got past the parser`);
  });
}
