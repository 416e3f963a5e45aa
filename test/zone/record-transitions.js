// Writes icu-transitions.json: a digest of ICU's transitions for every zone. It takes a few minutes, and needs g++.
// Usage: node test/zone/record-transitions.js [--revised]. The option records only the zones in REVISED_YEARS again.
import { readFileSync, writeFileSync } from 'node:fs';
import { TimeZone } from 'icu4ts';
import { calendar } from '../conformance/reference/index.js';
import { digest, FIRST_TIME, LAST_TIME, REVISED_YEARS } from './transition-digest.js';

// No zone has kept an offset for less than this.
const STEP = 6 * 864e5;

function statesOf(id) {
  const offsetsAt = (time) => {
    const { ZONE_OFFSET, DST_OFFSET } = calendar('en', id, time);
    return `${ZONE_OFFSET},${DST_OFFSET}`;
  };
  const states = [[FIRST_TIME, offsetsAt(FIRST_TIME)]];
  for (let time = FIRST_TIME + STEP; time < LAST_TIME; time += STEP) {
    const [, previous] = states.at(-1);
    if (offsetsAt(time) === previous) continue;
    let [before, after] = [time - STEP, time];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (offsetsAt(middle) === previous) before = middle;
      else after = middle;
    }
    states.push([after, offsetsAt(after)]);
  }
  return states;
}

const file = new URL('icu-transitions.json', import.meta.url);
const onlyRevised = process.argv.includes('--revised');
const digests = onlyRevised ? JSON.parse(readFileSync(file, 'utf8')) : {};
for (const id of onlyRevised ? Object.keys(REVISED_YEARS) : TimeZone.getAvailableIDs('canonical')) {
  digests[id] = digest(id, statesOf(id));
}
writeFileSync(file, `${JSON.stringify(digests, null, 2)}\n`);
