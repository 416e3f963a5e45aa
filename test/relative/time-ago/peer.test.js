import test from 'ava';
import { TimeAgoFormat } from 'icu4ts';
import TimeAgo from 'javascript-time-ago';
import 'javascript-time-ago/locale/en';
import { createRandom } from '../../support/random.js';

// The peer knows only the host's zone.
process.env.TZ = 'America/New_York';

const SEED = process.env.SEED ?? 'time-ago';
const DAY = 86_400_000;
const STYLES = `round round-minute mini mini-now mini-minute mini-minute-now twitter twitter-now twitter-minute
  twitter-minute-now twitter-first-minute`.split(/\s+/);
const UNITS = [1000, 60_000, 3_600_000, DAY, 7 * DAY, 30.44 * DAY, 365.2425 * DAY].map(Math.round);

/** Half are spread evenly over the orders of magnitude, and half lie at or beside a whole or half count. */
function distance({ integer, pick }) {
  if (integer(0, 1)) return Math.floor(10 ** (integer(0, 120_000) / 10_000));
  return Math.max((pick(UNITS) * integer(0, pick([4, 26, 122]))) / 2 + integer(-1, 1), 0);
}

const peer = new TimeAgo('en');

for (const style of STYLES) {
  test(`${style} gives the text of javascript-time-ago`, (t) => {
    const random = createRandom(SEED + style);
    const format = TimeAgoFormat.getInstance('en', style).withTimeZone(process.env.TZ);
    const formats = { round: format, floor: format.withRounding('floor') };
    const differences = [];
    for (let i = 0; i < 10_000; i++) {
      const now = random.time(2015, 2025);
      const offset = distance(random);
      const future = !random.integer(0, 3);
      for (const date of [now - offset, now + offset]) {
        for (const round of ['round', 'floor']) {
          // Given `future`, the peer shows the year of a past date by its distance to the end of the year.
          const expected = peer.format(date, style, { now, round, future: future && offset < DAY / 2 });
          const actual = formats[round].format(date, { now, future });
          if (actual !== expected) differences.push({ offset: date - now, now, round, future, expected, actual });
        }
      }
    }
    t.deepEqual(differences.slice(0, 5), []);
  });
}
