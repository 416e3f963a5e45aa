// Dropped cases of Intl's DateTimeFormat; ../dropped-cases.js describes their shape.
import { hostFormat } from '../host-date-format.js';

const TEXT_SUITES = ['intlDates', 'intlDateRanges'];
const ALL_SUITES = [...TEXT_SUITES, 'intlDateOptions'];
/** From the largest. */
const RANKED_FIELDS = ['era', 'year', 'month', 'day', 'hour', 'minute', 'second'];
const FIELDS = [...RANKED_FIELDS, 'weekday', 'dayPeriod', 'fractionalSecondDigits', 'timeZoneName'];
const OPTION_OF_PART = { relatedYear: 'year', yearName: 'year', fractionalSecond: 'fractionalSecondDigits' };

const formatOf = ({ locale, options }, changes) => hostFormat({ locale, options: { ...options, ...changes } });
const fieldsIn = (parts) => parts.map(({ type }) => OPTION_OF_PART[type] ?? type);
const fieldsOfOneDate = (input) => fieldsIn(formatOf(input).formatToParts(0));
const rangeParts = (input) => formatOf(input).formatRangeToParts(input.from, input.to);

/** The values of some fields at each end of a range. */
function endsIn(fields, input) {
  const { calendar, timeZone } = formatOf(input).resolvedOptions();
  const format = new Intl.DateTimeFormat('en', { ...fields, calendar, timeZone, hourCycle: 'h23' });
  return [input.from, input.to].map((time) => format.format(time));
}

const endsDifferIn = (fields, input) => new Set(endsIn(fields, input)).size > 1;

function losesField(input) {
  const shown = fieldsOfOneDate(input);
  // A day period gives way to a 24-hour clock, and the lunar calendars have no names for their eras.
  const mayLack = [
    ...(shown.includes('hour') ? ['dayPeriod'] : []),
    ...(input.options.calendar === 'chinese' ? ['era'] : []),
  ];
  return FIELDS.some((field) => input.options[field] && !shown.includes(field) && !mayLack.includes(field));
}

/** Whether a range shows small fields without the largest that differs, or shows seconds without their days. */
function lacksLargerField(input) {
  const parts = rangeParts(input);
  if (parts.every(({ source }) => source === 'shared')) return false;
  const shown = fieldsIn(parts);
  const lacks = (field) => !shown.includes(field) && endsDifferIn({ [field]: 'numeric' }, input);
  if (shown.includes('second') && lacks('day')) return true;
  const largest = RANKED_FIELDS.findIndex((field) => field !== 'era' && endsDifferIn({ [field]: 'numeric' }, input));
  const smaller = [...RANKED_FIELDS.slice(largest + 1), ...(largest < RANKED_FIELDS.indexOf('day') ? ['weekday'] : [])];
  return largest > 0 && lacks(RANKED_FIELDS[largest]) && smaller.some((field) => shown.includes(field));
}

function hasSameEnds(input) {
  const parts = rangeParts(input);
  const [start, end] = ['startRange', 'endRange'].map((end) =>
    parts.flatMap(({ source, value }) => (source === end ? value : [])).join(''),
  );
  return start !== '' && start === end;
}

function losesRegionsClock(input) {
  const timeIn = (calendar) => formatOf(input, { calendar, dateStyle: undefined, timeZone: 'UTC' }).format(36e5);
  return timeIn(input.options.calendar) !== timeIn('gregory');
}

/** An option overrules a keyword unless it says the same or is not supported. */
function misweighsKeyword({ locale, options }, expected, askIcu) {
  if (locale.includes('-nu-')) return options.numberingSystem === 'roman';
  const [base, cycle] = locale.split('-u-hc-');
  if (!cycle || !('hour12' in options || 'hourCycle' in options)) return false;
  return (!('hour12' in options) && options.hourCycle === cycle) || askIcu({ locale: base }) !== expected;
}

function reportsOtherFields(input) {
  const reported = formatOf(input).resolvedOptions();
  const parts = formatOf(input).formatToParts(0);
  // The label of an appended field, such as "Monat", can also pass for a shorter form of that field.
  const hasLabel = parts.some(({ type, value }) => type === 'literal' && /[MLS]\w*:/.test(value));
  return hasLabel || FIELDS.some((field) => field in reported && !fieldsIn(parts).includes(field));
}

export const DROPPED_INTL_DATES = [
  {
    reason: "V8 does not weigh a locale's keyword against an option as ECMA-402 does",
    suites: ALL_SUITES,
    holds: misweighsKeyword,
  },
  {
    reason: 'V8 does not list the locale',
    suites: ['intlDateOptions'],
    holds: (input) =>
      new Intl.Locale(formatOf(input).resolvedOptions().locale).baseName !== new Intl.Locale(input.locale).baseName,
  },
  { reason: 'ICU4C loses a field that the options ask for', suites: ALL_SUITES, holds: losesField },
  {
    reason: "ICU loses a region's time pattern outside the Gregorian calendar",
    suites: TEXT_SUITES,
    holds: (input) => !!input.options.timeStyle && losesRegionsClock(input),
  },
  {
    reason: 'CLDR 48.2 changed the patterns for a 24-hour clock with a zone and no minutes',
    suites: ALL_SUITES,
    holds: (input) =>
      !!input.options.timeZoneName && !input.options.minute && formatOf(input).resolvedOptions().hour12 === false,
  },
  {
    reason: 'ICU prints words from its data beside Arabic digits in az',
    suites: TEXT_SUITES,
    holds: ({ locale, options }) => /^az\b/.test(locale) && options.numberingSystem === 'arab',
  },
  {
    reason: 'ICU drops an offset from a range',
    suites: ['intlDateRanges'],
    holds: (input) =>
      /Offset/.test(input.options.timeZoneName) && !fieldsIn(rangeParts(input)).includes('timeZoneName'),
  },
  {
    reason: 'ICU names one zone for two ends with different offsets',
    suites: ['intlDateRanges'],
    holds: (input) =>
      fieldsIn(rangeParts(input)).filter((field) => field === 'timeZoneName').length === 1 &&
      new Set(endsIn({ timeZoneName: 'longOffset' }, input).map((text) => text.split('GMT')[1])).size > 1,
  },
  {
    reason: 'ICU does not add the larger field in which the ends differ',
    suites: ['intlDateRanges'],
    holds: lacksLargerField,
  },
  { reason: 'ICU writes the same text for both ends', suites: ['intlDateRanges'], holds: hasSameEnds },
  {
    reason: 'ICU takes ends that differ only in their day period for one date',
    suites: ['intlDateRanges'],
    holds: ({ options }) => !!options.dayPeriod && !options.hour && !options.minute && !options.second,
  },
  {
    reason: 'Intl takes a Chinese month such as 1月 for a number, and so finds no pattern for a range with an era',
    suites: ['intlDateRanges'],
    holds: ({ locale, options }) =>
      /^(zh|yue)\b/.test(locale) && !!options.era && /short|long|narrow/.test(options.month),
  },
  {
    reason: 'V8 takes the letters of a word in the pattern, such as "de", for fields',
    suites: ['intlDateOptions'],
    holds: reportsOtherFields,
  },
  {
    reason: 'V8 reports no year where the pattern has a related year or the name of one',
    suites: ['intlDateOptions'],
    holds: (input, expected) => !/Style|year/.test(expected) && fieldsOfOneDate(input).includes('year'),
  },
];
