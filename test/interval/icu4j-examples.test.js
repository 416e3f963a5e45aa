// The calls that ICU4J's documentation shows for dates, pattern generators and intervals give its results here.
import test from 'ava';
import {
  Calendar,
  DateFormat,
  DateInterval,
  DateIntervalFormat,
  DateIntervalInfo,
  DateTimePatternGenerator,
  SimpleDateFormat,
} from 'icu4ts';

const START = '2007-01-10T10:00';
const plain = (format) => format.withTimeZone('UTC').withPlainSpaces();

test('an interval of two epoch times', (t) => {
  const format = plain(DateIntervalFormat.getInstance(DateFormat.YEAR_MONTH_DAY, 'en_GB'));
  t.is(format.format(new DateInterval(864e5, 2 * 864e5)), '2 – 3 January 1970');
});

test('an empty info has only a fallback', (t) => {
  const info = DateIntervalInfo.getEmptyInstance();
  t.is(info.getFallbackIntervalPattern(), '{0} – {1}');
  t.is(info.getIntervalPattern('yMMMd', Calendar.DATE), null);
  t.false(info.getDefaultOrder());
  t.true(info.equals(DateIntervalInfo.getEmptyInstance()));
  t.is(DateIntervalFormat.getInstance('yMMMd', 'en', info).format(START, '2007-01-12'), 'Jan 10, 2007 – Jan 12, 2007');
});

test('an empty info is filled with patterns', (t) => {
  const info = DateIntervalInfo.getEmptyInstance()
    .withIntervalPattern('yMMMd', Calendar.YEAR, "'y ~ y'")
    .withIntervalPattern('yMMMd', Calendar.MONTH, "yyyy 'diff' MMM d - MMM d")
    .withIntervalPattern('yMMMd', Calendar.DATE, 'yyyy MMM d ~ d')
    .withIntervalPattern('yMMMd', Calendar.HOUR_OF_DAY, 'yyyy MMM d HH:mm ~ HH:mm')
    .withFallbackIntervalPattern('{0} - {1}');
  const format = plain(DateIntervalFormat.getInstance(DateFormat.YEAR_MONTH_DAY, 'en')).withDateIntervalInfo(info);
  t.deepEqual(
    ['2008-01-10', '2007-03-10', '2007-01-20', '2007-01-10T11:00'].map((end) => format.format(START, end)),
    ['y ~ y', '2007 diff January 10 - March 10', '2007 January 10 ~ 20', 'January 10, 2007'],
  );
  t.deepEqual(format.formatToParts(START, '2008-01-10'), [{ type: 'literal', value: 'y ~ y', source: 'shared' }]);
  t.is(info.getIntervalPattern('yMMMd', Calendar.YEAR).getFirstPart(), "'y ~ y'");

  const calendar = format.getDateFormat().getCalendar();
  t.is(format.format(calendar.withTime(START), calendar.withTime('2007-01-20')), '2007 January 10 ~ 20');
});

test('a pattern that repeats no field shows one end', (t) => {
  const info = DateIntervalInfo.getEmptyInstance()
    .withIntervalPattern('yMMMd', Calendar.YEAR, "'from' y")
    .withIntervalPattern('yMMMd', Calendar.MONTH, "latestFirst:'until' MMM y");
  const format = DateIntervalFormat.getInstance('yMMMd', 'en', info);
  t.deepEqual(
    [format.format(START, '2008-01-10'), format.format(START, '2007-03-10')],
    ['from 2007', 'until Mar 2007'],
  );
});

test("one locale's info serves another locale's names", (t) => {
  const info = new DateIntervalInfo('en')
    .withIntervalPattern('yMMMd', Calendar.MONTH, "y 'Diff' MMM d --- MMM d")
    .withIntervalPattern('Hm', Calendar.HOUR_OF_DAY, 'yyyy MMM d HH:mm ~ HH:mm')
    .withFallbackIntervalPattern('{0} ~~~ {1}');
  const dates = ['2007-10-10T10:10', '2007-11-10T10:10', '2007-11-10T22:10'];
  const show = (skeleton, locale, first) =>
    DateIntervalFormat.getInstance(skeleton, locale, info).format(dates[first], dates[first + 1]);
  t.is(show('yMMMd', 'ja', 0), '2007 Diff 10月 10 --- 11月 10');
  t.is(show('Hm', 'en', 0), '10/10/2007, 10:10 ~~~ 11/10/2007, 10:10');
  t.is(show('Hm', 'en', 1), '2007 Nov 10 10:10 ~ 22:10');
});

test('a pattern is added to a generator, and a zone is replaced', (t) => {
  const info = new DateTimePatternGenerator.PatternInfo();
  const generator = DateTimePatternGenerator.getInstance('fr_FR').withAddedPattern("dd'. von' MMMM", true, info);
  const added = new SimpleDateFormat(generator.getBestPattern('MMMMddHmm'), 'fr_FR');
  t.is(added.format('1999-10-13T23:58'), '13. von octobre à 23:58');
  t.is(generator.replaceFieldTypes('EEEE d MMMM y HH:mm:ss zzzz', 'vvvv'), 'EEEE d MMMM y HH:mm:ss vvvv');
});

test('the sample patterns of SimpleDateFormat', (t) => {
  const show = (pattern) =>
    new SimpleDateFormat(pattern, 'en_US').withTimeZone('America/Los_Angeles').format('1996-07-10T15:08:56');
  t.is(show("yyyy.MM.dd G 'at' HH:mm:ss vvvv"), '1996.07.10 AD at 15:08:56 Pacific Time');
  t.is(show("EEE, MMM d, ''yy"), "Wed, Jul 10, '96");
  t.is(show("hh 'o''clock' a, zzzz"), "03 o'clock PM, Pacific Daylight Time");
  t.is(show('K:mm a, v'), '3:08 PM, PT');
  t.is(show('yyyyy.MMMM.dd GGG hh:mm aaa'), '01996.July.10 AD 03:08 PM');
});
