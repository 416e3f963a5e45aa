import test from 'ava';
import { countOf, unitsFor } from '../../src/react/live/countdown.js';
import { createRandom } from '../support/random.js';

test('a live relative time never sleeps through a change', (t) => {
  const { integer, pick } = createRandom('countdown');
  const shown = (offset, units) => {
    const { value, unit } = countOf(offset, units);
    return `${Object.is(value, -0) ? '-' : ''}${value} ${unit}`;
  };
  const faults = [];
  for (let i = 0; i < 5000; i++) {
    const units = unitsFor(pick('second hour day week month quarter year'));
    const offset = pick([-1, 1]) * Math.floor(10 ** (integer(0, 11_000) / 1000));
    const { holds } = countOf(offset, units);
    const last = Math.max(holds - 1, 0);
    if ([last, integer(0, last)].some((wait) => shown(offset - wait, units) !== shown(offset, units)))
      faults.push([offset, units[0]]);
  }
  t.deepEqual(faults, []);
});
