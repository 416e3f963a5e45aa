// What a text leaves open: the fields that it lacks, the meaning of its zone, and the forms that people type.
import test from 'ava';
import {
  Calendar,
  DateFormat,
  DecimalFormat,
  IllegalArgumentError,
  ParseError,
  ParsePosition,
  RuleBasedNumberFormat,
  SimpleDateFormat,
  TimeZone,
} from 'icu4ts';

const NOW = Date.parse('2024-07-10T12:00Z');
const inUtc = (format) => format.withTimeZone('UTC').withClock(() => NOW);
const format = (locale, pattern) => inUtc(new SimpleDateFormat(pattern, locale));
const iso = (date) => date.toISOString().replace(/(T00:00)?(:00)?\.000Z$|Z$/, '');
const refused = { instanceOf: ParseError };

test('a reference date supplies what the pattern lacks', (t) => {
  for (const [locale, pattern, reference, text, expected] of [
    ['en', 'MMM d', '2024-07-10', 'Feb 29', '2024-02-29'],
    ['en', 'HH:mm', '2024-07-10', '09:30', '2024-07-10T09:30'],
    ['en', 'd', '2024-07-10', '4', '2024-07-04'],
    ['en', 'y-MM-dd', '2024-07-10T08:15:30.250', '2020-01-02', '2020-01-02T08:15:30.250'],
    ['en', 'h:mm', '2024-07-10T15:00', '4:30', '2024-07-10T16:30'],
    ['en', 'MMMM y', '2024-01-31', 'February 2023', '2023-02-28'],
    ['en', 'y', '2024-02-29', '2023', '2023-02-28'],
    ['en', 'EEEE', '2024-07-10', 'Sunday', '2024-07-07'],
    ['en-GB', 'EEEE', '2024-07-10', 'Sunday', '2024-07-14'],
    ['de', 'w', '2024-07-10', '1', '2024-01-03'],
    ['en', 'h:mm a', '2024-07-10T01:23', '3pm', '2024-07-10T15:00'],
    ['en', 'HH:mm v', '2024-01-10', '09:00 ET', '2024-01-10T14:00'],
    ['en-u-ca-hebrew', 'd MMMM', '2024-07-10', '15 Nisan', '2024-04-23'],
    ['en-u-ca-japanese', 'y/M/d', '2000-01-01', '10/1/2', '1998-01-02'],
  ]) {
    t.is(iso(format(locale, pattern).withReferenceDate(reference).parse(text)), expected, `${pattern} ${text}`);
  }
  t.throws(() => format('en', 'MMM d').withReferenceDate('2023-07-10').parse('Feb 29'), refused);
  t.throws(() => format('en', 'EEE MMM d').withReferenceDate(NOW).parse('Mon Jul 4'), refused);
  t.throws(() => format('en', 'd').withReferenceDate('soon'), { instanceOf: IllegalArgumentError });
  t.false(format('en', 'd').withReferenceDate(0).equals(format('en', 'd').withReferenceDate(1)));
});

test('a date and then a time go into one calendar', (t) => {
  const text = '14 Jul 2024 22:30';
  const position = new ParsePosition(0);
  const start = Calendar.getInstance('Europe/Paris', 'en-u-ca-hebrew').withTime('2000-01-01');
  const day = format('en', 'd MMM y').parseToCalendar(text, start, position);
  const both = format('en', 'HH:mm').parseToCalendar(text, day, position);
  t.deepEqual([iso(both.getTime()), both.getType(), position.getIndex()], ['2024-07-14T20:30', 'hebrew', 17]);
  t.is(format('en', 'HH:mm').parseToCalendar(text, day, position), null);
  t.throws(() => format('en', 'HH:mm').parseToCalendar('x', day), refused);
  const zoned = format('en', 'HH:mm z').parseToCalendar('09:00 EDT', day);
  t.deepEqual([iso(zoned.getTime()), zoned.getTimeZone().getID()], ['2024-07-14T13:00', 'America/New_York']);
});

test('a zone name without a year means what it means now', (t) => {
  t.is(iso(format('en-GB', 'HH:mm z').parse('09:00 BST')), '1970-01-01T08:00');
  t.is(iso(format('en-GB', 'd MMM HH:mm z').parse('1 Aug 09:00 BST')), '1970-08-01T08:00');
  t.is(iso(format('en', 'd MMM HH:mm v').parse('1 Dec 09:00 ET')), '1970-12-01T14:00');
  t.is(format('en', 'HH:mm zzzz').parseToCalendar('09:00 Singapore Standard Time').get('hour-of-day'), 9);
});

test('the full time style reads its own text in every zone', (t) => {
  const misread = [];
  for (const now of [NOW, Date.parse('2025-01-10T12:00Z')]) {
    const style = DateFormat.getTimeInstance('full', 'en').withClock(() => now);
    for (const zone of TimeZone.getAvailableIDs('canonical-location')) {
      const zoned = style.withTimeZone(zone);
      if ((now - zoned.parse(zoned.format(now))) % 864e5) misread.push(zone);
    }
  }
  t.deepEqual(misread, []);
});

test('an offset wins over a name beside it', (t) => {
  for (const [pattern, text] of [
    ["y-MM-dd HH:mm 'GMT'Z (z)", '2024-07-01 12:00 GMT+0200 (EST)'],
    ['y-MM-dd HH:mm z XXX', '2024-07-01 12:00 EST +02:00'],
    ['y-MM-dd HH:mm XXX z', '2024-07-01 12:00 +02:00 GMT'],
    ["y-MM-dd HH:mmXXX'['VV']'", '2024-07-01 12:00+02:00[Asia/Tokyo]'],
  ]) {
    t.is(iso(format('en', pattern).parse(text)), '2024-07-01T10:00', text);
  }
  const agreeing = format('en', 'y-MM-dd HH:mm XXX VV').parseToCalendar('2024-10-27 02:30 +02:00 Europe/Paris');
  t.deepEqual([iso(agreeing.getTime()), agreeing.getTimeZone().getID()], ['2024-10-27T00:30', 'Europe/Paris']);
});

test('a long date is read as people type it', (t) => {
  const long = (locale) => inUtc(DateFormat.getDateInstance('long', locale));
  for (const [locale, expected, ...texts] of [
    ['en', '2024-10-07', 'October 7th, 2024', 'oct 7TH 2024', '7th October 2024'],
    ['en', '2024-07-14', '14-Jul-2024', 'Jul-14-2024', '14/Jul/24'],
    ['en-GB', '2024-07-22', '22-Jul-2024', '22nd July 2024', 'July 22 2024'],
    ['fr', '2024-05-01', '1er mai 2024', '1ᵉʳ mai 2024'],
    ['es', '2024-05-01', '1.º de mayo de 2024', '1º mayo 2024'],
    ['nl', '2024-05-02', '2e mei 2024'],
    ['fa', '2024-07-14', '۲۴ تير ۱۴۰۳'],
    ['fa-u-ca-gregory', '2024-10-05', '5 اكتبر 2024'],
  ]) {
    for (const text of texts) t.is(iso(long(locale).parse(text)), expected, text);
  }
  for (const text of ['October 2st, 2024', 'October 7ths 2024', '14 7 2024'])
    t.throws(() => long('en').parse(text), refused);
  t.throws(() => long('en').withLenient(false).parse('October 7th, 2024'), refused);
  t.throws(() => format('en', 'MMMM d, y').parse('14 July 2024'), refused);
});

test('a format reads the numbers that its own NumberFormat writes', (t) => {
  const numbers = ['en', 'fr', 'de', 'es', 'sv'].map((locale) => new RuleBasedNumberFormat(locale, 'ordinal'));
  for (const each of [...numbers, new DecimalFormat("'#'0'x'", 'en')]) {
    const ordinal = format('en', 'MMMM d, y').withNumberFormat('d', each);
    for (const day of ['2024-10-01', '2024-10-12', '2024-10-23']) {
      for (const lenient of [true, false]) t.is(iso(ordinal.withLenient(lenient).parse(ordinal.format(day))), day);
    }
  }
});

test('a time with a day period may lack its minutes and seconds', (t) => {
  t.is(iso(format('en', 'h:mm a').parse('3pm')), '1970-01-01T15:00');
  t.is(iso(format('en', 'M/d/yy, h:mm:ss a').parse('7/4/24 3:05 pm')), '2024-07-04T15:05');
  t.is(iso(format('ko', 'a h시 m분').parse('오후 3시')), '1970-01-01T15:00');
  t.throws(() => format('en', 'h:mm a').parse('3'), refused);
  t.throws(() => format('en', 'HH:mm').parse('15'), refused);
  t.throws(() => format('en', 'h:mm a').withLenient(false).parse('3 PM'), refused);
  t.is(format('en', 'a h:mm').parse('PM 3:75', new ParsePosition(0)), null);
});

test('a Gregorian yy has two digits or four', (t) => {
  for (const text of ['7/14/202', '7/14/2', '7/14/20244']) t.throws(() => format('en', 'M/d/yy').parse(text), refused);
  t.is(iso(format('en', 'M/d/yy').parse('7/14/0202')), '0202-07-14');
  t.is(iso(format('en-u-ca-roc', 'M/d/yy').parse('7/14/113')), '2024-07-14');
});

test('a lenient calendar lets a day period move a 24-hour time, as ICU does', (t) => {
  const read = (text) => iso(format('en', 'HH:mm B').withCalendarLenient(true).parse(text)).slice(11);
  t.deepEqual(['09:00 at night', '00:30 at night', '21:00 in the morning'].map(read), ['21:00', '00:30', '21:00']);
});
