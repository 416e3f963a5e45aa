// Where ICU's interval would mislead. Each expected text is put together from what ICU gives for the single dates, or is
// ICU's own for the skeleton that has the missing fields.
import test from 'ava';
import { DateIntervalFormat } from 'icu4ts';

const NEW_YORK = 'America/New_York';
const SPRING = ['2024-03-10T06:00Z', '2024-03-10T08:00Z'];
const REPEATED_HOUR = ['2024-11-03T05:30Z', '2024-11-03T06:30Z'];

function show(skeleton, from, to, zone = 'UTC', locale = 'en') {
  return DateIntervalFormat.getInstance(skeleton, locale).withTimeZone(zone).withPlainSpaces().format(from, to);
}

test('a time with seconds gains the larger fields that differ', (t) => {
  t.is(
    show('MMMdjms', '2023-01-10T10:00', '2024-01-10T10:00'),
    'Jan 10, 2023, 10:00:00 AM – Jan 10, 2024, 10:00:00 AM',
  );
  t.is(show('Ejms', '2024-01-10T10:00', '2024-01-17T10:00'), '10 Wed, 10:00:00 AM – 17 Wed, 10:00:00 AM');
  t.is(show('ms', '2024-01-10T10:05', '2024-01-10T11:05'), '10:05:00 AM – 11:05:00 AM');
});

test("each end has its own month and era, where the locale's pattern shows only one", (t) => {
  for (const [locale, skeleton, type, from, to] of [
    ['sw', 'yMMMd', 'month', '2024-07-04', '2024-09-09'],
    ['wae', 'MMMd', 'month', '2024-07-04', '2024-09-09'],
    ['th', 'MEd', 'month', '2024-07-04', '2024-09-09'],
    ['ko-u-ca-japanese', 'yMMMd', 'era', '2019-04-01', '2019-06-01'],
    ['it', 'GyMEd', 'era', '-000005-01-01', '2019-06-01'],
  ]) {
    const format = DateIntervalFormat.getInstance(skeleton, locale);
    const shown = (parts) => parts.filter((part) => part.type === type).map(({ value }) => value);
    const alone = [from, to].flatMap((date) => shown(format.getDateFormat().formatToParts(date)));
    t.deepEqual(shown(format.formatToParts(from, to)), alone, locale);
  }
});

test("each end has its own AM or PM, where the locale's pattern shows only one", (t) => {
  // ICU's text in the Gregorian calendar.
  for (const calendar of ['gregory', 'buddhist', 'hebrew', 'islamic', 'japanese']) {
    const locale = `ta-u-ca-${calendar}`;
    t.is(show('hmv', '2024-01-10T09:00', '2024-01-10T15:05', 'Asia/Kolkata', locale), '9:00 AM – 3:05 PM IST', locale);
  }
});

test('a date without an interval pattern gains the larger fields that differ', (t) => {
  t.is(show('QQQ', '2023-01-10', '2024-05-10'), 'Q1 2023 – Q2 2024');
  t.is(show('LLLL', '2023-01-10', '2024-03-10'), 'January 2023 – March 2024');
  t.is(show('yd', '2024-01-10', '2024-02-10'), '1/10/2024 – 2/10/2024');
  t.is(show('w', '2023-01-10', '2024-01-10'), 'week 2 of 2023 – week 2 of 2024');
  t.is(show('MMMd', '2019-04-30', '2019-05-01', 'UTC', 'en-u-ca-japanese'), 'Apr 30, 31 Heisei – May 1, 1 Reiwa');
});

test('each end has its zone where the name changes', (t) => {
  t.is(show('jmz', ...SPRING, NEW_YORK), '1:00 AM EST – 4:00 AM EDT');
  t.is(show('yMMMdjmz', ...SPRING, NEW_YORK), 'Mar 10, 2024, 1:00 AM EST – 4:00 AM EDT');
  t.is(show('jmzzzz', ...SPRING, NEW_YORK), '1:00 AM Eastern Standard Time – 4:00 AM Eastern Daylight Time');
  t.is(show('jmz', '2024-03-31T00:00Z', '2024-03-31T02:00Z', 'Europe/Berlin', 'de'), '01:00 MEZ – 04:00 MESZ');
  t.is(show('jmv', ...SPRING, NEW_YORK), '1:00 – 4:00 AM ET');
});

test('the two runs of a repeated hour are told apart by their zones', (t) => {
  t.is(show('jmz', ...REPEATED_HOUR, NEW_YORK), '1:30 AM EDT – 1:30 AM EST');
  t.is(show('HmO', ...REPEATED_HOUR, NEW_YORK), '01:30 GMT-4 – 01:30 GMT-5');
  t.is(show('jmv', ...REPEATED_HOUR, NEW_YORK), '1:30 AM EDT – 1:30 AM EST');
  t.is(show('jmv', '2024-11-03T05:50Z', '2024-11-03T06:10Z', NEW_YORK), '1:50 AM EDT – 1:10 AM EST');
  // Both were Moscow Standard Time.
  t.is(show('Hmzzzz', '2014-10-25T21:30Z', '2014-10-25T22:30Z', 'Europe/Moscow'), '01:30 GMT+04:00 – 01:30 GMT+03:00');
  t.is(show('jm', ...REPEATED_HOUR, NEW_YORK), '1:30 AM');
});

test('each zone belongs to its own end', (t) => {
  const parts = DateIntervalFormat.getInstance('MMMdjmz', 'en')
    .withTimeZone(NEW_YORK)
    .formatToParts(...REPEATED_HOUR);
  const sourcesOf = (wanted) => parts.filter(({ type }) => type === wanted).map(({ source }) => source);
  t.deepEqual([sourcesOf('day'), sourcesOf('timeZoneName')], [['shared'], ['startRange', 'endRange']]);
});

test('ends in one quarter, week, day period or tenth of a second are one date', (t) => {
  t.is(show('yQQQ', '2024-01-10', '2024-02-10'), 'Q1 2024');
  t.is(show('Yw', '2024-12-30', '2025-01-02'), 'week 1 of 2025');
  t.is(show('MMMMW', '2024-01-08', '2024-01-10'), 'week 2 of January');
  t.is(show('yMdB', '2024-01-10T13:00', '2024-01-10T15:00'), '1/10/2024, in the afternoon');
  t.is(show('HmsS', '2024-01-10T10:00:00.510', '2024-01-10T10:00:00.590'), '10:00:00.5');
});

test('ends in different weeks, days or day periods are both shown', (t) => {
  t.is(show('Yw', '2024-01-10', '2024-01-20'), 'week 2 of 2024 – week 3 of 2024');
  t.is(show('Y', '2024-12-28', '2024-12-30'), '2024 – 2025');
  t.is(show('D', '2024-01-10', '2024-01-20'), '10 – 20');
  t.is(show('yMdB', '2024-01-10T09:00', '2024-01-10T15:00'), '1/10/2024, in the morning – in the afternoon');
});

test('ends that would read the same get a longer form, or the field that differs', (t) => {
  t.is(show('yMMMMM', '2024-01-01', '2024-06-01'), 'Jan – Jun 2024');
  t.is(show('yyMd', '1924-01-01', '2024-01-01'), '1/1/1924 – 1/1/2024');
  t.is(show('Jm', '2024-01-01T01:00', '2024-01-01T13:00'), '1:00 AM – 1:00 PM');
  t.is(show('Ed', '2023-02-10', '2023-03-10'), 'Fri, 2/10 – Fri, 3/10');
  t.is(show('yMMME', '2023-02-10', '2023-02-17'), 'Fri, Feb 10 – Fri, Feb 17, 2023');
  t.is(show('y', '1964-06-10', '2024-06-17', 'UTC', 'en-u-ca-chinese'), '1964(jia-chen) – 2024(jia-chen)');
  t.is(show('y', '1964-06-10', '2024-06-17', 'UTC', 'fr-u-ca-chinese'), 'jia-chen (1964) – jia-chen (2024)');
});

test('a weekday or a minute alone may repeat, as in ICU', (t) => {
  t.is(show('E', '2024-01-10', '2024-01-17'), 'Wed – Wed');
  t.is(show('m', '2024-01-10T10:05', '2024-01-10T11:05'), '5 – 5');
});

test('options keep the word of a month such as 1月', (t) => {
  const range = (options, locale) => DateIntervalFormat.fromOptions(options, locale).format('2024-01-10', '2024-01-20');
  t.is(range({ dateStyle: 'long' }, 'ja'), '2024年1月10日～20日');
  t.is(range({ dateStyle: 'full' }, 'ja'), '2024年1月10日(水曜日)～20日(土曜日)');
  t.is(range({ month: 'long', day: 'numeric' }, 'ja'), '1月10日～20日');
  t.is(range({ dateStyle: 'long', calendar: 'japanese' }, 'ja'), '令和6年1月10日～20日');
  t.is(range({ dateStyle: 'long' }, 'zh-Hant'), '2024年1月10日至20日');
  t.is(range({ dateStyle: 'full' }, 'zh'), '2024年1月10日星期三\u2009–\u20091月20日星期六');
  const padded = { year: 'numeric', month: '2-digit', day: '2-digit', weekday: 'long', hour: 'numeric' };
  t.regex(range(padded, 'yue'), /^2024年01月10日.*2024年01月20日/);
  t.is(range({ dateStyle: 'short' }, 'ja'), '2024/01/10～2024/01/20');
});
