import { NumberParser } from '@internationalized/number';
import * as chrono from 'chrono-node';
import {
  Calendar,
  DateFormat,
  DateParser,
  NumberFormat,
  ParsePosition,
  RelativeDateTimeFormatter,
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

function dates(name, formatFor, { peer, theirs }, { retype = same, read = parseWhole, ...options } = {}) {
  const ours = (locale) => {
    const format = formatFor(locale);
    const texts = times.map((time) => retype(format.format(time)));
    return over(texts, (text) => read(format, text, locale));
  };
  return job(name, times, ours, theirs, { peer, ...options });
}

const NUMERIC = pattern('M/d/y');
const PEER_NUMERIC = byDayjs('M/D/YYYY');
const PEER_LONG = byDayjs('MMMM D, YYYY');
const PEER_TIME = byDayjs('HH:mm');
/** The peers take a missing field from today. */
const UNALIKE = { alike: false };
const CALENDAR = Calendar.getInstance('UTC', 'en').withTime(NOW);

const withoutYear = (text) => text.replace(/\d+$/, 'x');
const noSuchDay = (text) => text.replace(/^\d+\/\d+/, '2/31');

function parseOrRefuse(format, text) {
  try {
    return parseWhole(format, text);
  } catch {
    return 'refused';
  }
}

const DATE_JOBS = [
  dates('Short date', pattern('M/d/yy'), byDayjs('M/D/YY'), { target: 5 }),
  dates('Timestamp with offset', pattern("yyyy-MM-dd'T'HH:mm:ss.SSSxxx"), byDayjs('YYYY-MM-DDTHH:mm:ss.SSSZ'), {
    target: 5,
  }),
  dates('Long date in lower case', pattern('MMMM d, y'), PEER_LONG, { retype: lowerCase, target: 2 }),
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
  ...['buddhist', 'chinese', 'hebrew', 'islamic-umalqura', 'japanese', 'persian'].map((type) =>
    dates(`Calendar ${type}`, longDateIn(`ca-${type}`), PEER_LONG, UNALIKE),
  ),
  dates('Arabic digits', longDateIn('nu-arab'), PEER_LONG),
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
  // Day.js refuses a text only in its strict mode.
  dates('Refuse a text by throwing', NUMERIC, byDayjs('M/D/YYYY', { retype: withoutYear, isStrict: true }), {
    retype: withoutYear,
    read: parseOrRefuse,
  }),
  dates('Refuse 31 February at a position', NUMERIC, byDayjs('M/D/YYYY', { retype: noSuchDay, isStrict: true }), {
    retype: noSuchDay,
    read: parseLeading,
  }),
];

// Free text. Both sides read the same texts, which icu4ts writes.

function freeText(name, write) {
  const textsIn = (locale) => times.map((time, index) => write(locale, time, index));
  const ours = (locale) => {
    const parser = DateParser.getInstance(locale);
    // In some languages a text has two readings.
    return over(textsIn(locale), (text) => parseOrRefuse(parser, text));
  };
  const theirs = (locale) =>
    over(textsIn(locale), (text) => (chrono[locale] ?? chrono.en).parseDate(text)?.getTime() ?? 'refused');
  // chrono-node puts a day without a time at noon.
  return job(`Free text: ${name}`, times, ours, theirs, { peer: 'chrono-node', ...UNALIKE });
}

const written = (date, time) => (locale, instant) => styles(date, time)(locale).withPlainSpaces().format(instant);
const inDays = (locale, days) => RelativeDateTimeFormatter.getInstance(locale).format(days, 'day');

const FREE_TEXT_JOBS = [
  freeText('numeric date', (locale, time) => DateFormat.getInstanceForSkeleton('yMd', locale).format(time)),
  freeText('long date', written('long', 'none')),
  freeText('time', written('none', 'short')),
  freeText('date and time', written('long', 'short')),
  freeText('ISO date', (_, time) => new Date(time).toISOString().slice(0, 10)),
  freeText('relative day', (locale, _, index) => inDays(locale, (index % 19) - 9)),
  freeText('tomorrow and a time', (locale, time) => `${inDays(locale, 1)} ${written('none', 'short')(locale, time)}`),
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
