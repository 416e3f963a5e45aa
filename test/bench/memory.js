// The kilobytes of heap that each kind of use leaves behind. Each runs in a process of its own, since in a shared one it
// would push the entries of the one before it out of the caches.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import {
  DateFormat,
  DateIntervalFormat,
  DAYS,
  MessageFormat,
  NEXT,
  NumberFormat,
  RelativeDateTimeFormatter,
  SimpleDateFormat,
  TimeAgoFormat,
} from 'icu4ts';
import { MANY_LOCALES, NOW, ZONE } from './inputs.js';

const DISTINCT = 1_000_000;

function heapAfter(work) {
  const heap = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = heap();
  work();
  return (heap() - before) / 1000;
}

function useLocale(locale) {
  for (const style of ['full', 'medium', 'short'])
    DateFormat.getDateTimeInstance(style, style, locale).withTimeZone(ZONE).format(NOW);
  const short = DateFormat.getDateInstance('medium', locale).withTimeZone(ZONE);
  short.parse(short.format(NOW));
  DateIntervalFormat.getInstance('yMMMd', locale).format(NOW, NOW + 1e9);
  RelativeDateTimeFormatter.getInstance(locale).format(3, NEXT, DAYS);
  TimeAgoFormat.getInstance(locale).format(NOW);
  NumberFormat.getInstance(locale).format(1234.5);
  new MessageFormat('{n, plural, other {#}}', locale).format({ n: 2 });
}

const repeat = (work) => () => {
  for (let i = 0; i < DISTINCT; i++) work(i);
};

const [first, ...others] = MANY_LOCALES;
const USES = {
  'One more locale in use': () => heapAfter(() => others.forEach(useLocale)) / others.length,
  'A million distinct locale tags': () =>
    heapAfter(repeat((i) => DateFormat.getDateInstance('medium', `de-x-${i}`).format(NOW))),
  'A million distinct date patterns': () =>
    heapAfter(repeat((i) => new SimpleDateFormat(`d MMM y ${i}`, 'de').format(NOW))),
  'A million distinct messages': () =>
    heapAfter(repeat((i) => new MessageFormat(`${i} {n, number, #,##0 '${i}'}`, 'de').format({ n: i }))),
};

const THIS_FILE = fileURLToPath(import.meta.url);

export function measureMemory() {
  return Object.keys(USES).map((name) => [
    name,
    Number(execFileSync(process.execPath, ['--expose-gc', THIS_FILE, name])),
  ]);
}

if (process.argv[1] === THIS_FILE) {
  // The first locale also pays for the code and the data that all share.
  useLocale(first);
  console.log(JSON.stringify(USES[process.argv[2]]()));
}
