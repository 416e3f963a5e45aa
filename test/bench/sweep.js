// Times the public calls that format or parse, each beside its peer, and lists them from the lowest ratio up.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { MANY_LOCALES } from './inputs.js';
import { measure, prepare } from './measure.js';
import { factor, nanoseconds, printTable } from './table.js';

export const AREAS = readdirSync(join(import.meta.dirname, 'sweep')).map((file) => basename(file, '.js'));

/** How many times as long as in one locale a job may take in many. */
const MOST_SLOWDOWN = 2;

/** Native work, whose time changes with the machine's speed alone. */
const clock = new Intl.NumberFormat('en');
const yardstick = (_, index) => clock.format(index);

const exists = (path) => path.split('.').reduce((scope, name) => scope?.[name], globalThis) !== undefined;

async function jobsOf(areas, match) {
  const jobs = [];
  for (const area of areas)
    for (const job of (await import(`./sweep/${area}.js`)).JOBS) if (match.test(job.name)) jobs.push({ area, ...job });
  return jobs.filter(({ name, needs }) => {
    if (!needs || exists(needs)) return true;
    console.log(`Skipped "${name}": this Node has no ${needs}.`);
    return false;
  });
}

/** One job's failure leaves the others their figures. */
function timesOf(jobs, locales, turns, others) {
  return jobs.flatMap((job) => {
    try {
      const times = measure(job.inputs, { ...prepare(job, locales), ...others }, turns);
      return { job, ...times, ratio: times.theirs / times.ours };
    } catch (error) {
      console.error(`Failed "${job.name}": ${error.message}`);
      process.exitCode = 1;
      return [];
    }
  });
}

const HEADINGS = ['Area', 'Job', 'icu4ts, ns', 'Peer', 'Peer, ns', 'Ratio'];
const cells = ({ job, ours, theirs, ratio }) => [
  job.area,
  job.name,
  nanoseconds(ours),
  job.peer,
  nanoseconds(theirs),
  factor(ratio),
];

function printRatios(locale, results) {
  results.sort((a, b) => a.ratio - b.ratio);
  const isMissed = ({ job, ratio }) => ratio < job.target;
  const rows = results.map((each) => [...cells(each), `${each.job.target}×${isMissed(each) ? ' MISSED' : ''}`]);
  printTable(`The sweep in ${locale}`, [...HEADINGS, 'Target'], rows);
  const [lowest, middle, highest] = [0, results.length >> 1, -1].map((i) => factor(results.at(i).ratio));
  const missed = results.filter(isMissed).length;
  console.log(
    `\n${results.length} jobs, from ${lowest} to ${highest}, with a median of ${middle}; ${missed} under target.`,
  );
}

function printSlowdowns(locale, alone, together) {
  for (const each of together) {
    const one = alone.find(({ job }) => job === each.job);
    each.slowdown = each.ours / each.yardstick / (one.ours / one.yardstick);
  }
  together.sort((a, b) => b.slowdown - a.slowdown);
  const rows = together.map((each) => [
    ...cells(each),
    factor(each.slowdown) + (each.slowdown > MOST_SLOWDOWN ? ' MISSED' : ''),
  ]);
  printTable(`The sweep in ${MANY_LOCALES.length} locales`, [...HEADINGS, `Time against ${locale}`], rows);
}

export async function runSweep(areas, { match, locale, many, turns }) {
  const others = many && { yardstick };
  // All the jobs run in one locale first, while the engine can still specialise the code for it.
  const alone = timesOf(await jobsOf(areas, match), [locale], turns, others);
  if (!alone.length) return;
  printRatios(locale, alone);
  if (!many) return;
  const jobs = alone.map(({ job }) => job);
  printSlowdowns(locale, alone, timesOf(jobs, MANY_LOCALES, turns, others));
}
