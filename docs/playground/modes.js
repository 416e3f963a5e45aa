// What can be typed. A mode has examples, of which the first is its default; `run`, which formats in one locale; and
// `code`, which describes the same calls for the code to copy.
import {
  AbsoluteUnit,
  checkDatePattern,
  DateFormat,
  DateIntervalFormat,
  DateParser,
  Direction,
  DurationFormat,
  IllegalArgumentError,
  MessageFormat,
  RelativeDateTimeFormatter,
  RelativeDateTimeUnit,
  RelativeUnit,
  SimpleDateFormat,
} from 'icu4ts';
import { Constant } from './code.js';

const skeleton = {
  label: 'Skeleton',
  hint: 'Name the fields that you want. Each locale chooses their order and punctuation.',
  fields: ['date'],
  patternHeading: 'Pattern',
  examples: {
    'Date and time': { skeleton: 'yMMMMEEEEdjm' },
    Short: { skeleton: 'yMd' },
    'Month and day': { skeleton: 'MMMd' },
    Quarter: { skeleton: 'yQQQQ' },
    'Time of day': { skeleton: 'Bhm' },
    'Zone name': { skeleton: 'jmzzzz' },
  },
  run({ skeleton, zone, date }, locale) {
    const format = DateFormat.getInstanceForSkeleton(skeleton, locale).withTimeZone(zone);
    return { pattern: format.toPattern(), parts: format.formatToParts(date) };
  },
  code: ({ skeleton, date }) => ({ factory: 'DateFormat.getInstanceForSkeleton', source: skeleton, args: [date] }),
};

const pattern = {
  label: 'Pattern',
  hint: "The layout is yours, and the names and digits are the locale's. Put other text in 'quotes'.",
  fields: ['date'],
  examples: {
    Long: { pattern: 'EEEE d MMMM y, HH:mm' },
    'ISO 8601': { pattern: "yyyy-MM-dd'T'HH:mm:ssXXX" },
    Week: { pattern: "Y-'W'ww-e" },
    Era: { pattern: 'd MMM y GGGG' },
    'A common slip': { pattern: 'YYYY-mm-dd' },
  },
  warnings: (state) => checkDatePattern(state.pattern),
  run: ({ pattern, zone, date }, locale) => ({
    parts: new SimpleDateFormat(pattern, locale).withTimeZone(zone).formatToParts(date),
  }),
  code: ({ pattern, date }) => ({ factory: 'new SimpleDateFormat', source: pattern, args: [date] }),
};

const interval = {
  label: 'Interval skeleton',
  hint: 'Name the fields that you want. What the two dates share is written once.',
  fields: ['from', 'to'],
  patternHeading: 'Pattern of one date',
  examples: {
    Days: { interval: 'yMMMd', from: '2025-03-14T09:00Z', to: '2025-03-18T17:30Z' },
    Months: { interval: 'yMMMd', from: '2025-03-14T09:00Z', to: '2025-06-02T17:30Z' },
    Hours: { interval: 'MMMdjm', from: '2025-03-14T09:00Z', to: '2025-03-14T17:30Z' },
    Years: { interval: 'yMMM', from: '2024-11-14T09:00Z', to: '2025-03-18T17:30Z' },
  },
  run({ interval, zone, from, to }, locale) {
    const format = DateIntervalFormat.getInstance(interval, locale).withTimeZone(zone);
    return { pattern: format.getDateFormat().toPattern(), parts: format.formatToParts(from, to) };
  },
  code: ({ interval, from, to }) => ({ factory: 'DateIntervalFormat.getInstance', source: interval, args: [from, to] }),
};

const NUMBER = /^[-+]?\d+(\.\d+)?$/;

/** Each argument's value, and how code spells it. The constants of ICU4J may be typed in any letter case. */
function relativeArguments(text) {
  const words = text.match(/[^\s,'"]+/g) ?? [];
  if (words.length < 2 || words.length > 3) {
    throw new IllegalArgumentError('Expected two or three arguments, such as "3, NEXT, DAYS" or "LAST, TUESDAY".');
  }
  const [prefix, units] = NUMBER.test(words[0])
    ? ['RelativeDateTimeUnit.', RelativeDateTimeUnit]
    : ['AbsoluteUnit.', AbsoluteUnit];
  return words.map((word) => {
    const name = word.toUpperCase();
    const exported = Direction[name] ?? RelativeUnit[name];
    const value = exported ?? units[name];
    if (value) return { value, spelled: new Constant(exported ? name : prefix + name) };
    const given = NUMBER.test(word) ? Number(word) : word;
    return { value: given, spelled: given };
  });
}

const relative = {
  label: 'Arguments of format',
  hint: 'A count, a direction and a unit; a direction and a unit; or an offset and a unit.',
  fields: ['relativeStyle'],
  examples: {
    'In three days': { relative: '3, NEXT, DAYS' },
    'Hours ago': { relative: '1.5, LAST, HOURS' },
    'Next Tuesday': { relative: 'NEXT, TUESDAY' },
    'Two days back': { relative: '-2, DAY' },
    Now: { relative: 'PLAIN, NOW' },
  },
  run({ relative, relativeStyle }, locale) {
    const format = RelativeDateTimeFormatter.getInstance(locale, null, relativeStyle);
    const parts = format.formatToParts(...relativeArguments(relative).map(({ value }) => value));
    if (!parts) throw new IllegalArgumentError('The locale has no phrase for this, so format gives null.');
    return { parts };
  },
  code: ({ relative, relativeStyle }, locale) => ({
    factory: 'RelativeDateTimeFormatter.getInstance',
    factoryArgs: relativeStyle === 'long' ? [locale] : [locale, null, relativeStyle],
    args: relativeArguments(relative).map(({ spelled }) => spelled),
  }),
};

function durationCalls({ duration, durationStyle, units, zone }, locale) {
  const text = duration.trim();
  // A slash may also be part of a zone in brackets.
  const dates = text.split(/\s*\/(?![^[]*\])\s*/);
  const settings = units ? { withMaximumUnits: Number(units) } : {};
  const calls = { factory: 'DurationFormat.getInstance', factoryArgs: [locale, durationStyle], settings };
  if (NUMBER.test(text)) return { ...calls, method: 'formatMillis', args: [Number(text)] };
  if (dates.length !== 2) return { ...calls, method: 'format', args: [text] };
  return { ...calls, settings: { ...settings, withTimeZone: zone }, method: 'formatBetween', args: dates };
}

const duration = {
  label: 'Duration',
  hint: 'An ISO 8601 duration, a number of milliseconds, or two dates with a slash between them.',
  fields: ['durationStyle', 'units'],
  examples: {
    'ISO 8601': { duration: 'P2DT1H30M', durationStyle: 'long', units: '' },
    Milliseconds: { duration: '3730000', durationStyle: 'digital', units: '' },
    Age: { duration: '2006-12-14 / 2024-01-13', durationStyle: 'long', units: '2' },
    Flight: { duration: '2025-03-14T21:40-04:00 / 2025-03-15T10:05+01:00', durationStyle: 'narrow', units: '' },
  },
  run(state, locale) {
    const { factoryArgs, settings, method, args } = durationCalls(state, locale);
    let format = DurationFormat.getInstance(...factoryArgs);
    for (const [name, value] of Object.entries(settings)) format = format[name](value);
    return { parts: format[`${method}ToParts`](...args) };
  },
  code: durationCalls,
};

const message = {
  label: 'Message',
  hint: 'The words stay as you wrote them. Plurals, numbers and dates follow the locale.',
  fields: ['values'],
  examples: {
    Order: {
      message:
        '{name} ordered {count, plural, one {# book} other {# books}} for {total, number, ::currency/EUR} on {day, date, ::MMMMd}.',
      values: '{ "name": "Ana", "count": 3, "total": 1234.5, "day": "2025-03-14" }',
    },
    'Plural categories': {
      message: '{n, plural, zero {#: zero} one {#: one} two {#: two} few {#: few} many {#: many} other {#: other}}',
      values: '{ "n": 2 }',
    },
    Select: {
      message:
        '{host, select, female {She} male {He} other {They}} came {place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}.',
      values: '{ "host": "female", "place": 22 }',
    },
    Units: {
      message: '{n, number, ::compact-long} · {speed, number, ::unit/kilometer-per-hour unit-width-full-name}',
      values: '{ "n": 12500000, "speed": 88.5 }',
    },
    Spellout: { message: '{n, spellout}', values: '{ "n": 1984 }' },
  },
  run: ({ message, zone, values }, locale) => ({
    // The words need not be in the locale's language, so they set the direction themselves.
    direction: 'auto',
    parts: new MessageFormat(message, locale).withTimeZone(zone).formatToParts(JSON.parse(values)),
  }),
  code: ({ message, values }) => ({ factory: 'new MessageFormat', source: message, args: [JSON.parse(values)] }),
};

const parse = {
  label: 'Text',
  hint: 'Type a date or a time as you would into a form. Each locale reads its own words and order, counting from the date below.',
  fields: ['date'],
  examples: {
    Numbers: { parse: '4/7 15:30' },
    'ISO 8601': { parse: '2025-07-04T15:30+02:00' },
    Time: { parse: '18:45' },
  },
  run({ parse, zone, date }, locale) {
    const parsed = DateParser.getInstance(locale).withTimeZone(zone).withReferenceDate(date).parse(parse);
    const format = DateFormat.getDateTimeInstance('full', 'short', locale).withTimeZone(zone);
    return { result: parsed.toISOString(), parts: format.formatToParts(parsed) };
  },
  code: ({ parse, date }) => ({ factory: 'DateParser.getInstance', reference: date, args: [parse] }),
};

export const MODES = { skeleton, pattern, interval, relative, duration, message, parse };

export const LOCALE_SETS = {
  World: { locales: 'en en-GB de fr es ru ar-EG he hi th ja zh' },
  Europe: { locales: 'en-GB de fr it es pt-PT nl sv fi pl cs hu el uk' },
  Asia: { locales: 'zh zh-Hant ja ko vi th id hi bn ta my ne' },
  English: { locales: 'en en-GB en-CA en-AU en-IN en-ZA en-SG en-IE' },
  'Right to left': { locales: 'ar ar-EG ar-MA he fa ur ps ckb yi' },
};
