import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import test from 'ava';
import { checkDatePattern, PatternSyntaxError } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const found = (pattern) => checkDatePattern(pattern).map(({ code, index }) => `${code} ${index}`);

const SLIPS = {
  'YYYY-MM-DD': ['week-year-without-week 0', 'day-of-year-with-month 8'],
  "yyyy-'W'ww": ['year-with-week 0'],
  'dd/mm/yyyy hh:mm': ['minutes-in-date 3', 'hour-without-period 11'],
  'mm/dd/yyyy': ['minutes-in-date 0'],
  'dd/mm HH:mm': ['minutes-in-date 3'],
  'HH:mm mm/dd': ['minutes-in-date 6'],
  'mmmm d': ['minutes-in-date 0'],
  mmm: ['minutes-in-date 0'],
  'HH:MM': ['month-in-time 3'],
  'HH:MM dd.MM.y': ['month-in-time 3'],
  yyyyMMddHHMM: ['month-in-time 10'],
  'MM:ss': ['month-in-time 0'],
  'HH:MM:SS': ['month-in-time 3', 'fraction-without-second 6'],
  'mm:SS': ['fraction-without-second 3'],
  'HH:mm:SS.SSS': ['fraction-without-second 6'],
  'ss.sss': ['second-as-fraction 3'],
  'HH:mm:ss.ss': ['second-as-fraction 9'],
  dddd: ['day-as-weekday 0'],
  'dddd, MMMM D': ['day-as-weekday 0', 'day-of-year-with-month 11'],
  'ddd D': ['day-as-weekday 0', 'day-of-year-with-month 4'],
  'dd, D MMM': ['day-of-year-with-month 4'],
  "kkkk-'W'WW": ['hour-as-week-year 0'],
};
for (const [pattern, slips] of Object.entries(SLIPS)) {
  test(`"${pattern}" has a slip`, (t) => t.deepEqual(found(pattern), slips));
}

test('a sound pattern has no warning, and a malformed one is refused', (t) => {
  const sound = `yyyy-MM-dd HH:mm|HH:mm dd.MM.y|YYYY-'W'ww|y-DDD|h:mm a|mm:ss|'YYYY hh'|kk:mm|ss.SSS|SSS|HH'h' MM/dd|d mm:ss|yyyy-MM-dd DDD`;
  for (const pattern of sound.split('|')) t.deepEqual(found(pattern), [], pattern);
  t.throws(() => checkDatePattern('yyyy-MM-ddTHH'), { instanceOf: PatternSyntaxError });
});

test("the only warnings for CLDR's patterns are its own slips", (t) => {
  const { resolve } = createRequire(import.meta.url);
  const patterns = new Set();
  for (const locale of CLDR_LOCALES) {
    for (const name of ['gregorian', 'generic']) {
      const { main } = JSON.parse(readFileSync(resolve(`cldr-dates-full/main/${locale}/ca-${name}.json`), 'utf8'));
      const { dateFormats, timeFormats, dateTimeFormats } = main[locale].dates.calendars[name];
      for (const each of [dateFormats, timeFormats, dateTimeFormats.availableFormats].flatMap(Object.values))
        patterns.add(each._value ?? each);
    }
  }
  t.true(patterns.size > 2000);
  for (const pattern of patterns) {
    const letters = pattern.replace(/'[^']*'/g, '');
    // CLDR has a few years of the week in plain dates, and a few 12-hour times without a day period.
    const real = [
      /Y/.test(letters) && !/w/.test(letters) && 'week-year-without-week',
      /[hK]/.test(letters) && !/[abB]/.test(letters) && 'hour-without-period',
    ];
    t.deepEqual(
      checkDatePattern(pattern).map(({ code }) => code),
      real.filter(Boolean),
      pattern,
    );
  }
});
