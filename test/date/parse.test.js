import test from 'ava';
import {
  Calendar,
  DateFormat,
  DisplayContext,
  IllegalArgumentError,
  ParseError,
  ParsePosition,
  SimpleDateFormat,
} from 'icu4ts';

const NOW = '2026-06-15T12:00Z';
const format = (locale, pattern) => new SimpleDateFormat(pattern, locale).withTimeZone('UTC').withClock(() => NOW);
const iso = (date) =>
  date
    .toISOString()
    .replace(/(:00)?\.000Z$|Z$/, '')
    .replace('T00:00', '')
    .replace('1970-01-01T', '');

const READ = [
  [
    'en',
    'h:mm a',
    '15:05',
    '3:05pm',
    '3:05 PM',
    '3:05\u202fPM',
    ' 3 : 05 \t p.m. ',
    '03:5 p',
    '3.05 pm',
    '\u200e3:05\u200f PM',
  ],
  [
    'de',
    'd. MMM y',
    '2021-01-16',
    '16. Jan 2021',
    '16. januar 2021',
    '16. Jan. 2021',
    '16.JANU 2021',
    '16 Jan 2021',
    '16. 1. 2021',
  ],
  ['de', 'd. MMMM y', '2021-03-16', '16. Mär 2021', '16. Marz 2021', '16. Ma\u0308rz 2021', '16. MÄRZ 2021'],
  [
    'fr',
    'd MMMM y',
    '2011-08-01',
    '1 AOUT 2011',
    '1 août 2011',
    '1 aou\u0302t 2011',
    '1 aoû. 2011',
    '01\u00a0août\u00a02011',
  ],
  ['fr', 'd MMM y', '2011-07-01', '1 juil. 2011', '1 juil 2011', '1 juillet 2011', '1 juill 2011'],
  ['tr', 'd MMMM y', '2020-04-05', '5 NİSAN 2020', '5 nisan 2020', '5 NISAN 2020'],
  ['tr', 'd MMMM y', '2020-11-05', '5 KASIM 2020', '5 kasım 2020'],
  ['el', 'd MMMM y', '2020-03-05', '5 Μαρτίου 2020', '5 ΜΑΡΤΙΟΣ 2020'],
  ['ru', "d MMMM y 'г'.", '2020-05-09', '9 мая 2020 г.', '9 май 2020', '9 МАЯ 2020г'],
  ['pl', 'd MMMM y', '2020-10-09', '9 października 2020', '9 pazdziernik 2020'],
  ['pt', "d 'de' MMMM 'de' y", '2020-12-09', '9 de dezembro de 2020', '9 dezembro 2020'],
  ['vi', 'd MMM y', '2020-01-09', '9 thg 1 2020', '9 tháng 1 2020'],
  ['vi', 'MMM d y', '2020-01-02', 'thg 1 2 2020'],
  ['ar', 'd MMMM y', '2024-10-05', '5 اكتوبر 2024'],
  ['hi', 'd MMMM y', '2024-02-05', '5 फरवरी 2024'],
  ['en-u-ca-roc', 'yMMdd', '2024-03-10', '1130310'],
  ['es', 'h:mm a', '19:42', '7:42 p.m.', '7:42 p. m.', '7:42pm'],
  ['ar-EG', 'd/M/y', '2014-08-06', '٦/٨/٢٠١٤', '6/8/2014', '٦\u200f/٨\u200f/٢٠١٤', '６/８/２０１４'],
  ['ja', 'y年M月d日', '2024-03-10', '2024年3月10日', '２０２４年０３月１０日', '2024/3/10'],
  ['en', 'dd/MM/yyyy', '2020-01-01', '01/01/20', '1-1-2020', '1.1.2020'],
  ['en', 'yyyyMMddHHmm', '2024-03-10T09:05', '202403100905', '2403100905'],
  ['en', 'ddMMyyyy', '2020-02-01', '01022020', '1022020', '010220'],
  ['en', 'Hmm', '09:30', '930', '0930'],
  ['en', 'HHmmssSSS', '12:34:56.789', '123456789'],
  ['en', 'HH:mm:ss.S', '12:34:56.500', '12:34:56.5', '12:34:56,5000009'],
  ['en', 'EEE, MMM d, y', '2024-03-10', 'Sun, Mar 10, 2024', 'sunday march 10 2024'],
  ['en', 'h:mm B', '22:00', '10:00 at night'],
  ['en', 'h:mm B', '01:00', '1:00 at night', '1:00 in the morning'],
  ['en', 'h b', '12:00', '12 noon', '12 PM'],
  ['en', 'k:mm', '00:10', '24:10'],
  ['de', "Y-'W'ww-e", '2021-01-03', '2020-W53-7'],
  ['en', "Y-'W'ww EEE", '2024-12-29', '2025-W01 Sun'],
  ['en', 'YYYY-MM-dd', '2024-12-30', '2025-12-30'],
  ['en', 'y D', '2024-12-31', '2024 366'],
  ['en', 'F EEEE MMMM y', '2024-11-28', '4 Thursday November 2024'],
  ['en', 'W EEE MMM y', '2024-03-04', '2 Mon Mar 2024'],
  ['en', 'QQQ y', '2024-07-01', 'Q3 2024', '3rd quarter 2024'],
  ['en', 'g', '2000-01-01', '2451545'],
  ['en', 'A', '01:00:00.001', '3600001'],
  ['en', 'd MMM y G', '-000043-03-15', '15 Mar 44 BC', '15 March 44 Before Christ'],
  ['en', 'd MMM y G', '0079-08-24', '24 Aug 79 AD'],
  ['en', 'u-MM-dd', '-000043-03-15', '-43-03-15'],
  ['en', 'MMM d', '1972-02-29', 'Feb 29'],
  [
    'en',
    'y-MM-dd HH:mm z',
    '2024-07-01T16:00',
    '2024-07-01 12:00 EDT',
    '2024-07-01 12:00 GMT-4',
    '2024-07-01 12:00 eastern daylight time',
  ],
  ['en', "y-MM-dd'T'HH:mmXXX", '2024-07-01T06:30', '2024-07-01T12:00+05:30', '2024-07-01T06:30Z'],
  ['ja-u-ca-japanese', 'Gy年M月d日', '2019-06-01', '令和元年6月1日', '令和1年6月1日', 'R1年6月1日'],
  ['en-u-ca-japanese', 'G y', '2019-05-01', 'Reiwa 1'],
  ['en-u-ca-roc', 'y/M/d', '2010-01-02', '99/1/2'],
  ['th', 'd/M/y', '2024-03-10', '10/3/2567', '10/3/67', '๑๐/๓/๒๕๖๗'],
  ['en-u-ca-hebrew', 'd MMMM y', '2024-03-25', '15 Adar II 5784', '15 Adar 5784'],
  ['en-u-ca-hebrew', 'd MMMM y', '2024-02-24', '15 Adar I 5784'],
  ['en-u-ca-chinese', 'M/d/r', '2020-05-23', '4bis/1/2020'],
];
for (const [locale, pattern, expected, ...texts] of READ) {
  test(`${locale} "${pattern}" reads ${expected}`, (t) => {
    for (const text of texts) t.is(iso(format(locale, pattern).parse(text)), expected, text);
  });
}

const REFUSED = [
  ['en', 'yyyy-MM-dd', '2022-2-31', 7, /That month has 28 days/],
  ['en', 'hh:mm a', '15:00 AM', 0, /hour must be from 1 to 12/],
  ['en', 'HH:mm a', '15:00 AM', 6, /not in this day period/],
  ['en', 'EEE, MMM d, y', 'Mon, Mar 10, 2024', 0, /That day is a Sunday/],
  ['en', 'yyyy-MM-dd', '2022-01-01x', 10, /end of the text/],
  ['en', 'yyyy-MM-dd', '', 0, /Expected a year/],
  ['en', 'yyyy-MM-dd', '2022-01', 7, /Expected "-"/],
  ['en', 'yyyy-MM-dd', '0000-01-01', 0, /year/],
  ['en', 'M/d/y', '25/12/2024', 0, /month must be from 1 to 12/],
  ['en', 'yyyyMMdd', '20221301', 4, /month/],
  ['en', 'yyyyMMdd', '2020101', 0, /year/],
  ['en', 'MMddyy', '1012024', 4, /year/],
  ['en', 'd MMM uuuu', '5 Jan-2024', 5, /year/],
  ['en', 'HH:mm z', '12:00 CET', 6, /time zone/],
  ['en', 'HH:mm', '24:00', 0, /hour/],
  ['en', 'HH:mm:ss', '23:59:60', 6, /second/],
  ['en', 'MMM d', 'Ju 4', 0, /Expected a month, such as "Jan"/],
  ['fr', 'd MMM', '4 jui', 2, /Expected a month/],
  ['en', 'MMM d', 'Marx 4', 3, /Expected/],
  ['en', 'MM MMM', '03 Apr', 3, /disagrees/],
  ['en', 'QQQ y-MM-dd', 'Q1 2024-05-01', 0, /quarter of that date is 2/],
  ['en', 'y D', '2023 366', 5, /That year has 365 days/],
  ['de', "Y-'W'ww", '2021-W53', 6, /week/],
  ['en', 'y', '275761', 0, /range/],
  ['en-u-ca-japanese', 'G y/M/d', 'Heisei 31/6/1', 7, /era/],
  ['en-u-ca-hebrew', 'd MMMM y', '15 Adar I 5783', 3, /no such month/],
  ['en-u-ca-chinese', 'M/d/r', '5bis/1/2020', 0, /no such month/],
  ['en-u-ca-chinese', 'M/d/r', '5/1/9020', 0, /known only from/],
];
for (const [locale, pattern, text, index, message] of REFUSED) {
  test(`${locale} "${pattern}" refuses "${text}"`, (t) => {
    t.is(t.throws(() => format(locale, pattern).parse(text), { instanceOf: ParseError, message }).index, index);
  });
}

test('two-digit years lie in the hundred years that began 80 years ago', (t) => {
  const short = format('en', 'yy-MM-dd');
  t.deepEqual(
    ['46-06-14', '46-06-16', '00-02-29', '0046-01-01'].map((text) => iso(short.parse(text))),
    ['2046-06-14', '1946-06-16', '2000-02-29', '0046-01-01'],
  );
  t.is(iso(short.get2DigitYearStart()), '1946-06-15T12:00');
  t.is(iso(short.with2DigitYearStart('1800-01-01').parse('20-01-01')), '1820-01-01');
});

test('a position reads part of a text, and failure gives null', (t) => {
  const position = new ParsePosition(4);
  t.is(iso(format('en', 'd MMMM').parse('due 5 March. Next', position)), '1970-03-05');
  t.is(position.getIndex(), 11);
  t.is(format('en', 'd MMMM').parse('due 5 March. Next', position), null);
  t.deepEqual([position.getIndex(), position.getErrorIndex()], [11, 11]);
  t.is(format('en', 'y').parse('2024', new ParsePosition(9)), null);
});

test('the first letter of a word is not taken for a narrow name', (t) => {
  t.is(format('en', 'h:mm a').parse('9:30 please', new ParsePosition(0)), null);
  t.is(format('en', 'y G').parse('2024 budget', new ParsePosition(0)), null);
});

test('of two years in one pattern, the one with a century gives it to the other', (t) => {
  t.is(iso(format('en', 'yy yyyy-MM-dd').parse('24 2024-07-04')), '2024-07-04');
  t.is(iso(format('en', 'yyyy-MM-dd yy').parse('1850-07-04 50')), '1850-07-04');
  t.is(iso(format('en', 'yyyy-MM-dd yy').withCalendarLenient(true).parse('1850-07-04 51')), '1850-07-04');
  t.throws(() => format('en', 'yyyy-MM-dd yy').parse('1850-07-04 51'), { instanceOf: ParseError });
});

test('one text leaves nothing behind for the next, even if the clock parses with the same pattern', (t) => {
  const inner = format('en', 'M/d/yy');
  const outer = inner.withClock(() => inner.parse('6/15/2026'));
  t.is(iso(outer.parse('7/4/24')), '2024-07-04');
  t.throws(() => outer.parse('2/30/24'), { instanceOf: ParseError });
  t.is(iso(outer.parse('1/2/0024')), '0024-01-02');
});

test('the start of the two-digit years is wall time in the zone that the format ends up with', (t) => {
  const tokyo = format('en', 'M/d/yy').with2DigitYearStart('2000-01-01').withTimeZone('Asia/Tokyo');
  t.is(iso(tokyo.parse('1/1/00')), '1999-12-31T15:00');
});

test('the month of a Gregorian change is read on both sides of the gap', (t) => {
  const reform = format('en', 'y-MM-dd').withCalendar(
    Calendar.getInstance('UTC', 'en').withGregorianChange('1582-10-15'),
  );
  t.deepEqual(
    ['1582-10-04', '1582-10-15', '1582-10-31'].map((text) => iso(reform.parse(text))),
    ['1582-10-14', '1582-10-15', '1582-10-31'],
  );
  t.throws(() => reform.parse('1582-10-10'), { instanceOf: ParseError });
});

test('withLenient(false) demands what format writes', (t) => {
  const strict = format('en', 'MMM dd, yyyy h:mm a').withLenient(false);
  t.is(iso(strict.parse('Mar 05, 2024 3:05 PM')), '2024-03-05T15:05');
  const misspelled = [
    'mar 05, 2024 3:05 PM',
    'March 05, 2024 3:05 PM',
    'Mar 5, 2024 3:05 PM',
    'Mar 05 2024 3:05 PM',
    'Mar 05, 24 3:05 PM',
    'Mar 05, 2024 03:05 PM',
    'Mar 05, 2024 3:05PM',
    'Mar 05, 2024 3:05 PM ',
    '3 05, 2024 3:05 PM',
    'Mar ０５, 2024 3:05 PM',
  ];
  for (const text of misspelled) t.throws(() => strict.parse(text), { instanceOf: ParseError }, text);
  t.false(strict.isLenient());
  const capitalized = format('fr', 'MMMM y').withContext(DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE);
  t.is(iso(capitalized.withLenient(false).parse('Juillet 2024')), '2024-07-01');
});

test('each BooleanAttribute switches one tolerance off', (t) => {
  const texts = {
    PARSE_ALLOW_WHITESPACE: 'Mar  5, 2024',
    PARSE_ALLOW_NUMERIC: '3 5, 2024',
    PARSE_MULTIPLE_PATTERNS_FOR_MATCH: 'March 5, 2024',
    PARSE_PARTIAL_LITERAL_MATCH: 'Mar 5 2024',
  };
  for (const [name, attribute] of Object.entries(DateFormat.BooleanAttribute)) {
    const without = format('en', 'MMM d, y').withBooleanAttribute(attribute, false);
    t.false(without.getBooleanAttribute(attribute));
    for (const [needs, text] of Object.entries(texts)) {
      if (needs === name) t.throws(() => without.parse(text), { instanceOf: ParseError }, name);
      else t.is(iso(without.parse(text)), '2024-03-05', `${name}: ${text}`);
    }
  }
});

test('withCalendarLenient(true) rolls values over', (t) => {
  const rolling = (pattern, text) => iso(format('en', pattern).withCalendarLenient(true).parse(text));
  t.is(rolling('yyyy-MM-dd', '2022-2-31'), '2022-03-03');
  t.is(rolling('M/d/y', '25/12/2024'), '2026-01-12');
  t.is(rolling('yyyy-MM-dd HH:mm', '2022-01-00 24:61'), '2022-01-01T01:01');
  t.is(rolling('hh:mm a', '15:00 AM'), '15:00');
  t.is(rolling('EEE, MMM d, y', 'Mon, Mar 10, 2024'), '2024-03-10');
});

test("repeated and skipped wall times follow the Calendar's options", (t) => {
  const calendar = Calendar.getInstance('America/New_York', 'en');
  const read = (options, text) => iso(format('en', 'y-MM-dd HH:mm').withCalendar(options).parse(text));
  t.is(read(calendar, '2024-11-03 01:30'), '2024-11-03T06:30');
  t.is(read(calendar.withRepeatedWallTimeOption(Calendar.WALLTIME_FIRST), '2024-11-03 01:30'), '2024-11-03T05:30');
  t.is(read(calendar, '2024-03-10 02:30'), '2024-03-10T07:30');
  t.is(read(calendar.withSkippedWallTimeOption(Calendar.WALLTIME_NEXT_VALID), '2024-03-10 02:30'), '2024-03-10T07:00');
  t.throws(() => read(calendar, '2024-02-30 00:00'), { instanceOf: ParseError });
});

test("a shared zone name prefers the format's zone, then the locale's region", (t) => {
  const zoneOf = (locale, zone) =>
    format(locale, 'y-MM-dd zzzz')
      .withTimeZone(zone)
      .parseToCalendar('2024-01-10 Eastern Standard Time')
      .getTimeZone()
      .getID();
  t.is(zoneOf('en', 'America/Detroit'), 'America/Detroit');
  t.is(zoneOf('en-CA', 'UTC'), 'America/Toronto');
  t.is(zoneOf('en', 'UTC'), 'America/New_York');
});

test('a relative style reads its words and its dates', (t) => {
  const relative = DateFormat.getDateTimeInstance(DateFormat.RELATIVE_MEDIUM, DateFormat.SHORT, 'de')
    .withTimeZone('UTC')
    .withClock(() => NOW);
  t.deepEqual(
    ['übermorgen, 15:15', 'Gestern 9:00', 'vorgestern, 09:00', '01.02.2020, 10:00'].map((text) =>
      iso(relative.parse(text)),
    ),
    ['2026-06-17T15:15', '2026-06-14T09:00', '2026-06-13T09:00', '2020-02-01T10:00'],
  );
  t.throws(() => relative.parse('15:15'), { instanceOf: ParseError });
});

test('a name that begins a longer one ends only where the text cannot go on with that', (t) => {
  const endOf = (locale, pattern, text) => {
    const position = new ParsePosition(0);
    return [iso(format(locale, pattern).parse(text, position)), position.getIndex()];
  };
  t.deepEqual(endOf('cs', 'y LLLL', '2024 červen-7'), ['2024-06-01', 11]);
  t.deepEqual(endOf('cs', 'y LLLL', '2024 červenec-7'), ['2024-07-01', 13]);
  t.deepEqual(endOf('cs', 'y LLLL', '2024 červenEC'), ['2024-07-01', 13]);
  // The second month of 2023 began on 20 February, and its leap month on 22 March.
  const chinese = 'en-u-ca-chinese';
  t.deepEqual(endOf(chinese, 'r d MMMM', '2023 1 Second Month, or so'), ['2023-02-20', 19]);
  t.deepEqual(endOf(chinese, 'r d MMMM', '2023 1 Second Month bis'), ['2023-03-22', 23]);
});

test('a megabyte of one kind of character is answered', (t) => {
  for (const pattern of ['yyyyMMddHHmm', 'EEEE, MMMM d, y G h:mm:ss.S a zzzz', 'MMM MMM MMM']) {
    for (const filler of ['1', '0', ' ', '\u200f', '\u0301', 'a', '.', '٣']) {
      for (const lead of ['', 'Sunday, March', 'Mar Mar']) {
        t.throws(() => format('en', pattern).parse(`${lead}${filler.repeat(1e6)}x`), { instanceOf: ParseError });
      }
    }
  }
});

test('only a string and a ParsePosition are accepted', (t) => {
  t.throws(() => format('en', 'y').parse(2024), { instanceOf: IllegalArgumentError });
  t.throws(() => format('en', 'y').parse('2024', 0), { instanceOf: IllegalArgumentError });
});
