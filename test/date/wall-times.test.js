import test from 'ava';
import { Calendar, DateFormat, DateIntervalFormat, MessageFormat, SimpleDateFormat } from 'icu4ts';
import { Temporal } from 'temporal-polyfill';

// In Nuuk, 23:00 on 29 March 2025 became midnight.
const NUUK = 'America/Nuuk';
const SKIPPED = '2025-03-29T23:30';
const format = (fields) => DateFormat.getInstanceForSkeleton(fields, 'en').withTimeZone(NUUK).withPlainSpaces();

test('a wall time shows as given, even if the clocks skip it', (t) => {
  const fields = { year: 2025, month: 3, day: 29, hour: 23, minute: 30 };
  for (const value of [SKIPPED, Temporal.PlainDateTime.from(SKIPPED), fields]) {
    t.is(format('MMMdjm').format(value), 'Mar 29, 11:30 PM');
  }
  const pattern = new SimpleDateFormat('y-MM-dd HH:mm', 'en');
  t.is(pattern.withTimeZone('America/New_York').format('2024-03-10T02:30'), '2024-03-10 02:30');
  t.is(pattern.withTimeZone('America/Sao_Paulo').format('2018-11-04'), '2018-11-04 00:00');
  t.is(pattern.withTimeZone('Pacific/Apia').format('2011-12-30'), '2011-12-30 00:00');
  t.is(pattern.withCalendar(Calendar.getInstance(NUUK, 'en')).format(SKIPPED), '2025-03-29 23:30');
});

test('so it does in relative styles, intervals and messages', (t) => {
  const relative = DateFormat.getDateTimeInstance('relative-long', 'short', 'de').withTimeZone(NUUK);
  t.is(relative.withClock(() => '2025-03-30T12:00').format(SKIPPED), 'gestern, 23:30');
  const interval = DateIntervalFormat.getInstance('MMMdjm', 'en').withTimeZone(NUUK).withPlainSpaces();
  t.is(interval.format('2025-03-29T22:00', SKIPPED), 'Mar 29, 10:00 – 11:30 PM');
  t.is(new MessageFormat('{d, date,d HH:mm}', 'en').withTimeZone(NUUK).format({ d: SKIPPED }), '29 23:30');
});

test('a format that shows a zone shows a time that the zone has', (t) => {
  t.is(format('MMMdjmz').format(SKIPPED), 'Mar 30, 12:30 AM GMT-1');
  t.is(new SimpleDateFormat('d HH:mmXXX', 'en').withTimeZone(NUUK).format(SKIPPED), '30 00:30-01:00');
});

test('a wall-time option decides, even if it is the default one', (t) => {
  const withOption = (option, zone = NUUK) =>
    format('MMMdjm').withCalendar(Calendar.getInstance(zone, 'en').withSkippedWallTimeOption(option));
  t.is(withOption(Calendar.WALLTIME_LAST).format(SKIPPED), 'Mar 30, 12:30 AM');
  t.is(withOption(Calendar.WALLTIME_FIRST).format(SKIPPED), 'Mar 29, 10:30 PM');
  t.is(withOption(Calendar.WALLTIME_NEXT_VALID).format(SKIPPED), 'Mar 30, 12:00 AM');
  t.is(format('MMMdjm').withCalendar(withOption('walltime-last').getCalendar()).format(SKIPPED), 'Mar 30, 12:30 AM');
  t.false(withOption(Calendar.WALLTIME_LAST).equals(format('MMMdjm')));
  t.is(withOption(Calendar.WALLTIME_FIRST, 'America/Sao_Paulo').format('2018-11-04'), 'Nov 4, 12:00 AM');
});
