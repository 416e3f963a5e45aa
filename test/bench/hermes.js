// `icu4ts/intl/polyfill` beside FormatJS's polyfills, each bundled by Metro and run in Hermes. Run it after a build.
import '../package/pack.js';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { HermesProject } from '../package/hermes-project.js';

const FORMATJS = {
  getcanonicallocales: '3.4.2',
  locale: '5.5.2',
  pluralrules: '7.1.2',
  numberformat: '10.1.2',
  datetimeformat: '8.2.2',
  relativetimeformat: '13.0.5',
};
const HAS_NO_DATA = ['getcanonicallocales', 'locale'];

const IMPORTS = {
  icu4ts: ['icu4ts/intl/polyfill', 'icu4ts/locale/de', 'icu4ts/zones'],
  FormatJS: [
    ...Object.keys(FORMATJS).flatMap((name) => [
      `@formatjs/intl-${name}/polyfill.js`,
      ...(HAS_NO_DATA.includes(name) ? [] : [`@formatjs/intl-${name}/locale-data/de.js`]),
    ]),
    '@formatjs/intl-datetimeformat/add-all-tz.js',
  ],
};

/** Prints, for each job, the least microseconds that a call took over ten turns, and one result. */
const PROGRAM = `
  const dates = new Intl.DateTimeFormat('de', { dateStyle: 'medium', timeStyle: 'medium', timeZone: 'Europe/Berlin' });
  const numbers = new Intl.NumberFormat('de');
  const plurals = new Intl.PluralRules('de');
  const relative = new Intl.RelativeTimeFormat('de');
  const jobs = {
    Date: (i) => dates.format(1.6e12 + i * 123456789),
    Number: (i) => numbers.format(i * 1234.56),
    Plural: (i) => plurals.select(i),
    'Relative time': (i) => relative.format(i - 500, 'day'),
  };
  function time(job) {
    const start = Date.now();
    let calls = 0;
    while (Date.now() - start < 100) for (let i = 0; i < 100; i++) job(calls++ % 1000);
    return (1000 * (Date.now() - start)) / calls;
  }
  const least = (job) => Math.min(...Array.from({ length: 10 }, () => time(job)));
  print(JSON.stringify(Object.entries(jobs).map(([name, job]) => [name, least(job), job(7)])));`;

const project = new HermesProject(
  Object.entries(FORMATJS).map(([name, version]) => `@formatjs/intl-${name}@${version}`),
);
const [ours, theirs] = Object.values(IMPORTS).map((paths) => {
  const output = project.runInHermes(paths.map((path) => `import '${path}';`).join('') + PROGRAM, '--minify', 'true');
  return { jobs: JSON.parse(output), bytes: gzipSync(readFileSync(project.path('bundle.js')), { level: 9 }).length };
});
project.remove();

const row = (name, own, other, unit) =>
  console.log(`${name}: ${own.toFixed(1)} ${unit}, FormatJS ${other.toFixed(1)} ${unit}, ${(other / own).toFixed(2)}×`);
ours.jobs.forEach(([name, micros, text], index) => {
  const [, otherMicros, otherText] = theirs.jobs[index];
  if (text !== otherText) throw new Error(`${name}: "${text}", where FormatJS has "${otherText}"`);
  row(name, micros, otherMicros, 'µs');
});
row('Gzipped', ours.bytes / 1000, theirs.bytes / 1000, 'kB');
