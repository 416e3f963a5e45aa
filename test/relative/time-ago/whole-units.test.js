import test from 'ava';
import { IllegalArgumentError, TimeAgoFormat } from 'icu4ts';
import { Temporal } from 'temporal-polyfill';
import { createRandom } from '../../support/random.js';

const now = '2024-07-14T15:00';
const style = (name, locale = 'en') => TimeAgoFormat.getInstance(locale, name).withTimeZone('America/New_York');
const [calendar, friendly] = [style('calendar'), style('friendly')];

test('a date without a time counts in whole days', (t) => {
  for (const value of ['2024-07-14', Temporal.PlainDate.from('2024-07-14'), { year: 2024, month: 7, day: 14 }]) {
    for (const format of [calendar, friendly]) {
      for (const time of ['00:00', '00:00:30', '03:00', '15:00', '23:59']) {
        t.is(format.format(value, { now: `2024-07-14T${time}` }), 'today');
      }
      t.is(format.format(value, { now: '2024-07-13T23:59' }), 'tomorrow');
      t.is(format.format(value, { now: '2024-07-15T00:01' }), 'yesterday');
      t.deepEqual(format.resolve(value, { now }), { text: 'today', value: 0, unit: 'day', nextUpdate: 9 * 36e5 });
    }
  }
  t.is(style('calendar', 'de').format('2024-07-14', { now }), 'heute');
  t.is(friendly.format('2024-07-12', { now }), 'Friday');
  t.is(friendly.withUnitRange('day', 'day').format('2024-07-15', { now }), 'tomorrow');
  t.is(calendar.withDirection('future').format('2024-07-14', { now }), 'today');
  t.is(calendar.withoutDirection().format('2024-07-15', { now }), '1 day');
});

test('a watcher counts whole days too', (t) => {
  calendar.watch('2024-07-14', (text) => t.is(text, 'today'), { now })();
});

test('elapsed time counts to the midnight of a date', (t) => {
  t.is(style('round').format('2024-07-14', { now }), '15 hours ago');
  t.is(style('twitter').format('2024-07-14', { now }), '15h');
  t.is(calendar.withUnitRange('minute', 'hour').format('2024-07-14', { now }), '15 hours ago');
  t.is(calendar.format('2024-07-14T00:00', { now }), '15 hours ago');
});

test('a partial value gets no day', (t) => {
  t.is(calendar.format('2024-07', { now }), 'this month');
  t.is(calendar.format('2024-08', { now: '2024-07-31T23:00' }), 'next month');
  t.is(calendar.format('2022-12', { now }), '2 years ago');
  t.is(calendar.format('2024', { now }), 'this year');
  t.is(friendly.format(Temporal.PlainYearMonth.from('2024-07'), { now }), 'July 2024');
  t.is(style('twitter').format('2024-06', { now }), 'Jun 2024');
  const refused = { instanceOf: IllegalArgumentError };
  t.throws(() => style('calendar', 'fa').format('2024-07', { now }), refused);
  for (const value of ['22:05', Temporal.PlainMonthDay.from('07-14')]) {
    t.throws(() => style('round').format(value, { now }), refused);
    t.throws(() => calendar.format(now, { now: value }), refused);
  }
});

test('a skipped wall time stays on its day', (t) => {
  const label = (format, present) => format.withTimeZone('America/Nuuk').format('2025-03-29T23:30', { now: present });
  t.is(label(calendar, '2025-03-30T15:00'), 'yesterday');
  t.is(label(friendly, '2025-03-30T15:00'), 'yesterday');
  t.is(label(style('twitter'), '2025-04-15'), 'Mar 29');
});

test('a duration counts completed units', (t) => {
  const duration = calendar.withoutDirection();
  for (const [from, to, expected] of [
    ['2006-12-14', '2024-01-13', '17 years'],
    ['2006-12-14', '2024-12-13T23:59', '17 years'],
    ['2006-12-14', '2024-12-14', '18 years'],
    ['2023-02-20', '2024-02-19', '11 months'],
    ['2024-01-31', '2024-03-01', '1 month'],
    ['2024-06-20', '2024-07-19', '4 weeks'],
    ['2024-07-06', '2024-07-14', '1 week'],
    ['2024-07-12T20:00', '2024-07-14T10:00', '1 day'],
    ['2024-07-13T20:00', '2024-07-14T10:00', '14 hours'],
  ]) {
    t.is(duration.format(from, { now: to }), expected);
    t.is(duration.format(to, { now: from }), expected);
  }
  t.is(friendly.withoutDirection().format('2024-07-13T20:00', { now: '2024-07-14T10:00' }), '14 hours');
  t.is(duration.withUnitRange('quarter', 'quarter').format('2024-03-20', { now }), '1 quarter');
  // 1 Tishri 5784 and 5785 were on 16 September 2023 and 3 October 2024, thirteen months apart.
  const hebrew = style('calendar', 'en-u-ca-hebrew').withoutDirection();
  t.is(hebrew.format('2023-09-16', { now: '2024-10-02' }), '12 months');
  t.is(hebrew.format('2023-09-16', { now: '2024-10-03' }), '1 year');
});

test("completed units are those of Temporal's until", (t) => {
  const random = createRandom('completed');
  const dateTime = (time) => Temporal.PlainDateTime.from(new Date(time).toISOString().slice(0, -1));
  for (const unit of ['day', 'week', 'month', 'year']) {
    const format = calendar.withTimeZone('UTC').withoutDirection().withUnitRange(unit, unit);
    for (let i = 0; i < 200; i++) {
      const from = random.time(2000, 2004);
      const to = from + random.integer(24, 30_000) * 36e5;
      const expected = dateTime(from).until(dateTime(to), { largestUnit: unit })[`${unit}s`];
      t.is(Math.abs(format.resolve(from, { now: to }).value), expected, `${unit} ${from} ${to}`);
    }
  }
});
