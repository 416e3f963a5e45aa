// What can be typed. A mode has examples, of which the first is its default; `run`, which formats in one locale; and
// `code`, which describes the same calls for the code to copy.
import { checkDatePattern, DateFormat, DateIntervalFormat, DateParser, MessageFormat, SimpleDateFormat } from 'icu4ts';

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

export const MODES = { skeleton, pattern, interval, message, parse };

export const LOCALE_SETS = {
  World: { locales: 'en en-GB de fr es ru ar-EG he hi th ja zh' },
  Europe: { locales: 'en-GB de fr it es pt-PT nl sv fi pl cs hu el uk' },
  Asia: { locales: 'zh zh-Hant ja ko vi th id hi bn ta my ne' },
  English: { locales: 'en en-GB en-CA en-AU en-IN en-ZA en-SG en-IE' },
  'Right to left': { locales: 'ar ar-EG ar-MA he fa ur ps ckb yi' },
};
