import { statSync } from 'node:fs';
import test from 'ava';
import * as lib from './library.js';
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

test('every suite has a recording, and all are under 2.5 MB together', (t) => {
  const bytes = recordedSuites().map((suite) => statSync(new URL(`recorded/${suite}.jsonl`, import.meta.url)).size);
  t.deepEqual(recordedSuites().sort(), Object.keys(SUITES).sort());
  t.true(bytes.reduce((sum, size) => sum + size) < 2.5e6);
});
