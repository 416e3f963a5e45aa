import test from 'ava';
import { DateFormat, IllegalArgumentError, TimeZone } from 'icu4ts';

const TIME = Date.UTC(2024, 6, 14, 22, 5, 9, 250);

function agreesWithIntl(t, options, locale) {
  const inUtc = { ...options, timeZone: 'UTC' };
  const text = DateFormat.fromOptions(inUtc, locale).format(TIME).replaceAll('\u202f', ' ');
  t.is(text, new Intl.DateTimeFormat(locale, inUtc).format(TIME), `${locale} ${JSON.stringify(options)}`);
}

test("a short era stays short where the locale's numeric date has a narrow one", (t) => {
  for (const locale of ['en-CA', 'en-GB', 'fr-CA', 'it', 'ko', 'ru']) {
    agreesWithIntl(t, { era: 'short', year: 'numeric', month: 'numeric', day: 'numeric' }, locale);
  }
});

test('options that differ in one thing do not share a format', (t) => {
  const changes = [{}, { hourCycle: 'h23' }, { calendar: 'roc' }, { numberingSystem: 'thai' }];
  const fields = [
    { dateStyle: 'long' },
    { timeStyle: 'long' },
    { hour: 'numeric' },
    { hour: 'numeric', dayPeriod: 'short' },
  ];
  for (const some of fields) for (const change of changes) agreesWithIntl(t, { ...some, ...change }, 'en');
});

test('a bad option is refused even after the same format was made without it', (t) => {
  DateFormat.fromOptions({ hour12: true }, 'en');
  const bad = [{ numberingSystem: '' }, { numberingSystem: 'roman' }, { calendar: '' }, { hourCycle: 'true' }];
  for (const options of [...bad, { hour12: 'true' }, { fractionalSecondDigits: 2.5 }, { year: 'long' }]) {
    t.throws(() => DateFormat.fromOptions({ hour12: true, ...options }, 'en'), { instanceOf: IllegalArgumentError });
  }
});

test('the zone may be a TimeZone, and the digits of a fraction a string', (t) => {
  const options = {
    minute: 'numeric',
    second: 'numeric',
    fractionalSecondDigits: '2',
    timeZone: TimeZone.getTimeZone('+05:30'),
  };
  t.is(DateFormat.fromOptions(options, 'en').format(TIME), '35:09.25');
});
