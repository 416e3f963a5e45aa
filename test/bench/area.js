// Times the jobs of one area of the sweep. As a program, it takes the area and the settings, and prints the results as JSON.
import { fileURLToPath } from 'node:url';
import { MANY_LOCALES } from './inputs.js';
import { measure, prepare } from './measure.js';

export const AREA_PROGRAM = fileURLToPath(import.meta.url);

/** Native work, whose time changes with the machine's speed alone. */
const clock = new Intl.NumberFormat('en');
const yardstick = (_, index) => clock.format(index);

const exists = (path) => path.split('.').reduce((scope, name) => scope?.[name], globalThis) !== undefined;

/**
 * A result has the nanoseconds of each side for `one` locale, or says why it was `skipped` or `failed`. With `many` it also has
 * them for many locales, and for a `control` that takes turns in the same way with one locale, since the turns cost time too.
 */
export async function timeArea(area, { match, locale, many, turns }) {
  const jobs = (await import(`./sweep/${area}.js`)).JOBS.filter(({ name }) => new RegExp(match, 'i').test(name));
  const results = jobs.map(({ name, peer, target, needs }) => {
    const skipped = needs && !exists(needs) && `this Node has no ${needs}.`;
    return { area, name, peer, target, skipped };
  });
  // All the jobs run in one locale first, while the engine can still specialise the code for it.
  const runs = { one: [locale], ...(many && { control: MANY_LOCALES.map(() => locale), many: MANY_LOCALES }) };
  for (const [run, locales] of Object.entries(runs)) {
    for (const [index, result] of results.entries()) {
      if (result.skipped || result.failed) continue;
      try {
        const calls = { ...prepare(jobs[index], locales), yardstick: many && yardstick };
        result[run] = measure(jobs[index].inputs, calls, turns);
      } catch (error) {
        result.failed = error.message;
      }
    }
  }
  return results;
}

if (process.argv[1] === AREA_PROGRAM) {
  console.log(JSON.stringify(await timeArea(process.argv[2], JSON.parse(process.argv[3]))));
}
