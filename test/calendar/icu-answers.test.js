import { readFileSync } from 'node:fs';
import test from 'ava';
import { Calendar } from 'icu4ts';

const OPERATIONS = {
  add: (calendar, field, amount) => calendar.add(field, amount).getTimeInMillis(),
  roll: (calendar, field, amount) => calendar.roll(field, amount).getTimeInMillis(),
  with: (calendar, field, value) => calendar.with(field, value).getTimeInMillis(),
  fieldDifference: (calendar, field, when) => calendar.fieldDifference(when, field),
  getActualMaximum: (calendar, field) => calendar.getActualMaximum(field),
  limits: (calendar, field) =>
    ['getMinimum', 'getGreatestMinimum', 'getLeastMaximum', 'getMaximum']
      .map((name) => calendar[name](field))
      .join('/'),
  date: (calendar) => ['era', 'year', 'month', 'day-of-month'].map((field) => calendar.get(field)).join('/'),
};

const rows = readFileSync(new URL('icu-answers.txt', import.meta.url), 'utf8')
  .split('\n')
  .map((line) => line.split(' '));

for (const [name, operation] of Object.entries(OPERATIONS)) {
  test(`${name} gives ICU's answers`, (t) => {
    const cases = rows.filter((row) => row[0] === name);
    t.true(cases.length > 50);
    for (const row of cases) {
      const [, locale, zone, time, field, argument, answer] = row;
      const calendar = Calendar.getInstance(zone, locale).withTime(Number(time));
      t.is(String(operation(calendar, Calendar[field], Number(argument))), answer, row.join(' '));
    }
  });
}
