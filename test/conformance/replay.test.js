import test from 'ava';
import * as lib from 'icu4ts';
import { readRecording, recordedSuites } from './recording.js';
import { SUITES } from './suites.js';

process.env.TZ = 'UTC';

for (const suite of recordedSuites()) {
  test(`${suite}: the recorded cases give ICU's answers`, (t) => {
    const cases = readRecording(suite);
    const differences = cases
      .map(({ input, expected }) => ({ input, expected, actual: SUITES[suite].actual(lib, input) }))
      .filter(({ expected, actual }) => actual !== expected);
    t.true(cases.length > 50);
    t.deepEqual(differences.slice(0, 5), []);
  });
}
