// `icu4ts/intl/polyfill` beside FormatJS's polyfills, each bundled by Metro and run in Hermes. Run it after a build.
import '../package/pack.js';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { HermesProject } from '../package/hermes-project.js';

const FORMATJS = {
  getcanonicallocales: '3.4.2',
  locale: '5.5.2',
  pluralrules: '7.1.2',
  numberformat: '10.1.2',
  datetimeformat: '8.2.2',
  relativetimeformat: '13.0.5',
};
const RUNS = 10;
const HAS_NO_DATA = ['getcanonicallocales', 'locale'];
/** All the data of `icu4ts/locale/de`, without its features, which Intl does not use. */
const PARTS = ['dates', 'zones', 'numbers', 'currencies', 'units', 'relative'];

const IMPORTS = {
  parts: ['icu4ts/intl/polyfill', 'icu4ts/zones', ...PARTS.map((part) => `icu4ts/locale/de/${part}`)],
  whole: ['icu4ts/intl/polyfill', 'icu4ts/zones', 'icu4ts/locale/de'],
  FormatJS: [
    ...Object.keys(FORMATJS).flatMap((name) => [
      `@formatjs/intl-${name}/polyfill.js`,
      ...(HAS_NO_DATA.includes(name) ? [] : [`@formatjs/intl-${name}/locale-data/de.js`]),
    ]),
    '@formatjs/intl-datetimeformat/add-all-tz.js',
  ],
};

/** Prints, for each job, the least microseconds that a call took over three turns, and one result. */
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
  const least = (job) => Math.min(...Array.from({ length: 3 }, () => time(job)));
  print(JSON.stringify(Object.entries(jobs).map(([name, job]) => [name, least(job), job(7)])));`;

/** FormatJS has static blocks, which React Native's preset refuses. */
const PLUGIN = '@babel/plugin-transform-class-static-block';

const formatJs = Object.entries(FORMATJS).map(([name, version]) => `@formatjs/intl-${name}@${version}`);
const project = new HermesProject([...formatJs, `${PLUGIN}@7`]);
const babel = { presets: ['module:@react-native/babel-preset'], plugins: [PLUGIN] };
project.write({ 'babel.config.js': `module.exports = ${JSON.stringify(babel)};` });

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

function build([name, paths]) {
  const contents = paths.map((path) => `import '${path}';`).join('') + PROGRAM;
  const file = project.bundle(contents, `${name}.js`, '--minify', 'true');
  const stdin = { contents, resolveDir: project.folder };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, charset: 'utf8', write: false });
  return { file, Metro: kilobytes(readFileSync(file)), esbuild: kilobytes(outputFiles[0].text) };
}

const [ours, whole, theirs] = Object.entries(IMPORTS).map(build);
// The two take turns, so that a slow spell of the machine is not one side's alone.
const runs = Array.from({ length: RUNS }, () => [ours, theirs].map(({ file }) => JSON.parse(project.hermes(file))));
project.remove();

const row = (name, own, other, unit) =>
  console.log(`${name}: ${own.toFixed(1)} ${unit}, FormatJS ${other.toFixed(1)} ${unit}, ${(other / own).toFixed(2)}×`);
runs[0][0].forEach(([name, , text], job) => {
  const otherText = runs[0][1][job][2];
  if (text !== otherText) throw new Error(`${name}: "${text}", where FormatJS has "${otherText}"`);
  const least = (side) => Math.min(...runs.map((run) => run[side][job][1]));
  row(name, least(0), least(1), 'µs');
});
for (const bundler of ['Metro', 'esbuild']) {
  row(`Gzipped, by ${bundler}, with the parts`, ours[bundler], theirs[bundler], 'kB');
  row(`Gzipped, by ${bundler}, with the whole locale`, whole[bundler], theirs[bundler], 'kB');
}
