// Dropped cases of dates, intervals and zones; ../dropped-cases.js describes their shape.
import { REVISED_YEARS } from '../../zone/transition-digest.js';
import { lostFields, withoutQuotedText } from '../fields.js';
import * as icu from '../reference/index.js';

const PATTERN_SUITES = ['skeletons', 'rareSkeletons', 'calendarSkeletons'];
const INTERVAL_SUITES = ['intervals', 'rareIntervals', 'calendarIntervals'];
const CALENDAR_SUITES = ['calendars', 'lunarCalendars'];
const STYLE_SUITES = ['dateStyles', 'dateKeywords', 'dateParsing', 'relativeDates', ...CALENDAR_SUITES];
const RANGE_SUITES = ['intervalParts', 'intlDateRanges'];
const OPTION_SUITES = ['dateOptions', 'intlDates', ...RANGE_SUITES];

const fieldsAt = ({ locale, zone = 'UTC' }, time) => icu.calendar(locale, zone, time);
const timesOf = ({ time, from, to }) => (time === undefined ? [from, to] : [time]);

/** The two ends of an interval, written by a pattern. */
const endsAs = (pattern, { locale, zone, from, to }) =>
  [from, to].map((time) => icu.dateFormat(locale, { pattern, zone }).format(time));
const endsDifferIn = (pattern, input) => new Set(endsAs(pattern, input)).size > 1;

/** The two ends of an interval, each written as one date. */
const endsAlone = ({ locale, skeleton, zone, from, to }) =>
  [from, to].map((time) => icu.dateFormat(locale, { skeleton, zone }).format(time));

/** Whether an interval's text has a number that neither end has by itself. */
function addsFields(input, text) {
  const numbersIn = (each) => each.match(/\p{Nd}+/gu) ?? [];
  const own = endsAlone(input).flatMap(numbersIn);
  return numbersIn(text).some((number) => !own.includes(number));
}

/** Whether ICU only joins two dates that lack the largest field that differs, although they show a smaller one. */
function lacksLargerField(input, expected) {
  const [from, to] = timesOf(input).map((time) => fieldsAt(input, time));
  const largest = ['ERA', 'YEAR', 'MONTH', 'DAY_OF_MONTH'].findIndex((field) => from[field] !== to[field]);
  if (largest < 0 || /^E+d*$/.test(input.skeleton)) return false;
  const letters = withoutQuotedText(icu.patternGenerator(input.locale).getBestPattern(input.skeleton));
  const kinds = [/[Gr]/, /[yrU]/, /[MLQ]/, /d/, /[EchHkK]/];
  // A weekday tells two days apart, unless a time stands beside it.
  if (largest === 3 && !/[hHkK]/.test(letters)) return false;
  if (kinds[largest].test(letters) || !kinds.slice(largest + 1).some((kind) => kind.test(letters))) return false;
  const between = endsAlone(input).reduce((text, end) => text.replace(end, ''), expected);
  return !/\p{Nd}/u.test(between) && between.length < 8;
}

function showsZoneName({ pattern = '', skeleton = '', timeStyle, options }) {
  const byOptions = options?.timeStyle === 'full' || /Generic|long$/.test(options?.timeZoneName);
  return /z{4}|v|V{3}/.test(pattern + skeleton) || timeStyle === 'FULL' || byOptions;
}

function usesHourWithZone({ locale, skeleton }) {
  if (!/[jJChHkK].*[zvOV]/.test(skeleton)) return false;
  const letters = withoutQuotedText(icu.patternGenerator(locale).getBestPattern(skeleton));
  return (skeleton.includes('J') || /[Hk]/.test(letters)) && !/[hHkK][^a-zA-Z]*m/.test(letters);
}

function replacesHourCycle({ locale, options }) {
  const { hour12 } = new Intl.DateTimeFormat(locale, options).resolvedOptions();
  return hour12 !== /[hK]/.test(withoutQuotedText(icu.dateFormat(locale, { timeStyle: 'SHORT' }).toPattern()));
}

function losesRegionsClock({ locale }) {
  const shortTime = (tag) => icu.dateFormat(tag, { timeStyle: 'SHORT' }).toPattern();
  return shortTime(locale) !== shortTime(locale.replace(/-ca-.*/, '-ca-gregory'));
}

/** Whether ICU's pattern has the year of the week, where the request and the locale mean the plain year. */
function usesYearOfWeek({ locale, skeleton, dateStyle, options }) {
  if (/Y/.test(skeleton)) return false;
  const style = (dateStyle ?? options?.dateStyle)?.toUpperCase().replace('RELATIVE_', '');
  const month = { numeric: 'M', '2-digit': 'MM', short: 'MMM', long: 'MMMM', narrow: 'MMMMM' }[options?.month] ?? '';
  const named = (letter, name) => (options?.[name] ? letter : '');
  const fields = skeleton ?? named('G', 'era') + named('y', 'year') + month + named('d', 'day') + named('E', 'weekday');
  const tag = options?.calendar ? `${locale.split('-u-')[0]}-u-ca-${options.calendar}` : locale;
  const pattern = style
    ? icu.dateFormat(tag, { dateStyle: style }).toPattern()
    : icu.patternGenerator(tag).getBestPattern(fields.replace(/w/g, '') || 'yMd');
  return withoutQuotedText(pattern).includes('Y');
}

/** The languages in which CLDR has the year of the week in a pattern without a week. */
const SLIPS_IN_YEARS = /^(ak|de-CH|gd|gl|kok|ksh|my|sc|te)\b/;

/** The languages in which CLDR has a pattern for two eras that names only one. */
const SLIPS_IN_ERAS = /^(az|ca|chr|fi|hr|hy|it|ko|lld|pcm|scn|yue)\b/;

function namesOneOfTwoEras(input, expected) {
  const names = ['G', 'GGGG', 'GGGGG'].map((pattern) => endsAs(pattern, input));
  const isNamed = (end) => names.some((both) => expected.includes(both[end]));
  return isNamed(0) !== isNamed(1);
}

/** Whether the tz database has changed the zone's rules for that year since the release in ICU. */
function isRevised({ zone, time }) {
  const [first, last] = REVISED_YEARS[zone] ?? [];
  const year = new Date(time).getUTCFullYear();
  return year >= first && year <= last;
}

export const DROPPED_DATES = [
  {
    reason: 'CLDR 48.2 changed AM and PM in ko and ps',
    suites: [...STYLE_SUITES, ...INTERVAL_SUITES, ...OPTION_SUITES, 'dateFields', 'calendarNames', 'messages'],
    holds: ({ locale, text = '' }, expected) => /^(ko|ps)(-|$)/.test(locale) && /[AP]M/.test(text + expected),
  },
  {
    reason: 'CLDR 48.2 changed the patterns for a 24-hour clock with a zone and no minutes',
    suites: [...PATTERN_SUITES, ...INTERVAL_SUITES],
    holds: usesHourWithZone,
  },
  {
    reason: 'CLDR has the year of the week in a pattern without a week',
    suites: [...PATTERN_SUITES, ...STYLE_SUITES, ...INTERVAL_SUITES, ...OPTION_SUITES],
    holds: (input) => SLIPS_IN_YEARS.test(input.locale) && usesYearOfWeek(input),
  },
  {
    reason: 'CLDR has the year of the week in an interval pattern',
    suites: ['calendarIntervals'],
    holds: ({ locale, skeleton }) => /^(ak\b.* [Gy]*M{3,}$|kok\b.* [Gy]*MM?E*d)/.test(`${locale} ${skeleton}`),
  },
  {
    reason: 'CLDR has an interval pattern with the month or the era of one end only',
    suites: INTERVAL_SUITES,
    holds: (input, expected) =>
      /^(sw\b.* yMMMd|wae\b.* (MMM)?d|th\b.* MEd|rm\b.* GyMd)$/.test(`${input.locale} ${input.skeleton}`)
        ? endsDifferIn('M', input)
        : SLIPS_IN_ERAS.test(input.locale) && namesOneOfTwoEras(input, expected),
  },
  {
    reason: 'CLDR has an interval pattern with the AM or PM of one end only',
    suites: ['calendarIntervals'],
    holds: (input) => /^ta\b.* \w*[hj]m+[vz]+$/.test(`${input.locale} ${input.skeleton}`) && endsDifferIn('a', input),
  },
  {
    reason: 'ICU4C loses a field that the skeleton asks for',
    suites: PATTERN_SUITES,
    holds: ({ skeleton }, expected) => lostFields(skeleton, expected).length > 0,
  },
  {
    reason: 'ICU cuts short the long date pattern of tok',
    suites: [...PATTERN_SUITES, ...INTERVAL_SUITES, ...OPTION_SUITES],
    holds: ({ locale, skeleton, options }, expected) =>
      /^tok\b/.test(locale) &&
      (options?.dateStyle === 'long' ||
        (options?.month === 'long' && !!options.year) ||
        (/[ML]{3}/.test(skeleton) && expected.includes(') #'))),
  },
  {
    reason: 'ICU has no quarter for a thirteenth month',
    suites: [...CALENDAR_SUITES, 'calendarIntervals'],
    holds: (input) => /Q/.test(input.skeleton) && timesOf(input).some((time) => fieldsAt(input, time).MONTH === 12),
  },
  {
    reason: "ICU loses a region's time pattern outside the Gregorian calendar",
    suites: CALENDAR_SUITES,
    holds: (input) => input.timeStyle === 'SHORT' && losesRegionsClock(input),
  },
  {
    reason: "Intl gives a time style the region's clock, where the locale's own pattern has the other",
    suites: ['dateOptions', 'intervalParts'],
    holds: (input) => !!input.options.timeStyle && !input.options.hourCycle && replacesHourCycle(input),
  },
  {
    reason: 'Intl calls the months of both ends shared, where one of them has its stand-alone form',
    suites: RANGE_SUITES,
    holds: (_, expected) => /msh\[\p{L}.*msh\[\p{L}/u.test(expected),
  },
  {
    reason: 'ICU takes a leap month for the month before it',
    suites: ['calendarIntervals'],
    holds(input) {
      const [from, to] = timesOf(input).map((time) => fieldsAt(input, time));
      return from.YEAR === to.YEAR && from.MONTH === to.MONTH && from.IS_LEAP_MONTH !== to.IS_LEAP_MONTH;
    },
  },
  {
    reason: 'ICU names one zone for two ends with different offsets',
    suites: INTERVAL_SUITES,
    holds: (input) => /[zv]/.test(input.skeleton) && endsDifferIn('xxx', input) && !endsDifferIn('g', input),
  },
  {
    reason: 'ICU writes the same text for both ends',
    suites: INTERVAL_SUITES,
    holds(input, expected) {
      const [from, to] = endsAlone(input);
      return from === to && expected !== from && !/^E+$/.test(input.skeleton) && !addsFields(input, expected);
    },
  },
  {
    reason: 'ICU writes the same narrow name for two months',
    suites: ['rareIntervals'],
    holds: (input, expected) =>
      /^[Gy]*M{5}$/.test(input.skeleton) && /^(\p{L})\P{L}+\1(?!\p{L})/u.test(expected) && !endsDifferIn('y', input),
  },
  {
    reason: 'ICU does not add the larger field in which the ends differ',
    suites: INTERVAL_SUITES,
    holds: lacksLargerField,
  },
  {
    reason: 'ICU does not add the year in which the ends differ',
    suites: ['intervalParts'],
    holds: ({ options, ...ends }, expected) =>
      !!options.month && !/y(st|en)\[/.test(expected) && endsDifferIn('y', { ...ends, zone: options.timeZone }),
  },
  {
    reason: 'Intl writes the interval in numbers where one date has a word for its month, as in 1月',
    suites: RANGE_SUITES,
    holds({ locale, options, from }, expected) {
      if (options.month === 'numeric' || options.month === '2-digit') return false;
      const hasWord = /[\p{Nd}〇一二三四五六七八九][月월]/u.test(new Intl.DateTimeFormat(locale, options).format(from));
      return hasWord && !/[月월]/.test(expected.slice(expected.search(/\w+\[/)).replace(/w..\[[^\]]*\]/g, ''));
    },
  },
  {
    reason: 'Intl takes a Chinese month such as 1月 for a number, and so joins the weekday and the time as for one',
    suites: RANGE_SUITES,
    holds({ locale, options }) {
      const hasWeekdayAndWord =
        options.dateStyle === 'full' || (options.weekday && /short|long|narrow/.test(options.month));
      return /^(zh|yue)\b/.test(locale) && !!hasWeekdayAndWord && !!(options.timeStyle ?? options.hour);
    },
  },
  {
    reason: 'ICU4C loses a field of the pattern that it writes each end with',
    suites: ['rareIntervals'],
    holds: ({ locale, skeleton }) =>
      lostFields(skeleton, icu.patternGenerator(locale).getBestPattern(skeleton)).length > 0,
  },
  {
    reason: 'ICU prints the quotes of the pattern that joins a date and a time',
    suites: ['relative'],
    holds: ({ method }, expected) => method === 'combine' && expected.includes("'"),
  },
  {
    reason: 'ICU names zones in Latin letters in sr-Cyrl-ME',
    suites: [...STYLE_SUITES, ...INTERVAL_SUITES, ...OPTION_SUITES, 'zones', 'zoneHistory'],
    holds: (input) => input.locale.startsWith('sr-Cyrl-ME') && showsZoneName(input),
  },
  {
    reason: 'ICU names zones in Latin letters in sr-Cyrl-ME, and so reads no others',
    suites: ['zoneFormat', 'zoneParsing'],
    holds: ({ locale, style, text }, expected) =>
      locale.startsWith('sr-Cyrl-ME') && /GENERIC|SPECIFIC_LONG|EXEMPLAR/.test(style) && /[a-z]/.test(text ?? expected),
  },
  {
    reason: 'ICU4C does not read back what it writes for a zone without a place, which ICU4J does',
    suites: ['zoneParsing'],
    holds: ({ text }, expected) => expected === 'nothing' && /^(unk|Unknown)\b/.test(text),
  },
  {
    reason: 'ICU reads only the start of its own text: "Am" for Armenia in "America/Lima", or "GMT+0" in "GMT+05:30"',
    suites: ['zoneParsing'],
    holds: ({ text }, expected) => /\d+$/.exec(expected)?.[0] < text.split(';')[0].length,
  },
  {
    reason: 'The tz database has new rules for the zone',
    suites: ['zoneHistory', 'zoneFormat', 'zoneSettings'],
    holds: isRevised,
  },
  {
    reason: "CLDR 48.2 calls Dublin's year-round summer time of 1970 and 1971 daylight time",
    suites: ['zoneHistory'],
    holds: ({ zone, time }) => zone === 'Europe/Dublin' && time >= 0 && time < Date.UTC(1972, 0),
  },
  {
    reason: 'ICU does not read its own text back',
    suites: ['dateParsing'],
    holds: (_, expected) => expected === undefined,
  },
];
