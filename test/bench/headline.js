// Times a few common jobs at length, beside their peers, ICU4J and the least that they can cost.
import { JOBS } from './headline-jobs.js';
import { measureIcu4j } from './icu4j.js';
import { MANY_LOCALES } from './inputs.js';
import { measure, prepare } from './measure.js';
import { factor, nanoseconds, printTable } from './table.js';

const HEADINGS = ['Job', 'icu4ts, ns', 'Peer', 'Peer, ns', 'Ratio', 'Target', 'ICU4J, ns', 'Floor, ns'];
const RUNS = { en: ['en'], de: ['de'], '30 locales at once': MANY_LOCALES };

export function runHeadline({ match, turns, java }) {
  const jobs = JOBS.filter(({ name }) => match.test(name));
  const icu4j = java ? measureIcu4j(['en', 'de']) : new Map();
  for (const [title, locales] of Object.entries(RUNS)) {
    const rows = jobs.map((job) => {
      const calls = { ...prepare(job, locales), floor: title === 'en' && job.floor };
      const { ours, theirs, floor } = measure(job.inputs, calls, turns);
      const others = [icu4j.get(`${title} ${job.id}`), floor].map(nanoseconds);
      return [
        job.name,
        nanoseconds(ours),
        job.peer,
        nanoseconds(theirs),
        factor(theirs / ours),
        `${job.target}×`,
        ...others,
      ];
    });
    printTable(title, HEADINGS, rows);
  }
}
