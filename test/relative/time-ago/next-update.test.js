import test from 'ava';
import { TimeAgoFormat, TimeZone } from 'icu4ts';
import { createRandom } from '../../support/random.js';

const SEED = process.env.SEED ?? 'next-update';
const CASES = Number(process.env.CASES ?? 500);
const HOUR = 3_600_000;
const STYLES = `round round-minute mini mini-now mini-minute mini-minute-now twitter twitter-now twitter-minute
  twitter-minute-now twitter-first-minute approximate calendar friendly`.split(/\s+/);
const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'];
// Among them are zones that skip midnight, repeat it, move by half an hour, and skip a whole day.
const ZONES = 'UTC America/New_York America/Sao_Paulo America/St_Johns America/Havana Australia/Lord_Howe Pacific/Apia';

function anyFormat({ integer, pick }, style, zone) {
  let format = TimeAgoFormat.getInstance(pick('en en de ar fa he-u-ca-hebrew zh-u-ca-chinese'), style)
    .withTimeZone(zone)
    .withRounding(pick('round floor'));
  if (!integer(0, 3)) {
    const smallest = integer(0, 7);
    format = format.withUnitRange(UNITS[smallest], UNITS[pick([7, integer(smallest, 7)])]);
  }
  if (!integer(0, 7)) format = format.withoutDirection();
  return integer(0, 7) ? format : format.withDirection(pick('past future'));
}

/** Any time, or one near a change of the clocks or of the year. */
function anyNow({ integer, pick, time }, zone) {
  const start = time(2005, 2018);
  const transition = TimeZone.getTimeZone(zone).getNextTransition(start)?.getTime() ?? start;
  const base = pick([start, transition, transition, Date.UTC(integer(2005, 2018), 0)]);
  return base + integer(-HOUR, HOUR) * pick([0, 1, 30]);
}

for (const style of STYLES) {
  test(`${style}: the text holds until nextUpdate, and differs then`, (t) => {
    const random = createRandom(SEED + style);
    const faults = [];
    for (let i = 0; i < CASES * (/calendar|friendly/.test(style) ? 4 : 1); i++) {
      const zone = random.pick(ZONES);
      const format = anyFormat(random, style, zone);
      let now = anyNow(random, zone);
      const time =
        now + random.pick([-1, 1]) * Math.floor(10 ** (random.integer(random.pick([0, 7000]), 11_200) / 1000));
      // Some dates have no time of day.
      const date = random.integer(0, 3) ? time : new Date(time).toISOString().slice(0, 10);
      const future = !random.integer(0, 3);
      const textAt = (present) => format.format(date, { now: present, future });
      // Each label after the first starts exactly on a boundary.
      for (let labels = 0; labels < 3 && now < Infinity; labels++) {
        const { text, nextUpdate } = format.resolve(date, { now, future });
        const span = nextUpdate === Infinity ? 20_000 * HOUR : nextUpdate;
        const inside = [0, span - 1, random.integer(0, span - 1), random.integer(0, Math.min(span - 1, 48 * HOUR))];
        const holds = inside.every((wait) => textAt(now + wait) === text);
        if (!holds || (nextUpdate < Infinity && textAt(now + nextUpdate) === text)) {
          faults.push({ case: i, zone, date, now, text, nextUpdate, holds });
        }
        now += nextUpdate;
      }
    }
    t.deepEqual(faults.slice(0, 3), []);
  });
}

test('midnight comes when the zone has it', (t) => {
  const calendar = TimeAgoFormat.getInstance('en', 'calendar');
  const wait = (zone, date, now) => calendar.withTimeZone(zone).resolve(date, { now }).nextUpdate;
  t.is(wait('America/New_York', '2024-03-09T12:00', '2024-03-10T00:00'), 23 * HOUR);
  t.is(wait('America/New_York', '2024-11-02T12:00', '2024-11-03T00:00'), 25 * HOUR);
  // At 00:01 on 1 November 2009, Newfoundland's clocks went back into October.
  t.is(wait('America/St_Johns', '2009-05-01', '2009-11-01T00:00:00-02:30'), 60_000);
});

test('a label that will never change says so', (t) => {
  const now = '2024-07-14T12:00';
  const wait = (format, date) => format.resolve(date, { now }).nextUpdate;
  t.is(wait(TimeAgoFormat.getInstance('en', 'twitter'), '2018-06-28'), Infinity);
  t.is(wait(TimeAgoFormat.getInstance('en').withDirection('future'), '2024-07-14T11:00'), Infinity);
  t.is(TimeAgoFormat.getInstance('en').resolve(-8.64e15, { now: 8.64e15 }).nextUpdate, Infinity);
  t.is(TimeAgoFormat.getInstance('en', 'calendar').resolve(-8.64e15, { now: 8.64e15 }).nextUpdate, Infinity);
});

test('counts that share a label are passed over', (t) => {
  const vague = TimeAgoFormat.getInstance('en').withLabels({ minute: { past: 'minutes ago' } });
  t.is(vague.resolve(0, { now: 60_000 }).nextUpdate, 58.5 * 60_000);
});
