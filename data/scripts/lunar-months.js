// Writes data/supplements/lunar-months.json from the ICU inside Node.js. Needs g++, as the conformance reference does.
// Run: node data/scripts/lunar-months.js
import { writeFileSync } from 'node:fs';
import { calendar } from '../../test/conformance/reference/index.js';

const DAY = 86_400_000;

/** Extended years. All but Umm al-Qura, which is a table in ICU too, cover the Gregorian years 1600 to 2400. */
const YEARS = {
  chinese: [1599, 2401],
  dangi: [1599, 2401],
  islamic: [1007, 1835],
  'islamic-umalqura': [1300, 1600],
};

function monthsOf(type, firstYear, lastYear) {
  const fieldsAt = (day) => calendar(`en-u-ca-${type}`, 'UTC', day * DAY);
  let day = 0;
  while (fieldsAt(day).EXTENDED_YEAR > firstYear) day -= 300;
  day -= fieldsAt(day).DAY_OF_YEAR - 1;

  const table = { firstYear, firstDay: new Date(day * DAY).toISOString().slice(0, 10), years: [] };
  for (let fields = fieldsAt(day); fields.EXTENDED_YEAR <= lastYear; fields = fieldsAt(day)) {
    const index = fields.EXTENDED_YEAR - firstYear;
    const months = table.years[index] ?? '';
    const plainMonths = months.replace(/[SL]/, '').length;
    if (fields.DAY_OF_MONTH !== 1 || fields.MONTH + fields.IS_LEAP_MONTH !== plainMonths) {
      throw new Error(`The months of ${type} are out of order at ${new Date(day * DAY).toISOString()}`);
    }
    const isLong = fieldsAt(day + 29).DAY_OF_MONTH === 30;
    table.years[index] = months + (fields.IS_LEAP_MONTH ? 'SL' : 'sl')[+isLong];
    day += isLong ? 30 : 29;
  }
  return { ...table, years: table.years.join(' ') };
}

const supplement = {
  source: `The calendars of ICU4C ${process.versions.icu}, read by data/scripts/lunar-months.js`,
  license: 'Unicode-3.0',
  format: 'A word for each year and a letter for each month: s has 29 days, l has 30, and a capital is a leap month.',
  calendars: Object.fromEntries(Object.entries(YEARS).map(([type, years]) => [type, monthsOf(type, ...years)])),
};
writeFileSync(new URL('../supplements/lunar-months.json', import.meta.url), `${JSON.stringify(supplement, null, 2)}\n`);
