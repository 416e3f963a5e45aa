// Texts in other languages are those of Node 24's Intl.DurationFormat, unless a test says otherwise.
import { inspect } from 'node:util';
import test from 'ava';
import { DAYS, DurationFormat, HOURS, IllegalArgumentError, TimeZone } from 'icu4ts';
import { Duration as LuxonDuration } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { CLDR_LOCALES } from '../support/locales.js';

const [SECOND, MINUTE, HOUR, DAY] = [1e3, 6e4, 36e5, 864e5];
const [long, narrow, digital] = ['long', 'narrow', 'digital'].map((style) =>
  DurationFormat.getInstance('en', style).withTimeZone('UTC'),
);
const refuses = (t, call, message) => t.throws(call, { instanceOf: IllegalArgumentError, message });

test('the four styles', (t) => {
  const write = (style) => DurationFormat.getInstance('en', style).format({ days: 2, hours: 1, minutes: 30 });
  t.is(write('long'), '2 days, 1 hour, 30 minutes');
  t.is(write('short'), '2 days, 1 hr, 30 min');
  t.is(write('narrow'), '2d 1h 30m');
  t.is(write('digital'), '2 days, 1:30:00');
  t.is(write(undefined), write('long'));
});

test('a clock has the separators and digits of the locale', (t) => {
  const write = (locale) => DurationFormat.getInstance(locale, 'digital').formatMillis(3_730_500);
  t.deepEqual(['fi', 'de', 'ar-EG', 'ur-IN', 'en-u-nu-deva'].map(write), [
    '1.02.10,5',
    '1:02:10,5',
    '١:٠٢:١٠٫٥',
    '۱:۰۲:۱۰٫۵',
    '१:०२:१०.५',
  ]);
});

test('every locale has words and a clock', (t) => {
  for (const locale of CLDR_LOCALES) {
    t.notRegex(DurationFormat.getInstance(locale, 'digital').format('P1Y2M5W11DT1H'), /undefined|[{}]|^$/, locale);
  }
});

test('format shows the fields as given, of any kind of input', (t) => {
  const inputs = [
    { minutes: 90, seconds: 0, hours: undefined },
    'PT90M',
    'pt90m',
    '+PT0H90M',
    Temporal.Duration.from({ minutes: 90 }),
    LuxonDuration.fromObject({ minutes: 90 }),
  ];
  for (const input of inputs) t.is(long.format(input), '90 minutes');
});

test('ISO 8601 is read as Temporal reads it', (t) => {
  const sound = 'P1Y2M3W4DT5H6M7.00800901S -P1D PT1.5H PT0,1M PT0.123456789H -PT1M0.000000001S P007D PT1H0.5S';
  for (const text of sound.split(' ')) t.is(narrow.format(text), narrow.format(Temporal.Duration.from(text)), text);
  const unsound = 'P PT P1DT 1H P1H P1.5D P1.5M PT1.5H30M PT.5S PT1H.5S PT1.S PT1.1234567891S P-1D P1M1Y PT1.2.3S −P1D';
  for (const text of [...unsound.split(' '), '', ' PT1H', 'PT1H\n']) {
    t.throws(() => Temporal.Duration.from(text), undefined, text);
    refuses(t, () => long.format(text), /ISO 8601/);
  }
});

test('a bad duration is refused, with a way out', (t) => {
  refuses(t, () => long.format(5000), /use formatMillis/);
  refuses(t, () => long.format({ hours: 1.5 }), /hours: 1\.5.*"PT1\.5H"/);
  refuses(t, () => long.format({ hours: '1' }), /whole number/);
  refuses(t, () => long.format({ hours: NaN }), /whole number/);
  refuses(t, () => long.format({ hours: 1, minutes: -1 }), /same sign/);
  refuses(t, () => long.format({ hours: 1, minute: 30 }), /"minutes"/);
  refuses(t, () => long.format(LuxonDuration.fromObject({ quarters: 1, days: 2 })), /quarters/);
  for (const input of [{}, null, [], new Date(0), Temporal.PlainTime.from('01:30')]) {
    refuses(t, () => long.format(input), /Invalid duration/);
  }
  for (const input of [NaN, Infinity, 2 ** 53, null, undefined, '', '1h', new Date(0)]) {
    refuses(t, () => long.formatMillis(input), /Invalid (milliseconds|number)/);
  }
});

test("a huge duration keeps its digits, up to Temporal's limits", (t) => {
  t.is(narrow.format({ years: 2 ** 32 - 1 }), '4,294,967,295y');
  t.is(narrow.format({ nanoseconds: 1e21 }), '1,000,000,000,000,000,000,000ns');
  t.is(digital.format({ seconds: 2 ** 53 - 1, nanoseconds: 1 }), '0:00:9007199254740991.000000001');
  t.is(narrow.formatMillis(2 ** 53 - 1), '104,249,991d 8h 59m 991ms');
  t.is(narrow.formatBetween(-8.64e15, 8.64e15), '547,581y 4m 24d');
  refuses(t, () => long.format({ years: 2 ** 32 }), /fewer than/);
  refuses(t, () => long.format({ seconds: 2 ** 53 - 1, milliseconds: 1000 }), /too long/);
  refuses(t, () => long.format(`PT${'9'.repeat(400)}S`), /too long/);
});

test('zero is written in the unit that suits', (t) => {
  t.is(long.format({ hours: 0, minutes: -0 }), '0 minutes');
  t.is(long.format('-P0D'), '0 days');
  t.is(long.format({ milliseconds: 0 }), '0 milliseconds');
  t.is(long.format(new Temporal.Duration()), '0 seconds');
  t.is(long.formatMillis(-0), '0 seconds');
  t.is(digital.formatMillis(0), '0:00:00');
  t.is(long.withUnitRange('hour', 'day').formatMillis(-MINUTE), '0 hours');
  t.is(digital.withUnitRange('day', 'day').formatMillis(HOUR), '0 days');
  t.is(long.formatBetween(5, 5), '0 seconds');
  t.is(long.formatBetween('2024-07-14', '2024-07-14'), '0 days');
  t.is(DurationFormat.fromOptions({}, 'en').format({ hours: 0 }), '');
  t.is(DurationFormat.fromOptions({}, 'en').formatMillis(0), '0 sec');
});

test('a negative duration has one sign, which is never lost', (t) => {
  t.is(long.format('-PT1H30M'), '-1 hour, 30 minutes');
  t.is(digital.formatMillis(-5 * SECOND), '-0:00:05');
  // Intl writes both as "ساعتان". CLDR's form for other counts is "{0} ساعة".
  t.is(DurationFormat.getInstance('ar').format({ hours: 2 }), 'ساعتان');
  t.is(DurationFormat.getInstance('ar').format({ hours: -2 }), '\u200e-2 ساعة');
});

test('formatMillis balances up to days', (t) => {
  t.is(narrow.formatMillis(400 * DAY + HOUR + 1), '400d 1h 1ms');
  t.is(narrow.formatMillis(1234.567), '1s 234ms');
  t.is(narrow.formatMillis(0.999_999_999_9), '1ms');
  t.is(narrow.withUnitRange('nanosecond', 'second').formatMillis(1000.3), '1s 300μs');
  t.deepEqual([narrow.formatMillis(90_000n), narrow.formatMillis('90000')], ['1m 30s', '1m 30s']);
});

test('withUnitRange counts larger units in the largest, and rounds smaller ones', (t) => {
  t.is(narrow.withUnitRange('minute', 'hour').formatMillis(2 * DAY + 61.9 * MINUTE), '49h 1m');
  t.is(narrow.withUnitRange(HOURS, DAYS).formatMillis(15.5 * DAY), '15d 12h');
  t.is(narrow.withUnitRange('day', 'week').formatMillis(15.5 * DAY), '2w 1d');
  t.is(narrow.withUnitRange('day', 'year').formatMillis(400 * DAY), '400d');
  t.is(narrow.withUnitRange('microsecond', 'microsecond').formatMillis(1500), '1,500,000μs');
  t.is(narrow.withUnitRange('hour', 'hour').format({ weeks: 1, days: 1, minutes: 150 }), '194h');
  t.is(narrow.withUnitRange('month', 'month').format('P2Y1M30D'), '25m');
  t.is(narrow.withUnitRange('second', 'hour').format({ seconds: 3730 }), '3,730s');
  refuses(t, () => long.withUnitRange('day', 'hour'), /smallest comes first/);
  refuses(t, () => long.withUnitRange('day', 'quarter'), /one of year/);
});

test('months are never converted to days without dates', (t) => {
  refuses(t, () => long.withUnitRange('hour', 'day').format('P1M'), /months in days.*formatBetween/);
  refuses(t, () => long.withUnitRange('month', 'year').formatMillis(DAY), /formatBetween/);
  refuses(t, () => long.withUnitRange('month', 'year').format({ days: 400 }), /formatBetween/);
});

test('rounding carries into larger units', (t) => {
  const round = (count) => narrow.withMaximumUnits(count).withRounding('round');
  t.is(narrow.withMaximumUnits(1).formatMillis(59.6 * MINUTE), '59m');
  t.is(round(1).formatMillis(59.6 * MINUTE), '1h');
  t.is(round(1).formatMillis(-59.5 * MINUTE), '-1h');
  t.is(round(1).formatMillis(59.5 * MINUTE - 1), '59m');
  t.is(round(3).formatMillis(DAY - 1), '1d');
  t.is(round(2).format('P1Y11M20D'), '2y');
  t.is(round(2).format('P1W6DT12H'), '2w');
  t.is(round(1).format('P6DT12H'), '7d');
  t.is(round(1).format('PT90M40S'), '91m');
  t.is(round(1).withUnitRange('second', 'minute').format('PT59M40S'), '60m');
  t.is(round(2).formatBetween('2023-01-01', '2023-12-31T12:00'), '1y');
  t.is(narrow.withUnitRange('minute', 'day').withRounding('ceil').formatMillis(1), '1m');
  for (const count of [0, 1.5, 11, '2']) refuses(t, () => long.withMaximumUnits(count), /integer from 1 to 10/);
});

test('fields below the smallest unit are balanced, as Temporal balances them', (t) => {
  const minutes = narrow.withUnitRange('minute', 'day');
  for (const fields of [{ seconds: 3600 }, { seconds: 7200 }, { seconds: 100_000 }, { hours: 23, milliseconds: 9e6 }]) {
    const options = { smallestUnit: 'minute', largestUnit: 'day', roundingMode: 'trunc' };
    t.is(minutes.format(fields), narrow.format(Temporal.Duration.from(fields).round(options)));
  }
  t.is(narrow.withMaximumUnits(1).withRounding('round').format({ minutes: 1, seconds: 8920 }), '2h');
});

test('a fraction of a millisecond has the digits that were given', (t) => {
  t.is(narrow.withUnitRange('nanosecond', 'day').formatMillis(86_400_000_000.001), '1,000d 1μs');
});

test('a clock shows only the units that the limits leave', (t) => {
  t.is(digital.withUnitRange('second', 'minute').formatMillis(125_900), '2:05');
  t.is(digital.withUnitRange('minute', 'hour').formatMillis(DAY + 5 * MINUTE), '24:05');
  t.is(
    digital
      .withUnitRange('second', 'hour')
      .withRounding('round')
      .formatMillis(HOUR - 1),
    '1:00:00',
  );
  t.is(digital.withUnitRange('hour', 'day').formatMillis(DAY + 5 * HOUR), '1 day, 5 hr');
  t.is(digital.withUnitRange('millisecond', 'second').formatMillis(61_500), '61.5 sec');
  t.is(digital.withMaximumUnits(2).formatMillis(3_730_000), '1:02');
  t.is(digital.withMaximumUnits(2).formatBetween('2006-12-14', '2024-01-13'), '17 yrs, 30 days');
  t.is(
    DurationFormat.fromOptions({ hours: '2-digit' }, 'en').withUnitRange('second', 'minute').format('PT5S'),
    '00:05',
  );
});

test('fractional digits are cut off, unless there is a rounding', (t) => {
  const format = (fractionalDigits) => DurationFormat.fromOptions({ style: 'digital', fractionalDigits }, 'en');
  t.is(format(2).formatMillis(59_996), '0:00:59.99');
  t.is(format(2).withRounding('round').formatMillis(59_996), '0:01:00.00');
  t.is(format(1).withRounding('ceil').formatBetween(0, 1201), '0:00:01.3');
  t.is(format(0).withRounding('round').format('PT1.5S'), '0:00:02');
  t.is(format(4).withRounding('round').format('PT1.00005S'), '0:00:01.0001');
});

test("fromOptions follows ECMA-402 where Node 24's Intl does not", (t) => {
  const write = (options, duration, locale = 'en') => DurationFormat.fromOptions(options, locale).format(duration);
  t.is(write({ style: 'digital', hoursDisplay: 'auto' }, { days: 1, minutes: 5 }), '1 day, 05:00');
  t.is(write({ style: 'digital' }, { milliseconds: 36, microseconds: 12 }), '0:00:00.036012');
  t.is(write({ style: 'digital', numberingSystem: 'latn' }, { hours: 1 }, 'ar-EG'), '1:00:00');
});

test('fromOptions refuses options that are wrong, or that clash', (t) => {
  refuses(t, () => DurationFormat.fromOptions({ style: 'wide' }), /style/);
  refuses(t, () => DurationFormat.fromOptions({ days: 'numeric' }), /days/);
  refuses(t, () => DurationFormat.fromOptions({ hours: 'numeric', minutes: 'long' }), /minutes.*numeric/);
  refuses(t, () => DurationFormat.fromOptions({ style: 'digital', millisecondsDisplay: 'always' }), /fraction/);
  refuses(t, () => DurationFormat.fromOptions({ fractionalDigits: '2' }), /fractionalDigits/);
  refuses(t, () => DurationFormat.fromOptions('en'), /options/);
});

test('an age changes on the birthday, in the zone', (t) => {
  const age = long.withUnitRange('year', 'year');
  t.is(age.withTimeZone('Asia/Tokyo').formatBetween('2006-12-14', '2024-12-13T15:00Z'), '18 years');
  t.is(age.withTimeZone('Europe/Paris').formatBetween('2006-12-14', '2024-12-13T15:00Z'), '17 years');
  t.is(DurationFormat.getInstance('en-u-tz-jptyo').formatBetween('2024-01-01', '2024-01-01T15:00Z'), '1 day');
  t.is(long.formatBetween('2020-02-29', '2021-02-28'), '11 months, 30 days');
  t.is(long.formatBetween('2020-02-29', '2021-03-01'), '1 year, 1 day');
  t.is(long.formatBetween('2023-01-31', '2023-02-28'), '28 days');
  t.is(long.formatBetween('2024-01-13', '2006-12-14'), '-17 years, 30 days');
});

test('a day on which the clocks change is one day, of 23 or 25 hours', (t) => {
  const newYork = long.withTimeZone('America/New_York');
  t.is(newYork.formatBetween('2024-03-09T12:00', '2024-03-10T12:00'), '1 day');
  t.is(newYork.withUnitRange('hour', 'hour').formatBetween('2024-03-10', '2024-03-11'), '23 hours');
  t.is(newYork.formatBetween('2024-11-03T00:00', '2024-11-03T23:30'), '24 hours, 30 minutes');
  t.is(long.withTimeZone('America/Sao_Paulo').formatBetween('2018-11-04', '2018-11-05'), '1 day');
});

test("formatBetween takes partial dates, and ignores a region's own calendar", (t) => {
  t.is(long.formatBetween('2021-03', '2024-07'), '3 years, 4 months');
  t.is(long.formatBetween('09:00', Temporal.PlainTime.from('17:30')), '8 hours, 30 minutes');
  refuses(t, () => long.formatBetween('09:00', '2024-07-14'), /no point in time/);
  t.is(DurationFormat.getInstance('en-IR').formatBetween('2023-02-01', '2023-03-01'), '1 month');
});

test('the parts name their units', (t) => {
  const spell = (parts) => parts.map(({ type, value, unit }) => `${type}${unit ? ` of ${unit}` : ''} ${value}`);
  t.deepEqual(spell(digital.formatMillisToParts(-DAY - 1500)), [
    ...['minusSign of day -', 'integer of day 1', 'literal of day  ', 'unit of day day', 'literal , '],
    ...['integer of hour 0', 'literal :', 'integer of minute 00', 'literal :', 'integer of second 01'],
    ...['decimal of second .', 'fraction of second 5'],
  ]);
  t.deepEqual(long.formatBetweenToParts(0, HOUR), long.formatToParts('PT1H'));
  t.like(long.formatToValue('PT1H30M').parts.at(-1), { value: 'minutes', unit: 'minute', start: 11, end: 18 });
  long.formatToParts('PT1H').at(-1).value = 'changed';
  t.is(long.formatToParts('PT1H').at(-1).value, 'hour');
});

test('formatters are immutable, and equal if they write alike', (t) => {
  const base = DurationFormat.getInstance('de-AT');
  t.is(DurationFormat.getInstance('de-AT', 'long'), base);
  t.true(Object.isFrozen(base));
  t.is(base.getLocale().toLanguageTag(), 'de-AT');
  t.true(base.getTimeZone().equals(TimeZone.getDefault()));
  const variants = () => [
    base,
    ...['de', 'de-AT-u-nu-arab', 'de-AT-u-ca-hebrew'].map((locale) => DurationFormat.getInstance(locale)),
    DurationFormat.getInstance('de-AT', 'short'),
    DurationFormat.fromOptions({ style: 'long' }, 'de-AT'),
    base.withMaximumUnits(2),
    base.withRounding('ceil'),
    base.withUnitRange('day', 'year'),
    base.withTimeZone('Pacific/Apia'),
  ];
  variants().forEach((one, i) => variants().forEach((other, j) => t.is(one.equals(other), i === j, `${i} and ${j}`)));
  t.false(base.equals('de-AT'));
  t.is(
    inspect(narrow, { breakLength: Infinity }),
    "DurationFormat { locale: 'en', sample: '1h 30m', timeZone: 'UTC' }",
  );
});
