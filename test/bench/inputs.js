import { createRandom } from '../support/random.js';

export const COUNT = 1024;
export const ZONE = 'America/New_York';
export const NOW = Date.UTC(2025, 5, 15, 12);
const DAY = 864e5;

const random = createRandom('bench');
const draw = (make) => Array.from({ length: COUNT }, make);

export const times = draw(() => Math.floor(random.time(1995, 2035) / 1000) * 1000);
export const ends = times.map((time) => time + random.pick([3, 12, 45, 500]) * DAY);
export const counts = draw(() => random.pick([1, random.integer(2, 30), random.integer(2, 2000)]));
export const decimals = draw(() => random.integer(1, 1e9) / random.pick([1, 100, 1000]));
export const pastTimes = draw(() => NOW - random.integer(1, 60) * random.pick([1e3, 6e4, 36e5, DAY, 30 * DAY]));
export const names = draw(() => random.pick('Ana Björn Chloé Dai Emeka Farah'));

/** For the run in which call sites see many kinds of formatter. */
export const MANY_LOCALES =
  'en de fr es it pt nl pl ru uk tr sv fi cs ro hu el he hi bn ja hr zh vi id da nb ca sk bg'.split(' ');
