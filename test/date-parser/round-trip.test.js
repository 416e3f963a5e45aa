import test from 'ava';
import { CLDR_LOCALES } from '../support/locales.js';
import { roundTrip } from './round-trip.js';

/** All of them take a minute or two. */
const LOCALES = CLDR_LOCALES.filter((_, index) => process.env.LOCALES === 'all' || index % 10 === 0);

test('99% of what the formats write is read, and nothing is misread', (t) => {
  t.timeout(300_000);
  const total = { right: 0, refused: 0, misread: [] };
  for (const locale of LOCALES) {
    const { right, refused, misread } = roundTrip([locale], process.env.SEED ?? 'round trip');
    total.right += right;
    total.refused += refused.length;
    total.misread.push(...misread);
  }
  t.log(`${total.right} right, ${total.refused} refused`);
  t.deepEqual(total.misread, []);
  t.true(total.refused < total.right / 100, `${total.refused} refused`);
});
