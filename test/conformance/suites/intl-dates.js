// The DateTimeFormat of icu4ts/intl beside Node's, with any of its options.
import { hostFormat } from '../host-date-format.js';

const HOUR = 36e5;
const ZONES = 'UTC utc Asia/Tokyo america/new_york Europe/Berlin Australia/Lord_Howe Etc/GMT-3';
const CALENDARS = 'gregory buddhist japanese roc persian hebrew indian coptic islamic-civil islamic-umalqura chinese';
const NAMED = 'short long narrow';

/** Their patterns for eras, other calendars or months alone may have the year of the week, at which V8 aborts. */
const WEEK_YEAR_LOCALES = /^(ak|de-CH|gd|gl|kok|ksh|my|sc|te)\b/;

function drawOptions({ pick, integer }, locale) {
  const oneIn = (count, values) => (integer(1, count) === 1 ? pick(values) : '');
  const styles = { dateStyle: pick('- full long medium short'), timeStyle: pick('- full long medium short') };
  const date = {
    weekday: oneIn(3, NAMED),
    era: oneIn(8, NAMED),
    year: pick('- numeric numeric 2-digit'),
    month: pick(`- numeric 2-digit short long ${NAMED}`),
    day: pick('- numeric numeric 2-digit'),
  };
  const time = {
    dayPeriod: oneIn(8, NAMED),
    hour: pick('- numeric numeric numeric 2-digit 2-digit'),
    minute: pick('- numeric numeric 2-digit 2-digit 2-digit'),
    timeZoneName: oneIn(4, 'short long shortOffset longOffset shortGeneric longGeneric'),
  };
  time.second = oneIn(time.minute ? 2 : 8, 'numeric 2-digit');
  if (time.second) time.fractionalSecondDigits = oneIn(4, [1, 2, 3]);
  const options = {
    ...pick([styles, styles, date, date, time, { ...date, ...time }]),
    calendar: oneIn(10, CALENDARS),
    numberingSystem: oneIn(10, 'latn arab deva thai hanidec roman'),
    hour12: oneIn(6, [true, false]),
    hourCycle: oneIn(6, 'h11 h12 h23 h24'),
    timeZone: pick(ZONES),
  };
  if (WEEK_YEAR_LOCALES.test(locale)) {
    Object.assign(options, { calendar: 'gregory', era: '' }, (options.year || options.month) && { day: 'numeric' });
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== ''));
}

const drawKeywords = ({ pick, integer }) =>
  integer(0, 7) ? '' : pick('-u-hc-h12 -u-hc-h23 -u-nu-beng -u-ca-roc -u-fw-mon');
const drawFormat = (random, locale) => ({
  locale: locale + drawKeywords(random),
  options: drawOptions(random, locale),
});

const spell = (parts) =>
  parts.map(({ type, value, source = '' }) => `${type[0]}${source.slice(0, 2)}[${value}]`).join('');

/** Before Node 26, V8 replaces the narrow space only in the text of one date. */
const plain = (text) => text.replaceAll('\u202f', ' ');

/** A suite that asks both classes the same. */
const suite = (draw, ask) => ({
  draw,
  expected: (input) => plain(ask(hostFormat(input), input)),
  actual: ({ intl }, input) => ask(new intl.DateTimeFormat(input.locale, input.options), input),
});

export const intlDates = suite(
  (random, locale) => ({ ...drawFormat(random, locale), time: random.time() }),
  (format, { time }) => `${format.format(time)} ${spell(format.formatToParts(time))}`,
);

export const intlDateRanges = suite(
  (random, locale) => {
    const from = random.time();
    return { ...drawFormat(random, locale), from, to: from + random.pick([0, 0.1, 1, 9, 100, 1000, 10_000]) * HOUR };
  },
  (format, { from, to }) => `${format.formatRange(from, to)} ${spell(format.formatRangeToParts(from, to))}`,
);

export const intlDateOptions = suite(drawFormat, (format) => Object.entries(format.resolvedOptions()).join(' '));
