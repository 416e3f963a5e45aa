// The rule for intervals: ends that differ in a field shown, or in a larger one, never give one date or the same text
// twice, and ends that differ only in smaller fields give one date. What differs is asked of single dates.
import test from 'ava';
import { DateIntervalFormat, SimpleDateFormat } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';
import { createRandom } from '../support/random.js';

const [SECOND, MINUTE, HOUR, DAY] = [1e3, 6e4, 36e5, 864e5];
const LOCALE_COUNT = Number(process.env.INTERVAL_LOCALES ?? 60);
const CALENDARS = 'gregory gregory gregory gregory iso8601 japanese roc hebrew chinese islamic-civil coptic persian';

/** Skeletons, by a pattern whose text names the period that their smallest field stands for. */
const SKELETONS = {
  'G y': 'y yy Gy',
  'G y Q': 'yQQQ yQQQQ QQQ GyQQQ',
  'G y M': 'M MMM MMMM MMMMM LLLL yM yMMM yMMMMM yyMM GyMMM',
  'Y w': 'Yw yw w',
  g: 'd Ed Md MMMd MMMMd MMMMMd MEd MMMMEEEEd yMd yyMd yMMMd yMMMEd GyMMMd yd yD D yMMME LLLd QQQd',
  'g H': 'j J h H K Bh MMMdj Ej yMdH jz jv',
  'g H m': 'jm Jm hm Hm hmaaaaa hmb Bhm jmz jmv jmzzzz jmvvvv HmO HmVV Ejm MMMjm MMMdjm yMMMdjmz yyMdjm',
  'g H m s': 'jms Jms Hms ms Ejms MMMdjms yMdjms jmsz jmsv',
  'g H m s S': 'jmsS MMMdHmsS',
};

/** Instants at which the clocks change, or an era, a year or a leap month begins. */
const EDGES = [
  ['America/New_York', '2024-03-10T07:00Z'],
  ['America/New_York', '2024-11-03T06:00Z'],
  ['Europe/London', '2023-10-29T01:00Z'],
  ['Europe/Moscow', '2014-10-25T22:00Z'],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
  ['America/Sao_Paulo', '2018-02-18T02:00Z'],
  ['Asia/Tokyo', '2019-04-30T15:00Z'],
  ['Asia/Shanghai', '2020-05-22T16:00Z'],
  ['Asia/Shanghai', '1984-02-01T16:00Z'],
  ['UTC', '1912-01-01T00:00Z'],
  ['UTC', '2025-01-01T00:00Z'],
];

/** Spans after which some field has its old value again come first, since they are the ones that can read the same. */
const SPANS = [HOUR, 12 * HOUR, DAY, 7 * DAY, 28 * DAY, 31 * DAY, 365 * DAY, 366 * DAY, 21_915 * DAY, 36_524 * DAY];
SPANS.push(0, 30, SECOND, MINUTE, 20 * MINUTE, 30 * MINUTE, 2 * HOUR, 3 * DAY, 45 * DAY, 152 * DAY, 500 * DAY);

function drawEnds({ pick, integer, time }) {
  const span = pick(SPANS);
  const [zone, edge] = pick(EDGES);
  const start = integer(0, 1) ? time() : Date.parse(edge) - Math.floor(span / 2);
  return { zone, ends: integer(0, 7) ? [start, start + span] : [start + span, start] };
}

/** The values of one end, without the literals and whatever their order. */
function valuesOf(parts, source) {
  const own = parts.filter((part) => part.source === source && part.type !== 'literal');
  return own.map(({ type, value }) => `${type} ${value}`).sort();
}

function faultOf(format, period, skeleton, calendar, zone, ends, locale) {
  const differIn = (pattern) => {
    const single = new SimpleDateFormat(pattern, locale).withCalendar(calendar).withTimeZone(zone);
    return single.format(ends[0]) !== single.format(ends[1]);
  };
  const parts = format.formatToParts(...ends);
  const text = format.format(...ends);
  if (parts.map(({ value }) => value).join('') !== text) return 'The parts do not join to the text';

  const showsOffsets = /[zvOV]/.test(skeleton) && differIn('xxx');
  const [first, second] = ends.map((end) => format.getDateFormat().format(end));
  if (!differIn(period) && !showsOffsets && first === second) return text === first ? undefined : 'It is not one date';
  const [start, end] = [valuesOf(parts, 'startRange'), valuesOf(parts, 'endRange')];
  if (!start.length || !end.length) return 'It is one date';
  if (String(start) === String(end)) return 'It has the same text twice';
  const zones = parts.filter(({ type }) => type === 'timeZoneName');
  return showsOffsets && /^[^z]*z$/.test(skeleton) && zones.length < 2 ? 'It names one zone' : undefined;
}

test('an interval shows whether its ends differ', (t) => {
  const random = createRandom(process.env.INTERVAL_SEED ?? 'intervals');
  const faults = [];
  for (let i = 0; i < LOCALE_COUNT; i++) {
    const [locale, calendar] = [random.pick(CLDR_LOCALES), random.pick(CALENDARS)];
    for (const [period, skeletons] of Object.entries(SKELETONS)) {
      const skeleton = random.pick(skeletons);
      const inCalendar = DateIntervalFormat.getInstance(skeleton, locale).withCalendar(calendar);
      for (let j = 0; j < 12; j++) {
        const { zone, ends } = drawEnds(random);
        const format = inCalendar.withTimeZone(zone);
        const fault = faultOf(format, period, skeleton, calendar, zone, ends, locale);
        if (fault)
          faults.push(`${fault}: ${skeleton} ${locale} ${calendar} ${zone} ${ends}: ${format.format(...ends)}`);
      }
    }
  }
  t.deepEqual(faults, []);
});
