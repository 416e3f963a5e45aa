// One test for each rule by which an interval is shown. The expected texts are ICU 78's, with plain spaces.
import test from 'ava';
import { DateIntervalFormat } from 'icu4ts';

const START = '2007-01-10T10:10:10';
// The ends, by the largest field in which each differs from the start.
const MILLISECOND = '2007-01-10T10:10:10.500';
const SECOND = '2007-01-10T10:10:40';
const MINUTE = '2007-01-10T10:40';
const HOUR = '2007-01-10T11:40';
const HALF_DAY = '2007-01-10T15:40';
const DAY = '2007-01-20T15:40';
const MONTH = '2007-03-20T15:40';
const YEAR = '2008-03-20T15:40';
const EARLIER = '2007-01-05T08:00';

/** Each row has a locale, a skeleton, an end and the text. */
function rule(title, ...rows) {
  test(title, (t) => {
    for (const [locale, skeleton, end, expected] of rows) {
      const format = DateIntervalFormat.getInstance(skeleton, locale).withTimeZone('UTC').withPlainSpaces();
      t.is(format.format(START, end), expected, `${locale} ${skeleton} ${end}`);
    }
  });
}

rule(
  'the largest field that differs chooses the pattern',
  ['en', 'yMMMd', DAY, 'Jan 10 – 20, 2007'],
  ['en', 'yMMMd', MONTH, 'Jan 10 – Mar 20, 2007'],
  ['en', 'yMMMd', YEAR, 'Jan 10, 2007 – Mar 20, 2008'],
  ['en', 'jm', MINUTE, '10:10 – 10:40 AM'],
  ['en', 'jm', HOUR, '10:10 – 11:40 AM'],
  ['en', 'jm', HALF_DAY, '10:10 AM – 3:40 PM'],
);

rule(
  'the second date begins at the first field that the pattern repeats',
  ['de', 'yMMMd', DAY, '10.–20. Jan. 2007'],
  ['de', 'yMMMd', MONTH, '10. Jan. – 20. März 2007'],
  ['ja', 'yMMMd', DAY, '2007年1月10日～20日'],
  ['ja', 'yMMMd', MONTH, '2007年1月10日～3月20日'],
);

rule(
  'ends that differ only in smaller fields are one date',
  ['en', 'yMMMd', HALF_DAY, 'Jan 10, 2007'],
  ['en', 'yMMM', DAY, 'Jan 2007'],
  ['en', 'y', MONTH, '2007'],
  ['en', 'jm', SECOND, '10:10 AM'],
  ['en', 'j', MINUTE, '10 AM'],
  ['en', 'jms', MILLISECOND, '10:10:10 AM'],
);

rule('the ends stay in the order given', ['en', 'yMMMd', EARLIER, 'Jan 10 – 5, 2007']);

rule("the order of a skeleton's letters does not matter", ['en', 'dMMMy', DAY, 'Jan 10 – 20, 2007']);

rule(
  'the pattern of the nearest skeleton takes greater widths',
  ['en', 'yMMMMd', DAY, 'January 10 – 20, 2007'],
  ['en', 'yMMMEEEEd', DAY, 'Wednesday, Jan 10 – Saturday, Jan 20, 2007'],
  ['en', 'yyMd', DAY, '1/10/07 – 1/20/07'],
);

rule("a stand-alone month takes the width of the skeleton's month", ['ru', 'yMMMM', MONTH, 'январь – март 2007 г.']);

rule('a number stays where the locale has one in place of a name', ['ja', 'yMMMMd', DAY, '2007年1月10日～20日']);

rule(
  "numeric months, days, hours and zone names have the locale's length",
  ['en', 'yMMdd', DAY, '1/10/2007 – 1/20/2007'],
  ['en', 'hhmm', HOUR, '10:10 – 11:40 AM'],
  ['en', 'jmzzzz', HOUR, '10:10 – 11:40 AM UTC'],
);

rule(
  'a date gains the larger fields that differ',
  ['en', 'MMMd', YEAR, 'Jan 10, 2007 – Mar 20, 2008'],
  ['en', 'Md', YEAR, '1/10/2007 – 3/20/2008'],
  ['en', 'MMMM', YEAR, 'January 2007 – March 2008'],
  ['en', 'd', MONTH, '1/10 – 3/20'],
  ['en', 'd', YEAR, '1/10/2007 – 3/20/2008'],
);

rule(
  'a weekday, a weekday with a day, and a minute alone gain nothing',
  ['en', 'E', DAY, 'Wed – Sat'],
  ['en', 'E', MONTH, 'Wed – Tue'],
  ['en', 'Ed', MONTH, '10 Wed – 20 Tue'],
  ['en', 'm', HOUR, '10 – 40'],
);

rule(
  'a 24-hour clock treats a change from AM to PM as one of the hour',
  ['en', 'Hm', HOUR, '10:10 – 11:40'],
  ['en', 'Hm', HALF_DAY, '10:10 – 15:40'],
);

rule(
  'a time alone gains a numeric date across days',
  ['en', 'jm', DAY, '1/10/2007, 10:10 AM – 1/20/2007, 3:40 PM'],
  ['de', 'Hms', YEAR, '10.1.2007, 10:10:10 – 20.3.2008, 15:40:00'],
);

rule(
  'a date stands once before the times of one day',
  ['en', 'yMMMdjm', HOUR, 'Jan 10, 2007, 10:10 – 11:40 AM'],
  ['en', 'yMMMdjm', HALF_DAY, 'Jan 10, 2007, 10:10 AM – 3:40 PM'],
  ['de', 'MMMdjm', HOUR, '10. Jan., 10:10–11:40 Uhr'],
);

rule(
  'a date with a time is written whole across days, with the fields that differ',
  ['en', 'yMMMdjm', DAY, 'Jan 10, 2007, 10:10 AM – Jan 20, 2007, 3:40 PM'],
  ['de', 'MMMdjm', YEAR, '10. Jan. 2007, 10:10 – 20. März 2008, 15:40'],
  ['en', 'yMMMjm', DAY, 'Jan 10, 2007, 10:10 AM – Jan 20, 2007, 3:40 PM'],
  ['en', 'Ejm', DAY, '10 Wed, 10:10 AM – 20 Sat, 3:40 PM'],
);

rule(
  'without an interval pattern, the fallback joins both ends',
  ['en', 'yQQQ', YEAR, 'Q1 2007 – Q1 2008'],
  ['en', 'jms', SECOND, '10:10:10 AM – 10:10:40 AM'],
  ['en', 'jmsSSS', MILLISECOND, '10:10:10.000 AM – 10:10:10.500 AM'],
  ['ja', 'Hms', SECOND, '10:10:10～10:10:40'],
);

rule('without an interval pattern for the time, the date still stands once', [
  'en',
  'yMdjms',
  SECOND,
  '1/10/2007, 10:10:10 AM – 10:10:40 AM',
]);

rule(
  'the patterns for v serve for z, and name the zone once',
  ['en', 'jmv', HOUR, '10:10 – 11:40 AM GMT+0'],
  ['en', 'jmz', HOUR, '10:10 – 11:40 AM UTC'],
);

rule(
  'the patterns for h and H serve for K and k',
  ['ja-u-hc-h11', 'jm', HALF_DAY, '午前10時10分～午後3時40分'],
  ['en-u-hc-h24', 'jm', HOUR, '10:10 – 11:40'],
);

rule(
  'j and C take the day period of the locale',
  ['de', 'jm', HOUR, '10:10–11:40 Uhr'],
  ['zh-Hant-TW', 'Cm', HOUR, '上午10:10–11:40'],
  ['en', 'Bhm', HOUR, '10:10 – 11:40 in the morning'],
);

rule('J has no day period', ['en', 'Jm', HOUR, '10:10 – 11:40'], ['en', 'Jm', HALF_DAY, '10:10 – 3:40']);

rule(
  'the day period has the width that was asked for',
  ['en', 'hmaaaaa', HOUR, '10:10 – 11:40 a'],
  ['en', 'hmaaaaa', HALF_DAY, '10:10 a – 3:40 p'],
  ['en', 'jjjjjm', HALF_DAY, '10:10 a – 3:40 p'],
  ['en', 'hmbbbbb', HALF_DAY, '10:10 a – 3:40 p'],
  ['en', 'MMMdhmaaaaa', HALF_DAY, 'Jan 10, 10:10 a – 3:40 p'],
  ['es', 'hmaaaaa', HALF_DAY, '10:10 a. m. – 3:40 p. m.'],
);

rule(
  'a calendar has its own patterns',
  ['en-u-ca-japanese', 'yMMMd', DAY, 'Jan 10 – 20, 19 Heisei'],
  ['en-u-ca-hebrew', 'yMMMd', MONTH, '20 Tevet – 1 Nisan 5767'],
);
