// The long fuzzing run: node test/fuzz/run.js [--minutes N] [--seed TEXT] [--case NUMBER]
// The cases run in a worker with a small heap, so that this thread outlives one that hangs or takes all the memory.
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { describeCase, replayCommand, runCase } from './cases.js';

const HANG_SECONDS = 10;
const HEAP_MEGABYTES = 256;

function work({ seed, deadline, progress }) {
  for (; Date.now() < deadline; Atomics.add(progress, 0, 1)) {
    try {
      runCase(seed, progress[0]);
    } catch (error) {
      parentPort.postMessage({ number: progress[0], problem: String(error?.stack ?? error) });
    }
  }
}

/** Runs cases until the deadline, or until one of them ends the worker. */
function watchWorker(data, report) {
  const { progress } = data;
  const worker = new Worker(import.meta.filename, {
    workerData: data,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  let fatal;
  let seen;
  const watchdog = setInterval(() => {
    const number = Atomics.load(progress, 0);
    if (number === seen) {
      fatal = `No answer in ${HANG_SECONDS} seconds`;
      worker.terminate();
    }
    seen = number;
  }, HANG_SECONDS * 1000);
  worker.on('message', report).on('error', (error) => (fatal = String(error)));
  return new Promise((resolve) => {
    worker.on('exit', () => {
      clearInterval(watchdog);
      if (fatal) report({ number: Atomics.add(progress, 0, 1), problem: fatal, isFatal: true });
      resolve();
    });
  });
}

async function fuzz(seed, minutes) {
  const data = { seed, deadline: Date.now() + minutes * 60_000, progress: new Int32Array(new SharedArrayBuffer(4)) };
  const kinds = new Set();
  let failures = 0;
  const report = ({ number, problem, isFatal }) => {
    failures++;
    // One fault fails many cases: show only the first that each place throws.
    const frames = problem.match(/^ +at .*/gm)?.slice(0, 5) ?? [];
    const kind = frames.join() || number;
    if (kinds.has(kind)) return;
    kinds.add(kind);
    console.log(`\n${[problem.split('\n')[0].slice(0, 300), ...frames].join('\n')}`);
    // Drawing an input calls the library too, so after a hang only the replay may try it.
    if (!isFatal) console.log(tryToDescribe(seed, number));
    console.log(`Replay: ${replayCommand(seed, number)}`);
  };
  console.log(`Fuzzing for ${minutes} min with the seed ${JSON.stringify(seed)}`);
  while (Date.now() < data.deadline) await watchWorker(data, report);
  console.log(`\n${data.progress[0]} cases, ${failures} failed`);
  process.exitCode = failures ? 1 : 0;
}

function tryToDescribe(seed, number) {
  try {
    return describeCase(seed, number);
  } catch {
    return 'It failed while its input was drawn.';
  }
}

if (isMainThread) {
  const text = { type: 'string' };
  const { values } = parseArgs({ options: { minutes: text, seed: text, case: text } });
  const { minutes = '10', seed = Date.now().toString(36) } = values;
  if (!(Number(minutes) > 0) || !/^\d*$/.test(values.case ?? '')) {
    console.error('Usage: node test/fuzz/run.js [--minutes N] [--seed TEXT] [--case NUMBER]');
    process.exitCode = 2;
  } else if (values.case) {
    console.log(describeCase(seed, Number(values.case)));
    console.log(runCase(seed, Number(values.case)) ? 'Passed: accepted' : 'Passed: refused');
  } else await fuzz(seed, Number(minutes));
} else work(workerData);
