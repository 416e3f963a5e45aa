// A suite draws JSON inputs, and answers each twice: `expected` with ICU, `actual` with icu4ts.
// dropped-cases.js names the cases that are not counted. `gregorian` suites override a locale's own calendar.
import { lostFields } from '../fields.js';
import * as icu from '../reference/index.js';

const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];
const ZONES = `UTC America/New_York America/Los_Angeles America/Sao_Paulo America/St_Johns America/Phoenix Europe/London
  Europe/Dublin Europe/Berlin Europe/Moscow Africa/Cairo Africa/Lagos Asia/Kolkata Asia/Kathmandu Asia/Tehran Asia/Shanghai
  Asia/Tokyo Australia/Sydney Australia/Lord_Howe Pacific/Auckland Pacific/Apia Pacific/Honolulu`.split(/\s+/);
const EVERY_ZONE = Intl.supportedValuesOf('timeZone');
const STYLES = icu.DATE_STYLES;
const DATE_SKELETONS =
  `y yM yMd yMEd yMMM yMMMd yMMMEd yMMMM yMMMMd yMMMMEEEEd yQQQ yQQQQ M Md MEd MMM MMMd MMMEd MMMM MMMMd
  MMMMEEEEd d Ed E EEEE Gy GyMMM GyMMMd GyMMMEd yMMdd yyMd`.split(/\s+/);
const TIME_SKELETONS = 'j jm jms H Hm Hms h hm hms jmz jmv Hmv Bhm'.split(' ');
const FIELD_WIDTHS = {
  G: 5,
  y: 5,
  Y: 4,
  u: 4,
  r: 4,
  Q: 5,
  q: 5,
  M: 5,
  L: 5,
  w: 2,
  W: 1,
  d: 2,
  D: 3,
  F: 1,
  g: 1,
  E: 6,
  e: 6,
  c: 6,
  a: 5,
  b: 5,
  B: 5,
  h: 2,
  H: 2,
  k: 2,
  K: 2,
  m: 2,
  s: 2,
  S: 6,
  A: 1,
};
const ZONE_PATTERNS = 'z zzzz Z ZZZZ ZZZZZ O OOOO v vvvv V VV VVV VVVV X XX XXX XXXX XXXXX x xx xxx xxxx xxxxx';
// iso8601 is left out: ICU 78 loses its month names.
const CALENDARS = `buddhist japanese roc persian hebrew indian coptic ethiopic ethioaa islamic-civil islamic-tbla
  islamic-umalqura`.split(/\s+/);

function skeleton(random) {
  const [date, time] = [random.pick(DATE_SKELETONS), random.pick(TIME_SKELETONS)];
  return random.pick([date, date, time, random.pick('yMd yMMMd yMMMMd yMMMEd yMMMMEEEEd MMMd Md E') + time]);
}
function styles(random) {
  const dateStyle = random.pick([...STYLES, 'NONE']);
  return { dateStyle, timeStyle: random.pick(dateStyle === 'NONE' ? STYLES : [...STYLES, 'NONE']) };
}

function dateFormat({ DateFormat, SimpleDateFormat, DisplayContext }, input) {
  const { locale, pattern, skeleton, dateStyle, timeStyle, zone = 'UTC', context } = input;
  let format;
  if (pattern) format = new SimpleDateFormat(pattern, locale);
  else if (skeleton) format = DateFormat.getInstanceForSkeleton(skeleton, locale);
  else format = DateFormat.getDateTimeInstance(DateFormat[dateStyle], DateFormat[timeStyle], locale);
  return (context ? format.withContext(DisplayContext[context]) : format).withTimeZone(zone);
}
const formatting = {
  expected: (input) => icu.dateFormat(input.locale, input).format(input.time),
  actual: (lib, input) => dateFormat(lib, input).format(input.time),
};
const bestPattern = {
  gregorian: true,
  expected: ({ locale, skeleton, options }) => icu.patternGenerator(locale).getBestPattern(skeleton, options),
  actual: (lib, { locale, skeleton, options }) =>
    lib.DateTimePatternGenerator.getInstance(locale).getBestPattern(skeleton, options),
};
const calendarDraw = (calendars) => (random, locale) => ({
  locale: `${locale}-u-ca-${random.pick(calendars)}`,
  ...random.pick([
    { dateStyle: random.pick(STYLES), timeStyle: random.pick('NONE SHORT') },
    { skeleton: random.pick(DATE_SKELETONS) },
  ]),
  time: random.time(1912, 2060),
});
// ICU counts relative days from the real clock, so an input notes the day on which it was drawn.
const daysFromNow = ({ today, days }) => (today + days) * DAY + 15.25 * HOUR;

export const relative = {
  draw: (random) => ({
    style: random.pick(icu.RELATIVE_STYLES),
    context: random.pick([0, 0, 0, 2].map((i) => icu.CONTEXTS[i])),
    method: random.pick('quantity quantity absolute absolute text text numeric numeric combine'),
    offset:
      random.pick([-1, 1]) *
        random.pick([random.integer(0, 3), random.integer(0, 125), random.integer(1, 99) / 10, 1234, 1e6]) || 0, // JSON has no -0.
    direction: random.pick(icu.DIRECTIONS),
    unit: random.pick('SECOND MINUTE HOUR DAY WEEK MONTH QUARTER YEAR'),
    weekdayOrUnit: random.pick('SUNDAY TUESDAY FRIDAY DAY DAY WEEK MONTH QUARTER YEAR HOUR MINUTE'),
  }),
  expected({ locale, style, context, method, offset, direction, unit, weekdayOrUnit }) {
    const formatter = icu.relativeFormatter(locale, style, context);
    if (method === 'combine') return formatter.combineDateAndTime('DAY', 'TIME');
    if (method === 'absolute') return formatter.formatAbsolute(direction, weekdayOrUnit);
    if (method === 'text') return formatter.formatText(offset, weekdayOrUnit);
    return formatter.formatNumeric(offset, unit);
  },
  actual(lib, { locale, style, context, method, offset, direction, unit, weekdayOrUnit }) {
    const { RelativeDateTimeFormatter, Direction, RelativeUnit, AbsoluteUnit, RelativeDateTimeUnit, DisplayContext } =
      lib;
    const formatter = RelativeDateTimeFormatter.getInstance(
      locale,
      null,
      RelativeDateTimeFormatter.Style[style],
      DisplayContext[context],
    );
    if (method === 'combine') return formatter.combineDateAndTime('DAY', 'TIME');
    if (method === 'absolute') return formatter.format(Direction[direction], AbsoluteUnit[weekdayOrUnit]);
    if (method === 'text') return formatter.format(offset, RelativeDateTimeUnit[weekdayOrUnit]);
    if (method === 'numeric') return formatter.formatNumeric(offset, RelativeDateTimeUnit[unit]);
    return formatter.format(Math.abs(offset), offset < 0 ? Direction.LAST : Direction.NEXT, RelativeUnit[`${unit}S`]);
  },
};

export const dateStyles = {
  ...formatting,
  gregorian: true,
  draw: (random) => ({ ...styles(random), zone: random.pick(ZONES), time: random.time() }),
};

export const dateFields = {
  ...formatting,
  gregorian: true,
  draw(random) {
    const [letter, widest] = random.pick(Object.entries(FIELD_WIDTHS));
    return { pattern: letter.repeat(random.integer(1, widest)), time: random.time(1600, 2400) };
  },
};

export const skeletons = { ...bestPattern, draw: (random) => ({ skeleton: skeleton(random), options: 0 }) };

export const rareSkeletons = {
  ...bestPattern,
  draw: ({ pick }) => ({
    skeleton:
      pick('- - - G GGGG') +
        pick('- y y yy yyyy Y') +
        pick('- M MM MMM MMMM MMMMM LLL LLLL QQQ') +
        pick('- - - - w') +
        pick('- - E EEEE EEEEE cccc') +
        pick('- d d dd') +
        pick('- j jj J C h hh H HH K k Bh bh') +
        pick('- m mm ms mmss msSSS') +
        pick('- - - z zzzz v vvvv O VVVV') || 'y',
    options: pick([0, 0, 2048, 65535]),
  }),
};

// Where ICU is no guide the rule still holds: the pattern has every field of the skeleton.
export const skeletonFields = {
  gregorian: true,
  draw: rareSkeletons.draw,
  expected: () => 'none lost',
  actual(lib, input) {
    const pattern = bestPattern.actual(lib, input);
    return lostFields(input.skeleton, pattern).length ? pattern : 'none lost';
  },
};

export const intervals = {
  gregorian: true,
  draw(random) {
    const from = random.time(1990, 2020);
    const span = random.pick([0, 2e4, MINUTE * 20, HOUR * 3, HOUR * 9, DAY * 4, DAY * 45, DAY * 500]);
    return { skeleton: skeleton(random), zone: random.pick(ZONES), from, to: from + span };
  },
  expected: ({ locale, skeleton, zone, from, to }) => icu.intervalFormat(locale, skeleton, zone).format(from, to),
  actual: (lib, { locale, skeleton, zone, from, to }) =>
    lib.DateIntervalFormat.getInstance(skeleton, locale).withTimeZone(zone).format(new lib.DateInterval(from, to)),
};

export const zones = {
  ...formatting,
  gregorian: true,
  draw: (random) => ({ pattern: random.pick(ZONE_PATTERNS), zone: random.pick(EVERY_ZONE), time: random.time() }),
};

export const contexts = {
  ...formatting,
  gregorian: true,
  draw: (random) => ({
    skeleton: random.pick('yMMMM MMMM EEEE MMMMEEEEd yMMMEd'),
    context: random.pick(icu.CONTEXTS),
    time: random.time(),
  }),
};

export const relativeDates = {
  gregorian: true,
  draw: (random) => ({
    dateStyle: `RELATIVE_${random.pick(STYLES)}`,
    timeStyle: random.pick('NONE SHORT MEDIUM'),
    days: random.integer(-3, 3),
    today: Math.floor(Date.now() / DAY),
  }),
  expected: (input) => icu.dateFormat(input.locale, input).format(daysFromNow(input)),
  actual: (lib, input) =>
    dateFormat(lib, input)
      .withClock(() => input.today * DAY)
      .format(daysFromNow(input)),
};

export const ownCalendars = {
  ...formatting,
  draw: (random) => ({ dateStyle: random.pick(STYLES), timeStyle: 'NONE', time: random.time() }),
};
export const calendars = { ...formatting, draw: calendarDraw(CALENDARS) };
export const lunarCalendars = { ...formatting, draw: calendarDraw(['chinese', 'dangi', 'islamic']) };

export const calendarMath = {
  draw: (random, locale) => ({
    locale: `${locale}-u-ca-${random.pick('gregory gregory gregory buddhist persian hebrew islamic-civil')}`,
    zone: random.pick(ZONES),
    time: random.time(2003, 2012),
    amount: random.integer(-12, 12),
    field: random.pick('YEAR MONTH WEEK_OF_YEAR DAY_OF_MONTH HOUR_OF_DAY'),
    read: random.pick(
      'YEAR MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK WEEK_OF_YEAR WEEK_OF_MONTH DOW_LOCAL HOUR_OF_DAY',
    ),
  }),
  expected({ locale, zone, time, field, amount, read }) {
    const fields = icu.calendar(locale, zone, time, field, amount);
    return `${fields.time} ${fields[read]}`;
  },
  actual({ Calendar }, { locale, zone, time, field, amount, read }) {
    const calendar = Calendar.getInstance(zone, locale).withTime(time).add(Calendar[field], amount);
    return `${calendar.getTimeInMillis()} ${calendar.get(Calendar[read])}`;
  },
};

// Keeps the texts that ICU itself reads back to the instant that it wrote.
export const dateParsing = {
  draw(random, locale) {
    const options = { dateStyle: random.pick(STYLES), timeStyle: random.pick(STYLES), zone: random.pick(ZONES) };
    const time = Math.floor(random.time() / MINUTE) * MINUTE;
    return { ...options, time, text: icu.dateFormat(locale, options).format(time) };
  },
  expected(input) {
    const result = icu.dateFormat(input.locale, input).parse(input.text);
    return result?.index === input.text.length && result.value === input.time ? input.time : undefined;
  },
  actual: (lib, input) => dateFormat(lib, input).parse(input.text).getTime(),
};
