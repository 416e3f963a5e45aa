import { runInNewContext } from 'node:vm';
import test from 'ava';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime, Duration } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill/full';
import { IllegalArgumentError, TimeZone } from 'icu4ts';
import { readDate, toInstant } from '../../src/zone/date-input.js';
import { wallTimeToInstant } from '../../src/zone/wall-time.js';

const MAX_TIME = 8.64e15;
const newYork = TimeZone.getTimeZone('America/New_York');
const iso = (time) => new Date(time).toISOString();

test('every kind of date gives its instant', (t) => {
  const time = Date.UTC(2023, 9, 15, 18, 30);
  for (const input of [
    time,
    time + 0.9,
    new Date(time),
    runInNewContext(`new Date(${time})`),
    { getTimeInMillis: () => time },
    { epochMilliseconds: time, year: 1, month: 1, day: 1 },
    { calendarId: 'iso8601', year: 2023, month: 10, day: 15, hour: 14, minute: 30, second: 0, millisecond: 0 },
    { calendarId: 'hebrew', year: 5784, month: 1, day: 30, toString: () => '2023-10-15T14:30:00[u-ca=hebrew]' },
    readDate('2023-10-15T14:30'),
    '2023-10-15 14:30',
    '2023-10-15t18:30:00.000999z',
    '2023-10-16T00:00+05:30',
    '2023-10-15T10:30:00,0−08',
    '20231015T203000+0200',
    '+002023-10-15T20:30+02:00[Europe/Berlin][u-ca=iso8601]',
  ]) {
    t.is(toInstant(input, newYork), time);
  }
});

test("other libraries' objects give their instants", (t) => {
  const text = '2024-07-14T22:05:09.042+02:00';
  const zoned = Temporal.ZonedDateTime.from(`${text}[Europe/Paris]`);
  const inNewYork = zoned.withTimeZone('America/New_York').toPlainDateTime();
  for (const input of [
    DateTime.fromISO(text, { zone: 'Asia/Tokyo' }),
    dayjs(text),
    moment.parseZone(text),
    zoned,
    zoned.toInstant(),
    zoned.withCalendar('hebrew').toString({ calendarName: 'critical', timeZoneName: 'critical' }),
    inNewYork,
    inNewYork.withCalendar('japanese'),
  ]) {
    t.is(toInstant(input, newYork), Date.parse(text));
  }
  const invalid = [DateTime.invalid('test'), dayjs('never'), moment.invalid()];
  const durations = [Duration.fromMillis(5), moment.duration(5), Temporal.Duration.from({ hours: 5 })];
  for (const input of [...invalid, ...durations]) t.throws(() => readDate(input), { instanceOf: IllegalArgumentError });
});

test('a text with a zone means what it does in Temporal', (t) => {
  for (const text of [
    '2024-07-14T22:05[Europe/Paris]',
    '2024-07-14T22:05[!europe/paris]',
    '2024-07-14[Asia/Tokyo]',
    '2024-07-14T22:05[+05:30]',
    '2024-03-31T02:30[Europe/Paris]',
    '2024-10-27T02:30[Europe/Paris]',
    '2024-10-27T02:30+01:00[!Europe/Paris]',
    '2024-07-14T22:05Z[!Europe/Paris]',
    '2024-07-14T22:05+02:00[Europe/Paris][foo=bar-baz][u-ca=hebrew][x_1=2]',
    '2016-12-31T23:59:60.5Z[UTC]',
  ]) {
    t.is(readDate(text), Temporal.ZonedDateTime.from(text).epochMilliseconds, text);
  }
});

test('a space may come before the offset, and an elective annotation is ignored', (t) => {
  for (const text of [
    '2024-07-14 22:05:09 +02:00',
    '2024-07-14 22:05:09 +0200',
    '2024-07-14T20:05:09Z[key=value]',
    '2024-07-15T05:05:09+09:00[Europe/Paris]',
    '2024-07-14T20:05:09-00:00[!Europe/Paris]',
    '2024-07-14T16:05:09[key=value]',
  ]) {
    t.is(iso(toInstant(text, newYork)), '2024-07-14T20:05:09.000Z', text);
  }
  t.is(iso(readDate('1900-01-01T00:09+00:09[!Europe/Paris]')), '1900-01-01T00:00:00.000Z');
});

test('a critical annotation must be understood and true', (t) => {
  for (const suffix of [
    '+09:00[!Europe/Paris]',
    '+01:00[!Europe/Paris]',
    '+00:00[!Europe/Paris]',
    '+02:00:01[!Europe/Paris]',
    '+02:00[!+03:00]',
    'Z[!Europe/Pariss]',
    'Z[!key=value]',
    '[!u-ca=martian]',
    '[u-ca=hebrew][!u-ca=roc]',
  ]) {
    t.throws(() => readDate(`2024-07-14T22:05${suffix}`), { instanceOf: IllegalArgumentError }, suffix);
  }
});

test('a time alone has neither an offset nor a zone', (t) => {
  for (const text of ['22:05Z', '22:05+02:00', '22:05[Europe/Paris]', '25:00', '22:5', '22:', '9:05']) {
    t.throws(() => readDate(text), { instanceOf: IllegalArgumentError }, text);
  }
});

test('a misspelt field is refused, and other data is left alone', (t) => {
  const day = { year: 2024, month: 7, day: 14 };
  for (const [input, field] of [
    [{ year: 2024, month: 7, date: 14 }, 'day'],
    [{ year: 2024, month: 7, dayOfMonth: 14 }, 'day'],
    [{ year: 2024, month: 7, dya: 14 }, 'day'],
    [{ year: 2024, month: 7, Day: '14' }, 'day'],
    [{ ...day, hours: 22 }, 'hour'],
    [{ ...day, hr: 22 }, 'hour'],
    [{ ...day, hour: 22, minuet: 5 }, 'minute'],
    [{ ...day, hour: 22, minute: 5, secs: 9 }, 'second'],
    [{ ...day, hour: 22, minute: 5, ms: 9 }, 'millisecond'],
    [{ hour: 22, minutes: 5 }, 'minute'],
  ]) {
    t.throws(() => readDate(input), { instanceOf: IllegalArgumentError, message: new RegExp(`Expected "${field}"`) });
  }
  const extras = { id: 7, label: 'Bastille Day', weekday: 7, date: '2024-07-14', microsecond: 0, monthCode: 'M07' };
  t.is(iso(toInstant({ ...day, ...extras, sales: 3, max: 9, hits: 2 }, newYork)), '2024-07-14T04:00:00.000Z');
});

test('a value without an offset is wall time', (t) => {
  for (const [input, expected] of [
    ['2023', '2023-01-01T05:00:00.000Z'],
    ['2023-10', '2023-10-01T04:00:00.000Z'],
    ['2023-10-15', '2023-10-15T04:00:00.000Z'],
    ['2023-10-15T24:00', '2023-10-16T04:00:00.000Z'],
    ['0004-02-29', '0004-02-29T04:56:02.000Z'],
    [{ year: 2023, month: 10 }, '2023-10-01T04:00:00.000Z'],
  ]) {
    t.is(iso(toInstant(input, newYork)), expected);
  }
  // That day had no midnight there.
  t.is(iso(toInstant('2018-11-04', TimeZone.getTimeZone('America/Sao_Paulo'))), '2018-11-04T03:00:00.000Z');
});

test('what Date writes is read back, to both ends of its range', (t) => {
  const times = fc.oneof(fc.integer({ min: -MAX_TIME, max: MAX_TIME }), fc.constantFrom(-MAX_TIME, MAX_TIME));
  t.notThrows(() =>
    fc.assert(
      fc.property(times, (time) => readDate(iso(time)) === time),
      { seed: 1, numRuns: 2000 },
    ),
  );
});

test('what is not a date is refused', (t) => {
  const texts = `2023-02-29 2023-13-01 2023-00-10 2023-10-00 2023-1-5 2023-1015 202310 10/15/2023 1697394600000 now
    2023-10-15T 2023-10-15Z 2023-10-15T25:00 2023-10-15T24:01 2023-10-15T14:60 2023-10-15T14:30:61 2023-10-15T14:3000
    2023-10-15T14:30+24:00 2023-10-15T14:30+5 2023-10-15T14:30[Europe/Berlim] -000000-01-01 +275760-09-13 +999999-01-01
    +275760-09-13T00:00:00.001Z 2023-10[Europe/Berlin] 2023-10-15T14:30Z[a=] 2023-10-15T14:30Z[a=b][UTC]`.split(/\s+/);
  const others = [NaN, Infinity, MAX_TIME + 1, new Date(NaN), null, undefined, true, 5n, [], {}, '', '1'.repeat(1e6)];
  const shapes = [
    { epochMilliseconds: '5' },
    { year: 2023, month: 2, day: 30 },
    { year: 2023, month: 1.5, day: 1 },
    { year: 2023, day: 1 },
    { year: 2023, month: 1, hour: 5 },
    { toDate: () => '2023-10-15' },
    { year: 2023, month: 1, day: 1, hour: -1 },
    { year: 2023, month: 1, day: 1, offset: 60 },
    { calendarId: 'hebrew', year: 5784, month: 1, day: 30 },
  ];
  for (const input of [...texts, ...others, ...shapes]) {
    t.throws(
      () => toInstant(input, newYork),
      { instanceOf: IllegalArgumentError },
      JSON.stringify(String(input)).slice(0, 50),
    );
  }
});

test('repeated and skipped wall times follow the options', (t) => {
  const at = (zone, wall, ...options) => iso(wallTimeToInstant(zone, Date.parse(`${wall}Z`), ...options)).slice(0, 16);
  t.is(at(newYork, '2024-11-03T01:30'), '2024-11-03T06:30');
  t.is(at(newYork, '2024-11-03T01:30', 'walltime-first'), '2024-11-03T05:30');
  t.is(at(newYork, '2024-11-03T02:00', 'walltime-first'), '2024-11-03T07:00');
  t.is(at(newYork, '2024-03-10T02:30'), '2024-03-10T07:30');
  t.is(at(newYork, '2024-03-10T02:30', undefined, 'walltime-first'), '2024-03-10T06:30');
  t.is(at(newYork, '2024-03-10T02:30:00.5', undefined, 'walltime-next-valid'), '2024-03-10T07:00');
  const apia = TimeZone.getTimeZone('Pacific/Apia');
  t.is(at(apia, '2011-12-30T12:00', undefined, 'walltime-next-valid'), '2011-12-30T10:00');
});
