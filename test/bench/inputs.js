import { createRandom } from '../support/random.js';

const COUNT = 1024;
export const ZONE = 'America/New_York';
export const NOW = Date.UTC(2025, 5, 15, 12);
export const DAY = 864e5;

/** Seeded inputs: `draw('prices', (random) => random.integer(1, 9999) / 100)`. */
export function draw(seed, make) {
  const random = createRandom(seed);
  return Array.from({ length: COUNT }, (_, index) => make(random, index));
}

export const times = draw('times', (random) => Math.floor(random.time(1995, 2035) / 1000) * 1000);
export const ends = draw('ends', (random, i) => times[i] + random.pick([3, 12, 45, 500]) * DAY);
export const counts = draw('counts', (random) => random.pick([1, random.integer(2, 30), random.integer(2, 2000)]));
export const decimals = draw('decimals', (random) => random.integer(1, 1e9) / random.pick([1, 100, 1000]));
export const pastTimes = draw(
  'pastTimes',
  (random) => NOW - random.integer(1, 60) * random.pick([1e3, 6e4, 36e5, DAY, 30 * DAY]),
);
export const names = draw('names', (random) => random.pick('Ana Björn Chloé Dai Emeka Farah'));
export const namesAndCounts = counts.map((count, i) => ({ name: names[i], count }));
export const fractions = draw('fractions', (random) => random.integer(1, 3000) / random.pick([10, 100]));

/** For the run in which call sites see many kinds of formatter. */
export const MANY_LOCALES =
  'en de fr es it pt nl pl ru uk tr sv fi cs ro hu el he hi bn ja hr zh vi id da nb ca sk bg'.split(' ');
