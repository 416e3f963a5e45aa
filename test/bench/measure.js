// Checks a job's results against its peer's, and times the two.
import { inspect } from 'node:util';

/** Short enough that most turns on a busy machine run without a break. */
const TURN_NANOSECONDS = 1e6;
const LEAST_CALLS = 16;
const QUANTILE = 0.1;
/** In some other languages the peers depart from ICU. */
const COMPARED_LOCALES = ['en', 'de'];

/** Results end here, so that the engine cannot drop the work. */
export const sink = { last: undefined };

function nanosecondsPerCall({ call, inputs, done, calls }) {
  let index = done % inputs.length;
  const start = performance.now();
  for (let left = calls; left > 0; left--) {
    const result = call(inputs[index], index);
    // Reading a character makes the engine join a string that it has only linked.
    sink.last = typeof result === 'string' ? result.charCodeAt(result.length >> 1) : result;
    if (++index === inputs.length) index = 0;
  }
  return ((performance.now() - start) * 1e6) / calls;
}

/** The nanoseconds that each of the named calls takes. They take turns, so that a slow spell hits all alike. */
export function measure(inputs, calls, turns) {
  const sides = Object.entries(calls)
    .filter(([, call]) => call)
    .map(([name, call]) => ({ name, call, inputs, done: 0, calls: LEAST_CALLS, samples: [] }));
  for (let turn = 0; turn < turns; turn++) {
    for (const side of sides) {
      side.samples.push(nanosecondsPerCall(side));
      side.done += side.calls;
      side.calls = Math.max(LEAST_CALLS, Math.round(TURN_NANOSECONDS / Math.min(...side.samples)));
    }
  }
  const typical = (samples) => samples.sort((a, b) => a - b)[Math.floor(turns * QUANTILE)];
  return Object.fromEntries(sides.map(({ name, samples }) => [name, typical(samples)]));
}

/** V8 writes plain spaces in dates, where ICU has narrow ones. */
function shown(result) {
  const text = typeof result === 'string' ? result : inspect(result, { sorted: true, depth: 9, breakLength: Infinity });
  return text.replace(/\s/g, ' ');
}

function check({ inputs, alike }, ours, theirs, isCompared) {
  const essence = typeof alike === 'function' ? alike : (result) => result;
  inputs.forEach((input, index) => {
    const [mine, other] = [ours, theirs].map((call) => shown(essence(call(input, index))));
    const isWrong = alike && isCompared ? mine !== other : /^(|NaN|undefined|null|Invalid Date)$/.test(mine);
    if (isWrong) throw new Error(`For ${shown(input)}, icu4ts gives "${mine}" and its peer "${other}".`);
  });
}

function inTurn(calls) {
  return calls.length === 1 ? calls[0] : (input, index) => calls[index % calls.length](input, index);
}

/** The job's two calls, checked. With several locales, each input is in the next one. */
export function prepare(job, locales) {
  const [ours, theirs] = [job.ours, job.theirs].map((make) => inTurn(locales.map((locale) => make(locale))));
  check(job, ours, theirs, locales.length === 1 && COMPARED_LOCALES.includes(locales[0]));
  return { ours, theirs };
}
