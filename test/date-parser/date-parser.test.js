import test from 'ava';
import { DateParser, IllegalArgumentError, ParseError, TimeZone } from 'icu4ts';

/** A Wednesday. */
const REFERENCE = '2024-07-10T09:20';
const parser = (locale) => DateParser.getInstance(locale).withTimeZone('UTC').withReferenceDate(REFERENCE);
const iso = (date) => date.toISOString().replace(/(T00:00)?(:00)?\.000Z$|Z$/, '');

// prettier-ignore
const READ = [
  ['en', '2024-07-04', '7/4', 'jul 4th', '4 July 2024', ' 7-4-24 ', 'Thu, Jul 4', 'thursday 4 july', '04-Jul-2024', '2024-07-04', '20240704', '2024-W27-4', '2024-186', 'last Thursday', '6 days ago'],
  ['en', '2024-07-16T15:00', 'next Tuesday 3pm', 'next tue. at 3 p.m.', '3pm next Tuesday', 'at 15:00, Jul 16', '7/16 15.00', '2024-07-16 3pm', '2024-07-16T17:00+02:00', 'July 16, 2024 11am EDT'],
  ['en', '2024-07-10T12:00', 'noon', '12 noon', 'today at noon', '12pm', '12:00', '14:00 +0200', '8:00 GMT-4'],
  ['en', '2024-07-11', 'tomorrow', 'TOMORROW midnight', 'Thursday', 'in 1 day', 'in 1d'],
  ['en', '2024-07-10T12:20', 'in 3 hours', 'in 180 min.'],
  ['en', '2024-07-10T09:20', 'now', 'this hour'],
  ['en', '2024-07-10T07:50', '1.5 hours ago'],
  ['en', '2024-07-10T21:00', '9 in the evening', '9:00 at night'],
  ['en', '2000-07-04', '7/4/00'],
  ['az', '2007-04-23T14:28', '23 aprel 2007/14:28'],
  ['en', '2024-06-26', '2 weeks ago'],
  ['en', '2024-08-10', 'next month', 'August', 'Aug 2024', '8/2024', '2024-08'],
  ['en', '2024-07-24', 'Jul 24', '7/24'],
  ['en', '2027-04-06', 'in 1,000 days'],
  ['en', '2024-07-14', 'next Sunday'],
  ['en-GB', '2024-07-21', 'next Sunday'],
  ['en-GB', '2024-04-07', '7/4', '07.04.2024'],
  ['fr', '2024-07-11T14:30', 'demain à 14h30', 'demain 14 h 30', '14:30 demain', '11/7 14h30'],
  ['fr', '2024-05-01', '1er mai', '1/5', 'mercredi 1er MAI 2024'],
  ['pl', '2024-07-03', 'w zeszłym tygodniu', 'w zeszlym tygodniu'],
  ['de', '2024-07-07', 'vor 3 Tagen', '7.7.', '7.7', '7. Juli'],
  ['de', '2024-07-12T15:00', 'übermorgen um 15 Uhr', 'ubermorgen 15:00 Uhr', '12.7. um 15'],
  ['ja', '2024-07-11T15:00', '明日 15時', '明日午後3時', '7月11日 15:00', '２０２４／７／１１ １５：００'],
  ['ja', '2024-07-10T12:35', '昼0:35', '午後12:35'],
  ['lt', '2024-09-04', '2024-09-04, tr'],
  ['ar', '2024-07-12', 'خلال يومين', 'بعد الغد'],
  ['th', '2024-07-04', '4/7/2567', '4/7/67', '2024-07-04'],
  ['fa', '2024-07-14', '۲۴ تير', '۱۴۰۳/۴/۲۴', '2024-07-14'],
  ['en-u-ca-hebrew', '2024-08-08', 'next month', '4 Av'],
];
for (const [locale, expected, ...texts] of READ) {
  test(`${locale} reads ${expected}`, (t) => {
    const read = (text) => {
      try {
        return iso(parser(locale).parse(text));
      } catch (error) {
        return error.message;
      }
    };
    t.deepEqual(
      texts.map((text) => [text, read(text)]),
      texts.map((text) => [text, expected]),
    );
  });
}

// prettier-ignore
const REFUSED = [
  ['en', /month must be from 1 to 12/, '13/4'],
  ['en', /Expected a date or a time/, 'soon', '', '15', 'pm', 'week'],
  ['en', /has 29 days/, 'Feb 30'],
  ['en', /is a Thursday/, 'Mon Jul 4'],
  ['en', /two readings: 2024-07-11T03:00\+00:00 and 2024-07-11T15:00/, 'tomorrow at 3'],
  ['en', /./, '7/14/202', '7/4/5', '3:5', '13.04', '10:00-11:00', '3pm-5', 'noon-2', 'in 3 hours 3pm', 'July 3pm', 'tomorrow yesterday', '7/4 or so', '2024-13-04', 'in 1,5 hours', 'in 1.5 months', 'in 999999999999 years', `in ${'9'.repeat(350)} hours`, '25:00', '13pm'],
  ['en-GB', /./, '4/13'],
  ['hi', /two readings: 2024-07-09T00:00\+00:00 and 2024-07-11/, 'कल'],
  ['da', /two readings/, '10.11'],
  ['th', /two readings/, '4/7/2024'],
];
for (const [locale, message, ...texts] of REFUSED) {
  for (const text of texts) {
    test(`${locale} refuses "${text.slice(0, 30)}"`, (t) => {
      t.throws(() => parser(locale).parse(text), { instanceOf: ParseError, message });
    });
  }
}

test('days are counted in the zone, and hours by the clock', (t) => {
  const york = DateParser.getInstance('en').withReferenceDate('2024-03-10T03:00Z').withTimeZone('America/New_York');
  t.is(iso(york.parse('today')), '2024-03-09T05:00');
  t.is(iso(york.parse('in 2 days')), '2024-03-11T04:00');
  t.is(iso(york.parse('in 24 hours')), '2024-03-11T03:00');
});

test('a time that the clocks repeat has two readings, unless its zone tells which', (t) => {
  const york = parser('en').withTimeZone('America/New_York');
  for (const text of ['Nov 3 1:30am', '2024-11-03T01:30', 'Nov 3 1:30am ET'])
    t.throws(() => york.parse(text), { instanceOf: ParseError, message: /01:30-04:00 and .*01:30-05:00/ });
  t.is(iso(york.parse('Nov 3 1:30am EDT')), '2024-11-03T05:30');
});

test('a two-digit year and the end of a month go by the reference date', (t) => {
  t.is(iso(parser('en').withReferenceDate('1900-01-01').parse('7/4/05')), '1905-07-04');
  t.is(iso(parser('en').withReferenceDate('2024-01-31').parse('next month')), '2024-02-29');
});

test('the reference date is the present by default', (t) => {
  const before = Date.now();
  const now = DateParser.getInstance('en').parse('now').getTime();
  t.true(now >= before && now <= Date.now());
});

test("a Calendar has the locale's system and the text's zone", (t) => {
  const zoneOf = (text) => parser('en').parseToCalendar(text).getTimeZone().getID();
  t.deepEqual(['3pm', '3pm PDT', '2024-07-04T10:00+05:30', '2024-07-04T10:00[Asia/Tokyo]'].map(zoneOf), [
    'UTC',
    'America/Los_Angeles',
    'GMT+05:30',
    'Asia/Tokyo',
  ]);
  t.is(parser('th').parseToCalendar('2024-07-04').get('year'), 2567);
});

test.serial('a parser keeps the default zone that it was made with', (t) => {
  t.teardown(() => TimeZone.setDefault(null));
  TimeZone.setDefault('Asia/Tokyo');
  const tokyo = DateParser.getInstance('en');
  TimeZone.setDefault('Europe/Paris');
  t.is(iso(tokyo.parse('7/4/24')), '2024-07-03T15:00');
  t.is(DateParser.getInstance('en').getTimeZone().getID(), 'Europe/Paris');
});

test('a parser is immutable, and refuses bad arguments', (t) => {
  t.true(Object.isFrozen(parser('en')) && parser('en').equals(parser('en')));
  t.false(parser('en').equals(parser('en').withReferenceDate(0)));
  for (const call of [
    () => parser('en').parse(5),
    () => parser('en').withReferenceDate('soon'),
    () => new DateParser(),
  ])
    t.throws(call, { instanceOf: IllegalArgumentError });
  t.throws(() => parser('en').parse('1'.repeat(1e6)), { instanceOf: ParseError });
});
