import { readFileSync } from 'node:fs';
import test from 'ava';
import { TimeZone } from 'icu4ts';
import { createRandom } from '../support/random.js';
import { digest, FIRST_TIME, LAST_TIME } from './transition-digest.js';

const HOUR = 36e5;
const MAX_TIME = 8.64e15;
const zone = TimeZone.getTimeZone;
const hours = (id, date) => Object.values(zone(id).getOffsets(date)).map((offset) => offset / HOUR);
const offsetsOf = (rule) => ({ rawOffset: rule.getRawOffset(), dstOffset: rule.getDSTSavings() });

function* transitions(id) {
  let next = zone(id).getNextTransition(FIRST_TIME);
  for (; next && next.getTime() < LAST_TIME; next = zone(id).getNextTransition(next.getTime())) yield next;
}

test("every zone has ICU's transitions, raw offsets and savings", (t) => {
  const actual = TimeZone.getAvailableIDs('canonical').map((id) => {
    const states = [FIRST_TIME, ...Array.from(transitions(id), (transition) => transition.getTime())];
    return [
      id,
      digest(
        id,
        states.map((time) => [time, Object.values(zone(id).getOffsets(time))]),
      ),
    ];
  });
  t.deepEqual(Object.fromEntries(actual), JSON.parse(readFileSync(new URL('icu-transitions.json', import.meta.url))));
});

test('every id has the rules of its canonical zone, but for the four that the tz database defines apart', (t) => {
  const apart = TimeZone.getAvailableIDs().filter((id) => !zone(id).hasSameRules(TimeZone.getCanonicalID(id)));
  t.deepEqual(apart, ['CST6CDT', 'EST5EDT', 'MST7MDT', 'PST8PDT']);
});

test('transitions agree with offsets, in both directions and at any date', (t) => {
  const random = createRandom('transitions');
  for (const id of TimeZone.getAvailableIDs('canonical-location')) {
    for (const base of [random.time(1900, 2000), random.time(2038, 2041), random.time(2100, 275000)]) {
      const transition = zone(id).getPreviousTransition(base);
      if (!transition) continue;
      const time = transition.getTime();
      t.deepEqual(zone(id).getOffsets(base), offsetsOf(transition.getTo()), id);
      t.deepEqual(zone(id).getOffsets(time - 1), offsetsOf(transition.getFrom()), id);
      t.is(zone(id).getNextTransition(time, true).getTime(), time);
      t.is(zone(id).getPreviousTransition(time, true).getTime(), time);
      t.true((zone(id).getNextTransition(time)?.getTime() ?? Infinity) >= base);
      t.true((zone(id).getPreviousTransition(time)?.getTime() ?? -Infinity) < time);
    }
  }
});

test('yearly rules hold to the end of time, and local mean time from its start', (t) => {
  for (const year of [2039, 2040, 2100, 2400, 9999, 123_456, 275_760]) {
    const change = new Date(zone('America/New_York').getNextTransition(Date.UTC(year, 0)).getTime());
    const weekOfMonth = Math.ceil(change.getUTCDate() / 7);
    t.deepEqual([change.getUTCMonth(), weekOfMonth, change.getUTCDay(), change.getUTCHours()], [2, 2, 0, 7]);
  }
  t.deepEqual(hours('America/New_York', MAX_TIME), [-5, 1]);
  t.is(zone('America/New_York').getNextTransition(MAX_TIME), null);
  t.is(zone('America/New_York').getOffset(-MAX_TIME), -(4 * 3600 + 56 * 60 + 2) * 1000);
  t.is(zone('America/New_York').getPreviousTransition('1800-01-01'), null);
  t.is(zone('+01:00').getNextTransition(0), null);
});

test('a negative saving becomes standard time', (t) => {
  t.deepEqual(hours('Europe/Dublin', '2024-01-15'), [0, 0]);
  t.deepEqual(hours('Europe/Dublin', '2524-07-15'), [0, 1]);
  t.deepEqual(hours('Africa/Windhoek', '2000-01-15'), [1, 1]);
  t.deepEqual(hours('Africa/Windhoek', '2020-01-15'), [2, 0]);
  t.deepEqual(hours('Africa/Casablanca', '2024-03-20'), [0, 0]);
  t.deepEqual(hours('Africa/Casablanca', '2024-07-15'), [0, 1]);
  t.deepEqual(hours('Europe/Prague', '1947-01-15'), [0, 0]);
});

test('changes that are newer than ICU follow the tz database', (t) => {
  t.deepEqual(hours('America/Vancouver', '2027-01-15'), [-7, 0]);
  t.deepEqual(hours('America/Edmonton', '2027-01-15'), [-6, 0]);
  t.deepEqual(hours('Africa/Casablanca', '2027-07-15'), [0, 0]);
  for (const id of ['America/Winnipeg', 'Canada/Central', 'America/Rainy_River']) {
    t.deepEqual(hours(id, '2026-12-21T18:00Z'), [-5, 0], id);
  }
  t.deepEqual(hours('America/Havana', '2027-01-15'), [-5, 1]);
  t.deepEqual(hours('America/Havana', '2028-01-15'), [-5, 0]);
  t.is(zone('Europe/Chisinau').getNextTransition('2024-01-01').getTime(), Date.UTC(2024, 2, 31, 1));
});

test('places whose clocks have agreed since 1970 share one history, as in ICU', (t) => {
  t.deepEqual(hours('Europe/Oslo', '1962-07-01'), [1, 0]);
  t.deepEqual(hours('Atlantic/Reykjavik', '1950-01-01'), [0, 0]);
  t.true(zone('Europe/Amsterdam').hasSameRules('Europe/Brussels'));
  t.true(zone('Iceland').hasSameRules('Atlantic/Reykjavik'));
  t.true(zone('WET').hasSameRules('Europe/Lisbon'));
});
