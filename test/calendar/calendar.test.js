import test from 'ava';
import { Calendar, IllegalArgumentError, ULocale } from 'icu4ts';

const at = (date, locale = 'en', zone = 'UTC') => Calendar.getInstance(zone, locale).withTime(date);
const iso = (calendar) => calendar.getTime().toISOString().replace(':00.000', '').replace('T00:00Z', '');
const date = (calendar) => ['era', 'year', 'month', 'day-of-month'].map((field) => calendar.get(field));
const refused = (message) => ({ instanceOf: IllegalArgumentError, message });

test('the locale chooses the system and the week rules', (t) => {
  for (const [locale, ...expected] of [
    ['en', 'gregorian', 1, 1],
    ['de', 'gregorian', 2, 4],
    ['fa', 'persian', 7, 1],
    ['en-TH', 'buddhist', 1, 1],
    ['th-u-rg-uszzzz', 'gregorian', 1, 1],
    ['th-u-ca-foo', 'buddhist', 1, 1],
    ['en-u-fw-wed', 'gregorian', 4, 1],
    ['en-u-ca-iso8601', 'iso8601', 2, 4],
    ['en-u-ca-iso8601-fw-wed', 'iso8601', 4, 4],
    ['en-u-ca-ethioaa', 'ethiopic-amete-alem', 1, 1],
  ]) {
    const calendar = Calendar.getInstance('UTC', locale);
    t.deepEqual([calendar.getType(), calendar.getFirstDayOfWeek(), calendar.getMinimalDaysInFirstWeek()], expected);
  }
  t.is(Calendar.getInstance(new ULocale('th')).getType(), 'buddhist');
  t.deepEqual(Calendar.getKeywordValuesForLocale('calendar', 'ja', true), ['gregorian', 'japanese']);
});

test('add stops at the end of a month, and with carries over', (t) => {
  t.is(iso(at('2024-01-31').add(Calendar.MONTH, 1)), '2024-02-29');
  t.is(iso(at('2024-01-31').with(Calendar.MONTH, Calendar.FEBRUARY)), '2024-03-02');
  t.is(iso(at('2024-01-31').with(2023, Calendar.FEBRUARY, 5, 7, 8)), '2023-02-05T07:08Z');
  t.is(iso(at('2024-01-31').roll(Calendar.DATE, true)), '2024-01-01');
  t.is(iso(at('2024-05-06').with(Calendar.DAY_OF_WEEK_IN_MONTH, -1)), '2024-05-27');
});

test('a calendar that is not lenient refuses what does not exist', (t) => {
  const strict = (...args) => at(...args).withLenient(false);
  t.throws(() => strict('2024-01-31').with(Calendar.MONTH, 1), refused(/31.*at most 29/));
  t.throws(() => strict('2024-01-31').with(2024, 0, 1, 24), refused(/hour-of-day: 24/));
  t.throws(() => strict('2025-01-15', 'en-u-ca-hebrew').with(Calendar.MONTH, 5), refused(/year 5785/));
  t.throws(() => strict('2024-03-10', 'en', 'America/New_York').with(Calendar.HOUR, 2), refused(/skip 2024-03-10T02/));
});

test('the options decide skipped and repeated wall times', (t) => {
  const eve = at('2024-03-09T02:30', 'en', 'America/New_York');
  for (const [option, expected] of [
    [Calendar.WALLTIME_LAST, '2024-03-10T07:30Z'],
    [Calendar.WALLTIME_FIRST, '2024-03-10T06:30Z'],
    [Calendar.WALLTIME_NEXT_VALID, '2024-03-10T07:00Z'],
  ]) {
    const calendar = eve.withSkippedWallTimeOption(option);
    t.is(iso(calendar.add(Calendar.DATE, 1)), expected);
    t.is(iso(calendar.with(Calendar.DATE, 10)), expected);
    t.is(iso(calendar.withTime('2024-03-10T02:30')), expected);
  }
  t.is(iso(eve.withTime('2024-11-03T01:30')), '2024-11-03T06:30Z');
  t.is(iso(eve.withRepeatedWallTimeOption(Calendar.WALLTIME_FIRST).withTime('2024-11-03T01:30')), '2024-11-03T05:30Z');
  t.is(iso(eve.withTime('2024-11-02T01:30').add(Calendar.DATE, 1)), '2024-11-03T05:30Z');
  t.is(iso(at('2011-12-29T12:00', 'en', 'Pacific/Apia').add(Calendar.DATE, 1)), '2011-12-30T22:00Z');
});

test('withGregorianChange makes earlier days Julian', (t) => {
  const changed = (...args) => at(...args).withGregorianChange('1582-10-15');
  t.deepEqual(date(at('1582-10-14')), [1, 1582, 9, 14]);
  t.deepEqual(date(changed('1582-10-14')), [1, 1582, 9, 4]);
  t.deepEqual(date(changed('1582-10-15', 'en', 'Asia/Tokyo').add(Calendar.DATE, -1)), [1, 1582, 9, 4]);
  t.deepEqual(date(changed('1582-10-15').roll(Calendar.DATE, -1)), [1, 1582, 9, 4]);
  t.deepEqual(date(changed('1500-03-10')), [1, 1500, 1, 29]);
  t.deepEqual(date(changed('1336-03-08', 'en-u-ca-japanese')), [157, 1, 1, 29]);
  t.is(changed('1582-10-15').getActualMaximum(Calendar.DATE), 31);
  t.true(changed('1500-06-01').inTemporalLeapYear());
  t.is(changed(0).getGregorianChange().getTime(), Date.UTC(1582, 9, 15));
  t.true(changed(0).withGregorianChange(at(0).getGregorianChange()).equals(at(0)));
  t.throws(() => changed(0, 'fa'), refused(/persian/));
});

test('Japanese eras begin within a year, and their years roll within them', (t) => {
  t.deepEqual(date(at('2019-04-30', 'ja-u-ca-japanese')), [235, 31, 3, 30]);
  t.deepEqual(date(at('2019-05-01', 'ja-u-ca-japanese')), [236, 1, 4, 1]);
  t.is(iso(at('2018-06-01', 'ja-u-ca-japanese').roll(Calendar.YEAR, 2)), '1989-06-01');
});

test('leap months have Temporal codes', (t) => {
  const adarI = at('2024-02-15', 'en-u-ca-hebrew');
  t.deepEqual([adarI.getTemporalMonthCode(), adarI.inTemporalLeapYear()], ['M05L', true]);
  t.is(adarI.add(Calendar.YEAR, 1).getTemporalMonthCode(), 'M06');
  t.is(at('2023-03-25', 'en-u-ca-chinese').getTemporalMonthCode(), 'M02L');
  t.is(iso(at('2023-02-23', 'en-u-ca-chinese').withTemporalMonthCode('M02L')), '2023-03-25');
  t.throws(() => at(0).withTemporalMonthCode('M13'), refused(/M13.*M12/));
});

// ICU contradicts its own fields in each of these.
test('arithmetic agrees with the fields', (t) => {
  t.deepEqual(date(at('2024-05-06').with(Calendar.ERA, 0)), [0, 2024, 4, 6]);
  t.is(at('2024-05-06', 'en-u-ca-chinese').add(Calendar.YEAR_WOY, 1).get(Calendar.YEAR_WOY), 2025);
  const thirtieth = at('1919-03-02', 'en-u-ca-islamic');
  t.deepEqual([thirtieth.get(Calendar.DATE), thirtieth.getActualMaximum(Calendar.DATE)], [30, 30]);
});

test('the tables cover 1600 to 2400', (t) => {
  for (const type of ['chinese', 'dangi', 'islamic']) {
    const [first, last] = ['1600-01-01', '2400-12-31'].map((day) => at(day, `en-u-ca-${type}`));
    t.is(last.get(Calendar.JULIAN_DAY) - first.get(Calendar.JULIAN_DAY), 292_559);
    t.is(first.fieldDifference(last, Calendar.YEAR), type === 'islamic' ? 825 : 801);
    t.throws(() => last.add(Calendar.YEAR, 5), refused(/known only from/));
  }
});

test('the weekend is that of the region, in the calendar’s zone', (t) => {
  const weekend = (locale) => [1, 2, 3, 4, 5, 6, 7].filter((day) => at(`2024-09-0${day}`, locale).isWeekend());
  t.deepEqual(['en', 'he', 'hi', 'fa', 'en-u-rg-afzzzz'].map(weekend), [[1, 7], [6, 7], [1], [6], [5, 6]]);
  t.true(at(0, 'en', 'Asia/Tokyo').isWeekend('2024-09-06T15:00Z'));
  const data = { ...Calendar.getWeekDataForRegion('de'), weekendOnset: Calendar.FRIDAY, weekendOnsetMillis: 432e5 };
  const custom = at(0).withWeekData(data);
  t.deepEqual(custom.getWeekData(), data);
  t.deepEqual([custom.isWeekend('2024-09-06T11:59'), custom.isWeekend('2024-09-06T12:00')], [false, true]);
});

test('comparison looks at the instant, and equality at the settings too', (t) => {
  const [early, late] = [at(0), at(1)];
  t.deepEqual([early.before(late), early.after(late), early.compareTo(late)], [true, false, -1]);
  t.deepEqual([early.isEquivalentTo(late), early.equals(late), early.equals(at(0))], [true, false, true]);
  for (const other of [early.withTimeZone('Asia/Tokyo'), early.withLenient(false), early.withFirstDayOfWeek(3), null]) {
    t.false(early.equals(other));
  }
  t.is(String(early), '1970-01-01T00:00:00.000Z[UTC][u-ca=gregory]');
});

test('bad input is refused by name', (t) => {
  const calendar = at(0);
  for (const [call, message] of [
    [() => calendar.get('constructor'), /calendar field: "constructor"/],
    [() => calendar.get(5), /calendar field: 5/],
    [() => calendar.add(Calendar.YEAR, 1.5), /amount: 1.5/],
    [() => calendar.add(Calendar.ZONE_OFFSET, 1), /zone-offset/],
    [() => calendar.fieldDifference(1, Calendar.DST_OFFSET), /dst-offset/],
    [() => calendar.roll(Calendar.YEAR, '1'), /amount: "1"/],
    [() => calendar.with(Calendar.YEAR), /year: undefined/],
    [() => calendar.with(2024, NaN, 1), /month: NaN/],
    [() => calendar.withTime(new Date(NaN)), /date: NaN/],
    [() => calendar.withFirstDayOfWeek(0), /firstDayOfWeek: 0/],
    [() => calendar.withWeekData(null), /week data: null/],
    [() => calendar.withRepeatedWallTimeOption(Calendar.WALLTIME_NEXT_VALID), /walltime-next-valid/],
    [() => Calendar.getWeekDataForRegion('Germany'), /region: "Germany"/],
    [() => Calendar.getInstance('Europe/Berlim'), /Berlim/],
  ]) {
    t.throws(call, refused(message));
  }
});
