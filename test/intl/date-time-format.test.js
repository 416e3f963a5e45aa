// The texts of random options are compared with Node's in test/conformance. These are the rules around them.
import test from 'ava';
import { TimeZone } from 'icu4ts';
import { DateTimeFormat } from 'icu4ts/intl';

const TIME = Date.UTC(2024, 6, 14, 0, 5, 9, 250);
const HOUR = 36e5;
const inUtc = (options, locale = 'en') => new DateTimeFormat(locale, { timeZone: 'UTC', ...options });
const joined = (parts) => parts.map(({ value }) => value).join('');

test('it reads each option once, in the order of ECMA-402', (t) => {
  const read = [];
  new DateTimeFormat('en', new Proxy({}, { get: (_, name) => void read.push(name) }));
  const expected = `localeMatcher calendar numberingSystem hour12 hourCycle timeZone weekday era year month day dayPeriod
    hour minute second fractionalSecondDigits timeZoneName formatMatcher dateStyle timeStyle`;
  t.deepEqual(read, expected.split(/\s+/));
});

test('options are converted, and may be inherited', (t) => {
  const options = Object.create({ month: ['long'], second: 'numeric', fractionalSecondDigits: '2.9', hour12: 0 });
  const resolved = new DateTimeFormat(
    'en',
    Object.assign(options, { hour: 'numeric', minute: 'numeric' }),
  ).resolvedOptions();
  t.like(resolved, { month: 'long', fractionalSecondDigits: 2, hour12: false, hourCycle: 'h23' });
});

test('bad options are a RangeError, and conflicting ones a TypeError', (t) => {
  const outOfRange = [
    { month: 'wide' },
    { month: null },
    { year: 'long' },
    { hourCycle: 'H23' },
    { fractionalSecondDigits: 0 },
    { calendar: 'a' },
    { numberingSystem: '' },
    { formatMatcher: 'lookup' },
    { dateStyle: 'relative-long' },
  ];
  for (const options of outOfRange) t.throws(() => new DateTimeFormat('en', options), { instanceOf: RangeError });
  for (const options of [null, { dateStyle: 'long', year: 'numeric' }, { timeStyle: 'long', timeZoneName: 'long' }]) {
    t.throws(() => new DateTimeFormat('en', options), { instanceOf: TypeError });
  }
  t.throws(() => new DateTimeFormat('en_US'), { instanceOf: RangeError });
});

test('a keyword stays in the locale unless an option overrules it', (t) => {
  const resolved = (options) =>
    inUtc({ hour: 'numeric', ...options }, ['xx', 'de-u-ca-roc-fw-sun-hc-h11-nu-thai']).resolvedOptions();
  t.like(resolved(), {
    locale: 'de-u-ca-roc-hc-h11-nu-thai',
    calendar: 'roc',
    hourCycle: 'h11',
    numberingSystem: 'thai',
  });
  t.like(resolved({ hourCycle: 'h11', calendar: 'islamicc' }), {
    locale: 'de-u-hc-h11-nu-thai',
    calendar: 'islamic-civil',
  });
  t.like(resolved({ hour12: true, numberingSystem: 'latn' }), { locale: 'de-u-ca-roc', hourCycle: 'h12' });
  t.like(resolved({ calendar: 'unknown', numberingSystem: 'roman' }), { calendar: 'roc', numberingSystem: 'thai' });
});

test('the keywords that Intl ignores have no effect', (t) => {
  t.is(inUtc({ timeStyle: 'short' }, 'en-u-rg-gbzzzz').format(TIME), '12:05 AM');
  t.is(
    new DateTimeFormat('en-u-tz-nzcht').resolvedOptions().timeZone,
    new DateTimeFormat('en').resolvedOptions().timeZone,
  );
});

test('hour12 chooses the usual cycle of that length', (t) => {
  const midnight = (locale, hour12) => inUtc({ hour: 'numeric', minute: 'numeric', hour12 }, locale).format(TIME);
  t.deepEqual([midnight('en', false), midnight('de', true), midnight('ja', true)], ['00:05', '12:05 AM', '午前0:05']);
});

test('the resolved fields are those of the pattern, and give the same format again', (t) => {
  for (const locale of ['es', 'fi', 'ja', 'zh-u-ca-chinese']) {
    const format = inUtc({ year: 'numeric', month: 'numeric', hour: 'numeric', minute: 'numeric' }, locale);
    const resolved = format.resolvedOptions();
    t.like(resolved, { year: 'numeric', day: undefined, minute: '2-digit' });
    t.deepEqual(Object.keys(new DateTimeFormat(resolved.locale, resolved).resolvedOptions()), Object.keys(resolved));
  }
  t.is(inUtc({ year: 'numeric', month: 'long' }, 'es').resolvedOptions().day, undefined);
  const keys = Object.keys(inUtc({ timeStyle: 'long', dateStyle: 'long' }).resolvedOptions());
  t.is(keys.join(' '), 'locale calendar numberingSystem timeZone hourCycle hour12 dateStyle timeStyle');
});

test('a zone keeps the id that it was given, in its usual spelling', (t) => {
  const ids = {
    'asia/calcutta': 'Asia/Calcutta',
    'Asia/Kolkata': 'Asia/Kolkata',
    'etc/gmt+5': 'Etc/GMT+5',
    'GMT+0': 'GMT+0',
    '+0530': '+05:30',
    '-08': '-08:00',
    '-00:00': '+00:00',
  };
  for (const [timeZone, id] of Object.entries(ids)) t.is(inUtc({ timeZone }).resolvedOptions().timeZone, id);
  t.is(inUtc({ timeZone: '+05:30', timeStyle: 'long' }).format(TIME), '5:35:09 AM GMT+5:30');
  t.is(inUtc({ timeZone: 'GMT', timeStyle: 'long' }).format(TIME), '12:05:09 AM UTC');
  for (const timeZone of [
    '',
    'GMT+1',
    'GMT+01:00',
    'UTC+0',
    '+1',
    '+05:30:15',
    '−08:00',
    'PST',
    'Etc/Unknown',
    'Mars/Olympus',
  ]) {
    t.throws(() => inUtc({ timeZone }), { instanceOf: RangeError }, timeZone);
  }
});

test.serial("the default zone is the package's, and its id is always accepted back", (t) => {
  t.teardown(() => TimeZone.setDefault(null));
  for (const [zone, id] of [
    ['Asia/Tokyo', 'Asia/Tokyo'],
    ['GMT-8', '-08:00'],
    ['Etc/Unknown', 'Etc/Unknown'],
  ]) {
    TimeZone.setDefault(zone);
    t.is(new DateTimeFormat().resolvedOptions().timeZone, id);
    t.is(
      inUtc({ timeZone: id, timeStyle: 'short' }).format(TIME),
      new DateTimeFormat('en', { timeStyle: 'short' }).format(TIME),
    );
  }
});

test('a date is whatever converts to a number, and nothing is parsed', (t) => {
  const { format } = inUtc();
  for (const date of [TIME, new Date(TIME), String(TIME), { valueOf: () => TIME }]) t.is(format(date), '7/14/2024');
  t.deepEqual([null, -0.9, -1].map(format), ['1/1/1970', '1/1/1970', '12/31/1969']);
  for (const date of ['2024-07-14', NaN, new Date(NaN), 8.64e15 + 1, { year: 2024, month: 7, day: 14 }]) {
    t.throws(() => format(date), { instanceOf: RangeError });
  }
  t.throws(() => format(1n), { instanceOf: TypeError });
  const [before, now, after] = [format(Date.now()), format(), format(Date.now())];
  t.true(now === before || now === after);
});

test('a date beyond the table of an astronomical calendar is a RangeError', (t) => {
  t.throws(() => inUtc({ calendar: 'chinese' }).format(Date.UTC(1500, 0)), { instanceOf: RangeError });
});

test('spaces are those of V8, in the text and in its parts', (t) => {
  const format = inUtc({ timeStyle: 'short' });
  t.is(format.format(TIME), '12:05 AM');
  t.is(joined(format.formatToParts(TIME)), '12:05 AM');
  t.is(format.formatRange(TIME, TIME + 13 * HOUR), '12:05 AM\u2009–\u20091:05 PM');
  t.is(joined(format.formatRangeToParts(TIME, TIME + 13 * HOUR)), '12:05 AM\u2009–\u20091:05 PM');
});

test('a range needs both ends, in either order', (t) => {
  const format = inUtc({ month: 'short', day: 'numeric' }, 'de');
  t.is(format.formatRange(TIME + 48 * HOUR, TIME), '16.–14. Juli');
  t.deepEqual([...new Set(format.formatRangeToParts(TIME, TIME + HOUR).map(({ source }) => source))], ['shared']);
  t.throws(() => format.formatRange(TIME), { instanceOf: TypeError });
  t.throws(() => format.formatRangeToParts(undefined, TIME), { instanceOf: TypeError });
  t.throws(() => format.formatRange(TIME, NaN), { instanceOf: RangeError });
});

test('it can be called without new, and subclassed', (t) => {
  t.is(DateTimeFormat('de', { timeZone: 'UTC' }).format(TIME), '14.7.2024');
  const legacy = DateTimeFormat.call(Object.create(DateTimeFormat.prototype), 'de', { timeZone: 'UTC' });
  t.is(legacy.format(TIME), '14.7.2024');
  t.is(legacy.resolvedOptions().locale, 'de');
  class Subclass extends DateTimeFormat {}
  t.true(new Subclass('de') instanceof Subclass);
  t.deepEqual(Subclass.supportedLocalesOf(['xx', 'DE-at']), ['de-AT']);
});

test('format is bound once, and the other methods need their object', (t) => {
  const format = inUtc();
  t.is(format.format, format.format);
  for (const name of ['formatToParts', 'formatRange', 'formatRangeToParts', 'resolvedOptions']) {
    t.throws(() => format[name].call({}, TIME, TIME), { instanceOf: TypeError });
  }
});
