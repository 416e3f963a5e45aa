// The expected texts are those of Node 26 with its own Temporal, except that ECMA-402 never moves a plain time.
import test from 'ava';
import { DateTimeFormat } from 'icu4ts/intl';
import { Temporal } from 'temporal-polyfill/full';

const { Instant, PlainDate, PlainDateTime, PlainMonthDay, PlainTime, PlainYearMonth, ZonedDateTime } = Temporal;
const VALUES = [
  new Instant(0n),
  new PlainDateTime(2020, 3, 4, 5, 6),
  new PlainDate(2020, 3, 4),
  new PlainYearMonth(2020, 3, 'gregory'),
  new PlainMonthDay(3, 4, 'gregory'),
  new PlainTime(5, 6),
];
const english = (options) => new DateTimeFormat('en', { timeZone: 'UTC', ...options });

/** Each type in the order of `VALUES`, with a dash where it is a TypeError. */
const TEXTS = [
  [{}, '1/1/1970, 12:00:00 AM | 3/4/2020, 5:06:00 AM | 3/4/2020 | 3/2020 | 3/4 | 5:06:00 AM'],
  [
    { timeZoneName: 'short' },
    '1/1/1970, 12:00:00 AM UTC | 3/4/2020, 5:06:00 AM | 3/4/2020 | 3/2020 | 3/4 | 5:06:00 AM',
  ],
  [{ weekday: 'long' }, 'Thursday | Wednesday | Wednesday | - | - | -'],
  [{ hour: '2-digit', hour12: false }, '00 | 05 | - | - | - | 05'],
  [{ dayPeriod: 'long' }, 'in the morning | in the morning | - | - | - | in the morning'],
  [{ dateStyle: 'short' }, '1/1/70 | 3/4/20 | 3/4/20 | 3/20 | 3/4 | -'],
  [{ timeStyle: 'long', hourCycle: 'h23' }, '00:00:00 UTC | 05:06:00 | - | - | - | 05:06:00'],
  [
    { dateStyle: 'full', timeStyle: 'full' },
    'Thursday, January 1, 1970 at 12:00:00 AM Coordinated Universal Time | Wednesday, March 4, 2020 at 5:06:00 AM | ' +
      'Wednesday, March 4, 2020 | March 2020 | March 4 | 5:06:00 AM',
  ],
];

for (const [options, texts] of TEXTS) {
  test(`each type shows the fields that it has of ${JSON.stringify(options)}`, (t) => {
    const format = english(options);
    texts.split(' | ').forEach((text, index) => {
      const value = VALUES[index];
      if (text === '-') return void t.throws(() => format.format(value), { instanceOf: TypeError });
      t.is(format.format(value), text);
      t.is(
        format
          .formatToParts(value)
          .map((part) => part.value)
          .join(''),
        text,
      );
      t.is(format.formatRange(value, value), text);
    });
  });
}

test('the zone moves an instant, but no plain value', (t) => {
  const format = english({ timeZone: 'America/Los_Angeles' });
  t.is(format.format(Instant.from('2026-03-08T10:30Z')), '3/8/2026, 3:30:00 AM');
  t.is(format.format(PlainDateTime.from('2026-03-08T02:30')), '3/8/2026, 2:30:00 AM');
  t.is(english({ timeZone: 'Pacific/Apia' }).format(PlainDate.from('2011-12-30')), '12/30/2011');
});

test('fractions of a second are cut, and the first day of Temporal is in range', (t) => {
  const format = english({ minute: 'numeric', second: 'numeric', fractionalSecondDigits: 3 });
  t.deepEqual(['01:02:03.5', '01:02:03.999999'].map((text) => PlainTime.from(text)).map(format.format), [
    '02:03.500',
    '02:03.999',
  ]);
  t.is(english().format(new PlainDate(-271821, 4, 19)), '4/19/271822');
});

test("a value is in ISO 8601 or in the format's calendar, and a partial one in the format's", (t) => {
  const hebrew = english({ calendar: 'hebrew', dateStyle: 'long' });
  const date = PlainDate.from('2024-03-24');
  const inHebrew = date.withCalendar('hebrew');
  t.deepEqual([date, inHebrew].map(hebrew.format), ['14 Adar II 5784', '14 Adar II 5784']);
  t.is(hebrew.format(inHebrew.toPlainMonthDay()), '14 Adar');
  for (const value of [date.withCalendar('roc'), date.toPlainYearMonth(), date.toPlainMonthDay()]) {
    t.throws(() => hebrew.format(value), { instanceOf: RangeError });
  }
  t.throws(() => hebrew.formatRange(date, date.withCalendar('roc')), { instanceOf: RangeError });
});

test('the ends of a range have one type, which is not ZonedDateTime', (t) => {
  const format = english();
  const [, dateTime, date] = VALUES;
  t.is(format.formatRange(date, date.add({ days: 1 })), '3/4/2020\u2009–\u20093/5/2020');
  const zoned = new ZonedDateTime(0n, 'UTC');
  for (const ends of [
    [date, dateTime],
    [date, 0],
    [NaN, date],
    [zoned, zoned],
  ]) {
    t.throws(() => format.formatRange(...ends), { instanceOf: TypeError });
  }
  t.throws(() => format.format(zoned), { instanceOf: TypeError });
});
