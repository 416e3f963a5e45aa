// The abbreviations are zdump's. `npm run tzdb` compares all of them.
import test from 'ava';
import {
  DateFormat,
  DateIntervalFormat,
  ParsePosition,
  SimpleDateFormat,
  TimeZone,
  TimeZoneFormat,
  TimeZoneNames,
} from 'icu4ts';
import { createRandom } from '../support/random.js';

const PATTERN = "y-MM-dd'T'HH:mm:ss z";
const formatFor = (locale, zone) => new SimpleDateFormat(PATTERN, locale).withTimeZone(zone).withAbbreviations();

function hoursAhead(abbreviation, locale, zone = 'UTC', day = '2024-07-15') {
  try {
    return (Date.parse(`${day}T12:00Z`) - formatFor(locale, zone).parse(`${day}T12:00:00 ${abbreviation}`)) / 36e5;
  } catch (error) {
    if (error.code !== 'PARSE') throw error;
    return /several offsets/.test(error.message) ? 'ambiguous' : 'unknown';
  }
}

test('the abbreviation of the date is written where the locale has no short name', (t) => {
  const format = TimeZoneFormat.getInstance('en-US').withAbbreviations();
  for (const [zone, date, expected] of [
    ['Europe/Paris', '2024-07-15', 'CEST'],
    ['europe/oslo', '2500-01-15', 'CET'],
    ['Europe/Paris', '1900-01-15', 'PMT'],
    ['Europe/Paris', '1800-01-15', 'LMT'],
    ['Europe/London', '1944-07-15', 'BDST'],
    ['Europe/Dublin', '2024-07-15', 'IST'],
    ['Europe/Moscow', '2012-07-15', 'MSK'],
    ['America/New_York', '1945-08-14T22:59:59Z', 'EWT'],
    ['America/New_York', '1945-08-14T23:00Z', 'EPT'],
    ['Pacific/Guam', '2024-07-15', 'ChST'],
    ['America/Sao_Paulo', '2024-07-15', 'GMT-3'],
    ['Europe/Istanbul', '2016-09-06', 'EEST'],
    ['Europe/Istanbul', '2016-09-08', 'GMT+3'],
    ['+02:00', '2024-07-15', 'GMT+2'],
  ]) {
    t.is(format.format('specific-short', zone, date), expected, `${zone} ${date}`);
  }
  t.is(format.format('generic-short', 'Europe/Paris', '2024-07-15'), 'France Time');
  t.is(formatFor('de', 'Europe/Paris').format('2024-07-15T12:00'), '2024-07-15T12:00:00 MESZ');
});

test("the tz database's names alone replace the locale's", (t) => {
  const names = TimeZoneNames.getTZDBInstance('de');
  const format = TimeZoneFormat.getInstance('de').withTimeZoneNames(names);
  t.is(format.format('specific-short', 'Europe/Paris', '2024-07-15'), 'CEST');
  t.is(format.format('specific-long', 'Europe/Paris', '2024-07-15'), 'GMT+02:00');
  t.is(names.getDisplayName('Europe/Paris', 'short-daylight', '2024-01-15'), 'CEST');
  t.is(names.getMetaZoneDisplayName('Japan', 'short-standard'), 'JST');
  t.is(names.getDisplayName('Asia/Tokyo', 'short-daylight', '2024-01-15'), null);
});

test('styles, relative dates, partial values and intervals take them', (t) => {
  const inParis = (format) => format.withAbbreviations().withTimeZone('Europe/Paris').withPlainSpaces();
  t.is(inParis(DateFormat.getTimeInstance('long', 'en')).format('2024-07-15T12:00'), '12:00:00 PM CEST');
  const relative = inParis(DateFormat.getDateTimeInstance('relative-long', 'long', 'en')).withClock(() => '2024-07-15');
  t.regex(relative.format('2024-07-15T12:00'), /^today.* CEST$/);
  const interval = DateIntervalFormat.getInstance('Hmz', 'en');
  t.regex(inParis(interval).format('2024-07-15T12:00', '2024-07-15T13:00'), /13:00 CEST$/);
  t.false(interval.withAbbreviations().equals(interval));
  t.true(interval.withAbbreviations().withAbbreviations(false).equals(interval));
  const plain = new SimpleDateFormat('z', 'en');
  t.true(plain.withAbbreviations().equals(plain.withTimeZoneFormat(plain.getTimeZoneFormat().withAbbreviations())));
});

test('a format reads back what it writes, in every zone and age', (t) => {
  const random = createRandom('abbreviations');
  for (const id of TimeZone.getAvailableIDs()) {
    const zone = TimeZone.getTimeZone(id);
    const format = formatFor(random.pick('en en-GB en-IN de ja'), zone).withLenient(random.pick([true, false]));
    for (const [first, last] of [
      [1850, 1970],
      [1900, 1970],
      [1970, 2000],
      [2000, 2100],
    ]) {
      const time = Math.floor(random.time(first, last) / 1000) * 1000;
      t.is(+format.parse(format.format(time)), time, `${id} ${format.format(time)}`);
    }
  }
});

test('an abbreviation with one offset is read anywhere, in or out of season', (t) => {
  t.is(hoursAhead('CEST', 'en'), 2);
  t.is(hoursAhead('cet', 'ja'), 1);
  t.is(hoursAhead('EDT', 'de'), -4);
  t.is(hoursAhead('MSK', 'en'), 3);
  t.is(hoursAhead('MSK', 'en', 'UTC', '2012-07-15'), 4);
  t.is(hoursAhead('BST', 'de'), 1);
  t.is(hoursAhead('CESTA', 'en'), 'unknown');
  t.throws(() => new SimpleDateFormat('z', 'en').parse('CEST'), { code: 'PARSE' });
});

test('one that no zone has at the date is refused, unless the zone of the format once had it', (t) => {
  for (const abbreviation of ['GST', 'NPT', 'MSD']) t.is(hoursAhead(abbreviation, 'en-US'), 'unknown');
  t.is(hoursAhead('MSD', 'en', 'UTC', '2005-07-15'), 4);
  t.is(hoursAhead('MSD', 'en', 'Europe/Moscow'), 4);
});

test("a shared one is settled by the format's zone, the locale's names or a region, or refused", (t) => {
  t.is(hoursAhead('IST', 'en', 'Asia/Kolkata'), 5.5);
  t.is(hoursAhead('IST', 'en-IN', 'Europe/Dublin'), 1);
  t.is(hoursAhead('IST', 'he'), 2);
  t.is(hoursAhead('IST', 'en'), 'ambiguous');
  t.is(hoursAhead('CST', 'en', 'Asia/Shanghai'), 8);
  t.is(hoursAhead('CST', 'en', 'Europe/Paris'), -6);
  t.is(hoursAhead('CST', 'zh'), 8);
  t.is(hoursAhead('CST', 'de', 'America/New_York'), -6);
  t.is(hoursAhead('CST', 'zh', 'America/New_York'), 'ambiguous');
  t.is(hoursAhead('CST', 'de', 'Europe/Berlin'), 'ambiguous');
  // The locale's name stands for Paris and for Bucharest, which kept other times then.
  t.is(hoursAhead('CET', 'en-GB', 'UTC', '1922-01-15'), 1);
  t.is(hoursAhead('EET', 'en-GB', 'UTC', '1926-01-15'), 2);
  // A zone settles it only in the years when it had it.
  t.is(hoursAhead('CDT', 'de', 'Asia/Shanghai', '1988-07-15'), 9);
  t.is(hoursAhead('CDT', 'de', 'Asia/Shanghai'), 'ambiguous');
  t.is(hoursAhead('BST', 'de', 'UTC', '1975-07-15'), 'ambiguous');
  t.is(hoursAhead('LMT', 'de', 'UTC', '1850-07-15'), 'ambiguous');
  t.throws(() => formatFor('en', 'UTC').withPattern('HH:mm z').parse('12:00 IST'), { message: /several offsets/ });
  t.is(formatFor('en', 'UTC').withPattern('HH:mm XXX z').parse('05:30 +05:30 IST').getTime(), 0);
});

test('parse options may be any iterable, as their type says', (t) => {
  const options = new Set(['tz-database-abbreviations']).values();
  t.is(TimeZoneFormat.getInstance('en').parse('specific-short', 'JST', options).getID(), 'Asia/Tokyo');
});

test('without a date, they are read as they are used today', (t) => {
  const format = TimeZoneFormat.getInstance('en').withAbbreviations();
  const told = ({ timeZone, timeType }) => `${timeZone} ${timeType}`;
  t.is(told(format.parseWithTimeType('CEST')), 'Europe/Paris daylight');
  t.is(told(format.parseWithTimeType('BST')), 'Europe/London daylight');
  t.is(told(format.withTimeZone('Europe/Dublin').parseWithTimeType('IST')), 'Europe/Dublin daylight');
  t.throws(() => format.parse('IST'), { code: 'PARSE', message: /GMT\+01:00, GMT\+02:00, GMT\+05:30/ });
  t.is(format.parse('IST', new ParsePosition(0)), null);
  t.throws(() => format.parse('specific-long', 'CEST'), { code: 'PARSE' });
  const plain = TimeZoneFormat.getInstance('en');
  t.is(plain.parse('specific-short', 'JST', ['tz-database-abbreviations']).getID(), 'Asia/Tokyo');
});
