// Times icu4ts beside its peers, and prints Markdown tables. Usage: run.js [job…] [--no-java] [--time MILLISECONDS]
import { parseArgs } from 'node:util';
import { Bench } from 'tinybench';
import { measureGrowth } from './growth.js';
import { measureIcu4j } from './icu4j.js';
import { COUNT, MANY_LOCALES } from './inputs.js';
import { measureMemory } from './memory.js';
import { measureStartup } from './startup.js';

// Some peers have no zone but the host's.
process.env.TZ = 'UTC';
const { JOBS } = await import('./jobs.js');
const { values: flags, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { 'no-java': { type: 'boolean' }, time: { type: 'string', default: '60' } },
});
const ROUNDS = 12;
const jobs = JOBS.filter(({ id }) => !chosen.length || chosen.includes(id));

/** In English and German the results must be the peer's. In some other languages the peers depart from ICU. */
function check({ name }, { ours, theirs, alike = true }, isAlone) {
  const plain = (result) => String(result).replace(/\s/g, ' ');
  for (let i = 0; i < COUNT; i++) {
    const [mine, other] = [plain(ours(i)), plain(theirs(i))];
    if (alike && isAlone ? mine !== other : /^$|NaN|undefined/.test(mine))
      throw new Error(`${name}: "${mine}" against "${other}"`);
  }
}

let checksum = 0;
function overInputs(run) {
  return () => {
    for (let i = 0; i < COUNT; i++) {
      const result = run(i);
      // Reading a character makes the engine join a string that it has only linked.
      checksum ^= typeof result === 'string' ? result.charCodeAt(result.length >> 1) : result;
    }
  };
}

/** Nanoseconds a call. The contenders take turns, and each keeps its best median, so that a busy spell hurts none. */
function measure(contenders) {
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: Number(flags.time),
      iterations: 3,
      warmupTime: round ? 10 : 150,
      warmupIterations: 1,
      throws: true,
    });
    for (const [name, run] of Object.entries(contenders)) if (run) bench.add(name, overInputs(run), { async: false });
    for (const { name, result } of bench.runSync())
      best[name] = Math.min(best[name] ?? Infinity, (result.latency.p50 * 1e6) / COUNT);
  }
  return best;
}

function contendersFor(job, locales) {
  const made = locales.map((locale, variant) => job.make(locale, variant));
  for (const each of made) check(job, each, made.length === 1);
  const [{ ours, theirs, floor }] = made;
  if (made.length === 1) return { ours, theirs, floor: locales[0] === 'en' && floor };
  return { ours: (i) => made[i % made.length].ours(i), theirs: (i) => made[i % made.length].theirs(i) };
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const nanoseconds = (value) => (value === undefined ? '' : Math.round(value).toLocaleString('en'));

const icu4j = flags['no-java'] || !jobs.length ? new Map() : measureIcu4j(['en', 'de']);
for (const [title, locales] of [
  ['en', ['en']],
  ['de', ['de']],
  ['30 locales at once', MANY_LOCALES],
]) {
  if (!jobs.length) break;
  console.log(`\n### ${title}\n`);
  row('Job', 'icu4ts, ns', 'Peer', 'Peer, ns', 'Ratio', 'Target', 'ICU4J, ns', 'Floor, ns');
  row(...Array(8).fill('---'));
  for (const job of jobs) {
    const { ours, theirs, floor } = measure(contendersFor(job, locales));
    const ratio = `${(theirs / ours).toFixed(1)}×`;
    row(
      job.name,
      nanoseconds(ours),
      job.peer,
      nanoseconds(theirs),
      ratio,
      `${job.target}×`,
      nanoseconds(icu4j.get(`${title} ${job.id}`)),
      nanoseconds(floor),
    );
  }
}

const OTHERS = {
  startup: ['A new process', 'Over an empty one, ms', measureStartup],
  growth: ['Ten times the size', 'Times as long', measureGrowth],
  memory: ['Memory', 'Heap left, kB', measureMemory],
};
for (const [id, [title, unit, measureRows]] of Object.entries(OTHERS)) {
  // The million calls take minutes, so they run only when asked for.
  if (chosen.length ? !chosen.includes(id) : id === 'memory') continue;
  console.log();
  row(title, unit);
  row('---', '---');
  for (const [name, value] of measureRows()) row(name, value.toFixed(1));
}
console.log(`\nNode ${process.version}; checksum ${checksum}`);
