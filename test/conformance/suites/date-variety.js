// Dates beyond the plain suites: intervals and fields in every calendar, rarer interval skeletons, and locale keywords.
import * as icu from '../reference/index.js';
import { dateFields, dateStyles, intervals, rareSkeletons, skeletons } from './dates.js';

const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];
const CALENDARS =
  `buddhist japanese roc persian hebrew indian coptic ethiopic ethioaa islamic islamic-civil islamic-tbla
  islamic-umalqura chinese dangi`.split(/\s+/);
/** The days on which an era begins, or a Hebrew, Chinese or Korean leap month begins or ends. */
const BOUNDARIES = {
  japanese: ['1912-07-30', '1926-12-25', '1989-01-08', '2019-05-01'],
  roc: ['1912-01-01'],
  hebrew: ['2019-02-06', '2019-03-08', '2024-02-10', '2024-03-11'],
  chinese: ['1984-02-02', '2020-05-23', '2020-06-21', '2023-03-22', '2023-04-20'],
  dangi: ['1984-02-02', '2020-05-23', '2020-06-21', '2023-03-22', '2023-04-20'],
};

const inCalendar = (suite) => ({
  ...suite,
  gregorian: false,
  draw: (random, locale) => ({ ...suite.draw(random, locale), locale: `${locale}-u-ca-${random.pick(CALENDARS)}` }),
});

export const calendarIntervals = {
  ...intervals,
  gregorian: false,
  draw(random, locale) {
    const calendar = random.pick(CALENDARS);
    const input = { ...intervals.draw(random), locale: `${locale}-u-ca-${calendar}`, zone: 'UTC' };
    if (!BOUNDARIES[calendar] || random.integer(0, 1)) return input;
    const boundary = Date.parse(random.pick(BOUNDARIES[calendar]));
    const reach = () => random.pick([HOUR, DAY * 3, DAY * 20, DAY * 400]);
    return { ...input, from: boundary - reach(), to: boundary + reach() };
  },
};

export const calendarSkeletons = inCalendar({
  ...skeletons,
  draw: (random) => random.pick([skeletons, rareSkeletons]).draw(random),
});

export const calendarNames = {
  ...inCalendar(dateFields),
  draw: (random, locale) => ({
    locale: `${locale}-u-ca-${random.pick(CALENDARS)}`,
    pattern: random.pick('G G M M L L U y Y u E a w D').repeat(random.integer(1, 5)),
    time: random.time(1912, 2060),
  }),
};

export const rareIntervals = {
  ...intervals,
  draw({ pick, time }) {
    const date =
      pick('- - G') + pick('- y yy') + pick('- M MM MMM MMMM MMMMM LLLL') + pick('- - E EEEE') + pick('- d d dd');
    const clock = pick('j jj J C h hh H K k Bh bh ha') + pick('- m m mm ms') + pick('- - - z zzzz v vvvv');
    const from = time(1990, 2020);
    return {
      skeleton: pick([date || 'd', clock, pick('yMd MMMd yMMMMEEEEd') + clock]),
      zone: pick('UTC America/New_York Europe/Berlin'),
      from,
      to: from + pick([1, 2e4, MINUTE * 20, HOUR * 3, HOUR * 9, DAY * 4, DAY * 45, DAY * 500, -DAY * 4]),
    };
  },
};

export const dateKeywords = {
  ...dateStyles,
  gregorian: false,
  draw(random, locale) {
    const keyword = random.pick('hc-h11 hc-h12 hc-h23 hc-h24 rg-uszzzz rg-dezzzz nu-arab nu-hanidec nu-native fw-sat');
    const format = random.pick([
      { dateStyle: random.pick([...icu.DATE_STYLES, 'NONE']), timeStyle: random.pick(icu.DATE_STYLES) },
      { skeleton: random.pick('jm jms Cm Jm hm Hm yMdjm jmsSS') },
      { pattern: 'Y w W e' },
    ]);
    return { locale: `${locale}-u-ca-gregory-${keyword}`, ...format, time: random.time() };
  },
};
