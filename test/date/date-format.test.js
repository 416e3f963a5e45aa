import test from 'ava';
import {
  Calendar,
  DateFormat,
  DateFormatSymbols,
  DisplayContext,
  Format,
  IllegalArgumentError,
  NumberFormat,
  PatternSyntaxError,
  RelativeDateFormat,
  SimpleDateFormat,
} from 'icu4ts';

const TIME = Date.UTC(2024, 6, 14, 20, 5, 9, 42);
const utc = (pattern, locale = 'en') => new SimpleDateFormat(pattern, locale).withTimeZone('UTC');

test('the factories default to the medium style, and getInstance to the short one', (t) => {
  t.is(DateFormat.getDateInstance(undefined, 'de').toPattern(), 'dd.MM.y');
  t.is(DateFormat.getTimeInstance(undefined, 'de').toPattern(), 'HH:mm:ss');
  t.is(DateFormat.getDateTimeInstance(undefined, undefined, 'de').toPattern(), 'dd.MM.y, HH:mm:ss');
  t.is(DateFormat.getInstance('de').toPattern(), 'dd.MM.yy, HH:mm');
  t.is(new SimpleDateFormat(undefined, 'de').toPattern(), 'dd.MM.yy, HH:mm');
  t.is(DateFormat.getPatternInstance(DateFormat.YEAR_ABBR_MONTH_DAY, 'de').toPattern(), 'd. MMM y');
  t.true(DateFormat.getInstance() instanceof Format);
});

test('a region without data of its own still gets its hour cycle', (t) => {
  t.is(
    DateFormat.getTimeInstance(DateFormat.SHORT, 'de-US').withPlainSpaces().withTimeZone('UTC').format(TIME),
    '8:05 PM',
  );
  t.is(DateFormat.getTimeInstance(DateFormat.SHORT, 'en-RU').toPattern(), 'HH:mm');
});

test('quotes make letters literal, and two make an apostrophe', (t) => {
  t.is(utc("h 'o''clock' a, ''yy '' 'y'").format(TIME), "8 o'clock PM, '24 ' y");
  t.is(utc("'{0} $& __proto__' y").format(TIME), '{0} $& __proto__ 2024');
  t.is(utc('').format(TIME), '');
});

test('every kind of date input is accepted, and a wall time stays on its day', (t) => {
  const format = utc('y-MM-dd HH:mm').withTimeZone('Pacific/Honolulu');
  for (const input of [TIME, new Date(TIME), '2024-07-14T20:05Z', '2024-07-14T10:05', { epochMilliseconds: TIME }]) {
    t.is(format.format(input), '2024-07-14 10:05');
  }
  t.is(format.format('2023-10-15'), '2023-10-15 00:00');
  t.is(format.format(Calendar.getInstance('Asia/Tokyo', 'en').withTime(TIME)), '2024-07-15 05:05');
  t.is(new SimpleDateFormat('HH:mm', 'en-u-tz-jptyo').format(TIME), '05:05');
});

test('the Gregorian calendar is proleptic unless a Calendar says otherwise', (t) => {
  const time = Date.UTC(1500, 0, 10);
  t.is(utc('y-MM-dd').format(time), '1500-01-10');
  const julian = Calendar.getInstance('UTC', 'en').withGregorianChange('1582-10-15T00:00Z');
  t.is(utc('y-MM-dd').withCalendar(julian).format(time), '1500-01-01');
  t.deepEqual(
    [-8.64e15, 8.64e15].map((end) => utc('y-MM-dd G').format(end)),
    ['271822-04-20 BC', '275760-09-13 AD'],
  );
});

test("a calendar can be chosen by the locale's keyword, by type or by a Calendar", (t) => {
  const calendar = Calendar.getInstance('UTC', 'ja-u-ca-japanese');
  const formats = [
    DateFormat.getDateInstance(DateFormat.LONG, 'ja-u-ca-japanese'),
    DateFormat.getDateInstance(DateFormat.LONG, 'ja').withCalendar('japanese'),
    DateFormat.getDateInstance(DateFormat.LONG, 'ja').withCalendar(calendar),
    DateFormat.getDateInstance(calendar, DateFormat.LONG, 'ja'),
    DateFormat.getInstanceForSkeleton(calendar, 'yMMMd', 'ja'),
  ];
  for (const format of formats) t.is(format.format('2019-06-01'), '令和元年6月1日');
  t.is(formats[1].getCalendar().getType(), 'japanese');
  t.is(DateFormat.getDateInstance(DateFormat.LONG, 'de-u-ca-iso8601').format('2024-07-14'), '2024 Juli 14');
});

test('numbering overrides apply to all fields or to one letter', (t) => {
  const format = (override) => new SimpleDateFormat('d/M/y', override, 'en').format('2024-07-14');
  t.is(format('thai'), '๑๔/๗/๒๐๒๔');
  t.is(format('d=hanidays;M=romanlow'), '十四/vii/2024');
  const arabic = NumberFormat.getInstance('ar-EG');
  t.is(utc('dd/MM/y').withNumberFormat(arabic).format(TIME), '١٤/٠٧/٢٠٢٤');
  t.is(utc('dd/MM/y').withNumberFormat('Md', arabic).format(TIME), '١٤/٠٧/2024');
  t.is(utc('d').withNumberFormat('d', arabic).getNumberFormat('d'), arabic);
  t.is(utc('d', 'fa').getNumberFormat().format(2024), '۲۰۲۴');
});

test('parts are typed, join to the text and carry their offsets', (t) => {
  const format = utc("G y QQQ MMM w d EEE h:mm:ss.SS a 'at' z");
  const types = format
    .formatToParts(TIME)
    .map(({ type }) => type)
    .filter((type) => type !== 'literal');
  t.is(
    types.join(' '),
    'era year quarter month weekOfYear day weekday hour minute second fractionalSecond dayPeriod timeZoneName',
  );
  const { text, parts } = format.formatToValue(TIME);
  t.is(text, 'AD 2024 Q3 Jul 29 14 Sun 8:05:09.04 PM at UTC');
  for (const { value, start, end } of parts) t.is(text.slice(start, end), value);
});

test('withPlainSpaces replaces narrow and thin spaces, in names too', (t) => {
  const format = DateFormat.getInstanceForSkeleton('hm', 'es-CO').withTimeZone('UTC');
  t.regex(format.format(TIME), /\u202f/);
  t.is(format.withPlainSpaces().format(TIME), format.format(TIME).replaceAll('\u202f', ' '));
});

test('symbols can be replaced, one form at a time', (t) => {
  const english = DateFormatSymbols.getInstance('en');
  const symbols = english
    .withMonths(english.getMonths().map((name) => name.toUpperCase()))
    .withShortWeekdays(['', ...'1234567'])
    .withEras(['BCE', 'CE'])
    .withQuarters([...'ABCD'], 'format', 'abbreviated');
  t.is(
    new SimpleDateFormat('MMMM LLLL MMM E EEEE G GGGG QQQ', symbols).format('2024-07-14'),
    'JULY July Jul 1 Sunday CE Anno Domini C',
  );
  t.is(utc('MMMM', 'de').withDateFormatSymbols(symbols).parse('july').getUTCMonth(), 6);
  t.is(english.getWeekdays()[Calendar.SUNDAY], 'Sunday');
  t.deepEqual(english.getAmPmStrings(), ['AM', 'PM']);
  t.is(new DateFormatSymbols(Calendar.getInstance('UTC', 'en-u-ca-chinese'), 'en').getZodiacNames()[0], 'Rat');
  t.is(english.getYearNames(), null);
  english.getMonths()[0] = 'changed';
  t.true(english.equals(utc('y').getDateFormatSymbols()));
  t.false(english.equals(symbols));
});

test('a localized pattern uses the letters of the symbols', (t) => {
  const format = new SimpleDateFormat("d.M.y 'y'", DateFormatSymbols.getInstance('de').withLocalPatternChars('GjMt'));
  t.is(format.toLocalizedPattern(), "t.M.j 'y'");
  t.is(format.withLocalizedPattern('jjjj-MM-tt').toPattern(), 'yyyy-MM-dd');
  t.is(utc('d.M.y').toLocalizedPattern(), 'd.M.y');
});

test('relative styles count calendar days in the zone of the format', (t) => {
  const format = DateFormat.getDateInstance(DateFormat.RELATIVE_LONG, 'en').withClock(() => '2024-07-14T23:30Z');
  t.true(format instanceof RelativeDateFormat);
  t.is(format.withTimeZone('UTC').format('2024-07-15T00:30Z'), 'tomorrow');
  t.is(format.withTimeZone('Asia/Tokyo').format('2024-07-15T00:30Z'), 'today');
  t.is(format.withTimeZone('UTC').format('2024-07-16'), 'July 16, 2024');
  const sentence = format.withTimeZone('UTC').withContext(DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE);
  t.deepEqual(sentence.formatToParts('2024-07-13'), [{ type: 'relativeDay', value: 'Yesterday' }]);
});

test('formats are equal when their settings are, and with… leaves the original alone', (t) => {
  const format = utc('d MMM y');
  const changed = [
    format.withPattern('y'),
    format.withTimeZone('Asia/Tokyo'),
    format.withCalendar('roc'),
    format.withLenient(false),
    format.withPlainSpaces(),
    utc('d MMM y', 'de'),
    'd MMM y',
  ];
  for (const other of changed) t.false(format.equals(other));
  t.true(format.equals(utc('y', 'en-US').withPattern('d MMM y')));
  t.is(format.format(TIME), '14 Jul 2024');
});

test('a malformed pattern is refused with its index', (t) => {
  for (const [pattern, index] of [
    ["h 'o clock", 2],
    ['yyyy-MM-ddTHH', 10],
    ['jm', 0],
    ['R', 0],
  ]) {
    t.is(t.throws(() => utc(pattern), { instanceOf: PatternSyntaxError }).index, index);
  }
});

test('bad arguments are refused', (t) => {
  const format = utc('y');
  const calls = [
    ...[NaN, Infinity, new Date(NaN), 9e15, 'yesterday', '2023-02-30', null, undefined, {}].map(
      (date) => () => format.format(date),
    ),
    () => utc('y'.repeat(10_001)),
    () => utc(null),
    () => utc('y', 'en--US'),
    () => new SimpleDateFormat('y', 'en-u-tz-nowhere'),
    () => new SimpleDateFormat('y', 'y=klingon', 'en'),
    () => DateFormat.getDateInstance('huge', 'en'),
    () => DateFormat.getDateTimeInstance(DateFormat.NONE, DateFormat.NONE, 'en'),
    () => DateFormat.getInstanceForSkeleton('', 'en'),
    () => DateFormat.fromOptions({ dateStyle: 'long', year: 'numeric' }, 'en'),
    () => DateFormat.fromOptions({ month: 'constructor' }, 'en'),
    () => format.withTimeZone('Mars/Olympus'),
    () => format.withCalendar('martian'),
    () => format.withCalendar({}),
    () => format.withContext(DisplayContext.LENGTH_FULL),
    () => format.withNumberFormat(null),
    () => format.withNumberFormat(format),
    () => format.withDateFormatSymbols(DateFormatSymbols.getInstance('en-u-ca-hebrew')),
    () => DateFormatSymbols.getInstance('en').withMonths(['January']),
    () => format.withCalendar('chinese').format(8e15),
  ];
  for (const call of calls) t.throws(call, { instanceOf: IllegalArgumentError }, String(call));
});

test("a locale's pattern has the year of the week only beside a week", (t) => {
  for (const [locale, skeleton, expected] of [
    ['gd', 'yMMM', 'Faoi 2021'],
    ['ksh', 'yM', '2021-01'],
    ['sc', 'yM', '01/2021'],
    ['de-CH', 'GyMEd', 'Fr., 01.01.2021 n. Chr.'],
    ['gd', 'YMMM', 'Faoi 2020'],
    ['de', 'yw', 'Woche 53 des Jahres 2020'],
  ]) {
    t.is(DateFormat.getInstanceForSkeleton(skeleton, locale).format('2021-01-01'), expected);
  }
  t.is(DateFormat.getDateInstance('full', 'gl-u-ca-roc').format('2047-01-05'), 'sábado, 5 de xaneiro de 136 ROC');
  t.notRegex(DateFormat.getInstanceForSkeleton('yMMMM', 'te-u-ca-buddhist').toPattern(), /Y/);
});

test('formats that write the same fields in other ways do not get the same texts', (t) => {
  const clock = (pattern, ...rest) => new SimpleDateFormat(pattern, ...rest).format('2024-01-10T13:05');
  t.is(clock('H:mm', 'en'), '13:05');
  t.is(clock('h:mm', 'en'), '1:05');
  t.is(clock('H:m', 'en'), '13:5');
  t.is(clock('H.mm', 'en'), '13.05');
  t.is(clock("H:m'm'", 'en'), '13:5m');
  t.is(clock('H:mm', 'ar-EG'), '١٣:٠٥');
  t.is(clock('H:mm', 'm=thai', 'en'), '13:๐๕');
  t.deepEqual([clock('e', 'en-US'), clock('e', 'de')], ['4', '3']);
  // The years before the first Japanese era are negative.
  for (const locale of ['en-u-ca-japanese', 'sv-u-ca-japanese']) {
    const minus = new Intl.NumberFormat(locale).formatToParts(-1)[0].value;
    t.is(new SimpleDateFormat('y', locale).format('0640-07-01'), `${minus}4`);
  }
});
