// The expected skeletons are those of UTS #35, part 4, "Mapping to Standard Skeletons"; the texts are ICU's for them.
import test from 'ava';
import { DateFormat, DateIntervalFormat, IllegalArgumentError, ParsePosition } from 'icu4ts';

const ZONE = 'America/Los_Angeles';
const WHEN = '2024-07-04T16:03:09.250';
const semantic = (fields, options, locale = 'en') =>
  DateFormat.getInstanceForSemanticSkeleton(fields, options, locale).withTimeZone(ZONE).withPlainSpaces();
const interval = (fields, options, locale = 'en') =>
  DateIntervalFormat.getInstanceForSemanticSkeleton(fields, options, locale).withPlainSpaces();
const refusal = (t, ...args) => t.throws(() => semantic(...args), { instanceOf: IllegalArgumentError }).message;

const DATES = ['D', 'E', 'DE', 'MD', 'MDE', 'YMD', 'YMDE'];
const ALLOWED = [
  'M',
  'Y',
  'YM',
  ...['', ...DATES].flatMap((date) => ['', 'T', 'Z', 'TZ'].map((rest) => date + rest)),
].filter(Boolean);

test('a field set has the standard skeleton of its length', (t) => {
  for (const [locale, fields, skeletons, options] of [
    ['en', 'YMDE', 'yMMMMdEEEE yMMMdEEE yyMdEEE'],
    ['en', 'YMD', 'yMMMMd yMMMd yMd', { yearStyle: 'full' }],
    ['en', 'YM', 'GyMMMM GyMMM GyM', { yearStyle: 'with-era' }],
    ['en', 'M', 'LLLL LLL L'],
    ['en', 'E', 'EEEE EEE EEEEE'],
    ['en', 'ET', 'EEEEjms EEEjms EEEjms'],
    ['en', 'MDTZ', 'MMMMdjmsz MMMdjmsz Mdjmsz'],
    ['en', 'TZ', 'jmsv jmsv jmsv', { zoneStyle: 'generic' }],
    ['en', 'Z', 'zzzz zzzz z'],
    ['en', 'Z', 'vvvv vvvv v', { zoneStyle: 'generic' }],
    ['en', 'Z', 'VVVV VVVV VVVV', { zoneStyle: 'location' }],
    ['en', 'Z', 'O O O', { zoneStyle: 'offset' }],
    ['en-u-ca-japanese', 'YMD', 'GyMMMMd GyMMMd GGGGGyMd'],
    ['en-u-ca-japanese', 'MD', 'MMMMd MMMd Md'],
    ['de', 'YMD', 'yMMMMd yMMdd yyMMdd'],
    ['ja', 'YMD', 'yMMMd yMMdd yMMdd'],
    ['zh', 'MD', 'MMMd MMMd Md'],
    ['hi', 'T', 'Cms Cms Cms'],
    ['fa', 'T', 'jms jms jms'],
    ['en-u-hc-h23', 'T', 'Hms Hms Hms'],
  ]) {
    const patterns = ['long', 'medium', 'short'].map((length) =>
      semantic(fields, { ...options, length }, locale).toPattern(),
    );
    const expected = skeletons.split(' ').map((each) => DateFormat.getInstanceForSkeleton(each, locale).toPattern());
    t.deepEqual(patterns, expected, `${locale} ${fields}`);
  }
});

test('the defaults are the medium length and seconds', (t) => {
  t.is(semantic('YMDT').format(WHEN), 'Jul 4, 2024, 4:03:09 PM');
  t.is(semantic('YMDE', { length: 'long' }, 'de').format(WHEN), 'Donnerstag, 4. Juli 2024');
});

test('a date is "at" a time, but not at a zone', (t) => {
  const options = { length: 'long', timePrecision: 'hour' };
  t.is(semantic('MDT', options).format(WHEN), 'July 4 at 4 PM');
  t.is(semantic('MDT', options).withDateTimeFormatType('standard').format(WHEN), 'July 4, 4 PM');
  t.is(semantic('MDZ', { length: 'long', zoneStyle: 'generic' }).format('2024-01-01'), 'January 1, PT');
});

test('the precision cuts the time off', (t) => {
  const time = (options, at = '11:59:59.999') => semantic('T', options).format(at);
  t.is(time({ timePrecision: 'hour' }), '11 AM');
  t.is(time({ timePrecision: 'minute' }), '11:59 AM');
  t.is(time({ timePrecision: 'minute-optional' }), '11:59 AM');
  t.is(time({ timePrecision: 'minute-optional' }, '11:00:59'), '11 AM');
  t.is(time({ timePrecision: 'fractional-second' }), '11:59:59.999 AM');
  t.is(time({ fractionalSecondDigits: 1 }), '11:59:59.9 AM');
});

test('an hour cycle numbers the hours, and a clock leaves that to the locale', (t) => {
  const cycles = ['h11', 'h12', 'clock12', 'h23', 'h24', 'clock24'];
  const times = (locale) =>
    cycles.map((hourCycle) => semantic('T', { hourCycle, timePrecision: 'minute' }, locale).format('00:05'));
  t.deepEqual(times('en'), ['0:05 AM', '12:05 AM', '12:05 AM', '00:05', '24:05', '00:05']);
  t.deepEqual(times('ja'), ['午前0:05', '午前12:05', '午前0:05', '0:05', '24:05', '0:05']);
  t.is(semantic('MDT', { hourCycle: 'h24', timePrecision: 'minute' }).format('00:05'), '24:05');
});

test('a year gains its century and its era where it needs them', (t) => {
  const dates = ['2020-01-02', '1500-01-02', '0750-01-02', '-000499-01-02'];
  const years = (yearStyle) => dates.map((date) => semantic('Y', { length: 'short', yearStyle }).format(date));
  t.deepEqual(years('auto'), ['20', '1500', '750 AD', '500 BC']);
  t.deepEqual(years('full'), ['2020', '1500', '750 AD', '500 BC']);
  t.deepEqual(years('with-era'), ['2020 AD', '1500 AD', '750 AD', '500 BC']);
  t.is(semantic('YMD').format('0750-03'), 'Mar 750 AD');
  t.is(semantic('MD').format('0750-03-04'), 'Mar 4');
});

test('a column has two digits for each number', (t) => {
  const options = { length: 'short', alignment: 'column', yearStyle: 'full' };
  t.is(semantic('YMD', options).format('2000-01-01'), '01/01/2000');
  t.is(semantic('YMDT', { ...options, length: 'medium' }).format(WHEN), 'Jul 04, 2024, 04:03:09 PM');
  t.is(interval('YMD', options).format('2024-01-05', '2024-02-07'), '01/05/2024 – 02/07/2024');
});

test('another calendar brings its own widths', (t) => {
  t.is(semantic('YMD', { length: 'short' }).withCalendar('japanese').format(WHEN), '7/4/6 R');
  t.true(semantic('YMD', {}, 'en-u-ca-hebrew').withCalendar('gregory').equals(semantic('YMD')));
});

test('every form that a format writes is read back', (t) => {
  const format = semantic('YMDT', { length: 'short', timePrecision: 'minute-optional' }).withTimeZone('UTC');
  for (const date of ['2024-07-04T16:00Z', '1500-01-02T16:30Z', '0750-01-02T00:00Z', '-000499-01-02T03:04Z']) {
    t.deepEqual(format.parse(format.format(date)), new Date(date));
    t.deepEqual(format.parse(format.format(date), new ParsePosition(0)), new Date(date));
  }
  const day = semantic('YMD').withTimeZone('UTC');
  t.deepEqual(day.parse('Jan 2, 500 BC'), new Date('-000499-01-02'));
  t.deepEqual(day.parse('Jan 2, 500 BC.', new ParsePosition(0)), new Date('-000499-01-02'));
});

test('a two-digit year is read in the hundred years in which it is written, whatever the clock says', (t) => {
  for (const locale of ['en', 'de', 'th']) {
    const format = semantic('YMD', { length: 'short' }, locale)
      .withTimeZone('UTC')
      .withClock(() => '2024-07-04');
    for (const date of ['1949-12-31', '1950-01-01', '2049-12-31', '2050-01-01']) {
      t.deepEqual(format.parse(format.format(date)), new Date(date));
    }
  }
});

test('both ends of an interval have the form that either needs', (t) => {
  const times = interval('T', { timePrecision: 'minute-optional' });
  t.is(times.format('16:00', '18:00'), '4 – 6 PM');
  t.is(times.format('16:00', '18:30'), '4:00 – 6:30 PM');
  t.is(interval('YMD', { length: 'short' }).format('1924-01-05', '2024-01-05'), '1/5/1924 – 1/5/2024');
  t.is(interval('MD').withExactFields().format('2024-12-30', '2025-01-02'), 'Dec 30 – Jan 2');
  // The hour has the width of `HH:mm`, which Thai's interval pattern does not.
  const thai = interval('T', { hourCycle: 'h24', timePrecision: 'minute' }, 'th').withExactFields();
  t.regex(thai.format('00:05', '09:15'), /^24:05.*09:15/);
});

test('just the field sets of the specification are allowed, and any other names an allowed one', (t) => {
  for (let bits = 1; bits < 64; bits++) {
    const fields = [...'YMDETZ'].filter((_, index) => bits & (1 << index));
    if (ALLOWED.includes(fields.join(''))) {
      t.true(semantic(fields.join('')).equals(semantic(fields.reverse().join(''))));
    } else {
      const holding = ALLOWED.filter((set) => fields.every((field) => set.includes(field)));
      const [smallest] = holding.sort((a, b) => a.length - b.length);
      t.true(refusal(t, fields.join('')).includes(`the nearest is "${smallest}"`));
    }
  }
  const meant = { yMMMdjm: 'YMDT', ymd: 'YMD', 'dd/mm': 'MD', 'HH:mm:ss': 'T', ms: 'T', Ehmm: 'ET' };
  for (const [given, nearest] of Object.entries(meant)) t.true(refusal(t, given).includes(`nearest is "${nearest}"`));
  for (const fields of ['', 'YY', 'Y M', 5, undefined]) refusal(t, fields);
});

test('an option needs its field, a known name and a known value', (t) => {
  t.regex(refusal(t, 'MD', { length: 'long', yearStyle: 'full' }), /has Y, for the option yearStyle/);
  refusal(t, 'EZ', { alignment: 'column' });
  for (const options of [
    { hourCycle: 'auto' },
    { timePrecision: 'hour' },
    { fractionalSecondDigits: 1 },
    { zoneStyle: 'offset' },
  ]) {
    refusal(t, 'YMD', options);
  }
  for (const options of [
    { length: 'full' },
    { lenght: 'long' },
    { fractionalSecondDigits: 10 },
    { timePrecision: 'hour', fractionalSecondDigits: 2 },
    'de',
    null,
  ]) {
    refusal(t, 'T', options);
  }
});

test('options count in equality even where the usual pattern is the same', (t) => {
  t.false(semantic('T', { timePrecision: 'minute' }).equals(semantic('T', { timePrecision: 'minute-optional' })));
  t.true(semantic('YMD').equals(semantic('YMD', { length: 'medium', yearStyle: undefined })));
});
