import { readFileSync } from 'node:fs';
import test from 'ava';
import { SimpleDateFormat, TimeZone } from 'icu4ts';

test('the rules are those of the committed release', (t) => {
  const source = readFileSync(new URL('../../data/tzdb/tzdata.zi', import.meta.url), 'utf8');
  t.is(`# version ${TimeZone.getTZDataVersion()}`, source.split('\n')[0]);
});

// CLDR is older than the rules, so it may keep a zone in a metazone whose offsets the zone has left.
test('in the years that CLDR has not seen, a name tells a reader elsewhere the right instant', (t) => {
  const untrue = [];
  for (const locale of ['en', 'en-CA']) {
    for (const pattern of ['zzzz', 'vvvv']) {
      const reader = new SimpleDateFormat(`y-MM-dd HH:mm ${pattern}`, locale).withTimeZone('UTC');
      for (const id of TimeZone.getAvailableIDs('canonical-location')) {
        const writer = reader.withTimeZone(id);
        for (let month = 0; month < 48; month += 6) {
          const time = Date.UTC(2026, month, 15, 12);
          const text = writer.format(time);
          if (reader.parse(text).getTime() !== time) untrue.push(`${id}: ${text}`);
        }
      }
    }
  }
  t.deepEqual(untrue, []);
});
