// Times the public calls that format or parse, each beside its peer, and lists them from the lowest ratio up.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { AREA_PROGRAM, timeArea } from './area.js';
import { MANY_LOCALES } from './inputs.js';
import { factor, nanoseconds, printTable } from './table.js';

export const AREAS = readdirSync(join(import.meta.dirname, 'sweep')).map((file) => basename(file, '.js'));

/** How many times as long as in one locale a job may take in many. */
const MOST_SLOWDOWN = 2;

/** What the engine has learnt from one area's jobs would change the times of the next. */
function timeInOwnProcess(area, settings) {
  const args = [...process.execArgv, AREA_PROGRAM, area, JSON.stringify(settings)];
  return JSON.parse(execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] }));
}

const ratioOf = ({ ours, theirs }) => theirs / ours;
const slowdownOf = ({ control, many }) => many.ours / many.yardstick / (control.ours / control.yardstick);
const marked = (text, isMissed) => (isMissed ? `${text} MISSED` : text);

const HEADINGS = ['Area', 'Job', 'icu4ts, ns', 'Peer', 'Peer, ns', 'Ratio'];
function cells({ area, name, peer }, times) {
  return [area, name, nanoseconds(times.ours), peer, nanoseconds(times.theirs), factor(ratioOf(times))];
}

function printRatios(locale, results) {
  results.sort((a, b) => ratioOf(a.one) - ratioOf(b.one));
  const isMissed = ({ one, target }) => ratioOf(one) < target;
  const rows = results.map((each) => [...cells(each, each.one), marked(`${each.target}×`, isMissed(each))]);
  printTable(`The sweep in ${locale}`, [...HEADINGS, 'Target'], rows);
  const [lowest, middle, highest] = [0, results.length >> 1, -1].map((i) => factor(ratioOf(results.at(i).one)));
  const missed = results.filter(isMissed).length;
  console.log(
    `\n${results.length} jobs, from ${lowest} to ${highest}, with a median of ${middle}; ${missed} under target.`,
  );
}

function printSlowdowns(locale, results) {
  results.sort((a, b) => slowdownOf(b) - slowdownOf(a));
  const slowdown = (each) => marked(factor(slowdownOf(each)), slowdownOf(each) > MOST_SLOWDOWN);
  const rows = results.map((each) => [...cells(each, each.many), slowdown(each)]);
  printTable(`The sweep in ${MANY_LOCALES.length} locales`, [...HEADINGS, `Time against ${locale}`], rows);
}

export async function runSweep(areas, settings) {
  // A single area runs here, where a profiler sees it.
  const results =
    areas.length === 1 ? await timeArea(areas[0], settings) : areas.flatMap((area) => timeInOwnProcess(area, settings));
  for (const { name, skipped, failed } of results) {
    if (skipped) console.log(`Skipped "${name}": ${skipped}`);
    if (failed) {
      console.error(`Failed "${name}": ${failed}`);
      process.exitCode = 1;
    }
  }
  const timed = results.filter(({ skipped, failed }) => !skipped && !failed);
  if (!timed.length) return;
  printRatios(settings.locale, timed);
  if (settings.many) printSlowdowns(settings.locale, timed);
}
