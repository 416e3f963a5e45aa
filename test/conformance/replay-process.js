// Replays the recorded sample in a process of its own, and prints a report as JSON.
// Usage: replay-process.js [--without-intl]
import { readRecording, recordedSuites } from './recording.js';
import { differences } from './replay.js';
import { SUITES } from './suites.js';

// The suites need Intl to load. The library is loaded only after it has gone.
if (process.argv.includes('--without-intl')) delete globalThis.Intl;
const lib = await import('./library.js');

const report = {
  hasIntl: 'Intl' in globalThis,
  locale: lib.ULocale.getDefault().toLanguageTag(),
  zone: lib.TimeZone.getDefault().getID(),
  replayed: 0,
  differences: [],
};
for (const suite of recordedSuites()) {
  const cases = readRecording(suite);
  report.replayed += cases.length;
  for (const each of differences(lib, SUITES[suite], cases).slice(0, 3)) report.differences.push({ suite, ...each });
}
console.log(JSON.stringify(report));
