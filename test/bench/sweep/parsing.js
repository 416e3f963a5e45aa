import { NumberParser } from '@internationalized/number';
import * as chrono from 'chrono-node';
import {
  Calendar,
  DateFormat,
  DateParser,
  NumberFormat,
  ParsePosition,
  RelativeDateTimeFormatter,
  RuleBasedNumberFormat,
  SimpleDateFormat,
} from 'icu4ts';
import { DateTime } from 'luxon';
import { counts, decimals, fractions, NOW, times, ZONE } from '../inputs.js';
import { job, over } from '../job.js';
import { dayjs } from '../peers.js';

const same = (text) => text;
const lowerCase = (text) => text.toLowerCase();

// Dates in one format. Each side reads what it wrote, after `retype`.

const pattern =
  (text, change = same) =>
  (locale) =>
    change(new SimpleDateFormat(text, locale));
const styles =
  (date, time, change = same) =>
  (locale) =>
    change(DateFormat.getDateTimeInstance(date, time, locale));
const inZone = (format) => format.withTimeZone(ZONE);
const longDateIn = (keywords) => (locale) => DateFormat.getDateInstance('long', `${locale}-u-${keywords}`);

const parseWhole = (format, text) => format.parse(text).getTime();
const parseLeading = (format, text) => format.parse(text, new ParsePosition(0))?.getTime() ?? 'refused';

/** Day.js is the fastest of the peers, so it also stands in for the fields, calendars and digits that none reads. */
function byDayjs(peerPattern, { retype = same, isStrict = false } = {}) {
  const theirs = (locale) => {
    const texts = times.map((time) => retype(dayjs(time).locale(locale).format(peerPattern)));
    return over(texts, (text) => dayjs(text, peerPattern, locale, isStrict).valueOf() || 'refused');
  };
  return { peer: 'Day.js', theirs };
}

function byLuxon(peerPattern, zone) {
  const theirs = (locale) => {
    const options = { locale, zone };
    const parser = DateTime.buildFormatParser(peerPattern, options);
    const texts = times.map((time) => DateTime.fromMillis(time, options).toFormat(peerPattern));
    return over(texts, (text) => DateTime.fromFormatParser(text, parser, options).toMillis());
  };
  return { peer: 'Luxon', theirs };
}

/** `writerFor` gives the format that writes the texts, if that is another than the one that reads them. */
function dates(name, formatFor, { peer, theirs }, settings = {}) {
  const { retype = same, read = parseWhole, writerFor = formatFor, ...options } = settings;
  const ours = (locale) => {
    const [format, writer] = [formatFor(locale), writerFor(locale)];
    const texts = times.map((time) => retype(writer.format(time)));
    return over(texts, (text) => read(format, text, locale));
  };
  return job(name, times, ours, theirs, { peer, ...options });
}

const NUMERIC = pattern('M/d/y');
const LONG = pattern('MMMM d, y');
const PEER_NUMERIC = byDayjs('M/D/YYYY');
const PEER_LONG = byDayjs('MMMM D, YYYY');
const PEER_TIME = byDayjs('HH:mm');
/** The peers take a missing field from today. */
const UNALIKE = { alike: false };
const CALENDAR = Calendar.getInstance('UTC', 'en').withTime(NOW);
const CALENDARS = 'buddhist chinese coptic dangi ethiopic hebrew indian islamic-umalqura japanese persian roc'.split(
  ' ',
);
/** Locales with their own digits or calendar, or without spaces between words. */
const OWN_SCRIPTS = 'ar-EG fa he-u-ca-hebrew ja-u-ca-japanese ko th zh-u-ca-chinese'.split(' ');

const withoutYear = (text) => text.replace(/\d+$/, 'x');
const noSuchDay = (text) => text.replace(/^\d+\/\d+/, '2/31');

const noSuchMonth = (text) => text.replace(/^.*(?= \d+, )/, 'Xyzember');

const orRefused = (read) => (format, text) => {
  try {
    return read(format, text);
  } catch {
    return 'refused';
  }
};
const parseOrRefuse = orRefused(parseWhole);
const calendarOrRefuse = orRefused((format, text) => format.parseToCalendar(text).getTimeInMillis());

/** The peers return a value for a refused text. A program that wants an error, with its stack trace, has to throw it. */
function thenThrowing({ peer, theirs }) {
  const throwing = (call) =>
    orRefused((input, index) => {
      const result = call(input, index);
      if (result === 'refused') throw new Error('The text is no date');
      return result;
    });
  return { peer: `${peer}, then throw`, theirs: (locale) => throwing(theirs(locale)) };
}

/** Day.js refuses a text only in its strict mode. */
function refusals(what, formatFor, peerPattern, retype) {
  const peer = byDayjs(peerPattern, { retype, isStrict: true });
  const ways = [
    ['at a position', peer, parseLeading],
    [
      'at a position, for a Calendar',
      peer,
      (format, text) => format.parseToCalendar(text, new ParsePosition(0)) ?? 'refused',
    ],
    ['by throwing', thenThrowing(peer), parseOrRefuse],
    ['by throwing, for a Calendar', thenThrowing(peer), calendarOrRefuse],
  ];
  return ways.map(([way, side, read]) => dates(`Refuse ${what} ${way}`, formatFor, side, { retype, read }));
}

const DATE_JOBS = [
  dates('Short date', pattern('M/d/yy'), byDayjs('M/D/YY'), { target: 5 }),
  dates('Timestamp with offset', pattern("yyyy-MM-dd'T'HH:mm:ss.SSSxxx"), byDayjs('YYYY-MM-DDTHH:mm:ss.SSSZ'), {
    target: 5,
  }),
  dates('Long date in lower case', LONG, PEER_LONG, { retype: lowerCase, target: 2 }),
  dates('Long date in capitals, with more spaces', LONG, PEER_LONG, {
    retype: (text) => ` ${text.toUpperCase().replace(/ (?=\d+$)/, '  ')} `,
  }),
  dates('Long date with a short month and no comma', LONG, PEER_LONG, { writerFor: pattern('MMM d y') }),
  dates('Long date with a number for the month', LONG, PEER_NUMERIC, { writerFor: NUMERIC }),
  dates('Other separators', NUMERIC, byDayjs('M-D-YYYY'), { writerFor: pattern('M-d-y') }),
  dates('Time without its seconds', pattern('h:mm:ss a'), byDayjs('h:mm A'), {
    writerFor: pattern('h:mm a'),
    ...UNALIKE,
  }),
  dates('Day before the month, in English', () => styles('long', 'none')('en'), PEER_LONG, {
    writerFor: () => pattern('d MMMM y')('en'),
  }),
  dates('Ordinal day, in English', () => LONG('en'), PEER_LONG, {
    writerFor: () => LONG('en').withNumberFormat('d', new RuleBasedNumberFormat('en', RuleBasedNumberFormat.ORDINAL)),
  }),
  dates('Month between hyphens', pattern('dd-MMM-yyyy'), byDayjs('DD-MMM-YYYY')),
  dates('Numbers run together', pattern('yyyyMMddHHmmss'), byDayjs('YYYYMMDDHHmmss')),
  dates('Time alone', pattern('HH:mm'), PEER_TIME, UNALIKE),
  dates('Date without a year', pattern('MMM d'), byDayjs('MMM D'), UNALIKE),
  dates('Short styles', styles('short', 'short'), byDayjs('DD.MM.YY, HH:mm')),
  dates('Medium styles', styles('medium', 'medium'), byDayjs('DD.MM.YYYY, HH:mm:ss')),
  dates('Long styles', styles('long', 'long', inZone), byDayjs('D. MMMM YYYY HH:mm:ss Z')),
  dates('Full styles, with a zone name', styles('full', 'full', inZone), byLuxon('EEEE, d MMMM yyyy HH:mm:ss z', ZONE)),
  dates('Relative style', styles('relative-long', 'none'), PEER_LONG),
  dates('Weekday', pattern('EEEE, MMMM d, y'), byLuxon('EEEE, MMMM d, yyyy')),
  dates('Era', pattern('M/d/y G'), PEER_NUMERIC),
  dates('Day period in words', pattern('h:mm B'), byDayjs('h:mm A'), UNALIKE),
  dates('Quarter', pattern('QQQ y'), byLuxon("'Q'q yyyy"), UNALIKE),
  dates('Week', pattern("Y-'W'ww-e"), byLuxon("kkkk-'W'WW-c")),
  dates('Day of the year', pattern('y-DDD'), byLuxon('yyyy-ooo')),
  dates('Offset with GMT', pattern('M/d/y HH:mm OOOO', inZone), byDayjs('M/D/YYYY HH:mm Z')),
  dates('Zone id', pattern('M/d/y HH:mm VV', inZone), byLuxon('M/d/yyyy HH:mm z', ZONE)),
  ...Object.entries({ 'Generic zone name': 'vvvv', 'City of a zone': 'VVV' }).map(([name, letters]) =>
    dates(name, pattern(`M/d/y HH:mm ${letters}`, inZone), byLuxon('M/d/yyyy HH:mm z', ZONE), UNALIKE),
  ),
  dates('Zone abbreviation, in English', () => pattern('M/d/y HH:mm z', inZone)('en'), byDayjs('M/D/YYYY HH:mm Z')),
  dates('In a named zone', pattern('M/d/y HH:mm', inZone), byLuxon('M/d/yyyy HH:mm', ZONE), UNALIKE),
  ...CALENDARS.map((type) => dates(`Calendar ${type}`, longDateIn(`ca-${type}`), PEER_LONG, UNALIKE)),
  ...OWN_SCRIPTS.map((tag) => dates(`Long date in ${tag}`, () => styles('long', 'none')(tag), PEER_LONG, UNALIKE)),
  dates('Arabic digits', longDateIn('nu-arab'), PEER_LONG),
  dates(
    'Strictly, with names',
    pattern('MMMM d, y', (format) => format.withLenient(false)),
    PEER_LONG,
  ),
  dates(
    'Rolling over',
    pattern('M/d/y', (format) => format.withCalendarLenient(true)),
    PEER_NUMERIC,
  ),
  dates(
    'Strictly',
    pattern('M/d/y', (format) => format.withLenient(false)),
    PEER_NUMERIC,
  ),
  dates('From a position', NUMERIC, PEER_NUMERIC, { retype: (text) => `${text}, or later`, read: parseLeading }),
  dates('To a Calendar', NUMERIC, PEER_NUMERIC, {
    read: (format, text) => format.parseToCalendar(text).getTimeInMillis(),
  }),
  dates('Into a Calendar', pattern('HH:mm'), PEER_TIME, {
    read: (format, text) => format.parseToCalendar(text, CALENDAR).getTimeInMillis(),
    ...UNALIKE,
  }),
  dates(
    'With a reference date',
    pattern('HH:mm', (format) => format.withReferenceDate('2024-07-10')),
    PEER_TIME,
    UNALIKE,
  ),
  dates('Construct and parse once', NUMERIC, PEER_NUMERIC, {
    read: (_, text, locale) => parseWhole(NUMERIC(locale).withTimeZone('UTC'), text),
  }),
  dates('Refuse a text by throwing', NUMERIC, byDayjs('M/D/YYYY', { retype: withoutYear, isStrict: true }), {
    retype: withoutYear,
    read: parseOrRefuse,
  }),
  ...refusals('31 February', NUMERIC, 'M/D/YYYY', noSuchDay),
  ...refusals('an unknown month', LONG, 'MMMM D, YYYY', noSuchMonth),
];

// Free text. Both sides read the same texts, which icu4ts writes.

function freeText(name, write, { read = parseOrRefuse, locale: only } = {}) {
  const textsIn = (locale) => times.map((time, index) => write(locale, time, index));
  const ours = (locale) => {
    const parser = DateParser.getInstance(locale);
    // In some languages a text has two readings.
    return over(textsIn(locale), (text) => read(parser, text));
  };
  const theirs = (locale) =>
    over(textsIn(locale), (text) => (chrono[locale] ?? chrono.en).parseDate(text)?.getTime() ?? 'refused');
  // chrono-node puts a day without a time at noon.
  const [ourSide, theirSide] = [ours, theirs].map((side) => (locale) => side(only ?? locale));
  return job(`Free text: ${name}`, times, ourSide, theirSide, { peer: 'chrono-node', ...UNALIKE });
}

const written = (date, time) => (locale, instant) => styles(date, time)(locale).withPlainSpaces().format(instant);
const inDays = (locale, days) => RelativeDateTimeFormatter.getInstance(locale).format(days, 'day');

const noDate = (_, time, index) => ['n/a', 'hello world', 'asdf', `room ${time % 997}`][index % 4];

const FREE_TEXT_JOBS = [
  freeText('numeric date', (locale, time) => DateFormat.getInstanceForSkeleton('yMd', locale).format(time)),
  freeText('long date', written('long', 'none')),
  freeText('time', written('none', 'short')),
  freeText('date and time', written('long', 'short')),
  freeText('ISO date', (_, time) => new Date(time).toISOString().slice(0, 10)),
  freeText('relative day', (locale, _, index) => inDays(locale, (index % 19) - 9)),
  freeText('tomorrow and a time', (locale, time) => `${inDays(locale, 1)} ${written('none', 'short')(locale, time)}`),
  freeText('loosely typed', (locale, time) => lowerCase(pattern('MMM d y H:mm')(locale).format(time))),
  freeText('refuse words', noDate),
  freeText('refuse words, for a Calendar', noDate, { read: calendarOrRefuse }),
  // chrono-node is several times as fast in English as in its other languages.
  freeText('long date, in English', written('long', 'none'), { locale: 'en' }),
  freeText('date and time, in English', written('long', 'short'), { locale: 'en' }),
  freeText('time, in English', written('none', 'short'), { locale: 'en' }),
  freeText('relative day, in English', (locale, _, index) => inDays(locale, (index % 19) - 9), { locale: 'en' }),
  freeText('loosely typed, in English', (locale, time) => lowerCase(pattern('MMM d y ha')(locale).format(time)), {
    locale: 'en',
  }),
  freeText('refuse words, in English', noDate, { locale: 'en' }),
];

// Numbers. Each side reads what icu4ts and Intl write.

function numbers(name, values, formatFor, options, { read = (format, text) => format.parse(text), locale: only } = {}) {
  const ours = (locale) => {
    const format = formatFor(only ?? locale);
    return over(
      values.map((value) => format.format(value)),
      (text) => read(format, text),
    );
  };
  const theirs = (locale) => {
    const [format, parser] = [
      new Intl.NumberFormat(only ?? locale, options),
      new NumberParser(only ?? locale, options),
    ];
    return over(
      values.map((value) => format.format(value)),
      (text) => parser.parse(text),
    );
  };
  return job(name, values, ours, theirs, { peer: '@internationalized/number' });
}

const EUROS = { style: 'currency', currency: 'EUR' };
const plain = (locale) => NumberFormat.getInstance(locale);
const euros = (locale) => NumberFormat.getCurrencyInstance(locale).withCurrency('EUR');
const prices = counts.map((count, index) => (index % 2 ? 1 : -1) * (count + 0.25));

const NUMBER_JOBS = [
  numbers('Number', decimals, plain, {}),
  numbers(
    'Number at a position',
    decimals,
    plain,
    {},
    { read: (format, text) => format.parse(text, new ParsePosition(0)) },
  ),
  numbers('Number in Arabic digits', decimals, plain, {}, { locale: 'ar-EG' }),
  numbers('Price', prices, euros, EUROS),
  numbers('Price in any currency', prices, euros, EUROS, {
    read: (format, text) => format.parseCurrency(text).getNumber(),
  }),
  numbers('Percentage', fractions.map(Math.round), (locale) => NumberFormat.getPercentInstance(locale), {
    style: 'percent',
  }),
];

export const JOBS = [...DATE_JOBS, ...FREE_TEXT_JOBS, ...NUMBER_JOBS];
