import test from 'ava';
import {
  Calendar,
  DateFormat,
  DateInterval,
  DateIntervalFormat,
  DateIntervalInfo,
  DisplayContext,
  IllegalArgumentError,
  PatternSyntaxError,
} from 'icu4ts';

const JANUARY = new DateInterval('2007-01-10', '2007-01-20');
const plain = (...args) => DateIntervalFormat.getInstance(...args).withPlainSpaces();
const bySource = (parts, wanted) =>
  parts
    .filter(({ source }) => source === wanted)
    .map(({ value }) => value)
    .join('');

test('wall times stay on their days in any zone', (t) => {
  for (const zone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    t.is(
      DateIntervalFormat.getInstance('yMMMd', 'en').withTimeZone(zone).format(JANUARY),
      'Jan 10\u2009–\u200920, 2007',
    );
  }
});

test('an interval holds copies of its dates', (t) => {
  const start = new Date(1000);
  const interval = new DateInterval(start, 2000);
  start.setTime(0);
  t.deepEqual([interval.getFromDate(), interval.getToDate()], [1000, 2000]);
  t.true(interval.equals(new DateInterval(1000, new Date(2000))));
  t.false(interval.equals(JANUARY));
});

test('each part tells which end it shows', (t) => {
  const { text, parts } = plain('yMMMd', 'en').formatToValue('2007-01-10', '2007-03-20');
  t.is(text, 'Jan 10 – Mar 20, 2007');
  t.deepEqual(
    ['startRange', 'endRange', 'shared'].map((source) => bySource(parts, source)),
    ['Jan 10', 'Mar 20', ' – , 2007'],
  );
  t.true(
    plain('yMMM', 'en')
      .formatToParts(JANUARY)
      .every(({ source }) => source === 'shared'),
  );
});

test('custom patterns and their order are followed', (t) => {
  const english = new DateIntervalInfo('en');
  const latestFirst = plain(
    'yMMMd',
    'en',
    english.withIntervalPattern('yMMMd', Calendar.DATE, "latestFirst:d 'since' d MMM y"),
  );
  t.is(latestFirst.format(JANUARY), '20 since 10 Jan 2007');
  t.is(bySource(latestFirst.formatToParts(JANUARY), 'endRange'), '20');
  t.true(latestFirst.getDateIntervalInfo().getIntervalPattern('yMMMd', Calendar.DATE).firstDateInPtnIsLaterDate());

  const hours = english.withIntervalPattern('hm', Calendar.HOUR_OF_DAY, "h:mma 'to' h:mma");
  t.is(
    plain('jm', 'en').withDateIntervalInfo(hours).format('2007-01-10T09:00', '2007-01-10T13:00'),
    '9:00AM to 1:00PM',
  );
  t.is(english.getIntervalPattern('yMMMd', Calendar.DATE).getSecondPart(), 'd, y');
  t.is(english.getIntervalPattern('constructor', Calendar.DATE), null);
});

test('the fallback pattern is text, and may put the later date first', (t) => {
  const info = new DateIntervalInfo('en').withFallbackIntervalPattern("{1} (it's from {0})");
  const format = plain('yQQQ', 'en', info);
  t.true(info.getDefaultOrder());
  t.is(plain('yMMMd', 'en', info).format(JANUARY), 'Jan 10 – 20, 2007');
  t.is(format.format('2007-01-10', '2007-09-10'), "Q3 2007 (it's from Q1 2007)");
  t.is(bySource(format.formatToParts('2007-01-10', '2007-09-10'), 'startRange'), 'Q1 2007');
});

test('only the first word is capitalized', (t) => {
  const format = plain('yMMMM', 'fr').withContext(DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE);
  t.is(format.format('2007-01-10', '2008-03-10'), 'Janvier 2007 – mars 2008');
});

test('a leap month differs from the month before it', (t) => {
  const format = plain('MMMd', 'en').withCalendar('chinese');
  t.is(format.format('2020-05-22', '2020-05-23'), 'Mo4 30 – Mo4bis 1');
});

test('an offset in the skeleton is shown', (t) => {
  t.is(plain('HmO', 'en').withTimeZone('Asia/Tokyo').format(0, 36e5), '09:00 GMT+9 – 10:00 GMT+9');
});

test('it gives its date format, and equals one with the same settings', (t) => {
  const format = DateIntervalFormat.getInstance('yMMMd', 'de').withTimeZone('UTC');
  t.true(format.getDateFormat().equals(DateFormat.getInstanceForSkeleton('yMMMd', 'de').withTimeZone('UTC')));
  t.true(format.equals(format.withDateIntervalInfo(new DateIntervalInfo('de'))));
  t.false(format.equals(format.withDateIntervalInfo(new DateIntervalInfo('en'))));
});

test('bad input is refused', (t) => {
  const [format, info] = [plain('yMMMd', 'en'), new DateIntervalInfo('en')];
  const calls = [
    () => new DateInterval(NaN, 0),
    () => format.format(0),
    () => format.format(0, NaN),
    () => format.format(null),
    () => format.format(Calendar.getInstance('Asia/Tokyo', 'en'), Calendar.getInstance('Europe/Paris', 'en')),
    () => plain('', 'en'),
    () => plain('y', 'en', {}),
    () => info.getIntervalPattern('y', Calendar.WEEK_OF_YEAR),
  ];
  for (const call of calls) t.throws(call, { instanceOf: IllegalArgumentError }, String(call));
  const malformed = [
    () => info.withFallbackIntervalPattern('{0}'),
    () => info.withIntervalPattern('d', Calendar.DATE, ''),
    () => info.withIntervalPattern('d', Calendar.DATE, 'd to d'),
    () => plain('yMt', 'en'),
  ];
  for (const call of malformed) t.throws(call, { instanceOf: PatternSyntaxError }, String(call));
});
