import test from 'ava';
import * as lib from 'icu4ts';
import { readRecording, recordedSuites } from './recording.js';
import { differences } from './replay.js';
import { SUITES } from './suites.js';

for (const suite of recordedSuites()) {
  test(`${suite}: the recorded cases give ICU's answers`, (t) => {
    const cases = readRecording(suite);
    t.true(cases.length > 50);
    t.deepEqual(differences(lib, SUITES[suite], cases).slice(0, 5), []);
  });
}
