import * as dateFns from 'date-fns';
import {
  Calendar,
  DateFormat,
  DateFormatSymbols,
  DateInterval,
  DateIntervalFormat,
  DateIntervalInfo,
  DateTimePatternGenerator,
  SimpleDateFormat,
  TimeZoneFormat,
  ULocale,
} from 'icu4ts';
import { DateTime } from 'luxon';
import * as polyfill from 'temporal-polyfill';
import { draw, ends, NOW, times, ZONE } from '../inputs.js';
import { job, over, parts, text, using } from '../job.js';
import { dayjs } from '../peers.js';

const MEDIUM = { dateStyle: 'medium', timeStyle: 'medium', timeZone: ZONE };
const DAY = { year: 'numeric', month: 'short', day: 'numeric', timeZone: ZONE };
const CALENDARS =
  'buddhist chinese coptic dangi ethiopic hebrew indian islamic islamic-civil islamic-umalqura japanese persian roc';
const ISO_WEEK = Calendar.getWeekDataForRegion('DE');
const STYLES = ['full', 'long', 'medium', 'short'];
const isoStrings = times.map((time) => new Date(time).toISOString());
const zoned = times.map((time) => polyfill.Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(ZONE));

const ours = (locale, options = MEDIUM) => DateFormat.fromOptions(options, locale);
const theirs = (locale, options = MEDIUM) => new Intl.DateTimeFormat(locale, options);

/** The same call on both sides, of formatters with the same options. */
const both = (name, call, options, more) =>
  job(
    name,
    times,
    (l) => call(ours(l, options)),
    (l) => call(theirs(l, options)),
    more,
  );
const withOptions = (name, options, more) => both(name, text, { ...options, timeZone: ZONE }, more);

/** Another kind of input, which the peer needs turned into a `Date` or a number. */
const input = (name, inputs, convert, more) =>
  job(
    name,
    inputs,
    (l) => text(ours(l)),
    (l) => using(theirs(l), (format, value) => format.format(convert(value))),
    more,
  );
const FROM_ISO = { peer: '`new Date` and Intl', target: 3 };
const isoInput = (name, change, more) =>
  input(name, isoStrings.map(change), (iso) => new Date(iso), { ...FROM_ISO, ...more });

const range = (name, options, method, theirMethod, change = (format) => format, more = {}) =>
  job(
    name,
    times,
    (l) =>
      using(change(DateIntervalFormat.fromOptions(options, l)), (format, time, i) => format[method](time, ends[i])),
    (l) => using(theirs(l, options), (format, time, i) => format[theirMethod](time, ends[i])),
    { alike: false, ...more },
  );

/** A format that is made anew for each date. */
const once = (name, make, options, more) =>
  job(
    name,
    times,
    (l) => (time) => make(l).format(time),
    (l) => (time) => new Date(time).toLocaleDateString(l, options),
    { peer: '`toLocaleDateString`', ...more },
  );

/** The same with the locale in another form, which each side makes anew. */
const localeForm = (name, ourForm, theirForm = ourForm) =>
  job(
    `Factory with ${name}, and one format`,
    times,
    (l) => (time) => DateFormat.getInstanceForSkeleton('yMd', ourForm(l)).format(time),
    (l) => (time) => new Date(time).toLocaleDateString(theirForm(l)),
    { peer: '`toLocaleDateString`' },
  );

const pattern = (name, make) =>
  job(
    name,
    times,
    (l) => (time) => make(l).format(time),
    (l) => (time) => dayjs(time).locale(l).format('YYYY-MM-DD HH:mm'),
    { peer: 'Day.js' },
  );

/** Each side starts from its own kind of object, in UTC and with ISO weeks. */
const calendar = (name, call, theirCall) =>
  job(
    name,
    times,
    (l) => {
      const start = Calendar.getInstance('UTC', l).withWeekData(ISO_WEEK);
      return over(
        times.map((time) => start.withTime(time)),
        call,
      );
    },
    () =>
      over(
        times.map((time) => new Date(time)),
        theirCall,
      ),
    { peer: 'date-fns' },
  );

export const JOBS = [
  both('Medium date and time', text, MEDIUM, { target: 6 }),
  both('Date to parts', parts, MEDIUM, { target: 5 }),
  both('Date to parts in Arabic digits', parts, { ...MEDIUM, numberingSystem: 'arab' }, { target: 5 }),
  job(
    'Date to parts with offsets',
    times,
    (l) => using(ours(l), (format, time) => format.formatToValue(time)),
    (l) => parts(theirs(l)),
    { alike: false },
  ),
  ...STYLES.map((dateStyle) => withOptions(`Date in the ${dateStyle} style`, { dateStyle })),
  ...STYLES.map((timeStyle) => withOptions(`Time in the ${timeStyle} style`, { timeStyle })),
  withOptions('Year alone', { year: 'numeric' }),
  withOptions('Weekday, era and month', {
    weekday: 'long',
    era: 'short',
    year: 'numeric',
    month: 'long',
    day: 'numeric',
  }),
  withOptions('Hour with a day period', { hour: 'numeric', dayPeriod: 'long', hourCycle: 'h12' }),
  withOptions('Time with milliseconds', { minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3 }),
  withOptions('Date in Thai digits', { ...MEDIUM, numberingSystem: 'thai' }),
  ...CALENDARS.split(' ').map((type) =>
    withOptions(`Date in the ${type} calendar`, { dateStyle: 'long', calendar: type }, { alike: false }),
  ),
  job(
    'Relative date style',
    times,
    (l) => text(DateFormat.getDateInstance('relative-long', l).withTimeZone(ZONE)),
    (l) => text(theirs(l, { dateStyle: 'long', timeZone: ZONE })),
    { alike: false },
  ),
  job(
    'Semantic skeleton',
    times,
    (l) => text(DateFormat.getInstanceForSemanticSkeleton('YMD', { length: 'long' }, l).withTimeZone(ZONE)),
    (l) => text(theirs(l, { dateStyle: 'long', timeZone: ZONE })),
  ),

  isoInput('ISO string', (iso) => iso),
  isoInput('ISO string with an offset', (iso) => `${iso.slice(0, 19)}+02:00`),
  isoInput('ISO date without a time', (iso) => iso.slice(0, 10), { alike: false }),
  input(
    '`Date`',
    times.map((time) => new Date(time)),
    (date) => date,
  ),
  input(
    'Date between 1700 and 2400',
    draw('far times', (random) => Math.floor(random.time(1700, 2400))),
    (time) => time,
    { alike: false },
  ),
  input(
    'Object of fields',
    zoned.map(({ year, month, day, hour, minute }) => ({ year, month, day, hour, minute })),
    ({ year, month, day, hour, minute }) => new Date(year, month - 1, day, hour, minute),
    { peer: '`new Date` and Intl', alike: false },
  ),
  input('`ZonedDateTime`', zoned, (date) => date.epochMilliseconds),
  input(
    'Luxon object',
    times.map((time) => DateTime.fromMillis(time)),
    (date) => date.toJSDate(),
  ),
  input(
    'Day.js object',
    times.map((time) => dayjs(time)),
    (date) => date.toDate(),
  ),
  input(
    '`Calendar`',
    times.map((time) => Calendar.getInstance(ZONE, 'en').withTime(time)),
    (date) => date.getTimeInMillis(),
  ),
  job(
    '`PlainDateTime`',
    zoned.map((date) => date.toPlainDateTime()),
    (l) => text(ours(l)),
    (l) => text(new polyfill.Intl.DateTimeFormat(l, MEDIUM)),
    { peer: 'temporal-polyfill' },
  ),
  job(
    '`ZonedDateTime` in its own zone',
    zoned,
    (l) => text(ours(l, { dateStyle: 'medium' }).withInputTimeZone()),
    (l) => (date) => date.toLocaleString(l, { dateStyle: 'medium' }),
    { peer: 'temporal-polyfill' },
  ),

  range('Interval of days', DAY, 'format', 'formatRange'),
  range('Interval with times', MEDIUM, 'format', 'formatRange'),
  range('Interval with exact fields', DAY, 'format', 'formatRange', (format) => format.withExactFields()),
  range('Interval to parts', DAY, 'formatToParts', 'formatRangeToParts'),
  range('Interval to parts with offsets', MEDIUM, 'formatToValue', 'formatRangeToParts'),
  job(
    '`DateInterval`',
    times.map((time, i) => new DateInterval(time, ends[i])),
    (l) => text(DateIntervalFormat.fromOptions(DAY, l)),
    (l) => using(theirs(l, DAY), (format, _, i) => format.formatRange(times[i], ends[i])),
    { alike: false },
  ),

  job(
    '`fromOptions` and one format',
    times,
    (l) => (time) => DateFormat.fromOptions({ year: 'numeric', month: 'long', day: 'numeric' }, l).format(time),
    (l) => (time) => new Date(time).toLocaleDateString(l, { year: 'numeric', month: 'long', day: 'numeric' }),
    { peer: '`toLocaleDateString`', target: 40 },
  ),
  once(
    '`fromOptions` with a zone, and one format',
    (l) => ours(l, { dateStyle: 'long', timeZone: ZONE }),
    { dateStyle: 'long', timeZone: ZONE },
    { target: 40 },
  ),
  once(
    'Three `with…` calls and one format',
    (l) =>
      DateFormat.getInstanceForSkeleton('yMMMd', l)
        .withTimeZone(ZONE)
        .withPlainSpaces()
        .withContext('capitalization-for-standalone'),
    DAY,
  ),
  once('`withCalendar` and one format', (l) => DateFormat.getDateInstance('long', l).withCalendar('hebrew'), {
    dateStyle: 'long',
    calendar: 'hebrew',
  }),
  once(
    'Semantic factory and one format',
    (l) => DateFormat.getInstanceForSemanticSkeleton('YMD', { length: 'long' }, l),
    { dateStyle: 'long' },
  ),
  localeForm(
    'a ULocale',
    (l) => new ULocale(l),
    (l) => new Intl.Locale(l),
  ),
  localeForm('an `Intl.Locale`', (l) => new Intl.Locale(l)),
  localeForm('a list of locales', (l) => [l, 'en']),
  once(
    'Factory with a Calendar, and one format',
    (l) => DateFormat.getDateInstance(Calendar.getInstance(ZONE, l), 'long', l),
    { dateStyle: 'long', timeZone: ZONE },
  ),
  once(
    'Symbols and one format',
    (l) => DateFormat.getDateInstance('long', l).withDateFormatSymbols(DateFormatSymbols.getInstance(l)),
    { dateStyle: 'long' },
  ),
  once(
    '`withTimeZoneFormat` and one format',
    (l) => DateFormat.getInstanceForSkeleton('yMdz', l).withTimeZoneFormat(TimeZoneFormat.getInstance(l)),
    { timeZoneName: 'short' },
  ),
  job(
    'Interval factory with its info, and one format',
    times,
    (l) => (time, i) =>
      DateIntervalFormat.getInstance('yMMMd', l, new DateIntervalInfo(l)).withTimeZone(ZONE).format(time, ends[i]),
    (l) => (time, i) => theirs(l, DAY).formatRange(time, ends[i]),
    { alike: false },
  ),
  pattern('`new SimpleDateFormat` and one format', (l) => new SimpleDateFormat('yyyy-MM-dd HH:mm', l)),
  pattern('`withPattern` and one format', (l) => DateFormat.getInstance(l).withPattern('yyyy-MM-dd HH:mm')),
  job(
    '`getBestPattern`',
    times,
    (l) => () => DateTimePatternGenerator.getInstance(l).getBestPattern('yMMMd'),
    (l) => () => theirs(l, DAY),
    { peer: '`new Intl.DateTimeFormat`', alike: false },
  ),

  calendar(
    "A calendar's week of the year",
    (each) => each.get('week-of-year'),
    (time) => dateFns.getISOWeek(time),
  ),
  calendar(
    "A calendar's length of the month",
    (each) => each.getActualMaximum('day-of-month'),
    (time) => dateFns.getDaysInMonth(time),
  ),
  calendar(
    'Add months',
    (each) => each.add('month', 5).getTimeInMillis(),
    (time) => +dateFns.addMonths(time, 5),
  ),
  calendar(
    'Add days',
    (each) => each.add('day-of-month', 5).getTimeInMillis(),
    (time) => +dateFns.addDays(time, 5),
  ),
  calendar(
    'Set the hour',
    (each) => each.with('hour-of-day', 5).getTimeInMillis(),
    (time) => +dateFns.setHours(time, 5),
  ),
  calendar(
    'Days between two dates',
    (each) => each.fieldDifference(NOW, 'day-of-month'),
    (time) => dateFns.differenceInDays(NOW, time),
  ),
];
