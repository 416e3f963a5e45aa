import { runInNewContext } from 'node:vm';
import test from 'ava';
import fc from 'fast-check';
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

test('a value without an offset is wall time', (t) => {
  for (const [input, expected] of [
    ['2023', '2023-01-01T05:00:00.000Z'],
    ['2023-10', '2023-10-01T04:00:00.000Z'],
    ['2023-10-15', '2023-10-15T04:00:00.000Z'],
    ['2023-10-15T24:00', '2023-10-16T04:00:00.000Z'],
    ['0004-02-29', '0004-02-29T04:56:02.000Z'],
    [{ year: 2023, month: 10 }, '2023-10-01T04:00:00.000Z'],
    [{ monthCode: 'M02', day: 29 }, '1972-02-29T05:00:00.000Z'],
    [{ hour: 14, minute: 30 }, '1970-01-01T19:30:00.000Z'],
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
    2023-10-15T 2023-10-15Z 2023-10-15T25:00 2023-10-15T24:01 2023-10-15T14:60 2023-10-15T14:30:60 2023-10-15T14:3000
    2023-10-15T14:30+24:00 2023-10-15T14:30+5 2023-10-15T14:30[Europe/Berlin] -000000-01-01 +275760-09-13 +999999-01-01
    +275760-09-13T00:00:00.001Z`.split(/\s+/);
  const others = [NaN, Infinity, MAX_TIME + 1, new Date(NaN), null, undefined, true, 5n, [], {}, '', '1'.repeat(1e6)];
  const shapes = [
    { epochMilliseconds: '5' },
    { year: 2023, month: 2, day: 30 },
    { year: 2023, month: 1.5, day: 1 },
    { year: 2023, day: 1 },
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
