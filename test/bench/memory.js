// The kilobytes that each kind of use leaves behind, in the heap and outside it. Each runs in a process of its own, since
// in a shared one it would push the entries of the one before it out of the caches.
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
  ULocale,
} from 'icu4ts';
import { MANY_LOCALES, NOW, ZONE } from './inputs.js';

const DISTINCT = 1_000_000;

function leftBy(work, share = 1) {
  const usage = () => {
    // Buffers are freed only by the second collection.
    globalThis.gc();
    globalThis.gc();
    return process.memoryUsage();
  };
  const before = usage();
  work();
  const after = usage();
  return ['heapUsed', 'external'].map((kind) => (after[kind] - before[kind]) / 1000 / share);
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
  'One more locale in use': () => leftBy(() => others.forEach(useLocale), others.length),
  'Every locale in turn': () => leftBy(() => ULocale.getAvailableLocales().map(String).forEach(useLocale)),
  'A million distinct locale tags': () =>
    leftBy(repeat((i) => DateFormat.getDateInstance('medium', `de-x-${i}`).format(NOW))),
  'A million distinct date patterns': () =>
    leftBy(repeat((i) => new SimpleDateFormat(`d MMM y ${i}`, 'de').format(NOW))),
  'A million distinct messages': () =>
    leftBy(repeat((i) => new MessageFormat(`${i} {n, number, #,##0 '${i}'}`, 'de').format({ n: i }))),
};

const THIS_FILE = fileURLToPath(import.meta.url);

export function measureMemory(match) {
  const measure = (name) =>
    JSON.parse(execFileSync(process.execPath, [...process.execArgv, '--expose-gc', THIS_FILE, name]));
  return Object.keys(USES)
    .filter((name) => match.test(name))
    .map((name) => [name, ...measure(name)]);
}

if (process.argv[1] === THIS_FILE) {
  // The first locale also pays for the code and the data that all share.
  useLocale(first);
  console.log(JSON.stringify(USES[process.argv[2]]()));
}
