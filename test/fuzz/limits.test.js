import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'ava';

const EXPECTED = {
  over: ['IllegalArgumentError'],
  accepted: ['accepted'],
  within: ['accepted', 'IllegalArgumentError', 'PatternSyntaxError', 'ParseError'],
};

test('with a heap of 256 MB, input over a limit is refused and input within it comes to an end', (t) => {
  const program = join(import.meta.dirname, 'sizes.js');
  const output = execFileSync(process.execPath, ['--max-old-space-size=256', program, '--quick'], { encoding: 'utf8' });
  const trials = output.trim().split('\n').map(JSON.parse);
  t.true(trials.length > 100);
  t.deepEqual(
    trials.filter(({ side, outcome }) => !EXPECTED[side].includes(outcome)),
    [],
  );
});
