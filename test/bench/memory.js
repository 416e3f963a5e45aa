// Prints, as JSON, the kilobytes of heap that each kind of use leaves behind. It needs --expose-gc.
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

const DISTINCT = Number(process.argv[2]);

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

// The first locale also pays for the code and the data that all share.
const [first, ...others] = MANY_LOCALES;
useLocale(first);
const results = {
  'One more locale in use': heapAfter(() => others.forEach(useLocale)) / others.length,
  'Distinct locale tags': heapAfter(repeat((i) => DateFormat.getDateInstance('medium', `de-x-${i}`).format(NOW))),
  'Distinct date patterns': heapAfter(repeat((i) => new SimpleDateFormat(`d MMM y ${i}`, 'de').format(NOW))),
  'Distinct messages': heapAfter(
    repeat((i) => new MessageFormat(`${i} {n, number, #,##0 '${i}'}`, 'de').format({ n: i })),
  ),
};
console.log(JSON.stringify(results));
