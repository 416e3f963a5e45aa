import test from 'ava';
import { Calendar, IllegalArgumentError } from 'icu4ts';
import { createRandom } from '../support/random.js';

const DAY = 864e5;
const MAX_TIME = 8.64e15;
const TYPES = Calendar.getKeywordValuesForLocale('calendar', 'en', false);
const FROM_TABLES = ['chinese', 'dangi', 'islamic', 'islamic-rgsa'];
const FIELDS = [...new Set(Object.values(Calendar))].filter((name) => /^(?!walltime)[a-z]/.test(name));
const instance = (type, zone = 'UTC') => Calendar.getInstance(zone, `en@calendar=${type}`);

function* samples(type, count) {
  const random = createRandom(`calendar ${type}`);
  for (let i = 0; i < count; i++) {
    const isFar = i % 2 && !FROM_TABLES.includes(type);
    yield [instance(type).withTime(isFar ? random.integer(-9e7, 9e7) * DAY : random.time(1700, 2300)), random];
  }
}

for (const type of TYPES) {
  test(`${type}: a day converts to fields and back`, (t) => {
    for (const [date] of samples(type, 200)) {
      const [era, year, month, day] = ['era', 'year', 'month', 'day-of-month'].map((field) => date.get(field));
      const rebuilt = date
        .withTime('2000-06-15')
        .with('milliseconds-in-day', date.get('milliseconds-in-day'))
        .with('extended-year', date.get('extended-year'))
        .with('day-of-year', 1)
        .withTemporalMonthCode(date.getTemporalMonthCode())
        .with('day-of-month', day);
      t.is(rebuilt.getTimeInMillis(), date.getTimeInMillis());
      t.true(date.with('era', era).with('year', year).with('month', month).equals(date));
    }
  });

  test(`${type}: a month follows the last day of the month before`, (t) => {
    for (const [date] of samples(type, 100)) {
      const next = date.with('day-of-month', date.getActualMaximum('day-of-month')).add('day-of-month', 1);
      t.is(next.get('day-of-month'), 1);
      t.is(next.get('ordinal-month'), (date.get('ordinal-month') + 1) % (date.getActualMaximum('ordinal-month') + 1));
    }
  });

  test(`${type}: fieldDifference undoes add, and roll keeps the larger field`, (t) => {
    for (const [date, random] of samples(type, 40)) {
      const amount = random.integer(-40, 40);
      const field = random.pick('year month week-of-year day-of-month hour');
      t.is(date.fieldDifference(date.add(field, amount), field), amount);
      t.is(date.roll('month', amount).get('extended-year'), date.get('extended-year'));
      t.is(date.roll('day-of-month', amount).get('ordinal-month'), date.get('ordinal-month'));
    }
  });

  test(`${type}: the ends of the range of Date convert, or are refused with the range`, (t) => {
    for (const time of [-MAX_TIME, MAX_TIME]) {
      for (const zone of ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles']) {
        const date = instance(type, zone).withTime(time);
        if (FROM_TABLES.includes(type)) {
          t.throws(() => date.get('year'), { instanceOf: IllegalArgumentError, message: /known only from 159\d-/ });
        } else {
          t.true(FIELDS.every((field) => Number.isInteger(date.get(field))));
          t.is(date.with('day-of-month', date.get('day-of-month')).getTimeInMillis(), time);
          t.throws(() => date.add('year', Math.sign(time)), { instanceOf: IllegalArgumentError });
        }
      }
    }
  });

  test(`${type}: huge amounts give a valid date or an IllegalArgumentError`, (t) => {
    const lenient = instance(type, 'Europe/Berlin').withTime('2024-01-31');
    const outcomes = new Set();
    for (const date of [lenient, lenient.withLenient(false)]) {
      for (const [method, field] of ['add', 'roll', 'with'].flatMap((name) => FIELDS.map((field) => [name, field]))) {
        for (const amount of [Number.MAX_SAFE_INTEGER, -(2 ** 31), 3e6]) {
          try {
            const time = date[method](field, amount).getTimeInMillis();
            outcomes.add(Number.isInteger(time) && Math.abs(time) <= MAX_TIME ? 'date' : `${method} ${field}: ${time}`);
          } catch (error) {
            outcomes.add(/NaN|undefined/.test(error.message) ? error.message : error.name);
          }
        }
      }
    }
    t.deepEqual([...outcomes].sort(), ['IllegalArgumentError', 'date']);
  });
}

test('the Gregorian fields are those of Date', (t) => {
  for (const [calendar] of samples('gregorian', 1000)) {
    const date = calendar.getTime();
    t.deepEqual(
      ['extended-year', 'month', 'day-of-month', 'day-of-week'].map((field) => calendar.get(field)),
      [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), date.getUTCDay() + 1],
    );
  }
});
