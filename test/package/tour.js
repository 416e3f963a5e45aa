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
