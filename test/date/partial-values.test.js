import test from 'ava';
import {
  Calendar,
  DateFormat,
  DateInterval,
  DateIntervalFormat,
  IllegalArgumentError,
  MessageFormat,
  SimpleDateFormat,
  TimeZone,
} from 'icu4ts';
import { Intl as TemporalIntl, Temporal } from 'temporal-polyfill/full';

const { PlainDate, PlainMonthDay, PlainTime, PlainYearMonth } = Temporal;
const refused = { instanceOf: IllegalArgumentError };
const plain = (text) => text.replace(/[\u202f\u2009]/g, ' ');

const JULY_2024 = [PlainYearMonth.from('2024-07'), '2024-07', { year: 2024, month: 7 }];
const JULY_14 = [PlainMonthDay.from('07-14'), { monthCode: 'M07', day: 14 }];
const EVENING = [PlainTime.from('22:05'), '22:05', 'T22:05:00.000', { hour: 22, minute: 5 }];

const date = (style, locale = 'en') => DateFormat.getDateInstance(style, locale);
const time = (style, locale = 'en') => DateFormat.getTimeInstance(style, locale);
const skeleton = (fields, locale = 'en') => DateFormat.getInstanceForSkeleton(fields, locale);

const shows = test.macro((t, values, rows) => {
  for (const value of values) {
    for (const [format, expected] of rows) {
      for (const zone of ['UTC', 'Asia/Singapore', 'Pacific/Pago_Pago']) {
        const zoned = format.withTimeZone(zone);
        t.is(plain(zoned.format(value)), expected);
        t.is(plain(zoned.formatToValue(value).text), expected);
      }
    }
  }
});

test('a year-month shows no day', shows, JULY_2024, [
  [date('long'), 'July 2024'],
  [date('full'), 'July 2024'],
  [date('medium'), 'Jul 2024'],
  [date('short'), '7/24'],
  [date('long', 'ru'), 'июль 2024 г.'],
  [date('long', 'ja'), '2024年7月'],
  [date('medium', 'zh'), '2024年7月'],
  [date('relative-long').withClock(() => '2024-07-01'), 'July 2024'],
  [DateFormat.getDateTimeInstance('long', 'full', 'en'), 'July 2024'],
  [skeleton('yMMMEdjm'), 'Jul 2024'],
  [DateFormat.fromOptions({}, 'en'), '7/2024'],
  [new SimpleDateFormat('QQQ, MM/y G', 'en'), 'Q3, 07/2024 AD'],
]);

test('a month-day shows no year and no weekday', shows, JULY_14, [
  [date('full'), 'July 14'],
  [date('short'), '7/14'],
  [date('long', 'de'), '14. Juli'],
  [date('full', 'ja'), '7月14日'],
  [date('relative-full').withClock(() => '1972-07-14'), 'July 14'],
  [skeleton('GyMMMEd'), 'Jul 14'],
  [DateFormat.fromOptions({}, 'en'), '7/14'],
  [new SimpleDateFormat('dd.MM.', 'en'), '14.07.'],
]);

test('a time shows no date and no zone', shows, EVENING, [
  [DateFormat.fromOptions({}, 'en'), '10:05:00 PM'],
  [DateFormat.fromOptions({ hour12: false, timeZoneName: 'long' }, 'en'), '22:05:00'],
  [DateFormat.fromOptions({ timeStyle: 'full', hourCycle: 'h23' }, 'en'), '22:05:00'],
  [time('long'), '10:05:00 PM'],
  [time('full', 'de'), '22:05:00'],
  [DateFormat.getDateTimeInstance('relative-long', 'short', 'en').withClock(() => 0), '10:05 PM'],
  [skeleton('yMdjmz'), '10:05 PM'],
  [new SimpleDateFormat("HH'h'mm", 'en'), '22h05'],
]);

test('a year alone shows no month', shows, ['2024'], [[date('long'), '2024']]);

test("options narrow as they do in Temporal's Intl", (t) => {
  const day = PlainDate.from('2024-07-14').withCalendar('gregory');
  const outcome = (call) => {
    try {
      return plain(call());
    } catch (error) {
      return error instanceof IllegalArgumentError || error instanceof TypeError ? 'refused' : error;
    }
  };
  for (const locale of ['en', 'en-GB', 'de', 'fr']) {
    for (const options of [
      {},
      { year: 'numeric', month: 'long', day: 'numeric' },
      { month: 'short', day: 'numeric', weekday: 'long', hour: 'numeric', minute: 'numeric' },
      { hour: 'numeric', minute: '2-digit', timeZoneName: 'short' },
      { weekday: 'long' },
      { year: 'numeric' },
      { timeStyle: 'short' },
    ]) {
      for (const value of [day.toPlainYearMonth(), day.toPlainMonthDay(), EVENING[0]]) {
        t.is(
          outcome(() => DateFormat.fromOptions(options, locale).format(value)),
          outcome(() => new TemporalIntl.DateTimeFormat(locale, options).format(value)),
          `${locale} ${JSON.stringify(options)} ${value}`,
        );
      }
    }
  }
});

test('no style in any locale shows a field that the value lacks', (t) => {
  const kinds = [
    ['2021-01', /^(era|year|month|literal)$/],
    [JULY_14[0], /^(month|day|literal)$/],
    ['22:05', /^(hour|minute|second|dayPeriod|literal)$/],
  ];
  const faults = [];
  for (const locale of DateFormat.getAvailableLocales().filter((each) => !each.getCountry())) {
    for (const style of ['full', 'medium', 'short']) {
      const format = DateFormat.getDateTimeInstance(style, style, `${locale.toLanguageTag()}-u-ca-gregory-nu-latn`);
      for (const [value, allowed] of kinds) {
        // The first days of 2021 are in the last week of 2020, which a pattern with Y would show.
        const isUntrue = ({ type, value }) => !allowed.test(type) || (type === 'year' && !value.endsWith('21'));
        if (format.formatToParts(value).some(isUntrue)) faults.push(`${locale} ${style} ${format.format(value)}`);
      }
    }
  }
  t.deepEqual(faults, []);
});

test('a pattern is refused if the value lacks one of its fields', (t) => {
  for (const [values, letters] of [
    [JULY_2024, 'dEwWDFgYHaz'],
    [JULY_14, 'GyuErDwHV'],
    [EVENING, 'yMdEzvVOXxZ'],
  ]) {
    for (const value of values) {
      for (const letter of letters) t.throws(() => new SimpleDateFormat(letter, 'en').format(value), refused, letter);
    }
  }
  t.throws(() => new SimpleDateFormat('y-MM-dd', 'en').format('2024-07'), { message: /year-month.*"d".*y-MM-dd/ });
});

test('a style or skeleton is refused if the value has none of its fields', (t) => {
  t.throws(() => date('long').format('22:05'), refused);
  t.throws(() => time('short').format('2024-07'), refused);
  t.throws(() => skeleton('Gd').format('2024-07'), refused);
  t.throws(() => skeleton('y').format(JULY_14[0]), refused);
});

test('a whole date still has a midnight', (t) => {
  for (const value of ['2024-07-14', PlainDate.from('2024-07-14')]) {
    t.is(new SimpleDateFormat('d HH:mm z', 'en').withTimeZone('America/New_York').format(value), '14 00:00 EDT');
  }
});

test("a year-month or month-day must be in the format's calendar", (t) => {
  const purim = PlainDate.from('2024-03-24').withCalendar('hebrew');
  const hebrew = date('long', 'en-u-ca-hebrew');
  t.is(hebrew.format(purim.toPlainYearMonth()), 'Adar II 5784');
  t.is(hebrew.format(PlainMonthDay.from({ monthCode: 'M05L', day: 14, calendar: 'hebrew' })), '14 Adar I');
  t.is(date('long').format(purim), 'March 24, 2024');
  t.is(date('long', 'en-u-ca-iso8601').formatToParts('2024-07').length, 3);
  t.is(plain(time('short', 'th').format('22:05')), '22:05');
  for (const value of [purim.toPlainYearMonth(), purim.toPlainMonthDay()]) {
    t.throws(() => date('long').format(value), refused);
  }
  for (const value of [...JULY_2024, ...JULY_14, '2024']) {
    for (const format of [hebrew, date('long', 'fa'), date('long', 'th')])
      t.throws(() => format.format(value), refused);
  }
  const julian = date('long').withCalendar(Calendar.getInstance('UTC', 'en').withGregorianChange('1582-10-15'));
  t.throws(() => julian.format('1500-03'), refused);
  t.is(julian.format('1600-03'), 'March 1600');
});

test('intervals show the fields that their ends have', (t) => {
  const range = (format, from, to) => {
    const text = format.format(from, to);
    t.is(format.format(new DateInterval(from, to)), text);
    t.is(format.formatToValue(from, to).text, text);
    return plain(text);
  };
  const byOptions = (options) => DateIntervalFormat.fromOptions(options, 'en').withTimeZone('Asia/Singapore');
  const long = byOptions({ dateStyle: 'long' });
  t.is(range(byOptions({}), PlainTime.from('09:00'), PlainTime.from('22:05')), '9:00:00 AM – 10:05:00 PM');
  t.is(range(byOptions({ timeStyle: 'long' }), '09:00', '22:05'), '9:00:00 AM – 10:05:00 PM');
  t.is(range(byOptions({ timeStyle: 'short' }), '22:00', '02:00'), '10:00 PM – 2:00 AM');
  t.is(range(byOptions({ timeStyle: 'short' }), '18:00', '24:00'), '6:00 PM – 12:00 AM');
  t.is(range(long, JULY_2024[0], '2024-09'), 'July – September 2024');
  t.is(range(long, '2024-07', '2025-07'), 'July 2024 – July 2025');
  t.is(range(long, '2024-07', '2024-07'), 'July 2024');
  t.is(range(long, JULY_14[0], PlainMonthDay.from('07-20')), 'July 14 – 20');
  t.is(range(long, PlainMonthDay.from('12-24'), PlainMonthDay.from('01-06')), 'December 24 – January 6');

  const [sukkot, pesach] = ['M01', 'M07'].map((monthCode) =>
    PlainMonthDay.from({ monthCode, day: 15, calendar: 'hebrew' }),
  );
  t.is(range(DateIntervalFormat.getInstance('yMMMMd', 'en-u-ca-hebrew'), sukkot, pesach), '15 Tishri – 15 Nisan');

  t.throws(() => long.format('2024-07', '2024-09-10'), refused);
  t.throws(() => long.format(0, JULY_14[0]), refused);
  t.throws(() => long.format('09:00', '22:05'), refused);
});

test("a message's date arguments narrow too", (t) => {
  const format = (pattern, d) => plain(new MessageFormat(pattern, 'en').withTimeZone('Asia/Singapore').format({ d }));
  t.is(format('{d, date, long}', JULY_2024[0]), 'July 2024');
  t.is(format('{d, date, full}', JULY_14[0]), 'July 14');
  t.is(format('{d, time, long}', EVENING[0]), '10:05:00 PM');
  t.is(format('{d, date, ::yMMMd}', '2024-07'), 'Jul 2024');
  t.throws(() => format('{d, date,y-MM-dd}', JULY_2024[0]), refused);
  t.throws(() => format('{d, date}', EVENING[0]), refused);
});

test('a time or a month-day is no point in time, and a month stands for its start', (t) => {
  const calendar = Calendar.getInstance('UTC', 'en');
  const zone = TimeZone.getTimeZone('Asia/Singapore');
  for (const value of [...JULY_14, ...EVENING]) {
    for (const call of [
      () => calendar.withTime(value),
      () => calendar.compareTo(value),
      () => calendar.isWeekend(value),
      () => calendar.fieldDifference(value, Calendar.YEAR),
      () => calendar.withGregorianChange(value),
      () => zone.getOffset(value),
      () => zone.inDaylightTime(value),
      () => zone.getNextTransition(value),
      () => new DateInterval(value, value).getFromDate(),
      () => date('short').with2DigitYearStart(value),
      () =>
        date('relative-long')
          .withClock(() => value)
          .format(0),
    ]) {
      t.throws(call, refused);
    }
  }
  for (const value of JULY_2024) t.is(calendar.withTime(value).getTimeInMillis(), Date.UTC(2024, 6));
});

test('intervals are equal if their ends mean the same', (t) => {
  const interval = (from) => new DateInterval(from, from);
  t.true(interval('2024-07-01').equals(interval('2024-07-01T00:00')));
  t.true(interval('2024-07').equals(interval(JULY_2024[0])));
  t.false(interval('2024-07').equals(interval('2024-07-01')));
});
