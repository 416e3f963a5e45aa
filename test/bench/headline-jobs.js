// The jobs of the performance page's table. `id` names a job in Icu4jBench.java, and `floor` is for English alone.
import MessageFormatCore from '@messageformat/core';
import { format as formatWithDateFns } from 'date-fns/format';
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
import { IntlMessageFormat } from 'intl-messageformat';
import * as floors from './floors.js';
import { counts, decimals, ends, MANY_LOCALES, namesAndCounts, NOW, pastTimes, times, ZONE } from './inputs.js';
import { job, over, text } from './job.js';
import { dayjs, sharedFormatters, TimeAgo } from './peers.js';

const MEDIUM = { dateStyle: 'medium', timeStyle: 'medium', timeZone: ZONE };
const AT_NOW = { now: NOW };
const message = (word) => `{name} ${word} {count, plural, one {# message} other {# messages}}.`;

const NUMERIC_PATTERNS = ['dd.MM.yyyy HH:mm', 'yyyyMMdd-HHmmss', 'HH:mm:ss dd/MM/yy', 'M/d/yyyy H:mm:ss'];
/** The locales after English and German vary the pattern, since they change nothing else. */
function numericPattern(locale) {
  const index = MANY_LOCALES.indexOf(locale);
  return index < 2 ? 'yyyy-MM-dd HH:mm:ss' : NUMERIC_PATTERNS[index % NUMERIC_PATTERNS.length];
}

export const JOBS = [
  job(
    'Medium date and time',
    times,
    (locale) => {
      const format = DateFormat.getDateTimeInstance('medium', 'medium', locale).withTimeZone(ZONE);
      return (time) => format.format(time);
    },
    (locale) => text(new Intl.DateTimeFormat(locale, MEDIUM)),
    { id: 'medium', target: 6, floor: floors.mediumDateTime },
  ),
  job(
    '`yyyy-MM-dd HH:mm:ss`',
    times,
    (locale) => {
      const format = new SimpleDateFormat(numericPattern(locale), `${locale}-u-nu-latn`);
      return (time) => format.format(time);
    },
    (locale) => {
      const pattern = numericPattern(locale);
      return (time) => formatWithDateFns(time, pattern);
    },
    { id: 'numeric', peer: 'date-fns', target: 20, floor: floors.numericDateTime },
  ),
  job(
    'Factory, zone and one format',
    times,
    (locale) => (time) => DateFormat.getDateTimeInstance('medium', 'medium', locale).withTimeZone(ZONE).format(time),
    (locale) => (time) => new Intl.DateTimeFormat(locale, MEDIUM).format(time),
    { id: 'factory', target: 100 },
  ),
  job(
    'Interval `yMMMd`',
    times,
    (locale) => {
      const format = DateIntervalFormat.getInstance('yMMMd', locale).withTimeZone(ZONE);
      return (time, i) => format.format(time, ends[i]);
    },
    (locale) => {
      const format = new Intl.DateTimeFormat(locale, {
        year: 'numeric',
        month: 'short',
        day: 'numeric',
        timeZone: ZONE,
      });
      return (time, i) => format.formatRange(time, ends[i]);
    },
    { id: 'interval', target: 40 },
  ),
  job(
    '"in N days"',
    counts,
    (locale) => {
      const format = RelativeDateTimeFormatter.getInstance(locale);
      return (count) => format.format(count, NEXT, DAYS);
    },
    (locale) => {
      const format = new Intl.RelativeTimeFormat(locale);
      return (count) => format.format(count, 'day');
    },
    { id: 'relative', target: 6, floor: floors.inDays },
  ),
  job(
    'Time-ago',
    pastTimes,
    (locale) => {
      const format = TimeAgoFormat.getInstance(locale);
      return (time) => format.format(time, AT_NOW);
    },
    (locale) => {
      const format = new TimeAgo(locale);
      return (time) => format.format(time, 'round-minute', AT_NOW);
    },
    // Its German has another word for "just now".
    { peer: 'javascript-time-ago', target: 20, alike: (label) => (/\d/.test(label) ? label : 'now') },
  ),
  job(
    'Parse `MMM d, y, h:mm:ss a`',
    times,
    (locale) => {
      const format = new SimpleDateFormat('MMM d, y, h:mm:ss a', locale);
      const texts = times.map((time) => format.format(time));
      return over(texts, (written) => format.parse(written).getTime());
    },
    (locale) => {
      const pattern = 'MMM D, YYYY, h:mm:ss A';
      const texts = times.map((time) => dayjs(time).locale(locale).format(pattern));
      return over(texts, (written) => dayjs(written, pattern, locale).valueOf());
    },
    { id: 'parse', peer: 'Day.js', target: 10 },
  ),
  job(
    'Plural message',
    namesAndCounts,
    (locale) => {
      const format = new MessageFormat(message('has'), locale);
      return (values) => format.format(values);
    },
    (locale) => new MessageFormatCore(locale, { strictPluralKeys: false }).compile(message('has')),
    { id: 'message', peer: '@messageformat/core', target: 6, floor: floors.pluralMessage },
  ),
  // Each call has a text that was never seen, so that no cache of compiled messages helps.
  job(
    'Compile a message and format it',
    namesAndCounts,
    (locale) => {
      let serial = 0;
      return (values) => new MessageFormat(message(serial++), locale).format(values);
    },
    (locale) => {
      const options = { formatters: sharedFormatters() };
      let serial = 0;
      return (values) => new IntlMessageFormat(message(serial++), locale, undefined, options).format(values);
    },
    { id: 'compile', peer: 'intl-messageformat', target: 5 },
  ),
  job(
    'Grouped decimal',
    decimals,
    (locale) => {
      const format = NumberFormat.getInstance(locale);
      return (number) => format.format(number);
    },
    (locale) => text(new Intl.NumberFormat(locale)),
    { id: 'decimal', target: 4 },
  ),
];
