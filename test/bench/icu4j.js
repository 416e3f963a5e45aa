import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { counts, decimals, ends, times } from './inputs.js';

/** Where Debian's libicu4j-java puts it. */
const JAR = process.env.ICU4J_JAR ?? '/usr/share/java/icu4j.jar';

/** Nanoseconds by "locale job". It is empty without Java and the library. */
export function measureIcu4j(locales) {
  if (!existsSync(JAR)) return new Map();
  const input = [times, ends, counts, decimals].join('\n');
  const source = join(import.meta.dirname, 'Icu4jBench.java');
  const { error, status, stdout, stderr } = spawnSync('java', ['-cp', JAR, source, ...locales], {
    input,
    encoding: 'utf8',
  });
  if (error?.code === 'ENOENT') return new Map();
  if (status !== 0) throw new Error(stderr);
  return new Map([...stdout.matchAll(/^(.+) (\d+)$/gm)].map(([, key, nanoseconds]) => [key, Number(nanoseconds)]));
}
