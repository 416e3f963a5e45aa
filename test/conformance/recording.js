// A recording is a sample of one suite with ICU's answers. Its first line names the inputs; each later line holds the
// answer and then the inputs in that order, with null for one that the case lacks.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const FOLDER = new URL('recorded/', import.meta.url);
const MAX_BYTES = 44_000;
const fileOf = (suite) => new URL(`${suite}.jsonl`, FOLDER);

export const recordedSuites = () => readdirSync(FOLDER).map((file) => file.replace('.jsonl', ''));

export function writeRecording(suite, cases) {
  const keys = [...new Set(cases.flatMap(({ input }) => Object.keys(input)))];
  const lines = cases.map(({ input, expected }) => JSON.stringify([expected, ...keys.map((key) => input[key])]));
  const share = Math.min(1, MAX_BYTES / Buffer.byteLength(lines.join('\n')));
  const evenlySpread = lines.filter((_, i) => Math.floor((i + 1) * share) > Math.floor(i * share));
  writeFileSync(fileOf(suite), `${[JSON.stringify(keys), ...evenlySpread].join('\n')}\n`);
}

export function readRecording(suite) {
  const [keys, ...rows] = readFileSync(fileOf(suite), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  return rows.map(([expected, ...values]) => ({
    input: Object.fromEntries(keys.map((key, i) => [key, values[i]]).filter(([, value]) => value !== null)),
    expected,
  }));
}
