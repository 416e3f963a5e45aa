// Each job gives, for a locale, functions from the index of an input to a result. `floor` is for English alone.
import MessageFormatCore from '@messageformat/core';
import { format as formatWithDateFns } from 'date-fns';
import dayjs from 'dayjs';
import 'dayjs/locale/de.js';
import customParseFormat from 'dayjs/plugin/customParseFormat.js';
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
import TimeAgo from 'javascript-time-ago';
import * as floors from './floors.js';
import { counts, decimals, ends, MANY_LOCALES, names, NOW, pastTimes, times, ZONE } from './inputs.js';

dayjs.extend(customParseFormat);
for (const locale of MANY_LOCALES) {
  TimeAgo.addLocale((await import(`javascript-time-ago/locale/${locale}`)).default);
  await import(`dayjs/locale/${locale}.js`);
}

const MEDIUM = { dateStyle: 'medium', timeStyle: 'medium', timeZone: ZONE };
const message = (word) => `{name} ${word} {count, plural, one {# message} other {# messages}}.`;
const values = counts.map((count, i) => ({ name: names[i], count }));
const NUMERIC_PATTERNS = [
  'yyyy-MM-dd HH:mm:ss',
  'dd.MM.yyyy HH:mm',
  'yyyyMMdd-HHmmss',
  'HH:mm:ss dd/MM/yy',
  'M/d/yyyy H:mm:ss',
];

function sharedFormatters() {
  const once = (Class) => {
    let instance;
    return (...args) => (instance ??= new Class(...args));
  };
  return {
    getNumberFormat: once(Intl.NumberFormat),
    getDateTimeFormat: once(Intl.DateTimeFormat),
    getPluralRules: once(Intl.PluralRules),
  };
}

/** `variant` numbers the locales of the mixed run. `alike` is false where the peer's wording is its own. */
export const JOBS = [
  {
    id: 'medium',
    name: 'Medium date and time',
    peer: 'Intl',
    target: 6,
    make(locale) {
      const ours = DateFormat.getDateTimeInstance('medium', 'medium', locale).withTimeZone(ZONE);
      const theirs = new Intl.DateTimeFormat(locale, MEDIUM);
      return {
        ours: (i) => ours.format(times[i]),
        theirs: (i) => theirs.format(times[i]),
        floor: (i) => floors.mediumDateTime(times[i]),
      };
    },
  },
  {
    id: 'numeric',
    name: '`yyyy-MM-dd HH:mm:ss`',
    peer: 'date-fns',
    target: 20,
    make(locale, variant) {
      const pattern = NUMERIC_PATTERNS[variant % NUMERIC_PATTERNS.length];
      const ours = new SimpleDateFormat(pattern, `${locale}-u-nu-latn`);
      return {
        ours: (i) => ours.format(times[i]),
        theirs: (i) => formatWithDateFns(times[i], pattern),
        floor: (i) => floors.numericDateTime(times[i]),
      };
    },
  },
  {
    id: 'factory',
    name: 'Factory, zone and one format',
    peer: 'Intl',
    target: 100,
    make: (locale) => ({
      ours: (i) => DateFormat.getDateTimeInstance('medium', 'medium', locale).withTimeZone(ZONE).format(times[i]),
      theirs: (i) => new Intl.DateTimeFormat(locale, MEDIUM).format(times[i]),
    }),
  },
  {
    id: 'interval',
    name: 'Interval `yMMMd`',
    peer: 'Intl',
    target: 40,
    make(locale) {
      const ours = DateIntervalFormat.getInstance('yMMMd', locale).withTimeZone(ZONE);
      const theirs = new Intl.DateTimeFormat(locale, {
        year: 'numeric',
        month: 'short',
        day: 'numeric',
        timeZone: ZONE,
      });
      return {
        ours: (i) => ours.format(times[i], ends[i]),
        theirs: (i) => theirs.formatRange(times[i], ends[i]),
      };
    },
  },
  {
    id: 'relative',
    name: '"in N days"',
    peer: 'Intl',
    target: 6,
    make(locale) {
      const [ours, theirs] = [RelativeDateTimeFormatter.getInstance(locale), new Intl.RelativeTimeFormat(locale)];
      return {
        ours: (i) => ours.format(counts[i], NEXT, DAYS),
        theirs: (i) => theirs.format(counts[i], 'day'),
        floor: (i) => floors.inDays(counts[i]),
      };
    },
  },
  {
    id: 'ago',
    name: 'Time-ago',
    peer: 'javascript-time-ago',
    target: 20,
    make(locale) {
      const [ours, theirs, options] = [TimeAgoFormat.getInstance(locale), new TimeAgo(locale), { now: NOW }];
      return {
        ours: (i) => ours.format(pastTimes[i], options),
        theirs: (i) => theirs.format(pastTimes[i], 'round-minute', options),
        alike: locale === 'en',
      };
    },
  },
  {
    id: 'parse',
    name: 'Parse `MMM d, y, h:mm:ss a`',
    peer: 'Day.js',
    target: 10,
    make(locale) {
      const ours = new SimpleDateFormat('MMM d, y, h:mm:ss a', locale);
      const pattern = 'MMM D, YYYY, h:mm:ss A';
      const [ourTexts, theirTexts] = [
        times.map((time) => ours.format(time)),
        times.map((time) => dayjs(time).locale(locale).format(pattern)),
      ];
      return {
        ours: (i) => ours.parse(ourTexts[i]).getTime(),
        theirs: (i) => dayjs(theirTexts[i], pattern, locale).valueOf(),
      };
    },
  },
  {
    id: 'message',
    name: 'Plural message',
    peer: '@messageformat/core',
    target: 6,
    make(locale) {
      const [ours, theirs] = [
        new MessageFormat(message('has'), locale),
        new MessageFormatCore(locale, { strictPluralKeys: false }).compile(message('has')),
      ];
      return {
        ours: (i) => ours.format(values[i]),
        theirs: (i) => theirs(values[i]),
        floor: (i) => floors.pluralMessage(values[i]),
      };
    },
  },
  {
    id: 'compile',
    name: 'Compile a message and format it',
    peer: 'intl-messageformat',
    target: 5,
    make(locale) {
      const options = { formatters: sharedFormatters() };
      // Each call has a text that was never seen, so that no cache of compiled messages helps.
      let [ourSerial, theirSerial] = [0, 0];
      return {
        ours: (i) => new MessageFormat(message(ourSerial++), locale).format(values[i]),
        theirs: (i) => new IntlMessageFormat(message(theirSerial++), locale, undefined, options).format(values[i]),
      };
    },
  },
  {
    id: 'decimal',
    name: 'Grouped decimal',
    peer: 'Intl',
    target: 4,
    make(locale) {
      const [ours, theirs] = [NumberFormat.getInstance(locale), new Intl.NumberFormat(locale)];
      return { ours: (i) => ours.format(decimals[i]), theirs: (i) => theirs.format(decimals[i]) };
    },
  },
];
