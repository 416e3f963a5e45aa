import test from 'ava';
import {
  DisplayContext,
  Format,
  IllegalArgumentError,
  PluralRules,
  RelativeDateTimeFormatter,
  TimeAgoFormat,
} from 'icu4ts';
import { CLDR_LOCALES } from '../../support/locales.js';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const YEAR = 365.2425 * DAY;
const NOW = Date.UTC(2024, 6, 14, 12);
const get = (locale, style) => TimeAgoFormat.getInstance(locale, style).withTimeZone('UTC');
const at = (format, offset, options) => format.format(NOW + offset, { now: NOW, ...options });
const ago = get('en');

function table(t, format, rows) {
  for (const [now, date, text] of rows) t.is(format.format(date, { now }), text, `${date} at ${now}`);
}

test('the default style', (t) => {
  t.true(ago instanceof Format);
  t.is(TimeAgoFormat.getInstance('en'), TimeAgoFormat.getInstance('en', 'round-minute'));
  t.is(ago.format(new Date()), 'just now');
  t.is(at(ago, 0, { future: true }), 'in a moment');
  t.is(at(ago, -DAY), '1 day ago');
  t.is(at(get('de'), -DAY), 'vor 1 Tag');
  t.is(at(get('de'), 0), 'jetzt');
  t.is(at(get('ar-EG'), -2 * HOUR), 'قبل ساعتين');
  t.is(at(get('ar-EG'), -5 * MINUTE), 'قبل ٥ دقائق');
  t.deepEqual(ago.resolve(NOW - 5 * MINUTE, { now: NOW }), {
    text: '5 minutes ago',
    value: -5,
    unit: 'minute',
    nextUpdate: 30_000,
  });
  t.deepEqual(ago.resolve(NOW, { now: NOW }), { text: 'just now', value: 0, unit: 'now', nextUpdate: 30_000 });
});

test('a date without an offset is in the zone', (t) => {
  t.is(ago.withTimeZone('Asia/Tokyo').format('2024-07-14T12:00', { now: NOW }), '9 hours ago');
  t.is(TimeAgoFormat.getInstance('en-u-tz-jptyo').format('2024-07-14T12:00', { now: NOW }), '9 hours ago');
  t.is(ago.withTimeZone('asia/tokyo').getTimeZone().getID(), 'Asia/Tokyo');
});

test('every locale words counts as RelativeDateTimeFormatter does, and tells months from minutes', (t) => {
  const faults = CLDR_LOCALES.filter((locale) => {
    const [days, mini] = [get(locale).withUnitRange('day', 'day'), get(locale, 'mini')];
    const reference = RelativeDateTimeFormatter.getInstance(locale);
    const bare = (offset) => at(mini, offset).replace(/[\s.]/g, '');
    return (
      [-1, 2, -5, 21, -1234].some((count) => at(days, count * DAY) !== reference.formatNumeric(count, 'day')) ||
      [1, 2, 5].some((count) => bare(count * MINUTE) === bare(count * 31 * DAY)) ||
      /undefined|[{}]/.test(at(get(locale), 0) + at(days.withoutDirection(), DAY))
    );
  });
  t.deepEqual(faults, []);
});

test('mini labels', (t) => {
  t.is(at(get('en-GB', 'mini'), -150 * DAY), '5mo');
  t.is(at(get('fr', 'mini'), -5 * MINUTE), '5min');
  t.is(at(get('fr', 'mini-now'), 0), 'maintenant');
  t.is(at(get('ja', 'mini'), -5 * MINUTE), '5m');
  t.is(at(get('ja', 'mini'), -150 * DAY), '5 か月');
  t.is(at(get('de', 'twitter'), -16 * DAY), '28. Juni');
});

test('approximate', (t) => {
  const minutes = [0.4, 3, 7, 13, 26, 28, 44, 45].map((count) => at(get('en', 'approximate'), -count * MINUTE));
  t.deepEqual(minutes, ['just now', ...[3, 5, 15, 25, 30, 30].map((count) => `${count} minutes ago`), '1 hour ago']);
});

test('calendar', (t) => {
  table(t, get('en', 'calendar').withTimeZone('Europe/Berlin'), [
    ['2024-10-01T10:00', '2024-10-01T09:59:01', 'now'],
    ['2024-10-01T10:00', '2024-10-01T09:00:01', '59 minutes ago'],
    ['2024-10-01T23:30', '2024-10-01T00:00', '23 hours ago'],
    ['2024-10-01T02:00', '2024-09-30T20:01', '5 hours ago'],
    ['2024-10-01T02:00', '2024-09-30T20:00', 'yesterday'],
    ['2024-10-01T10:00', '2024-09-30T05:00', 'yesterday'],
    ['2024-10-03T22:00', '2024-10-01T23:00', '2 days ago'],
    ['2024-10-01T10:00', '2024-10-02T00:00', 'tomorrow'],
    ['2024-10-01T10:00', '2024-09-25', '6 days ago'],
    ['2024-10-01T10:00', '2024-09-24', 'last week'],
    ['2024-10-01T10:00', '2024-09-04', '4 weeks ago'],
    ['2024-10-01T10:00', '2024-09-03', 'last month'],
    ['2024-10-31T10:00', '2024-10-01', '4 weeks ago'],
    ['2024-03-31T10:00', '2024-02-29', 'last month'],
    ['2024-03-01T10:00', '2024-01-31', '2 months ago'],
    ['2024-03-31T10:00', '2023-04-01', '11 months ago'],
    ['2024-03-01T10:00', '2023-03-31', 'last year'],
    ['2024-01-01T10:00', '2022-12-31', '2 years ago'],
    ['2024-01-01T10:00', '2025-12-31', 'next year'],
  ]);
});

test('calendar follows the week, the words and the calendar of the locale', (t) => {
  // From a Sunday back to the Saturday eight days before.
  table(t, get('en-US', 'calendar'), [['2024-07-14', '2024-07-06', '2 weeks ago']]);
  table(t, get('en-GB', 'calendar'), [['2024-07-14', '2024-07-06', 'last week']]);
  table(t, get('de', 'calendar'), [['2024-07-14', '2024-07-12', 'vorgestern']]);
  // 1 Farvardin 1403 was 20 March 2024.
  table(t, get('en-u-ca-persian', 'calendar'), [
    ['2024-04-19', '2024-03-19', 'last month'],
    ['2024-04-20', '2024-03-19', '2 months ago'],
  ]);
});

test('friendly', (t) => {
  const now = '2024-07-14T22:00';
  table(t, get('en', 'friendly'), [
    [now, '2024-07-14T21:59:51', 'just now'],
    [now, '2024-07-14T21:59:50', '10 seconds ago'],
    [now, '2024-07-14T21:59', '1 minute ago'],
    [now, '2024-07-14T10:01', '11 hours ago'],
    [now, '2024-07-14T09:22', 'today at 9:22\u202fAM'],
    [now, '2024-07-13T23:00', 'yesterday'],
    [now, '2024-07-12', 'Friday'],
    [now, '2024-07-08', 'Monday'],
    [now, '2024-07-07', 'July 7'],
    [now, '2018-06-28', 'June 28, 2018'],
    [now, '2024-07-14T22:00:05', 'in a moment'],
    [now, '2024-07-15T09:00', 'in 11 hours'],
    [now, '2024-07-15T10:00', 'tomorrow'],
    [now, '2024-07-20', 'Saturday'],
    [now, '2025-01-01', 'January 1, 2025'],
    ['2024-07-14T01:00', now, 'today at 10:00\u202fPM'],
  ]);
  table(t, get('de', 'friendly'), [[now, '2024-07-14T09:22', 'heute um 09:22']]);
});

test('withContext', (t) => {
  const opening = (locale, style) =>
    get(locale, style).withContext(DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE);
  t.is(at(opening('fr'), -DAY), 'Il y a 1 jour');
  t.is(at(opening('fr', 'friendly'), -2 * DAY), 'Vendredi');
  t.regex(at(opening('vi', 'friendly'), -12 * HOUR), /^Lúc 0:00 /);
  t.is(at(ago.withContext(DisplayContext.CAPITALIZATION_FOR_STANDALONE), 0), 'Just now');
});

test('withUnitRange', (t) => {
  t.is(at(ago.withUnitRange('second', 'second'), -385 * SECOND), '385 seconds ago');
  t.is(at(ago.withUnitRange('second', 'year'), -5 * SECOND), '5 seconds ago');
  t.is(at(ago.withUnitRange('minute', 'day'), -1500 * DAY), '1,500 days ago');
  t.is(at(ago.withUnitRange('minute', 'day'), 0), 'just now');
  t.is(at(ago.withUnitRange('day', 'year'), -HOUR), '0 days ago');
  t.is(at(ago.withUnitRange('day', 'quarter'), YEAR), 'in 4 quarters');
  t.is(at(get('en', 'twitter').withUnitRange('minute', 'day'), -40 * DAY), '40d');
  t.is(at(get('en', 'twitter').withUnitRange('minute', 'year'), -40 * DAY), 'Jun 4');
  t.is(at(get('en', 'calendar').withUnitRange('day', 'day'), -MINUTE), 'today');
  t.is(at(get('en', 'calendar').withUnitRange('day', 'day'), -45 * DAY), '45 days ago');
  t.is(at(get('en', 'calendar').withUnitRange('quarter', 'year'), -14 * DAY), 'last quarter');
  t.is(at(get('en', 'calendar').withUnitRange('minute', 'hour'), -2 * DAY), '48 hours ago');
});

test('withoutDirection and withDirection', (t) => {
  t.is(at(ago.withoutDirection(), -22 * YEAR), '22 years');
  t.is(at(ago.withoutDirection(), 0), '0 minutes');
  t.is(at(get('de').withoutDirection(), -3 * DAY), '3 Tage');
  t.is(at(get('en', 'calendar').withoutDirection(), -DAY), '1 day');
  t.is(at(ago.withoutDirection().withLabels('short'), 3 * HOUR), '3 hr');
  t.is(at(ago.withDirection('past'), HOUR, { future: true }), 'just now');
  t.is(at(ago.withDirection('past'), -HOUR), '1 hour ago');
  t.is(at(ago.withDirection('future'), -HOUR), 'in a moment');
  t.is(ago.withDirection('past').resolve(NOW + HOUR, { now: NOW }).nextUpdate, HOUR + 30 * SECOND);
});

test('withSteps', (t) => {
  const steps = [
    { unit: 'minute', from: MINUTE, granularity: 1 },
    { unit: 'day', format: ({ value, future }) => `${future ? 'T' : 'D'}${value}` },
    { unit: 'year' },
    { unit: 'century', length: 100 * YEAR },
  ];
  const format = ago
    .withSteps(steps)
    .withLabels({ century: { past: { one: 'a century ago', other: '{0} centuries ago' } } });
  steps[0].from = 0;
  t.deepEqual(
    [-SECOND, -500 * MINUTE, 2 * DAY, -99 * YEAR, -99.6 * YEAR, -300 * YEAR].map((offset) => at(format, offset)),
    ['', '500 minutes ago', 'T2', '99 years ago', 'a century ago', '3 centuries ago'],
  );
  t.deepEqual(format.formatToParts(NOW, { now: NOW }), []);
  t.throws(() => at(format, 300 * YEAR), { instanceOf: IllegalArgumentError, message: /century.*label/ });

  const ticking = ago.withSteps([
    { format: ({ now }) => `${Math.floor(now / HOUR)}`, nextUpdate: ({ now }) => HOUR - (now % HOUR) },
  ]);
  t.is(ticking.resolve(0, { now: 20 * MINUTE }).nextUpdate, 40 * MINUTE);
});

test('withLabels', (t) => {
  const format = ago.withLabels({
    now: 'right now',
    hour: { past: { one: 'an hour back', other: 'back {0} hours' } },
    day: '{0}d',
  });
  t.deepEqual(
    [0, -HOUR, -3 * HOUR, 3 * HOUR, 2 * DAY, -MINUTE].map((offset) => at(format, offset)),
    ['right now', 'an hour back', 'back 3 hours', 'in 3 hours', '2d', '1 minute ago'],
  );
  t.is(at(ago.withLabels('short'), -3 * HOUR), '3 hr. ago');

  const rules = PluralRules.createRules('two: n = 2');
  const invented = get(['qya', 'en']).withLabels({ day: { two: 'pair', other: '{0} many' } }, (count) =>
    rules.select(count),
  );
  t.deepEqual([at(invented, -DAY), at(invented, -2 * DAY)], ['1 many', 'pair']);
});

test('parts', (t) => {
  t.deepEqual(ago.formatToParts(NOW + 3 * DAY, { now: NOW }), [
    { type: 'literal', value: 'in ' },
    { type: 'integer', value: '3', unit: 'day' },
    { type: 'literal', value: ' days' },
  ]);
  const friendly = get('en', 'friendly');
  const types = (offset) =>
    friendly
      .formatToParts(NOW + offset, { now: NOW })
      .map(({ type }) => type)
      .join(' ');
  t.is(types(-12 * HOUR), 'literal hour literal minute literal dayPeriod');
  t.is(types(-30 * DAY), 'month literal day');
  for (const format of [friendly, get('ar-EG', 'calendar'), get('hi').withUnitRange('second', 'second')]) {
    for (const offset of [0, -MINUTE, 2 * HOUR, -12 * HOUR, DAY, -3 * DAY, 400 * DAY]) {
      t.is(format.formatToValue(NOW + offset, { now: NOW }).text, at(format, offset));
    }
  }
});

test('getLocale and equals', (t) => {
  t.is(get('de-AT-u-nu-latn').getLocale().toLanguageTag(), 'de-AT');
  t.true(ago.withoutDirection().withDirection('past').equals(ago.withDirection('past').withoutDirection()));
  const format = () => '';
  t.true(ago.withSteps([{ format }]).equals(ago.withSteps([{ format }])));
  for (const other of [get('de'), get('en', 'round'), ago.withTimeZone('+01:00'), ago.withRounding('floor'), null]) {
    t.false(ago.equals(other));
  }
  t.false(ago.withSteps([{ format }]).equals(ago.withSteps([{ format: () => '' }])));
});

test('bad input', (t) => {
  const calls = [
    () => get('en', 'constructor'),
    () => ago.format(NaN),
    () => ago.format('yesterday'),
    () => ago.format(),
    () => ago.format(0, null),
    () => ago.format(0, 'twitter'),
    () => ago.format(0, new Date()),
    () => ago.format(0, { now: null }),
    () => ago.format(0, { future: 'yes' }),
    ...[undefined, null, 5, 'Europe/Berlim'].map((zone) => () => ago.withTimeZone(zone)),
    () => ago.withContext('upper'),
    () => ago.withRounding('ceil'),
    () => ago.withDirection(),
    () => ago.withUnitRange('day', 'hour'),
    () => ago.withUnitRange('days', 'year'),
    ...[
      undefined,
      [],
      [null],
      [{}],
      [{ formatAs: 'day' }],
      [{ unit: 'constructor' }],
      [{ unit: 'day', granularity: 0.5 }],
      [{ unit: 'day', from: NaN }],
      [{ unit: 'day' }, { unit: 'hour' }, { unit: 'minute' }],
      [{ unit: 'day' }, { format: () => '' }],
    ].map((steps) => () => ago.withSteps(steps)),
    () => ago.withSteps([{ format: () => 5 }]).format(0),
    () => ago.withSteps([{ format: () => '', nextUpdate: () => 0 }]).resolve(0),
    ...[null, 'tiny', { day: 5 }, { day: { one: 'x' } }, { day: { past: {} } }].map(
      (labels) => () => ago.withLabels(labels),
    ),
    () => ago.withLabels({}, 'one'),
  ];
  for (const call of calls) t.throws(call, { instanceOf: IllegalArgumentError }, String(call));
});
