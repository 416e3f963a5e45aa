// A program for every host to run: the README's sample, and a call into each area whose code or data loads on demand.

/** Each call, in which `lib` is the package, and what it gives. */
const CALLS = [
  [`lib.RelativeDateTimeFormatter.getInstance('en').format(3, lib.NEXT, lib.DAYS)`, 'in 3 days'],
  [`lib.DateTimePatternGenerator.getInstance('de').getBestPattern('yMMMd')`, 'd. MMM y'],
  [
    `lib.DateIntervalFormat.getInstance('yMMMd', 'en').format('2007-01-10', '2007-01-20')`,
    'Jan 10\u2009–\u200920, 2007',
  ],
  [`lib.DateFormat.getDateInstance(lib.DateFormat.LONG, 'ja-u-ca-japanese').format('2019-06-01')`, '令和元年6月1日'],
  [`lib.DateFormat.getDateInstance('short', 'en-GB').format('2024-07-04')`, '04/07/2024'],
  [
    `lib.DateFormat.getTimeInstance('full', 'de').withTimeZone('Europe/Berlin').format(0)`,
    '01:00:00 Mitteleuropäische Normalzeit',
  ],
  [`new lib.SimpleDateFormat('d MMMM y', 'de').withTimeZone('UTC').parse('2 januar 1970').getTime()`, 864e5],
  [`caught(() => new lib.SimpleDateFormat('y', 'de').parse('x')) instanceof lib.ParseError`, true],
  [`lib.Calendar.getInstance('UTC', 'de').withTime(0).add('month', 1).getTimeInMillis()`, 31 * 864e5],
  [`lib.TimeAgoFormat.getInstance('de').format(0, { now: 300000 })`, 'vor 5 Minuten'],
  [`lib.NumberFormat.getCurrencyInstance('de-DE').parse('1.234,50 €')`, 1234.5],
  [`lib.NumberFormatter.forSkeleton('unit/meter unit-width-full-name').locale('en-GB').format(2).text`, '2 metres'],
  [`new lib.MessageFormat('{0, plural, other {# Tage}}, {0, spellout}', 'de').format([12])`, '12 Tage, zwölf'],
  [`lib.ListFormatter.getInstance('de').format('a', 'b', 'c')`, 'a, b und c'],
  [`lib.ULocale.addLikelySubtags('zh-TW').getDisplayCountry('de')`, 'Taiwan'],
  [`lib.TimeZone.getCanonicalID('Asia/Kolkata')`, 'Asia/Calcutta'],
];

/** What a bundle must import for the calls. */
export const TOUR_DATA = [
  'locale/en',
  'locale/de',
  'locale/de/names',
  'locale/de/spellout',
  'locale/ja/dates',
  'locale/ja/japanese',
  'zone/Europe/Berlin',
  'feature/all',
].map((entry) => `icu4ts/${entry}`);

/** An expression for the JSON of all the results. */
export const TOUR = `((caught) => JSON.stringify([${CALLS.map(([call]) => call).join(',\n')}]))
  ((call) => { try { call(); } catch (error) { return error; } })`;
export const TOUR_RESULT = JSON.stringify(CALLS.map(([, result]) => result));

export const IMPORT_DATA = TOUR_DATA.map((entry) => `import '${entry}';`).join('\n');
export const REQUIRE_DATA = TOUR_DATA.map((entry) => `require('${entry}');`).join('\n');
export const IMPORT_TOUR = `import * as lib from 'icu4ts';\nconsole.log(${TOUR});`;
export const REQUIRE_TOUR = `const lib = require('icu4ts');\nconsole.log(${TOUR});`;

/** Each call into the global Intl once the polyfill has replaced it, and what Node 24 gives for it. */
const INTL_CALLS = [
  [
    `new Date(0).toLocaleString('de', { dateStyle: 'full', timeStyle: 'long', timeZone: 'Europe/Berlin' })`,
    'Donnerstag, 1. Januar 1970 um 01:00:00 MEZ',
  ],
  [`Intl.DateTimeFormat('en', { timeStyle: 'short', timeZone: 'UTC' }).format(0)`, '12:00 AM'],
  [`new Intl.DateTimeFormat('de', { dateStyle: 'long', timeZone: 'UTC' }).formatRange(0, 864e5)`, '1.–2. Januar 1970'],
  [`(1234.5).toLocaleString('en', { style: 'currency', currency: 'EUR' })`, '€1,234.50'],
  [`new Intl.NumberFormat('de').formatRange(3, '12345678901234567890')`, '3–12.345.678.901.234.567.890'],
  [`new Intl.PluralRules('en', { type: 'ordinal' }).select(22)`, 'two'],
  [`new Intl.RelativeTimeFormat('de', { numeric: 'auto' }).format(-2, 'day')`, 'vorgestern'],
  [`new Intl.ListFormat('de').format(['a', 'b', 'c'])`, 'a, b und c'],
  [`new Intl.DisplayNames('de', { type: 'region' }).of('FR')`, 'Frankreich'],
  [`new Intl.DurationFormat('de', { style: 'long' }).format({ hours: 1, minutes: 30 })`, '1 Stunde, 30 Minuten'],
  [`new Intl.Locale('iw', { calendar: 'hebrew' }).maximize().toString()`, 'he-Hebr-IL-u-ca-hebrew'],
  [`Intl.supportedValuesOf('unit').length`, 45],
];

export const INTL_TOUR = `JSON.stringify([${INTL_CALLS.map(([call]) => call).join(',\n')}])`;
export const INTL_TOUR_RESULT = JSON.stringify(INTL_CALLS.map(([, result]) => result));
