// formatBetween against Temporal's `until`, as temporal-polyfill has it.
import test from 'ava';
import { DurationFormat } from 'icu4ts';
import { Temporal } from 'temporal-polyfill/full';
import { createRandom } from '../support/random.js';

const SEED = process.env.SEED ?? 'between';
const CASES = Number(process.env.CASES ?? 600);
const UNITS = 'year month week day hour minute second millisecond'.split(' ');
const MODES = { floor: 'trunc', round: 'halfExpand', ceil: 'expand' };
const [HOUR, DAY] = [36e5, 864e5];
// Among them are changes at midnight, a change of half an hour, and a day that was skipped.
const ZONES = 'UTC America/New_York Europe/Berlin America/Sao_Paulo Australia/Lord_Howe Pacific/Apia America/St_Johns';

const long = DurationFormat.getInstance('en', 'long');

/** Near the end of a month or a change of offset, more often than not. */
function drawInstant({ pick, integer, time }, zone) {
  const any = Temporal.Instant.fromEpochMilliseconds(time(1995, 2020)).toZonedDateTimeISO(zone);
  const monthEnd = any.with({ month: pick([1, 2, 2, 3, any.month]), day: integer(28, 31), hour: pick([0, 1, 2, 12]) });
  const change = any.getTimeZoneTransition('next') ?? any;
  const nearChange = change.epochMilliseconds + pick([0, 0, 1, -1, 30, -31]) * DAY + (integer(-8, 8) * HOUR) / 4;
  return pick([any.epochMilliseconds, monthEnd.round('hour').epochMilliseconds, nearChange]);
}

function drawEnds(random) {
  const zone = random.pick(ZONES);
  const from = drawInstant(random, zone);
  const near = from + random.pick([0, 1, -1, 7, 28, -30, 365]) * DAY + (random.integer(-6, 6) * HOUR) / 4;
  const ends = [from, random.pick([near, drawInstant(random, zone)])];
  if (random.integer(0, 1)) ends.reverse();
  const [start, end] = ends.map((time) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone));
  // From the second run of a repeated hour, `until` can give a duration that does not lead to the end. See the last test.
  const isSound = start.add(start.until(end, { largestUnit: 'day' })).equals(end);
  return isSound ? { zone, ends: [start, end] } : drawEnds(random);
}

/** The counts in a text's parts, with the sign, as the fields of a duration that are not zero. */
function countsOf(parts) {
  const digits = {};
  for (const { type, value, unit } of parts) if (type === 'integer') digits[unit] = (digits[unit] ?? '') + value;
  const sign = parts[0].type === 'minusSign' ? -1 : 1;
  return Object.entries(digits).flatMap(([unit, count]) => (Number(count) ? `${sign * count} ${unit}` : []));
}

const fieldsOf = (duration) => UNITS.flatMap((unit) => (duration[`${unit}s`] ? `${duration[`${unit}s`]} ${unit}` : []));

/** `draw` gives a format, two dates, and the fields that Temporal counts between them. */
const agreesWithTemporal = test.macro((t, draw) => {
  const random = createRandom(`${SEED} ${t.title}`);
  const differences = [];
  for (let i = 0; i < CASES; i++) {
    const { format, ends, expected, settings } = draw(random);
    const actual = countsOf(format.formatBetweenToParts(...ends));
    if (`${actual}` !== `${expected}`)
      differences.push(`${ends} ${JSON.stringify(settings)}: ${actual}, not ${expected}`);
  }
  t.deepEqual(differences.slice(0, 8), []);
});

function drawRange({ pick, integer }, smallest) {
  const first = integer(0, smallest);
  const [largestUnit, smallestUnit] = [UNITS[first], UNITS[integer(first, smallest)]];
  const rounding = pick('floor round ceil');
  const format = long.withUnitRange(smallestUnit, largestUnit).withRounding(rounding);
  return { format, settings: { largestUnit, smallestUnit, roundingMode: MODES[rounding] } };
}

test('two instants in a zone', agreesWithTemporal, (random) => {
  const { zone, ends } = drawEnds(random);
  return { format: long.withTimeZone(zone), ends, expected: fieldsOf(ends[0].until(ends[1], { largestUnit: 'year' })) };
});

test('a range of units, with each rounding', agreesWithTemporal, (random) => {
  const { zone, ends } = drawEnds(random);
  const { format, settings } = drawRange(random, UNITS.indexOf('second'));
  return { format: format.withTimeZone(zone), ends, settings, expected: fieldsOf(ends[0].until(ends[1], settings)) };
});

test('a maximum of units', agreesWithTemporal, (random) => {
  const { zone, ends } = drawEnds(random);
  const [count, rounding] = [random.integer(1, 3), random.pick('floor round ceil')];
  const exact = fieldsOf(ends[0].until(ends[1], { largestUnit: 'year' }));
  const settings = {
    largestUnit: 'year',
    smallestUnit: exact[count - 1]?.split(' ')[1],
    roundingMode: MODES[rounding],
  };
  const expected = rounding === 'floor' ? exact.slice(0, count) : fieldsOf(ends[0].until(ends[1], settings));
  return { format: long.withTimeZone(zone).withMaximumUnits(count).withRounding(rounding), ends, settings, expected };
});

test('two days, whatever the zone', agreesWithTemporal, (random) => {
  const { zone, ends } = drawEnds(random);
  const [from, to] = ends.map((end) => end.toPlainDate());
  const { format, settings } = drawRange(random, UNITS.indexOf('day'));
  return {
    format: format.withTimeZone(zone),
    ends: [`${from}`, to],
    settings,
    expected: fieldsOf(from.until(to, settings)),
  };
});

test('the calendar that the locale asks for', agreesWithTemporal, (random) => {
  const calendar = random.pick('hebrew persian coptic islamic-civil indian japanese');
  const ends = [0, 1].map(() => Temporal.PlainDate.from(new Date(random.time()).toISOString().slice(0, 10)));
  const [from, to] = ends.map((end) => end.withCalendar(calendar));
  const format = DurationFormat.getInstance(`en-u-ca-${calendar}`);
  return { format, ends, settings: calendar, expected: fieldsOf(from.until(to, { largestUnit: 'year' })) };
});

test("a leap month that the next year lacks counts as in Node 26's Temporal", (t) => {
  const chinese = DurationFormat.getInstance('en-u-ca-chinese', 'narrow');
  t.is(chinese.formatBetween('2001-05-31', '2003-05-03'), '1y 11m 23d');
  t.is(chinese.formatBetween('2006-09-04', '2008-10-04'), '2y 1m 23d');
  t.is(DurationFormat.getInstance('en-u-ca-hebrew', 'narrow').formatBetween('2024-02-27', '2023-03-11'), '-12m');
});

test('from the second run of a repeated hour, the hours are those that pass', (t) => {
  const berlin = long.withTimeZone('Europe/Berlin');
  t.is(berlin.formatBetween('2019-10-27T02:45+01:00', '2019-10-28T01:45+01:00'), '23 hours');
  t.is(berlin.formatBetween('2019-10-27T02:45+01:00', '2019-10-26T04:45+02:00'), '-23 hours');
});
