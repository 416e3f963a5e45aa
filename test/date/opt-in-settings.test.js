import test from 'ava';
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { Calendar, DateFormat, DateInterval, DateIntervalFormat, IllegalArgumentError, SimpleDateFormat } from 'icu4ts';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { createRandom } from '../support/random.js';

dayjs.extend(utc);
const WHEN = '2024-07-14T10:00';
const plain = (format) => format.withPlainSpaces().withTimeZone('UTC');
const intervals = (skeleton, locale = 'en') => plain(DateIntervalFormat.getInstance(skeleton, locale));

test('the standard type joins a date and a time without "at", and reads that back', (t) => {
  for (const [format, expected] of [
    [DateFormat.getDateTimeInstance('long', 'short', 'en'), 'July 14, 2024, 10:00 AM'],
    [DateFormat.getInstanceForSkeleton('yMMMMEEEEdjm', 'de'), 'Sonntag, 14. Juli 2024, 10:00'],
    [DateFormat.fromOptions({ dateStyle: 'long', timeStyle: 'short', hour12: false }, 'en'), 'July 14, 2024, 10:00'],
    [new SimpleDateFormat("y-MM-dd 'at' HH:mm", 'en'), '2024-07-14 at 10:00'],
  ]) {
    const standard = plain(format).withDateTimeFormatType('standard');
    t.is(standard.format(WHEN), expected);
    t.deepEqual(standard.parse(expected), new Date(`${WHEN}Z`));
    t.true(standard.withDateTimeFormatType('at-time').equals(plain(format)));
  }
  t.throws(() => intervals('jm').withDateTimeFormatType('atTime'), { instanceOf: IllegalArgumentError });
});

test('a relative style gains "at" only when asked', (t) => {
  const format = plain(DateFormat.getDateTimeInstance('relative-long', 'short', 'en')).withClock(() => '2024-07-15');
  const atTime = format.withDateTimeFormatType('at-time');
  t.is(format.format(WHEN), 'yesterday, 10:00 AM');
  t.is(atTime.format(WHEN), 'yesterday at 10:00 AM');
  t.is(atTime.format('2024-07-01T10:00'), 'July 1, 2024 at 10:00 AM');
  t.deepEqual(atTime.parse('yesterday at 10:00 AM'), new Date(`${WHEN}Z`));
  t.true(format.withDateTimeFormatType('standard').equals(format));
});

test('an interval takes the type within a day and across days', (t) => {
  const texts = (type) =>
    [WHEN, '2024-07-14T11:00', '2024-07-15T11:00'].map((end) =>
      intervals('MMMMdjm').withDateTimeFormatType(type).format(WHEN, end),
    );
  t.deepEqual(texts('standard'), [
    'July 14, 10:00 AM',
    'July 14, 10:00 – 11:00 AM',
    'July 14, 10:00 AM – July 15, 11:00 AM',
  ]);
  t.deepEqual(texts('at-time'), [
    'July 14 at 10:00 AM',
    'July 14 at 10:00 – 11:00 AM',
    'July 14 at 10:00 AM – July 15 at 11:00 AM',
  ]);
});

test('a date shows in its own zone, under the name of that zone', (t) => {
  const format = new SimpleDateFormat('HH:mm zzzz', 'en').withTimeZone('Asia/Tokyo').withInputTimeZone();
  const inNewYork = '10:00 Eastern Daylight Time';
  for (const [date, expected] of [
    [Temporal.ZonedDateTime.from(`${WHEN}[America/New_York]`), inNewYork],
    [DateTime.fromISO(WHEN, { zone: 'America/New_York' }), inNewYork],
    [Calendar.getInstance('America/New_York', 'en').withTime(WHEN), inNewYork],
    [`${WHEN}[America/New_York]`, inNewYork],
    [`${WHEN}-04:00[!America/New_York][u-ca=iso8601]`, inNewYork],
    ['2024-07-14T14:00Z[America/New_York]', inNewYork],
    ['1850-01-01T10:00-04:56[America/New_York]', '09:59 GMT-04:56:02'],
    [`${WHEN}+09:00[America/New_York]`, '10:00 GMT+09:00'],
    [`${WHEN} +0530`, '10:00 GMT+05:30'],
    [Temporal.ZonedDateTime.from(`${WHEN}[+05:30]`), '10:00 GMT+05:30'],
    [DateTime.fromISO(`${WHEN}+05:30`, { setZone: true }), '10:00 GMT+05:30'],
    [moment.parseZone(`${WHEN}+05:30`), '10:00 GMT+05:30'],
    [dayjs(`${WHEN}+05:30`).utcOffset(330), '10:00 GMT+05:30'],
    [`${WHEN}Z`, '10:00 Coordinated Universal Time'],
    [WHEN, '10:00 Japan Standard Time'],
    [new Date(`${WHEN}Z`), '19:00 Japan Standard Time'],
    [Date.parse(`${WHEN}Z`), '19:00 Japan Standard Time'],
    [Temporal.Instant.from(`${WHEN}Z`), '19:00 Japan Standard Time'],
  ]) {
    t.is(format.format(date), expected);
  }
  t.is(format.withInputTimeZone(false).format(`${WHEN}Z`), '19:00 Japan Standard Time');
  t.throws(() => format.format(`${WHEN}Z[Mars/Olympus]`), { instanceOf: IllegalArgumentError });
});

test("today is the day in the date's own zone", (t) => {
  const format = plain(DateFormat.getDateInstance('relative-long', 'en')).withClock(() => '2024-07-14T20:00Z');
  t.is(format.format('2024-07-15T10:00+09:00'), 'tomorrow');
  t.is(format.withInputTimeZone().format('2024-07-15T10:00+09:00'), 'today');
});

test('each end of an interval shows in its own zone', (t) => {
  const format = intervals('jmz').withInputTimeZone();
  for (const [from, to, expected] of [
    [`${WHEN}+02:00`, '2024-07-14T11:00+02:00', '10:00 – 11:00 AM GMT+2'],
    [`${WHEN}[America/New_York]`, '2024-07-14T13:00[America/Los_Angeles]', '10:00 AM EDT – 1:00 PM PDT'],
    [`${WHEN}[America/New_York]`, `${WHEN}[America/Chicago]`, '10:00 AM EDT – 10:00 AM CDT'],
    [`${WHEN}[America/Phoenix]`, '2024-07-14T11:00[America/Los_Angeles]', '10:00 AM MST – 11:00 AM PDT'],
  ]) {
    t.is(format.format(from, to), expected);
    t.is(format.format(new DateInterval(from, to)), expected);
  }
  // Both zones are "IST".
  const flight = [`${WHEN}[Asia/Kolkata]`, '2024-07-14T11:00[Europe/Dublin]'];
  t.is(format.withAbbreviations().format(...flight), '10:00 AM GMT+5:30 – 11:00 AM GMT+1');
  const calendars = ['America/New_York', 'America/Chicago'].map((zone) =>
    Calendar.getInstance(zone, 'en').withTime(WHEN),
  );
  t.is(format.format(...calendars), '10:00 AM EDT – 10:00 AM CDT');
});

test('exact fields add nothing and keep their widths', (t) => {
  for (const [skeleton, end, expected] of [
    ['jm', '2024-01-06T02:00', '7:00 PM – 2:00 AM'],
    ['jm', '2024-01-06T19:00', '7:00 PM – 7:00 PM'],
    ['jm', '2024-01-05T21:00', '7:00 – 9:00 PM'],
    ['hhmm', '2024-01-05T21:00', '07:00 – 09:00 PM'],
    ['hhmm', '2024-01-05T19:00', '07:00 PM'],
    ['Ejm', '2024-01-06T02:00', 'Fri 7:00 PM – Sat 2:00 AM'],
    ['jmzzzz', '2024-01-05T21:00', '7:00 – 9:00 PM Coordinated Universal Time'],
    ['yMMdd', '2024-02-07', '01/05/2024 – 02/07/2024'],
    ['MMMd', '2024-01-07', 'Jan 5 – 7'],
    ['MMMd', '2025-01-07', 'Jan 5 – Jan 7'],
    ['yMMMMM', '2024-06-07', 'J – J 2024'],
    ['yQQQ', '2024-02-07', 'Q1 2024'],
    ['z', '2024-02-07', 'UTC'],
  ]) {
    t.is(intervals(skeleton).withExactFields().format('2024-01-05T19:00', end), expected);
  }
});

test("an exact interval keeps a style's numerals", (t) => {
  for (const locale of ['he-u-ca-hebrew', 'zh-u-ca-chinese']) {
    const options = { dateStyle: 'long', timeZone: 'UTC' };
    const text = DateIntervalFormat.fromOptions(options, locale).withExactFields().format('2024-01-05', '2024-01-06');
    for (const date of ['2024-01-05', '2024-01-06']) {
      const parts = new Intl.DateTimeFormat(locale, options).formatToParts(new Date(date));
      t.true(text.includes(parts.find(({ type }) => type === 'day').value), text);
    }
  }
});

test('an exact interval has just the kinds of part that one date has', (t) => {
  const random = createRandom('exact fields');
  const typesOf = (parts) => [...new Set(parts.map(({ type }) => type))].filter((type) => type !== 'literal').sort();
  for (let i = 0; i < 300; i++) {
    const locale = random.pick('en de ja ar fi ru zh-TW ko hi th fa he-u-ca-hebrew zh-u-ca-chinese en-u-ca-japanese');
    const skeleton = random.pick('- - d Md MMMEd yMMdd GyMMMd yMMMM E QQQ') + random.pick('- jm Hms Bh Jm jmv') || 'y';
    const format = intervals(skeleton, locale).withExactFields();
    const from = random.time();
    const parts = format.formatToParts(from, from + random.pick([2e3, 2e5, 4e6, 5e7, 9e7, 3e9, 4e10]));
    t.deepEqual(typesOf(parts), typesOf(format.getDateFormat().formatToParts(from)), `${locale} ${skeleton}`);
  }
});

test('settings give the same format in any order, and each counts in equality', (t) => {
  const random = createRandom('order of settings');
  const settings = [
    (format) => format.withDateTimeFormatType('standard'),
    (format) => format.withInputTimeZone(),
    (format) => format.withCalendar('buddhist'),
    (format) => format.withTimeZone('Asia/Tokyo'),
    (format) => format.withContext('capitalization-for-beginning-of-sentence'),
    (format) => format.withPlainSpaces(),
  ];
  const ends = [`${WHEN}+02:00`, '2025-07-15T11:00+02:00'];
  const apply = (format, changes) => changes.reduce((changed, change) => change(changed), format);
  for (const [format, changes] of [
    [DateFormat.getDateTimeInstance('full', 'long', 'fr'), settings],
    [DateFormat.getInstanceForSemanticSkeleton('MDET', { length: 'long' }, 'fr'), settings],
    [DateIntervalFormat.getInstance('MMMMEEEEdjm', 'fr'), [...settings, (each) => each.withExactFields()]],
  ]) {
    const whole = apply(format, changes);
    for (const left of changes) {
      const others = changes.filter((change) => change !== left);
      const shuffled = others.toSorted(() => random.integer(-1, 1));
      const partly = apply(format, shuffled);
      t.false(partly.equals(whole));
      t.true(left(partly).equals(whole));
      t.is(left(partly).format(...ends), whole.format(...ends));
    }
  }
});
