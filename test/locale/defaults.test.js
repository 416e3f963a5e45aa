import test from 'ava';
import {
  Calendar,
  DateFormat,
  DateIntervalFormat,
  IllegalArgumentError,
  ListFormatter,
  MessageFormat,
  NumberFormat,
  SimpleDateFormat,
  TimeAgoFormat,
  TimeZone,
  ULocale,
} from 'icu4ts';

test.afterEach.always(() => {
  ULocale.setDefault(null);
  TimeZone.setDefault(null);
});

test.serial('the default locale serves a missing one, a list without a match, and what CLDR lacks', (t) => {
  const host = ULocale.getDefault();
  ULocale.setDefault('de_CH');
  t.is(ULocale.getDefault().toLanguageTag(), 'de-CH');
  for (const locale of [undefined, [], ['tlh'], 'tlh'])
    t.is(ListFormatter.getInstance(locale).format('a', 'b'), 'a und b');
  t.is(NumberFormat.getInstance().getLocale().toLanguageTag(), 'de-CH');
  ULocale.setDefault(new Intl.Locale('th-u-ca-gregory-nu-thai'));
  t.is(new SimpleDateFormat('y').format('2024-07-14'), '๒๐๒๔');
  ULocale.setDefault(null);
  t.true(ULocale.getDefault().equals(host));
});

const ZONED = {
  style: () => DateFormat.getTimeInstance('short', 'de'),
  pattern: () => new SimpleDateFormat('HH:mm', 'de'),
  options: () => DateFormat.fromOptions({ timeStyle: 'short' }, 'de'),
  interval: () => DateIntervalFormat.getInstance('Hm', 'de'),
  timeAgo: () => TimeAgoFormat.getInstance('de'),
  calendar: () => Calendar.getInstance(undefined, 'de'),
};

test.serial('what is made later has the default zone, and what was made earlier keeps its own', (t) => {
  const host = TimeZone.getDefault().getID();
  const zonesOf = (made) => [...new Set(made.map((each) => each.getTimeZone().getID()))];
  const makeAll = () => Object.values(ZONED).map((make) => make());
  const before = makeAll();
  TimeZone.setDefault('Asia/Tokyo');
  const inTokyo = makeAll();
  TimeZone.setDefault(TimeZone.getTimeZone('+05:30'));
  t.deepEqual([before, inTokyo, makeAll()].map(zonesOf), [[host], ['Asia/Tokyo'], ['GMT+05:30']]);
  t.is(TimeZone.forULocaleOrDefault('de').getID(), 'GMT+05:30');
  t.is(DateFormat.getInstance('de-u-tz-deber').getTimeZone().getID(), 'Europe/Berlin');
  TimeZone.setDefault(null);
  t.is(TimeZone.getDefault().getID(), host);
});

test.serial('a message keeps the defaults that it was made with', (t) => {
  ULocale.setDefault('de');
  TimeZone.setDefault('Asia/Tokyo');
  const message = new MessageFormat('{0, date, long} {0, time, short}');
  ULocale.setDefault('fr');
  TimeZone.setDefault('UTC');
  t.is(message.format([0]), '1. Januar 1970 09:00');
});

test.serial('a bad default is refused, and changes nothing', (t) => {
  TimeZone.setDefault('Asia/Tokyo');
  for (const value of [undefined, 'Asia/Tokio', 9]) {
    t.throws(() => TimeZone.setDefault(value), { instanceOf: IllegalArgumentError });
    t.throws(() => ULocale.setDefault(value), { instanceOf: IllegalArgumentError });
  }
  t.is(TimeZone.getDefault().getID(), 'Asia/Tokyo');
});
