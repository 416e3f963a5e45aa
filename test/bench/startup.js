import { execFileSync } from 'node:child_process';

const RUNS = 41;
const PROGRAMS = {
  empty: `console.log('14 juillet 2024');`,
  icu4ts: `import { DateFormat } from 'icu4ts';
    console.log(DateFormat.getDateInstance('long', 'fr').withTimeZone('Europe/Paris').format(1720990000000));`,
  Luxon: `import { DateTime } from 'luxon';
    console.log(DateTime.fromMillis(1720990000000, { zone: 'Europe/Paris', locale: 'fr' }).toLocaleString(DateTime.DATE_FULL));`,
  Intl: `console.log(new Intl.DateTimeFormat('fr', { dateStyle: 'long', timeZone: 'Europe/Paris' }).format(1720990000000));`,
};

/** For each library, the median milliseconds that a new process needs for one date, beyond those of an empty one. */
export function measureStartup() {
  const samples = Object.fromEntries(Object.keys(PROGRAMS).map((name) => [name, []]));
  for (let run = 0; run < RUNS; run++) {
    for (const [name, source] of Object.entries(PROGRAMS)) {
      const start = performance.now();
      const text = execFileSync(process.execPath, ['--input-type=module', '-e', source], {
        cwd: import.meta.dirname,
        encoding: 'utf8',
      });
      samples[name].push(performance.now() - start);
      if (text !== '14 juillet 2024\n') throw new Error(`${name} printed ${text}`);
    }
  }
  const median = (name) => samples[name].sort((a, b) => a - b)[RUNS >> 1];
  return Object.keys(PROGRAMS)
    .slice(1)
    .map((name) => [name, median(name) - median('empty')]);
}
